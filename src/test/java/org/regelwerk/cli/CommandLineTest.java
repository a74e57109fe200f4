package org.regelwerk.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.regelwerk.testing.Ran.regelwerk;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.regelwerk.testing.Programs;
import org.regelwerk.testing.Ran;
import org.regelwerk.testing.Shipped;

class CommandLineTest {
    private static final Path WACC = Shipped.ROOT.resolve("cases/published/wacc-support-2024.yaml");

    @TempDir
    Path folder;

    @Test
    void theReportOf2024SaysWhatAPolicyOfficerAsks() {
        Ran run = regelwerk("run", WACC);
        assertThat(run.status()).isZero();
        assertThat(run.err()).isEmpty();
        assertThat(run.out().replaceAll("\\s+", " "))
                .contains(
                        "Large hydro: the WACC from data year 2023 is 5.11 %",
                        "PV 0.82 6.60 2.25 4.42",
                        "Unlevered beta stays at 0.6: the observed 0.68 has crossed the limit of 0.65",
                        "one more year at 0.65 or more would move it from 0.6 to 0.7, and the rate for Large hydro from 5.11 % to 5.56 %",
                        "The method changes",
                        "row 16: 0.68 lies in the band 0.65 to 0.75 [EnFV, annex 3, no. 3.3; LAW; 2017 to 2023]");
    }

    @Test
    void jsonIsOneUnroundedObjectAndSetReplacesAnInput() throws IOException {
        JsonNode json = new ObjectMapper()
                .readTree(regelwerk("run", WACC, "--format", "json", "--set", "observations.0.creditSpreadBp=162,5")
                        .out());
        assertThat(json.fieldNames())
                .toIterable()
                .containsExactly("kind", "title", "rulebook", "results", "warnings", "files", "trace");
        assertThat(json.at("/results/years/2023/rates/WIND/waccPct").asText()).isEqualTo("5.4575");
        assertThat(json.at("/trace/0").fieldNames())
                .toIterable()
                .contains("rule", "file", "sheet", "row", "source", "status", "says");
    }

    @Test
    void inJsonLinesAFailedCaseHasItsLineAndTheOthersStillRun() {
        Ran run = regelwerk("run", WACC, folder.resolve("missing.yaml"), WACC, "--format", "jsonl");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out().lines().map(line -> line.contains("\"results\"") + " " + line.contains("\"error\"")))
                .containsExactly("true false", "false true", "true false");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            dataYear: 2023      | dataYear: 2009      | line 9, observations.0.dataYear: the table "Method"
            creditSpreadBp: 150 | creditSpredBp: 150  | line 15, observations.0.creditSpredBp: there is no such field. Did you mean creditSpreadBp?
            175}                | 175                 | line 8: this is not valid YAML
            'expect:'           | '    - {dataYear: 2025, riskFreeEquityPct: 1, totalMarketReturnPct: 7, unleveredBeta: 0.6, riskFreeDebtPct: 1, creditSpreadBp: 150}\\nexpect:' | there is a gap: 2025 follows 2023
            """)
    void badInputGetsOneMessageAndLeavesTheOutputFileAlone(String text, String replacement, String message)
            throws IOException {
        Path bad = Files.writeString(
                folder.resolve("bad.yaml"), Files.readString(WACC).replace(text, replacement.replace("\\n", "\n")));
        Path out = Files.writeString(folder.resolve("out.txt"), "earlier");
        Ran run = regelwerk("run", bad, "--out", out);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err().lines())
                .singleElement()
                .asString()
                .startsWith(bad.toString())
                .contains(message);
        assertThat(out).hasContent("earlier");
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "de-CH", "fr-CH", "tr-TR"})
    void theLocaleChangesNothing(String tag) throws Exception {
        Locale locale = Locale.forLanguageTag(tag);
        List<String> options = List.of(
                "-XX:TieredStopAtLevel=1",
                "-Duser.language=" + locale.getLanguage(),
                "-Duser.country=" + locale.getCountry(),
                "-Dfile.encoding=ISO-8859-1");
        Ran there = Programs.run(
                Shipped.ROOT,
                Map.of("XDG_CACHE_HOME", folder.toString()),
                Programs.java(options, Main.class, "run", WACC));
        assertThat(there.out()).isEqualTo(regelwerk("run", WACC).out());
    }

    @Test
    void messagesComeInGermanAndAStackTraceOnlyOnRequest() {
        assertThat(regelwerk("--lang", "de", "run", "nirgends.yaml").err())
                .isEqualTo("nirgends.yaml: kann nicht gelesen werden: die Datei oder der Ordner existiert nicht.\n");
        assertThat(regelwerk("run", "nowhere.yaml", "--debug").err()).contains("\tat org.regelwerk");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "rn",
                "run",
                "run a b --format json",
                "run a --format pdf",
                "tables Nothing",
                "check --rulebook nowhere",
                "init cases",
                "serve --port 70000"
            })
    void wrongUsageHasStatusTwoAndNoResults(String line) {
        Ran run = regelwerk(
                Stream.of(line.split(" ")).filter(word -> !word.isEmpty()).toArray());
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).isNotEmpty().doesNotContain("\tat ", "itself failed");
    }

    @Test
    void anInputIsNeverOverwritten() throws IOException {
        Path copy = Files.copy(WACC, folder.resolve("case.yaml"));
        assertThat(regelwerk("run", copy, "--out", copy).err()).contains("this file is an input");
        assertThat(copy).hasSameBinaryContentAs(WACC);
    }

    @Test
    void tablesPrintsASheetByNameAndAWorkbookFromAnywhereAsGitPassesIt() throws IOException {
        String offsets = regelwerk("tables", "beta offsets").out();
        assertThat(offsets)
                .containsPattern("18 +2022 +SUPPORT +GEOTHERMAL +0.1 +BFE 2024, section 2 +PUBLISHED")
                .doesNotContain("Persistence");
        assertThat(regelwerk(
                                "tables",
                                Files.copy(
                                        Shipped.ROOT.resolve("decision-tables/wacc/offsets.drl.xlsx"),
                                        folder.resolve("a1B2_offsets.drl.xlsx")))
                        .out())
                .isEqualTo(offsets);
    }
}
