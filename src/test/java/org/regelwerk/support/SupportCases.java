package org.regelwerk.support;

import org.regelwerk.core.Determination;
import org.regelwerk.hydro.HydroCases;
import org.regelwerk.input.Case;
import org.regelwerk.testing.Shipped;

/** Cases of both kinds of support, to be varied with {@link Case#set}. */
final class SupportCases {
    /** Two years without revenue, so that the whole investment of a million is not amortisable. */
    static final Case PROJECT = HydroCases.of("investment-contribution", """
            year: 2020
            project: EXPANSION
            plant: {type: STORAGE, capacityMw: 45}
            investmentChf: 1000000
            years: 2
            annual: {revenueChf: 0}
            """);

    /** One plant that sells 100 GWh for 0.5 Rp./kWh less than they cost. */
    static final Case CLAIM = HydroCases.of("market-premium", """
            year: 2020
            fundsAvailableChf: 100000000
            applicants:
            - name: A
              plants:
              - {name: Gorge, capacityMw: 50, productionGwh: 100, marketRevenueChf: 4500000, costs: {operatingChf: 5000000}}
            """);

    static final String PLANT = "applicants.0.plants.0.";

    private SupportCases() {}

    /** The case with these paths set to these values, in turn. */
    static Case with(Case given, Object... pathsAndValues) {
        Case changed = given;
        for (int i = 0; i < pathsAndValues.length; i += 2) {
            changed = changed.set(pathsAndValues[i].toString(), pathsAndValues[i + 1].toString());
        }
        return changed;
    }

    static Determination<ContributionResult> project(Object... pathsAndValues) {
        return Shipped.regelwerk().determine(new ContributionCalculator(), with(PROJECT, pathsAndValues));
    }

    static Determination<MarketPremiumResult> claim(Object... pathsAndValues) {
        return Shipped.regelwerk().determine(new MarketPremiumCalculator(), with(CLAIM, pathsAndValues));
    }
}
