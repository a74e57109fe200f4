package org.regelwerk.wacc;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.regelwerk.core.Bounds;
import org.regelwerk.core.Place;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.input.Row;
import org.regelwerk.input.Tabular;

/** Reads a file that has one row for each year, month or day, with some numbers in it. */
final class MarketSeries {
    private MarketSeries() {}

    /**
     * The numbers by their period. A period that comes twice is refused.
     *
     * @param columns the positions of the period's column, then of the numbers'
     */
    static <K extends Comparable<? super K>> NavigableMap<K, List<BigDecimal>> read(
            Tabular table,
            int[] columns,
            BiFunction<Row, Integer, K> period,
            BiFunction<Row, Integer, BigDecimal> number,
            Bounds bounds) {
        NavigableMap<K, List<BigDecimal>> series = new TreeMap<>();
        table.forEach(row -> {
            K key = period.apply(row, columns[0]);
            List<BigDecimal> values = new ArrayList<>();
            for (int i = 1; i < columns.length; i++) {
                int column = columns[i];
                values.add(number.apply(row, column));
                bounds.violation(values.get(i - 1)).ifPresent(violation -> {
                    throw Refusal.of(row.place(column), violation);
                });
            }
            if (series.put(key, List.copyOf(values)) != null) {
                throw Refusal.of(
                        row.place(columns[0]),
                        Text.of(
                                "{0} comes a second time. Keep one row.",
                                "{0} kommt ein zweites Mal vor. Behalten Sie eine Zeile.", key));
            }
        });
        if (series.isEmpty()) {
            throw Refusal.of(
                    table.place(),
                    Text.of("there are no rows under the header.", "unter der Kopfzeile stehen keine Zeilen."));
        }
        return Collections.unmodifiableNavigableMap(series);
    }

    /** One column's numbers for these periods, all of which must be there. */
    static <K> List<BigDecimal> column(
            String file, NavigableMap<K, List<BigDecimal>> series, List<K> periods, int column) {
        return periods.stream()
                .map(period -> Optional.ofNullable(series.get(period))
                        .orElseThrow(() -> Refusal.of(
                                Place.file(file),
                                Text.of(
                                        "there is no row for {0}. Every one from {1} to {2} is needed.",
                                        "es fehlt die Zeile für {0}. Benötigt wird jede von {1} bis {2}.",
                                        period,
                                        periods.get(0),
                                        periods.get(periods.size() - 1))))
                        .get(column))
                .toList();
    }

    static BigDecimal mean(List<BigDecimal> values) {
        return values.stream()
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .divide(BigDecimal.valueOf(values.size()), MathContext.DECIMAL128);
    }
}
