package org.regelwerk.hydro;

import org.regelwerk.core.Name;

/** The four types of hydro plant. */
public enum PlantType {
    @Name(
            en = "run-of-river plant",
            de = "Laufwasserkraftwerk",
            also = {"L", "Laufkraftwerk", "Laufwasser", "Flusskraftwerk"})
    RUN_OF_RIVER,
    @Name(
            en = "storage plant",
            de = "Speicherkraftwerk",
            also = {"S", "Speicher"})
    STORAGE,
    @Name(
            en = "pumped-storage plant",
            de = "Pumpspeicherkraftwerk",
            also = {"Pumpspeicher", "Pumpspeicherwerk"})
    PUMPED_STORAGE,
    @Name(en = "recirculating plant", de = "Umwälzkraftwerk", also = "Umwälzwerk")
    RECIRCULATING;

    boolean stores() {
        return this != RUN_OF_RIVER;
    }

    /** Whether such a plant has pumps. */
    public boolean pumps() {
        return this == PUMPED_STORAGE || this == RECIRCULATING;
    }
}
