package org.regelwerk.core;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;

/**
 * What a cell or a single field of a case holds.
 *
 * @param type {@code BigDecimal}, {@code int}, {@code boolean}, {@code LocalDate}, {@code YearMonth}, {@code String}, an
 *     enum, or {@link Code} for a list that only the vocabulary has
 * @param list the name of the list of choices, or empty
 */
public record ValueType(Class<?> type, String list) {
    /** The type of a component of a record. */
    public static ValueType of(Class<?> type) {
        if (type == Double.class || type == double.class) {
            return of(BigDecimal.class);
        } else if (type == Integer.class || type == Long.class || type == long.class) {
            return of(int.class);
        }
        return new ValueType(type == Boolean.class ? boolean.class : type, type.isEnum() ? type.getSimpleName() : "");
    }

    /** A code of the vocabulary's list of this name. */
    public static ValueType ofList(String list) {
        return new ValueType(Code.class, list);
    }

    public boolean isChoice() {
        return !list.isEmpty();
    }

    /** Whether the vocabulary may add choices. */
    public boolean isOpen() {
        return type == Code.class || type.isAnnotationPresent(Open.class);
    }

    public boolean isNumber() {
        return type == BigDecimal.class || type == int.class;
    }

    /** Whether one value can be above another. */
    public boolean isOrdered() {
        return isNumber() || type == LocalDate.class || type == YearMonth.class;
    }
}
