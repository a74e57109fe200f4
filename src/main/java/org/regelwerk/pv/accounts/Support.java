package org.regelwerk.pv.accounts;

import java.time.Month;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Figure;
import org.regelwerk.pv.names.TotalNames;

/**
 * What the rules decided on a plant's support. A series has a figure for every year, with or without support.
 *
 * @param years the whole years of support, without the rest of the first and any extension
 * @param paidCtKwh what a supported kWh earns that is fed in
 * @param surchargeCtKwh what a kWh earns in addition that is supplied on the site
 * @param rest null where all production is supported
 * @param negative null where the case gives no prices
 */
public record Support(
        int years,
        Figure months,
        @Nullable Figure valueCtKwh,
        Series paidCtKwh,
        Series surchargeCtKwh,
        @Nullable Rest rest,
        @Nullable Negative negative) {

    private static final int YEAR = Month.values().length;

    /** What is fed in beyond this share of the production earns another price. */
    public record Rest(Figure paidSharePct, Figure ctKwh) {}

    /** The hours in which the value is zero, their share of the production, and the extension for them. */
    public record Negative(Series hours, Series sharePct, Figure extensionMonths) {}

    public static Support none(Horizon horizon, @Nullable Negative negative) {
        return new Support(0, Figure.ZERO, null, horizon.nothing(), horizon.nothing(), null, negative);
    }

    /** Whether some part of a year, counted from 0, is supported. */
    public boolean touches(int t) {
        return months.doubleValue() > YEAR * t;
    }

    /** Whether all of it is. */
    public boolean covers(int t) {
        return months.doubleValue() >= YEAR * (t + 1);
    }

    /** The mean of a year between what holds with support and without. */
    Figure blend(int t, Figure with, Figure without) {
        if (covers(t) || !touches(t)) {
            return covers(t) ? with : without;
        }
        Figure part = TotalNames.LAST_PART.of(months.inexact().dividedBy(YEAR).minus(Figure.of(t)));
        return without == Figure.ZERO
                ? part.times(with)
                : part.times(with).plus(Figure.ONE.minus(part).times(without));
    }

    /** The mean price of what is fed in during a year's support. */
    Figure feedIn(int t, EnergyBalance energy) {
        Figure paid = paidCtKwh.get(t);
        if (rest == null || energy.feedIn().get(t).signum() <= 0) {
            return paid;
        }
        Figure fraction = Figure.ONE.min(rest.paidSharePct()
                .percent()
                .times(energy.production().get(t))
                .dividedBy(energy.feedIn().get(t)));
        return fraction.times(paid).plus(Figure.ONE.minus(fraction).times(rest.ctKwh()));
    }
}
