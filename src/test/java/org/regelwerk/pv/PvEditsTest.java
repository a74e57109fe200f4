package org.regelwerk.pv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.regelwerk.testing.Outcomes.number;
import static org.regelwerk.testing.Outcomes.warningCodes;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.regelwerk.Calculators;
import org.regelwerk.Regelwerk;
import org.regelwerk.core.Determination;
import org.regelwerk.core.table.TableRow;
import org.regelwerk.input.Case;
import org.regelwerk.testing.EditedRulebook;
import org.regelwerk.testing.Outcomes;
import org.regelwerk.testing.Shipped;

/** Amendments and slips in the tables and rules of PV. */
class PvEditsTest {
    private static final String ACT = "PV values in the act";
    private static final Case HOUSE = Shipped.load("examples/pv-household-2026.yaml");
    private static final Case BARN = HOUSE.set("plant.capacityKwp", "60");
    private static final Case SELF_SUPPLY =
            Shipped.load("examples/pv-self-supply-2016.yaml").set("plant.capacityKwp", "8");

    @TempDir
    Path folder;

    private EditedRulebook copy() {
        return EditedRulebook.copyTo(folder);
    }

    private static Predicate<TableRow> classUpTo(int kwp) {
        return row -> !row.none() && row.decimal("upToKwp").intValue() == kwp;
    }

    @Test
    void aDeletedSizeClassIsFound() {
        copy().delete(ACT, classUpTo(40)).assertFound(ACT, BARN);
    }

    @Test
    void aNewPeriodThatLacksSomeClassesIsFound() {
        copy().set(ACT, row -> !row.none(), "until", "2025-12")
                .append(ACT, "2026-01", "2026-12", null, 10, 8.6, 4.8, "An amendment", "LAW")
                .append(ACT, "2026-01", "2026-12", 40, 100, 6.2, 5.1, "An amendment", "LAW")
                .append(ACT, "2026-01", "2026-12", 100, 400, 6.2, 3.2, "An amendment", "LAW")
                .assertFound(ACT, BARN);
    }

    @Test
    void aDeletedAllowanceIsFound() {
        copy().delete("Levy allowance", row -> !row.none()).assertFound("Levy allowance", SELF_SUPPLY);
    }

    @ParameterizedTest
    @CsvSource({
        "PV values in the act, roofCtKwh, 86",
        "PV values in the act, fullFeedInCtKwh, 0.48",
        "PV degression, cutPct, 0.01",
        "PV degression, cutPct, 10",
        "PV fixed tariff deduction, deductionCtKwh, 4",
        "PV fixed tariff limit, upToKwp, 1000",
        "PV fallback tariff, sharePct, 0.8",
        "PV published tariffs, tariffCtKwh, 1.275",
        "PV term, supportYears, 2",
        "EEG levy, levyCtKwh, 62.4",
        "Levy shares, sharePct, 0.4",
        "Levy allowance, freeMwh, 10000"
    })
    void aFractionOrATenfoldValueIsFound(String table, String column, double value) {
        copy().set(table, row -> !row.none(), column, value)
                .assertFound(column.equals("deductionCtKwh") ? "PV parameters" : table, HOUSE);
    }

    @Test
    void aSensibleValueStaysCleanAndIsPaid() {
        Regelwerk edited = copy().set(ACT, classUpTo(10), "roofCtKwh", 8.51).open();

        assertThat(EditedRulebook.checked(edited)).isEmpty();
        assertThat(number(edited.determine(HOUSE), "feedInValueCtKwh")).isEqualTo(7.69);
    }

    @Test
    void theRuleOnDegressionIsMissedOnceItIsDeleted() throws IOException {
        Path file = copy().folder().resolve("rules/pv/tariff.drl");
        String name = "The values in the act are subject to degression";
        Files.writeString(file, Files.readString(file).replaceFirst("(?s)rule \"" + name + ".*?\nend\n", ""));

        assertThat(EditedRulebook.checked(Regelwerk.open(folder)))
                .singleElement()
                .extracting(problem -> problem.text().toString())
                .asString()
                .contains("rules/pv/tariff.drl", name);
    }

    @Test
    void anOwnRuleSeesTheTrueCapacity() throws IOException {
        Regelwerk edited = copy().replace(
                        "rules/pv/limits.drl", "Installation(capacityKwp > $limit)", "Installation(capacityKwp > 25)")
                .open();

        assertThat(Stream.of("24", "25", "25.001")
                        .map(kwp -> warningCodes(edited.determine(HOUSE.set("plant.capacityKwp", kwp)))
                                .contains("FIXED_TARIFF_NOT_ALLOWED")))
                .containsExactly(false, false, true);
    }

