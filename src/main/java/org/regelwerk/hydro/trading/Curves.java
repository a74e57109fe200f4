package org.regelwerk.hydro.trading;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.hydro.files.Product;
import org.regelwerk.hydro.files.QuoteBook;
import org.regelwerk.input.series.Hours;

/**
 * Builds forward curves: a shape of past or forecast prices, scaled until each quote is the mean over its product.
 * A curve reads no true price that is not known on its evening.
 */
public final class Curves {
    private static final int DAY_HOURS = 24;

    private final Clock clock;
    private final Hours truth;
    private final NavigableMap<LocalDate, NavigableMap<Product, Double>> quotes = new TreeMap<>();
    private final NavigableMap<LocalDate, Supplier<Hours>> forecasts;
    private final Terms terms;
    private Map.@Nullable Entry<LocalDate, Hours> lastForecast;

    /**
     * How curves are made.
     *
     * @param lagDays the shape is that of so many days earlier
     * @param floor a shape above it is scaled, and one below it is shifted
     */
    public record Terms(int lagDays, double floor) {}

    /** A forecast is read only when a curve needs it. A peak product without a peak hour is ignored. */
    public Curves(
            Clock clock, Hours truth, QuoteBook book, NavigableMap<LocalDate, Supplier<Hours>> forecasts, Terms terms) {
        this.clock = clock;
        this.truth = truth;
        this.forecasts = forecasts;
        this.terms = terms;
        book.byDay()
                .forEach((day, prices) -> prices.forEach((product, price) -> {
                    if (!product.peak() || clock.hours(product).length > 0) {
                        quotes.computeIfAbsent(day, key -> new TreeMap<>()).put(product, price);
                    }
                }));
    }

    Clock clock() {
        return clock;
    }

    public boolean hasQuotes() {
        return !quotes.isEmpty();
    }

    /** The days that have a curve of their own. */
    public NavigableSet<LocalDate> days() {
        return Collections.unmodifiableNavigableSet((hasQuotes() ? quotes : forecasts).navigableKeySet());
    }

    public Curve of(LocalDate day) {
        return new Evening(day).curve();
    }

    private Hours forecast(LocalDate day) {
        Map.Entry<LocalDate, Supplier<Hours>> latest = forecasts.floorEntry(day);
        if (latest == null) {
            return new Hours(0, new double[0]);
        } else if (lastForecast == null || !lastForecast.getKey().equals(latest.getKey())) {
            lastForecast = Map.entry(latest.getKey(), latest.getValue().get());
        }
        return lastForecast.getValue();
    }

    /** One curve in the making. Its arrays start at the first open hour. */
    private final class Evening {
        private final LocalDate day;
        private final NavigableMap<Product, Double> prices;
        private final int open;
        private final double[] shape;
        private final double[] weight;
        private final double[] factor;
        private int firstMissing = Integer.MAX_VALUE;

        Evening(LocalDate day) {
            this.day = day;
            this.prices = quotes.getOrDefault(day, Collections.emptyNavigableMap());
            this.open = clock.firstOpen(day);
            int end = prices.keySet().stream()
                    .mapToInt(product -> clock.start(product.end()))
                    .reduce(Math.max(open, clock.year().hours()), Math::max);
            this.shape = new double[end - open];
            this.weight = new double[end - open];
            this.factor = new double[end - open];
        }

        Curve curve() {
            List<Product> products = List.copyOf(prices.keySet());
            Basis all = new Basis(clock, products, open, open + shape.length);
            shape(all);
            scale(new Basis(clock, products.stream().filter(Product::isLong).toList(), open, open + shape.length));
            scale(all);
            if (firstMissing != Integer.MAX_VALUE) {
                throw Refusal.of(
                        "prices", Text.key("hydro.thereNoPrice", clock.stamp(firstMissing), day, terms.lagDays()));
            }
            double[] year = new double[clock.year().hours()];
            for (int hour = 0; hour < year.length; hour++) {
                year[hour] = price(hour);
            }
            return new Curve(
                    day,
                    year,
                    products.stream()
                            .map(product -> new Curve.Fit(
                                    day,
                                    product,
                                    requireNonNull(prices.get(product)),
                                    mean(product),
                                    all.taken().contains(product)))
                            .toList());
        }

        /** Only the hours of the water year and of the products need a shape. */
        private void shape(Basis all) {
            Hours forecast = forecast(day);
            int lag = terms.lagDays() * DAY_HOURS;
            for (int index = 0; index < shape.length; index++) {
                int hour = open + index;
                if (all.covers(index) || (hour >= 0 && hour < clock.year().hours())) {
                    shape[index] =
                            Double.isNaN(forecast.at(hour)) ? needed(open - lag + index % lag) : forecast.at(hour);
                }
                weight[index] = Math.max(shape[index], terms.floor());
            }
        }

        private void scale(Basis basis) {
            double[] soFar = new double[shape.length];
            for (int index = 0; index < soFar.length; index++) {
                soFar[index] = price(open + index);
            }
            double[] lacking = basis.sums(soFar);
            for (int i = 0; i < lacking.length; i++) {
                Product product = basis.taken().get(i);
                int[] hours = clock.hours(product);
                lacking[i] = requireNonNull(prices.get(product)) * hours.length - lacking[i];
                for (int at = 0; hours[at] < open; at++) {
                    lacking[i] -= needed(hours[at]);
                }
            }
            double[] added = basis.solve(weight, lacking);
            int last = factor.length - 1;
            while (last >= 0 && !basis.covers(last)) {
                last--;
            }
            double next = last < 0 ? 0 : factor[last] + added[last];
            for (int index = factor.length - 1; index >= 0; index--) {
                next = basis.covers(index) ? factor[index] + added[index] : next;
                factor[index] = next;
            }
        }

        /** A known price. A missing one is noted, so that the refusal names the earliest. */
        private double needed(int hour) {
            double price = truth.at(hour);
            if (Double.isNaN(price)) {
                firstMissing = Math.min(firstMissing, hour);
                return 0;
            }
            return price;
        }

        private double price(int hour) {
            int index = hour - open;
            return index < 0 ? truth.at(hour) : shape[index] + weight[index] * factor[index];
        }

        private double mean(Product product) {
            int[] hours = clock.hours(product);
            double sum = 0;
            for (int hour : hours) {
                sum += price(hour);
            }
            return sum / hours.length;
        }
    }
}
