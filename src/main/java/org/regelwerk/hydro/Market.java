package org.regelwerk.hydro;

import org.regelwerk.core.Name;

/** The markets that need input of their own. */
public enum Market {
    @Name(en = "hedge", de = "Terminmarkt")
    HEDGE,
    @Name(en = "ancillary services", de = "Systemdienstleistungen")
    ANCILLARY,
    @Name(en = "hydropower reserve", de = "Wasserkraftreserve")
    RESERVE,
    @Name(en = "guarantees of origin", de = "Herkunftsnachweise")
    GUARANTEES
}
