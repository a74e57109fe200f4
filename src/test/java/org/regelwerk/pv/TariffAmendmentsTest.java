package org.regelwerk.pv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.regelwerk.testing.Outcomes.number;
import static org.regelwerk.testing.Outcomes.numbers;
import static org.regelwerk.testing.Outcomes.warningCodes;
import static org.regelwerk.testing.Outcomes.with;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.YearMonth;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.regelwerk.Regelwerk;
import org.regelwerk.core.Determination;
import org.regelwerk.core.NotTested;
import org.regelwerk.core.table.TableRow;
import org.regelwerk.input.Case;
import org.regelwerk.testing.EditedRulebook;
import org.regelwerk.testing.Programs;
import org.regelwerk.testing.Ran;
import org.regelwerk.testing.Shipped;

/** The manual's amendments of the tariffs, and a user's tariffs of release 1 after an upgrade. */
@Tag("slow")
class TariffAmendmentsTest {

    private static final String LAW = "An invented amendment";
    private static final Case ROOF = Shipped.load("examples/pv-tariff-roof-2025.yaml");

    @TempDir
    Path work;

    private static Predicate<TableRow> ending(String month, boolean none) {
        return row -> row.none() == none
                && row.validity().last().equals(YearMonth.parse(month).atEndOfMonth());
    }

    @Test
    void checkFindsAMissingMonthAndAMissingClass() {
        assertThat(EditedRulebook.copyTo(work.resolve("month"))
                        .delete("Tariffs", ending("2019-06", false))
                        .findings())
                .anySatisfy(
                        finding -> assertThat(finding).startsWith("ERROR").contains("\"Tariffs\"", "date=2019-06-01"));
        assertThat(EditedRulebook.copyTo(work.resolve("class"))
                        .delete(
                                "Tariffs",
                                ending("2019-06", false)
                                        .and(row -> row.decimal("classUpTo").intValue() == 40))
                        .findings())
                .anySatisfy(finding ->
                        assertThat(finding).startsWith("ERROR").contains("\"Tariffs\"", "2019-06", "size 11"));
    }

    @Test
    void bothKindsFollowANewHalfYearAndAnActInMidMonth() throws Exception {
        EditedRulebook draft = EditedRulebook.copyTo(work.resolve("draft"))
                .append("Tariffs", "2027-01", "2027-07", "any", "any", null, 10, 8, 7.6, LAW, "LAW")
                .append("Tariffs", "2027-01", "2027-07", "any", "any", 10, 1000, 6, 5.6, LAW, "LAW")
                .append("Tenant surcharges", "2027-01", "2027-07", null, 1000, 1.5, LAW, "LAW");
        assertThat(draft.findings()).hasSize(2).allMatch(finding -> finding.contains("date=2027-01-01"));
        draft.set("Tariffs", ending("2026-12", true), "until", "2027-07")
                .set("Tenant surcharges", ending("2026-12", true), "until", "2027-07")
                .declare("pv-tariff", "Choices", "Act", "EEG_2027", "EEG 2027")
                .set("Act in force", row -> row.validity().isOpen(), "until", "2027-03-14")
                .append("Act in force", "15.3.2027", null, "EEG_2027", LAW, "LAW")
                .set("Auction duty", row -> row.validity().isOpen(), "until", "2027-03-14")
                .append("Auction duty", "2027-03-15", null, "any", null, 400, "no", LAW, "LAW")
                .append("Auction duty", "2027-03-15", null, "any", 400, null, "yes", LAW, "LAW");
        Path folder = draft.folder().resolve("decision-tables/pv-tariff");
        List<Path> books = Stream.of("tariffs", "limits", "vocabulary")
                .map(name -> folder.resolve(name + ".drl.xlsx"))
                .toList();
        Programs.saveInLibreOffice(books, work.resolve("saved"));
        for (Path book : books) {
            Files.copy(work.resolve("saved").resolve(book.getFileName()), book, StandardCopyOption.REPLACE_EXISTING);
        }
        Regelwerk amended = draft.open();

        assertThat(draft.findings()).isEmpty();
        assertThat(number(amended.determine(with(ROOF, "date=2027-03-14", "capacityKwp=500")), "applicableValueCtKwh"))
                .isEqualTo(6.04);
        assertThat(number(amended.determine(PvLawTest.plant("2027-03-14 500")), "feedInValueCtKwh"))
                .isEqualTo(6.04);
        Determination<?> later = amended.determine(with(ROOF, "date=2027-03-15", "capacityKwp=500"));
        assertThat(later.result("act") + " " + later.result("reason")).isEqualTo("EEG_2027 AUCTION_ONLY");
        assertThatThrownBy(() -> amended.determine(PvLawTest.plant("2027-03-15 500")))
                .hasMessageContaining("AUCTION_ONLY");
        assertThat(amended.determine(PvLawTest.plant("2027-03 500")).notTested())
                .extracting(NotTested::code)
                .contains("START_DAY");
    }

    @Test
    void aRulebookOfReleaseOneKeepsItsFiguresAndItsEditsOutliveTheUpgrade() {
        Path folder = work.resolve("old");
        EditedRulebook old = EditedRulebook.releaseOne(folder);
        old.edit(
                        folder.resolve("decision-tables/pv/tariffs.drl.xlsx"),
                        "PV published tariffs",
                        sheet -> EditedRulebook.put(EditedRulebook.cell(sheet, "D20"), 12.5))
                .edit(
                        folder.resolve("decision-tables/pv/tariffs.drl.xlsx"),
                        "PV fixed tariff limit",
                        sheet -> EditedRulebook.put(EditedRulebook.cell(sheet, "C12"), 150));
        Case house = PvLawTest.plant("2016-03 10 remuneration=FIXED_TARIFF");
        Case hall = PvLawTest.plant("2016-03 120 remuneration=FIXED_TARIFF");

        Determination<?> before = old.open().determine(house);
        assertThat(numbers(before, "yearly.prices.feedInCtKwh").subList(19, 21)).containsExactly(12.5, 3.0);
        assertThat(before.warnings().toString()).contains("OLD_RULEBOOK", "rest of the first year");
        assertThatThrownBy(() -> old.open().determine(house.set("plant.site", "GROUND")))
                .hasMessageContainingAll("plant.site", "upgrade");

        Ran ran = Ran.regelwerk("upgrade", folder);
        assertThat(ran.out())
                .as(ran.err())
                .contains("Correction: PV support also runs for the rest of the first year", "12.5", "12.31");
        assertThat(old.findings()).isEmpty();
        assertThat(numbers(old.open().determine(house), "yearly.prices.feedInCtKwh")
                        .get(20))
                .isGreaterThan(10);
        assertThat(number(old.open().determine(with(ROOF, "date=2016-06-30", "capacityKwp=10")), "fixedTariffCtKwh"))
                .isEqualTo(12.5);
        assertThat(number(old.open().determine(with(ROOF, "date=2016-07-01", "capacityKwp=10")), "fixedTariffCtKwh"))
                .isEqualTo(12.31);
        assertThat(warningCodes(old.open().determine(hall))).doesNotContain("FIXED_TARIFF_NOT_ALLOWED");
        assertThat(Ran.regelwerk("tables", "PV published tariffs", "--rulebook", folder)
                        .out())
                .contains("12.5");
    }
}
