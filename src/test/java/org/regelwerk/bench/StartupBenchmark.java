package org.regelwerk.bench;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import org.regelwerk.testing.EditedRulebook;
import org.regelwerk.testing.Ran;
import org.regelwerk.testing.StockDrools;

/** The wall time of single runs, beside release 1, and beside stock Drools compiling the same files with the same jar. */
record StartupBenchmark(Path work, Installed present, Installed first) {
    private static final int RUNS = 7;
    private static final String WACC = "published/wacc-support-2024";

    void run() throws Exception {
        double warm = warm(present, "run", present.example(WACC));
        double edited = edited(present);
        Benchmarks.ratio("One WACC, warm cache", warm, "release 1", warm(first, "run", first.example(WACC)), 1);
        Benchmarks.ratio("One WACC, after an edit", edited, "release 1", edited(first), 1);
        double stock = median(() -> stock("wacc"));
        Benchmarks.ratio("One WACC, warm cache", warm, "stock Drools", stock, 4);
        Benchmarks.ratio("One WACC, after an edit", edited, "stock Drools", stock, 2);
    }

    void auction() throws Exception {
        double[] seconds = new double[2];
        for (Installed product : List.of(present, first)) {
            seconds[product.equals(present) ? 0 : 1] =
                    warm(product, "run", product.example("published/wind-auction-2023"), "--set", "draws=20000000");
        }
        Benchmarks.ratio("Wind auction, 20 million draws", seconds[0], "release 1", seconds[1], 2);
    }

    private static double warm(Installed product, Object... arguments) throws Exception {
        product.seconds(arguments);
        return median(() -> product.seconds(arguments));
    }

    /** Each run follows another change of a beta offset. */
    private double edited(Installed product) throws Exception {
        Path copy = Files.createTempDirectory(work, "rulebook");
        product.seconds("init", copy);
        Path workbook = copy.resolve("decision-tables/wacc/offsets.drl.xlsx");
        AtomicInteger edits = new AtomicInteger();
        Callable<Double> run = () -> {
            Files.write(
                    workbook,
                    EditedRulebook.edited(
                            Files.readAllBytes(workbook),
                            "Beta offsets",
                            sheet -> EditedRulebook.put(
                                    EditedRulebook.cell(sheet, "E18"), 0.2 + edits.incrementAndGet() / 100.0)));
            return product.seconds("run", product.example(WACC), "--rulebook", copy);
        };
        run.call();
        return median(run);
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
