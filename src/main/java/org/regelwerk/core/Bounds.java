package org.regelwerk.core;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/** The values that a field or a column takes, and those that it usually has. */
public record Bounds(double lower, boolean lowerIncluded, double upper, boolean upperIncluded, Usual usual) {
    public static final Bounds ANY = between(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    public static Bounds between(double lower, double upper) {
        return new Bounds(lower, true, upper, true, Usual.ANY);
    }

    public static Bounds above(double lower) {
        return new Bounds(lower, false, Double.POSITIVE_INFINITY, true, Usual.ANY);
    }

    /** Any value, of which those between two limits are usual. */
    public static Bounds usually(double lowest, double highest) {
        return new Bounds(ANY.lower, true, ANY.upper, true, new Usual(List.of(lowest, highest), List.of(), true));
    }

    public static Bounds of(Field field) {
        return new Bounds(
                Math.max(field.min(), field.above()),
                field.min() >= field.above(),
                Math.min(field.max(), field.below()),
                field.max() <= field.below(),
                Usual.of(field));
    }

    /** What is wrong with the value, if it is out of bounds. */
    public Optional<Text> violation(BigDecimal value) {
        return demand(value).map(demand -> Text.key("core.notPossibleHere", value, demand));
    }

    /** Why the value is probably a slip, and for what, if it is far from the usual ones. */
    public Optional<Text> doubt(BigDecimal value, Unit unit) {
        return usual.doubt(value, unit);
    }

    private Optional<Text> demand(BigDecimal value) {
        int toLower = compare(value, lower);
        if (toLower < 0 || (toLower == 0 && !lowerIncluded)) {
            return Optional.of(lowerIncluded ? Text.key("core.atLeast", lower) : Text.key("core.moreThan", lower));
        }
        int toUpper = compare(value, upper);
        if (toUpper > 0 || (toUpper == 0 && !upperIncluded)) {
            return Optional.of(upperIncluded ? Text.key("core.atMost", upper) : Text.key("core.lessThan", upper));
        }
        return Optional.empty();
    }

    private static int compare(BigDecimal value, double limit) {
        double real = value.doubleValue();
        return real == limit ? value.compareTo(BigDecimal.valueOf(limit)) : Double.compare(real, limit);
    }
}
