package org.regelwerk.core;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * The values that a field usually has, and what another is likely a slip for.
 *
 * @param range the lowest and the highest, or empty
 * @param gap the limits of a stretch inside the range that is not usual, or empty
 */
public record Usual(List<Double> range, List<Double> gap, boolean zeroIsUsual) {
    static final Usual ANY = new Usual(List.of(), List.of(), true);

    private static final MathContext RATIO_DIGITS = new MathContext(3);

    static Usual of(Field field) {
        return new Usual(list(field.usual()), list(field.doubtful()), !field.doubtZero());
    }

    /** Why the value is probably a slip, and for what, if it is not a usual one. */
    Optional<Text> doubt(BigDecimal value, Unit unit) {
        if (value.signum() == 0) {
            return zeroIsUsual ? Optional.empty() : Optional.of(Text.key("core.notPlausibleValueHere"));
        } else if (has(value)) {
            return Optional.empty();
        }
        Text advice = advice(value, slips(unit), this::has);
        return Optional.of(
                isInGap(value.doubleValue())
                        ? Text.key("core.unusuallyNearZero", written(value, unit), advice)
                        : Text.key("core.outsideUsualRange", written(value, unit), range.get(0), range.get(1), advice));
    }

    /** Why a value other than zero is probably a slip, if it does not fit the positive value of the other field. */
    public static Optional<Text> doubt(BigDecimal value, Unit unit, Per per, BigDecimal other) {

        Predicate<BigDecimal> fits = tried -> {
            double ratio = Math.abs(tried.doubleValue()) / other.doubleValue();
            return per.from() <= ratio && ratio <= per.to();
        };
        if (value.signum() == 0 || fits.test(value)) {
            return Optional.empty();
        }
        Unit otherUnit = Unit.ofName(per.field());
        return Optional.of(Text.key(
                "core.doesNotFit",
                written(value, unit),
                written(other, otherUnit),
                per.field(),
                written(value.abs().divide(other, RATIO_DIGITS), unit),
                otherUnit.symbol(),
                per.from(),
                per.to(),
                advice(value, List.of(3, 6, -3, -6), fits)));
    }

    private boolean has(BigDecimal value) {
        double real = value.doubleValue();
        return !isInGap(real) && (range.isEmpty() || (range.get(0) <= real && real <= range.get(1)));
    }

    private boolean isInGap(double value) {
        return !gap.isEmpty() && gap.get(0) < value && value < gap.get(1);
    }

    /** The slips to try, as powers of ten: a fraction for per cent, kWh for MWh, cents for euros, a thousands mark. */
    private static List<Integer> slips(Unit unit) {
        return switch (unit) {
            case PERCENT -> List.of(2, -2);
            case BASIS_POINTS -> List.of(2, 4, -2);
            case CT_KWH, RP_KWH -> List.of(2, -1, -2, -3);
            case EUR_MWH, CHF_MWH -> List.of(1, 3, -3, -2);
            default -> List.of(3, -3, 2, -2, 6, -6);
        };
    }

    private static Text advice(BigDecimal value, List<Integer> slips, Predicate<BigDecimal> fits) {
        return slips.stream()
                .map(value::scaleByPowerOfTen)
                .filter(fits)
                .findFirst()
                .map(meant -> Text.key("core.didYouMean", meant))
                .orElse(Text.key("core.checkValueAndItsUnit"));
    }

    private static Object written(BigDecimal value, Unit unit) {
        return unit.hasSymbol() ? Text.join(" ", List.of(value, unit.symbol())) : value;
    }

    private static List<Double> list(double[] limits) {
        return Arrays.stream(limits).boxed().toList();
    }
}
