package org.regelwerk.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.regelwerk.testing.Workbooks.formatted;
import static org.regelwerk.testing.Workbooks.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.regelwerk.core.DataFile;
import org.regelwerk.input.tables.TableFile;
import org.regelwerk.testing.Workbooks;

/** In each workbook, column A holds 2, 3, 4 and so on, and column B the formulas. */
class FormulaTest {
    private static final String BY_LIBRE_OFFICE = "<fileVersion appName=\"Calc\"/>";

    @ParameterizedTest
    @ValueSource(strings = {"", BY_LIBRE_OFFICE, "<calcPr fullCalcOnLoad=\"1\"/>", "<calcPr calcMode=\"manual\"/>"})
    void aPlaceholderIsCalculatedWhetherOrNotTheWorkbookAsks(String settings) {
        Workbooks book =
                book(formula("A1*500", 0), formula("B1+A2", null), formula("\"P\"&A3", ""), formula("A4>1", false));
        assertThat(results(book.with(settings))).containsExactly("1000", "1003", "P4", "true");
    }

    @ParameterizedTest
    @ValueSource(strings = {"fullCalcOnLoad=\"true\"", "calcMode=\"manual\"", "calcId=\"0\"", "calcCompleted=\"0\""})
    void anOldResultIsReplacedWhereTheWorkbookAsks(String setting) {
        assertThat(results(book(formula("A1*500", 7)).with("<calcPr " + setting + "/>")))
                .containsExactly("1000");
    }

    @Test
    void aSheetMayAskForItself() {
        byte[] edited = Workbooks.edited(
                book(formula("A1*500", 7)).bytes(),
                xml -> xml.replace("</sheetData>", "</sheetData><sheetCalcPr fullCalcOnLoad=\"1\"/>"));
        assertThat(results(new DataFile("a.xlsx", edited))).containsExactly("1000");
    }

    @Test
    void whatASpreadsheetProgramCalculatedStands() {
        Object[] formulas = {
            formula("_xlfn.LET(x,A1,x*2)", 4), formula("[1]Other!A1", 0), formula("TODAY()", 45000),
            formula("VALUE(\"1,5 €\")", 1.5), formula("A5-A5", 0), formula("B1*2", 8)
        };
        assertThat(results(book(formulas).recalculateOnLoad()))
                .isEqualTo(results(book(formulas)))
                .containsExactly("4", "0", "45000", "1.5", "0", "8");
        assertThat(results(book(formula("[1]Other!A1", 0)).with(BY_LIBRE_OFFICE)))
                .containsExactly("0");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "_xlfn.LET(x,A1,x*2)",
                "[1]Other!A1",
                "RAND()",
                "B1+1",
                "IFERROR(B2,5)",
                "IFERROR(Unknown,5)",
                "IFERROR(OWN(1),5)",
                "IFERROR(Gone!A1,5)"
            })
    void aPlaceholderThatCannotBeCalculatedIsRefused(String text) {
        assertThatThrownBy(() ->
                        results(book(formula(text, 0), formula("NOW()", 0)).recalculateOnLoad()))
                .hasMessageContainingAll("cell B1: the cell has a formula", "Excel or LibreOffice");
    }

    @Test
    void aStoredResultIsNotBelievedBesideOneThatProvedOld() {
        assertThatThrownBy(() -> results(book(formula("A1*2", 9), formula("_xlfn.LET(x,B1,x)", 9))
                        .recalculateOnLoad()))
                .hasMessageContaining("cell B2: the cell has a formula");
    }

    @Test
    void aTextThatExcelWroteInItsLanguageStands() {
        assertThat(results(
                        book(formula("TEXT(A1,\"TT.MM.JJJJ\")", "02.01.1900")).recalculateOnLoad()))
                .containsExactly("02.01.1900");
    }

    @Test
    void pastTheLimitAPlaceholderIsRefused() {
        byte[] wide = Workbooks.edited(
                book(formula("A1*2", 0)).bytes(),
                xml -> xml.replace(
                        "</sheetData>", "<row><c r=\"XFD9\"><v>1</v></c></row>".repeat(70) + "</sheetData>"));
        try (Tabular table = TableFile.of(new DataFile("a.xlsx", wide)).open("A")) {
            assertThat(table.next().cell(1).kind()).isEqualTo(Cell.Kind.UNCALCULATED);
        }
    }

    @Test
    void anErrorIsNamed() {
        assertThatThrownBy(() -> results(book(formula("A1/0", 0)))).hasMessageContaining("the error #DIV/0!");
    }

    @Test
    void sharedFormulasMoveWithTheirCellAlsoOnOtherSheets() {
        Workbooks book = book(
                        formula("t=\"shared\" si=\"0\" ref=\"B1:B2\"", "SUM(A$1:A1)*'The rates'!A1*Factor", 0),
                        formula("t=\"shared\" si=\"0\"", "", 0))
                .and("The rates", List.of(List.of(10, 2), List.of(formula("A1*10", 0))))
                .hidden()
                .with("<definedNames><definedName name=\"Factor\">'The rates'!$B$1</definedName></definedNames>");
        assertThat(results(book)).containsExactly("40", "1000");
    }

    @Test
    void anArrayFormulaFillsAllItsCells() {
        assertThat(results(book(formula("t=\"array\" ref=\"B1:B3\"", "A1:A3*10", 0), 0, 0, 0)))
                .containsExactly("20", "30", "40", "0");
    }

    @Test
    void aYearOfHoursMayEachRestOnTheOneBefore() {
        Object[] hours = Stream.concat(
                        Stream.of(formula("DATE(2023,1,1)", 0)),
                        IntStream.range(1, 8760).mapToObj(row -> formula("B" + row + "+1/24", 0)))
                .map(hour -> formatted(hour, "yyyy-mm-dd hh:mm"))
                .toArray();
        assertThat(results(book(hours).recalculateOnLoad()))
                .startsWith("2023-01-01", "2023-01-01T01:00")
                .endsWith("2023-12-31T23:00");
    }

    private static Workbooks book(Object... formulas) {
        return Workbooks.sheet(
                "A",
                IntStream.range(0, formulas.length)
                        .mapToObj(row -> List.of(row + 2, formulas[row]))
                        .toList());
    }

    private static List<String> results(Workbooks book) {
        return results(book.file("a.xlsx"));
    }

    private static List<String> results(DataFile file) {
        List<String> results = new ArrayList<>();
        try (Tabular table = TableFile.of(file).open("A")) {
            table.forEach(row -> results.add(row.read(1, Cell::value)));
        }
        return results;
    }
}
