package org.regelwerk.pv.accounts;

import org.regelwerk.core.Figure;
import org.regelwerk.finance.Growth;
import org.regelwerk.pv.names.TotalNames;
import org.regelwerk.pv.names.YearlyNames;

/** Where the power comes from and where it goes, in kWh. */
public record EnergyBalance(Series production, Series directUse, Series feedIn, Series demand, Series fromGrid) {

    public static EnergyBalance of(Scenario scenario, Variation variation) {
        Scenario.Output output = scenario.output();
        Horizon horizon = scenario.horizon();
        Figure first = output.capacityKwp().times(variation.scaled(Variation.Lever.YIELD, output.yieldKwhKwp()));
        Series production = horizon.of(Growth.declining(first, output.degradationPct(), horizon.years()))
                .named(YearlyNames.PRODUCTION);
        Scenario.Site site = scenario.site();
        if (site == null || site.demand().first().signum() == 0) {
            Series nothing = horizon.nothing();
            return new EnergyBalance(production, nothing, production.named(YearlyNames.FEED_IN), nothing, nothing);
        }
        Series demand = horizon.growing(site.demand()).named(YearlyNames.DEMAND);
        Figure wantedPct = site.directUsePct()
                .times(production.get(0))
                .dividedBy(site.demand().first());
        Figure autarky = variation
                .autarky(TotalNames.FIRST_AUTARKY.of(Figure.HUNDRED.min(wantedPct)))
                .percent();
        Series directUse = production
                .with(demand, (produced, needed) -> produced.min(autarky.times(needed)))
                .named(YearlyNames.DIRECT_USE);
        return new EnergyBalance(
                production,
                directUse,
                production.minus(directUse).named(YearlyNames.FEED_IN),
                demand,
                demand.minus(directUse).named(YearlyNames.FROM_GRID));
    }
}
