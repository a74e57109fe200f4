package org.regelwerk.core;

import java.util.List;

/** What a {@link Figure} rests on, other than its operands. */
public sealed interface Origin {

    /** A field of the case, by its dotted path. */
    record Input(String path) implements Origin {}

    /** A cell of a table row, by its address. */
    record Cell(TraceEntry row, String address) implements Origin {}

    /** The rules and rows that decided the value. */
    record Rules(List<TraceEntry> grounds) implements Origin {}

    /** A method described in words. */
    record Method(Text description) implements Origin {}
}
