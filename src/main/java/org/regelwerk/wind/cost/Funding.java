package org.regelwerk.wind.cost;

import java.util.List;
import java.util.stream.Stream;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;

/**
 * How a project is financed, and the rate at which each of its years is discounted.
 *
 * @param equityPct the equity share at a poor and at a good site
 * @param fixedInterestYears the last year in which debt costs {@code debtInterestPct}
 * @param repaymentYears the last year with debt
 */
public record Funding(
        List<Polyline.Point> equityPct,
        Figure equityReturnPct,
        Figure debtInterestPct,
        Figure followUpInterestPct,
        int fixedInterestYears,
        int repaymentYears) {

    public static final Text EQUITY_SHARE = Text.key("wind.equityShare");
    public static final Text RATE = Text.key("wind.discountRate");
    private static final Text FOLLOW_UP_RATE = Text.key("wind.discountRateAfter");

    /** Some consecutive years at one rate. */
    record Phase(int years, Figure ratePct) {}

    Figure equityShareAt(Figure siteQualityPct) {
        return Polyline.between(equityPct.get(0), equityPct.get(1), siteQualityPct)
                .named(EQUITY_SHARE, Unit.PERCENT);
    }

    /** The rates of a life of so many years, in order. There is at least one. */
    List<Phase> phases(Figure equitySharePct, int years) {
        int withDebt = Math.min(repaymentYears, years);
        int fixed = Math.min(fixedInterestYears, withDebt);
        return Stream.of(
                        new Phase(
                                fixed, weighted(equitySharePct, debtInterestPct).named(RATE, Unit.PERCENT)),
                        new Phase(
                                withDebt - fixed,
                                weighted(equitySharePct, followUpInterestPct).named(FOLLOW_UP_RATE, Unit.PERCENT)),
                        new Phase(years - withDebt, equityReturnPct))
                .filter(phase -> phase.years() > 0)
                .toList();
    }

    public Funding atInterest(Figure pct) {
        return new Funding(equityPct, equityReturnPct, pct, followUpInterestPct, fixedInterestYears, repaymentYears);
    }

    private Figure weighted(Figure equitySharePct, Figure interestPct) {
        Figure equity = equitySharePct.percent();
        return equity.times(equityReturnPct).plus(Figure.ONE.minus(equity).times(interestPct));
    }
}
