package org.regelwerk.pv.accounts;

import org.regelwerk.pv.names.YearlyNames;

/** What is left to an operator who leases the plant, in euros. */
public record LesseeAccount(Series ebitda, Series tax, Series payout) {

    public static LesseeAccount of(Scenario scenario, OperatorAccount operator) {
        Series ebitda = operator.revenue()
                .minus(operator.cost())
                .minus(operator.plantRent())
                .named(YearlyNames.LESSEE_EBITDA);
        Series tax = scenario.taxOn(ebitda).named(YearlyNames.LESSEE_TAX);
        return new LesseeAccount(ebitda, tax, ebitda.minus(tax).named(YearlyNames.LESSEE_PAYOUT));
    }
}
