package org.regelwerk.hydro;

/** What is being built. */
public enum Project {
    NEW,
    EXPANSION,
    RENEWAL
}
