package org.regelwerk.hydro;

/** The regions of the federal statistics of reservoirs. */
public enum Region {
    VALAIS("Wallis"),
    GRISONS("Graubuenden"),
    TICINO("Tessin"),
    OTHER("UebrigCH"),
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
