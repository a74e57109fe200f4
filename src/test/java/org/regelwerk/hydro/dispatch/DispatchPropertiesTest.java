package org.regelwerk.hydro.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.junit.jupiter.api.Test;
import org.regelwerk.hydro.SyntheticYear;
import org.regelwerk.input.series.Steps;
import org.regelwerk.input.series.SwissYear;

/** Each property draws its plant and its prices from a seed, which a failure reports. */
@StatisticsReport(onFailureOnly = true)
class DispatchPropertiesTest {
    private static final SwissYear YEAR = SyntheticYear.water(2023);
    private static final Corridor USUAL = new Corridor(0.05, 0.95);

    @Property(seed = "11", tries = 400)
    void theOptimiserEqualsClp(@ForAll long seed) {
        DispatchProblem problem = shortProblem(new Random(seed));
        assertClose(problem.exact(), problem.clp());
    }

    @Property(seed = "18", tries = 400)
    void withALeastOutputTheOptimiserEqualsClpAndFailsWhereThatDoes(@ForAll long seed) {
        Random random = new Random(seed);
        DispatchProblem free = shortProblem(random);
        double meanMw = Arrays.stream(free.inflow).average().orElseThrow() / free.stepHours;
        DispatchProblem problem = free.with(free.machine
                .derated(1, 0)
                .withLeast(Math.min(free.machine.turbineMw(), meanMw * random.nextDouble(1.3))));
        double best = problem.clp();

        Statistics.collect(Double.isNaN(best));
        Statistics.coverage(seen -> {
            seen.check(true).percentage(share -> share > 10);
            seen.check(false).percentage(share -> share > 40);
        });
        if (Double.isNaN(best)) {
            assertThatThrownBy(problem::dispatch).isInstanceOf(Shortfall.class);
        } else {
            assertClose(problem.exact(), best);
            assertSound(problem.dispatch(), problem.machine, problem.corridor, problem.stepHours, problem.inflow);
        }
    }

    @Test
    void theOptimiserEqualsClpOverAYear() {
        DispatchProblem problem = DispatchProblem.pumpedStorage(1);
        assertThat(Arrays.stream(problem.prices).min().orElseThrow()).isNegative();
        assertClose(problem.exact(), problem.clp());
    }

    @Property(seed = "12", tries = 400)
    void anOptimalScheduleKeepsItsLimitsAndItsWater(@ForAll long seed) {
        DispatchProblem problem = shortProblem(new Random(seed));
        assertSound(problem.dispatch(), problem.machine, problem.corridor, problem.stepHours, problem.inflow);
    }

    @Property(seed = "13", tries = 400)
    void moreTurbineOrStorageNeverLowersTheOptimum(@ForAll long seed) {
        Random random = new Random(seed);
        DispatchProblem problem = shortProblem(random);
        Machine plant = problem.machine;
        double more = 1 + random.nextDouble();
        double least = problem.exact() - 1e-9 * Math.abs(problem.exact());
        assertThat(problem.with(plant.derated(more, 1)).exact()).isGreaterThanOrEqualTo(least);
        assertThat(problem.with(new Machine(
                                plant.turbineMw(), plant.pumpMw(), plant.capacityMwh() * more, plant.efficiency()))
                        .exact())
                .isGreaterThanOrEqualTo(least);
    }

    @Property(seed = "14", tries = 30)
    void aRollingScheduleIsSoundAndNeverBeatsTheOptimum(@ForAll long seed) {
        Random random = new Random(seed);
        Steps prices = SyntheticYear.prices(YEAR, random.nextInt(5) == 0 ? 4 : 1, seed);
        Machine machine = plant(random, 2000);
        double[] inflow = yearlyInflow(random, machine, prices);
        Corridor corridor = corridor(random, prices.size());
        List<List<Double>> forwards = Stream.of(4, 3, 2, 1)
                .map(count -> random.doubles(count, -20, 200).boxed().toList())
                .toList();
        Optimiser optimiser = new Optimiser(machine, corridor, prices.stepHours());
        Dispatch rolling = optimiser.rolling(prices, inflow, forwards);
        assertSound(rolling, machine, corridor, prices.stepHours(), inflow);
        assertThat(rolling.revenue(prices))
                .isLessThanOrEqualTo(optimiser.year(prices.toArray(), inflow).revenue(prices) * (1 + 1e-9));
    }

