package org.regelwerk.pv.accounts;

import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.regelwerk.input.series.Steps;

/**
 * The negative prices of a calendar year, weighted by a solar plant's production.
 *
 * @param periods all negative periods together, each hour or quarter-hour by its own price
 * @param runs each run of hours whose mean price is negative
 */
public record NegativeRuns(Run periods, List<Run> runs) {

    private static final ZoneOffset SOLAR_TIME = ZoneOffset.ofHours(1);

    /** Prices are added as whole millionths, so that quarters which cancel out make exactly zero. */
    private static final double MILLIONTHS = 1e6;

    /** Some hours, and their share of the year's production. */
    public record Run(double hours, double sharePct) {
        static final Run NONE = new Run(0, 0);

        Run plus(Run other) {
            return new Run(hours + other.hours, sharePct + other.sharePct);
        }
    }

    /**
     * Finds them in a year of prices.
     *
     * @param months the weight of each month, from January
     * @param dayPct each hour's share of a day, by its start in UTC+1
     */
    public static NegativeRuns of(Steps prices, List<Double> months, Map<Integer, Double> dayPct) {
        double year = months.stream().mapToDouble(Double::doubleValue).sum();
        int perHour = prices.perHour();
        Run periods = Run.NONE;
        Run open = Run.NONE;
        List<Run> runs = new ArrayList<>();
        for (int first = 0; first < prices.size(); first += perHour) {
            OffsetDateTime start = prices.moment(first).atOffset(SOLAR_TIME);
            double sharePct = months.get(start.getMonthValue() - 1)
                    / year
                    / start.toLocalDate().lengthOfMonth()
                    * dayPct.getOrDefault(start.getHour(), 0.0);
            long sum = 0;
            for (int step = first; step < first + perHour; step++) {
                sum += Math.round(prices.at(step) * MILLIONTHS);
                if (prices.at(step) < 0) {
                    periods = periods.plus(new Run(1.0 / perHour, sharePct / perHour));
                }
            }
            open = sum < 0 ? open.plus(new Run(1, sharePct)) : open;
            if (open.hours > 0 && (sum >= 0 || first + perHour == prices.size())) {
                runs.add(open);
                open = Run.NONE;
            }
        }
        return new NegativeRuns(periods, List.copyOf(runs));
    }

    /** The runs of at least so many hours together. With 0 it is every negative period. */
    public Run ofAtLeast(int hours) {
        return hours == 0
                ? periods
                : runs.stream().filter(run -> run.hours >= hours).reduce(Run.NONE, Run::plus);
    }
}
