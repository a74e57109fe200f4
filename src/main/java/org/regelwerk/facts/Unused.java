package org.regelwerk.facts;

import org.regelwerk.core.Figure;

/** The rules for this case do not read a field that it gives. The result then has a warning. */
public record Unused(String path) {

    /** The field that a figure was read from, with its position in a list. */
    public static Unused of(Figure input) {
        return new Unused(input.label().orElseThrow().toString());
    }
}
