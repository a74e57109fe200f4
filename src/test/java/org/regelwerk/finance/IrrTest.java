package org.regelwerk.finance;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.regelwerk.finance.Amounts.flows;
import static org.regelwerk.finance.Amounts.real;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.UniqueElements;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Text;

class IrrTest {
    private static final Text NAME = Text.plain("The IRR");

    private static double rate(Irr irr) {
        return requireNonNull(irr.ratePct()).doubleValue();
    }

    @ParameterizedTest
    @CsvSource({"110, 10", "100, 0", "40, -60", "1000000, 999900"})
    void oneYearsReturnIsItsRate(double back, double expectedPct) {
        Irr irr = Irr.of(flows(-100, back), real(4));
        assertThat(rate(irr)).isCloseTo(expectedPct, within(1e-8));
        assertThat(irr.caveat(NAME)).isEmpty();
    }

    @Test
    void ofTwoRatesTheOneNearestTheDiscountRateIsReported() {
        assertThat(rate(Irr.of(flows(-100, 230, -132), real(4)))).isCloseTo(10, within(1e-9));
        Irr irr = Irr.of(flows(-100, 230, -132), real(18));
        assertThat(rate(irr)).isCloseTo(20, within(1e-9));
        assertThat(irr.caveat(NAME).orElseThrow().toString()).contains("zero at 20.00 %", "also at 10.00 %");
    }

    @Test
    void aValueThatOnlyTouchesZeroHasOneRate() {
        Irr irr = Irr.of(flows(-100, 220, -121), real(4));
        assertThat(rate(irr)).isCloseTo(10, within(1e-6));
        assertThat(irr.othersPct()).isEmpty();
    }

    @Test
    void zerosAndRoundingDustAtEitherEndChangeNothing() {
        Irr irr = Irr.of(flows(1e-14, 0, -100, 0, 121, 0, -1e-14), real(4));
        assertThat(rate(irr)).isCloseTo(10, within(1e-9));
        assertThat(irr.othersPct()).isEmpty();
    }

    @Test
    void aMissingRateComesWithItsReason() {
        assertThat(Stream.of(flows(0, 0), flows(0, 5), flows(-5, -1), flows(-100, 230, -140))
                        .map(each ->
                                Irr.of(each, real(4)).caveat(NAME).orElseThrow().toString()))
                .containsExactly(
                        "The IRR does not exist: all cash flows are zero.",
                        "The IRR does not exist: no cash flow is negative.",
                        "The IRR does not exist: no cash flow is positive.",
                        "The IRR does not exist: the net present value is zero at no rate.");
    }

    @Property(seed = "11", tries = 300)
    void everyRateThatWasBuiltIntoTheFlowsIsFound(
            @ForAll @Size(min = 1, max = 5) @UniqueElements List<@IntRange(min = -15, max = 30) Integer> steps) {
        double[] product = new double[steps.size() + 1];
        product[0] = -1;
        for (int step : steps) {
            for (int t = product.length - 1; t > 0; t--) {
                product[t] -= (1 + step * 0.05) * product[t - 1];
            }
        }
        Irr irr = Irr.of(flows(product), real(-100));
        List<Double> found = new ArrayList<>(List.of(rate(irr)));
        found.addAll(irr.othersPct());
        assertThat(found.stream().map(pct -> Math.round(pct * 1000)))
                .containsExactlyElementsOf(
                        steps.stream().sorted().map(step -> step * 5000L).toList());
    }

    @Property(seed = "12", tries = 60)
    void theValueChangesSignAtEachRateOfLongErraticFlows(@ForAll long seed) {
        List<Figure> flows = flows(new Random(seed).doubles(201, -1e6, 1e6).toArray());
        Irr irr = Irr.of(flows, real(5));
        int found = irr.othersPct().size() + (irr.ratePct() == null ? 0 : 1);
        assertThat(found % 2 == 1)
                .isEqualTo(flows.get(0).signum() != flows.get(200).signum());
        if (found > 0 && rate(irr) > -90) {
            assertThat(Discounting.npv(real(rate(irr) - 1e-6), flows).signum())
                    .isEqualTo(-Discounting.npv(real(rate(irr) + 1e-6), flows).signum());
        }
    }
}
