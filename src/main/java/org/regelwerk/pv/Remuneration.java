package org.regelwerk.pv;

/** What a kWh earns that is fed into the grid during the support years. */
public enum Remuneration {
    FIXED_TARIFF,
    MARKET_PREMIUM,
    FALLBACK,
    NONE
}
