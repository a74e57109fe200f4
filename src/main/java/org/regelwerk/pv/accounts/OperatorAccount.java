package org.regelwerk.pv.accounts;

import org.regelwerk.core.Figure;
import org.regelwerk.pv.names.YearlyNames;

/** What running the plant earns and costs, whoever owns it, in euros. */
public record OperatorAccount(
        Series feedIn, Series directUse, Series resale, Series levy, Series revenue, Series cost, Series plantRent) {

    public static OperatorAccount of(Scenario scenario, EnergyBalance energy, Tariffs prices) {
        Horizon horizon = scenario.horizon();
        Scenario.Site site = scenario.site();
        Scenario.Leasing lease = scenario.lease();
        Series feedIn = energy.feedIn().at(prices.feedIn()).named(YearlyNames.FEED_IN_REVENUE);
        Series directUse =
                energy.directUse().at(prices.direct().plus(prices.surcharge())).named(YearlyNames.DIRECT_REVENUE);
        Series resale = site == null || site.reference() == null
                ? horizon.nothing()
                : energy.fromGrid().at(prices.direct().minus(prices.grid())).named(YearlyNames.RESALE);
        Series levy = site == null ? horizon.nothing() : levy(energy.directUse(), scenario.levy());
        return new OperatorAccount(
                feedIn,
                directUse,
                resale,
                levy,
                feedIn.plus(directUse).plus(resale).minus(levy).named(YearlyNames.NET_REVENUE),
                cost(scenario.running(), horizon),
                lease == null
                        ? horizon.nothing()
                        : horizon.growing(lease.rent()).named(YearlyNames.RENT));
    }

    private static Series levy(Series directUse, Scenario.Levy levy) {
        Series levied = directUse.with(
                levy.freeKwh(),
                (used, free) -> free == Figure.ZERO ? used : used.minus(free).max(Figure.ZERO));
        return levied.at(levy.rateCtKwh().with(levy.sharePct(), (full, share) -> full.times(share.percent())))
                .named(YearlyNames.LEVY);
    }

    private static Series cost(Scenario.Running running, Horizon horizon) {
        return horizon.growing(running.maintenance())
                .plus(horizon.growing(running.siteRent()))
                .plus(horizon.steady(running.steady()))
                .plus(horizon.inLastYear(running.dismantling()))
                .named(YearlyNames.OPERATING_COST);
    }
}
