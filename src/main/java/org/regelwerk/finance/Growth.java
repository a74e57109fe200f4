package org.regelwerk.finance;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Operation;

/** Amounts that grow at a steady rate. */
public final class Growth {
    private Growth() {}

    /** {@code first × (1 + growth)^t} for t from 0 to {@code years - 1}. */
    public static List<Figure> series(Figure first, Figure growthPct, int years) {
        if (growthPct.operation() == Operation.CONSTANT && growthPct.signum() == 0) {
            return Collections.nCopies(years, first);
        }
        List<Figure> series = powers(Discounting.factor(growthPct), years);
        for (int t = 0; t < years; t++) {
            series.set(t, t == 0 ? first : first.times(series.get(t)));
        }
        return series;
    }

    /** {@code first / (1 + decline)^t} for t from 0 to {@code years - 1}. */
    public static List<Figure> declining(Figure first, Figure declinePct, int years) {
        List<Figure> series = powers(Discounting.factor(declinePct), years);
        for (int t = 0; t < years; t++) {
            series.set(t, t == 0 ? first : first.dividedBy(series.get(t)));
        }
        return series;
    }

    /** A running product gives the value of each inexact power, at a fraction of the cost of {@code pow}. */
    private static List<Figure> powers(Figure base, int count) {
        List<Figure> powers = new ArrayList<>(count);
        double product = 1;
        for (int t = 0; t < count; t++) {
            if (base.isExact()) {
                powers.add(base.power(t));
            } else {
                powers.add(Figure.function(Operation.POWER, product, List.of(base, Figure.of(t))));
                product *= base.doubleValue();
            }
        }
        return powers;
    }
}
