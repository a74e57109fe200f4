package org.regelwerk.hydro.dispatch;

/**
 * A plant, or one stage of a cascade, as the dispatch sees it. Water is counted as the energy that this stage's own
 * turbines make of it.
 *
 * @param capacityMwh zero for a run-of-river plant
 * @param efficiency what the turbines give back for each unit that the pumps take
 * @param leastMw what the turbines give in every step
 */
public record Machine(double turbineMw, double pumpMw, double capacityMwh, double efficiency, double leastMw) {
    public Machine(double turbineMw, double pumpMw, double capacityMwh, double efficiency) {
        this(turbineMw, pumpMw, capacityMwh, efficiency, 0);
    }

    public boolean stores() {
        return capacityMwh > 0;
    }

    /** The same reservoir with these fractions of the turbines and pumps. */
    public Machine derated(double turbinePart, double pumpPart) {
        return new Machine(turbineMw * turbinePart, pumpMw * pumpPart, capacityMwh, efficiency, leastMw);
    }

    public Machine withLeast(double mw) {
        return new Machine(turbineMw, pumpMw, capacityMwh, efficiency, mw);
    }

    /** The power above the least output. */
    double freeMw() {
        Shortfall.unlessCovered(turbineMw, leastMw);
        return Math.max(0, turbineMw - leastMw);
    }
}
