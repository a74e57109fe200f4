package org.regelwerk.hydro.files;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Context;
import org.regelwerk.core.FileRef;
import org.regelwerk.core.Place;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.input.Measure;
import org.regelwerk.input.series.Jump;
import org.regelwerk.input.series.Page;
import org.regelwerk.input.series.SeriesFile;
import org.regelwerk.input.series.SwissYear;

/**
 * Daily settlement prices of base-load quarters and years, in the columns date, product and priceEurMwh. Other
 * products are passed over.
 *
 * @param unit EUR/MWh or CHF/MWh
 * @param zeros the days with a price of 0, which desks write for "no trade", and which is passed over
 */
public record ForwardQuotes(
        String file,
        @Nullable Measure unit,
        NavigableMap<LocalDate, Map<Product, Double>> byDay,
        NavigableSet<LocalDate> zeros) {

    public static SeriesFile<ForwardQuotes> read(Context context, String field, FileRef file) {
        return SeriesFile.read(context, field, file, ForwardQuotes.class, "", ForwardQuotes::locate);
    }

    private static Supplier<ForwardQuotes> locate(Page page) {
        QuoteColumns columns = QuoteColumns.of(page);
        columns.load().ifPresent(load -> page.only(row -> !QuoteColumns.PEAK.test(row.text(load))));
        return () -> rows(columns);
    }

    private static ForwardQuotes rows(QuoteColumns columns) {
        NavigableMap<LocalDate, Map<Product, Double>> byDay = new TreeMap<>();
        NavigableSet<LocalDate> zeros = new TreeSet<>();
        columns.page().forEachCounted(row -> {
            Product product = columns.product(row, false);
            if (product.span() != Product.Span.QUARTER && product.span() != Product.Span.YEAR) {
                return;
            }
            LocalDate day = columns.day(row);
            double price = columns.price().decimal(row).doubleValue();
            if (price == 0) {
                zeros.add(day);
            } else if (byDay.computeIfAbsent(day, key -> new HashMap<>()).put(product, price) != null) {
                throw Refusal.of(row.place(), Text.key("hydro.secondPrice", product.name(), day));
            }
        });
        byDay.replaceAll((day, ofDay) -> Map.copyOf(ofDay));
        columns.covers(byDay);
        return new ForwardQuotes(
                columns.page().place().file(),
                columns.price().unit(),
                Collections.unmodifiableNavigableMap(byDay),
                Collections.unmodifiableNavigableSet(zeros));
    }

    /** What cannot be right in the prices of a quarter, as they were traded over a year. */
    public List<Text> doubts(SwissYear trading, int year, int quarter) {
        LocalDate end = trading.date(trading.days());
        List<LocalDate> days = List.copyOf(byDay.subMap(trading.date(0), end).keySet());
        List<Text> doubts = new ArrayList<>();
        SortedSet<LocalDate> untraded = zeros.subSet(trading.date(0), end);
        if (!untraded.isEmpty()) {
            doubts.add(Text.key("hydro.price0Taken", untraded.first(), untraded.size()));
        }
        double[] prices =
                days.stream().mapToDouble(day -> price(day, year, quarter)).toArray();
        Jump.in(prices, 1, QuoteColumns.JUMP_FACTOR).ifPresent(jump -> doubts.add(jump.text(days.get(jump.at()))));
        IntStream.range(0, prices.length)
                .filter(at -> prices[at] < 0)
                .limit(1)
                .forEach(at -> doubts.add(Text.key("hydro.priceNoQuarter", days.get(at), prices[at])));
        return doubts;
    }

    /** A quarter's price on a trading day of the file. The year's stands in where the quarter is not traded yet. */
    public double price(LocalDate day, int year, int quarter) {
        Map<Product, Double> prices = byDay.getOrDefault(day, Map.of());
        Double price = prices.getOrDefault(Product.quarter(year, quarter), prices.get(Product.quarter(year, 0)));
        if (price == null) {
            throw Refusal.of(
                    Place.file(file),
                    Text.key(
                            "hydro.therePriceNeither",
                            day,
                            Product.quarter(year, quarter).name(),
                            Product.quarter(year, 0).name()));
        }
        return price;
    }
}
