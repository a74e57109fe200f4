package org.regelwerk.wacc.files;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.function.Predicate;
import org.regelwerk.core.Bounds;
import org.regelwerk.core.Context;
import org.regelwerk.core.FileRef;
import org.regelwerk.core.Text;
import org.regelwerk.input.series.KeyedSeries;
import org.regelwerk.input.series.Quantity;
import org.regelwerk.input.series.SeriesFile;
import org.regelwerk.input.series.Subject;
import org.regelwerk.input.series.ValueColumn;
import org.regelwerk.input.series.Wording;

/** A file of a share's or an index's closing prices: daily, weekly or monthly. */
public record ClosingPrices(KeyedSeries<LocalDate> closes) {
    private static final Predicate<String> ADJUSTED =
            Wording.has("(?<!un|not |non |nicht )(\\badj|bereinigt|angepasst|ajuste|corrige)");
    private static final Predicate<String> CLOSE =
            Wording.has("clos(e|ing)|schluss|cloture|dernier|\\blast\\b|letzter");
    private static final Quantity PRICES = Quantity.of(
                    Text.key("wacc.closingPrices"),
                    ADJUSTED.or(CLOSE)
                            .or(Wording.has(
                                    "price|preis|prix|kurs|cours|value|wert|valeur|ind(ex|ice)|stand\\b|level|niveau")))
            .notToBeTakenFor(Subject.EXTREME, Subject.TURNOVER)
            .withOutliers();

    /** A split of three for two moves a price by 1.5. A market seldom does from one close to the next. */
    private static final double JUMP_FACTOR = 1.42;

    public static SeriesFile<ClosingPrices> read(Context context, String field, FileRef file) {
        return SeriesFile.read(context, field, file, ClosingPrices.class, "", page -> {
            int date = KeyedSeries.dayColumn(page);
            ValueColumn close = page.find(PRICES)
                    .named(page.namedColumn())
                    .preferring(ADJUSTED)
                    .preferring(Wording.is("price"))
                    .preferring(CLOSE)
                    .one();
            page.only(row -> !close.isMissing(row));
            return () -> new ClosingPrices(KeyedSeries.read(page, date, KeyedSeries::day, Bounds.above(0), close));
        });
    }

    public NavigableSet<LocalDate> days() {
        return closes.rows().navigableKeySet();
    }

    public double on(LocalDate day) {
        return requireNonNull(closes.rows().get(day)).get(0).doubleValue();
    }

    /** A jump in these years that looks like a split. */
    public Optional<Text> doubt(int firstYear, int lastYear) {
        Text cause = Text.key("wacc.ifShareSplit");
        LocalDate start = LocalDate.of(firstYear, 1, 1);
        return closes.jump(
                requireNonNullElse(days().lower(start), start),
                LocalDate.of(lastYear, 12, 31),
                0,
                1,
                JUMP_FACTOR,
                (jump, day) -> jump.text(day, cause));
    }
}
