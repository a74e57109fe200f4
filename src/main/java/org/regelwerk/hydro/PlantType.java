package org.regelwerk.hydro;

/** The four types of hydro plant. */
public enum PlantType {
    RUN_OF_RIVER,
    STORAGE,
    PUMPED_STORAGE,
    RECIRCULATING;

    boolean stores() {
        return this != RUN_OF_RIVER;
    }

    /** Whether such a plant has pumps. */
    public boolean pumps() {
        return this == PUMPED_STORAGE || this == RECIRCULATING;
    }
}
