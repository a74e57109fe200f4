package org.regelwerk.pv.accounts;

import org.regelwerk.core.Figure;

/** What a sensitivity changes in a case. */
public record Variation(Lever lever, Figure pct) {
    public static final Variation NONE = new Variation(Lever.NOTHING, Figure.ZERO);

    /** The input that is moved. */
    public enum Lever {
        NOTHING,
        SYSTEM_COST,
        YIELD,
        AUTARKY,
        PRICE_GROWTH
    }

    /** The figure changed by this many per cent, if it is the one that is moved. */
    Figure scaled(Lever which, Figure figure) {
        return lever == which ? figure.times(Figure.ONE.plus(pct.percent())) : figure;
    }

    Scenario.Growing price(Scenario.Growing price) {
        return lever == Lever.PRICE_GROWTH
                ? new Scenario.Growing(price.first(), price.growthPct().plus(pct))
                : price;
    }

    Figure autarky(Figure autarkyPct) {
        return lever == Lever.AUTARKY ? pct : autarkyPct;
    }
}
