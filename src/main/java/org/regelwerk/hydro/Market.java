package org.regelwerk.hydro;

/** The markets that need input of their own. */
public enum Market {
    HEDGE,
    ANCILLARY,
    RESERVE,
    GUARANTEES
}
