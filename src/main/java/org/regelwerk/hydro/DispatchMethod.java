package org.regelwerk.hydro;

/** How the day-ahead revenue is found. */
public enum DispatchMethod {
    HEURISTIC,
    OPTIMAL,
    ROLLING,
    SCHEDULE
}
