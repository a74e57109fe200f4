package org.regelwerk.finance;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Operation;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;

/**
 * The internal rate of return of flows from time 0.
 *
 * @param ratePct the rate at which their net present value is zero, or null if there is none
 * @param othersPct the further such rates, ascending, where the flows have several
 * @param whyNone the reason where there is no rate, as a clause without a full stop; else null
 */
public record Irr(
        @Nullable Figure ratePct,
        List<Double> othersPct,
        @Nullable Text whyNone) {
    private static final Text ALL_ZERO = Text.key("finance.allCashFlowsAreZero");
    private static final Text NO_OUTFLOW = Text.key("finance.noCashFlowIsNegative");
    private static final Text NO_INFLOW = Text.key("finance.noCashFlowIsPositive");
    private static final Text NO_ROOT = Text.key("finance.netPresentValueIsZero");

    public Irr {
        othersPct = List.copyOf(othersPct);
    }

    /** Finds every rate above -100 %, and takes the one nearest to {@code nearPct}, usually the discount rate. */
    public static Irr of(List<Figure> flows, Figure nearPct) {
        CashFlowPolynomial polynomial = CashFlowPolynomial.of(flows);
        List<Double> rates = polynomial.ratesPct();
        if (rates.isEmpty()) {
            return none(reason(polynomial));
        }
        double near = nearPct.doubleValue();
        Double nearest = Collections.min(rates, Comparator.comparingDouble(rate -> Math.abs(rate - near)));
        rates.remove(nearest);
        return new Irr(Figure.function(Operation.IRR, nearest, flows), rates, null);
    }

    /** No rate, for this reason. */
    public static Irr none(Text why) {
        return new Irr(null, List.of(), why);
    }

    /** The same, with the rate, if there is one, under a name. */
    public Irr named(Text name) {
        return ratePct == null ? this : new Irr(ratePct.named(name, Unit.PERCENT), othersPct, null);
    }

    /** What a reader must be told if there is no rate or there are several, as a sentence about the named figure. */
    public Optional<Text> caveat(Text name) {
        if (ratePct == null) {
            return Optional.of(Text.key("finance.doesNotExist", name, requireNonNull(whyNone)));
        } else if (othersPct.isEmpty()) {
            return Optional.empty();
        }
        List<Text> others =
                othersPct.stream().map(rate -> Text.key("finance.pct", rate)).toList();
        return Optional.of(Text.key("finance.notUniqueNetPresentValue", name, ratePct, Text.join("; ", others)));
    }

    private static Text reason(CashFlowPolynomial polynomial) {
        if (polynomial.has(1)) {
            return polynomial.has(-1) ? NO_ROOT : NO_OUTFLOW;
        }
        return polynomial.has(-1) ? NO_INFLOW : ALL_ZERO;
    }
}
