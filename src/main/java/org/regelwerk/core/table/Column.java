package org.regelwerk.core.table;

import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Bounds;
import org.regelwerk.core.CaseField;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.core.ValueType;

/**
 * A column of a decision table.
 *
 * @param key how a {@link TableRow} names it: the property for a match or a value, else one of the constants here
 * @param property the component of the question that a condition tests, or of the answer that a value fills; empty for a
 *     condition on a field that the question does not hold
 * @param field the field of the case that an added condition tests
 * @param optional whether a cell of this answer may be blank
 */
public record Column(
        String key,
        Role role,
        String property,
        ValueType holds,
        Text label,
        Unit unit,
        Bounds bounds,
        @Nullable CaseField field,
        boolean optional) {
    public static final String FROM = "from";
    public static final String UNTIL = "until";
    public static final String LOWER = "lower";
    public static final String UPPER = "upper";
    public static final String SOURCE = "source";
    public static final String STATUS = "status";
    public static final String NOTE = "note";

    /** What a column does. */
    public enum Role {
        /** The first year, month or day on which the row holds. */
        FROM,
        /** The last one. Blank means that the row holds until further notice. */
        UNTIL,
        /** The question or the case must have this value, or one of these. */
        MATCH,
        AT_LEAST,
        ABOVE,
        AT_MOST,
        BELOW,
        /** The size above which a size class starts. Its key is the size at which it ends. */
        CLASS_ABOVE,
        /** A part of the answer that tells apart the rows which apply together: the members of a set. */
        KEY,
        /** A part of the answer. */
        VALUE,
        SOURCE,
        STATUS,
        NOTE;

        public boolean isLower() {
            return this == AT_LEAST || this == ABOVE;
        }

        public boolean isUpper() {
            return this == AT_MOST || this == BELOW;
        }

        /** Whether a value that compares to a cell in this way meets the condition. */
        public boolean admits(int comparison) {
            return switch (this) {
                case FROM, AT_LEAST -> comparison >= 0;
                case ABOVE, CLASS_ABOVE -> comparison > 0;
                case UNTIL, AT_MOST -> comparison <= 0;
                case BELOW -> comparison < 0;
                default -> comparison == 0;
            };
        }
    }

    public Column(
            String key,
            Role role,
            String property,
            ValueType holds,
            Text label,
            Unit unit,
            Bounds bounds,
            @Nullable CaseField field) {
        this(key, role, property, holds, label, unit, bounds, field, false);
    }

    /** A condition on a field of the case, under the header that the sheet gives it. */
    public static Column added(CaseField field, Role role, String property, String header) {
        return added(field, role, property, Text.plain(header));
    }

    /** The same under a header that depends on the language. */
    public static Column added(CaseField field, Role role, String property, Text header) {
        String limit = switch (role) {
            case AT_LEAST -> " from";
            case ABOVE -> " above";
            case AT_MOST -> " up to";
            case BELOW -> " below";
            default -> " is";
        };
        return new Column(
                field.path() + limit, role, property, field.type(), header, field.unit(), field.bounds(), field);
    }

    public Class<?> type() {
        return holds.type();
    }

    /** The header as the sheet shows it, with the unit. */
    public Text header() {
        return unit == Unit.YEARS || isAdded() ? label : unit.heading(label);
    }

    public boolean isAdded() {
        return field != null;
    }

    public boolean isDating() {
        return role == Role.FROM || role == Role.UNTIL;
    }

    public boolean isLimit() {
        return role.isLower() || role.isUpper();
    }

    /** Whether the column says, beside the validity, when a row applies. */
    public boolean isCondition() {
        return role == Role.MATCH || isLimit();
    }

    public boolean isAnswer() {
        return role == Role.KEY || role == Role.VALUE;
    }

    /** Whether the column only describes the row: its source, status or note. */
    public boolean isDescription() {
        return role == Role.SOURCE || role == Role.STATUS || role == Role.NOTE;
    }
}
