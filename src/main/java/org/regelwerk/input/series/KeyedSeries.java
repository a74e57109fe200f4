package org.regelwerk.input.series;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.regelwerk.core.Bounds;
import org.regelwerk.core.Place;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.input.Dates;
import org.regelwerk.input.Numbers;
import org.regelwerk.input.Row;

/** The rows of a file that has one for each year, month or day, with some numbers in it. */
public record KeyedSeries<K extends Comparable<? super K>>(String file, NavigableMap<K, List<BigDecimal>> rows) {
    private static final Predicate<String> DAYS = Wording.is(
            "date|datum|day|tag|jour|month|monat|mois|zeitstempel|time ?stamp|horodatage|date ?time|time|zeit|periode?|(trad(e|ing) ?(day|date))|handelstag|jour de (bourse|negoce)");

    /** Finds the header by its column of days or months, or else by the first row that has one, and gives that column. */
    public static int dayColumn(Page page) {
        OptionalInt named = page.headerWith(DAYS);
        if (named.isPresent()) {
            return page.take(named.getAsInt());
        } else if (page.valuesStart((rows, at) ->
                startsWithDay(rows.get(at)) && (at + 1 == rows.size() || startsWithDay(rows.get(at + 1))))) {
            return page.take(0);
        }
        throw page.misfit(Text.key("input.noHeaderWithColumnOfDates"));
    }

    private static boolean startsWithDay(Row row) {
        return row.size() > 1
                && !Numbers.isNumber(row.text(0))
                && (Stamp.resembles(row.text(0))
                        || Dates.monthAlone(row.text(0)).isPresent());
    }

    /** The day in a cell, which may have a time too. */
    public static LocalDate day(Row row, int column) {
        return row.read(column, cell -> Stamp.day(cell.value()));
    }

    /**
     * Reads the numbers by their period. A period that comes twice is refused.
     *
     * @param key the column of the periods
     */
    public static <K extends Comparable<? super K>> KeyedSeries<K> read(
            Page page, int key, BiFunction<Row, Integer, K> period, Bounds bounds, ValueColumn... columns) {
        NavigableMap<K, List<BigDecimal>> rows = new TreeMap<>();
        page.forEach(row -> {
            K when = period.apply(row, key);
            List<BigDecimal> values = new ArrayList<>();
            for (ValueColumn column : columns) {
                BigDecimal value = column.decimal(row);
                bounds.violation(value).ifPresent(violation -> {
                    throw Refusal.of(row.place(column.index()), violation);
                });
                values.add(value);
            }
            if (rows.put(when, List.copyOf(values)) != null) {
                throw Refusal.of(row.place(key), Text.key("input.comesSecondTime", when));
            }
        });
        if (rows.isEmpty()) {
            throw Refusal.of(page.place(), Text.key("input.noRowHasValue"));
        }
        page.covers(rows.firstKey(), rows.lastKey(), rows.size());
        return new KeyedSeries<>(page.place().file(), Collections.unmodifiableNavigableMap(rows));
    }

    /** One column's numbers for these periods, all of which must be there. */
    public List<BigDecimal> column(List<K> periods, int column) {
        return periods.stream()
                .map(period -> Optional.ofNullable(rows.get(period))
                        .orElseThrow(() -> Refusal.of(
                                Place.file(file),
                                Text.key("input.noRow", period, periods.get(0), periods.get(periods.size() - 1))))
                        .get(column))
                .toList();
    }

    /** Words for the largest jump of a column between two periods, both included, if it has one. */
    public Optional<Text> jump(
            K first, K last, int column, int window, double factor, BiFunction<Jump, K, Text> words) {
        NavigableMap<K, List<BigDecimal>> part = rows.subMap(first, true, last, true);
        double[] values = part.values().stream()
                .mapToDouble(row -> row.get(column).doubleValue())
                .toArray();
        return Jump.in(values, window, factor)
                .map(jump -> words.apply(jump, List.copyOf(part.keySet()).get(jump.at())));
    }
}
