package org.regelwerk.pv.accounts;

import java.util.List;
import java.util.function.Function;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Unit;
import org.regelwerk.finance.Loan;
import org.regelwerk.finance.Loan.Instalment;
import org.regelwerk.pv.names.TotalNames;

/**
 * The investment, how it is paid for, and the loan's years.
 *
 * @param term the years with an instalment
 */
public record Capital(
        Figure investment,
        Figure equity,
        Figure debt,
        int term,
        Series interest,
        Series repayment,
        Series service,
        Series balance) {

    public static Capital of(Scenario scenario, Variation variation) {
        Scenario.Outlay outlay = scenario.outlay();
        Horizon horizon = scenario.horizon();
        Figure investment = TotalNames.INVESTMENT.of(variation
                .scaled(Variation.Lever.SYSTEM_COST, outlay.system())
                .plus(outlay.storage())
                .minus(outlay.grant()));
        Scenario.Borrowing terms = outlay.loan();
        if (terms == null) {
            Series none = horizon.nothing();
            return new Capital(
                    investment,
                    TotalNames.EQUITY.of(investment),
                    TotalNames.DEBT.of(Figure.ZERO),
                    0,
                    none,
                    none,
                    none,
                    none);
        }
        Figure equity = TotalNames.EQUITY.of(investment.times(terms.equityPct().percent()));
        Figure debt = TotalNames.DEBT.of(Loan.principalFor(investment.minus(equity), terms.disagioPct()));
        Loan loan = new Loan(debt, terms.interestPct(), terms.years(), terms.graceYears());
        List<Instalment> due = terms.linear()
                ? loan.inEqualRepayments(horizon.startYear(), Unit.EUR)
                : loan.inAnnuities(horizon.startYear(), Unit.EUR);
        Function<Function<Instalment, Figure>, Series> each =
                part -> horizon.each(t -> part.apply(t < due.size() ? due.get(t) : Instalment.NONE));
        return new Capital(
                investment,
                equity,
                debt,
                due.size(),
                each.apply(Instalment::interest),
                each.apply(Instalment::repayment),
                each.apply(Instalment::service),
                each.apply(Instalment::closingBalance));
    }
}
