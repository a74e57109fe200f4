package org.regelwerk.finance;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Operation;

/** Present values. */
public final class Discounting {
    private Discounting() {}

    /** The net present value of flows whose first falls at time 0, and so is not discounted. */
    public static Figure npv(Figure ratePct, List<Figure> flows) {
        List<Figure> operands = new ArrayList<>(flows.size() + 1);
        operands.add(ratePct);
        operands.addAll(flows);
        Figure factor = factor(ratePct);
        boolean exact = factor.isExact() && flows.stream().allMatch(Figure::isExact);
        Number value = exact ? exactly(factor.value(), flows) : Double.valueOf(roughly(factor.doubleValue(), flows));
        return Figure.function(Operation.NPV, value, operands);
    }

    /** The flows from time 0 of an amount at that time and of others at the end of each year. */
    public static List<Figure> startingWith(Figure atTimeZero, List<Figure> yearly) {
        List<Figure> flows = new ArrayList<>(yearly.size() + 1);
        flows.add(atTimeZero);
        flows.addAll(yearly);
        return flows;
    }

    /** One plus the rate, which must be above -100 %. */
    public static Figure factor(Figure ratePct) {
        Figure factor = Figure.ONE.plus(ratePct.percent());
        if (factor.signum() <= 0) {
            throw new IllegalArgumentException("a rate must be above -100 %, not " + ratePct);
        }
        return factor;
    }

    private static BigDecimal exactly(BigDecimal factor, List<Figure> flows) {
        BigDecimal value = BigDecimal.ZERO;
        for (int time = flows.size() - 1; time >= 0; time--) {
            value = value.divide(factor, MathContext.DECIMAL128)
                    .add(flows.get(time).value(), MathContext.DECIMAL128);
        }
        return value;
    }

    private static double roughly(double factor, List<Figure> flows) {
        double value = 0;
        for (int time = flows.size() - 1; time >= 0; time--) {
            value = value / factor + flows.get(time).doubleValue();
        }
        return value;
    }
}
