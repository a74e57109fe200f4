package org.regelwerk.wacc;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** The exact rounding that the rules of the revised method call on. */
public final class Steps {
    private static final BigDecimal HALF = new BigDecimal("0.5");

    private Steps() {}

    /** The middle of the step in which the value lies. A step includes its lower end. */
    public static BigDecimal middle(BigDecimal value, BigDecimal step) {
        return plain(value.divide(step, 0, RoundingMode.FLOOR).add(HALF).multiply(step));
    }

    /** The nearest multiple of the step. A tie goes up. */
    public static BigDecimal nearest(BigDecimal value, BigDecimal step) {
        return plain(value.add(step.multiply(HALF))
                .divide(step, 0, RoundingMode.FLOOR)
                .multiply(step));
    }

    /** The one spelling of a number, so that 0.60 equals 0.6. */
    static BigDecimal plain(BigDecimal value) {
        return new BigDecimal(value.stripTrailingZeros().toPlainString());
    }
}
