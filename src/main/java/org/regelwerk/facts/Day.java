package org.regelwerk.facts;

import java.time.LocalDate;

/** The day that decides for the case. A row that starts or ends inside the year or month of its question needs it. */
public record Day(LocalDate date) {
    /** The day as rows compare it: 1 July 2026 is 20260701. */
    public int number() {
        return date.getYear() * 10_000 + date.getMonthValue() * 100 + date.getDayOfMonth();
    }
}
