package org.regelwerk.finance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.regelwerk.finance.Amounts.exact;
import static org.regelwerk.finance.Amounts.flows;
import static org.regelwerk.finance.Amounts.real;
import static org.regelwerk.finance.Amounts.values;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Unit;

class AppraisalTest {
    @Test
    void theFirstFlowIsNotDiscountedAndExactFlowsStayExact() {
        Figure npv = Discounting.npv(exact("10"), List.of(exact("-100"), exact("55"), exact("121")));
        assertThat(npv.isExact()).isTrue();
        assertThat(npv.value()).isEqualByComparingTo("50");
        assertThat(Discounting.npv(exact("10"), flows(-100, 55, 121)).doubleValue())
                .isCloseTo(50, within(1e-12));
    }

    @Test
    void aRateOfMinusAHundredIsRefused() {
        assertThatThrownBy(() -> Discounting.npv(real(-100), flows(1, 1))).hasMessageContaining("above -100 %");
    }

    @Test
    void growthCompoundsFromTheSecondYear() {
        assertThat(values(Growth.series(real(100), real(10), 3))).containsExactly(100.0, 110.0, 121.0);
        assertThat(Growth.series(exact("100"), exact("10"), 3).get(2).value()).isEqualByComparingTo("121");
        assertThat(values(Growth.series(real(7), Figure.ZERO, 2))).containsExactly(7.0, 7.0);
        assertThat(values(Growth.declining(real(121), real(10), 3))).containsExactly(121.0, 110.0, 100.0);
    }

    @Test
    void paybackIsTheLastCrossingOfZero() {
        assertThat(Payback.years(flows(-100, 40, 80)).map(Figure::doubleValue)).contains(1.75);
        assertThat(Payback.years(flows(-100, 150, -60, 20)).map(Figure::doubleValue))
                .contains(2.5);
        assertThat(Payback.years(flows(-100, 100)).map(Figure::doubleValue)).contains(1.0);
        assertThat(Payback.years(flows(0, 10)).map(Figure::doubleValue)).contains(0.0);
        assertThat(Payback.years(flows(-100, 150, -60))).isEmpty();
    }

    @Test
    void anAssetIsWrittenOffFromTheYearAfterItsPurchase() {
        Depreciation asset = Depreciation.linear(exact("90"), Figure.of(3), 1);
        assertThat(values(IntStream.rangeClosed(1, 5).mapToObj(asset::chargeIn).toList()))
                .containsExactly(0.0, 30.0, 30.0, 30.0, 0.0);
        assertThat(values(IntStream.rangeClosed(1, 5)
                        .mapToObj(asset::openingValueIn)
                        .toList()))
                .containsExactly(0.0, 90.0, 60.0, 30.0, 0.0);
    }

    @Test
    void aLossLapsesIsOffsetOrIsCarriedForward() {
        IncomeTax tax = new IncomeTax(real(20));
        List<Figure> profits = flows(-100, 60, 60, 60);
        assertThat(values(tax.lossesLapsing(profits))).containsExactly(0.0, 12.0, 12.0, 12.0);
        assertThat(values(tax.lossesOffset(profits))).containsExactly(-20.0, 12.0, 12.0, 12.0);
        assertThat(values(tax.lossesCarriedForward(profits, 1, Unit.EUR))).containsExactly(0.0, 0.0, 4.0, 12.0);
    }

    @Test
    void thereIsNoCoverRatioWithoutDebtService() {
        assertThat(DebtCover.ratio(real(150), real(100)).map(Figure::doubleValue))
                .contains(1.5);
        assertThat(DebtCover.ratio(real(150), Figure.ZERO)).isEmpty();
    }

    @Test
    void theLevelisedCostDiscountsTheOutputToo() {
        assertThat(LevelisedCost.of(real(10), real(2100), flows(90, 90), flows(100, 100))
                        .orElseThrow()
                        .doubleValue())
                .isCloseTo(13, within(1e-12));
        assertThat(LevelisedCost.of(real(10), real(2100), flows(90), flows(0))).isEmpty();
    }
}
