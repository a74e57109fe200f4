package org.regelwerk.hydro.market;

import org.regelwerk.hydro.dispatch.Dispatch;
import org.regelwerk.input.series.Steps;

/** What there is to gain from trading within the day. */
public final class Intraday {
    private Intraday() {}

    /** Σ turbine output × |price − the day's output-weighted price|. */
    public static double spreadAroundDailyPrice(Dispatch dispatch, Steps prices) {
        double spread = 0;
        for (int day = 0; day < prices.year().days(); day++) {
            int from = prices.dayStart(day);
            int to = prices.dayStart(day + 1);
            double output = Dispatch.total(dispatch.turbine, from, to);
            double weighted = 0;
            for (int step = from; step < to && output > 0; step++) {
                weighted += prices.at(step) * dispatch.turbine[step] / output;
            }
            for (int step = from; step < to; step++) {
                spread += dispatch.turbine[step] * Math.abs(prices.at(step) - weighted);
            }
        }
        return spread;
    }
}
