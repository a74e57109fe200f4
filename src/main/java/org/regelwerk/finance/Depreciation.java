package org.regelwerk.finance;

import org.regelwerk.core.Figure;

/** Linear depreciation of one asset. Years are counted from 1. */
public final class Depreciation {
    private final Figure cost;
    private final int lifeYears;
    private final int boughtAt;
    private final Figure charge;

    private Depreciation(Figure cost, Figure life, int boughtAt) {
        this.lifeYears = (int) life.doubleValue();
        if (lifeYears < 1 || lifeYears != life.doubleValue()) {
            throw new IllegalArgumentException("an asset's life must be one or more whole years, not " + life);
        }
        this.cost = cost;
        this.boughtAt = boughtAt;
        this.charge = cost.dividedBy(life);
    }

    /** An asset bought at the end of year {@code boughtAt}, which is 0 for time 0. It is written off from the next. */
    public static Depreciation linear(Figure cost, Figure lifeYears, int boughtAt) {
        return new Depreciation(cost, lifeYears, boughtAt);
    }

    /** Whether the asset is being written off in this year. */
    public boolean runsIn(int year) {
        return year > boughtAt && year - boughtAt <= lifeYears;
    }

    /** What is written off in this year: zero before and after the asset's life. */
    public Figure chargeIn(int year) {
        return runsIn(year) ? charge : Figure.ZERO;
    }

    /** The book value at the start of this year: zero before and after the asset's life. */
    public Figure openingValueIn(int year) {
        if (!runsIn(year)) {
            return Figure.ZERO;
        }
        int yearsGone = year - boughtAt - 1;
        return yearsGone == 0 ? cost : cost.minus(charge.times(yearsGone));
    }
}
