package org.regelwerk.bench;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.regelwerk.testing.EditedRulebook;
import org.regelwerk.testing.Ran;
import org.regelwerk.testing.StockDrools;

/** The wall time of single runs, beside release 1, and beside stock Drools compiling the same files with the same jar. */
record StartupBenchmark(Path work, Installed present, Installed first) {
    private static final int RUNS = 15;
    private static final String WACC = "published/wacc-support-2024";
    private static final String AUCTION = "published/wind-auction-2023";

    void run() throws Exception {
        double[] warm = Benchmarks.inTurns(RUNS, List.of(warm(present, WACC), warm(first, WACC)));
        double[] edited = Benchmarks.inTurns(RUNS, List.of(edited(present), edited(first)));
        double stock = Benchmarks.inTurns(RUNS / 3, List.of(() -> stock("wacc")))[0];
        Benchmarks.ratio("One WACC, warm cache", warm[0], "release 1", warm[1], 1);
        Benchmarks.ratio("One WACC, after an edit", edited[0], "release 1", edited[1], 1);
        Benchmarks.ratio("One WACC, warm cache", warm[0], "stock Drools", stock, 4);
        Benchmarks.ratio("One WACC, after an edit", edited[0], "stock Drools", stock, 2);
    }

    void auction() throws Exception {
        String[] draws = {"--set", "draws=20000000"};
        double[] seconds =
                Benchmarks.inTurns(RUNS / 2, List.of(warm(present, AUCTION, draws), warm(first, AUCTION, draws)));
        Benchmarks.ratio("Wind auction, 20 million draws", seconds[0], "release 1", seconds[1], 2);
    }

    private static Callable<Double> warm(Installed product, String example, String... options) throws Exception {
        Object[] arguments = Stream.concat(Stream.of("run", product.example(example)), Stream.of(options))
                .toArray();
        product.seconds(arguments);
        return () -> product.seconds(arguments);
    }

    /** Each run follows another change of a beta offset. */
    private Callable<Double> edited(Installed product) throws Exception {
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
        return run;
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
}
