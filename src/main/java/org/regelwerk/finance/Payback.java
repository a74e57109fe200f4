package org.regelwerk.finance;

import java.util.List;
import java.util.Optional;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Figures;

/** How long an outlay takes to come back. */
public final class Payback {
    private Payback() {}

    /**
     * The years until the running sum of the flows from time 0 reaches zero for the last time, linear within that year.
     * Zero if the sum is never negative, and empty if it ends below zero.
     */
    public static Optional<Figure> years(List<Figure> flows) {
        int lastShort = -1;
        Figure running = Figure.ZERO;
        for (int time = 0; time < flows.size(); time++) {
            running = running.plus(flows.get(time));
            if (running.signum() < 0) {
                lastShort = time;
            }
        }
        if (lastShort < 0) {
            return Optional.of(Figure.ZERO);
        } else if (lastShort == flows.size() - 1) {
            return Optional.empty();
        }
        Figure shortfall = Figures.sum(flows.subList(0, lastShort + 1)).negate();
        return Optional.of(Figure.of(lastShort).plus(shortfall.dividedBy(flows.get(lastShort + 1))));
    }
}
