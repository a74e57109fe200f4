package org.regelwerk.pv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.regelwerk.pv.Plants.full;
import static org.regelwerk.pv.Plants.quick;
import static org.regelwerk.testing.Outcomes.number;
import static org.regelwerk.testing.Outcomes.numbers;
import static org.regelwerk.testing.Outcomes.warningCodes;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.regelwerk.Regelwerk;
import org.regelwerk.core.Determination;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Language;
import org.regelwerk.core.Origin;
import org.regelwerk.core.Results;
import org.regelwerk.core.Style;
import org.regelwerk.report.TextReport;
import org.regelwerk.testing.EditedRulebook;
import org.regelwerk.testing.Outcomes;

class PvCalculatorTest {
    private static final String DIRECT = "consumption.directCtKwh=17";
    private static final String REFERENCE = "consumption.referenceCtKwh=20";

    /** The results, once every way of writing them out has been seen to be free of stand-ins for a missing number. */
    private static Determination<PvResult> presentable(String... settings) {
        Determination<PvResult> result = full(settings);
        for (Language language : Language.values()) {
            assertThat(TextReport.of(result, language)).doesNotContain("NaN", "Infinity", "∞", "-99.0", "-99,0", "{0");
        }
        assertThat(Results.leaves(result.results()).values().stream().map(leaf -> Results.plain(leaf, Style.ENGLISH)))
                .doesNotContain(new BigDecimal("-99"));
        return result;
    }

