package org.regelwerk.rulebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.ss.util.CellRangeAddress;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.regelwerk.Regelwerk;
import org.regelwerk.core.Problem;
import org.regelwerk.core.Unit;
import org.regelwerk.core.table.TableRow;
import org.regelwerk.input.Case;
import org.regelwerk.testing.EditedRulebook;
import org.regelwerk.testing.Ran;
import org.regelwerk.testing.Shipped;

class CheckTest {
    private static final String BETA = "Unlevered beta";
    private static final String RULES = "rules/wacc/persistence.drl";
    private static final Case CASE = Shipped.load("published/wacc-support-2024.yaml");

    private EditedRulebook copy;

    @BeforeEach
    void copyRulebook(@TempDir Path folder) {
        copy = EditedRulebook.copyTo(folder);
    }

    @Test
    void theShippedRulebookChecksCleanAndNamesTheTablesThatEndBeforeAYear() {
        assertThat(Shipped.regelwerk().rulebook().check(2099))
                .allMatch(problem -> problem.severity() == Problem.Severity.NOTE)
                .extracting(problem -> problem.place().sheet())
                .contains("Published rates")
                .doesNotContain("Beta offsets", BETA);
        assertThat(Shipped.regelwerk().rulebook().check(2026))
                .extracting(problem -> problem.place().sheet())
                .doesNotContain("Published rates");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Unlevered beta  | C16 | 0.66      | cell C16: the band starts at 0.66, but the one before it (D15) ends at 0.65. A value between them would have no row.
            Unlevered beta  | C16 | 0.6500001 | cell C16: the band starts at 0.6500001, but the one before it (D15) ends at 0.65. A value between them would have no row.
            Unlevered beta  | C16 | 0.64      | cell C16: the band starts at 0.64, but the one in row 15 ends at 0.65 (D15), so both rows would apply (2017 to 2023). Let one start where the other ends.
            Unlevered beta  | D16 | 0.6       | cell D16: the band ends at 0.6 but starts at 0.65, so no value lies in it. Correct one of the limits.
            Unlevered beta  | E16 | 0.8       | cell E16: 0.8 lies outside the band of its own row (C16 and D16). Correct the value or the limits.
            Unlevered beta  | D18 | 0.95      | no row applies (2017 to 2023). Add one, with "none" for its answer if the law gives nothing. This concerns the value 0.95.
            Unlevered beta  | B16 | 2009      | cell B16: the row ends (2009) before it starts (2017), so it never applies. Correct one of them.
            Unlevered beta  | E16 | high      | cell E16: "high" is not a number. Write one such as 1250.5.
            Unlevered beta  | A16 | 2010.5    | cell A16: the rows of this table hold for whole years, so 2010-05 is not possible here.
            Unlevered beta  | F16 |           | cell F16: the source is missing. Name the act and article, or the study and section.
            Unlevered beta  | G16 | LAV       | cell G16: "LAV" is not one of the choices. Did you mean LAW?
            Unlevered beta  | I10 | Weather   | cell I10: the header "Weather" names no column of this table and no field of its cases. The fields are: scheme,
            Unlevered beta  | E10 | Beta (%)  | cell E10: the header "Beta (%)" names no column of this table and no field of its cases. The table lacks "Applied value".
            Beta offsets    | A18 | 2023      | cell A18: the row starts in 2023, but the one before it (B14) ends in 2021, so no row covers 2022. Extend one, or add a row.
            Beta offsets    | B14 | 2022      | cell A18: rows 14 and 18 both apply (2022). End the earlier one (B14) before the later one starts.
            Beta offsets    | D20 | WIND      | cell A21: row 21 has the same conditions as row 20 for some cases, so both would apply (from 2022).
            Relevering      | C11 | 118       | cell C11: 118 is not possible here: it must be less than 100.
            Credit spread   | E15 | 1.500     | cell E15: "1.500" can mean 1.5 or 1500. Write 1500 for the whole number, or 1.5000 for the decimal.
            Persistence     | B13 | 2022      | no row applies (2023). Add one, with "none" for its answer if the law gives nothing. This concerns Parameter UNLEVERED_BETA.
            """)
    void eachFaultOfACellHasItsOneMessage(String sheet, String cell, String value, String message) {
        String file = copy.folder().relativize(copy.file(sheet)).toString().replace('\\', '/');
        assertThat(errors(copy.set(sheet, cell, value)))
                .singleElement()
                .asString()
                .startsWith(file + ", sheet \"" + sheet + (message.startsWith("cell") ? "\", " : "\": ") + message);
    }

    @Test
    void sharesMustAddUp() {
        TableRow first = Shipped.regelwerk().rulebook().tables().stream()
                .filter(sheet -> sheet.table().name().equals("Turbine class shares"))
                .findFirst()
                .orElseThrow()
                .rows()
                .get(0);
        String share = first.table().columns().stream()
                .filter(column -> column.unit() == Unit.PERCENT)
                .findFirst()
                .orElseThrow()
                .key();
        assertThat(errors(copy.set(
                        "Turbine class shares",
                        first.place(share).cell(),
                        first.decimal(share).add(BigDecimal.TEN))))
                .singleElement()
                .asString()
                .matches(
                        ".*: the shares in .* add up to 1[01][\\d.]+, not to 100. Correct them, or add the missing row.");
    }

    @Test
    void mergedCellsACopiedSheetAndAMissingOneAreAllReportedAtOnce() {
        copy.edit(BETA, sheet -> {
            sheet.addMergedRegion(CellRangeAddress.valueOf("B12:B13"));
            sheet.getWorkbook().setSheetName(sheet.getWorkbook().getSheetIndex("Persistence"), "Persistence 2027");
        });
        assertThat(String.join("\n", errors(copy)))
                .contains(
                        "sheet \"Persistence\": the workbook has no sheet of this name with a decision table",
                        "sheet \"Persistence 2027\": no calculator reads a table of this name",
                        "cell B12: the cells B12:B13 are merged");
    }

    @Test
    void aDamagedWorkbookAndMissingFilesAreNamed() throws IOException {
        Files.writeString(copy.file(BETA), "not a workbook");
        Files.delete(copy.file("Beta offsets"));
        Files.delete(copy.folder().resolve(RULES));
        assertThat(errors(copy))
                .satisfiesExactly(
                        error -> assertThat(error)
                                .startsWith(
                                        "decision-tables/wacc/bands.drl.xlsx: this is not a readable .xlsx workbook"),
                        error -> assertThat(error)
                                .startsWith("decision-tables/wacc/offsets.drl.xlsx: the rulebook lacks this file"),
                        error -> assertThat(error).startsWith(RULES + ": the rulebook lacks this file"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            latest == $value)     | latest >= 0.65)  | line 59: the decimal 0.65 is compared inexactly, so a value on that limit can miss it. Put the number in a table, or write 0.65B.
            latest == $value)     | newest == $value) | line 59: there is no "newest" here
            Reason.SAME_BAND      | Reason.SAME      | there is no "SAME" here
            Reason.SAME_BAND      | $value           | Drools cannot compile this: Rule Compilation error
            '@source("StromVV, annex 1, no. 3 to 7")' | '' | line 42: the rule "With no value in force, the observed band applies at once" has no source.
            "A value stays while the observation lies in its band" | "A ceiling applies in place of a higher value" | also stands in rules/wacc/persistence.drl, line 53
            """)
    void aFaultOfARuleIsNamedWithItsLine(String text, String replacement, String message) throws IOException {
        assertThat(String.join("\n", errors(copy.replace(RULES, text, replacement))))
                .matches("(?s)rules/wacc/[\\w-]+\\.drl, line \\d+: .*")
                .contains(message);
    }

