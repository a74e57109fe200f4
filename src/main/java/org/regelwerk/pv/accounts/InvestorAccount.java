package org.regelwerk.pv.accounts;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Unit;
import org.regelwerk.finance.DebtCover;
import org.regelwerk.finance.Depreciation;
import org.regelwerk.pv.names.YearlyNames;

/** The cash flows of whoever owns the plant, in euros, and the cover of the debt service by calendar year. */
public record InvestorAccount(
        Series revenue,
        Series cost,
        Series ebitda,
        Series depreciation,
        Series tax,
        Series payoutPreTax,
        Series payout,
        Series projectFlow,
        Map<Integer, Figure> dscr) {

    public static InvestorAccount of(Scenario scenario, Capital capital, OperatorAccount operator) {
        Horizon horizon = scenario.horizon();
        Scenario.Leasing lease = scenario.lease();
        Series revenue = lease == null ? operator.revenue() : operator.plantRent();
        Series cost = lease == null
                ? operator.cost()
                : horizon.growing(lease.lessorCost())
                        .minus(horizon.inLastYear(lease.residual()))
                        .named(YearlyNames.LESSOR_COST);
        Series ebitda = revenue.minus(cost).named(YearlyNames.EBITDA);
        Depreciation plant =
                Depreciation.linear(capital.investment(), scenario.outlay().depreciationYears(), 0);
        Figure charge = YearlyNames.DEPRECIATION.of(plant.chargeIn(1));
        Series depreciation = horizon.each(t -> plant.runsIn(t + 1) ? charge : Figure.ZERO);
        Series ebit = ebitda.minus(depreciation);
        Series tax = scenario.taxOn(ebit.minus(capital.interest())).named(YearlyNames.TAX);
        Series projectTax = capital.term() == 0 ? tax : scenario.taxOn(ebit).named(YearlyNames.PROJECT_TAX);
        Series payoutPreTax = ebitda.minus(capital.service()).named(YearlyNames.PAYOUT_PRE_TAX);
        Map<Integer, Figure> dscr = new LinkedHashMap<>();
        for (int t = 0; t < capital.term(); t++) {
            int year = horizon.startYear() + t;
            DebtCover.ratio(ebitda.get(t).minus(tax.get(t)), capital.service().get(t))
                    .ifPresent(ratio -> dscr.put(year, ratio.named(YearlyNames.DSCR.in(year), Unit.NONE)));
        }
        return new InvestorAccount(
                revenue,
                cost,
                ebitda,
                depreciation,
                tax,
                payoutPreTax,
                payoutPreTax.minus(tax).named(YearlyNames.PAYOUT),
                ebitda.minus(projectTax).named(YearlyNames.PROJECT_FLOW),
                Collections.unmodifiableMap(dscr));
    }
}
