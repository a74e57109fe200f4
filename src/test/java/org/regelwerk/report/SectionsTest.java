package org.regelwerk.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.regelwerk.testing.Ran.regelwerk;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipInputStream;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.regelwerk.core.Determination;
import org.regelwerk.core.Language;
import org.regelwerk.core.report.Block;
import org.regelwerk.core.report.Chart;
import org.regelwerk.core.report.Grid;
import org.regelwerk.core.report.Line;
import org.regelwerk.core.report.Section;
import org.regelwerk.core.report.Shown;
import org.regelwerk.testing.Outcomes;
import org.regelwerk.testing.Ran;
import org.regelwerk.testing.Shipped;

/** A report of chosen sections gives nothing of the others away. */
class SectionsTest {
    private static final String LEASE = "published/pv-supermarket-lease.yaml";

    /** A number with fewer digits may stand in two sections by chance. */
    private static final int TELLING_DIGITS = 5;

    @ParameterizedTest
    @ValueSource(
            strings = {
                LEASE,
                "examples/hydro-pumped-storage-synthetic.yaml",
                "examples/hydro-trading-synthetic.yaml",
                "examples/contribution-small-2020.yaml"
            })
    void noFigureOfALeftOutSectionIsInTheFile(String example) throws IOException {
        Determination<?> result = Shipped.regelwerk().determine(Shipped.load(example));
        List<Section> sections = result.report().sections();
        String warnings = result.warnings().toString();
        Set<String> all = sections.stream().flatMap(SectionsTest::figures).collect(Collectors.toSet());
        for (Format format : List.of(Format.TEXT, Format.HTML, Format.XLSX)) {
            int noticed = 0;
            Set<String> whole = numbers(format, format.write(result, Language.EN));
            for (Section section : sections) {
                Set<String> others = new HashSet<>(all);
                figures(section).forEach(others::remove);
                others.removeAll(numbers(warnings));
                noticed += (int) others.stream().filter(whole::contains).count();

                others.retainAll(numbers(format, format.write(result, Language.EN, List.of(section.name()))));
                assertThat(others).as("%s of %s", format, section.name()).isEmpty();
            }
            assertThat(noticed)
                    .as("figures that the search finds in the whole report")
                    .isGreaterThan(50);
        }
    }

    @Test
    void aWorkbookHasOnlyTheChosenSheetsAndNoFormula() throws IOException {
        Determination<?> result = Shipped.regelwerk().determine(Shipped.load(LEASE));

        try (XSSFWorkbook book = new XSSFWorkbook(
                new ByteArrayInputStream(Format.XLSX.write(result, Language.EN, List.of("key-data", "cash-flows"))))) {
            assertThat(book).extracting(Sheet::getSheetName).containsExactly("Summary", "Key data", "Cash flows");
            assertThat(book)
                    .allSatisfy(sheet -> assertThat(sheet)
                            .allSatisfy(
                                    row -> assertThat(row).noneMatch(cell -> cell.getCellType() == CellType.FORMULA)));
        }
    }

    @Test
    void theCustomersSheetAloneHasNoneOfTheInvestorsReturns() {
        Path file = Shipped.ROOT.resolve("cases/examples/pv-household-2026.yaml");

        assertThat(regelwerk("run", file).out()).contains("IRR", "et present value");
        assertThat(regelwerk("run", file, "--sections", "customer,lessee-charts")
                        .out())
                .contains("Customer sheet")
                .doesNotContain("IRR", "et present value", "equity");
        assertThat(regelwerk(
                                "run",
                                file,
                                "--sections",
                                "key-data,profitability,investor-charts,cash-flows,production,sensitivities,comparison,sources")
                        .status())
                .isZero();
    }

    @Test
    void theLocationStandsInTheHeadOfEveryFormat() throws IOException {
        Determination<?> result =
                Shipped.regelwerk().determine(Shipped.load(LEASE).set("plant.location", "Musterweg 70431"));

        for (Format format : List.of(Format.TEXT, Format.HTML, Format.XLSX)) {
            assertThat(numbers(format, format.write(result, Language.EN, List.of("customer"))))
                    .contains("70431");
        }
    }

