package org.regelwerk.pv;

/** What is left to an operator who leases the plant. */
public record LesseeFlows(Yearly ebitdaEur, Yearly taxEur, Yearly payoutEur) {

    static LesseeFlows of(Scenario scenario, OperatorFlows operator) {
        Yearly ebitda = operator.revenueEur()
                .minus(operator.costEur())
                .minus(operator.plantRentEur())
                .named(Items.LESSEE_EBITDA);
        Yearly tax = scenario.taxOn(ebitda).named(Items.LESSEE_TAX);
        return new LesseeFlows(ebitda, tax, ebitda.minus(tax).named(Items.LESSEE_PAYOUT));
    }
}
