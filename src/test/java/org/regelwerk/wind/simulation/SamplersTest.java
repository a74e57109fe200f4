package org.regelwerk.wind.simulation;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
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

    private static List<Draw> draws(List<DrawnMachine> classes, double mainSd, double ancillarySd, double operatingSd) {
        ProjectSampler sampler = new ProjectSampler(
                classes,
                546,
                5.4,
                new ProjectSampler.Deviations(mainSd, ancillarySd, operatingSd, 1),
                new Correlations(0.85, 0.28).root().orElseThrow());
        RandomGenerator random = new DrawBatches(DRAWS, 5).random(0);
        return Stream.generate(Draw::new)
                .limit(DRAWS)
                .map(draw -> {
                    draw.take(random);
                    sampler.shape(draw);
                    return draw;
                })
                .toList();
    }

    private static double[] column(List<Draw> draws, ToDoubleFunction<Draw> part) {
        return draws.stream().mapToDouble(part).toArray();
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
        List<Draw> draws = draws(ONE_CLASS, 0.12, 0.28, 0.18);
        double[] main = column(draws, draw -> draw.mainEurKw);
        double[] ancillary = column(draws, draw -> draw.ancillaryEurKw);
        double[] first = column(draws, draw -> draw.firstDecade);
        double[] second = column(draws, draw -> draw.secondDecade);
        double[] interest = column(draws, draw -> draw.debtInterestPct);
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
        Map<Double, List<Draw>> byHours = draws(
                        List.of(turbine(9, 2783, 1129), turbine(37, 3217, 1143), turbine(54, 3535, 1148)),
                        0,
                        0.28,
                        0.18)
                .stream()
                .collect(Collectors.groupingBy(draw -> draw.referenceHours));
        Map.of(2783.0, List.of(0.09, 1129.0), 3217.0, List.of(0.37, 1143.0), 3535.0, List.of(0.54, 1148.0))
                .forEach((hours, expected) -> {
                    List<Draw> drawn = requireNonNull(byHours.get(hours));
                    assertThat((double) drawn.size() / DRAWS).isCloseTo(expected.get(0), within(FOUR_ERRORS / 2));
                    assertThat(drawn.stream().map(draw -> draw.mainEurKw).distinct())
                            .containsExactly(expected.get(1));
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
        List<Draw> draws = draws(ONE_CLASS, 1, 1, 1);
        assertThat(Stream.<ToDoubleFunction<Draw>>of(
                                draw -> draw.mainEurKw,
                                draw -> draw.ancillaryEurKw,
                                draw -> draw.firstDecade,
                                draw -> draw.secondDecade)
                        .map(part -> StatUtils.min(column(draws, part))))
                .containsOnly(0.0);
    }

    @Test
    void siteQualityHasItsMeanAndDeviationUntilItIsClipped() {
        RandomGenerator random = new DrawBatches(DRAWS, 6).random(0);
        SiteSampler sites = SiteSampler.lognormal(76, 14);
        assertMoments(
                DoubleStream.generate(() -> sites.chance().applyAsDouble(random))
                        .map(sites.quality())
                        .limit(DRAWS)
                        .toArray(),
                76,
                14);
        SiteSampler clipped = sites.clipped(60, 90);
        double[] sample = DoubleStream.generate(() -> clipped.chance().applyAsDouble(random))
                .map(clipped.quality())
                .limit(1000)
                .toArray();
        assertThat(List.of(StatUtils.min(sample), StatUtils.max(sample))).containsExactly(60.0, 90.0);
    }
}
