package org.regelwerk.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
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
        for (String name : arguments[0].split(",", -1)) {
            print("%n== %s ==", name);
            switch (name) {
                case "startup" -> new StartupBenchmark(work).run();
                case "trading" -> new TradingBenchmark(work).run();
                case "http" -> HttpBenchmark.run();
                case "batch" -> new BatchBenchmark(work).run();

                default ->
                    new Runner(new OptionsBuilder()
                                    .include("(?i)\\." + name + "Benchmark")
                                    .build())
                            .run();
            }
        }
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
