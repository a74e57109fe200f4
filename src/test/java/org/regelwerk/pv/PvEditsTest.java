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
import org.junit.jupiter.api.Tag;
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
@Tag("slow")
class PvEditsTest {

    private static final Case HOUSE = Shipped.load("examples/pv-household-2026.yaml");

    private static final Case SELF_SUPPLY =
            Shipped.load("examples/pv-self-supply-2016.yaml").set("plant.capacityKwp", "8");

    @TempDir
    Path folder;

    private EditedRulebook copy() {
        return EditedRulebook.copyTo(folder);
    }

    private static Predicate<TableRow> classUpTo(int kwp) {
        return row -> !row.none() && row.decimal("classUpTo").intValue() == kwp;
    }

    @Test
    void aDeletedAllowanceIsFound() {
        copy().delete("Levy allowance", row -> !row.none()).assertFound("Levy allowance", SELF_SUPPLY);
    }

    @ParameterizedTest
    @CsvSource({
        "Tariffs, value, 86",
        "Tariffs, fixedTariff, 1.275",
        "Tenant surcharges, surcharge, 25",
        "PV degression, cutPct, 0.01",
        "PV degression, cutPct, 10",
        "Fixed tariff size, most, 1000",
        "Fallback share, share, 0.8",
        "Paid share, share, 0.9",
        "Support term, furtherYears, 2",
        "PV term, supportYears, 2",
        "EEG levy, levyCtKwh, 62.4",
        "Levy shares, sharePct, 0.4",
        "Levy allowance, freeMwh, 10000"
    })
    void aFractionOrATenfoldValueIsFound(String table, String column, double value) {
        copy().set(table, row -> !row.none(), column, value).assertFound(table, HOUSE);
    }

    @Test
    void aSensibleValueStaysCleanAndIsPaid() {
        Regelwerk edited =
                copy().set("Tariffs", classUpTo(10), "fixedTariff", 7.69).open();

        assertThat(EditedRulebook.checked(edited)).isEmpty();
        assertThat(number(edited.determine(HOUSE), "feedInValueCtKwh")).isEqualTo(7.69);
    }

    @Test
    void theRuleOnTheSurchargeIsMissedOnceItIsDeleted() throws IOException {
        Path file = copy().folder().resolve("rules/pv/price.drl");
        String name = "Power that is supplied to tenants earns the surcharge";
        Files.writeString(file, Files.readString(file).replaceFirst("(?s)rule \"" + name + ".*?\nend\n", ""));

        assertThat(EditedRulebook.checked(Regelwerk.open(folder)))
                .singleElement()
                .extracting(problem -> problem.text().toString())
                .asString()
                .contains("rules/pv/price.drl", name);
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
    void aSecondValueIsRefusedRatherThanPaidTwice() throws IOException {
        Regelwerk edited = copy().replace(
                        "rules/pv/price.drl",
                        "insert(new FeedInValue($tariff));",
                        "insert(new FeedInValue($tariff));\n    insert(new FeedInValue(Figure.ONE));")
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
        Regelwerk edited = copy().declare(
                        "pv-tariff",
                        "Inputs",
                        "pv-tariff",
                        "financing",
                        "Financing",
                        null,
                        null,
                        null,
                        "PURCHASE",
                        "Financing")
                .set("Support term", row -> true, "furtherYears", 15)
                .addColumn("Support term", "financing", "PURCHASE")
                .append("Support term", "2012-04", null, 20, "An amendment", "LAW", null, "LEASE")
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
