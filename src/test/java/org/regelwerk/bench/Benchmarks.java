package org.regelwerk.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.hipparchus.stat.descriptive.rank.Median;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.regelwerk.testing.Programs;
import org.regelwerk.testing.Ran;
import org.regelwerk.testing.Shipped;

/** Runs the benchmarks that its argument names, separated by commas. Each prints its figures beside its baseline. */
public final class Benchmarks {
    private Benchmarks() {}

    public static void main(String[] arguments) throws Exception {
        Path work = Files.createTempDirectory(Shipped.ROOT.resolve("target"), "bench");
        Installed present = Installed.present(work);
        Installed first = Installed.firstRelease(work);
        for (String name : arguments[0].split(",", -1)) {
            print("%n== %s ==", name);
            switch (name) {
                case "startup" -> new StartupBenchmark(work, present, first).run();
                case "auction" -> new StartupBenchmark(work, present, first).auction();
                case "trading" -> new TradingBenchmark(work).run();
                case "http" -> HttpBenchmark.run(present, first);
                case "wacc-batch" -> new BatchBenchmark(work, present, first).wacc();
                case "pv-batch" -> new BatchBenchmark(work, present, first).pv();
                case "tariff-batch" -> new BatchBenchmark(work, present, first).tariffs();
                default ->
                    new Runner(new OptionsBuilder()
                                    .include("(?i)\\." + name + "Benchmark")
                                    .build())
                            .run();
            }
        }
    }

    /** @param goal how many times as fast as the baseline we want to be */
    static void ratio(String work, double seconds, String baseline, double itsSeconds, double goal) {
        double ratio = itsSeconds / seconds;
        print(
                "%-46s %7.2f s | %-15s %7.2f s | %5.2f times as fast, goal %.1f: %s",
                work, seconds, baseline, itsSeconds, ratio, goal, ratio >= goal ? "met" : "MISSED");
    }

    /** The median time of each. They take turns, since a machine's speed drifts by more than they may differ. */
    static double[] inTurns(int rounds, List<Callable<Double>> timed) throws Exception {
        double[][] times = new double[timed.size()][rounds];
        for (int round = 0; round < rounds; round++) {
            for (int i = 0; i < timed.size(); i++) {
                times[i][round] = timed.get(i).call();
            }
        }
        return Stream.of(times).mapToDouble(own -> new Median().evaluate(own)).toArray();
    }

    static void print(String line, Object... values) {
        System.out.println(new java.util.Formatter(Locale.ROOT).format(line, values));
    }

    /** The wall time of a program, which must succeed. */
    static double seconds(Map<String, String> environment, Object... command) throws IOException, InterruptedException {
        long start = System.nanoTime();
        Ran ran = Programs.run(Shipped.ROOT, environment, command);
        double seconds = (System.nanoTime() - start) / 1e9;
        assertThat(ran.status()).as(ran.err()).isZero();
        return seconds;
    }
}
