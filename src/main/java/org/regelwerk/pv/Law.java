package org.regelwerk.pv;

/** The state of the law on the EEG levy. */
public enum Law {
    EEG_2014,
    AS_AMENDED
}
