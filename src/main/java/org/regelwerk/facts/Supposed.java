package org.regelwerk.facts;

/**
 * Asks the rules what would hold if something were otherwise. The engine takes it apart, so that no rule sees it.
 *
 * @param fact an {@link Input}, which takes the place of the case's value, or the answer of a table, which takes the
 *     place of that table's rows
 */
public record Supposed(Record fact) {}
