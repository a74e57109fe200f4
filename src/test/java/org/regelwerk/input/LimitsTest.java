package org.regelwerk.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.regelwerk.core.Refusal;
import org.regelwerk.testing.EditedRulebook;
import org.regelwerk.testing.Outcomes;
import org.regelwerk.testing.Shipped;

/** The build runs all tests in a heap of 512 MB. */
class LimitsTest {
    private static final Case WACC = Shipped.load("published/wacc-support-2024.yaml");
    private static final String OFFSETS = "Beta offsets";

    @TempDir
    Path folder;

    @Test
    void aCaseFileMayHaveFiveMegabytes() throws IOException {
        String start = "kind: wacc\ntitle: ";
        Path file = Files.writeString(folder.resolve("case.yaml"), start + "x".repeat((5 << 20) - start.length()));
        assertThat(Case.read(file).kind()).isEqualTo("wacc");
        Files.writeString(file, "x", StandardOpenOption.APPEND);
        assertPast(() -> Case.read(file), "5 MB for a case file");
    }

    @ParameterizedTest
    @ValueSource(strings = {"kind: wacc\ninput: %s", "{\"kind\": \"wacc\", \"input\": %s}"})
    void aCaseMayBeFiftyLevelsDeep(String frame) {
        IntFunction<String> nested = levels -> frame.replace("%s", "[".repeat(levels - 1) + "]".repeat(levels - 1));
        assertThat(Case.parse(nested.apply(50)).kind()).isEqualTo("wacc");
        assertPast(() -> Case.parse(nested.apply(51)), "50 levels");
        assertPast(() -> Case.parse(nested.apply(100_000)), "50 levels");
    }

    @Test
    void aCaseMayHaveAHundredAliasesIfTheyDoNotBlowItUp() {
        assertThat(Case.parse("kind: &a wacc\ninput: [" + "*a, ".repeat(100) + "]")
                        .kind())
                .isEqualTo("wacc");
        assertPast(() -> Case.parse("kind: &a wacc\ninput: [" + "*a, ".repeat(101) + "]"), "100 YAML aliases");
        String doubling = IntStream.range(1, 40)
                .mapToObj(i -> "k" + i + ": &a" + i + " [*a" + (i - 1) + ", *a" + (i - 1) + "]\n")
                .collect(Collectors.joining());
        assertPast(() -> Case.parse("kind: &a0 wacc\n" + doubling), "5 MB for a case file");
    }

    @Test
    void aSeriesFileMayHaveTwoHundredMegabytes() throws IOException {
        Path series = sized(folder.resolve("yields.csv"), (200 << 20) + 1);
        assertPast(
                () -> Shipped.regelwerk()
                        .determine(Outcomes.with(WACC, "observations.0.riskFreeDebtPct=", "yields=" + series)),
                "200 MB for a series file");
    }

    @Test
    void aWorkbookMayHaveTwentyMegabytes() throws IOException {
        EditedRulebook copy = EditedRulebook.copyTo(folder);
        sized(copy.file(OFFSETS), (20 << 20) + 1);
        assertPast(() -> copy.open().determine(WACC), "20 MB for a workbook");
    }

    @Test
    void aWorkbookMayUnpackToTwoHundredMegabytes() throws IOException {
        EditedRulebook copy = EditedRulebook.copyTo(folder);
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(copy.file(OFFSETS)))) {
            zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            for (int megabyte = 0; megabyte <= 200; megabyte++) {
                zip.write(new byte[1 << 20]);
            }
        }
        assertPast(() -> copy.open().determine(WACC), "200 MB for an unpacked workbook");
    }

    @Test
    void aWorkbookMayHaveFiftyThousandRuleRows() {
        EditedRulebook copy = EditedRulebook.copyTo(folder)
                .edit(
                        OFFSETS,
                        sheet -> IntStream.range(sheet.getLastRowNum() + 1, 50_011)
                                .forEach(row ->
                                        sheet.createRow(row).createCell(0).setCellValue(2030)));
        assertPast(() -> copy.open().determine(WACC), "50,000 rule rows");
    }

    @ParameterizedTest
    @CsvSource({
        "published/wind-auction-2023.yaml, draws=50000001, 50 million draws",
        "examples/contribution-renewal-2024.yaml, years=201, 200 years"
    })
    void aCalculationPastItsLimitIsRefused(String file, String setting, String limit) {
        assertPast(() -> Shipped.regelwerk().determine(Outcomes.with(Shipped.load(file), setting)), limit);
    }

    private static Path sized(Path file, long bytes) throws IOException {
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(bytes);
        }
        return file;
    }

    private static void assertPast(Runnable step, String limit) {
        assertThatThrownBy(step::run)
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("this is past the limit of " + limit);
    }
}
