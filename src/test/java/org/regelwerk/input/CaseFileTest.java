package org.regelwerk.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.regelwerk.Calculators;
import org.regelwerk.core.DataFile;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Results;
import org.regelwerk.core.Style;
import org.regelwerk.report.Json;
import org.regelwerk.testing.Shipped;
import org.regelwerk.wacc.Observation;
import org.regelwerk.wacc.WaccInput;

class CaseFileTest {
    private static final String YAML = """
            kind: wacc
            title: Förderung
            input:
              scheme: SUPPORT
              observations:
                - dataYear: 2023
                  riskFreeEquityPct: 1.03
                  marketRiskPremiumPct: 5
                  unleveredBeta: 0.6
                  riskFreeDebtPct: -0.2
                  creditSpreadBp: 150
            """;
    private static final WaccInput EXPECTED = input(Case.parse(YAML));

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "UTF-16LE, false", "windows-1252, false"})
    void theEncodingAndTheLineEndsDoNotMatter(Charset charset, boolean marked) {
        for (String lineEnd : List.of("\n", "\r\n", "\r")) {
            Case read = read("case.yaml", ((marked ? "\uFEFF" : "") + YAML.replace("\n", lineEnd)).getBytes(charset));
            assertThat(read.caption().title()).isEqualTo("Förderung");
            assertThat(input(read)).isEqualTo(EXPECTED);
        }
    }

    @Test
    void aJsonCaseMayStartWithAComment() {
        assertThat(Case.parse("// saved: May\n{\"kind\": \"wacc\"}").kind()).isEqualTo("wacc");
    }

    @Test
    void aStrayByteOrNoBreakSpacesSpoilNothingElse() {
        String bytes =
                new String(YAML.replace(' ', '\u00A0').getBytes(UTF_8), StandardCharsets.ISO_8859_1) + "# \u00EB";
        Case read = read("case.yaml", bytes.getBytes(StandardCharsets.ISO_8859_1));
        assertThat(read.caption().title()).isEqualTo("Förderung");
        assertThat(input(read)).isEqualTo(EXPECTED);
    }

    @Test
    void valuesAndNamesMayBeTypedAsPeopleDo() {
        assertThat(input(Case.parse(YAML.replace("1.03", "1,03 %")
                        .replace("-0.2", "−0,2")
                        .replace("SUPPORT", "förderung")
                        .replace("unleveredBeta", "UNLEVERED_BETA")
                        .replace("kind", "Kind"))))
                .isEqualTo(EXPECTED);
    }

    @Test
    void jsonGivesTheSameInput() {
        String json = Json.indented(Map.of("kind", "wacc", "input", Inputs.plain(EXPECTED)), Style.ENGLISH)
                .replace("  ", "\t");
        assertThat(input(read("case.json", json.getBytes(UTF_8)))).isEqualTo(EXPECTED);
    }

    @ParameterizedTest
    @CsvSource({
        "examples/pv-household-2026.yaml, use, Eigenversorgung, SELF_SUPPLY",
        "examples/contribution-renewal-2024.yaml, plant.type, Speicherkraftwerk, STORAGE"
    })
    void choicesHaveTheirGermanNames(String file, String path, String german, String constant) {
        Case given = Shipped.load(file).set(path, german);
        assertThat(Results.at(
                        Inputs.plain(
                                given.bind(Calculators.of(given).inputType()).input()),
                        path))
                .contains(constant);
    }

    @Test
    void allFaultsAreReportedAtOnceEachWithItsLineAndField() {
        String faulty = YAML.replace("title", "titel")
                .replace("SUPPORT", "SUPORT")
                .replace("unleveredBeta", "unleverdBeta")
                .replace("1.03", "1,030")
                .replace("150", "[1, 2]")
                .replace("dataYear: 2023", "peers: 3");
        assertThatThrownBy(() -> input(Case.parse(faulty))).hasMessage("""
                case, line 2, titel: there is no such field. Did you mean title?
                case, line 4, scheme: "SUPORT" is not one of the choices. Did you mean SUPPORT?
                case, line 6, observations.0.peers: found the value "3". Expected: the fields name, group, unleveredBeta, significant, prices, index, equitySharePct, taxPct.
                case, line 7, observations.0.riskFreeEquityPct: "1,030" can mean 1.03 or 1030. Write 1030 for the whole number, or 1,0300 for the decimal.
                case, line 9, observations.0.unleverdBeta: there is no such field. Did you mean unleveredBeta?
                case, line 11, observations.0.creditSpreadBp: found a list. Expected: a single value.
                case, line 6, observations.0.dataYear: this field is missing (Data year).""");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {kind: wacc, input: {a: 1,03}}        | a number such as 1,03 is split in two
            {kind: wacc, input: {a: [1,5, 2,5]}}  | a number such as 1,03 is split in two
            {kind: wacc, input: {a: [1,03]}}      | a number such as 1,03 is split in two
            {kind: wacc, kind: pv}                | kind is given twice
            {"kind": "wacc", "kind": "pv"}        | kind is given twice
            kind: [wacc                           | this is not valid YAML
            kind: *other                          | has no complete anchor
            just some text                        | this is not a case
            ''                                    | this is not a case
            kind: wac                             | there is no calculator "wac". Did you mean wacc?
            {kind: wacc, expect: {a: {value: 1}}} | expect a number, a text, true or false
            """)
    void aBrokenFileSaysWhatIsWrong(String text, String message) {
        assertThatThrownBy(() -> Shipped.determine(text))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(message);
    }

    @Test
    void aControlCharacterDoesNotEndTheFileEarly() {
        assertThatThrownBy(() -> Case.parse(YAML + "\0expect: {}"))
                .hasMessageContaining("line 12: this is not valid YAML (it has a control character)");
    }

    @Test
    void aSecondDocumentIsNotPassedOver() {
        assertThatThrownBy(() -> Case.parse(YAML + "---\n" + YAML))
                .hasMessageContaining("line 13: a second document starts here");
    }

    @Test
    void anAliasCanBeMergedAndSetApart() {
        WaccInput merged = input(Case.parse(
                        YAML.replace("- dataYear", "- &year\n      dataYear") + "    - {<<: *year, dataYear: 2024}\n")
                .set("observations.1.unleveredBeta", "0.7"));
        assertThat(merged.observations())
                .extracting(Observation::dataYear, year -> year.unleveredBeta().toString())
                .containsExactly(tuple(2023, "0.6"), tuple(2024, "0.7"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            examples/pv-household-2026.yaml    | loan.equityPct                | 0.3   | 0.3 % is outside the usual range | Did you mean 30?
            published/wind-lcoe-2022-2025.yaml | mainInvestmentEurKw           | 1.144 | 1.144 EUR/kW is outside          | Did you mean 1144?
            published/wacc-support-2024.yaml   | observations.0.creditSpreadBp | 1.5   | 1.5 bp is outside                | Did you mean 150?
            """)
    void anImplausibleValueGetsAWarningWithItsLikelyMeaning(
            String file, String path, String value, String doubt, String meaning) {
        assertThat(Shipped.regelwerk()
                        .determine(Shipped.load(file).set(path, value))
                        .warnings())
                .filteredOn(warning -> warning.code().equals("IMPLAUSIBLE_VALUE"))
                .singleElement()
                .asString()
                .contains(path, doubt, meaning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            4.86                              | true
            4.9                               | true
            4.90                              | false
            4.85                              | false
            {value: 4.8, tolerance: 0.055}    | true
            {value: 4.8, tolerance: 0.054}    | false
            {value: 5, tolerancePct: 2.9}     | true
            {value: 5, tolerancePct: 2.8}     | false
            {min: 4.855, max: 4.855}          | true
            {min: 4.856}                      | false
            true                              | false
            null                              | false
            """)
    void anExpectedNumberIsComparedAtTheDigitsWritten(String expected, boolean holds) {
        Case given =
                Case.parse(YAML.replace("150", "125") + "expect:\n  years.2023.rates.LARGE_HYDRO.waccPct: " + expected);
        assertThat(given.expectations()
                        .get(0)
                        .miss(Shipped.regelwerk().determine(given).results())
                        .isEmpty())
                .isEqualTo(holds);
    }

    private static Case read(String name, byte[] bytes) {
        return Case.read(new DataFile(name, bytes), CaseFiles.only(Map.of()));
    }

    private static WaccInput input(Case given) {
        return given.bind(WaccInput.class).input();
    }
}