    @Test
    void keyDataShowsWhatAKilowattHourOfStorageCosts() {
        Determination<?> result = Shipped.regelwerk()
                .determine(Outcomes.with(
                        Shipped.load(LEASE),
                        "plant.storageKwh=20",
                        "investment.storageEur=17000",
                        "investment.storageGrantEur=2220"));

        assertThat(new String(Format.TEXT.write(result, Language.EN, List.of("key-data")), StandardCharsets.UTF_8))
                .containsPattern("for each kWh +739 EUR");
    }

    @Test
    void titleWarningsAndFingerprintStay() {
        Path file = Shipped.ROOT.resolve("cases/examples/hydro-pumped-storage-synthetic.yaml");

        assertThat(regelwerk("run", file, "--sections", "plant").out())
                .contains(
                        "Pumped-storage plant in all markets",
                        "Warnings",
                        Shipped.regelwerk().rulebook().fingerprint(),
                        "Turbine power")
                .doesNotContain("Gross revenue", "Files read", "decision-tables/");
        assertThat(regelwerk("run", file, "--sections", "plant,sources").out())
                .contains("Turbine power", "Files read", "decision-tables/");
    }

    @Test
    void aWrongNameAndJsonAreRefused() {
        Path file = Shipped.ROOT.resolve("cases").resolve(LEASE);

        assertThat(regelwerk("run", file, "--sections", "key-data,costumer"))
                .returns(2, Ran::status)
                .returns("", Ran::out)
                .extracting(Ran::err)
                .asString()
                .contains("costumer", "key-data", "profitability", "sources");
        assertThat(regelwerk("run", file, "--sections", "key-data", "--format", "json"))
                .returns(2, Ran::status)
                .returns("", Ran::out);
    }

    private static Stream<String> figures(Section section) {
        Stream<Double> charted = section.blocks().stream()
                .flatMap(block -> block instanceof Chart chart ? chart.series().stream() : Stream.empty())
                .flatMap(series -> series.values().stream())
                .filter(Double::isFinite);
        Stream<Double> written = section.blocks().stream()
                .flatMap(block -> block instanceof Grid grid
                        ? grid.rows().stream().flatMap(row -> row.cells().stream())
                        : block instanceof Block.Lines lines
                                ? lines.lines().stream().map(Line::value)
                                : Stream.<Shown>empty())
                .flatMap(shown -> shown.number().stream())
                .map(BigDecimal::doubleValue);
        return Stream.concat(charted, written).flatMap(SectionsTest::forms);
    }

    /** A number as a report may give it: rounded to a few decimals, as a chart's datum, or whole. */
    private static Stream<String> forms(double value) {
        BigDecimal number = BigDecimal.valueOf(Math.abs(value));
        return Stream.concat(
                        IntStream.rangeClosed(0, 2).mapToObj(digits -> number.setScale(digits, RoundingMode.HALF_UP)),
                        Stream.of(number.round(MathContext.DECIMAL32), number))
                .map(BigDecimal::stripTrailingZeros)
                .filter(form -> form.precision() >= TELLING_DIGITS)
                .map(BigDecimal::toPlainString);
    }

    /** Every number anywhere in the file, but in the chart library. */
    private static Set<String> numbers(Format format, byte[] file) throws IOException {
        if (format != Format.XLSX) {
            return numbers(
                    new String(file, StandardCharsets.UTF_8).replace(HtmlReport.resource(HtmlReport.ECHARTS), ""));
        }
        StringBuilder parts = new StringBuilder();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(file))) {
            while (zip.getNextEntry() != null) {
                parts.append(new String(zip.readAllBytes(), StandardCharsets.UTF_8).replaceAll("width=\"[^\"]*\"", ""));
            }
        }
        return numbers(parts.toString());
    }

    private static Set<String> numbers(String text) {
        return Pattern.compile("(?<![\\w.])\\d+(\\.\\d+)?(E\\d)?(?!\\w)")
                .matcher(text.replaceAll("(?<=\\d),(?=\\d{3}\\b)(?![^\\[\"]*\\])", ""))
                .results()
                .map(found -> new BigDecimal(found.group()).stripTrailingZeros().toPlainString())
                .collect(Collectors.toSet());
    }
}
