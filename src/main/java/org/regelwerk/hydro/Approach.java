package org.regelwerk.hydro;

import org.regelwerk.core.Name;

/** How the stages of a cascade are valued. */
public enum Approach {
    @Name(en = "aggregated", de = "aggregiert")
    AGGREGATED,
    @Name(en = "separate", de = "getrennt")
    SEPARATE,
    @Name(en = "coupled", de = "gekoppelt")
    COUPLED
}
