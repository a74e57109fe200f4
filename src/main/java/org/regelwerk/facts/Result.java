package org.regelwerk.facts;

import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;

/**
 * A result of a kind that has no Java, as its rules decided it.
 *
 * @param path as the sheet Results has it
 * @param value a figure, a code, a text, a boolean or a date; null where the result does not apply
 * @param item for a path such as {@code classes.*.valueCtKwh}, a number that tells the items apart and orders them
 */
public record Result(
        String path, @Nullable Object value, @Nullable Figure item) {

    public Result(String path, @Nullable Object value) {
        this(path, value, null);
    }

    /** Says that a result does not apply to the case. */
    public static Result none(String path) {
        return new Result(path, null);
    }

    /** The number, as a step of the formula of another result. */
    public Figure figure() {
        if (!(value instanceof Figure figure)) {
            throw new IllegalStateException(path + " is not a number");
        }
        return figure.named(Text.plain(path), Unit.ofName(path));
    }
}
