package org.regelwerk.hydro;

import org.regelwerk.core.Name;

/** The regions of the federal statistics of reservoirs. */
public enum Region {
    @Name(en = "Valais", de = "Wallis")
    VALAIS("Wallis"),
    @Name(en = "Grisons", de = "Graubünden")
    GRISONS("Graubuenden"),
    @Name(en = "Ticino", de = "Tessin")
    TICINO("Tessin"),
    @Name(en = "rest of Switzerland", de = "übrige Schweiz", also = "UebrigCH")
    OTHER("UebrigCH"),
    @Name(
            en = "Switzerland",
            de = "Schweiz",
            also = {"CH", "TotalCH"})
    SWITZERLAND("TotalCH");

    private final String column;

    Region(String column) {
        this.column = column;
    }

    /** How the headers of the weekly file name it. */
    String column() {
        return column;
    }
}
