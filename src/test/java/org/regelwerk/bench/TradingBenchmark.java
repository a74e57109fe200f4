package org.regelwerk.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.regelwerk.Calculators;
import org.regelwerk.Effort;
import org.regelwerk.hydro.DailyPlan;
import org.regelwerk.hydro.SyntheticMarket;
import org.regelwerk.hydro.TradingResult;
import org.regelwerk.hydro.dispatch.Dispatch;
import org.regelwerk.hydro.dispatch.Machine;
import org.regelwerk.input.Case;
import org.regelwerk.input.series.Steps;
import org.regelwerk.testing.Shipped;

/**
 * The shipped example of trading, with a quote on each weekday, a year of hedging and price limits. The baseline is
 * HiGHS on only the daily plans, of which it solves every tenth. The goal: 100 times as fast.
 */
record TradingBenchmark(Path work) {
    private static final String EXAMPLE = "examples/hydro-trading-synthetic.yaml";
    private static final int SAMPLE = 10;

    void run() throws Exception {
        Case example = Shipped.load(EXAMPLE);
        double ours = median(25, () -> seconds(() -> Shipped.regelwerk().determine(example, Effort.FULL.on(1))));

        SyntheticMarket market = SyntheticMarket.shipped();
        TradingResult result = Shipped.regelwerk()
                .determine(Calculators.HYDRO_TRADING, example)
                .results();
        double[] monthly = result.months().stream()
                .mapToDouble(month -> 1000 * month.inflowGwh().doubleValue())
                .toArray();
        Steps prices = market.steps();
        List<DailyPlan> plans = DailyPlan.of(
                market,
                new Machine(120, 80, 140_000, 0.76),
                Dispatch.spread(monthly, prices.size(), prices::monthStart),
                true,
                day -> day % SAMPLE == SAMPLE / 2);
        plans.get(0).solve("HIGHS_LP");
        double highs = seconds(() -> plans.forEach(plan ->
                        assertThat(plan.solve("HIGHS_LP")).isCloseTo(plan.revenue(), within(1e-6 * plan.revenue()))))
                * market.year().days()
                / plans.size();

        double whole = median(
                5,
                () -> Benchmarks.seconds(
                        Map.of("XDG_CACHE_HOME", work.resolve("cache").toString()),
                        Shipped.ROOT.resolve("regelwerk"),
                        "run",
                        "cases/" + EXAMPLE));
        Benchmarks.print(
                "HiGHS, %d daily plans (from %d)   %7.2f s", market.year().days(), plans.size(), highs);
        Benchmarks.print(
                "Regelwerk, %d plans, all results %7.2f s  (%.0f times as fast)",
                market.year().days() + result.trades().size(), ours, highs / ours);
        Benchmarks.print("one whole run, warm cache         %7.2f s", whole);
    }

    private static double seconds(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }

    /** The first run only warms up. */
    private static double median(int runs, Callable<Double> timed) throws Exception {
        timed.call();
        double[] times = new double[runs];
        for (int i = 0; i < runs; i++) {
            times[i] = timed.call();
        }
        Arrays.sort(times);
        return times[runs / 2];
    }
}
