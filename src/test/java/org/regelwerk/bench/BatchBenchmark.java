package org.regelwerk.bench;

import java.io.BufferedWriter;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.SplittableRandom;
import org.regelwerk.testing.Shipped;

/** The wall time of the command {@code batch} on PV plants of random sizes, from its start, in a heap of 512 MB. */
record BatchBenchmark(Path work) {
    void run() throws IOException, InterruptedException {
        Benchmarks.seconds(Map.of(), Shipped.ROOT.resolve("regelwerk"), "run", "cases/examples/pv-household-2026.yaml");
        double few = time(100_000, 2);
        double many = time(1_000_000, 2);
        Benchmarks.print("ten times the rows took %.1f times as long", many / few);
        time(1_000_000, 1);
        time(5_000_000, 2);
    }

    private double time(int rows, int threads) throws IOException, InterruptedException {
        Path plants = work.resolve("plants.csv");
        Path out = work.resolve("results.csv");
        SplittableRandom random = new SplittableRandom(1);
        try (BufferedWriter csv = Files.newBufferedWriter(plants)) {
            csv.write("id,plant.capacityKwp,plant.yieldKwhKwp,investment.systemEurKwp,consumption.demandKwh\n");
            for (int row = 0; row < rows; row++) {
                csv.write("P" + row + "," + BigDecimal.valueOf(random.nextInt(20_000, 990_000), 4) + ","
                        + random.nextInt(800, 1100) + "," + random.nextInt(900, 1800) + ","
                        + random.nextInt(2500, 60_000) + "\n");
            }
        }
        double seconds = Benchmarks.seconds(
                Map.of("REGELWERK_OPTS", "-Xmx512m"),
                Shipped.ROOT.resolve("regelwerk"),
                "batch",
                "cases/examples/pv-household-2026.yaml",
                plants,
                "--threads",
                threads,
                "--out",
                out);
        Benchmarks.print("%,9d rows, threads: %d  %6.1f s  %,7.0f a second", rows, threads, seconds, rows / seconds);
        Files.delete(out);
        Files.delete(plants);
        return seconds;
    }
}
