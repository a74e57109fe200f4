package org.regelwerk.wacc.files;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.regelwerk.core.Bounds;
import org.regelwerk.core.Context;
import org.regelwerk.core.Figure;
import org.regelwerk.core.FileRef;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.input.Row;
import org.regelwerk.input.series.KeyedSeries;
import org.regelwerk.input.series.Quantity;
import org.regelwerk.input.series.SeriesFile;
import org.regelwerk.input.series.ValueColumn;
import org.regelwerk.input.series.Wording;

/** A file of monthly spreads of A and BBB bonds over federal bonds, in basis points and without the issue cost. */
public record MonthlySpreads(KeyedSeries<YearMonth> months) {
    private static final Quantity SPREADS =
            Quantity.of(Text.key("wacc.spreads"), Wording.has("^((credit|spread|rating) )*a( ?bps?)?\\b"), "bp");
    private static final List<String> RATINGS = List.of("A", "BBB");

    /** No company borrows for less than this above the Confederation. */
    private static final BigDecimal LEAST_BP = BigDecimal.TEN;

    public static SeriesFile<MonthlySpreads> read(Context context, String field, FileRef file) {
        return SeriesFile.read(context, field, file, MonthlySpreads.class, "", page -> {
            int month = KeyedSeries.dayColumn(page);
            Text needed = Text.key("wacc.noHeaderColumns");
            ValueColumn a = page.find(SPREADS).ifAny().orElseThrow(() -> page.misfit(needed));
            ValueColumn bbb = page.find(SPREADS.called(Wording.has("\\bbbb(bps?)?\\b")))
                    .ifAny()
                    .orElseThrow(() -> page.misfit(needed));
            return () -> new MonthlySpreads(KeyedSeries.read(page, month, Row::month, Bounds.ANY, a, bbb));
        });
    }

    /** A spread in these years that is in per cent, or stands for a missing one. */
    public Optional<Text> doubt(int firstYear, int lastYear) {
        return months.rows().subMap(YearMonth.of(firstYear, 1), YearMonth.of(lastYear + 1, 1)).entrySet().stream()
                .flatMap(row -> IntStream.range(0, RATINGS.size())
                        .filter(column -> row.getValue().get(column).compareTo(LEAST_BP) < 0)
                        .mapToObj(column -> Text.key(
                                "wacc.spreadSpreadsRead",
                                RATINGS.get(column),
                                row.getKey(),
                                row.getValue().get(column))))
                .findFirst();
    }

    /** The weighted mean of both ratings over every month of these years. */
    public Figure mean(int firstYear, int lastYear, Figure weightOfAPct) {
        List<YearMonth> period = Stream.iterate(
                        YearMonth.of(firstYear, 1), month -> month.getYear() <= lastYear, month -> month.plusMonths(1))
                .toList();
        return weightOfAPct
                .percent()
                .times(mean(period, 0))
                .plus(Figure.HUNDRED.minus(weightOfAPct).percent().times(mean(period, 1)));
    }

    private Figure mean(List<YearMonth> period, int column) {
        return Figure.computed(
                Means.arithmetic(months.column(period, column)),
                Text.key("wacc.meanSpreadRating", RATINGS.get(column)),
                Unit.BASIS_POINTS,
                Text.key("wacc.monthlySpreads", period.get(0), period.get(period.size() - 1)));
    }
}
