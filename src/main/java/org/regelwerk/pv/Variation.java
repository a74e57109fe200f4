package org.regelwerk.pv;

import org.regelwerk.core.Figure;

/** What a sensitivity changes in a case. */
record Variation(Lever lever, Figure pct) {
    static final Variation NONE = new Variation(Lever.NOTHING, Figure.ZERO);

    /** The input that is moved. */
    enum Lever {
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

    Figure priceGrowth(Figure growthPct) {
        return lever == Lever.PRICE_GROWTH ? growthPct.plus(pct) : growthPct;
    }

    Figure autarky(Figure autarkyPct) {
        return lever == Lever.AUTARKY ? pct : autarkyPct;
    }
}
