package org.regelwerk.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.regelwerk.hydro.HydroCases.assertFigure;
import static org.regelwerk.support.SupportCases.PLANT;
import static org.regelwerk.support.SupportCases.claim;
import static org.regelwerk.support.SupportCases.project;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.regelwerk.core.Determination;
import org.regelwerk.hydro.Exclusion;
import org.regelwerk.support.ContributionResult.Bound;

/** What each row of the support tables does: on, under and over each limit, in the first and last year of a regime. */
@Tag("rules")
class SupportRulesTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2018 2022 | NEW       | 9.999 10      | false | 60 |
            2018 2022 | NEW       | 10.001        | true  | 40 | 35
            2018 2022 | EXPANSION | 0.299         | false | 60 | 60
            2018 2022 | EXPANSION | 0.3 0.301 9.999 10 | true  | 60 | 60
            2018 2022 | EXPANSION | 10.001        | true  | 40 | 35
            2018 2022 | RENEWAL   | 0.299         | false | 60 | 40
            2018 2022 | RENEWAL   | 0.3 0.301 9.999 10 | true  | 60 | 40
            2018 2022 | RENEWAL   | 10.001        | true  | 40 | 20
            2023      | NEW       | 0.999         | false | 60 | 50
            2023      | NEW       | 1 1.001 10.001 | true  | 60 | 50
            2023      | EXPANSION | 0.299         | false | 60 | 50
            2023      | EXPANSION | 0.3 0.301     | true  | 60 | 50
            2023      | RENEWAL   | 0.299         | false | 40 | 40
            2023      | RENEWAL   | 0.3 0.301 0.999 1 | true  | 40 | 40
            2023      | RENEWAL   | 1.009         | true  | 40 | 39.98
            2023      | RENEWAL   | 9.991         | true  | 40 | 20.02
            2023      | RENEWAL   | 10 10.001     | true  | 40 | 20
            """)
    void powerAndProjectDecideEligibilityCapAndRate(
            String years, String kind, String powers, boolean eligible, double cap, @Nullable Double rate) {
        for (String year : years.split(" ", -1)) {
            for (String power : powers.split(" ", -1)) {
                Determination<ContributionResult> result =
                        project("year", year, "project", kind, "plant.capacityMw", power);
                assertThat(result.results().eligible()).isEqualTo(eligible);
                assertFigure(result, "capPct", cap);
                assertFigure(result, "maximumChf", eligible ? cap * 10_000 : 0);
                if (rate == null) {
                    assertThat(result.results().ratePct()).isNull();
                } else {
                    assertFigure(result, "ratePct", rate);
                    assertFigure(result, "contributionChf", eligible ? rate * 10_000 : 0);
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"2018, false", "2022, false", "2023, true"})
    void theSecondRegimeAdmitsPumpedStorageLessItsCyclingAndMayIgnoreTheNonAmortisableCost(int year, boolean second) {
        assertFigure(
                project("year", year, "plant.type", "PUMPED_STORAGE", "pumpCyclingSharePct", 30),
                "contributionChf",
                second ? 350_000 : 0);
        assertThat(project("year", year, "plant.type", "RECIRCULATING")
                        .results()
                        .reasons())
                .singleElement()
                .extracting(Exclusion.Reason::source)
                .asString()
                .contains(second ? "art. 26" : "art. 24");
        assertFigure(
                project("year", year, "annual.revenueChf", 900_000, "uncoveredCostTest", false),
                "contributionChf",
                second ? 500_000 : 0);
    }

    @ParameterizedTest
    @CsvSource({
        "2023, no, 5, 10, 60",
        "2023, no, 5.001, 10, 60",
        "2023, no, 4.999, 5, 50",
        "2023, no, 5, 10.001, 50",
        "2023, yes, 0, 0, 60",
        "2022, yes, 9, 9, 35"
    })
    void storageOrWinterOutputEarnsTheHigherRate(int year, String storage, String winter, String output, double rate) {
        for (String kind : List.of("NEW", "EXPANSION")) {
            assertFigure(
                    project(
                            "year",
                            year,
                            "project",
                            kind,
                            "storageExpansion",
                            storage,
                            "addedWinterGwh",
                            winter,
                            "addedOutputGwh",
                            output),
                    "ratePct",
                    kind.equals("NEW") && winter.equals("0") ? 50 : rate);
        }
    }

    @Test
    void aRenewalNeverEarnsTheHigherRate() {
        assertFigure(project("year", 2023, "project", "RENEWAL", "storageExpansion", "yes"), "ratePct", 20);
    }

    @Test
    void theProfitAfterDepreciationAndInterestOnHalfTheBookValueIsTaxed() {
        Determination<?> result = project("year", 2018, "annual.revenueChf", 700_000, "costOfDebtPct", 4);
        assertFigure(result, "cashFlows.0.taxChf", 0.18 * (200_000 - 20_000));
        assertFigure(result, "cashFlows.1.taxChf", 0.18 * (200_000 - 10_000));
    }

    @Test
    void contributionsBeginWithTheAct() {
        assertThatThrownBy(() -> project("year", 2017, "waccPct", 5, "costOfDebtPct", 2))
                .hasMessageContaining("Its rows cover from 2018");
        assertThat(project("year", 2018, "plant.type", "RECIRCULATING").trace().entries())
                .filteredOn(entry -> entry.isTableRow() && entry.rule().startsWith("Contribution"))
                .extracting(entry -> entry.validity().toString())
                .contains("2018 to 2022", "from 2018")
                .allMatch(years -> years.contains("2018"));
    }

    @ParameterizedTest
    @CsvSource({
        "2018, 4.98, 2",
        "2022, 4.98, 2",
        "2023, 5.23, 2.5",
        "2024, 5.11, 2.25",
        "2025, 5.10, 2",
        "2026, 4.28, 1.75"
    })
    void aProjectTakesTheRateOfItsYearAndAClaimThatOfTheYearAfter(int set, double wacc, double debt) {
        Determination<?> project = project("year", set);
        assertFigure(project, "waccPct", wacc);
        assertFigure(project, "costOfDebtPct", debt);
        Determination<?> claim = claim("year", set - 1);
        assertFigure(claim, "waccPct", wacc);
        assertThat(List.of(project, claim))
                .allMatch(result -> result.trace().entries().stream()
                        .anyMatch(entry -> entry.sheet().equals("Published rates")
                                && entry.says().toString().contains("set in " + set)));
    }

    @ParameterizedTest
    @CsvSource({
        "9.999, 4500000, 0",
        "10, 4500000, 0",
        "10.001, 4500000, 0.5",
        "50, 4001000, 0.999",
        "50, 4000000, 1",
        "50, 3999000, 1",
        "50, 5001000, 0"
    })
    void aLargePlantGetsItsUncoveredCostUpToTheCap(String power, int revenue, double premium) {
        for (int year : List.of(2017, 2030)) {
            int overhead = year < 2024 ? 0 : 400_000;
            assertFigure(
                    claim(
                            "year",
                            year,
                            "waccPct",
                            5,
                            PLANT + "capacityMw",
                            power,
                            PLANT + "marketRevenueChf",
                            revenue + overhead),
                    "totalPremiumChf",
                    premium * 1e6);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "2017, 2018-05-30, true",
        "2017, 2018-05-31, true",
        "2017, 2018-06-01, false",
        "2030, 2031-05-31, true",
        "2030, 2031-06-01, false"
    })
    void aClaimIsDueByTheEndOfMay(int year, String submitted, boolean inTime) {
        assertFigure(
                claim("year", year, "waccPct", 5, "applicants.0.submittedOn", submitted),
                "totalPremiumChf",
                !inTime ? 0 : year < 2024 ? 500_000 : 900_000);
    }

    @ParameterizedTest
    @ValueSource(ints = {2016, 2031})
    void theMarketPremiumHasAFirstAndALastYear(int year) {
        assertThatThrownBy(() -> claim("year", year, "waccPct", 5)).hasMessageContaining("Its rows cover 2017 to 2030");
        assertThat(claim("applicants.0.submittedOn", "2021-05-01").trace().entries())
                .filteredOn(entry -> entry.sheet().startsWith("Market premium"))
                .extracting(entry -> entry.validity().toString())
                .containsExactlyInAnyOrder("2017 to 2030", "2017 to 2023", "2017 to 2030");
    }

    @ParameterizedTest
    @CsvSource({
        "2020, 349999, 0, FUNDS, 349999, 400000",
        "2020, 350000, 0, RATE, 350000, 400000",
        "2020, 900000, 500000, NON_AMORTISABLE_COST, 0, 0",
        "2020, 900000, 350000, NON_AMORTISABLE_COST, 300000, 300000",
        "2020, 900000, 325000, NON_AMORTISABLE_COST, 350000, 350000",
        "2020, 900000, 324999, RATE, 350000, 350002",
        "2023, 900000, 499999, RATE, 500000, 600000"
    })
    void theLeastLimitBindsAndOfEqualOnesTheEarlier(
            int year, int funds, int revenue, Bound binding, int paid, int maximum) {
        Determination<ContributionResult> result =
                project("year", year, "waccPct", 0, "fundsAvailableChf", funds, "annual.revenueChf", revenue);

        assertThat(result.results().bindingLimit()).isEqualTo(binding);
        assertFigure(result, "contributionChf", paid);
        assertFigure(result, "maximumChf", maximum);
        assertFigure(result, "nonAmortisableChf", 1e6 - 2 * revenue);
    }

    @Test
    void aShareForPumpCyclingDoesNotComeOffAtFirst() {
        assertFigure(project("year", 2018, "pumpCyclingSharePct", 30), "eligibleCostChf", 1e6);
        assertFigure(project("year", 2023, "pumpCyclingSharePct", 30), "eligibleCostChf", 700_000);
    }

    @ParameterizedTest
    @CsvSource({"0, 100, 500000", "40, 60, 300000", "100, 0, 0", "101, 0, 0"})
    void theBasicSupplyComesOffThePlantsThatHaveAPremium(int basicSupply, int marketShare, int paid) {
        Determination<?> result = claim(
                "applicants.0.basicSupplyGwh",
                basicSupply,
                "applicants.0.plants.1",
                "{name: Weir, capacityMw: 50, productionGwh: 70, marketRevenueChf: 4000000, costs: {operatingChf: 4000000}}");

        assertFigure(result, "applicants.0.volumeGwh", 100);
        assertFigure(result, "applicants.0.marketSharePct", marketShare);
        assertFigure(result, "totalPremiumChf", paid);
    }

    @Test
    void nothingComesOffWhereNoPlantHasAPremium() {
        assertFigure(
                claim("applicants.0.basicSupplyGwh", 40, PLANT + "capacityMw", 10), "applicants.0.marketSharePct", 100);
    }

    @ParameterizedTest
    @CsvSource({"500001, 0, 500000", "500000, 0, 500000", "400000, 20, 400000", "100.009, 99.9799982, 100"})
    void claimsAreCutToTheFundAndPaidDownToTheCentime(String funds, double cut, double paid) {
        Determination<?> result = claim("fundsAvailableChf", funds);

        assertFigure(result, "totalClaimChf", 500_000);
        assertFigure(result, "cutPct", cut);
        assertFigure(result, "totalPremiumChf", paid);
    }
}
