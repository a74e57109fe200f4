package org.regelwerk.facts;

import org.jspecify.annotations.Nullable;

/**
 * A result of a kind that has no Java, as its rules decided it.
 *
 * @param path as the sheet Results has it
 * @param value a figure, a code, a text, a boolean or a date; null where the result does not apply
 */
public record Result(String path, @Nullable Object value) {
    /** Says that a result does not apply to the case. */
    public static Result none(String path) {
        return new Result(path, null);
    }
}
