package org.regelwerk.input.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.regelwerk.hydro.SyntheticYear.file;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.regelwerk.core.DataFile;
import org.regelwerk.hydro.SyntheticYear;
import org.regelwerk.hydro.files.InflowFile;
import org.regelwerk.hydro.files.Schedule;
import org.regelwerk.testing.OneFile;

/** Series of a leap year whose value is the number of its hour, so that a misplaced row shows. */
class TimeSeriesTest {
    private static final SwissYear YEAR = SyntheticYear.water(2023);
    private static final double[] HOURS =
            IntStream.range(0, 8784).asDoubleStream().toArray();

    private static List<String> lines(String stamp, ZoneId zone, int perHour, int from, int to) {
        DateTimeFormatter format = DateTimeFormatter.ofPattern(stamp, Locale.ENGLISH);
        return IntStream.range(from * perHour, to * perHour)
                .mapToObj(
                        step -> format.format(YEAR.start()
                                        .plus(Duration.ofHours(step).dividedBy(perHour))
                                        .atZone(zone)) + ";" + step / perHour)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static List<String> local(int perHour, int from, int to) {
        return lines("dd.MM.uuuu HH:mm", SwissYear.ZONE, perHour, from, to);
    }

    private static Steps read(String header, List<String> lines) {
        return read(file("s.csv", header + "\n" + String.join("\n", lines)));
    }

    private static Steps read(DataFile file) {
        return Schedule.read(new OneFile(file), "schedule", OneFile.NAMED, YEAR).turbineMw();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Zeit;Wert        | dd.MM.uuuu HH:mm          | Europe/Zurich
            ""               | uuuu-MM-dd HH:mm:ss       | Europe/Zurich
            Datum;Zeit;Wert  | d.M.uu;H:mm               | Europe/Zurich
            time;power       | dd/MM/uuuu h:mm a         | Europe/Zurich
            time (UTC);power | uuuu-MM-dd HH:mm          | UTC
            time;power       | uuuu-MM-dd'T'HH:mm:ssX    | UTC
            time;power       | uuuu-MM-dd'T'HH:mmxxx     | +01:00
            """)
    void everyWayOfWritingTheTimeGivesTheSameHours(String header, String stamp, String zone) {
        assertThat(read(header, lines(stamp, ZoneId.of(zone), 1, 0, 8784)).toArray())
                .isEqualTo(HOURS);
    }

    @Test
    void theLatestHourMayComeFirstUnderATitle() {
        List<String> lines = local(1, 0, 8784);
        Collections.reverse(lines);
        assertThat(read("Exported on;01.11.2024\n\nZeit;Leistung", lines).toArray())
                .isEqualTo(HOURS);
    }

    @Test
    void aWorkbookWithDateCellsIsRead() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (XSSFWorkbook book = new XSSFWorkbook()) {
            Sheet sheet = book.createSheet("Series");
            CellStyle time = book.createCellStyle();
            time.setDataFormat(book.createDataFormat().getFormat("dd.mm.yyyy hh:mm"));
            for (int hour = 0; hour < 8784; hour++) {
                var row = sheet.createRow(hour);
                row.createCell(0).setCellValue(SyntheticYear.at(YEAR, hour).toLocalDateTime());
                row.getCell(0).setCellStyle(time);
                row.createCell(1).setCellValue(hour);
            }
            book.write(bytes);
        }
        assertThat(read(new DataFile("s.xlsx", bytes.toByteArray())).toArray()).isEqualTo(HOURS);
    }

    @Test
    void hoursAndQuarterHoursMixAndEnergyBecomesPower() {
        List<String> lines = local(1, 0, 8000);
        lines.addAll(local(4, 8000, 8784));
        assertThat(read("time;MW", lines).toArray())
                .isEqualTo(IntStream.range(0, 4 * 8784)
                        .mapToDouble(step -> Math.floorDiv(step, 4))
                        .toArray());
        Steps energy = read("time;Energie (kWh)", lines);
        assertThat(energy.at(4 * 7000)).isEqualTo(7);
        assertThat(energy.at(4 * 8000)).isEqualTo(32);
    }

    @Test
    void aGapIsNamedByItsFirstHour() {
        List<String> lines = local(1, 0, 8784);
        lines.removeIf(line -> line.equals("29.10.2023 02:00;675") || line.startsWith("29.02.2024 13"));
        assertThatThrownBy(() -> read("time;MW", lines))
                .hasMessageContaining("no value for 2023-10-29 02:00+01:00, and 2 h are missing");
    }

    @Test
    void aLoneQuarterHourDoesNotStandForItsHour() {
        List<String> lines = local(4, 0, 8784);
        lines.subList(41, 44).clear();
        assertThatThrownBy(() -> read("time;MW", lines)).hasMessageContaining("no value for 2023-10-01 10:15+02:00");
    }

    @Test
    void twoValuesForOneHourAreNamedWithTheirLines() {
        List<String> lines = local(1, 0, 8784);
        lines.add("01.10.2023 05:00;77");
        assertThatThrownBy(() -> read("time;MW", lines))
                .hasMessageContainingAll("2023-10-01 05:00+02:00", "5 in s.csv, line 7", "77 in s.csv, line 8786");
    }

    @Test
    void stampsThatIgnoreSummerTimeAreRefused() {
        assertThatThrownBy(() -> read("time;MW", lines("dd.MM.uuuu HH:mm", ZoneOffset.UTC, 1, 0, 8784)))
                .hasMessageContaining("2024-03-31 02:00 does not exist in Swiss local time");
    }

    @Test
    void allUnreadableRowsAreReportedAtOnce() {
        assertThatThrownBy(() ->
                        read("time;MW", List.of("01.10.2023 00:00;1", "01.10.2023 01:07;2", "01.10.2023 02:00;two")))
                .hasMessageContainingAll("line 3, time", "not the start of an hour", "line 4, MW", "not a number");
    }

    @Test
    void aFileIsParsedOnce() {
        String content = "date,inflow\n2023-10,1\n";
        Supplier<InflowFile> read = () -> InflowFile.read(OneFile.of("i.csv", content), "inflow", OneFile.NAMED)
                .content();
        assertThat(read.get()).isSameAs(read.get());
    }
}
