package org.regelwerk.pv;

import static org.regelwerk.pv.Scenario.given;

import java.util.List;
import java.util.function.Function;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Unit;
import org.regelwerk.finance.Loan;
import org.regelwerk.finance.Loan.Instalment;

/** The investment, and how it is paid for. */
record Capital(Figure investment, Figure equity, Figure debt, List<Instalment> instalments) {

    static Capital of(Scenario scenario) {
        Investment costs = scenario.input().investment();
        Figure system = scenario.perKwp("investment.systemEurKwp", costs.systemEurKwp());
        Figure investment = Measures.INVESTMENT.of(scenario.variation()
                .scaled(Variation.Lever.SYSTEM_COST, system)
                .plus(given("investment.storageEur", costs.storageEur()))
                .minus(given("investment.storageGrantEur", costs.storageGrantEur())));
        Credit terms = scenario.input().loan();
        if (terms == null || !terms.isDrawn()) {
            return new Capital(investment, Measures.EQUITY.of(investment), Measures.DEBT.of(Figure.ZERO), List.of());
        }
        Figure equity = Measures.EQUITY.of(
                investment.times(given("loan.equityPct", terms.equityPct()).percent()));
        Figure debt = Measures.DEBT.of(
                Loan.principalFor(investment.minus(equity), given("loan.disagioPct", terms.disagioPct())));
        Loan loan = new Loan(debt, given("loan.interestPct", terms.interestPct()), terms.term(), terms.grace());
        int startYear = scenario.horizon().startYear();
        List<Instalment> instalments = terms.repayment() == Credit.Repayment.LINEAR
                ? loan.inEqualRepayments(startYear, Unit.EUR)
                : loan.inAnnuities(startYear, Unit.EUR);
        return new Capital(investment, equity, debt, instalments);
    }

    Yearly each(Horizon horizon, Function<Instalment, Figure> part) {
        return horizon.each(t -> part.apply(t < instalments.size() ? instalments.get(t) : Instalment.NONE));
    }
}