    @Property(seed = "15", tries = 40)
    void theHeuristicKeepsItsPowerEveryHourAndItsWaterEveryMonth(@ForAll long seed) {
        Random random = new Random(seed);
        double shift = random.nextBoolean() ? 0 : 100;
        Steps prices = new Steps(
                YEAR,
                Arrays.stream(SyntheticYear.prices(YEAR, 1, seed).toArray())
                        .map(price -> price - shift)
                        .toArray());
        Machine machine = plant(random, 2000);
        double[] inflow = yearlyInflow(random, machine, prices);
        double[] levels = random.doubles(12).toArray();
        Dispatch dispatch =
                new Heuristic(prices, levels, 7).run(machine, inflow).dispatch();
        double busiest = IntStream.range(0, dispatch.size())
                .mapToDouble(hour -> dispatch.turbine[hour] / machine.turbineMw()
                        + (dispatch.pump[hour] == 0 ? 0 : dispatch.pump[hour] / machine.pumpMw()))
                .max()
                .orElseThrow();
        assertThat(busiest).as("no time is used twice").isLessThanOrEqualTo(1 + 1e-9);
        double k = Math.min(1, dispatch.total(inflow) / machine.capacityMwh());
        double content = machine.capacityMwh() * (1 - k + k * levels[11]);
        double opening = content;
        double slack = 1e-7 * (machine.capacityMwh() + machine.turbineMw() * 744);
        for (int month = 0; month < 12; month++) {
            for (int hour = prices.monthStart(month); hour < prices.monthStart(month + 1); hour++) {
                content += inflow[hour]
                        + machine.efficiency() * dispatch.pump[hour]
                        - dispatch.turbine[hour]
                        - dispatch.spill[hour];
            }
            assertThat(content).isBetween(-slack, machine.capacityMwh() + slack);
            assertThat(dispatch.content[prices.monthStart(month + 1) - 1]).isCloseTo(content, within(slack));
        }
        assertThat(content).as("no water is made").isGreaterThanOrEqualTo(opening - slack);
    }

    @Property(seed = "16", tries = 4, edgeCases = net.jqwik.api.EdgeCasesMode.NONE)
    void oneCoupledStageEqualsThePlainPlant(@ForAll long seed) {
        Random random = new Random(seed);
        Steps prices = SyntheticYear.prices(YEAR, 1, seed);
        Machine machine = plant(random, 2000);
        double[] inflow = yearlyInflow(random, machine, prices);
        Corridor corridor = corridor(random, prices.size());
        Dispatch coupled = Solver.coupled(
                        List.of(new CoupledProgram.Stage(machine, inflow, random.nextDouble(1e-4, 4e-3))),
                        prices,
                        corridor)
                .get(0);
        assertClose(
                coupled.revenue(prices),
                new Optimiser(machine, corridor, 1)
                        .year(prices.toArray(), inflow)
                        .revenue(prices));
    }

    @Property(seed = "17", tries = 3, edgeCases = net.jqwik.api.EdgeCasesMode.NONE)
    void aCoupledCascadeKeepsEveryLimitAndPassesItsWaterOn(@ForAll long seed) {
        Random random = new Random(seed);
        Steps prices = SyntheticYear.prices(YEAR, 1, seed);
        List<CoupledProgram.Stage> stages = twoStages(random, prices, 50);
        List<Dispatch> best = Solver.coupled(stages, prices, USUAL);
        Dispatch top = best.get(0);
        double ratio = stages.get(1).mwhPerUnit / stages.get(0).mwhPerUnit;
        double[] below = stages.get(1).inflow.clone();
        Arrays.setAll(below, hour -> below[hour] + ratio * (top.turbine[hour] + top.spill[hour] - top.lifted[hour]));
        assertSound(top, stages.get(0).machine, USUAL, 1, stages.get(0).inflow);
        assertSound(best.get(1), stages.get(1).machine, USUAL, 1, below);
    }

