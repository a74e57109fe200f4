package org.regelwerk.core;

/** The sizes past which input is refused. They protect the machine and are no part of any law. */
public enum Limit {
    CASE_BYTES(5L << 20, "5 MB for a case file", "5 MB für eine Falldatei"),
    CASE_DEPTH(50, "50 levels for a case file", "50 Ebenen für eine Falldatei"),
    CASE_ALIASES(100, "100 YAML aliases for a case file", "100 YAML-Aliasen für eine Falldatei"),
    SERIES_BYTES(200L << 20, "200 MB for a series file", "200 MB für eine Zeitreihendatei"),
    WORKBOOK_BYTES(20L << 20, "20 MB for a workbook", "20 MB für eine Arbeitsmappe"),
    WORKBOOK_UNPACKED_BYTES(200L << 20, "200 MB for an unpacked workbook", "200 MB für eine entpackte Arbeitsmappe"),
    WORKBOOK_ROWS(50_000, "50,000 rule rows for a workbook", "50 000 Regelzeilen für eine Arbeitsmappe"),
    CALCULATED_CELLS(
            1_000_000, "a million cells for formulas to calculate", "einer Million Zellen für zu berechnende Formeln"),
    FORMULA_STEPS(100_000_000, "100 million cells read by formulas", "100 Millionen von Formeln gelesenen Zellen"),
    DRAWS(50_000_000, "50 million draws for a simulation", "50 Millionen Ziehungen für eine Simulation"),
    HORIZON_YEARS(200, "200 years for the horizon", "200 Jahren für den Betrachtungszeitraum"),
    REQUEST_BYTES(50L << 20, "50 MB for an HTTP request", "50 MB für eine HTTP-Anfrage");

    private final long most;
    private final String en;
    private final String de;

    Limit(long most, String en, String de) {
        this.most = most;
        this.en = en;
        this.de = de;
    }

    public long most() {
        return most;
    }

    /** Refuses an amount past this limit. */
    public void require(long amount, Place place) {
        if (amount > most) {
            throw refusal(place);
        }
    }

    public Refusal refusal(Place place) {
        return Refusal.of(
                place,
                Text.of("this is past the limit of {0}.", "das überschreitet die Grenze von {0}.", Text.of(en, de)));
    }
}