    @Test
    void editingTheRuleOnThePriceChangesWhatIsPaid() throws IOException {
        Regelwerk edited = copy().replace(
                        "rules/pv/price.drl", "new FeedInPrice($value)", "new FeedInPrice($value.round(1))")
                .open();

        assertThat(number(edited.determine(HOUSE), "yearly.prices.feedInCtKwh.0"))
                .isEqualTo(7.8);
    }

    @Test
    void aSecondCountOfCutsIsRefusedRatherThanPaidTwice() throws IOException {
        Regelwerk edited = copy().replace(
                        "rules/pv/tariff.drl", "insert(new Cuts(", "insert(new Cuts(1));\n    insert(new Cuts(")
                .open();

        assertThatThrownBy(() -> edited.determine(HOUSE)).hasMessageContainingAll("rules/pv/", "only one may");
    }

    @Test
    void anOwnRuleInARulebookOfReleaseOneStillSetsTheSupplement() throws IOException {
        Regelwerk edited = EditedRulebook.releaseOne(folder)
                .replace(
                        "rules/pv/tariff.drl",
                        "Installation(use == Use.FULL_FEED_IN)",
                        "Installation(capacityKwp < 10)")
                .open();

        // 8.6 and 4.8 ct/kWh after five cuts of 1 % are 12.74, and the fixed tariff is 0.4 less.
        assertThat(number(edited.determine(HOUSE), "feedInValueCtKwh")).isEqualTo(12.34);
    }

    @Test
    void theComparisonGivesEachModelTheRowOfItsOwnFinancing() {
        Regelwerk edited = copy().set("PV term", row -> true, "supportYears", 15)
                .addColumn("PV term", "financing", "PURCHASE")
                .append("PV term", 2014, null, 20, 30, "An amendment", "LAW", null, "LEASE")
                .open();
        Case plant = Plants.bought("feedIn.supportYears=");
        Determination<?> leased = edited.determine(plant.set("financing", "LEASE"));

        assertThat(number(leased, "supportYears")).isEqualTo(20);
        assertThat(edited.determine(Calculators.PV, plant).results().comparison())
                .filteredOn(each -> each.model()
                        .equals(new BusinessModel(Use.SELF_SUPPLY, Remuneration.FIXED_TARIFF, Financing.LEASE)))
                .extracting(each -> each.combinedNpvEur().doubleValue())
                .containsExactly(leased.number("equity.npvEur").doubleValue()
                        + leased.number("lessee.npvEur").doubleValue());
    }

    @ParameterizedTest
    @CsvSource({"plant.startDate=2026-03-14, 7.78", "plant.startDate=2026-03-15, 7.68", "plant.startDate=, 7.78"})
    void aRowMayStartOnAnyDayAndAMonthAloneMeansItsFirst(String day, double value) {
        String deduction = "PV fixed tariff deduction";
        Regelwerk edited = copy().set(deduction, row -> true, "until", "2026-03-14")
                .append(deduction, deduction, "ct/kWh", 0.5, "2026-03-15", null, "An amendment", "LAW")
                .open();

        assertThat(number(edited.determine(Outcomes.with(HOUSE, day)), "feedInValueCtKwh"))
                .isEqualTo(value);
    }

    @Test
    void theDayStandsInPlaceOfYearAndMonthAndMayNotContradictThem() {
        Case dated = HOUSE.set("plant.startDate", "2025-08-31");
        Determination<?> alone =
                Shipped.regelwerk().determine(Outcomes.with(dated, "plant.startYear=", "plant.startMonth="));

        assertThat(List.of(number(alone, "feedInValueCtKwh"), number(alone, "yearly.years.0")))
                .containsExactly(7.86, 2025.0);
        assertThat(warningCodes(alone)).doesNotContain("START_MONTH_MISSING");
        assertThatThrownBy(() -> Shipped.regelwerk().determine(dated))
                .hasMessageContainingAll("plant.startDate", "2025-08-31", "2026");
        assertThatThrownBy(() -> Shipped.regelwerk().determine(dated.set("plant.startYear", "2025")))
                .hasMessageContainingAll("plant.startDate", "startMonth");
        assertThatThrownBy(() -> Shipped.regelwerk().determine(HOUSE.set("plant.startYear", "")))
                .hasMessageContainingAll("plant.startYear", "missing");
    }
}
