package org.regelwerk.bench;

import java.io.BufferedWriter;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.regelwerk.testing.Shipped;

/**
 * The wall time of the command {@code batch} on registers of random plants, from its start, in a heap of 512 MB. No two rows are
 * alike, so the rules fire for each. The baseline is the same on one thread. {@code -Drows} sets their number.
 */
record BatchBenchmark(Path work) {

    private static final int ROWS = Integer.getInteger("rows", 1_000_000);

    private record Register(String base, String header, Function<SplittableRandom, List<?>> row) {}

    private static final List<Register> REGISTERS = List.of(
            new Register(
                    "examples/pv-household-2026.yaml",
                    "plant.capacityKwp,plant.yieldKwhKwp,investment.systemEurKwp,consumption.demandKwh,tax.taxpayerKwp",
                    random -> List.of(
                            size(random),
                            random.nextInt(800, 1100),
                            random.nextInt(900, 1800),
                            random.nextInt(2500, 60_000),
                            100)),
            new Register(
                    "examples/pv-tariff-roof-2025.yaml",
                    "date,capacityKwp,feedIn",
                    random -> List.of(day(random, 2013), size(random), random.nextInt(5) == 0 ? "FULL" : "SURPLUS")),
            new Register(
                    "published/swiss-pv-attached-2022.yaml",
                    "date,capacityKw",
                    random -> List.of(day(random, 2014), size(random))),
            new Register(
                    "published/wacc-support-2024.yaml",
                    "observations.0.unleveredBeta,observations.0.creditSpreadBp",
                    random -> List.of(
                            BigDecimal.valueOf(random.nextInt(3000, 9000), 4),
                            BigDecimal.valueOf(random.nextInt(6000, 25_000), 2))));

    private static BigDecimal size(SplittableRandom random) {
        return BigDecimal.valueOf(random.nextInt(20_000, 990_000), 4);
    }

    private static LocalDate day(SplittableRandom random, int firstYear) {
        return LocalDate.ofYearDay(random.nextInt(firstYear, 2027), random.nextInt(1, 366));
    }

    void run() throws IOException, InterruptedException {
        for (Register register : REGISTERS) {
            Benchmarks.seconds(Map.of(), Shipped.ROOT.resolve("regelwerk"), "run", "cases/" + register.base);
            time(register, 2);
        }
        time(REGISTERS.get(0), 1);
    }

    private void time(Register register, int threads) throws IOException, InterruptedException {
        Path plants = work.resolve("plants.csv");
        Path out = work.resolve("results.csv");
        SplittableRandom random = new SplittableRandom(1);
        try (BufferedWriter csv = Files.newBufferedWriter(plants)) {
            csv.write("id," + register.header + "\n");
            for (int row = 0; row < ROWS; row++) {
                csv.write(register.row.apply(random).stream()
                        .map(Object::toString)
                        .collect(Collectors.joining(",", "P" + row + ",", "\n")));
            }
        }
        double seconds = Benchmarks.seconds(
                Map.of("REGELWERK_OPTS", "-Xmx512m"),
                Shipped.ROOT.resolve("regelwerk"),
                "batch",
                "cases/" + register.base,
                plants,
                "--threads",
                threads,
                "--out",
                out);
        Benchmarks.print(
                "%-40s %,9d rows, threads: %d  %6.1f s  %,7.0f a second",
                register.base, ROWS, threads, seconds, ROWS / seconds);
        Files.delete(out);
        Files.delete(plants);
    }
}
