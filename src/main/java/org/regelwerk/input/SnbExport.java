package org.regelwerk.input;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.regelwerk.core.DataFile;
import org.regelwerk.core.Place;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;

/**
 * A monthly export of the Swiss National Bank's data portal: a preamble, then the columns Date, D0, perhaps D1, and
 * Value. A series is named by its dimensions, such as {@code 10J} or {@code M0/EUR1}.
 */
public record SnbExport(String file, Map<String, NavigableMap<YearMonth, BigDecimal>> series) {

    public static SnbExport of(DataFile file) {
        return file.parsed(SnbExport.class, "", SnbExport::parse);
    }

    private static SnbExport parse(DataFile file) {
        Map<String, NavigableMap<YearMonth, BigDecimal>> series = new TreeMap<>();
        try (Tabular table = Tabular.open(file)) {
            int second = table.preview().stream()
                    .mapToInt(row -> row.indexOf(List.of("D1")))
                    .max()
                    .orElse(-1);
            int[] at = table.columns(List.of("Date", "Datum"), List.of("D0"), List.of("Value", "Wert"));
            table.forEach(row -> {
                if (!row.isBlank(at[2])) {
                    String name = row.read(at[1], Cell::value) + (second < 0 ? "" : "/" + row.text(second));
                    YearMonth month = row.month(at[0]);
                    var values = series.computeIfAbsent(name.toUpperCase(Locale.ROOT), key -> new TreeMap<>());
                    if (values.put(month, row.percent(at[2])) != null) {
                        throw Refusal.of(
                                row.place(),
                                Text.of(
                                        "{0} has a second value for {1}. Export the monthly series, with each month once.",
                                        "{0} hat einen zweiten Wert für {1}. Exportieren Sie die Monatsreihe, jeden Monat einmal.",
                                        name,
                                        month));
                    }
                }
            });
        }
        series.replaceAll((name, values) -> Collections.unmodifiableNavigableMap(values));
        return new SnbExport(file.name(), Collections.unmodifiableMap(series));
    }

    /** The values of consecutive months. A missing series or month is refused. */
    public List<BigDecimal> months(String name, YearMonth first, int count) {
        NavigableMap<YearMonth, BigDecimal> values = series.get(name);
        if (values == null) {
            throw Refusal.of(
                    Place.file(file),
                    Text.of(
                            "the export has no series {0}. It has: {1}.",
                            "der Export enthält keine Reihe {0}. Er enthält: {1}.", name, series.keySet()));
        }
        List<YearMonth> months =
                IntStream.range(0, count).mapToObj(first::plusMonths).toList();
        List<YearMonth> missing =
                months.stream().filter(month -> !values.containsKey(month)).toList();
        if (!missing.isEmpty()) {
            throw Refusal.of(
                    Place.file(file),
                    Text.of(
                            "the series {0} has no value for {1}. It runs from {2} to {3}; export every month that is needed.",
                            "die Reihe {0} hat keinen Wert für {1}. Sie reicht von {2} bis {3}; exportieren Sie alle benötigten Monate.",
                            name,
                            missing,
                            values.firstKey(),
                            values.lastKey()));
        }
        return months.stream().map(values::get).toList();
    }
}
