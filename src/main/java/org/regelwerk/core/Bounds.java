package org.regelwerk.core;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The values that a field or a column takes, and those that it usually has. */
public record Bounds(double lower, boolean lowerIncluded, double upper, boolean upperIncluded, List<Double> usual) {
    public static final Bounds ANY = between(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    /** The slips to try, as powers of ten: per cent for a fraction, a thousands mark, the wrong prefix of a unit. */
    private static final List<Integer> SLIPS_OF_PERCENT = List.of(2, -2);

    private static final List<Integer> SLIPS = List.of(3, -3, 2, -2, 6, -6);

    public static Bounds between(double lower, double upper) {
        return new Bounds(lower, true, upper, true, List.of());
    }

    public static Bounds above(double lower) {
        return new Bounds(lower, false, Double.POSITIVE_INFINITY, true, List.of());
    }

    public static Bounds of(Field field) {
        return new Bounds(
                Math.max(field.min(), field.above()),
                field.min() >= field.above(),
                Math.min(field.max(), field.below()),
                field.max() <= field.below(),
                Arrays.stream(field.usual()).boxed().toList());
    }

    /** What is wrong with the value, if it is out of bounds. */
    public Optional<Text> violation(BigDecimal value) {
        return demand(value)
                .map(demand -> Text.of(
                        "{0} is not possible here: it must be {1}.",
                        "{0} ist hier nicht möglich: Der Wert muss {1} sein.", value, demand));
    }

    /** Why the value is probably a slip, and for what, if it is far from the usual ones. Zero never is. */
    public Optional<Text> doubt(BigDecimal value, Unit unit) {
        if (usual.isEmpty() || value.signum() == 0 || isUsual(value)) {
            return Optional.empty();
        }
        Text advice = (unit == Unit.PERCENT || unit == Unit.BASIS_POINTS ? SLIPS_OF_PERCENT : SLIPS)
                .stream()
                        .map(value::scaleByPowerOfTen)
                        .filter(this::isUsual)
                        .findFirst()
                        .map(meant -> Text.of("Did you mean {0}?", "Meinten Sie {0}?", meant))
                        .orElse(Text.of("Check the value and its unit.", "Prüfen Sie den Wert und seine Einheit."));
        return Optional.of(Text.of(
                "{0} is outside the usual range of {1} to {2}. {3}",
                "{0} liegt ausserhalb des üblichen Bereichs von {1} bis {2}. {3}",
                unit.hasSymbol() ? Text.join(" ", List.of(value, unit.symbol())) : value,
                usual.get(0),
                usual.get(1),
                advice));
    }

    private boolean isUsual(BigDecimal value) {
        double real = value.doubleValue();
        return usual.get(0) <= real && real <= usual.get(1);
    }

    private Optional<Text> demand(BigDecimal value) {
        int toLower = compare(value, lower);
        if (toLower < 0 || (toLower == 0 && !lowerIncluded)) {
            return Optional.of(
                    lowerIncluded
                            ? Text.of("at least {0}", "mindestens {0}", lower)
                            : Text.of("more than {0}", "grösser als {0}", lower));
        }
        int toUpper = compare(value, upper);
        if (toUpper > 0 || (toUpper == 0 && !upperIncluded)) {
            return Optional.of(
                    upperIncluded
                            ? Text.of("at most {0}", "höchstens {0}", upper)
                            : Text.of("less than {0}", "kleiner als {0}", upper));
        }
        return Optional.empty();
    }

    private static int compare(BigDecimal value, double limit) {
        double real = value.doubleValue();
        return real == limit ? value.compareTo(BigDecimal.valueOf(limit)) : Double.compare(real, limit);
    }
}