    @Property(seed = "19", tries = 2, edgeCases = net.jqwik.api.EdgeCasesMode.NONE)
    void anotherSolverFindsTheSameDispatch(@ForAll long seed) {
        Random random = new Random(seed);
        Steps prices = SyntheticYear.prices(YEAR, 1, seed);
        List<CoupledProgram.Stage> stages = twoStages(random, prices, 500);
        List<Dispatch> ours = Solver.coupled(stages, prices, USUAL);
        List<Dispatch> others = CoupledProgram.solve(stages, prices, USUAL, "GLOP");
        for (int stage = 0; stage < stages.size(); stage++) {
            assertThat(others.get(stage).turbine).containsExactly(ours.get(stage).turbine, within(1e-4));
            assertThat(others.get(stage).pump).containsExactly(ours.get(stage).pump, within(1e-4));
            assertThat(others.get(stage).spill).containsExactly(ours.get(stage).spill, within(1e-4));
        }
    }

    private static List<CoupledProgram.Stage> twoStages(Random random, Steps prices, double lowerSize) {
        return Stream.of(plant(random, 2000), plant(random, lowerSize))
                .map(machine -> new CoupledProgram.Stage(
                        machine, yearlyInflow(random, machine, prices), random.nextDouble(3e-4, 3e-3)))
                .toList();
    }

    private static void assertClose(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, within(1e-7 * Math.max(1, Math.abs(expected))));
    }

    private static void assertSound(
            Dispatch dispatch, Machine machine, Corridor corridor, double hours, double[] inflow) {
        double slack = 1e-7 * (machine.capacityMwh() + machine.turbineMw());
        double full = corridor.highest() * machine.capacityMwh();
        IntPredicate sound = step -> {
            double change = inflow[step]
                    + machine.efficiency() * dispatch.pump[step]
                    - dispatch.turbine[step]
                    - dispatch.spill[step];
            return between(dispatch.turbine[step], machine.leastMw() * hours, machine.turbineMw() * hours, slack)
                    && between(dispatch.pump[step], 0, machine.pumpMw() * hours, slack)
                    && dispatch.spill[step] >= -slack
                    && between(dispatch.content[step], corridor.floor(step) * machine.capacityMwh(), full, slack)
                    && between(
                            dispatch.content[step] - (step == 0 ? full : dispatch.content[step - 1]),
                            change,
                            change,
                            slack);
        };
        assertThat(IntStream.range(0, inflow.length).filter(sound.negate()).findFirst())
                .as("the first unsound step")
                .isEmpty();
        assertThat(dispatch.content[inflow.length - 1]).isCloseTo(full, within(slack));
    }

    private static boolean between(double value, double least, double most, double slack) {
        return value >= least - slack && value <= most + slack;
    }

    /** Up to 300 steps, with negative prices, zeros and ties, and with floods that the turbines cannot pass. */
    private static DispatchProblem shortProblem(Random random) {
        int steps = random.nextInt(1, 300);
        Machine machine = plant(random, 60);
        double grain = random.nextBoolean() ? 25 : 0.01;
        double[] prices = random.doubles(steps, -80, 200)
                .map(price -> Math.rint(price / grain) * grain)
                .toArray();
        double flood = random.nextInt(4) * machine.turbineMw() * random.nextDouble();
        double[] inflow = random.doubles(steps).map(part -> part * flood).toArray();
        return new DispatchProblem(machine, corridor(random, steps), random.nextBoolean() ? 1 : 0.25, prices, inflow);
    }

    private static Machine plant(Random random, double mostFullLoadHours) {
        double turbine = random.nextDouble(1, 500);
        double pump = random.nextInt(3) == 0 ? 0 : turbine * random.nextDouble(0.1, 1.5);
        double efficiency = random.nextInt(8) == 0 ? 1 : random.nextDouble(0.5, 0.95);
        return new Machine(
                turbine, pump, turbine * Math.pow(mostFullLoadHours, random.nextDouble(-0.2, 1)), efficiency);
    }

    private static Corridor corridor(Random random, int steps) {
        int from = random.nextInt(steps);
        return random.nextBoolean()
                ? USUAL
                : USUAL.holding(random.nextDouble(0.9), from, random.nextInt(from, steps) + 1);
    }

    private static double[] yearlyInflow(Random random, Machine machine, Steps prices) {
        double most = machine.turbineMw() * 744 * random.nextDouble(1.5);
        return Dispatch.spread(
                random.doubles(12, 0, 1).map(part -> part * most).toArray(), prices.size(), prices::monthStart);
    }
}
