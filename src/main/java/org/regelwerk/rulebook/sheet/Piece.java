package org.regelwerk.rulebook.sheet;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.table.Column;
import org.regelwerk.core.table.TableRow;
import org.regelwerk.core.table.Validity;

/**
 * A part of a row's validity that one rule can test: whole periods of the question, or some days of one period.
 *
 * @param from the first year, month or day, whichever the question gives
 * @param until the last one, unless the row is open
 * @param days null where the periods are whole
 */
public record Piece(
        Object from, @Nullable Object until, @Nullable Validity days) {
    /** The one to three pieces of a row. */
    public static List<Piece> of(TableRow row) {
        Class<?> type = row.layout().column(Column.FROM).type();
        Validity all = row.validity();
        Validity first = Validity.of(period(type, all.first()));
        Validity last = Validity.of(period(type, all.last()));
        LocalDate start =
                first.first().equals(all.first()) ? all.first() : first.last().plusDays(1);
        LocalDate end =
                last.last().equals(all.last()) ? all.last() : last.first().minusDays(1);
        Set<Piece> pieces = new LinkedHashSet<>();
        if (!start.equals(all.first())) {
            pieces.add(days(type, all.first(), Collections.min(List.of(first.last(), all.last()))));
        }
        if (!start.isAfter(end)) {
            pieces.add(new Piece(period(type, start), all.isOpen() ? null : period(type, end), null));
        }
        if (!end.equals(all.last())) {
            pieces.add(days(type, Collections.max(List.of(last.first(), all.first())), all.last()));
        }
        return List.copyOf(pieces);
    }

    private static Piece days(Class<?> type, LocalDate first, LocalDate last) {
        return new Piece(period(type, first), period(type, first), Validity.of(first, last));
    }

    private static Object period(Class<?> type, LocalDate day) {
        if (type == int.class) {
            return day.getYear();
        }
        return type == YearMonth.class ? YearMonth.from(day) : day;
    }
}
