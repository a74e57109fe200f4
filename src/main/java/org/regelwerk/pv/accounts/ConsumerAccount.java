package org.regelwerk.pv.accounts;

import org.regelwerk.pv.names.YearlyNames;

/** What the consumer pays for power, beside what it would cost at the reference tariff, in euros. */
public record ConsumerAccount(
        Series pvPower, Series otherPower, Series baseFee, Series cost, Series reference, Series saving) {

    public static ConsumerAccount of(Scenario.Site site, Horizon horizon, EnergyBalance energy, Tariffs prices) {
        Series pvPower = energy.directUse().at(prices.direct()).named(YearlyNames.PAID_FOR_PV);
        Series otherPower = energy.fromGrid()
                .at(site.reference() == null ? prices.grid() : prices.direct())
                .named(YearlyNames.PAID_FOR_REST);
        Series baseFee = horizon.growing(site.baseFee()).named(YearlyNames.BASE_FEE);
        Series reference = energy.demand().at(prices.reference()).plus(baseFee).named(YearlyNames.REFERENCE_COST);
        // A self-supplier's gain is counted in the plant's return, so its cost is the reference to the last digit.
        Series cost = (site.direct() == null
                        ? reference
                        : pvPower.plus(otherPower).plus(baseFee))
                .named(YearlyNames.CONSUMER_COST);
        return new ConsumerAccount(
                pvPower,
                otherPower,
                baseFee,
                cost,
                reference,
                reference.minus(cost).named(YearlyNames.SAVING));
    }
}
