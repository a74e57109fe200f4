package org.regelwerk.pv;

import org.regelwerk.core.Name;

/** What a kWh earns that is fed into the grid during the support years. */
public enum Remuneration {
    @Name(en = "fixed tariff", de = "feste Einspeisevergütung", also = "Einspeisevergütung")
    FIXED_TARIFF,
    @Name(en = "market premium", de = "Marktprämie")
    MARKET_PREMIUM,
    @Name(en = "fallback tariff", de = "Ausfallvergütung")
    FALLBACK,
    @Name(en = "no support", de = "ohne Vergütung", also = "keine")
    NONE
}
