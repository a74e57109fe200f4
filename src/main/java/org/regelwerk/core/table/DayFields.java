package org.regelwerk.core.table;

/**
 * The fields by which a case gives the day that decides for it.
 *
 * @param year stands beside the day or in its place
 * @param month likewise, or empty if the kind has none
 */
public record DayFields(String day, String year, String month) {
    public DayFields(String day, String year) {
        this(day, year, "");
    }
}
