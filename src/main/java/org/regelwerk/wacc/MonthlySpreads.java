package org.regelwerk.wacc;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import java.util.NavigableMap;
import java.util.stream.Stream;
import org.regelwerk.core.Bounds;
import org.regelwerk.core.DataFile;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.input.Row;
import org.regelwerk.input.Tabular;

/** A file of monthly spreads of A and BBB bonds over federal bonds, in basis points and without the issue cost. */
record MonthlySpreads(String file, NavigableMap<YearMonth, List<BigDecimal>> months) {
    static MonthlySpreads of(DataFile file) {
        return file.parsed(MonthlySpreads.class, "", source -> {
            try (Tabular table = Tabular.open(source)) {
                int[] columns = table.columns(
                        List.of("month", "date", "Monat", "Datum"), List.of("aBp", "A"), List.of("bbbBp", "BBB"));
                return new MonthlySpreads(
                        source.name(), MarketSeries.read(table, columns, Row::month, Row::decimal, Bounds.ANY));
            }
        });
    }

    /** The weighted mean of both ratings over every month of these years. */
    Figure mean(int firstYear, int lastYear, Figure weightOfAPct) {
        List<YearMonth> period = Stream.iterate(
                        YearMonth.of(firstYear, 1), month -> month.getYear() <= lastYear, month -> month.plusMonths(1))
                .toList();
        return weightOfAPct
                .percent()
                .times(mean(period, 0, "A"))
                .plus(Figure.HUNDRED.minus(weightOfAPct).percent().times(mean(period, 1, "BBB")));
    }

    private Figure mean(List<YearMonth> period, int column, String rating) {
        return Figure.computed(
                MarketSeries.mean(MarketSeries.column(file, months, period, column)),
                Text.of("Mean spread, rating {0}", "Mittlerer Spread, Rating {0}", rating),
                Unit.BASIS_POINTS,
                Text.of(
                        "the monthly spreads from {0} to {1}",
                        "die Monatswerte von {0} bis {1}", period.get(0), period.get(period.size() - 1)));
    }
}