    @Test
    void anExactDecimalAndOneInACommentOrATextAreAllowed() throws IOException {
        assertThat(errors(copy.replace(
                        RULES, "latest == $value)", "latest == $value, latest > -0.65B) // as in no. 2.2")))
                .isEmpty();
    }

    @Test
    void twoRulesThatBothDecideAreRefusedWithBoth() throws IOException {
        copy.replace(RULES, "latest == $value)", "latest >= $value)");
        assertThatThrownBy(() -> copy.open().determine(CASE))
                .hasMessage(
                        RULES + ", line 53: this and " + RULES + ", line 64 both apply to the case, but only one may.");
    }

    @Test
    void aRuleThatNeverEndsIsStopped() throws IOException {
        copy.replace(
                RULES,
                "insert(new Applied($parameter, $value, Reason.SAME_BAND));",
                "insert(new InForce($parameter, $value));");
        assertThatThrownBy(() -> copy.open().determine(CASE))
                .hasMessageContaining("line 53: the rules do not come to an end");
    }

    @Test
    void aRuleThatCollectsItsOwnFactsIsNamedBeforeTheHeapIsFull() throws IOException {
        copy.replace("rules/pv-tariff/tariff.drl", "collect(Step(name == \"fallbackOfClass\"))", "collect(Step())");
        copy.replace(
                "rules/pv-tariff/tariff.drl",
                "\"fallback\", Step.total($parts).dividedBy($capacity)",
                "\"again\", $capacity");
        assertThatThrownBy(() -> copy.open().determine(Shipped.load("examples/pv-tariff-roof-2025.yaml")))
                .hasMessageContainingAll("do not come to an end", "The fallback is the blend");
    }

    @Test
    void aRunIsRefusedOnlyForErrorsInTheTablesThatItNeeds() {
        Regelwerk faulty = copy.set(BETA, "C16", 0.66).open();
        assertThatThrownBy(() -> faulty.determine(CASE)).hasMessageContaining("cell C16");
        assertThat(faulty.determine(Shipped.load("examples/contribution-renewal-2024.yaml"))
                        .number("waccPct"))
                .isEqualByComparingTo("5.11");
        Ran check = Ran.regelwerk("check", "--rulebook", copy.folder());
        assertThat(check.status()).isEqualTo(1);
        assertThat(check.out()).contains("cell C16", "Errors: 1.");
    }

    private static List<String> errors(EditedRulebook edited) {
        return edited.open().rulebook().errors().stream()
                .map(problem -> problem.text().toString())
                .toList();
    }
}
