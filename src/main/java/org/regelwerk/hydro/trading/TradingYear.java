package org.regelwerk.hydro.trading;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Map;
import java.util.NavigableSet;
import org.regelwerk.hydro.dispatch.Dispatch;
import org.regelwerk.input.series.Steps;
import org.regelwerk.input.series.SwissYear;

/**
 * A plant's water year, evening by evening: it takes the latest curve, plans the open hours on it, adjusts its futures,
 * and bids for one more day.
 *
 * @param prices the true hourly prices of the year
 * @param shares the fraction of the plan that is hedged, for each month in which the plant trades
 * @param byAuction whether a day runs as planned on its own true prices, or else as planned on the curve
 */
public record TradingYear(Steps prices, Curves curves, Map<YearMonth, Double> shares, boolean byAuction) {
    /** An evening's bid is for the day after the next, which is the first whose prices are not known. */
    public static final int LEAD_DAYS = 2;

    /** Learns what happens on the way. */
    public interface Observer {
        /** A curve that a trade or a bid is about to use, once. */
        default void built(Curve curve) {}

        /** A day of the year is bid, by the plan that the dispatch now has from that day on. */
        default void bid(int day, Curve curve, Dispatch dispatch) {}
    }

    /** Runs the year, which needs a curve by its first bid. Afterwards the planner's dispatch is the final schedule. */
    public Futures run(Planner planner, Observer observer) {
        SwissYear year = prices.year();
        NavigableSet<LocalDate> curveDays = curves.days();
        Futures futures = new Futures(curves.clock());
        int start = shares.keySet().stream()
                .mapToInt(month -> year.dayOf(month.atDay(1)) + LEAD_DAYS)
                .reduce(0, Math::min);
        Curve curve = null;
        for (int day = start; day < year.days(); day++) {
            LocalDate evening = year.date(day - LEAD_DAYS);
            Double share = shares.get(YearMonth.from(evening));
            boolean trades =
                    share != null && evening.equals(curveDays.ceiling(day < 0 ? evening.withDayOfMonth(1) : evening));
            if (!trades && day < 0) {
                continue;
            }
            LocalDate latest = requireNonNull(curveDays.floor(evening));
            if (curve == null || !curve.date().equals(latest)) {
                curve = curves.of(latest);
                observer.built(curve);
            }
            int from = year.dayStart(Math.max(0, day));
            if (trades || !byAuction) {
                planner.plan(curve.toArray(), from);
            }
            if (trades) {
                futures.follow(planner.dispatch(), requireNonNull(share), curve);
            }
            if (day >= 0) {
                if (byAuction) {
                    planner.plan(withTruePrices(curve, from, year.dayStart(day + 1)), from);
                }
                observer.bid(day, curve, planner.dispatch());
            }
        }
        return futures;
    }

    private double[] withTruePrices(Curve curve, int from, int to) {
        double[] mixed = curve.toArray();
        for (int hour = from; hour < to; hour++) {
            mixed[hour] = prices.at(hour);
        }
        return mixed;
    }
}
