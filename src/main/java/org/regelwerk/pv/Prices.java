package org.regelwerk.pv;

import static org.regelwerk.pv.Scenario.given;

import org.regelwerk.core.Figure;

/**
 * The prices of each year.
 *
 * @param directCtKwh what a kWh earns that is used on the site: under self-supply, the grid tariff
 * @param levyCtKwh the full levy, of which the plant pays {@code levySharePct} on its direct use above {@code levyFreeKwh}
 */
public record Prices(
        Yearly feedInCtKwh,
        Yearly gridCtKwh,
        Yearly directCtKwh,
        Yearly referenceCtKwh,
        Yearly levyCtKwh,
        Yearly levySharePct,
        Yearly levyFreeKwh) {

    static Prices of(Scenario scenario) {
        Consumption c = scenario.input().consumptionOrNone();
        Model model = scenario.model();
        Yearly grid = scenario.horizon().nothing();
        if (model.hasConsumer()) {
            Figure growth = given("consumption.gridGrowthPct", c.gridGrowthPct());
            grid = indexed(scenario, given("consumption.gridCtKwh", c.gridCtKwh()), growth)
                    .named(Items.GRID_TARIFF);
        }
        Yearly direct = grid;
        if (model.sellsOnSite()) {
            Figure growth = given("consumption.directGrowthPct", c.directGrowthPct());
            direct = indexed(scenario, given("consumption.directCtKwh", c.directCtKwh()), growth)
                    .named(Items.DIRECT_TARIFF);
        }
        Yearly reference = grid;
        if (model.use() == Use.DIRECT_SUPPLY) {
            Figure growth = given("consumption.referenceGrowthPct", c.referenceGrowthPct());
            reference = indexed(scenario, given("consumption.referenceCtKwh", c.referenceCtKwh()), growth)
                    .named(Items.REFERENCE_TARIFF);
        }
        Scenario.Levy levy = scenario.levy();
        return new Prices(feedIn(scenario), grid, direct, reference, levy.rateCtKwh(), levy.sharePct(), levy.freeKwh());
    }

    private static Yearly feedIn(Scenario scenario) {
        FeedIn terms = scenario.input().feedInOrNone();
        Horizon horizon = scenario.horizon();
        int supportYears = scenario.support().years();
        Figure supported = Measures.SUPPORTED_PRICE.of(supported(scenario, terms));
        if (supportYears >= horizon.years()) {
            return horizon.steady(supported);
        }
        Figure growth = given("feedIn.exchangeGrowthPct", terms.exchangeGrowthPct());
        Yearly exchange = indexed(scenario, given("feedIn.exchangeCtKwh", terms.exchangeCtKwh()), growth)
                .named(Items.FEED_IN_PRICE);
        return horizon.each(t -> t < supportYears ? supported : exchange.get(t));
    }

    private static Figure supported(Scenario scenario, FeedIn terms) {
        Figure paid = scenario.support().paidCtKwh().inexact();
        return switch (scenario.model().remuneration()) {
            case FIXED_TARIFF, NONE -> paid;
            case MARKET_PREMIUM ->
                marketed(paid.max(given("feedIn.marketValueCtKwh", terms.marketValueCtKwh())), terms);
            case FALLBACK -> marketed(paid, terms);
        };
    }

    private static Figure marketed(Figure price, FeedIn terms) {
        return price.plus(given("feedIn.extraRevenueCtKwh", terms.extraRevenueCtKwh()))
                .minus(given("feedIn.marketingCostCtKwh", terms.marketingCostCtKwh()));
    }

    private static Yearly indexed(Scenario scenario, Figure first, Figure growthPct) {
        return scenario.horizon().growing(first, scenario.variation().priceGrowth(growthPct));
    }
}
