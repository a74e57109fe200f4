package org.regelwerk.facts;

/**
 * A question whose answers the calculator has taken from an earlier decision. Rules see the question itself, and the
 * rows that they read; the engine may leave the other rows out.
 */
public record AskedAgain(Record question) {}
