package org.regelwerk.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.BufferedWriter;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.regelwerk.testing.Shipped;

/**
 * The wall time of the command {@code batch} on registers of random plants. No two rows are alike, so the rules fire for each.
 * {@code -Drows} sets the size of the large registers.
 */
record BatchBenchmark(Path work, Installed present, Installed first) {
    private static final int MANY = Integer.getInteger("rows", 1_000_000);
    private static final int ROUNDS = 3;
    private static final String ZEN = "@gorules/zen-engine@0.54";

    void wacc() throws Exception {
        Path base = Files.writeString(
                work.resolve("wacc.yaml"), "kind: wacc\ninput: {scheme: SUPPORT, observations: [{dataYear: 2023}]}");
        String header = Stream.of(
                        "riskFreeEquityPct",
                        "marketRiskPremiumPct",
                        "unleveredBeta",
                        "riskFreeDebtPct",
                        "creditSpreadBp")
                .map(field -> "observations.0." + field)
                .collect(Collectors.joining(","));
        Function<SplittableRandom, List<?>> row = random -> List.of(
                number(random, 0.5, 6),
                number(random, 4, 6),
                number(random, 0.3, 0.9),
                number(random, 0.1, 5),
                number(random, 60, 250));
        Object[] column = {"--columns", "years.2023.rates.WIND.waccPct"};

        Path few = register(30_000, header, row);
        double[] small = Benchmarks.inTurns(
                ROUNDS, List.of(() -> time(present, base, few, column), () -> time(first, base, few, column)));
        Benchmarks.ratio("WACC batch, 30,000", small[0], "release 1", small[1], 4);

        Path many = register(200_000, header, row);
        double[] large = Benchmarks.inTurns(ROUNDS, List.of(() -> time(present, base, many, column), () -> zen(many)));
        Benchmarks.ratio("WACC batch, 200,000", large[0], "ZEN", large[1], 1);
    }

    /** The same rates from ZEN, which must agree with those of the last batch. */
    private double zen(Path rows) throws IOException, InterruptedException {
        Path folder = Files.createDirectories(Shipped.ROOT.resolve("target/bench-zen"));
        Benchmarks.seconds(Map.of(), "npm", "install", "--prefix", folder, ZEN);
        Path script = Files.copy(
                Shipped.ROOT.resolve("src/test/resources/peers/zen-wacc.mjs"),
                folder.resolve("wacc.mjs"),
                StandardCopyOption.REPLACE_EXISTING);
        Path out = work.resolve("zen.txt");
        double seconds = Benchmarks.seconds(Map.of(), "node", script, rows, out);
        try (Stream<String> ours = Files.lines(work.resolve("results.csv"))) {
            assertThat(Files.readAllLines(out).stream()
                            .mapToDouble(Double::parseDouble)
                            .toArray())
                    .containsExactly(
                            ours.skip(1)
                                    .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[6]))
                                    .toArray(),
                            within(1e-9));
        }
        return seconds;
    }

    void pv() throws IOException, InterruptedException {
        for (int count : List.of(MANY / 10, MANY)) {
            Path rows = register(
                    count,
                    "plant.capacityKwp,plant.yieldKwhKwp,investment.systemEurKwp,consumption.demandKwh",
                    random -> List.of(
                            number(random, 2, 99),
                            random.nextInt(800, 1100),
                            random.nextInt(900, 1800),
                            random.nextInt(2500, 60_000)));
            String base = "examples/pv-household-2026";
            Benchmarks.ratio(
                    String.format(Locale.ROOT, "PV batch, %,d", count),
                    time(present, present.example(base), rows),
                    "release 1",
                    time(first, first.example(base), rows),
                    1);
        }
    }

    void tariffs() throws IOException, InterruptedException {
        Path german = register(
                MANY,
                "date,capacityKwp,feedIn",
                random ->
                        List.of(day(random, 2013), number(random, 2, 99), random.nextInt(5) == 0 ? "FULL" : "SURPLUS"));
        againstRate("pv-tariff", time(present, present.example("examples/pv-tariff-roof-2025"), german));
        Path swiss = register(MANY, "date,capacityKw", random -> List.of(day(random, 2014), number(random, 2, 99)));
        againstRate("pv-one-off", time(present, present.example("published/swiss-pv-attached-2022"), swiss));
    }

    private static void againstRate(String kind, double seconds) {
        Benchmarks.ratio(
                String.format(Locale.ROOT, "%s, %,d (%,.0f a second)", kind, MANY, MANY / seconds),
                seconds,
                "25,000 a second",
                MANY / 25_000.0,
                1);
    }

    private static BigDecimal number(SplittableRandom random, double from, double to) {
        return BigDecimal.valueOf(random.nextLong(Math.round(from * 10_000), Math.round(to * 10_000)), 4);
    }

    private static LocalDate day(SplittableRandom random, int firstYear) {
        return LocalDate.ofYearDay(random.nextInt(firstYear, 2027), random.nextInt(1, 366));
    }

    private Path register(int count, String header, Function<SplittableRandom, List<?>> row) throws IOException {
        Path rows = work.resolve("rows.csv");
        SplittableRandom random = new SplittableRandom(1);
        try (BufferedWriter csv = Files.newBufferedWriter(rows)) {
            csv.write("id," + header + "\n");
            for (int i = 0; i < count; i++) {
                csv.write(row.apply(random).stream()
                        .map(Object::toString)
                        .collect(Collectors.joining(",", "P" + i + ",", "\n")));
            }
        }
        return rows;
    }

    /** A batch of the first row alone fills the cache beforehand. */
    private double time(Installed product, Path base, Path rows, Object... options)
            throws IOException, InterruptedException {
        Path start = work.resolve("start.csv");
        try (Stream<String> lines = Files.lines(rows)) {
            Files.write(start, lines.limit(2).toList());
        }
        double seconds = 0;
        for (Path register : List.of(start, rows)) {
            seconds = product.seconds(Stream.concat(
                            Stream.of("batch", base, register, "--out", work.resolve("results.csv")),
                            Stream.of(options))
                    .toArray());
        }
        return seconds;
    }
}
