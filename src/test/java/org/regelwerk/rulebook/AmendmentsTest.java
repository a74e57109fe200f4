package org.regelwerk.rulebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.apache.poi.ss.util.CellUtil;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.regelwerk.archive.Diff;
import org.regelwerk.core.Style;
import org.regelwerk.input.Case;
import org.regelwerk.testing.EditedRulebook;
import org.regelwerk.testing.Outcomes;
import org.regelwerk.testing.Programs;
import org.regelwerk.testing.Shipped;

/** The manual's five amendments. Each is first made with a gap, then whole, and then saved by LibreOffice. */
@Tag("slow")
class AmendmentsTest {
    private static final String CAPS = "Contribution caps";
    private static final String RATES = "Contribution rates";
    private static final String WINTER = "Contribution winter rate";
    private static final String RENEWAL = "examples/contribution-renewal-2024.yaml";
    private static final String LAW = "An invented amendment";

    @TempDir
    Path work;

    private EditedRulebook draft;

    @BeforeEach
    void copyRulebook() {
        draft = EditedRulebook.copyTo(work.resolve("draft"));
    }

    @Test
    void floatingPvGetsAWacc() throws Exception {
        draft.append("Beta offsets", 2023, 2023, "SUPPORT", "FLOATING_PV", 0.05, LAW, "LAW");
        assertThat(draft.findings()).singleElement().asString().contains("\"FLOATING_PV\" is not one of the choices");
        draft.declare("wacc", "Choices", "Technology", "FLOATING_PV", "Floating PV");
        assertGap("Beta offsets", "scheme=SUPPORT observations.0.dataYear=2024");
        draft.set("Beta offsets", "B23", null);
        assertMoves("published/wacc-support-2024.yaml", "", "years.2023.rates.FLOATING_PV.waccPct: (none) -> 5.3325");
    }

    @Test
    void aCapChangesOnTheFirstOfJuly() throws Exception {
        draft.edit(CAPS, sheet -> date(EditedRulebook.cell(sheet, "B19"), LocalDate.of(2026, 6, 30)))
                .append(CAPS, "2.7.2026", null, "RENEWAL", null, null, 25, LAW, "LAW");
        assertGap(CAPS, "project=RENEWAL date=2026-07-01");
        draft.set(CAPS, "A20", "2026-07");
        assertMoves(RENEWAL, "year= date=2026-07-01", "contributionChf: 9,000,000 -> 7,500,000");
        assertThat(contribution("year=2026 date=2026-06-30")).isEqualTo(9_000_000);
        assertThat(contribution("year=2026 project=NEW")).isEqualTo(15_000_000);
        assertThatThrownBy(() -> contribution("year=2026"))
                .hasMessageContaining("changes on 2026-07-01")
                .hasMessageContaining("Give the day as date");
    }

    @Test
    void aRateDependsOnTheSizeOfTheInvestment() throws Exception {
        draft.addColumn(RATES, "Investment above (CHF)", null)
                .addColumn(RATES, "investmentChf up to", null)
                .set(RATES, "L17", 50_000_000);
        assertGap(RATES, "investmentChf=50000001");
        draft.append(RATES, 2023, null, "NEW", null, null, 45, 45, LAW, "LAW", null, 50_000_000);
        assertMoves(RENEWAL, "project=NEW investmentChf=60000000", "contributionChf: 30,000,000 -> 27,000,000");
        assertThat(contribution("project=NEW investmentChf=50000000")).isEqualTo(25_000_000);
    }

    @Test
    void aRateDependsOnANewYesOrNoInput() throws Exception {
        draft.declare(
                        "support",
                        "Inputs",
                        "investment-contribution",
                        "plant.fishPass",
                        "yes/no",
                        null,
                        null,
                        null,
                        "no",
                        "Fish pass")
                .addColumn(RATES, "Fish pass", "any")
                .set(RATES, "K17", "no");
        assertGap(RATES, "plant.fishPass=yes");
        draft.append(RATES, 2023, null, "NEW", null, null, 55, 55, LAW, "LAW", null, "yes");
        assertMoves(RENEWAL, "project=NEW plant.fishPass=ja", "plant.fishPass");
        assertThat(contribution("project=NEW plant.fishPass=ja")).isEqualTo(16_500_000);
        assertThat(contribution("project=NEW")).isEqualTo(15_000_000);
    }

    @Test
    void theWinterRateIsRepealed() throws Exception {
        draft.set(WINTER, "B11", 2023)
                .set(WINTER, "B12", 2023)
                .append(WINTER, 2024, null, "NEW", "none", null, null, LAW, "LAW");
        assertGap(WINTER, "project=EXPANSION date=2024-01-01");
        draft.set(WINTER, "C15", "NEW, EXPANSION");
        assertMoves(RENEWAL, "project=EXPANSION storageExpansion=yes", "contributionChf: 18,000,000 -> 15,000,000");
    }

    private void assertGap(String sheet, String example) {
        assertThat(draft.findings())
                .singleElement()
                .asString()
                .startsWith("ERROR")
                .contains("sheet \"" + sheet + "\"")
                .contains(example.split(" "));
    }

    private void assertMoves(String name, String settings, String move) throws Exception {
        List<Path> edited = RulebookFiles.in(draft.folder()).content().values().stream()
                .filter(file -> !file.sha256()
                        .equals(Shipped.regelwerk()
                                .rulebook()
                                .files()
                                .content()
                                .get(file.name())
                                .sha256()))
                .map(file -> draft.folder().resolve(file.name()))
                .toList();
        Programs.saveInLibreOffice(edited, work.resolve("saved"));
        for (Path file : edited) {
            Files.write(file, Files.readAllBytes(work.resolve("saved").resolve(file.getFileName())));
        }
        assertThat(draft.findings()).isEmpty();
        assertThat(Diff.ofCases(Shipped.regelwerk(), draft.open(), List.of(given(name, settings)))
                        .text(Style.ENGLISH))
                .contains(move);
    }

    private long contribution(String settings) {
        return draft.open()
                .determine(given(RENEWAL, settings))
                .number("contributionChf")
                .longValueExact();
    }

    private static Case given(String name, String settings) {
        return settings.isEmpty() ? Shipped.load(name) : Outcomes.with(Shipped.load(name), settings.split(" "));
    }

    private static void date(org.apache.poi.ss.usermodel.Cell cell, LocalDate day) {
        cell.setCellValue(day);
        CellUtil.setCellStyleProperty(
                cell,
                org.apache.poi.ss.usermodel.CellPropertyType.DATA_FORMAT,
                cell.getSheet().getWorkbook().createDataFormat().getFormat("dd.mm.yyyy"));
    }
}
