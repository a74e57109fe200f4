package org.regelwerk.hydro;

import org.regelwerk.core.Figure;

/** Between francs, and Rappen for each kWh of so many GWh. */
public final class Energy {
    /** A GWh at one Rappen a kWh. */
    private static final int CHF_PER_GWH_AND_RP = 10_000;

    private Energy() {}

    public static Figure worthChf(Figure rpKwh, Figure gwh) {
        return rpKwh.times(gwh).times(CHF_PER_GWH_AND_RP);
    }

    public static Figure priceRpKwh(Figure chf, Figure gwh) {
        return chf.dividedBy(gwh.times(CHF_PER_GWH_AND_RP));
    }
}
