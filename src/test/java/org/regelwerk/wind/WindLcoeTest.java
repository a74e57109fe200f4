package org.regelwerk.wind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.regelwerk.testing.Outcomes.number;
import static org.regelwerk.testing.Outcomes.numbers;
import static org.regelwerk.wind.Projects.lcoe;
import static org.regelwerk.wind.Projects.ofSites;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.regelwerk.Regelwerk;
import org.regelwerk.core.Determination;
import org.regelwerk.core.Language;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Results;
import org.regelwerk.report.TextReport;
import org.regelwerk.testing.EditedRulebook;
import org.regelwerk.testing.Outcomes;
import org.regelwerk.testing.Shipped;

class WindLcoeTest {
    private static final String REAL_SITES = "siteQualityPct=[50, 60, 70, 80, 90, 100, 110, 120]";

    /** By how many per cent the second case is dearer than the first, at each site quality from 50 to 120. */
    private static List<Double> dearerPct(String first, String second) {
        List<Double> before = ofSites(lcoe(REAL_SITES, first), "lcoeCtKwh");
        List<Double> after = ofSites(lcoe(REAL_SITES, second), "lcoeCtKwh");
        return IntStream.range(0, before.size())
                .mapToObj(i -> 100 * (after.get(i) / before.get(i) - 1))
                .toList();
    }

    @Test
    void costsRoseByThirtyToThirtyThreePerCentAndMostAtPoorSites() {
        List<Double> rises = dearerPct("period=2019-2021", "period=2022-2025");
        assertThat(rises.stream().map(Math::round))
                .allSatisfy(rise -> assertThat(rise).isBetween(30L, 33L));
        assertThat(rises).isSortedAccordingTo(Comparator.reverseOrder());
    }

