package org.regelwerk.pv;

/** What becomes of the power. */
public enum Use {
    FULL_FEED_IN,
    SELF_SUPPLY,
    /** The operator sells the PV power to a consumer on the site, who buys the rest from the grid. */
    DIRECT_SUPPLY_PV,
    /** The operator meets all of the consumer's demand, and buys from the grid what the plant does not give. */
    DIRECT_SUPPLY
}
