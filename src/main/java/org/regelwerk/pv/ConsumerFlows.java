package org.regelwerk.pv;

import static org.regelwerk.pv.Scenario.given;

/** What the consumer pays for power, beside what the same power would cost at the reference tariff. */
public record ConsumerFlows(
        Yearly pvPowerEur,
        Yearly otherPowerEur,
        Yearly baseFeeEur,
        Yearly costEur,
        Yearly referenceEur,
        Yearly savingEur) {

    static ConsumerFlows of(Scenario scenario, EnergyFlows energy, Prices prices) {
        Consumption terms = scenario.input().consumptionOrNone();
        Yearly restPrice = scenario.model().use() == Use.DIRECT_SUPPLY ? prices.directCtKwh() : prices.gridCtKwh();
        Yearly pvPower = energy.directUseKwh().at(prices.directCtKwh()).named(Items.PAID_FOR_PV);
        Yearly otherPower = energy.fromGridKwh().at(restPrice).named(Items.PAID_FOR_REST);
        Yearly baseFee = scenario.horizon()
                .growing(
                        given("consumption.baseFeeEur", terms.baseFeeEur()),
                        given("consumption.baseFeeGrowthPct", terms.baseFeeGrowthPct()))
                .named(Items.BASE_FEE);
        Yearly reference =
                energy.demandKwh().at(prices.referenceCtKwh()).plus(baseFee).named(Items.REFERENCE_COST);
        // A self-supplier's gain is counted in the plant's return, so its cost is the reference to the last digit.
        Yearly cost = (scenario.model().sellsOnSite() ? pvPower.plus(otherPower).plus(baseFee) : reference)
                .named(Items.CONSUMER_COST);
        return new ConsumerFlows(
                pvPower,
                otherPower,
                baseFee,
                cost,
                reference,
                reference.minus(cost).named(Items.SAVING));
    }
}
