package org.regelwerk.rulebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Sheet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.regelwerk.core.Determination;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.TraceEntry;
import org.regelwerk.core.table.Column;
import org.regelwerk.input.Case;
import org.regelwerk.rulebook.sheet.TableSheet;
import org.regelwerk.testing.EditedRulebook;
import org.regelwerk.testing.Outcomes;
import org.regelwerk.testing.Programs;
import org.regelwerk.testing.Shipped;

/** Each test is a way in which stock Drools would silently read something other than what was meant. */
class GuardsTest {
    private static final String BETA = "Unlevered beta";
    private static final String OFFSETS = "Beta offsets";
    private static final Case CASE = Shipped.load("published/wacc-support-2024.yaml");

    private EditedRulebook copy;

    @BeforeEach
    void copyRulebook(@TempDir Path folder) {
        copy = EditedRulebook.copyTo(folder);
    }

    @Test
    void aValueOnADecimalLimitIsComparedExactly() {
        Case onLimit = Outcomes.with(CASE, "inForce=", "observations.0.unleveredBeta=0.65");
        assertThat(copy.open().determine(onLimit).number("years.2023.applied.unleveredBeta"))
                .isEqualByComparingTo("0.7");
    }

    @Test
    void aFormulaGivesItsStoredValueAndHiddenDigitsGetAWarning() {
        copy.edit(OFFSETS, sheet -> {
            format(sheet, "E18", "0.00").setCellFormula("0.1+0.055");
            EditedRulebook.cell(sheet, "E18").setCellValue(0.1 + 0.055);
        });
        Determination<?> result = copy.open().determine(CASE);
        assertThat(result.number("years.2023.rates.GEOTHERMAL.leveredBeta")).isEqualByComparingTo("1.3741");
        assertThat(result.warnings())
                .singleElement()
                .asString()
                .contains("cell E18: the cell holds 0.155, but its format shows fewer digits");
    }

    @Test
    void aCellShownAsAPercentageUnderAPercentHeaderIsThatManyPerCent() {
        copy.edit("Capital structure", sheet -> format(sheet, "D11", "0%").setCellValue(0.5));
        assertUnchanged();
    }

    @Test
    void aFractionUnderAPercentHeaderGetsAWarningWithTheLikelyMeaning() {
        assertThat(copy.set("Capital structure", "D11", 0.5)
                        .open()
                        .determine(CASE)
                        .warnings())
                .singleElement()
                .asString()
                .contains("cell D11: 0.5 % is outside the usual range of 10 to 100. Did you mean 50?");
    }

    @Test
    void anErrorCellOrAnUncalculatedFormulaIsRefused() {
        copy.edit(OFFSETS, sheet -> {
            EditedRulebook.cell(sheet, "E18").setCellErrorValue(FormulaError.DIV0.getCode());
            EditedRulebook.cell(sheet, "E19").setCellFormula("1/2");
            ((org.apache.poi.xssf.usermodel.XSSFCell) EditedRulebook.cell(sheet, "E19"))
                    .getCTCell()
                    .unsetV();
        });
        assertRefused(
                "cell E18: the cell holds the error #DIV/0!", "cell E19: the cell has a formula but no stored result");
    }

    @Test
    void textIsReadByItsColumnsTypeAsPeopleTypeIt() {
        copy.set(BETA, "C16", " 0,65 ")
                .set(BETA, "A16", "2017")
                .set(BETA, "G16", "law")
                .set(OFFSETS, "E19", "−0,15")
                .set(OFFSETS, "D18", "Geothermie")
                .set("Relevering", "C11", "18 %");
        assertUnchanged();
    }

    @Test
    void aMonthMayBeADateCellOrTypedInAnyUsualWay() {
        TableSheet monthly = Shipped.regelwerk().rulebook().tables().stream()
                .filter(sheet -> sheet.table().name().equals("Act in force"))
                .findFirst()
                .orElseThrow();
        YearMonth first = (YearMonth) monthly.rows().get(0).value(Column.FROM);
        YearMonth second = (YearMonth) monthly.rows().get(1).value(Column.FROM);
        copy.edit(
                monthly.table().name(), sheet -> format(sheet, "A5", "mm.yyyy").setCellValue(first.atDay(1)));
        copy.set(monthly.table().name(), "A6", second.getMonthValue() + "." + second.getYear());
        assertUnchanged();
    }

    @Test
    void rowsAfterABlankRowAndSheetsAfterANotesSheetAreRead() {
        copy.edit(OFFSETS, sheet -> {
            sheet.shiftRows(17, sheet.getLastRowNum(), 2);
            sheet.getWorkbook().createSheet("Notes").createRow(0).createCell(0).setCellValue("Ask legal about 2027");
            sheet.getWorkbook().setSheetOrder("Notes", 0);
        });
        assertUnchanged();
        assertThat(copy.open().determine(CASE).trace().entries())
                .filteredOn(entry -> entry.says().toString().startsWith("Geothermal"))
                .extracting(TraceEntry::row)
                .containsExactly(20);
    }

