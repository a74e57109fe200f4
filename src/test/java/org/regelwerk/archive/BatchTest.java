package org.regelwerk.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.regelwerk.testing.Ran.regelwerk;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.regelwerk.testing.Ran;
import org.regelwerk.testing.SharedData;
import org.regelwerk.testing.Shipped;

class BatchTest {
    private static final Path BASE = Shipped.ROOT.resolve("src/test/resources/renewal-at-its-rate.yaml");
    private static final String ROWS =
            "Register of 2024\n\nName;InvestmentChf;plant.capacityMw\n=1+1;10'000'000;0,8\n007;-5;0,8\n\"Aare; unten\";2000000;\n";

    @TempDir
    Path folder;

    @Test
    void columnsOverrideInputsOthersPassThroughAndABadRowHasItsOwnError() throws IOException {
        Ran batch = regelwerk("batch", BASE, write(ROWS), "--columns", "contributionChf,eligible");
        assertThat(batch.status()).isEqualTo(2);
        assertThat(batch.out().lines())
                .satisfiesExactly(
                        line -> assertThat(line)
                                .isEqualTo(
                                        "Name,InvestmentChf,plant.capacityMw,contributionChf,eligible,warnings,error"),
                        line -> assertThat(line).startsWith("'=1+1,10'000'000,\"0,8\",4000000,true,"),
                        line -> assertThat(line)
                                .startsWith("007,-5,\"0,8\",,,,")
                                .contains("line 5, investmentChf: -5 is not possible here"),
                        line -> assertThat(line)
                                .startsWith("Aare; unten,2000000,,600000,true,")
                                .contains("BLANK_CELL"));
        assertThat(batch.err())
                .contains("Inputs from columns: investmentChf, plant.capacityMw.", "Rows: 3. With an error: 1.");
    }

    @Test
    void aWorkbookKeepsTextAsTextAndCanBeReadAsRowsAgain() throws IOException {
        Path out = folder.resolve("out.xlsx");
        regelwerk("batch", BASE, write(ROWS), "--columns", "contributionChf", "--out", out);
        try (XSSFWorkbook book = new XSSFWorkbook(Files.newInputStream(out))) {
            var sheet = book.getSheetAt(0);
            assertThat(sheet.getRow(1).getCell(0).getCellType()).isEqualTo(CellType.STRING);
            assertThat(sheet.getRow(2).getCell(0).getStringCellValue()).isEqualTo("007");
            assertThat(sheet.getRow(1).getCell(3).getNumericCellValue()).isEqualTo(4_000_000);
        }
        assertThat(regelwerk("batch", BASE, out, "--columns", "ratePct", "--format", "jsonl")
                        .out()
                        .lines())
                .satisfiesExactly(
                        line -> assertThat(line).contains("\"Name\":\"=1+1\"", "\"results\":{\"ratePct\":40}"),
                        line -> assertThat(line).contains("\"cell\":\"B3\"").doesNotContain("\"results\""),
                        line -> assertThat(line).contains("\"results\":{\"ratePct\":30}"));
    }

    @Test
    void aFootnoteIsNotTakenForTheBaseCase() throws IOException {
        assertThat(regelwerk("batch", BASE, write("name,years\nAare,60\nAs of May 2024,\n"))
                        .out())
                .contains("line 3: the row gives no input");
    }

    @Test
    void manyRowsKeepTheirOrderOnManyThreads() throws IOException {
        Path rows = write(IntStream.rangeClosed(1, 1500)
                .mapToObj(i -> i + "00000,x\n")
                .collect(Collectors.joining("", "cost,note\n", "")));
        Ran batch = regelwerk(
                "batch",
                BASE,
                rows,
                "--map",
                "cost=investmentChf",
                "--columns",
                "contributionChf",
                "--threads",
                5,
                "--set",
                "years=10",
                "--set",
                "depreciationYears=10");
        assertThat(batch.out().lines().skip(1).map(line -> line.split(",", -1)[2]))
                .isEqualTo(IntStream.rangeClosed(1, 1500)
                        .mapToObj(i -> Integer.toString(i * 30_000))
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --map     | Name=investment     | there is no such input. Did you mean investmentChf?
            --map     | Nme=years           | there is no column "Nme". Did you mean Name?
            --map     | Name=investmentChf  | the columns Name, InvestmentChf all give investmentChf
            --where   | Name=Reuss          | no row passes the filter
            --columns | contribution        | there is no result contribution
            """)
    void aWrongOptionStopsTheBatchBeforeItWrites(String option, String value, String message) throws IOException {
        Ran batch = regelwerk("batch", BASE, write(ROWS), option, value, "--out", folder.resolve("out.csv"));
        assertThat(batch.status()).isEqualTo(2);
        assertThat(batch.err()).contains(message);
        assertThat(folder.toFile().list()).containsExactly("rows.csv");
    }

    @Test
    void aColumnThatLooksLikeAnInputIsPointedOutAndNoInputAtAllIsRefused() throws IOException {
        assertThat(regelwerk("batch", BASE, write("years,investmentCh\n60,5\n")).err())
                .contains("\"investmentCh\" is no input, and only passes through. Did you mean investmentChf?");
        assertThat(regelwerk("batch", BASE, write("a,b\n1,2\n")).err()).contains("no column gives an input");
    }

    @Test
    void theRunOfRiverStationsRunStraightFromTheFederalStatistics() throws IOException {
        List<Path> prices;
        try (Stream<Path> files = Files.list(SharedData.path("data/prices/energy-charts"))) {
            prices = files.filter(file -> file.toString().matches(".*202[12][^/]*"))
                    .toList();
        }
        Path base = Files.writeString(
                folder.resolve("station.yaml"),
                "kind: hydro-revenue\ninput: {waterYear: 2021/22, prices: " + prices
                        + ", plant: {type: RUN_OF_RIVER}}");
        Ran batch = regelwerk(
                "batch",
                base,
                SharedData.path("data/plants/wasta-2018.csv"),
                "--where",
                "WKA-Typ=L",
                "--map",
                "Max. Leistung ab Generator=plant.turbineMw",
                "--map",
                "Prod. ohne Umwälzbetrieb - J.=plant.inflowGwh",
                "--format",
                "jsonl");
        assertThat(batch.err()).contains("Rows: 577. With an error: 2.");
        assertThat(batch.out().lines().findFirst().orElseThrow()).contains("Val Giuv", "\"results\"");
    }

    private Path write(String rows) throws IOException {
        return Files.writeString(folder.resolve("rows.csv"), rows);
    }
}
