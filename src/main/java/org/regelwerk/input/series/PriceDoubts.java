package org.regelwerk.input.series;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.regelwerk.core.Text;

/** What cannot be right in prices of electricity in EUR/MWh. The limits only raise warnings, and are no part of any law. */
public final class PriceDoubts {
    private static final double LOWEST_MEAN = 15;
    private static final double HIGHEST_MEAN = 700;

    /** No day-ahead auction has cleared outside these. */
    private static final double LOWEST = -500;

    private static final double HIGHEST = 4000;
    private static final int JUMP_DAYS = 5;
    private static final double JUMP_FACTOR = 8;

    /** Real prices pass through zero, or stay near it for a night. They do not drop to it from this level and return. */
    private static final double WELL_ABOVE_ZERO = 40;

    private static final int FEWEST_STRAY_ZEROS = 4;
    private static final int LONGEST_FLAT_HOURS = 20;
    private static final double NEAR_ZERO = 1;

    /** Units that a price may be in where its file does not say, with their worth in EUR/MWh. */
    private static final List<Map.Entry<String, Double>> SLIPS = List.of(
            Map.entry("ct/kWh", 10.0),
            Map.entry("EUR/kWh", 1e3),
            Map.entry("ct/MWh", 0.01),
            Map.entry("EUR/GWh", 1e-3));

    /** A doubt, and the step that it is about. */
    record Doubt(int step, Text message) {}

    private PriceDoubts() {}

    /** Why a mean price is too low or too high, with the unit in which it would be usual. */
    public static Optional<Text> level(double mean) {
        if (isUsual(mean)) {
            return Optional.empty();
        }
        Text advice = SLIPS.stream()
                .filter(slip -> isUsual(mean * slip.getValue()))
                .findFirst()
                .map(slip -> Text.key("input.ifTheyAreInSay", slip.getKey()))
                .orElse(Text.key("input.checkColumnAndItsUnit"));
        return Optional.of(
                Text.key("input.pricesAverageEurMwh", Jump.rounded(mean), LOWEST_MEAN, HIGHEST_MEAN, advice));
    }

    private static boolean isUsual(double mean) {
        return mean >= LOWEST_MEAN && mean <= HIGHEST_MEAN;
    }

    /** The doubts about a year of day-ahead prices. Where its level is wrong, the others would only repeat that. */
    static List<Doubt> of(Steps prices) {
        double[] daily = new double[prices.year().days()];
        Arrays.setAll(daily, day -> prices.mean(prices.dayStart(day), prices.dayStart(day + 1)));
        double median = Jump.median(daily, 0, daily.length);
        Optional<Doubt> jump = Jump.in(daily, JUMP_DAYS, JUMP_FACTOR)
                .map(found -> new Doubt(
                        prices.dayStart(
                                found.before() < found.after() == found.after() > median * 2
                                        ? found.at()
                                        : found.at() - 1),
                        found.text(prices.year().date(found.at()))));
        Optional<Text> level = isUsual(median) ? Optional.empty() : level(prices.mean(0, prices.size()));
        if (level.isPresent()) {
            return Stream.concat(Stream.of(new Doubt(prices.size() / 2, level.get())), jump.stream())
                    .toList();
        }
        return Stream.of(jump, beyondTheAuction(prices), standIns(prices).or(() -> dayNearZero(prices)))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<Doubt> beyondTheAuction(Steps prices) {
        return IntStream.range(0, prices.size())
                .filter(step -> prices.at(step) < LOWEST || prices.at(step) > HIGHEST)
                .mapToObj(step -> new Doubt(
                        step,
                        Text.key(
                                "input.priceOfEurMwhAtLies",
                                prices.at(step),
                                SwissYear.stamp(prices.moment(step)),
                                LOWEST,
                                HIGHEST)))
                .findFirst();
    }

    /** Zeros in the midst of high prices, or a price of zero or less that holds for most of a day. */
    private static Optional<Doubt> standIns(Steps prices) {
        int first = -1;
        int steps = 0;
        int strays = 0;
        for (int from = 0, to; from < prices.size(); from = to) {
            double price = prices.at(from);
            to = from + 1;
            while (to < prices.size() && prices.at(to) == price) {
                to++;
            }
            boolean flat = price <= 0 && price >= LOWEST && to - from >= LONGEST_FLAT_HOURS * prices.perHour();
            boolean stray = price == 0
                    && prices.at(Math.max(0, from - 1)) > WELL_ABOVE_ZERO
                    && prices.at(Math.min(prices.size() - 1, to)) > WELL_ABOVE_ZERO;
            if ((flat || stray) && (first < 0 || prices.at(first) == price)) {
                first = first < 0 ? from : first;
                steps += to - from;
                strays += flat ? FEWEST_STRAY_ZEROS * prices.perHour() : to - from;
            }
        }
        return strays < FEWEST_STRAY_ZEROS * prices.perHour()
                ? Optional.empty()
                : Optional.of(new Doubt(
                        first,
                        Text.key(
                                "input.priceIsExactlyForH",
                                prices.at(first),
                                steps * prices.stepHours(),
                                SwissYear.stamp(prices.moment(first)))));
    }

    private static Optional<Doubt> dayNearZero(Steps prices) {
        return IntStream.range(0, prices.year().days())
                .filter(day -> IntStream.range(prices.dayStart(day), prices.dayStart(day + 1))
                        .allMatch(step -> Math.abs(prices.at(step)) < NEAR_ZERO))
                .mapToObj(day -> new Doubt(
                        prices.dayStart(day),
                        Text.key("input.allPricesOfAreBelowEur", prices.year().date(day), NEAR_ZERO)))
                .findFirst();
    }
}
