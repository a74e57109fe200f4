package org.regelwerk.pv;

import static org.regelwerk.pv.Scenario.given;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Unit;
import org.regelwerk.finance.DebtCover;
import org.regelwerk.finance.Depreciation;
import org.regelwerk.finance.Loan.Instalment;

/**
 * The cash flows of whoever owns the plant: the operator, or the lessor.
 *
 * @param dscr by calendar year, for the years with debt service
 * @param projectFlowEur the cash flow after tax as it would be without a loan
 */
public record InvestorFlows(
        Yearly revenueEur,
        Yearly costEur,
        Yearly ebitdaEur,
        Yearly depreciationEur,
        Yearly interestEur,
        Yearly repaymentEur,
        Yearly debtServiceEur,
        Yearly balanceEur,
        Yearly taxEur,
        Yearly payoutPreTaxEur,
        Yearly payoutEur,
        Yearly projectFlowEur,
        Map<Integer, Figure> dscr) {

    static InvestorFlows of(Scenario scenario, Capital capital, OperatorFlows operator) {
        Horizon horizon = scenario.horizon();
        boolean leased = scenario.model().isLeased();
        Yearly revenue = leased ? operator.plantRentEur() : operator.revenueEur();
        Yearly cost = leased ? lessorCosts(scenario) : operator.costEur();
        Yearly ebitda = revenue.minus(cost).named(Items.EBITDA);
        Yearly depreciation = depreciation(scenario, capital);
        Yearly ebit = ebitda.minus(depreciation);
        Yearly interest = capital.each(horizon, Instalment::interest);
        Yearly service = capital.each(horizon, Instalment::service);
        Yearly tax = scenario.taxOn(ebit.minus(interest)).named(Items.TAX);
        Yearly projectTax =
                capital.instalments().isEmpty() ? tax : scenario.taxOn(ebit).named(Items.PROJECT_TAX);
        Yearly payoutPreTax = ebitda.minus(service).named(Items.PAYOUT_PRE_TAX);
        Map<Integer, Figure> dscr = new LinkedHashMap<>();
        for (int t = 0; t < capital.instalments().size(); t++) {
            int year = horizon.startYear() + t;
            DebtCover.ratio(ebitda.get(t).minus(tax.get(t)), service.get(t))
                    .ifPresent(ratio -> dscr.put(year, ratio.named(Items.DSCR.in(year), Unit.NONE)));
        }
        return new InvestorFlows(
                revenue,
                cost,
                ebitda,
                depreciation,
                interest,
                capital.each(horizon, Instalment::repayment),
                service,
                capital.each(horizon, Instalment::closingBalance),
                tax,
                payoutPreTax,
                payoutPreTax.minus(tax).named(Items.PAYOUT),
                ebitda.minus(projectTax).named(Items.PROJECT_FLOW),
                Collections.unmodifiableMap(dscr));
    }

    private static Yearly lessorCosts(Scenario scenario) {
        Lease lease = scenario.input().leaseOrNone();
        Horizon horizon = scenario.horizon();
        return horizon.growing(
                        scenario.perKwp("lease.otherEurKwp", lease.otherEurKwp()),
                        given("lease.otherGrowthPct", lease.otherGrowthPct()))
                .minus(horizon.inLastYear(scenario.perKwp("lease.residualEurKwp", lease.residualEurKwp())))
                .named(Items.LESSOR_COST);
    }

    private static Yearly depreciation(Scenario scenario, Capital capital) {
        Integer years = scenario.input().taxOrNone().depreciationYears();
        Figure life =
                years == null ? Figure.of(scenario.horizon().years()) : Figure.input("tax.depreciationYears", years);
        Depreciation plant = Depreciation.linear(capital.investment(), life, 0);
        Figure charge = Items.DEPRECIATION.of(plant.chargeIn(1));
        return scenario.horizon().each(t -> plant.runsIn(t + 1) ? charge : Figure.ZERO);
    }
}
