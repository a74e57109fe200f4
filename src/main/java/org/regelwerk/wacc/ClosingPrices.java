package org.regelwerk.wacc;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableMap;
import org.regelwerk.core.Bounds;
import org.regelwerk.core.DataFile;
import org.regelwerk.input.Row;
import org.regelwerk.input.Tabular;

/** A file of a share's or an index's closing prices: daily, weekly or monthly. */
record ClosingPrices(NavigableMap<LocalDate, List<BigDecimal>> days) {
    static ClosingPrices of(DataFile file) {
        return file.parsed(ClosingPrices.class, "", source -> {
            try (Tabular table = Tabular.open(source)) {
                int[] columns = table.columns(
                        List.of("date", "Datum"),
                        List.of("price", "adj close", "close", "value", "index", "Kurs", "Schlusskurs"));
                return new ClosingPrices(MarketSeries.read(table, columns, Row::date, Row::decimal, Bounds.above(0)));
            }
        });
    }

    double on(LocalDate day) {
        return requireNonNull(days.get(day)).get(0).doubleValue();
    }
}
