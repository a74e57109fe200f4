package org.regelwerk.wacc;

import org.regelwerk.core.Open;

/** What gets a rate of its own. */
@Open
public enum Technology {
    LARGE_HYDRO,
    SMALL_HYDRO,
    BIOMASS,
    GEOTHERMAL,
    PV,
    ALPINE_PV,
    WIND,
    GRID
}