    @ParameterizedTest
    @CsvSource({
        "HEIGHT_TO_150, 18",
        "POWER_2MW, 10",
        "POWER_3MW, 3",
        "POWER_4MW, 1",
        "POWER_5MW, -2.5",
        "POWER_6MW, -2.5"
    })
    void aClassIsAsMuchDearerAsTheStudySays(String turbineClass, double printedPct) {
        double mean = dearerPct("turbineClass=", "turbineClass=" + turbineClass).stream()
                .mapToDouble(pct -> pct)
                .average()
                .orElseThrow();
        assertThat(mean).isCloseTo(printedPct, within(0.6));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5, 6})
    void aPointOfInterestAddsFourToFivePerCent(int pct) {
        assertThat(dearerPct("debtInterestPct=" + pct, "debtInterestPct=" + (pct + 1)).stream()
                        .map(Math::round))
                .allSatisfy(rise -> assertThat(rise).isBetween(4L, 5L));
    }

    @Test
    void withoutInterestOrInflationTheCostIsSpreadEvenly() {
        Determination<?> result = lcoe(
                "mainInvestmentEurKw=1000",
                "ancillaryInvestmentEurKw=500",
                "referenceFullLoadHours=2500",
                "fixedCostEurKwYear=[20, 45]",
                "variableCostEurMwh=5",
                "debtInterestPct=0",
                "equityReturnPct=0",
                "inflationPct=0",
                "years=25");
        assertThat(numbers(result, "sites.0.split")).containsExactly(1.6, 0.8, 1.4, 0.5);
        assertThat(numbers(result, "sites.0.lcoeCtKwh")).containsExactly(4.3);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "mainInvestment.upPct | mainInvestmentEurKw=1281.28",
                "ancillaryInvestment.downPct | ancillaryInvestmentEurKw=393.12",
                "operatingCost.upPct | fixedCostEurKwYear=[34.51, 41.65];variableCostEurMwh=[7.378, 8.806]",
                "debtInterest.downPct | debtInterestPct=4.4",
                "equityShare.upPct | equitySharePct=[34, 29]"
            })
    void aSensitivityIsTheCaseWithThatInputMoved(String swing, String settings) {
        double changePct = 100
                * (number(lcoe(settings.split(";")), "sites.0.lcoeCtKwh") / number(lcoe(), "sites.0.lcoeCtKwh") - 1);
        assertThat(number(lcoe(), "sites.0.sensitivity." + swing)).isCloseTo(changePct, within(1e-9));
    }

    @Test
    void aCurveIsTheCaseWithThatClassSplitOrInterest() {
        Determination<?> result = Shipped.regelwerk().determine(Projects.lcoeCase());
        Map.of(
                        "byTurbineClass.POWER_2MW",
                        "turbineClass=POWER_2MW",
                        "byCostSplit.HIGH_FIXED",
                        "costSplit=HIGH_FIXED",
                        "byDebtInterestPct.7",
                        "debtInterestPct=7")
                .forEach((curve, setting) -> assertThat(number(result, "curves." + curve + ".5"))
                        .isEqualTo(number(lcoe(setting), "sites.0.lcoeCtKwh")));
        assertThat(Outcomes.charts(result)).hasSize(8);
    }

    @Test
    void aFieldOfTheCaseGoesBeforeItsClass() {
        assertThat(numbers(lcoe("turbineClass=POWER_2MW", "mainInvestmentEurKw=1000"), "assumptions"))
                .startsWith(1000.0, 546.0, 3096.0);
    }

    @Test
    void aProjectThatCostsNothingHasNoSensitivities() {
        Determination<?> result = lcoe(
                "mainInvestmentEurKw=0", "ancillaryInvestmentEurKw=0", "fixedCostEurKwYear=0", "variableCostEurMwh=0");
        assertThat(Results.at(result.results(), "sites.0.sensitivity")).isEmpty();
        assertThat(TextReport.of(result, Language.EN)).contains("costs 0.00 ct/kWh");
    }

    @Test
    void addingAPeriodAndAYearIsAddingRows(@TempDir Path folder) {
        Regelwerk edited = EditedRulebook.copyTo(folder)
                .append("Wind investment", 2026, 2028, 1300, 600, 3400, "A later survey", "PUBLISHED")
                .append("Wind operating costs", 2026, 2028, 30, 36, 6.5, 7.5, 10, 25, 2, "A later survey", "PUBLISHED")
                .append("Wind financing", 2026, 2028, 50, 25, 120, 20, 4.5, 8, "A later survey", "PUBLISHED")
                .set("Wind survey stand-in", "B12", 2025)
                .append("Wind survey stand-in", 2026, 2028, 2025, "No classes yet", "ASSUMED")
                .append("Wind ceilings", 2027, 2027, 7.1, "A later determination", "PUBLISHED")
                .open();
        Determination<?> result = edited.determine(Projects.lcoeCase("period=2026–2028", "auctionYear=2027"));
        assertThat(numbers(result, "assumptions"))
                .startsWith(1300.0, 600.0, 3400.0)
                .endsWith(25.0);
        assertThat(number(
                        edited.determine(Projects.auctionCase("period=2026", "auctionYear=2027")),
                        "atCeiling.ceilingCtKwh"))
                .isEqualTo(7.1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "siteQualityPct=[80, 0] | siteQualityPct.1",
                "siteQualityPct=[] | siteQualityPct: the value is missing",
                "period=recent | \"recent\" is no period",
                "period=2020-2023 | The one that includes 2020 is 2019-2021",
                "equitySharePct=[20, 19, 18] | the list has 3 values. Give 1 to 2",
                "fixedInterestYears=10 | no effect without followUpInterestPct",
                "followUpInterestPct=6 | no effect without fixedInterestYears",
                "awardCtKwh=7 | no effect without auctionYear",
                "years=201 | years: this is past the limit of 200 years",
                "turbine={ratedMw: 4, hubHeightM: 60, rotorDiameterM: 150} | would touch the ground"
            })
    void badInputIsRefusedByName(String setting, String message) {
        assertThatThrownBy(() -> lcoe(setting)).isInstanceOf(Refusal.class).hasMessageContaining(message);
    }
}
