package org.regelwerk.facts;

/**
 * A row says that the law gives nothing here.
 *
 * @param table the name of the table
 * @param row the row number that Excel shows
 */
public record None(Record question, String table, int row) {}
