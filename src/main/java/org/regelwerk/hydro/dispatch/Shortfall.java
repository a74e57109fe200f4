package org.regelwerk.hydro.dispatch;

/** The water, or the power, does not suffice for a machine's least output. */
public final class Shortfall extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** A relative difference below this is the rounding of sums over a year. */
    private static final double NOISE = 1e-9;

    Shortfall() {
        super(null, null, false, false);
    }

    static void unlessCovered(double available, double needed) {
        if (needed > 0 ? available < needed * (1 - NOISE) : available < -Math.sqrt(NOISE)) {
            throw new Shortfall();
        }
    }
}
