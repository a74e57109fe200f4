package org.regelwerk.finance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.regelwerk.finance.Amounts.exact;
import static org.regelwerk.finance.Amounts.real;
import static org.regelwerk.finance.Amounts.values;

import java.util.List;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Figures;
import org.regelwerk.core.Unit;
import org.regelwerk.finance.Loan.Instalment;

class LoanTest {
    private static List<Figure> column(List<Instalment> schedule, Function<Instalment, Figure> part) {
        return schedule.stream().map(part).toList();
    }

    @Test
    void anAnnuityLoanCostsTheInterestThatThePvManualPrints() {
        List<Instalment> schedule = new Loan(exact("52500"), exact("3.75"), 12, 0).inAnnuities(1, Unit.EUR);
        Figure interest = Figures.sum(column(schedule, Instalment::interest));
        assertThat(interest.isExact()).isTrue();
        assertThat(interest.round(0).value()).isEqualByComparingTo("13658");
    }

    @Test
    void graceYearsArePartOfTheTermAndCarryOnlyInterest() {
        Loan loan = new Loan(real(2100), real(10), 3, 1);
        assertThat(values(column(loan.inAnnuities(1, Unit.EUR), Instalment::service)))
                .containsExactly(210.0, 1210.0, 1210.0);
        assertThat(values(column(loan.inEqualRepayments(1, Unit.EUR), Instalment::service)))
                .containsExactly(210.0, 1260.0, 1155.0);
    }

    @Test
    void withoutInterestAnAnnuityIsAnEqualShare() {
        assertThat(Loan.annuity(real(900), real(0), 3).doubleValue()).isEqualTo(300);
        assertThat(Loan.annuity(real(900), real(1e-18), 3).doubleValue()).isEqualTo(300);
    }

    @Test
    void theDisagioIsBorrowedToo() {
        assertThat(Loan.principalFor(exact("96"), exact("4")).value()).isEqualByComparingTo("100");
    }

    @Test
    void graceForTheWholeTermIsRefused() {
        assertThatThrownBy(() -> new Loan(real(1), real(1), 3, 3)).hasMessageContaining("3 grace years");
    }

    @Property(seed = "13", tries = 200)
    void theDebtServiceIsWorthThePrincipalAtTheLoansRate(
            @ForAll @IntRange(max = 1500) int basisPoints,
            @ForAll @IntRange(min = 1, max = 30) int repaying,
            @ForAll @IntRange(max = 5) int grace,
            @ForAll boolean annuities) {
        Loan loan = new Loan(real(1e5), real(basisPoints / 100.0), repaying + grace, grace);
        List<Instalment> schedule = annuities ? loan.inAnnuities(1, Unit.EUR) : loan.inEqualRepayments(1, Unit.EUR);
        List<Figure> flows = Discounting.startingWith(real(-1e5), column(schedule, Instalment::service));
        assertThat(Discounting.npv(loan.interestPct(), flows).doubleValue()).isCloseTo(0, within(1e-6));
        assertThat(schedule.get(schedule.size() - 1).closingBalance().signum()).isZero();
    }
}
