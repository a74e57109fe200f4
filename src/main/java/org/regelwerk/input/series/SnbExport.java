package org.regelwerk.input.series;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.regelwerk.core.Context;
import org.regelwerk.core.FileRef;
import org.regelwerk.core.Place;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.input.Cell;

/**
 * A monthly export of the Swiss National Bank's data portal: a preamble, then the columns Date, D0, perhaps D1 and D2,
 * and Value. A series is named by its dimensions, such as {@code 10J} or {@code M0/EUR1}.
 *
 * @param cube its name, or empty where the preamble is gone
 */
public record SnbExport(String file, String cube, Map<String, NavigableMap<YearMonth, BigDecimal>> series) {
    private static final Pattern CUBE = Pattern.compile("(?i)CubeId ; (\\w+)");

    public static SeriesFile<SnbExport> read(Context context, String field, FileRef file, Quantity quantity) {
        return SeriesFile.read(context, field, file, SnbExport.class, quantity.units(), page -> locate(page, quantity));
    }

    private static Supplier<SnbExport> locate(Page page, Quantity quantity) {
        OptionalInt date = page.headerWith(Wording.is("d0")).isEmpty()
                ? OptionalInt.empty()
                : page.column(Wording.is("date|datum"));
        if (date.isEmpty()) {
            throw page.misfit(Text.key("input.noHeaderWithColumnsDate"));
        }
        int[] dimensions = IntStream.range(0, 10)
                .flatMap(number -> page.column(Wording.is("d" + number)).stream())
                .toArray();
        ValueColumn values =
                page.find(quantity.withOutliers()).named(page.namedColumn()).one();
        String cube = page.titles().stream()
                .flatMap(title -> CUBE.matcher(title).results())
                .map(found -> found.group(1).toLowerCase(Locale.ROOT))
                .findFirst()
                .orElse("");
        return () -> new SnbExport(page.place().file(), cube, rows(page, date.getAsInt(), dimensions, values));
    }

    private static Map<String, NavigableMap<YearMonth, BigDecimal>> rows(
            Page page, int date, int[] dimensions, ValueColumn column) {
        Map<String, NavigableMap<YearMonth, BigDecimal>> series = new TreeMap<>();
        page.only(row -> !column.isMissing(row));
        page.forEach(row -> {
            String name = Arrays.stream(dimensions)
                    .mapToObj(dimension -> row.read(dimension, Cell::value))
                    .collect(Collectors.joining("/"));
            YearMonth month = row.month(date);
            var values = series.computeIfAbsent(name.toUpperCase(Locale.ROOT), key -> new TreeMap<>());
            if (values.put(month, column.decimal(row)) != null) {
                throw Refusal.of(row.place(), Text.key("input.hasSecondValue", name, month));
            }
        });
        List<YearMonth> months = series.values().stream()
                .flatMap(values -> values.keySet().stream())
                .sorted()
                .toList();
        if (!months.isEmpty()) {
            page.covers(months.get(0), months.get(months.size() - 1), months.size());
        }
        series.replaceAll((name, values) -> Collections.unmodifiableNavigableMap(values));
        return Collections.unmodifiableMap(series);
    }

    /** The first of these names that the export has a series of, or else the first. */
    public String firstOf(String... names) {
        return Stream.of(names).filter(series::containsKey).findFirst().orElse(names[0]);
    }

    /** The values of consecutive months. A missing series or month is refused. */
    public List<BigDecimal> months(String name, YearMonth first, int count, Text wayOut) {
        NavigableMap<YearMonth, BigDecimal> values = series.get(name);
        if (values == null) {
            throw Refusal.of(
                    Place.file(file),
                    Text.key("input.exportHasNoSeries", cube.isEmpty() ? "SNB" : cube, name, series.keySet(), wayOut));
        }
        List<YearMonth> months =
                IntStream.range(0, count).mapToObj(first::plusMonths).toList();
        List<YearMonth> missing =
                months.stream().filter(month -> !values.containsKey(month)).toList();
        if (!missing.isEmpty()) {
            throw Refusal.of(
                    Place.file(file),
                    Text.key("input.seriesHasNoValue", name, missing, values.firstKey(), values.lastKey(), wayOut));
        }
        return months.stream().map(values::get).toList();
    }
}
