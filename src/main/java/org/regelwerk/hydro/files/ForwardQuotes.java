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
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Choices;
import org.regelwerk.core.Context;
import org.regelwerk.core.FileRef;
import org.regelwerk.core.Place;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.input.Measure;
import org.regelwerk.input.Typed;
import org.regelwerk.input.Unreadable;
import org.regelwerk.input.series.BiddingZone;
import org.regelwerk.input.series.Jump;
import org.regelwerk.input.series.KeyedSeries;
import org.regelwerk.input.series.Page;
import org.regelwerk.input.series.Quantity;
import org.regelwerk.input.series.SeriesFile;
import org.regelwerk.input.series.Subject;
import org.regelwerk.input.series.SwissYear;
import org.regelwerk.input.series.ValueColumn;
import org.regelwerk.input.series.Wording;

/**
 * Daily settlement prices of base-load quarters and years, in the columns date, product and priceEurMwh.
 *
 * @param unit EUR/MWh or CHF/MWh
 * @param zeros the days with a price of 0, which desks write for "no trade", and which is passed over
 */
public record ForwardQuotes(
        String file,
        @Nullable Measure unit,
        NavigableMap<LocalDate, Map<Product, Double>> byDay,
        NavigableSet<LocalDate> zeros) {
    private static final Predicate<String> PEAK = Wording.has("peak|spitze|pointe");
    private static final Quantity PRICES = Quantity.PRICES.called(
            Wording.has("settle|close|kurs|cours|\\b(base|last)").or(Subject.PRICE::isIn));

    /** From one trading day to the next, no quarter or year has moved by this factor. */
    private static final double JUMP_FACTOR = 4;

    private static final Pattern PERIOD_FIRST = Pattern.compile("(?:q([1-4])|cal|y|year|jahr)?((?:20)?\\d\\d)");
    private static final Pattern YEAR_FIRST = Pattern.compile("(20\\d\\d)q([1-4])");
    private static final int CENTURY = 2000;

    /** A calendar year's quarter from 1 to 4, or with 0 the whole year. */
    public record Product(int year, int quarter) {
        @Override
        public String toString() {
            return (quarter == 0 ? "Cal-" : "Q" + quarter + "-") + year;
        }
    }

    public static SeriesFile<ForwardQuotes> read(Context context, String field, FileRef file) {
        return SeriesFile.read(context, field, file, ForwardQuotes.class, "", ForwardQuotes::locate);
    }

    private static Supplier<ForwardQuotes> locate(Page page) {
        int date = KeyedSeries.dayColumn(page);
        int product = page.column(Wording.is("produ[ck]t|produit|contra[ck]?t|kontrakt"))
                .orElseThrow(() -> page.misfit(Text.key("hydro.noHeaderColumns")));
        page.column(Wording.is("load( ?type)?|last(typ|profil)?|profile?|charge"))
                .ifPresent(load -> page.only(row -> !PEAK.test(row.text(load))));
        ValueColumn price = page.find(PRICES)
                .named(page.namedColumn())
                .preferring(PEAK.negate())
                .preferring(Wording.has("settle|abrechnung"))
                .one();
        BiddingZone.hold(page, price, BiddingZone.SWITZERLAND);
        if (PEAK.test(price.header())) {
            page.warn("OTHER_MARKET", Text.key("hydro.columnSeemsHold", Typed.quote(price.header())));
        }
        return () -> rows(page, date, product, price);
    }

    private static ForwardQuotes rows(Page page, int date, int products, ValueColumn prices) {
        NavigableMap<LocalDate, Map<Product, Double>> byDay = new TreeMap<>();
        NavigableSet<LocalDate> zeros = new TreeSet<>();
        page.forEachCounted(row -> {
            Product product = row.read(products, cell -> product(cell.value()));
            LocalDate day = KeyedSeries.day(row, date);
            double price = prices.decimal(row).doubleValue();
            if (price == 0) {
                zeros.add(day);
            } else if (byDay.computeIfAbsent(day, key -> new HashMap<>()).put(product, price) != null) {
                throw Refusal.of(row.place(), Text.key("hydro.secondPrice", product, day));
            }
        });
        byDay.replaceAll((day, ofDay) -> Map.copyOf(ofDay));
        if (!byDay.isEmpty()) {
            page.covers(
                    byDay.firstKey(),
                    byDay.lastKey(),
                    byDay.values().stream().mapToInt(Map::size).sum());
        }
        return new ForwardQuotes(
                page.place().file(),
                prices.unit(),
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
        Jump.in(prices, 1, JUMP_FACTOR).ifPresent(jump -> doubts.add(jump.text(days.get(jump.at()))));
        IntStream.range(0, prices.length)
                .filter(at -> prices[at] < 0)
                .limit(1)
                .forEach(at -> doubts.add(Text.key("hydro.priceNoQuarter", days.get(at), prices[at])));
        return doubts;
    }

    private static Product product(String typed) {
        Matcher yearFirst = YEAR_FIRST.matcher(Choices.fold(typed));
        Matcher periodFirst = PERIOD_FIRST.matcher(Choices.fold(typed));
        if (yearFirst.matches()) {
            return new Product(Integer.parseInt(yearFirst.group(1)), Integer.parseInt(yearFirst.group(2)));
        } else if (periodFirst.matches()) {
            int quarter = periodFirst.group(1) == null ? 0 : Integer.parseInt(periodFirst.group(1));
            return new Product(CENTURY + Integer.parseInt(periodFirst.group(2)) % 100, quarter);
        }
        throw new Unreadable(Text.key("hydro.notQuarterYear", Typed.quote(typed)));
    }

    /** A quarter's price on a trading day of the file. The year's stands in where the quarter is not traded yet. */
    public double price(LocalDate day, int year, int quarter) {
        Map<Product, Double> prices = byDay.getOrDefault(day, Map.of());
        Double price = prices.getOrDefault(new Product(year, quarter), prices.get(new Product(year, 0)));
        if (price == null) {
            throw Refusal.of(
                    Place.file(file),
                    Text.key("hydro.therePriceNeither", day, new Product(year, quarter), new Product(year, 0)));
        }
        return price;
    }
}
