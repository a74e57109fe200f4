package org.regelwerk.rulebook.proof;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.CaseField;
import org.regelwerk.core.table.Column;
import org.regelwerk.core.table.DayFields;
import org.regelwerk.core.table.Table;
import org.regelwerk.core.table.TableRow;
import org.regelwerk.core.table.Validity;

/**
 * The days of a table.
 *
 * @param span from its first day to its last
 * @param year the field that gives the year, if one does
 */
record TimeAxis(Table<?, ?> table, Validity span, @Nullable CaseField year) implements Axis {
    @Override
    public List<Stretch> split(List<TableRow> rows) {
        NavigableMap<LocalDate, List<TableRow>> byStart = new TreeMap<>();
        Stream.concat(Stream.of(span), rows.stream().map(TableRow::validity)).forEach(days -> {
            byStart.put(days.first(), new ArrayList<>());
            byStart.put(days.last().plusDays(1), new ArrayList<>());
        });
        for (TableRow row : rows) {
            Validity days = row.validity();
            byStart.subMap(days.first(), days.last().plusDays(1)).values().forEach(holding -> holding.add(row));
        }
        List<Stretch> stretches = new ArrayList<>();
        byStart.forEach((first, holding) -> {
            LocalDate next = byStart.higherKey(first);
            if (next != null) {
                Validity days = new Validity(first, next.minusDays(1), span.monthly());
                stretches.add(new Stretch(this, holding, settings(first), List.of(), days, null, cells(days)));
            }
        });
        return stretches;
    }

    /** Each end as the longest period that starts or ends there. */
    private Map<String, Object> cells(Validity days) {
        BiFunction<LocalDate, LocalDate, Object> end = (day, turn) -> turn.getDayOfMonth() > 1
                ? day
                : turn.getMonthValue() > 1 || span.monthly() ? YearMonth.from(day) : (Object) day.getYear();
        Object from = end.apply(days.first(), days.first());
        return days.isOpen()
                ? Map.of(Column.FROM, from)
                : Map.of(
                        Column.FROM,
                        from,
                        Column.UNTIL,
                        end.apply(days.last(), days.last().plusDays(1)));
    }

    /** The year and the month stand beside the day, since a case that gives others would contradict it. */
    private List<String> settings(LocalDate day) {
        DayFields fields = table.readers().days();
        if (fields == null) {
            return year == null ? List.of() : List.of(year.firstPath() + "=" + day.getYear());
        }
        return Stream.of(
                        fields.day() + "=" + day,
                        fields.year() + "=" + day.getYear(),
                        fields.month() + "=" + day.getMonthValue())
                .filter(setting -> !setting.startsWith("="))
                .toList();
    }
}