    @Test
    void aPlainXlsxIsRefusedByNameAndALockFileIsPassedOver() throws IOException {
        Files.writeString(copy.file(BETA).resolveSibling("~$bands.drl.xlsx"), "locked");
        Files.writeString(copy.file(BETA).resolveSibling(".~lock.bands.drl.xlsx#"), "locked");
        assertUnchanged();
        Files.copy(copy.file(BETA), copy.file(BETA).resolveSibling("bands.xlsx"));
        assertRefused(
                "decision-tables/wacc/bands.xlsx: no calculator reads a file of this name",
                "such as decision-tables/wacc/bands.drl.xlsx");
    }

    @Test
    void aBlankIsAllowedOnlyWhereItMeansOpenEnded() {
        copy.set(OFFSETS, "C18", null).set(OFFSETS, "E19", null);
        assertRefused(
                "cell C18: the cell under \"Scheme\" is blank", "cell E19: the cell under \"Beta offset\" is blank");
    }

    @Test
    void aHiddenRowStillAppliesAndGetsAWarning() {
        Determination<?> result = copy.edit(OFFSETS, sheet -> sheet.getRow(17).setZeroHeight(true))
                .open()
                .determine(CASE);
        assertThat(result.number("years.2023.rates.GEOTHERMAL.waccPct")).isEqualByComparingTo("5.56");
        assertThat(result.warnings())
                .singleElement()
                .asString()
                .contains("row 18: this row is hidden, but it still applies");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1; System.exit(3)", "9 || true", "x\\\"); System.exit(3); //", "$param\") end"})
    void codeInANumberAChoiceOrANameIsRefused(String code) {
        copy.set(BETA, "C16", code).set(OFFSETS, "D18", code).set("Fallback regression", "D11", code);
        assertRefused(
                "cell C16: \"" + code + "\" is not a number",
                "cell D18: \"" + code + "\" is not one of the choices",
                "cell D11: \"" + code + "\" cannot be used as a name");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1; System.exit(3)", "x\\\") when then System.exit(3); end //", "RuleTable /* $1 */"})
    void codeInASourceOrANoteStaysText(String code) {
        Determination<?> result =
                copy.set(BETA, "F16", code).set(BETA, "H16", code).open().determine(CASE);
        assertThat(result.number("years.2023.rates.LARGE_HYDRO.waccPct")).isEqualByComparingTo("5.105");
        assertThat(result.trace().entries()).extracting(TraceEntry::source).contains(code);
    }

    @Test
    void codeInTheTechnicalRowsIsNeverRead() {
        copy.set(BETA, "A2", "Functions").set(BETA, "C9", "System.exit(3)").set("Method", "B4", "x; System.exit(3)");
        assertUnchanged();
        assertThat(copy.open().rulebook().check())
                .filteredOn(note -> note.message().toString().contains("technical rows are out of date"))
                .extracting(note -> note.place().sheet())
                .containsExactly(BETA, "Method");
    }

    @Test
    void everyWorkbookReadsTheSameAfterLibreOfficeHasSavedIt(@TempDir Path saved) throws Exception {
        List<Path> workbooks = copy.open().rulebook().files().content().keySet().stream()
                .filter(path -> path.endsWith(".xlsx"))
                .map(copy.folder()::resolve)
                .toList();
        List<Path> numbered = new ArrayList<>();
        for (Path workbook : workbooks) {
            numbered.add(Files.copy(workbook, saved.resolve(numbered.size() + ".xlsx")));
        }
        Programs.saveInLibreOffice(numbered, saved.resolve("out"));
        for (int i = 0; i < workbooks.size(); i++) {
            Files.move(saved.resolve("out/" + i + ".xlsx"), workbooks.get(i), StandardCopyOption.REPLACE_EXISTING);
        }
        assertUnchanged();
    }

    private void assertUnchanged() {
        Rulebook edited = copy.open().rulebook();
        assertThat(edited.readingProblems()).isEmpty();
        assertThat(edited.fingerprint())
                .isEqualTo(Shipped.regelwerk().rulebook().fingerprint());
    }

    private void assertRefused(String... messages) {
        assertThatThrownBy(() -> copy.open().determine(CASE))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll(messages);
    }

    private static org.apache.poi.ss.usermodel.Cell format(Sheet sheet, String address, String format) {
        var cell = EditedRulebook.cell(sheet, address);
        cell.setCellStyle(sheet.getWorkbook().createCellStyle());
        cell.getCellStyle().setDataFormat(sheet.getWorkbook().createDataFormat().getFormat(format));
        return cell;
    }
}
