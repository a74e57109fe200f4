package org.regelwerk.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.regelwerk.Calculators;
import org.regelwerk.archive.Replay;
import org.regelwerk.archive.SealedRecord;
import org.regelwerk.core.DataFile;
import org.regelwerk.core.Determination;
import org.regelwerk.core.FileRead;
import org.regelwerk.core.Language;
import org.regelwerk.core.Style;
import org.regelwerk.core.Trace;
import org.regelwerk.core.Warning;
import org.regelwerk.hydro.HydroInput;
import org.regelwerk.input.Case;
import org.regelwerk.testing.Ran;
import org.regelwerk.testing.Shipped;
import org.regelwerk.wacc.WaccInput;
import org.regelwerk.wacc.WaccResults;

/** Each result and report says what was read. */
class FileListTest {
    private static final String WACC = "published/wacc-support-2024.yaml";
    private static final List<FileRead> FILES = List.of(
            new FileRead("prices", "<b>.xlsx", "Ist", "Spot", "EUR/MWh", null, "2022-10-01", "2023-09-30", 35_040),
            new FileRead("inflow", "inflow.csv"));

    @Test
    void theJsonLeavesOutWhatAFileLacks() {
        assertThat(Json.line(JsonReport.of(withFiles()), Style.ENGLISH)).contains("""
                "warnings":[],"files":[{"field":"prices","file":"<b>.xlsx","sheet":"Ist","column":"Spot","unit":"EUR/MWh",\
                "from":"2022-10-01","until":"2023-09-30","count":35040},{"field":"inflow","file":"inflow.csv"}]""");
    }

    @Test
    void aCaseWithoutFilesHasAnEmptyListAndNoTable() {
        Determination<?> result = Shipped.regelwerk().determine(Shipped.load(WACC));
        assertThat(Json.line(JsonReport.of(result), Style.ENGLISH)).contains("\"files\":[]");
        assertThat(TextReport.of(result, Language.EN)).doesNotContain("Files read");
    }

    @Test
    void everyReportHasTheTable() throws IOException {
        Determination<?> result = withFiles();
        assertThat(TextReport.of(result, Language.EN).replaceAll("-{3,}", "").replaceAll("\\s+", " "))
                .contains(
                        "Files read Field File Sheet Column Unit Period Values",
                        "prices <b>.xlsx Ist Spot EUR/MWh 2022-10-01 – 2023-09-30 35,040 inflow inflow.csv – –");
        assertThat(HtmlReport.page(result, Language.DE))
                .containsSubsequence("Gelesene Dateien", "Blatt", "&lt;b&gt;.xlsx", "35’040");
        try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(XlsxReport.of(result, Language.DE)))) {
            Row first = book.getSheet("Gelesene Dateien").getRow(3);
            assertThat(first.getCell(2).getStringCellValue()).isEqualTo("Ist");
            assertThat(first.getCell(6).getNumericCellValue()).isEqualTo(35_040);
        }
    }

    @Test
    void aNamedCaseIsListedWithItsFilesAndEachEntryStandsOnce() {
        assertThat(Shipped.regelwerk()
                        .determine(Shipped.load("examples/contribution-from-dispatch-synthetic.yaml"))
                        .filesRead())
                .extracting(file -> file.field().replaceAll("\\.\\d+$", ""), FileRead::file)
                .containsExactly(
                        tuple("annual.revenueChf.hydroCase", "hydro-dam-raising-synthetic.yaml"),
                        tuple("annual.revenueChf.hydroCase.prices", "data/synthetic-prices-2025-26.csv"));
    }

    @Test
    void aRecordKeepsAFilesDetails(@TempDir Path folder) {
        Case given = Shipped.load("examples/hydro-run-of-river-synthetic.yaml")
                .set("prices.unit", "EUR/MWh")
                .set("prices.stamps", "START");
        Determination<?> result = Shipped.regelwerk().determine(given);
        Path record = SealedRecord.write(folder, result, Shipped.regelwerk());
        assertThat(record).content().contains("\"filesRead\"");
        assertThat(SealedRecord.read(record).toCase().bind(HydroInput.class).input())
                .isEqualTo(result.input());
        assertThat(Replay.under(Shipped.regelwerk()).of(record).verdict()).isEqualTo(Replay.Verdict.HOLDS);
    }

    @Test
    void aBatchGivesAFilesDetailsInAnyOrderAndItsLinesListTheFiles(@TempDir Path folder) throws IOException {
        Path rows = Files.writeString(folder.resolve("rows.csv"), """
                prices.stamps,prices
                START,data/synthetic-prices-2025-26.csv
                sometimes,data/synthetic-prices-2025-26.csv
                """);
        Path base = Shipped.ROOT.resolve("cases/examples/hydro-run-of-river-synthetic.yaml");
        assertThat(Ran.regelwerk("batch", base, rows, "--format", "jsonl").out().lines())
                .satisfiesExactly(
                        line -> assertThat(line).contains("\"files\":[{", "\"file\":\"data/synthetic-inflow"),
                        line -> assertThat(line).contains("prices.stamps", "is not one of the choices"));
    }

    private static Determination<?> withFiles() {
        Determination<WaccResults> plain = Shipped.regelwerk().determine(Calculators.WACC, Shipped.load(WACC));
        return new Determination<>(
                Calculators.WACC,
                new Determination.Caption("", ""),
                (WaccInput) plain.input(),
                plain.results(),
                new Basis(plain.fingerprint(), plain.trace(), List.of(), Map.of(), FILES));
    }

    private record Basis(
            String fingerprint,
            Trace trace,
            List<Warning> warnings,
            Map<String, DataFile> files,
            List<FileRead> filesRead)
            implements Determination.Basis {}
}
