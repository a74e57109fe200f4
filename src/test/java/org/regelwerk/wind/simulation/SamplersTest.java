package org.regelwerk.wind.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.random.RandomGenerator;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;
import org.regelwerk.wind.simulation.ProjectSampler.DrawnMachine;

/** Each tolerance is four standard errors. */
class SamplersTest {
    private static final int DRAWS = 200_000;
    private static final double FOUR_ERRORS = 4 / Math.sqrt(DRAWS);

    private static final List<DrawnMachine> ONE_CLASS = List.of(turbine(100, 3217, 1143));

    private static DrawnMachine turbine(int sharePct, int hours, int mainEurKw) {
        return new DrawnMachine(sharePct / 100.0, hours, mainEurKw);
    }

    private static Draws draws(List<DrawnMachine> classes, double mainSd, double ancillarySd, double operatingSd) {
        ProjectSampler sampler = new ProjectSampler(
                classes,
                546,
                5.4,
                new ProjectSampler.Deviations(mainSd, ancillarySd, operatingSd, 1),
                new Correlations(0.85, 0.28).root().orElseThrow());
        RandomGenerator random = new DrawBatches(DRAWS, 5).random(0);
        Draws draws = new Draws(DRAWS);
        IntStream.range(0, DRAWS).forEach(i -> sampler.next(random, draws, i));
        return draws;
    }

    private static void assertMoments(double[] sample, double mean, double deviation) {
        assertThat(StatUtils.mean(sample)).isCloseTo(mean, within(deviation * FOUR_ERRORS));
        assertThat(Math.sqrt(StatUtils.variance(sample))).isCloseTo(deviation, within(deviation * FOUR_ERRORS));
    }

    private static void assertCorrelation(double[] one, double[] other, double expected) {
        assertThat(new PearsonsCorrelation().correlation(one, other))
                .isCloseTo(expected, within((1 - expected * expected) * FOUR_ERRORS));
    }

    @Test
    void meansDeviationsAndCorrelationsAreThoseOfTheInputs() {
        Draws draws = draws(ONE_CLASS, 0.12, 0.28, 0.18);
        double[] main = draws.mainEurKw;
        double[] ancillary = draws.ancillaryEurKw;
        double[] first = draws.firstDecade;
        double[] second = draws.secondDecade;
        double[] interest = draws.debtInterestPct;
        assertMoments(main, 1143, 0.12 * 1143);
        assertMoments(ancillary, 546, 0.28 * 546);
        assertMoments(first, 1, 0.18);
        assertMoments(second, 1, 0.18);
        assertMoments(interest, 5.4, 1 / Math.sqrt(6));
        assertThat(List.of(StatUtils.min(interest), StatUtils.max(interest)))
                .allSatisfy(end -> assertThat(end).isBetween(4.4, 6.4));
        assertCorrelation(first, second, 0.85);
        assertCorrelation(main, first, 0.28);
        assertCorrelation(main, second, 0.28);
        assertCorrelation(main, ancillary, 0);
        assertCorrelation(main, interest, 0);
    }

    @Test
    void classesAreDrawnByTheirSharesAndBringTheirOwnInvestment() {
        Draws draws =
                draws(List.of(turbine(9, 2783, 1129), turbine(37, 3217, 1143), turbine(54, 3535, 1148)), 0, 0.28, 0.18);
        Map.of(2783.0, List.of(0.09, 1129.0), 3217.0, List.of(0.37, 1143.0), 3535.0, List.of(0.54, 1148.0))
                .forEach((hours, expected) -> {
                    double[] drawn = IntStream.range(0, DRAWS)
                            .filter(i -> draws.referenceHours[i] == hours)
                            .mapToDouble(i -> draws.mainEurKw[i])
                            .toArray();
                    assertThat((double) drawn.length / DRAWS).isCloseTo(expected.get(0), within(FOUR_ERRORS / 2));
                    assertThat(DoubleStream.of(drawn).distinct()).containsExactly(expected.get(1));
                });
    }

    @Test
    void theTabulatedNormalQuantilesAreTheLibrarys() {
        NormalDistribution exact = new NormalDistribution();
        DoubleStream errors = IntStream.range(1, 100_000)
                .mapToDouble(i -> i / 1e5)
                .map(p -> Math.abs(StandardNormal.quantile(p) - exact.inverseCumulativeProbability(p)));
        assertThat(errors.max().orElseThrow()).isLessThan(2e-5);
        assertThat(List.of(StandardNormal.quantile(0x1p-33), -StandardNormal.quantile(1 - 0x1p-33)))
                .allSatisfy(end -> assertThat(end).isBetween(-6.4, -6.3));
    }

    @Test
    void noCostFallsBelowZero() {
        Draws draws = draws(ONE_CLASS, 1, 1, 1);
        assertThat(Stream.of(draws.mainEurKw, draws.ancillaryEurKw, draws.firstDecade, draws.secondDecade)
                        .map(StatUtils::min))
                .containsOnly(0.0);
    }

    @Test
    void siteQualityHasItsMeanAndDeviationUntilItIsClipped() {
        RandomGenerator random = new DrawBatches(DRAWS, 6).random(0);
        SiteSampler sites = SiteSampler.lognormal(76, 14);
        assertMoments(
                DoubleStream.generate(() -> sites.next(random)).limit(DRAWS).toArray(), 76, 14);
        SiteSampler clipped = sites.clipped(60, 90);
        double[] sample =
                DoubleStream.generate(() -> clipped.next(random)).limit(1000).toArray();
        assertThat(List.of(StatUtils.min(sample), StatUtils.max(sample))).containsExactly(60.0, 90.0);
    }
}
