package org.regelwerk.rulebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellPropertyType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.CellUtil;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.regelwerk.Regelwerk;
import org.regelwerk.archive.Replay;
import org.regelwerk.archive.SealedRecord;
import org.regelwerk.core.DataFile;
import org.regelwerk.core.Determination;
import org.regelwerk.core.Language;
import org.regelwerk.core.Place;
import org.regelwerk.core.Problems;
import org.regelwerk.core.Style;
import org.regelwerk.core.table.Column;
import org.regelwerk.input.Case;
import org.regelwerk.rulebook.sheet.TableSheet;
import org.regelwerk.testing.EditedRulebook;
import org.regelwerk.testing.Shipped;

class OpenTablesTest {
    private static final String CAPS = "Contribution caps";
    private static final Case RENEWAL = Shipped.load("examples/contribution-renewal-2024.yaml");

    @TempDir
    Path folder;

    private EditedRulebook copy;

    @BeforeEach
    void copyRulebook() {
        copy = EditedRulebook.copyTo(folder.resolve("copy"));
    }

    @Test
    void columnsMayStandInAnyOrderAndNotesArePassedOver() {
        copy.addColumn(CAPS, "Note of the office", "seen").edit(CAPS, sheet -> {
            for (Row row : sheet) {
                if (row.getRowNum() >= 9) {
                    String first = row.getCell(0).toString().replace(".0", "");
                    row.getCell(0).setCellValue(row.getCell(7).toString());
                    row.getCell(7).setCellValue(first);
                }
            }
        });
        assertThat(copy.findings()).isEmpty();
        assertThat(copy.open().rulebook().fingerprint())
                .isEqualTo(Shipped.regelwerk().rulebook().fingerprint());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            investmentChf abov     | 5   | Did you mean "investmentChf"?
            Investment above (EUR) |     | the unit reads "EUR", but these values are in CHF
            plant.type above       |     | plant.type is no number and no date
            plant.type             |     | is blank, which has no meaning here
            Project                | any | this column says the same as the one at C10
            basicSupplyGwh up to   |     | names no column of this table and no field
            """)
    void aFaultyConditionColumnIsAnError(String header, @Nullable String value, String message) {
        assertThat(copy.addColumn(CAPS, header, value).findings())
                .isNotEmpty()
                .allSatisfy(finding -> assertThat(finding).startsWith("ERROR").contains(message));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            46203   | dd.mm.yyyy | 2026-06-30
            46174   | mmm yy     | 2026-06-30
            46174   | General    | 2026-06-01
            2026    | dd.mm.yyyy | 2026-12-31
            06.2026 | @          | 2026-06-30
            """)
    void aValidityCellIsAYearAMonthOrADay(String stored, String format, LocalDate last) {
        copy.edit(CAPS, sheet -> {
            Cell cell = EditedRulebook.cell(sheet, "B19");
            EditedRulebook.put(cell, format.equals("@") ? stored : Integer.valueOf(stored));
            CellUtil.setCellStyleProperty(
                    cell,
                    CellPropertyType.DATA_FORMAT,
                    sheet.getWorkbook().createDataFormat().getFormat(format));
        });
        assertThat(copy.findings()).singleElement().asString().contains("date=" + last.plusDays(1));
    }

