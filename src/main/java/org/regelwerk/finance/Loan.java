package org.regelwerk.finance;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;

/**
 * A loan that is served at the end of each year, with interest on the opening balance.
 *
 * @param years the term, with the grace years
 * @param graceYears the first years, in which only interest is paid
 */
public record Loan(Figure principal, Figure interestPct, int years, int graceYears) {
    private static final Text ANNUITY = Text.key("finance.annuity");
    private static final Text INTEREST = Text.key("finance.interestInYear");
    private static final Text REPAYMENT = Text.key("finance.repaymentInYear");
    private static final Text SERVICE = Text.key("finance.debtServiceInYear");
    private static final Text BALANCE = Text.key("finance.debtAtEndOfYear");

    /** Under this rate the annuity formula loses more digits than leaving the interest out does. */
    private static final double NEGLIGIBLE_PCT = 1e-7;

    /** One year of a loan. */
    public record Instalment(Figure interest, Figure repayment, Figure service, Figure closingBalance) {
        /** A year without a loan. */
        public static final Instalment NONE = new Instalment(Figure.ZERO, Figure.ZERO, Figure.ZERO, Figure.ZERO);
    }

    public Loan {
        if (graceYears < 0 || graceYears >= years) {
            throw new IllegalArgumentException(graceYears + " grace years do not fit a term of " + years);
        }
    }

    /** What must be borrowed so that the payout is left after the lender has kept the disagio. */
    public static Figure principalFor(Figure payout, Figure disagioPct) {
        return payout.dividedBy(Figure.ONE.minus(disagioPct.percent()));
    }

    /** The equal yearly payment that repays a principal with its interest. */
    public static Figure annuity(Figure principal, Figure interestPct, int years) {
        if (Math.abs(interestPct.doubleValue()) < NEGLIGIBLE_PCT) {
            return principal.dividedBy(years);
        }
        Figure discounted = Discounting.factor(interestPct).power(-years);
        return principal.times(interestPct.percent()).dividedBy(Figure.ONE.minus(discounted));
    }

    /** The term's years with equal debt service after the grace years. Labels count from {@code firstYear}. */
    public List<Instalment> inAnnuities(int firstYear, Unit money) {
        Figure annuity = annuity(principal, interestPct, years - graceYears).named(ANNUITY, money);
        return schedule(annuity::minus, firstYear, money);
    }

    /** The term's years with equal repayments after the grace years. Labels count from {@code firstYear}. */
    public List<Instalment> inEqualRepayments(int firstYear, Unit money) {
        Figure repayment = principal.dividedBy(years - graceYears);
        return schedule(interest -> repayment, firstYear, money);
    }

    /** The last year repays the balance, so that rounding leaves no debt. */
    private List<Instalment> schedule(UnaryOperator<Figure> repaymentBeside, int firstYear, Unit money) {
        List<Instalment> schedule = new ArrayList<>(years);
        Figure rate = interestPct.percent();
        Figure balance = principal;
        for (int t = 0; t < years; t++) {
            Integer year = firstYear + t;
            Figure interest = balance.times(rate).named(INTEREST.with(year), money);
            Figure due = t == years - 1 ? balance : repaymentBeside.apply(interest);
            Figure repayment = (t < graceYears ? Figure.ZERO : due).named(REPAYMENT.with(year), money);
            balance = balance.minus(repayment).named(BALANCE.with(year), money);
            schedule.add(new Instalment(
                    interest, repayment, interest.plus(repayment).named(SERVICE.with(year), money), balance));
        }
        return schedule;
    }
}
