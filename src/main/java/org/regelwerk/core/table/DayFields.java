package org.regelwerk.core.table;

import java.time.LocalDate;
import java.time.temporal.ChronoField;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;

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

    /**
     * The year or the month of a day, for the constructor of the record that has both.
     *
     * @param given the value of the field beside the day, or null. One that contradicts the day is refused
     */
    public static int partOf(String dayField, LocalDate day, ChronoField part, String field, @Nullable Integer given) {
        if (given != null && given != day.get(part)) {
            throw Refusal.of(
                    dayField, Text.key("core.contradictsWhichIsCorrectOne", day.toString(), field, given.toString()));
        }
        return day.get(part);
    }
}
