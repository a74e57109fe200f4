package org.regelwerk.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.regelwerk.Calculators;
import org.regelwerk.archive.Replayable;
import org.regelwerk.core.DataFile;
import org.regelwerk.core.Determination;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Language;
import org.regelwerk.core.Limit;
import org.regelwerk.core.Results;
import org.regelwerk.core.Style;
import org.regelwerk.core.TraceEntry;
import org.regelwerk.input.Cell;
import org.regelwerk.input.RawRow;
import org.regelwerk.input.xlsx.Xlsx;
import org.regelwerk.input.xlsx.XlsxSheet;
import org.regelwerk.testing.Programs;
import org.regelwerk.testing.Shipped;

/** What holds for the reports and explanations of every shipped case. */
class ReportsTest {
    private static final String WACC = "published/wacc-support-2024.yaml";
    private static final String MARKUP = "=1+1 <script>alert(1)</script>";

    static List<Path> cases() {
        return Replayable.under(List.of(Shipped.ROOT.resolve("cases")));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void everyReportIsWholeInBothLanguagesAndEveryFigureCanBeExplained(Path file) {
        Determination<?> result = Shipped.regelwerk().determine(file);
        for (Language language : Language.values()) {
            assertThat(TextReport.of(result, language) + HtmlReport.fragment(Selection.whole(result), language))
                    .contains(
                            result.fingerprint(),
                            Calculators.all().contains(result.calculator()) ? "data-chart" : "key-figures")
                    .doesNotContainPattern("\\{\\d(:\\d)?}|\\bNaN\\b|Infinity|\\w+\\[\\w+=");
        }
        Set<TraceEntry> trace = Set.copyOf(result.trace().entries());
        assertThat(trace).isNotEmpty();
        Set<Figure> explained = new HashSet<>(HtmlReport.figures(result.report()));
        explained.add((Figure) result.result(result.mainFigure()));
        for (Figure figure : explained) {
            for (Explanation.Step step :
                    Explanation.of(figure, "figure", Style.ENGLISH).steps()) {
                assertThat(!step.formula().isEmpty() && trace.containsAll(step.grounds()))
                        .as(step.label())
                        .isTrue();
            }
        }
    }

    @Test
    void anExplanationLeadsFromTheRateToInputsAndRows() {
        assertThat(ExplanationText.of(
                                Shipped.regelwerk().determine(Shipped.load(WACC)),
                                "years.2023.rates.GEOTHERMAL.waccPct",
                                Language.EN,
                                99)
                        .replaceAll("[│├└─\\s]+", " "))
                .containsSubsequence(
                        "WACC, Geothermal = 5.56 % = 4.435 + 1.125",
                        "Cost of equity, Geothermal = 8.87 % = 2.5 + 1.274 × 5",
                        "sheet \"Unlevered beta\", row 16 0.68 lies in the band 0.65 to 0.75 [EnFV, annex 3, no. 3.3; LAW; 2017 to 2023]",
                        "observations.0.unleveredBeta = 0.68 (input)",
                        "Beta offset = 0.1 (table \"Beta offsets\", cell E18)",
                        "= (1 − 18 %) × (100 − 50) / 50");
    }

    @Test
    void aFormulaHasTheBracketsThatItsOrderNeeds() {
        Figure two = Figure.of(2);
        Figure minusThree = Figure.input("x", -3);
        Figure figure = two.minus(two.minus(minusThree))
                .dividedBy(two.times(two))
                .plus(two.negate().power(2))
                .plus(two.power(2).negate());
        assertThat(Explanation.of(figure, "y", Style.ENGLISH).steps().get(0).formula())
                .isEqualTo("(2 − (2 − (-3))) / (2 × 2) + (-2)^2 + (-(2^2))");
    }

    @Test
    void germanNumbersFollowTheCalculatorsCountry() {
        assertThat(TextReport.of(
                        Shipped.regelwerk().determine(Shipped.load("examples/contribution-renewal-2024.yaml")),
                        Language.DE))
                .contains("9’000’000", "5.11");
        assertThat(TextReport.of(
                        Shipped.regelwerk().determine(Shipped.load("examples/pv-household-2026.yaml")), Language.DE))
                .contains("7,78")
                .containsPattern("\\d\\.\\d{3} ");
    }

    @Test
    void aUsersTextStaysTextAndThePageNeedsNoOtherFile() throws IOException {
        Determination<?> result = Shipped.determine(
                Files.readString(Shipped.ROOT.resolve("cases/" + WACC)).replace("Support instruments 2024", MARKUP));
        assertThat(HtmlReport.page(result, Language.EN))
                .contains("&lt;script&gt;alert(1)")
                .doesNotContain("<script>alert")
                .doesNotContainPattern("<(script|img|link)[^>]*(src|href)=\"(?!data:|')");
        try (XSSFWorkbook book = open(XlsxReport.of(result, Language.EN))) {
            XSSFCell title = book.getSheetAt(0).getRow(0).getCell(0);
            assertThat(title.getCellType()).isEqualTo(CellType.STRING);
            assertThat(title.getStringCellValue()).isEqualTo(MARKUP);
        }
    }

    @Test
    void theFormulasOfEveryWorkbookGiveOurFiguresWhenLibreOfficeRecalculatesThem(@TempDir Path folder)
            throws Exception {
        Programs.find("soffice", "libreoffice");
        Map<Path, Determination<?>> written = new LinkedHashMap<>();
        Set<String> functions = new HashSet<>();
        for (Path file : cases()) {
            Determination<?> result = Shipped.regelwerk().determine(file);
            Path workbook = folder.resolve(file.getFileName() + ".xlsx");
            try (XSSFWorkbook book = open(XlsxReport.of(result, Language.EN));
                    OutputStream out = Files.newOutputStream(workbook)) {
                for (XSSFCell cell : formulas(book)) {
                    Pattern.compile("[A-Z]+(?=\\()")
                            .matcher(cell.getCellFormula())
                            .results()
                            .forEach(name -> functions.add(name.group()));
                    cell.getCTCell().unsetV();
                }
                book.write(out);
            }
            written.put(workbook, result);
        }
        assertThat(functions).contains("SUM", "NPV", "IRR");
        Programs.saveInLibreOffice(List.copyOf(written.keySet()), folder.resolve("out"));
        written.forEach((workbook, result) ->
                assertRecalculated(folder.resolve("out").resolve(workbook.getFileName()), result));
    }

    private static void assertRecalculated(Path workbook, Determination<?> result) {
        Xlsx book = Xlsx.open(DataFile.read(workbook, workbook.toString(), Limit.WORKBOOK_BYTES));
        XlsxSheet sheet = book.rows(book.sheets().stream()
                .filter(tab -> tab.name().equals("Results"))
                .findFirst()
                .orElseThrow());
        Map<String, Cell> cells = new HashMap<>();
        for (RawRow row = sheet.next(); row != null; row = sheet.next()) {
            cells.put(row.cell(0).text(), row.cell(1));
        }
        Results.leaves(result.results()).forEach((path, leaf) -> {
            if (leaf instanceof Figure figure) {
                assertThat(cells.get(path).kind()).as(workbook + " " + path).isEqualTo(Cell.Kind.NUMBER);
                assertThat(Double.parseDouble(cells.get(path).text()))
                        .as(workbook + " " + path)
                        .isCloseTo(figure.doubleValue(), within(1e-6 + 1e-9 * Math.abs(figure.doubleValue())));
            }
        });
    }

    private static List<XSSFCell> formulas(XSSFWorkbook book) {
        List<XSSFCell> formulas = new ArrayList<>();
        for (Sheet sheet : book) {
            sheet.forEach(row -> row.forEach(cell -> formulas.add((XSSFCell) cell)));
        }
        formulas.removeIf(cell -> cell.getCellType() != CellType.FORMULA);
        return formulas;
    }

    private static XSSFWorkbook open(byte[] workbook) throws IOException {
        return new XSSFWorkbook(new ByteArrayInputStream(workbook));
    }
}
