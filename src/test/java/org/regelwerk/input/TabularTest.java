package org.regelwerk.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.regelwerk.core.DataFile;
import org.regelwerk.input.tables.TableFile;
import org.regelwerk.testing.EditedRulebook;

class TabularTest {
    private static final List<String> EXPECTED = List.of("2024-01-31 Zürich 1250.5", "2024-02-01 Genève -1.25");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "date,name,price\n2024-01-31,Zürich,1250.5\n2024-02-01,Genève,-1.250\n",
                "Date;Name;PRICE\r\n31.01.2024;Zürich;1.250,5\r\n01.02.2024;Genève;-1,250\r\n",
                "date\tname\tprice\r31/01/2024\tZürich\t1'250.5\r01/02/2024\tGenève\t-1.25",
                "Prices of 2024;;\n\n date ; name ; price \n\n45322; Zürich ;1250,5\n;;\n45323;Genève;-1,25\n",
                "sep=,\ndate,name,price\n2024-01-31,\"Zürich\",\"1,250.5\"\n2024-02-01,Genève,-1.25\n"
            })
    void aTableReadsTheSameHoweverItWasSaved(String text) {
        assertThat(rows(text.getBytes(UTF_8))).isEqualTo(EXPECTED);
        assertThat(rows(("\uFEFF" + text).getBytes(UTF_8))).isEqualTo(EXPECTED);
        assertThat(rows(text.getBytes(StandardCharsets.UTF_16))).isEqualTo(EXPECTED);
        assertThat(rows(text.getBytes(Charset.forName("windows-1252")))).isEqualTo(EXPECTED);
    }

    @Test
    void aWorkbookGivesItsStoredValuesAndDates() throws IOException {
        assertThat(rows(workbook(List.of(
                        List.of("A title"),
                        List.of(),
                        List.of("date", "name", "price"),
                        List.of(LocalDate.of(2024, 1, 31), "Zürich", 1250.5),
                        List.of("1.2.2024", "Genève ", "−1,25")))))
                .isEqualTo(EXPECTED);
    }

    @Test
    void everyBadRowIsNamedAtOnce() {
        assertThatThrownBy(() ->
                        rows("date,name,price\n2024-01-32,A,1\n2024-01-02,B,1,5\n2024-01-03,C,\n".getBytes(UTF_8)))
                .hasMessageContainingAll(
                        "line 2, date: \"2024-01-32\" is not a date",
                        "line 3: the line has 4 fields, but the header has 3",
                        "line 4, price: the value is missing");
    }

    @Test
    void aNumberThatNothingInTheFileSettlesIsRefused() {
        assertThatThrownBy(() -> rows("date;name;price\n2024-01-02;A;1.250\n".getBytes(UTF_8)))
                .hasMessageContaining("line 2, price: \"1.250\" can mean 1.25 or 1250");
    }

    static byte[] workbook(List<List<?>> rows) throws IOException {
        try (XSSFWorkbook book = new XSSFWorkbook()) {
            var sheet = book.createSheet("Data");
            var day = book.createCellStyle();
            day.setDataFormat(book.createDataFormat().getFormat("dd.mm.yyyy"));
            for (List<?> values : rows) {
                var row = sheet.createRow(sheet.getLastRowNum() + 1);
                for (Object value : values) {
                    var cell = row.createCell(Math.max(0, row.getLastCellNum()));
                    if (value instanceof LocalDate date) {
                        cell.setCellValue(date);
                        cell.setCellStyle(day);
                    } else {
                        EditedRulebook.put(cell, value);
                    }
                }
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            book.write(bytes);
            return bytes.toByteArray();
        }
    }

    static List<String> rows(byte[] content) {
        List<String> rows = new ArrayList<>();
        try (Tabular table = TableFile.of(new DataFile("prices", content)).open("")) {
            table.header(row -> row.indexOf(List.of("price")) >= 0);
            table.forEach(row -> rows.add(row.read(0, cell -> Dates.date(cell.value())) + " " + row.text(1) + " "
                    + row.read(2, cell -> cell.decimal(row.mark(2), false))
                            .stripTrailingZeros()
                            .toPlainString()));
        }
        return rows;
    }
}
