package org.regelwerk.core;

/** The sizes past which input is refused. They protect the machine and are no part of any law. */
public enum Limit {
    CASE_BYTES(5L << 20),
    CASE_DEPTH(50),
    CASE_ALIASES(100),
    SERIES_BYTES(200L << 20),
    WORKBOOK_BYTES(20L << 20),
    WORKBOOK_UNPACKED_BYTES(200L << 20),
    WORKBOOK_ROWS(50_000),
    CALCULATED_CELLS(1_000_000),
    FORMULA_STEPS(100_000_000),
    DRAWS(50_000_000),
    HORIZON_YEARS(200),
    QUOTES_A_DAY(300),
    QUOTE_YEARS(15),
    COUPLED_STAGES(8),
    REQUEST_PARTS(5_000),
    REQUEST_BYTES(50L << 20);

    private final long most;

    Limit(long most) {
        this.most = most;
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
        return Refusal.of(place, Text.key("core.pastLimit", this));
    }
}
