package org.regelwerk.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.stream.IntStream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.regelwerk.core.Language;
import org.regelwerk.testing.Shipped;

/** An applicant's name becomes that of a sheet, for which a workbook has rules. */
class SheetNamesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Kraftwerke\\nOberland AG",
                "Tab\\tand\\rreturn",
                "💧💧💧💧💧💧💧💧💧💧💧💧💧💧💧💧💧💧",
                "x💧💧💧💧💧💧💧💧💧💧💧💧💧💧💧💧💧💧",
                "'[a/b]*?\\\\:'",
                "History",
                ":"
            })
    void anyNameGivesAValidWorkbook(String name) throws IOException {
        String yaml = Files.readString(Shipped.ROOT.resolve("cases/examples/market-premium-2023.yaml"))
                .replace("name: Utility A", "name: \"" + name + "\"")
                .replace("name: Utility B", "name: \"" + name + ":\"");
        byte[] written = Format.XLSX.write(Shipped.determine(yaml), Language.EN);
        try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(written))) {
            assertThat(IntStream.range(0, book.getNumberOfSheets()).mapToObj(book::getSheetName))
                    .hasSizeGreaterThan(4)
                    .doesNotHaveDuplicates()
                    .doesNotContain("History")
                    .allMatch(sheet -> sheet.length() <= 31 && sheet.matches("[^\\p{Cc}\\p{Cs}\\[\\]*?/\\\\:']+"));
        }
    }
}
