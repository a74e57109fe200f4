package org.regelwerk.wacc;

/** What a rate is set for. */
public enum Scheme {
    SUPPORT,
    GRID
}
