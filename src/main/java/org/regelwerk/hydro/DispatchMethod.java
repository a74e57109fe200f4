package org.regelwerk.hydro;

import org.regelwerk.core.Name;

/** How the day-ahead revenue is found. */
public enum DispatchMethod {
    @Name(en = "heuristic", de = "Heuristik")
    HEURISTIC,
    @Name(en = "optimum", de = "Optimum", also = "Optimierung")
    OPTIMAL,
    @Name(en = "rolling forecast", de = "rollierende Prognose", also = "rollierend")
    ROLLING,
    @Name(en = "real schedule", de = "Einsatzfahrplan", also = "Fahrplan")
    SCHEDULE
}
