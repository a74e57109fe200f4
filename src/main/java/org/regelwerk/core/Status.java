package org.regelwerk.core;

/** How firm the ground under a row or a rule is. */
public enum Status {
    /** An act or ordinance states it. */
    LAW,
    /** An authority or a study printed it. */
    PUBLISHED,
    /** It is calculated from published figures; the source says how. */
    DERIVED,
    /** It is our reading or fit. A result that used it carries a warning. */
    ASSUMED
}