    @Test
    void theManualsRelativeNetPresentValuesAreThoseOfItsSpreadsheetFigure() {
        Determination<?> result = quick("financing=LEASE");
        assertThat(number(result, "project.npvSpreadsheetRelativePct")).isCloseTo(13.0, within(0.05));
        assertThat(number(result, "equity.npvSpreadsheetRelativePct")).isCloseTo(56.5, within(0.05));
        assertThat(number(result, "project.npvRelativePct")).isCloseTo(9784 * 1.04 / 750, within(0.001));
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void editingTheShareOfFortyPerCentChangesTheNextRun(@TempDir Path folder) {
        EditedRulebook copy = EditedRulebook.copyTo(folder);
        List<Double> before = numbers(copy.open().determine(Plants.bought()), "yearly.operator.levyEur");
        copy.set("Levy shares", row -> !row.none() && row.decimal("sharePct").intValue() == 40, "sharePct", 20);
        List<Double> after = numbers(copy.open().determine(Plants.bought()), "yearly.operator.levyEur");
        assertThat(after.subList(0, 2)).isEqualTo(before.subList(0, 2));
        assertThat(after.get(2)).isCloseTo(before.get(2) / 2, within(1e-5));
    }

    @Test
    void anEditedSizeLimitSeparatesPlantsThatWereAlike(@TempDir Path folder) {
        Regelwerk edited = EditedRulebook.copyTo(folder)
                .set("Fixed tariff size", row -> !row.none(), "most", 62.5)
                .open();
        assertThat(Stream.of("62.4", "62.6", "62.5")
                        .map(kwp -> warningCodes(edited.determine(Plants.bought("plant.capacityKwp=" + kwp)))
                                .contains("FIXED_TARIFF_NOT_ALLOWED")))
                .containsExactly(false, true, false);
    }

    @Test
    void aLevyYearWithAMonthMissingIsRefused(@TempDir Path folder) {
        EditedRulebook copy = EditedRulebook.copyTo(folder)
                .set("EEG levy", row -> row.decimal("firstMonth").intValue() == 7, "months", 5);
        assertThatThrownBy(() -> copy.open().determine(Plants.bought()))
                .hasMessageContaining("must cover each month of the year once");
    }

    @Test
    void theTraceNamesTheRowsThatSetEachYearsLevy() {
        Determination<?> result = quick("law=AS_AMENDED", "plant.capacityKwp=24");
        assertThat(result.trace().entries().stream().map(entry -> entry.says().toString()))
                .contains(
                        "2014 to 2015: self-supply pays 30 % of the levy",
                        "2016: self-supply pays 35 % of the levy",
                        "from 2017: self-supply pays 40 % of the levy",
                        "from 2021: a plant of the size \"medium\" pays 0 % of the levy on its self-supply");
        Origin origin = ((Figure) result.result("yearly.prices.levySharePct.6"))
                .origin()
                .orElseThrow();
        assertThat(((Origin.Cell) origin).row().sheet()).isEqualTo("Levy exemptions");
    }

    @Test
    void aConsumerWhoBuysOnlyThePvPowerSavesTheDifferenceOnIt() {
        Determination<?> result = quick("use=DIRECT_SUPPLY_PV", DIRECT);
        assertThat(number(result, "yearly.consumer.savingEur.0")).isCloseTo(42_750 * (0.185 - 0.17), within(1e-6));
        assertThat(number(result, "yearly.operator.revenueEur.0"))
                .isCloseTo(42_750 * (0.17 - 0.0617) + 142.5 * number(result, "feedInValueCtKwh"), within(1e-6));
    }

    @Test
    void autarkyIsHeldToTheWholeDemand() {
        Determination<?> result = quick("consumption.demandKwh=10000");
        assertThat(number(result, "energy.autarkyPct")).isEqualTo(100);
        assertThat(number(result, "yearly.energy.feedInKwh.0")).isEqualTo(47_000);
    }

    @Test
    void aProjectThatNeverPaysBackHasANegativeReturnAndNoPayback() {
        Determination<PvResult> result = presentable("use=FULL_FEED_IN", "remuneration=NONE");
        assertThat(result.result("project.paybackYears")).isEqualTo(Results.NULL);
        assertThat(number(result, "project.irrAfterTaxPct")).isBetween(-20.0, -5.0);
        assertThat(result.report().answer().toString()).endsWith("The plant never pays back.");
    }

    @Test
    void flowsWithTwoRatesReportTheNearerAndWarnOfTheOther() {
        Determination<PvResult> result = presentable(
                "use=FULL_FEED_IN",
                "loan=",
                "tax=",
                "feedIn={valueCtKwh: 23}",
                "investment={systemEurKwp: 100}",
                "plant={startYear: 2020, years: 2, capacityKwp: 1, yieldKwhKwp: 1000}",
                "operation={dismantlingEurKwp: 362}");
        assertThat(numbers(result, "yearly.investor.payoutEur")).containsExactly(230.0, -132.0);
        assertThat(number(result, "project.irrAfterTaxPct")).isCloseTo(10, within(1e-9));
        assertThat(result.warnings())
                .filteredOn(warning -> warning.code().equals("SEVERAL_IRRS"))
                .hasSize(4)
                .allSatisfy(warning -> assertThat(warning.message().toString()).contains("also at 20.00 %"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"loan=", "loan={equityPct: 100, years: 99}"})
    void withoutALoanTheEquityIsTheProjectAndThereIsNoCoverRatio(String loan) {
        Determination<PvResult> result = presentable(loan);
        assertThat(numbers(result, "equity")).isEqualTo(numbers(result, "project"));
        assertThat(List.of(result.result("dscr.minimum"), result.result("dscr.mean")))
                .containsOnly(Results.NULL);
    }

    @Test
    void withoutEquityNothingIsDividedByIt() {
        Determination<PvResult> result = presentable("loan.equityPct=0", "loan.years=20");
        assertThat(Stream.of("irrAfterTaxPct", "npvRelativePct", "totalReturnPct")
                        .map(name -> result.result("equity." + name)))
                .containsOnly(Results.NULL);
        assertThat(result.result("equity.irrAfterTaxNote"))
                .hasToString("Equity IRR after tax does not exist: no cash flow is negative.");
        assertThat(warningCodes(result)).contains("NO_IRR");
        assertThat(warningCodes(quick("loan.equityPct=0", "loan.years=10"))).contains("NO_EQUITY");
    }

    @Test
    void withoutInterestTheLoanIsRepaidInEqualParts() {
        Determination<PvResult> result = presentable("loan.interestPct=0", "discountPct=0");
        assertThat(numbers(result, "yearly.investor.debtServiceEur").subList(0, 12))
                .containsOnly(52_500 / 12.0);
        assertThat(number(result, "equity.npvEur")).isCloseTo(number(result, "totals.profitEur"), within(1e-6));
    }

    @Test
    void withoutYieldThereIsNoCostPerKwhAndNoReturn() {
        Determination<PvResult> result = presentable("plant.yieldKwhKwp=0");
        assertThat(Stream.of(
                                "lcoeCtKwh",
                                "runningCostCtKwh",
                                "energy.directUsePct",
                                "firstYear.ebitMarginPct",
                                "project.irrPreTaxPct")
                        .map(result::result))
                .containsOnly(Results.NULL);
    }

    @Test
    void aCaseWithNothingButItsPlantSaysWhatItTookAsZero() {
        Determination<PvResult> result = presentable(
                "consumption=",
                "investment={}",
                "operation=",
                "loan=",
                "tax=",
                "feedIn=",
                "discountPct=",
                "plant.startMonth=");
        assertThat(result.warnings().stream().map(warning -> warning.message().toString()))
                .contains(
                        "Missing, and so taken as zero: consumption.demandKwh, consumption.directUsePct, consumption.gridCtKwh, investment.systemEurKwp, discountPct.");
        assertThat(warningCodes(result)).contains("START_MONTH_MISSING");
    }

    @Test
    void theTreatmentOfLossesOrdersTheTax() {
        List<Double> taxes = Stream.of("LAPSE", "CARRY_FORWARD", "OFFSET")
                .map(losses -> number(
                        quick("tax.depreciationYears=3", "plant.years=12", "tax.losses=" + losses), "totals.taxEur"))
                .toList();
        assertThat(taxes.get(0)).isGreaterThan(taxes.get(1) + 1000);
        assertThat(taxes.get(1)).isPositive().isCloseTo(taxes.get(2), within(1e-6));
    }

    @Test
    void contradictoryFieldsAreAllRefusedAtOnce() {
        assertThatThrownBy(() -> quick("plant.years=11.9", "loan.graceYears=12", "investment.storageGrantEur=500"))
                .hasMessageContainingAll(
                        "loan.years: the loan runs for 12 years, but the plant for only 11.",
                        "loan.graceYears: 12 grace years leave none",
                        "investment.storageGrantEur: the grant of 500 EUR is more than the storage costs");
        assertThatThrownBy(() -> quick("loan.years=")).hasMessageContaining("loan.years: a loan needs a term");
    }

    @Test
    void aLeaseHasTheManualsThirteenChartsAndOneOfTheModels() {
        assertThat(Outcomes.charts(presentable("financing=LEASE", "use=DIRECT_SUPPLY", DIRECT, REFERENCE)))
                .hasSize(14);
    }

    @Test
    void theHeadlineNeedsNeitherSensitivitiesNorComparison() {
        Determination<?> result = quick();
        assertThat(Results.children(result.results())).doesNotContainKeys("sensitivities", "comparison");
        assertThat(result.headline())
                .allSatisfy(path -> assertThat(result.number(path)).isEqualTo(full().number(path)));
    }
}
