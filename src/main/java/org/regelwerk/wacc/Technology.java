package org.regelwerk.wacc;

import org.regelwerk.core.Name;
import org.regelwerk.core.Open;

/** What gets a rate of its own. */
@Open
public enum Technology {
    @Name(en = "Large hydro", de = "Grosswasserkraft")
    LARGE_HYDRO,
    @Name(en = "Small hydro", de = "Kleinwasserkraft")
    SMALL_HYDRO,
    @Name(en = "Biomass", de = "Biomasse")
    BIOMASS,
    @Name(en = "Geothermal", de = "Geothermie")
    GEOTHERMAL,
    @Name(en = "PV", de = "Photovoltaik")
    PV,
    @Name(en = "Alpine PV", de = "Alpine Photovoltaik")
    ALPINE_PV,
    @Name(en = "Wind", de = "Windkraft", also = "Windenergie")
    WIND,
    @Name(en = "Grid", de = "Netz")
    GRID
}
