package org.regelwerk.wacc;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.hipparchus.stat.regression.SimpleRegression;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.wacc.files.ClosingPrices;

/**
 * The regression of a share's returns on an index's.
 *
 * @param pValuePct of the two-sided t-test that the slope is zero
 */
record BetaRegression(double slope, double standardError, double pValuePct, int returns) {
    /**
     * Regresses the simple returns between the last days of each week or month that both files have.
     *
     * @param field is blamed for a week or a month without prices
     */
    static BetaRegression of(
            ClosingPrices share,
            ClosingPrices index,
            WaccRows.Frequency frequency,
            int firstYear,
            int lastYear,
            String field) {
        LocalDate start = LocalDate.of(firstYear, 1, 1);
        LocalDate end = LocalDate.of(lastYear, 12, 31);
        NavigableMap<LocalDate, LocalDate> closes = new TreeMap<>();
        for (LocalDate day : share.days().subSet(period(start, frequency, -1), true, end, true)) {
            if (index.days().contains(day)) {
                closes.put(period(day, frequency, 0), day);
            }
        }
        // A week that straddles New Year may close on either side of it.
        for (LocalDate due = period(start.minusDays(1), frequency, 1);
                !period(due, frequency, 1).isAfter(end.plusDays(1));
                due = period(due, frequency, 1)) {
            if (!closes.containsKey(due)) {
                throw Refusal.of(
                        field,
                        Text.key(
                                "wacc.pricesIndexNo",
                                due,
                                period(due, frequency, 1).minusDays(1),
                                frequency,
                                firstYear,
                                lastYear));
            }
        }
        SimpleRegression regression = new SimpleRegression();
        closes.forEach((period, day) -> {
            LocalDate before = closes.get(period(period, frequency, -1));
            if (before != null && !day.isBefore(start)) {
                regression.addData(index.on(day) / index.on(before) - 1, share.on(day) / share.on(before) - 1);
            }
        });
        if (!Double.isFinite(regression.getSlope())) {
            throw Refusal.of(field, Text.key("wacc.indexNeverMoves"));
        }
        double error = regression.getSlopeStdErr();
        double pValue = error > 0 ? regression.getSignificance() : regression.getSlope() == 0 ? 1 : 0;
        return new BetaRegression(regression.getSlope(), error, 100 * pValue, (int) regression.getN());
    }

    /** The first day of the week or month of this day, or of one so many later. */
    private static LocalDate period(LocalDate day, WaccRows.Frequency frequency, int later) {
        return frequency == WaccRows.Frequency.WEEKLY
                ? day.with(DayOfWeek.MONDAY).plusWeeks(later)
                : day.withDayOfMonth(1).plusMonths(later);
    }
}
