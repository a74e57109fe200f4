package org.regelwerk.core;

/** How firm the ground under a row or a rule is. */
public enum Status {
    /** An act or ordinance states it. */
    @Name(en = "law", de = "Recht", also = "Gesetz")
    LAW,
    /** An authority or a study printed it. */
    @Name(en = "published", de = "veröffentlicht", also = "publiziert")
    PUBLISHED,
    /** It is calculated from published figures; the source says how. */
    @Name(en = "derived", de = "abgeleitet")
    DERIVED,
    /** It is our reading or fit. A result that used it carries a warning. */
    @Name(en = "assumed", de = "angenommen")
    ASSUMED
}
