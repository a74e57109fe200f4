package org.regelwerk.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.regelwerk.testing.Workbooks.formatted;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.regelwerk.core.DataFile;
import org.regelwerk.input.tables.TableFile;
import org.regelwerk.testing.Workbooks;

class WorkbookTest {
    private static final DataFile TABS = Workbooks.sheet("Draft", List.of(List.of("draft")))
            .hidden()
            .and("Süd", List.of(List.of("a", "b"), List.of(1, 2)))
            .hiddenRows(2)
            .hiddenColumn(1)
            .and("Macros", List.of(List.of("x")))
            .veryHidden()
            .and("Empty", List.of())
            .file("tabs.xlsx");

    @Test
    void onlyVisibleSheetsAreListedButAnyCanBeNamed() {
        assertThat(TableFile.of(TABS).sheets()).containsExactly("Süd", "Empty");
        assertThat(rows(TABS, "sued")).containsExactly(List.of("a", "b"), List.of("1", "2"));
        assertThat(rows(TABS, "Draft")).containsExactly(List.of("draft"));
        assertThat(rows(TABS, "Empty")).isEmpty();
        assertThatThrownBy(() -> rows(TABS, "Nord")).hasMessageContainingAll("no sheet \"Nord\"", "Süd, Empty");
    }

    @Test
    void aChartIsNoSheet() {
        byte[] charted = Workbooks.edited(
                TABS.bytes(),
                xml -> xml.replace("/worksheet\" Target=\"worksheet4", "/chartsheet\" Target=\"worksheet4"));
        assertThat(TableFile.of(new DataFile("chart.xlsx", charted)).sheets()).containsExactly("Süd");
    }

    @Test
    void delimitedTextIsOneSheetWithoutAName() {
        DataFile text = new DataFile("a.csv", "a;b\n".getBytes(UTF_8));
        assertThat(TableFile.of(text).sheets()).containsExactly("");
        assertThatThrownBy(() -> rows(text, "Nord")).hasMessageContaining("text file, which has no sheet \"Nord\"");
    }

    @Test
    void hiddenRowsAndColumnsAreKnown() {
        try (Tabular table = TableFile.of(TABS).open("Süd")) {
            assertThat(table.preview()).extracting(Row::isHidden).containsExactly(false, true);
            assertThat(List.of(table.isHidden(0), table.isHidden(1))).containsExactly(false, true);
        }
    }

    @Test
    void strictOpenXmlGivesTheSameCells() {
        List<List<?>> cells =
                List.of(List.of("Zürich", LocalDate.of(2024, 2, 29), LocalDateTime.of(2024, 3, 1, 1, 0), 76.35, true));
        byte[] asExcelWrites = Workbooks.edited(
                Workbooks.sheet("A", cells).strict().bytes(),
                xml -> xml.replace("T01:00:00", "T00:59:59.99999979045240"));
        assertThat(rows(new DataFile("strict.xlsx", asExcelWrites), "A"))
                .isEqualTo(rows(Workbooks.sheet("A", cells).file("plain.xlsx"), "A"))
                .containsExactly(List.of("Zürich", "2024-02-29", "2024-03-01T01:00", "76.35", "true"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.00 \"MWh\"",
                "0.0\\ \\m³/\\s",
                "[$CHF-807] #,##0.00",
                "General\" h\"",
                "\"days\"",
                "[Red]0;\\-0",
                "0.00E+00",
                "_-* #,##0.00\\ \"€\"_-;\\-* #,##0.00\\ \"€\"_-;_-* \"-\"??\\ \"€\"_-;_-@_-"
            })
    void aUnitInANumberFormatMakesNoDate(String format) {
        assertThat(cell(formatted(45000.5, format))).isEqualTo(new Cell(Cell.Kind.NUMBER, "45000.5", format));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "dd/mm/yyyy\\ hh:mm",
                "[$-F800]dddd\\,\\ mmmm\\ dd\\,\\ yyyy",
                "m/d/yy h:mm AM/PM;@",
                "yyyy-mm-dd\"T\"hh:mm:ss.000",
                "DD.MM.YYYY HH:MM \"Uhr\"",
                "[h]:mm"
            })
    void aDateFormatMakesADate(String format) {
        assertThat(cell(formatted(45000.5, format))).isEqualTo(new Cell(Cell.Kind.DATE, "2023-03-15T12:00", format));
    }

    @Test
    void aBuiltInFormatThatTheWorkbookRedefinesKeepsItsCurrency() {
        byte[] redefined = Workbooks.edited(
                Workbooks.sheet("A", List.of(List.of(5)))
                        .numberFormat("#,##0.00\\ \"€\"")
                        .bytes(),
                xml -> xml.replace("numFmtId=\"164\"", "numFmtId=\"7\""));
        try (Tabular table = TableFile.of(new DataFile("a.xlsx", redefined)).open("A")) {
            assertThat(table.next().cell(0).format()).isEqualTo("#,##0.00\\ \"€\"");
        }
    }

    static Stream<Arguments> foreignFiles() throws IOException {
        ByteArrayOutputStream old = new ByteArrayOutputStream();
        ByteArrayOutputStream encrypted = new ByteArrayOutputStream();
        try (HSSFWorkbook book = new HSSFWorkbook();
                POIFSFileSystem container = new POIFSFileSystem()) {
            book.write(old);
            container.createDocument(new ByteArrayInputStream(new byte[16]), "EncryptedPackage");
            container.writeFilesystem(encrypted);
        }
        return Stream.of(
                Arguments.of("(.xls)", old.toByteArray()),
                Arguments.of("password", encrypted.toByteArray()),
                Arguments.of("(.ods)", Workbooks.zip(Map.of("mimetype", "", "content.xml", ""))),
                Arguments.of("(.xlsb)", Workbooks.zip(Map.of("xl/workbook.bin", ""))),
                Arguments.of("a zip archive with prices.csv", Workbooks.zip(Map.of("prices.csv", "a;b"))),
                Arguments.of("gzip", new byte[] {0x1f, (byte) 0x8b, 8, 0}),
                Arguments.of("PDF", "%PDF-1.7\n".getBytes(ISO_8859_1)),
                Arguments.of("HTML", "\uFEFF\n<!DOCTYPE html>\n<html lang=\"de\">".getBytes(UTF_8)),
                Arguments.of("XML", "<?xml version=\"1.0\"?>\n<plants/>".getBytes(UTF_8)),
                Arguments.of("JSON", "[{\"id\": 1}]".getBytes(UTF_8)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("foreignFiles")
    void aFileOfAnotherFormatIsToldWhatItSeemsToBe(String named, byte[] content) {
        assertThatThrownBy(() -> rows(new DataFile("data", content), ""))
                .hasMessageContainingAll("data: this seems to be", named);
    }

    private static Cell cell(Object value) {
        try (Tabular table = TableFile.of(
                        Workbooks.sheet("A", List.of(List.of(value))).file("a.xlsx"))
                .open("A")) {
            return table.next().cell(0);
        }
    }

    private static List<List<String>> rows(DataFile file, String sheet) {
        try (Tabular table = TableFile.of(file).open(sheet)) {
            return table.preview().stream().map(Row::texts).toList();
        }
    }
}
