package org.regelwerk.core;

import java.math.BigDecimal;
import java.util.Optional;

/** The values that a field or a column takes. */
public record Bounds(double lower, boolean lowerIncluded, double upper, boolean upperIncluded) {
    public static final Bounds ANY = new Bounds(Double.NEGATIVE_INFINITY, true, Double.POSITIVE_INFINITY, true);

    public static Bounds of(Field field) {
        return new Bounds(
                Math.max(field.min(), field.above()),
                field.min() >= field.above(),
                Math.min(field.max(), field.below()),
                field.max() <= field.below());
    }

    /** What the value would have to be, if it is out of bounds: "at most 100". */
    public Optional<Text> violation(BigDecimal value) {
        int toLower = Double.isInfinite(lower) ? 1 : value.compareTo(BigDecimal.valueOf(lower));
        if (toLower < 0 || (toLower == 0 && !lowerIncluded)) {
            return Optional.of(
                    lowerIncluded
                            ? Text.of("at least {0}", "mindestens {0}", lower)
                            : Text.of("more than {0}", "grösser als {0}", lower));
        }
        int toUpper = Double.isInfinite(upper) ? -1 : value.compareTo(BigDecimal.valueOf(upper));
        if (toUpper > 0 || (toUpper == 0 && !upperIncluded)) {
            return Optional.of(
                    upperIncluded
                            ? Text.of("at most {0}", "höchstens {0}", upper)
                            : Text.of("less than {0}", "kleiner als {0}", upper));
        }
        return Optional.empty();
    }
}
