package org.regelwerk.wacc.files;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.regelwerk.core.Bounds;
import org.regelwerk.core.Context;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Figures;
import org.regelwerk.core.FileRef;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.input.Row;
import org.regelwerk.input.series.KeyedSeries;
import org.regelwerk.input.series.Quantity;
import org.regelwerk.input.series.SeriesFile;
import org.regelwerk.input.series.ValueColumn;
import org.regelwerk.input.series.Wording;

/** A file of yearly returns on equities and on bonds, in per cent. */
public record YearlyReturns(KeyedSeries<Integer> years) {
    private static final Quantity RETURNS =
            Quantity.of(Text.key("wacc.returns"), Wording.has("equit|aktien|actions|\\b(stock|share)s?\\b"), "%");
    private static final Predicate<String> BONDS = Wording.has("bond|obligation|anleihe");

    /** In no year has a Swiss return been this high. */
    private static final BigDecimal MOST_PCT = BigDecimal.valueOf(100);

    private static final List<Text> SERIES = List.of(Text.key("wacc.equities"), Text.key("wacc.bonds"));

    /** Enough for any return, and few enough that a series of equal returns has exactly that mean. */
    private static final MathContext DIGITS = new MathContext(12);

    public static SeriesFile<YearlyReturns> read(Context context, String field, FileRef file) {
        return SeriesFile.read(context, field, file, YearlyReturns.class, "", page -> {
            Supplier<RuntimeException> misfit = () -> page.misfit(Text.key("wacc.noHeaderColumnsYear"));
            int year = page.take(page.headerWith(Wording.is("year|jahr|annee")).orElseThrow(misfit));
            ValueColumn equities = page.find(RETURNS).ifAny().orElseThrow(misfit);
            ValueColumn bonds = page.find(RETURNS.called(BONDS)).ifAny().orElseThrow(misfit);
            return () -> {
                YearlyReturns returns = new YearlyReturns(
                        KeyedSeries.read(page, year, YearlyReturns::year, Bounds.above(-100), equities, bonds));
                IntStream.range(0, SERIES.size())
                        .forEach(column ->
                                returns.doubt(column).ifPresent(doubt -> page.warn(SeriesFile.IMPLAUSIBLE, doubt)));
                return returns;
            };
        });
    }

    /** Fractions stay below 1 and factors near it, while an index passes any return. */
    private Optional<Text> doubt(int column) {
        List<BigDecimal> returns =
                years.rows().values().stream().map(row -> row.get(column)).toList();
        BigDecimal largest = returns.stream()
                .map(BigDecimal::abs)
                .max(Comparator.naturalOrder())
                .orElseThrow();
        return largest.compareTo(BigDecimal.valueOf(2)) >= 0 && largest.compareTo(MOST_PCT) < 0
                ? Optional.empty()
                : Optional.of(Text.key("wacc.largestReturnReturns", SERIES.get(column), largest));
    }

    private static int year(Row row, int column) {
        int year = row.whole(column);
        Bounds.between(1000, 9999).violation(BigDecimal.valueOf(year)).ifPresent(violation -> {
            throw Refusal.of(row.place(column), violation);
        });
        return year;
    }

    /** The mean of the arithmetic and the geometric premium, from the file's first year to the data year. */
    public Figure premium(int dataYear) {
        List<Integer> period = IntStream.rangeClosed(Math.min(years.rows().firstKey(), dataYear), dataYear)
                .boxed()
                .toList();
        return Figures.mean(List.of(
                premium(period, Text.key("wacc.arithmetic"), Means::arithmetic),
                premium(period, Text.key("wacc.geometric"), YearlyReturns::geometricMean)));
    }

    private Figure premium(List<Integer> period, Text kind, Function<List<BigDecimal>, BigDecimal> mean) {
        IntFunction<Figure> of = column -> Figure.computed(
                mean.apply(years.column(period, column)),
                Text.key("wacc.meanReturn", SERIES.get(column), kind),
                Unit.PERCENT,
                Text.key("wacc.yearlyReturns", period.get(0), period.get(period.size() - 1)));
        return of.apply(0).minus(of.apply(1)).named(Text.key("wacc.premium", kind), Unit.PERCENT);
    }

    private static BigDecimal geometricMean(List<BigDecimal> returnsPct) {
        double growth = StatUtils.geometricMean(returnsPct.stream()
                .mapToDouble(pct -> 1 + pct.doubleValue() / 100)
                .toArray());
        return BigDecimal.valueOf(growth).round(DIGITS).subtract(BigDecimal.ONE).movePointRight(2);
    }
}
