package org.regelwerk.core.report;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;

/** A labelled value. */
public record Line(Text label, Shown value) {

    /** A figure in its own unit, or any other value that {@link Shown#of} takes. */
    public static Line of(Text label, @Nullable Object value) {
        return new Line(label, Shown.of(value));
    }

    /** A number in the given unit. */
    public static Line of(Text label, @Nullable Object value, Unit unit) {
        return of(label, value, unit, unit.digits());
    }

    public static Line of(Text label, @Nullable Object value, Unit unit, int digits) {
        return new Line(label, new Shown(value, unit, digits));
    }

    /** Those of these lines that have a value. */
    public static List<Line> given(Line... lines) {
        return Stream.of(lines).filter(line -> line.value().value() != null).toList();
    }
}
