package org.regelwerk.bench;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import org.regelwerk.testing.EditedRulebook;
import org.regelwerk.testing.Ran;
import org.regelwerk.testing.Shipped;
import org.regelwerk.testing.StockDrools;

/** The wall time of one run of the 2024 WACC, beside stock Drools compiling the same files with the same jar. */
record StartupBenchmark(Path work) {
    private static final int RUNS = 7;

    void run() throws Exception {
        EditedRulebook copy = EditedRulebook.copyTo(work.resolve("rulebook"));
        Callable<Double> run = () -> Benchmarks.seconds(
                Map.of("XDG_CACHE_HOME", work.resolve("cache").toString()),
                Shipped.ROOT.resolve("regelwerk"),
                "run",
                "cases/published/wacc-support-2024.yaml",
                "--rulebook",
                copy.folder());
        run.call();
        double warm = median(run);
        AtomicInteger edits = new AtomicInteger();
        double edited = median(() -> {
            copy.set("Beta offsets", "E18", 0.2 + edits.incrementAndGet() / 100.0);
            return run.call();
        });
        double topic = median(() -> stock("wacc"));
        double whole = median(() -> stock("wacc", "hydro", "support", "wind", "pv"));
        Benchmarks.print("stock Drools, whole rulebook  %5.2f s%nstock Drools, WACC alone      %5.2f s", whole, topic);
        Benchmarks.print(
                "run, warm cache               %5.2f s  (%.0f %% and %.0f %% of those)",
                warm, 100 * warm / whole, 100 * warm / topic);
        Benchmarks.print(
                "run, one table edited         %5.2f s  (%.0f %% and %.0f %% of those)",
                edited, 100 * edited / whole, 100 * edited / topic);
    }

    private double stock(String... topics) throws Exception {
        Path export = work.resolve("export");
        if (!Files.exists(export)) {
            Ran.regelwerk("export", export);
        }
        String classes = "target/launcher/regelwerk.jar" + File.pathSeparator + "target/test-classes";
        return Benchmarks.seconds(
                Map.of(),
                "java",
                "-cp",
                classes,
                StockDrools.class.getName(),
                export,
                ".*/(" + String.join("|", topics) + ")/.*");
    }

    private static double median(Callable<Double> timed) throws Exception {
        double[] times = new double[RUNS];
        for (int i = 0; i < RUNS; i++) {
            times[i] = timed.call();
        }
        Arrays.sort(times);
        return times[RUNS / 2];
    }
}
