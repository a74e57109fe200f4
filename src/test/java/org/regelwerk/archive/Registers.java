package org.regelwerk.archive;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.regelwerk.testing.Ran.regelwerk;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.regelwerk.testing.Ran;
import org.regelwerk.testing.Workbooks;

/** Runs registers on a roof of 10 kWp that costs 1000 EUR for each, so that its investment shows what was read. */
record Registers(Path folder) {
    static final String ROOF = """
            kind: pv
            input:
              use: SELF_SUPPLY
              remuneration: FIXED_TARIFF
              financing: PURCHASE
              discountPct: 3
              plant: {startYear: 2025, startMonth: 3, years: 20, capacityKwp: 10, yieldKwhKwp: 950}
              investment: {systemEurKwp: 1000}
              feedIn: {valueCtKwh: 7}
              consumption: {demandKwh: 5000, directUsePct: 30, gridCtKwh: 31, gridGrowthPct: 2}
            """;

    /** A register as delimited text, with a backslash for each line end. */
    Path csv(String rows) {
        return write("rows.csv", rows.replace('\\', '\n').getBytes(UTF_8));
    }

    Path xlsx(Workbooks book) {
        return write("rows.xlsx", book.bytes());
    }

    Ran run(Path rows, Object... options) {
        return runOn(ROOF, rows, options);
    }

    Ran runOn(String base, Path rows, Object... options) {
        return regelwerk(Stream.concat(
                        Stream.of("batch", write("base.yaml", base.getBytes(UTF_8)), rows), Stream.of(options))
                .toArray());
    }

    /** The investment and the present value of each row, as lines of JSON. */
    Ran determine(Path rows, Object... options) {
        return run(
                rows,
                Stream.concat(
                                Stream.of(options),
                                Stream.of("--format", "jsonl", "--columns", "investmentEur,equity.npvEur"))
                        .toArray());
    }

    /** Each row's investment in EUR, or -1 for a row with an error. */
    static List<Integer> investments(Ran batch) {
        return lines(batch).stream()
                .map(line -> line.at("/results/investmentEur").asInt(-1))
                .toList();
    }

    static List<JsonNode> lines(Ran batch) {
        return batch.out().lines().map(Registers::json).toList();
    }

    private static JsonNode json(String line) {
        try {
            return new ObjectMapper().readTree(line);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Path write(String name, byte[] content) {
        try {
            return Files.write(folder.resolve(name), content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
