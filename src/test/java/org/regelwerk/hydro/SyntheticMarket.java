package org.regelwerk.hydro;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.time.temporal.IsoFields;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.regelwerk.hydro.files.Product;
import org.regelwerk.hydro.files.QuoteBook;
import org.regelwerk.hydro.trading.Clock;
import org.regelwerk.hydro.trading.Curves;
import org.regelwerk.input.series.Hours;
import org.regelwerk.input.series.Steps;
import org.regelwerk.input.series.SwissYear;

/**
 * Invented prices for a water year and the two before it, and invented quotes. A quote is the mean over its product of
 * the known prices and, for the open hours, of the prices without their noise, times an error that grows with the
 * months ahead. So the quotes of a day agree with each other, and know no later price.
 */
public final class SyntheticMarket {
    private static final int YEARS_BEFORE = 2;
    private static final int MONTHS_AHEAD = 36;

    private final SwissYear year;
    private final long seed;
    private final int first;
    private final double[] prices;
    private final double[] usual;
    private final boolean[] peak;
    private final int[] month;
    private final double shift;

    /** A line of a file of quotes. */
    public record Quote(LocalDate date, String product, boolean peak, double price) {}

    /** @param shift what comes off every price, for more negative hours */
    public SyntheticMarket(int waterYear, long seed, double shift) {
        this.year = SyntheticYear.water(waterYear);
        this.seed = seed;
        this.shift = shift;
        this.first = year.hourOf(SyntheticYear.water(waterYear - YEARS_BEFORE).start());
        this.prices = IntStream.rangeClosed(-YEARS_BEFORE, 0)
                .mapToObj(back -> SyntheticYear.prices(SyntheticYear.water(waterYear + back), 1, seed + back)
                        .toArray())
                .flatMapToDouble(Arrays::stream)
                .map(price -> Math.rint(100 * (price - shift)) / 100 + 0.0)
                .toArray();
        int hours = prices.length + 3 * year.hours();
        usual = new double[hours];
        peak = new boolean[hours];
        month = new int[hours];
        for (int i = 0; i < hours; i++) {
            ZonedDateTime time = SyntheticYear.at(year, first + i);
            usual[i] = SyntheticYear.usual(time);
            peak[i] = time.getDayOfWeek().getValue() <= 5 && time.getHour() >= 8 && time.getHour() < 20;
            month[i] = 12 * time.getYear() + time.getMonthValue();
        }
    }

    /** The market of the shipped examples. */
    public static SyntheticMarket shipped() {
        return new SyntheticMarket(2025, 2025, 0);
    }

    public SwissYear year() {
        return year;
    }

    public double price(int hour) {
        return prices[hour - first];
    }

    public int hour(LocalDate day) {
        return year.hourOf(day.atStartOfDay(SwissYear.ZONE).toInstant());
    }

    public Steps steps() {
        return new Steps(year, Arrays.copyOfRange(prices, -first, prices.length));
    }

    /** The hours of a product. */
    public IntStream hours(Product product) {
        return IntStream.range(hour(product.first()), hour(product.end()))
                .filter(hour -> !product.peak() || peak[hour - first]);
    }

    /** The file of the water years from one to before another, counted from this one. */
    public String prices(int from, int to) {
        return prices(from, to, this::price);
    }

    public String prices(int from, int to, IntToDoubleFunction price) {
        return "time,synthetic price (EUR/MWh)\n"
                + IntStream.range(from, to)
                        .mapToObj(back -> {
                            SwissYear each = SyntheticYear.water(year.month(0).getYear() + back);
                            int start = year.hourOf(each.start());
                            return SyntheticYear.hourly(
                                            each,
                                            "",
                                            hour -> BigDecimal.valueOf(price.applyAsDouble(start + hour))
                                                    .toPlainString())
                                    .substring("time,\n".length());
                        })
                        .collect(Collectors.joining());
    }

    /** The first weekday of each month of the year before, and every weekday from its last week on. */
    public List<Quote> quotes() {
        Random random = new Random(seed);
        double[] errors = random.doubles(MONTHS_AHEAD, -0.02, 0.02).toArray();
        List<Quote> quotes = new ArrayList<>();
        int lastMonth = 0;
        for (LocalDate day :
                year.date(0).minusYears(1).datesUntil(year.date(year.days())).toList()) {
            Arrays.setAll(errors, ahead -> 0.98 * errors[ahead] + random.nextDouble(-0.01, 0.01));
            if (day.getDayOfWeek().getValue() <= 5 && (day.getMonthValue() != lastMonth || year.dayOf(day) > -8)) {
                lastMonth = day.getMonthValue();
                quotes.addAll(quotesOf(day, errors));
            }
        }
        return quotes;
    }

    private List<Quote> quotesOf(LocalDate day, double[] errors) {
        double[] factors = errors.clone();
        factors[0] += 1;
        Arrays.parallelPrefix(factors, Double::sum);
        int open = hour(day.plusDays(2));
        int now = month[hour(day) - first];
        IntToDoubleFunction expected = hour -> hour < open && hour < year.hours()
                ? price(hour)
                : usual[hour - first] * factors[month[hour - first] - now] - shift;
        return products(day).stream()
                .map(product -> new Quote(
                        day,
                        product.name(),
                        product.peak(),
                        Math.rint(100
                                        * hours(product)
                                                .mapToDouble(expected)
                                                .average()
                                                .orElseThrow())
                                / 100))
                .toList();
    }

    /** A day, a weekend, two weeks, four months, four quarters and two years, and two of them as peak products too. */
    public static List<Product> products(LocalDate day) {
        LocalDate monday = day.with(DayOfWeek.MONDAY);
        LocalDate month = day.withDayOfMonth(1);
        LocalDate quarter = day.with(IsoFields.DAY_OF_QUARTER, 1);
        List<Product> products = new ArrayList<>(List.of(
                new Product(Product.Span.DAY, day.plusDays(2), false),
                new Product(Product.Span.WEEKEND, monday.plusDays(5), false),
                new Product(Product.Span.WEEK, monday.plusWeeks(1), false),
                new Product(Product.Span.WEEK, monday.plusWeeks(2), false),
                new Product(Product.Span.MONTH, month.plusMonths(1), true),
                new Product(Product.Span.QUARTER, quarter.plusMonths(3), true),
                Product.quarter(day.getYear() + 1, 0),
                Product.quarter(day.getYear() + 2, 0)));
        for (int ahead = 0; ahead < 4; ahead++) {
            products.add(new Product(Product.Span.MONTH, month.plusMonths(ahead), false));
            products.add(new Product(Product.Span.QUARTER, quarter.plusMonths(3L * ahead + 3), false));
        }
        Collections.sort(products);
        return products;
    }

    public String quotesFile() {
        return file(quotes());
    }

    public static String file(List<Quote> quotes) {
        return quotes.stream()
                .map(quote -> quote.date() + "," + quote.product() + "," + (quote.peak() ? "PEAK," : "BASE,")
                        + BigDecimal.valueOf(quote.price()).toPlainString() + "\n")
                .collect(Collectors.joining("", "date,product,load,priceEurMwh\n", ""));
    }

    /** The curves of its quotes under the shipped terms, for a test of the kernels. */
    public Curves curves() {
        QuoteBook book = new QuoteBook();
        quotes().forEach(quote -> book.add(quote.date(), Product.named(quote.product(), quote.peak()), quote.price()));
        return new Curves(
                new Clock(year, new Clock.Peak(8, 20, 5)),
                new Hours(first, prices),
                book,
                new TreeMap<>(),
                new Curves.Terms(364, 10));
    }
}