    @Test
    void aLackingFieldIsRefusedOnlyWhereTheRowsDifferInIt() {
        copy.declare("support", "Choices", "Canton", "VS", "Valais")
                .declare("support", "Choices", "Canton", "GR", "Grisons")
                .declare("support", "Choices", "Canton", "TI", "Ticino")
                .declare(
                        "support",
                        "Inputs",
                        "investment-contribution",
                        "canton",
                        "Canton",
                        null,
                        null,
                        null,
                        null,
                        null,
                        "Kanton")
                .addColumn(CAPS, "Kanton", "any")
                .set(CAPS, "J17", "VS, GR, TI")
                .set(CAPS, "J19", "VS, GR")
                .append(CAPS, 2023, null, "RENEWAL", null, null, 20, "An invented amendment", "LAW", null, "TI");
        Regelwerk edited = copy.open();
        assertThat(edited.determine(RENEWAL.set("project", "NEW")).number("capPct"))
                .isEqualByComparingTo("60");
        assertThatThrownBy(() -> edited.determine(RENEWAL))
                .hasMessageContaining("canton: this field is missing")
                .hasMessageContaining(CAPS);
        Determination<?> ticino = edited.determine(RENEWAL.set("canton", "Ticino"));
        assertThat(ticino.number("contributionChf")).isEqualByComparingTo("6000000");
        assertThat(ticino.trace().entries())
                .anyMatch(entry -> entry.says().in(Style.of(Language.DE)).contains("Kanton: Ticino"));
        assertThat(Replay.asRecorded()
                        .of(SealedRecord.write(folder.resolve("records"), ticino, edited))
                        .verdict())
                .isEqualTo(Replay.Verdict.HOLDS);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Choices | PlantType,TIDAL,Tidal                          | the list PlantType is closed
            Choices | Canton,VS                                      | the row has no label
            Inputs  | investment-contribution,plant.type,text,,,,,x  | already have this field
            Inputs  | investment-contribution,site.head,number,,,,,x | have no group "site"
            Inputs  | investment-contribution,headM,number,MW,,,,x   | the name headM ends in the unit m
            Inputs  | investment-contribution,head,nummer,,,,,x      | Did you mean number?
            Inputs  | investment-contribution,head,number,,0,9,10,x  | it must be at most 9
            Inputs  | contribution,head,number,,,,,x                 | Did you mean investment-contribution?
            """)
    void aFaultOfAVocabularyIsNamedAndRefusesItsTopic(String sheet, String cells, String message) {
        copy.declare("support", sheet, (Object[]) cells.split(",", -1));
        assertThat(copy.findings()).singleElement().asString().contains("support/vocabulary.drl.xlsx", message);
        assertThatThrownBy(() -> copy.open().determine(RENEWAL)).hasMessageContaining(message);
    }

    /** A table that says none throughout gives a result or a refusal, and never a fault of the product. */
    @Test
    @Tag("slow")
    void noneInAnyTableIsAnAnswerOrARefusal() throws IOException {
        List<Case> cases;
        try (Stream<Path> files = Files.walk(Shipped.ROOT.resolve("cases"))) {
            cases = files.filter(file -> Case.isFileName(file.toString()))
                    .map(Case::read)
                    .toList();
        }
        List<String> crashes = new ArrayList<>();
        for (TableSheet table : Shipped.regelwerk().rulebook().tables()) {
            String answer = table.layout()
                    .columns(column -> column.role() == Column.Role.VALUE)
                    .get(0)
                    .key();
            Map<String, DataFile> files =
                    new HashMap<>(Shipped.regelwerk().rulebook().files().content());
            Place place = table.layout().place();
            files.put(
                    place.file(),
                    new DataFile(
                            place.file(),
                            EditedRulebook.edited(
                                    files.get(place.file()).bytes(),
                                    place.sheet(),
                                    sheet -> table.rows()
                                            .forEach(row -> EditedRulebook.put(
                                                    EditedRulebook.cell(
                                                            sheet,
                                                            row.place(answer).cell()),
                                                    "none")))));
            Regelwerk edited = Regelwerk.open(RulebookFiles.of(files));
            for (Case given : cases.stream()
                    .filter(each -> edited.calculator(each).topic().tables().contains(table.table()))
                    .toList()) {
                try {
                    new Problems()
                            .attempt(() -> edited.determine(
                                            given.kind().equals("wind-auction") ? given.set("draws", "200") : given)
                                    .report());
                } catch (RuntimeException e) {
                    crashes.add(table.table() + ": " + e + " at "
                            + Stream.of(e.getStackTrace())
                                    .filter(frame -> frame.getClassName().contains("regelwerk"))
                                    .findFirst());
                }
            }
        }
        assertThat(Set.copyOf(crashes)).isEmpty();
    }
}
