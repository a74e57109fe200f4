package org.regelwerk.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.regelwerk.archive.Registers.investments;
import static org.regelwerk.testing.Workbooks.formula;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.regelwerk.testing.Ran;
import org.regelwerk.testing.Shipped;
import org.regelwerk.testing.Workbooks;

class RegisterRowsTest {
    private static final List<String> HEAD = List.of("id", "plant.capacityKwp");
    private static final List<List<?>> NORTH = List.of(HEAD, List.of("A1", 8), List.of("A2", 12));
    private static final List<List<?>> SOUTH = List.of(HEAD, List.of("A3", 30));

    private Registers registers;

    @BeforeEach
    void in(@TempDir Path folder) {
        registers = new Registers(folder);
    }

    @Test
    void aCleanRegisterGetsNoRemark() {
        Ran batch = registers.determine(registers.csv("id;plant.capacityKwp;\\01067;8\\01069;12,5\\01097;20,5"));
        assertThat(investments(batch)).containsExactly(8000, 12500, 20500);
        assertThat(batch.out()).doesNotContain("SHORT_ROW", "POSSIBLE_TOTAL");
        assertThat(batch.err()).doesNotContain("line ");
    }

    @Test
    void aShortRowIsRefusedIfItHasSlippedAndElseWarnedOf() {
        Ran batch = registers.determine(
                registers.csv("id,name,plant.capacityKwp,modules\\A1,Hof,8,20\\A2,12,30\\A3,Schule,30"));
        assertThat(investments(batch)).containsExactly(8000, -1, 30000);
        assertThat(batch.out())
                .contains("line 3: the line has 3 fields, but the header has 4", "SHORT_ROW", "line 4: the line has 3");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Summe;;99",
                "TOTAL:;;99",
                ";Gesamt;99",
                "Somme;;99",
                "Zwischensumme Nord;;99",
                "Grand Total;;99",
                "Total (2 Anlagen);;99",
                "Mittelwert;;10",
                "Total Nord;;20",
                "Nord Ergebnis;;20",
                "3;Total;20 kWp"
            })
    void aRowOfTotalsIsLeftOutAndNamed(String total) {
        Ran batch = registers.determine(
                registers.csv("id;name;plant.capacityKwp\\A1;Hof;8\\A2;Stall;12\\" + total + "\\A3;Schule;30"));
        assertThat(investments(batch)).containsExactly(8000, 12000, 30000);
        assertThat(batch.err()).contains("Rows of totals were left out: line 4.");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"Total Energie AG;20", "Gesamtschule;20", "Total Solar;25", "Parc de la Somme;25", "Summerau;20"
            })
    void aPlantIsNoTotalForItsName(String plant) {
        Ran batch = registers.determine(registers.csv("name;plant.capacityKwp\\Hof;8\\Stall;12\\" + plant));
        assertThat(investments(batch)).hasSize(3).doesNotContain(-1);
        assertThat(batch.out()).doesNotContain("POSSIBLE_TOTAL");
    }

    @Test
    void aCategoryThatEveryPlantHasMakesNoTotal() {
        Ran batch = registers.determine(
                registers.csv("id;feed;plant.capacityKwp\\A1;Gesamt;10\\A2;Gesamt;10\\A3;Gesamt;20"));
        assertThat(investments(batch)).containsExactly(10000, 10000, 20000);
        assertThat(batch.out()).doesNotContain("POSSIBLE_TOTAL");
    }

    @Test
    void aSumWithoutANameIsWarnedOf() {
        assertThat(registers
                        .determine(registers.csv("id;plant.capacityKwp\\A1;8\\A2;12\\;20"))
                        .out())
                .containsOnlyOnce("POSSIBLE_TOTAL")
                .contains("line 4: this may be a row of totals");
    }

    @ParameterizedTest
    @ValueSource(strings = {"SUM(B2:B3)", "SUBTOTAL(9,$B$2:$B$3)", "B2+B3", "SUBTOTAL(109,Plants[Power])"})
    void aFormulaShowsATotalButNotOneThatAddsAlongItsRow(String sum) {
        Ran batch = registers.determine(registers.xlsx(Workbooks.sheet(
                "A",
                List.of(
                        HEAD,
                        List.of("A1", formula("SUM(C2:D2)", 8), 5, 3),
                        List.of("A2", formula("B2+4", 12), formula("SUM(B$2:B3)", 20)),
                        List.of("Nord", formula(sum, 20))))));
        assertThat(investments(batch)).containsExactly(8000, 12000);
        assertThat(batch.err()).contains("Rows of totals were left out: row 4.");
    }

    @Test
    void whatIsHiddenIsNamed() {
        Ran batch = registers.determine(registers.xlsx(Workbooks.sheet("Draft", SOUTH)
                .hidden()
                .and("Nord", NORTH)
                .hiddenRows(3)
                .hiddenColumn(1)));
        assertThat(investments(batch)).containsExactly(8000, 12000);
        assertThat(batch.out()).containsOnlyOnce("HIDDEN_ROW").contains("row 3: this row is hidden");
        assertThat(batch.err()).contains("Hidden sheets were passed over: Draft.", "\"plant.capacityKwp\" is hidden");
    }

    @Test
    void aRegisterOnAHiddenSheetAloneIsRefused() {
        Path book = registers.xlsx(Workbooks.sheet("Draft", SOUTH).hidden().and("Empty", List.of()));
        assertThat(registers.determine(book).err()).contains("only hidden sheets hold a register: Draft");
    }

    @Test
    void aCoverIsPassedOverAndOtherSheetsThatFitAreNamed() {
        Path book = registers.xlsx(
                Workbooks.sheet("Titel", List.of(List.of("Nennleistung", "50 kWp"), List.of("Stand", 2024)))
                        .and("Legende", List.of(List.of("plant.capacityKwp", "Leistung"), List.of("id", "Kennung")))
                        .and("Nord", NORTH)
                        .and("Sued", SOUTH));
        Ran batch = registers.determine(book);
        assertThat(investments(batch)).containsExactly(8000, 12000);
        assertThat(batch.err()).contains("the sheets Nord, Sued each hold a register, and only \"Nord\" was read");
        assertThat(investments(registers.determine(book, "--sheet", "Sued"))).containsExactly(30000);
        assertThat(registers.determine(book, "--sheet", "West").err()).contains("no sheet \"West\"");
    }

    @Test
    void placeholderFormulasAreCalculated() {
        Path book = registers.xlsx(Workbooks.sheet(
                        "A",
                        List.of(
                                List.of("id", "plant.capacityKwp", "investment.storageEur"),
                                List.of("A1", 8, formula("B2*500", 0)),
                                List.of("A2", 12, formula("OWN(B3)", 0))))
                .recalculateOnLoad());
        Ran batch = registers.determine(book);
        assertThat(investments(batch)).containsExactly(12000, -1);
        assertThat(batch.out()).contains("cell C3", "formula");
    }

    @Test
    void semicolonsComeWithAByteOrderMarkAndTheDecimalMarkOfTheCountry() {
        Path rows = registers.csv("Straße;plant.capacityKwp\\\"a;b\";8,0005");
        assertThat(registers
                        .run(rows, "--separator", ";", "--columns", "investmentEur")
                        .out())
                .startsWith("\uFEFFStraße;plant.capacityKwp;investmentEur;warnings;error\n\"a;b\";8,0005;8000,5");
        Path swiss = Shipped.ROOT.resolve("cases/examples/contribution-renewal-2024.yaml");
        assertThat(Ran.regelwerk(
                                "batch",
                                swiss,
                                registers.csv("id;waccPct\\A;5,25"),
                                "--separator",
                                ";",
                                "--columns",
                                "waccPct")
                        .out())
                .contains("A;5,25;5.25;");
        assertThat(registers.run(rows, "--separator", "x").err()).contains("--separator: \"x\" is not possible");
    }

    @ParameterizedTest
    @ValueSource(strings = {",", ";", "tab"})
    void textStaysTextWhereverALineIsSplit(String separator) {
        List<List<?>> rows = List.of(
                List.of("=x;=y", "plant.capacityKwp", "b", "c", "d"),
                List.of("a;=1+1", "b,@SUM(A1)", "c\t+1+1", "d\n-1+1", "e; \"=1\""));
        String out = registers
                .run(registers.xlsx(Workbooks.sheet("A", rows)), "--separator", separator)
                .out();
        assertThat(out).contains("a;'=1+1");
        assertThat(Pattern.compile("[;,\t\n\uFEFF]").splitAsStream(out))
                .noneMatch(cell -> cell.matches("[ \"]*[-=+@].*"));
    }
}
