package org.regelwerk.pv;

import static org.regelwerk.pv.Scenario.given;

import org.regelwerk.core.Figure;

/**
 * What running the plant earns and costs, whoever owns it.
 *
 * @param resaleEur the margin on grid power that a direct supplier buys and resells
 * @param revenueEur the three revenues less the levy
 * @param costEur without the rent for the plant
 */
public record OperatorFlows(
        Yearly feedInEur,
        Yearly directUseEur,
        Yearly resaleEur,
        Yearly levyEur,
        Yearly revenueEur,
        Yearly costEur,
        Yearly plantRentEur) {

    static OperatorFlows of(Scenario scenario, EnergyFlows energy, Prices prices) {
        Yearly feedIn = energy.feedInKwh().at(prices.feedInCtKwh()).named(Items.FEED_IN_REVENUE);
        Yearly directUse = energy.directUseKwh().at(prices.directCtKwh()).named(Items.DIRECT_REVENUE);
        Yearly resale = scenario.model().use() == Use.DIRECT_SUPPLY
                ? energy.fromGridKwh()
                        .at(prices.directCtKwh().minus(prices.gridCtKwh()))
                        .named(Items.RESALE)
                : scenario.horizon().nothing();
        Yearly levy = scenario.model().hasConsumer()
                ? levy(energy, prices)
                : scenario.horizon().nothing();
        Yearly revenue = feedIn.plus(directUse).plus(resale).minus(levy).named(Items.NET_REVENUE);
        return new OperatorFlows(feedIn, directUse, resale, levy, revenue, costs(scenario), plantRent(scenario));
    }

    private static Yearly levy(EnergyFlows energy, Prices prices) {
        Yearly levied = energy.directUseKwh()
                .with(
                        prices.levyFreeKwh(),
                        (used, free) ->
                                free == Figure.ZERO ? used : used.minus(free).max(Figure.ZERO));
        return levied.at(prices.levyCtKwh().with(prices.levySharePct(), (full, share) -> full.times(share.percent())))
                .named(Items.LEVY);
    }

    private static Yearly costs(Scenario scenario) {
        Upkeep terms = scenario.input().operationOrNone();
        Horizon horizon = scenario.horizon();
        Figure steady = scenario.perKwp("operation.insuranceEurKwp", terms.insuranceEurKwp())
                .plus(scenario.perKwp("operation.repairReserveEurKwp", terms.repairReserveEurKwp()))
                .plus(given("operation.otherEur", terms.otherEur()));
        return horizon.growing(
                        scenario.perKwp("operation.maintenanceEurKwp", terms.maintenanceEurKwp()),
                        given("operation.maintenanceGrowthPct", terms.maintenanceGrowthPct()))
                .plus(horizon.growing(
                        given("operation.rentEur", terms.rentEur()),
                        given("operation.rentGrowthPct", terms.rentGrowthPct())))
                .plus(horizon.steady(Measures.STEADY_COST.of(steady.inexact())))
                .plus(horizon.inLastYear(scenario.perKwp("operation.dismantlingEurKwp", terms.dismantlingEurKwp())))
                .named(Items.OPERATING_COST);
    }

    private static Yearly plantRent(Scenario scenario) {
        Lease lease = scenario.model().isLeased() ? scenario.input().leaseOrNone() : Lease.NONE;
        return scenario.horizon()
                .growing(given("lease.rentEur", lease.rentEur()), given("lease.rentGrowthPct", lease.rentGrowthPct()))
                .named(Items.RENT);
    }
}
