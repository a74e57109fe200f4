package org.regelwerk.pv;

import org.regelwerk.core.Name;

/** What becomes of the power. */
public enum Use {
    @Name(en = "full feed-in", de = "Volleinspeisung")
    FULL_FEED_IN,
    @Name(
            en = "self-supply",
            de = "Eigenversorgung",
            also = {"Eigenverbrauch", "self-consumption"})
    SELF_SUPPLY,
    /** The operator sells the PV power to a consumer on the site, who buys the rest from the grid. */
    @Name(en = "direct supply of PV power", de = "Direktlieferung PV")
    DIRECT_SUPPLY_PV,
    /** The operator meets all of the consumer's demand, and buys from the grid what the plant does not give. */
    @Name(en = "direct supply", de = "Direktlieferung")
    DIRECT_SUPPLY
}
