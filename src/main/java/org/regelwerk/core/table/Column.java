package org.regelwerk.core.table;

import org.regelwerk.core.Bounds;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;

/**
 * A column of a decision table.
 *
 * @param key how a {@link TableRow} names it: the property for a match or a value, else one of the constants here
 * @param property the component of the question that a condition tests, or of the answer that a value fills
 * @param type {@code int}, {@code BigDecimal}, {@code boolean}, {@code YearMonth}, {@code String} or an enum
 */
public record Column(String key, Role role, String property, Class<?> type, Text label, Unit unit, Bounds bounds) {
    public static final String FROM = "from";
    public static final String UNTIL = "until";
    public static final String LOWER = "lower";
    public static final String UPPER = "upper";
    public static final String SOURCE = "source";
    public static final String STATUS = "status";
    public static final String NOTE = "note";

    /** What a column does. */
    public enum Role {
        /** The first year or month in which the row holds. */
        FROM,
        /** The last one. Blank means that the row holds until further notice. */
        UNTIL,
        /** The question must have this value. */
        MATCH,
        AT_LEAST,
        ABOVE,
        AT_MOST,
        BELOW,
        /** A part of the answer that tells apart the rows which apply together. */
        KEY,
        /** A part of the answer. */
        VALUE,
        SOURCE,
        STATUS,
        NOTE
    }

    /** The header as the sheet shows it, with the unit. */
    public Text header() {
        return unit == Unit.YEARS ? label : unit.heading(label);
    }

    public boolean isBandLimit() {
        return key.equals(LOWER) || key.equals(UPPER);
    }

    /** Whether a blank has a meaning here: open-ended, or no note. */
    public boolean mayBeBlank() {
        return role == Role.UNTIL || role == Role.NOTE || isBandLimit();
    }

    public boolean isAnswer() {
        return role == Role.KEY || role == Role.VALUE;
    }

    /** Whether the column only describes the row: its source, status or note. */
    public boolean isDescription() {
        return role == Role.SOURCE || role == Role.STATUS || role == Role.NOTE;
    }
}
