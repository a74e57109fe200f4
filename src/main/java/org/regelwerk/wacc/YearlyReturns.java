package org.regelwerk.wacc;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.NavigableMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.regelwerk.core.Bounds;
import org.regelwerk.core.DataFile;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Figures;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.input.Row;
import org.regelwerk.input.Tabular;

/** A file of yearly returns on equities and on bonds, in per cent. */
record YearlyReturns(String file, NavigableMap<Integer, List<BigDecimal>> years) {
    private static final List<Text> SERIES = List.of(Text.of("equities", "Aktien"), Text.of("bonds", "Obligationen"));

    /** Enough for any return, and few enough that a series of equal returns has exactly that mean. */
    private static final MathContext DIGITS = new MathContext(12);

    static YearlyReturns of(DataFile file) {
        return file.parsed(YearlyReturns.class, "", source -> {
            try (Tabular table = Tabular.open(source)) {
                int[] columns = table.columns(
                        List.of("year", "Jahr"),
                        List.of("equityPct", "equity", "equities", "Aktien"),
                        List.of("bondPct", "bond", "bonds", "Obligationen"));
                return new YearlyReturns(
                        source.name(),
                        MarketSeries.read(table, columns, YearlyReturns::year, Row::percent, Bounds.above(-100)));
            }
        });
    }

    private static int year(Row row, int column) {
        int year = row.whole(column);
        Bounds.between(1000, 9999).violation(BigDecimal.valueOf(year)).ifPresent(violation -> {
            throw Refusal.of(row.place(column), violation);
        });
        return year;
    }

    /** The mean of the arithmetic and the geometric premium, from the file's first year to the data year. */
    Figure premium(int dataYear) {
        List<Integer> period = IntStream.rangeClosed(Math.min(years.firstKey(), dataYear), dataYear)
                .boxed()
                .toList();
        return Figures.mean(List.of(
                premium(period, Text.of("arithmetic", "arithmetisch"), MarketSeries::mean),
                premium(period, Text.of("geometric", "geometrisch"), YearlyReturns::geometricMean)));
    }

    private Figure premium(List<Integer> period, Text kind, Function<List<BigDecimal>, BigDecimal> mean) {
        IntFunction<Figure> of = column -> Figure.computed(
                mean.apply(MarketSeries.column(file, years, period, column)),
                Text.of("Mean return on {0}, {1}", "Mittlere Rendite der {0}, {1}", SERIES.get(column), kind),
                Unit.PERCENT,
                Text.of(
                        "the yearly returns from {0} to {1}",
                        "die Jahresrenditen von {0} bis {1}", period.get(0), period.get(period.size() - 1)));
        return of.apply(0).minus(of.apply(1)).named(Text.of("Premium, {0}", "Prämie, {0}", kind), Unit.PERCENT);
    }

    private static BigDecimal geometricMean(List<BigDecimal> returnsPct) {
        double growth = StatUtils.geometricMean(returnsPct.stream()
                .mapToDouble(pct -> 1 + pct.doubleValue() / 100)
                .toArray());
        return BigDecimal.valueOf(growth).round(DIGITS).subtract(BigDecimal.ONE).movePointRight(2);
    }
}
