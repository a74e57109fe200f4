package org.regelwerk.hydro.files;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Context;
import org.regelwerk.core.Figure;
import org.regelwerk.core.FileRef;
import org.regelwerk.core.Limit;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.input.Measure;
import org.regelwerk.input.Typed;
import org.regelwerk.input.Unreadable;
import org.regelwerk.input.series.Francs;
import org.regelwerk.input.series.Jump;
import org.regelwerk.input.series.PriceDoubts;
import org.regelwerk.input.series.SeriesFile;
import org.regelwerk.input.series.Wording;

/** The settlement prices of every product, by their day. Whoever has it may add to it. */
public final class QuoteBook {
    private static final Predicate<String> BASE = Wording.is("base( ?load)?|grundlast|band|ruban");
    private static final Predicate<String> PEAK = Wording.is("peak( ?load)?|spitze(nlast)?|pointe");

    private final NavigableMap<LocalDate, NavigableMap<Product, Double>> byDay = new TreeMap<>();

    private record Read(QuoteBook book, @Nullable Measure unit) {}

    /** The prices of a file in EUR/MWh. Prices in francs need a rate. */
    public static QuoteBook read(Context context, String field, FileRef named, List<Figure> chfPerEur) {
        SeriesFile<Read> file = SeriesFile.read(context, field, named, Read.class, "", page -> {
            QuoteColumns columns = QuoteColumns.of(page);
            if (!QuoteColumns.PEAK.test(columns.price().header())
                    && page.column(QuoteColumns.PEAK).isPresent()) {
                page.warn("UNUSED_INPUT", Text.key("hydro.columnPeakPrices"));
            }
            return () -> rows(columns);
        });
        double rate = Francs.perEuro(file, file.content().unit(), chfPerEur)
                .map(monthly -> monthly.applyAsDouble(0))
                .orElse(1.0);
        QuoteBook euros = new QuoteBook();
        file.content()
                .book()
                .byDay
                .forEach((day, prices) -> prices.forEach((product, price) -> euros.add(day, product, price / rate)));
        euros.doubts().forEach(file::doubt);
        return euros;
    }

    private static Read rows(QuoteColumns columns) {
        QuoteBook book = new QuoteBook();
        columns.page().forEachCounted(row -> {
            boolean peak = columns.load().isPresent()
                    && !row.isBlank(columns.load().getAsInt())
                    && row.read(columns.load().getAsInt(), cell -> isPeak(cell.value()));
            try {
                book.add(
                        columns.day(row),
                        columns.product(row, peak),
                        columns.price().decimal(row).doubleValue());
            } catch (Unreadable e) {
                throw Refusal.of(row.place(), e.reason());
            }
        });
        columns.covers(book.byDay);
        return new Read(book, columns.price().unit());
    }

    private static boolean isPeak(String load) {
        if (!PEAK.test(load) && !BASE.test(load)) {
            throw new Unreadable(Text.key("hydro.loadNeitherBase", Typed.quote(load)));
        }
        return PEAK.test(load);
    }

    /** Adds a quote. One that cannot be right is {@link Unreadable}. */
    public void add(LocalDate day, Product product, double price) {
        NavigableMap<Product, Double> prices = byDay.computeIfAbsent(day, key -> new TreeMap<>());
        if (price == 0 && product.isLong()) {
            throw new Unreadable(Text.key("hydro.price0Desks", product.toString(), day));
        } else if (product.first().isAfter(day.plusYears(Limit.QUOTE_YEARS.most()))) {
            throw new Unreadable(Text.key("core.pastLimit", Limit.QUOTE_YEARS));
        } else if (prices.put(product, price) != null) {
            throw new Unreadable(Text.key("hydro.secondPrice", product.toString(), day));
        } else if (prices.size() == Limit.QUOTES_A_DAY.most() + 1) {
            throw new Unreadable(Text.key("core.pastLimit", Limit.QUOTES_A_DAY));
        }
    }

    /** Each day's products, in their order. */
    public NavigableMap<LocalDate, NavigableMap<Product, Double>> byDay() {
        return Collections.unmodifiableNavigableMap(byDay);
    }

    /** What cannot be right in the prices of months, quarters and years: their level, or the first product's jump. */
    public List<Text> doubts() {
        Map<Product, NavigableMap<LocalDate, Double>> series = new TreeMap<>();
        byDay.forEach((day, prices) -> prices.forEach((product, price) -> {
            if (product.isLong()) {
                series.computeIfAbsent(product, key -> new TreeMap<>()).put(day, price);
            }
        }));
        Stream<Text> level = series.values().stream()
                .flatMap(prices -> prices.values().stream())
                .mapToDouble(Double::doubleValue)
                .average()
                .stream()
                .boxed()
                .flatMap(mean -> PriceDoubts.level(mean).stream());
        Stream<Text> jumps = series.entrySet().stream()
                .flatMap(each -> Jump.in(
                                each.getValue().values().stream()
                                        .mapToDouble(Double::doubleValue)
                                        .toArray(),
                                1,
                                QuoteColumns.JUMP_FACTOR)
                        .stream()
                        .map(jump -> Text.join(
                                ": ",
                                List.of(
                                        each.getKey().toString(),
                                        jump.text(List.copyOf(each.getValue().keySet())
                                                .get(jump.at()))))));
        return Stream.concat(level, jumps.limit(1)).toList();
    }
}
