package org.regelwerk.pv;

import static org.regelwerk.pv.Scenario.given;

import org.regelwerk.core.Figure;
import org.regelwerk.finance.Growth;

/** Where the power comes from and where it goes, year by year. */
public record EnergyFlows(
        Yearly productionKwh, Yearly directUseKwh, Yearly feedInKwh, Yearly demandKwh, Yearly fromGridKwh) {

    static EnergyFlows of(Scenario scenario) {
        Plant plant = scenario.input().plant();
        Horizon horizon = scenario.horizon();
        Figure specific =
                scenario.variation().scaled(Variation.Lever.YIELD, given("plant.yieldKwhKwp", plant.yieldKwhKwp()));
        Figure degradation = given("plant.degradationPct", plant.degradationPct());
        Yearly production = horizon.of(
                        Growth.declining(scenario.capacity().times(specific), degradation.inexact(), horizon.years()))
                .named(Items.PRODUCTION);
        Consumption consumption = scenario.input().consumptionOrNone();
        Figure firstDemand = given("consumption.demandKwh", consumption.demandKwh());
        if (!scenario.model().hasConsumer() || firstDemand.signum() == 0) {
            Yearly nothing = horizon.nothing();
            return new EnergyFlows(production, nothing, production.named(Items.FEED_IN), nothing, nothing);
        }
        Yearly demand = horizon.growing(
                        firstDemand, given("consumption.demandGrowthPct", consumption.demandGrowthPct()))
                .named(Items.DEMAND);
        Figure wanted =
                given("consumption.directUsePct", consumption.directUsePct()).times(production.get(0));
        Figure autarkyPct = Measures.FIRST_AUTARKY.of(Figure.HUNDRED.min(wanted.dividedBy(firstDemand)));
        Figure autarky = scenario.variation().autarky(autarkyPct).percent();
        Yearly directUse = production
                .with(demand, (produced, needed) -> produced.min(autarky.times(needed)))
                .named(Items.DIRECT_USE);
        return new EnergyFlows(
                production,
                directUse,
                production.minus(directUse).named(Items.FEED_IN),
                demand,
                demand.minus(directUse).named(Items.FROM_GRID));
    }
}
