package org.regelwerk.hydro;

/** How the stages of a cascade are valued. */
public enum Approach {
    AGGREGATED,
    SEPARATE,
    COUPLED
}
