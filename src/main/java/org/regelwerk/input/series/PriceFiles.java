package org.regelwerk.input.series;

import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Context;
import org.regelwerk.core.Figure;
import org.regelwerk.core.FileRef;
import org.regelwerk.core.Problems;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.input.Typed;

/** Day-ahead prices as Energy-Charts, ENTSO-E, SMARD and pandas export them, or in two plain columns. */
public final class PriceFiles {
    private static final Predicate<String> DAY_AHEAD = Wording.has("day ?ahead");
    private static final Predicate<String> IN_EUROS =
            Pattern.compile("(?i)eur(?!op)|€").asPredicate();
    private static final Predicate<String> OTHER_MARKET = Wording.has(
            "intraday|infrajournalier|imbalance|balancing|ausgleich|regelenergie|reglage|\\b(erd)?ga[sz]|herkunftsnachweis");

    /** No hedge starts earlier, and no product ends later. */
    private static final int YEARS_AROUND = 25;

    private static final Predicate<String> NEIGHBOURS = Wording.has("anrainer|neighbo");
    private static final Predicate<String> WITH_AUSTRIA =
            Pattern.compile("DE[-/_]AT").asPredicate();

    /** SMARD has a column for Germany's zone with Austria and one for that without, which began in this year. */
    private static final int ZONE_WITHOUT_AUSTRIA = 2018;

    private PriceFiles() {}

    /**
     * The Swiss prices of a whole year in EUR/MWh, from the files that a field of the case names.
     *
     * @param column the header of the prices in every file, as {@code priceColumn} gives it
     * @param chfPerEur for prices in francs: none, one rate, or one for each month
     */
    public static Steps read(
            Context context,
            String field,
            List<FileRef> files,
            @Nullable String column,
            SwissYear year,
            List<Figure> chfPerEur) {
        return read(context, field, files, column, year, chfPerEur, swiss(column));
    }

    /** The German prices of a calendar year in EUR/MWh. A file of another zone is refused. */
    public static Steps german(Context context, String field, List<FileRef> files, int year) {
        return read(
                context,
                field,
                files,
                null,
                SwissYear.from(YearMonth.of(year, 1)),
                List.of(),
                page -> locate(
                        page,
                        null,
                        BiddingZone.GERMANY,
                        header -> !NEIGHBOURS.test(header)
                                && WITH_AUSTRIA.test(header) == (year < ZONE_WITHOUT_AUSTRIA)));
    }

    private static Steps read(
            Context context,
            String field,
            List<FileRef> files,
            @Nullable String column,
            SwissYear year,
            List<Figure> chfPerEur,
            SeriesFile.Reader<TimeSeries> locator) {
        Map<TimeSeries, SeriesFile<TimeSeries>> parts = parts(context, field, files, column, year, chfPerEur, locator);
        Steps prices = TimeSeries.join(List.copyOf(parts.keySet()), year, field);
        for (PriceDoubts.Doubt doubt : PriceDoubts.of(prices)) {
            parts.forEach((series, file) -> {
                if (series.spans(prices.moment(doubt.step()))) {
                    file.doubt(doubt.message());
                }
            });
        }
        return prices;
    }

    /** The same for whatever hours the files have in the years around one. Gaps are left for the caller to find. */
    public static Hours around(
            Context context,
            String field,
            List<FileRef> files,
            @Nullable String column,
            SwissYear year,
            List<Figure> chfPerEur) {
        Map<TimeSeries, SeriesFile<TimeSeries>> parts =
                parts(context, field, files, column, year, chfPerEur, swiss(column));
        parts.forEach((series, file) ->
                series.mean().ifPresent(mean -> PriceDoubts.level(mean).ifPresent(file::doubt)));
        return TimeSeries.around(List.copyOf(parts.keySet()), year, YEARS_AROUND, field);
    }

    /** How many whole years the files cover from this one on. A gap before their end is refused, and so is a first year that is not whole. */
    public static int wholeYears(
            Context context,
            String field,
            List<FileRef> files,
            @Nullable String column,
            SwissYear first,
            List<Figure> chfPerEur) {
        return TimeSeries.wholeYears(
                List.copyOf(parts(context, field, files, column, first, chfPerEur, swiss(column))
                        .keySet()),
                first,
                field);
    }

    private static Map<TimeSeries, SeriesFile<TimeSeries>> parts(
            Context context,
            String field,
            List<FileRef> files,
            @Nullable String column,
            SwissYear year,
            List<Figure> chfPerEur,
            SeriesFile.Reader<TimeSeries> locator) {
        if (files.isEmpty()) {
            throw Refusal.of(field, Text.key("input.nameAtLeastOneFile"));
        }
        files.forEach(file -> SeriesFile.requireOneColumn(field, file, "priceColumn", column));
        Problems problems = new Problems();
        Map<TimeSeries, SeriesFile<TimeSeries>> parts = new LinkedHashMap<>();
        for (FileRef file : files) {
            problems.attempt(() -> SeriesFile.read(
                            context, field, file, TimeSeries.class, Optional.ofNullable(column), locator))
                    .ifPresent(read -> parts.put(read.content().inEuros(read, year, chfPerEur), read));
        }
        problems.refuseIfAny();
        return parts;
    }

    private static SeriesFile.Reader<TimeSeries> swiss(@Nullable String column) {
        return page -> locate(page, column, BiddingZone.SWITZERLAND, any -> true);
    }

    private static Supplier<TimeSeries> locate(
            Page page, @Nullable String name, String country, Predicate<String> own) {
        TimeColumns time = TimeColumns.of(page);
        ValueColumn prices = page.find(Quantity.PRICES)
                .named(page.namedColumn())
                .named(name)
                .preferring(BiddingZone.names(country))
                .preferring(own)
                .preferring(DAY_AHEAD)
                .preferring(IN_EUROS)
                .orElseAdvise(
                        country.equals(BiddingZone.GERMANY)
                                ? Text.key("input.nameFileFile")
                                : Text.key("input.nameOneWithPricecolumn"))
                .one();
        BiddingZone.hold(page, prices, country);
        if (OTHER_MARKET.test(prices.words()) && !DAY_AHEAD.test(prices.words())) {
            page.warn("OTHER_MARKET", Text.key("input.columnDoesNotSeemToHold", Typed.quote(prices.words())));
        }
        return () -> time.read(prices).get(0);
    }
}
