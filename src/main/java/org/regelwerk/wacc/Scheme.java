package org.regelwerk.wacc;

import org.regelwerk.core.Name;

/** What a rate is set for. */
public enum Scheme {
    @Name(
            en = "support instruments",
            de = "Förderinstrumente",
            also = {"Förderung", "Fördermassnahmen"})
    SUPPORT,
    @Name(en = "grid", de = "Netz", also = "Stromnetz")
    GRID
}
