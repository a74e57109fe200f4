package org.regelwerk.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.regelwerk.Regelwerk;
import org.regelwerk.core.Determination;
import org.regelwerk.core.Results;
import org.regelwerk.input.Case;
import org.regelwerk.testing.EditedRulebook;
import org.regelwerk.testing.Outcomes;
import org.regelwerk.testing.Settings;
import org.regelwerk.testing.Shipped;

/** The investment contribution and the market premium as enacted, on both sides of each day and limit. */
@Tag("rules")
class EnactedSupportTest {

    private static final String DAM = """
            kind: investment-contribution
            input:
              year: 2021
              project: EXPANSION
              plant: {type: STORAGE, capacityMw: 45}
              investmentChf: 100000000
              years: 60
              annual: {revenueChf: 3000000, operatingCostChf: 1000000}
            """;

    /** Without interest or profit, each present value is a plain sum. */
    private static final String BARE = """
            kind: investment-contribution
            input:
              year: 2021
              project: NEW
              plant: {capacityMw: 45}
              investmentChf: 1000
              years: 1
              waccPct: 0
              costOfDebtPct: 0
              annual: {revenueChf: 0}
            """;

    private static final String OTHER = """
            kind: investment-contribution
            input: {project: NEW, plant: {capacityMw: 2}, investmentChf: 10000000}
            """;

    private static final String CLAIM = """
            kind: market-premium
            input:
              year: 2024
              waccPct: 5
              fundsAvailableChf: 100000000
              applicants:
              - name: A
                plants:
                - {name: Gorge, type: STORAGE, capacityMw: 60, productionGwh: 200, marketRevenueChf: 10000000, costs: {operatingChf: 10000000}}
            """;

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
        year=2024 annual.revenueChf=12000000 | npvChf=75953119 contributionChf=0 eligible=true uncoveredCostTest.withChf=0 uncoveredCostTest.withoutChf=50000000 notTested=OTHER_SUPPORT+EARLY_START+SUBSTANTIAL+PLANNING_COST+BORDER_PLANT+CONCESSION_TERM+HIGHER_RATE
        year=2024 annual.revenueChf=12000000 uncoveredCostTest=no | contributionChf=50000000 silent=UNUSED_INPUT
        year=2024 annual.revenueChf=6000000 | contributionChf=50000000 uncoveredCostTest.withChf=15488050 notTested=OTHER_SUPPORT+EARLY_START+SUBSTANTIAL+PLANNING_COST+UNCOVERED_COST+BORDER_PLANT+CONCESSION_TERM+HIGHER_RATE
        year=2024 annual.revenueChf=6000000 uncoveredCostTest=yes | contributionChf=15488050 bindingLimit=NON_AMORTISABLE_COST
        uncoveredCostTest=no annual.revenueChf=12000000 | contributionChf=0 warns=UNUSED_INPUT
        annual.revenueChf=9000000 annual.operatingCostChf=4000000 | npvChf=-13960702 contributionChf=0
        annual.revenueChf=7000000 years=30 depreciationYears=80 | npvChf=-18335457 contributionChf=3791487
        pumpCyclingSharePct=30 | contributionChf=24500000
        year= date=2019-03-31 pumpCyclingSharePct=30 | contributionChf=35000000 warns=UNUSED_INPUT silent=DAY_TAKEN
        year= date=2019-04-01 pumpCyclingSharePct=30 | contributionChf=24500000 silent=DAY_TAKEN
        year=2019 pumpCyclingSharePct=30 | contributionChf=24500000 warns=DAY_TAKEN
        year=2018 | silent=DAY_TAKEN
        year=2020 addedStorageGwh=10 | contributionChf=40000000 silent=DAY_TAKEN silent=UNUSED_INPUT
        addedStorageGwh=10 | contributionChf=40000000
        year=2022 project=NEW addedStorageGwh=10 plant.capacityMw=10.01 | ratePct=40
        addedStorageGwh=9.99 | ratePct=35 notTested=OTHER_SUPPORT+EARLY_START+SUBSTANTIAL+PLANNING_COST+BORDER_PLANT
        addedStorageGwh=10 plant.capacityMw=10 | ratePct=60 warns=UNUSED_INPUT
        plant.capacityMw=10 | notTested=OTHER_SUPPORT+EARLY_START+SUBSTANTIAL+PLANNING_COST+BORDER_PLANT
        year=2019 addedStorageGwh=10 | ratePct=35
        year=2023 addedStorageGwh=10 | ratePct=50
        project=RENEWAL addedStorageGwh=10 | ratePct=20
        year=2024 project=NEW storageExpansion=yes | contributionChf=50000000 warns=UNUSED_INPUT
        year=2024 project=NEW storageExpansion=yes addedWinterGwh=5 addedOutputGwh=10 | ratePct=60
        year=2024 storageExpansion=yes concessionCovered=yes substantial=yes planningChf=0 swissSharePct=100 otherSupport=no startedEarly=no uncoveredCostTest=no | contributionChf=60000000 notTested= silent=UNUSED_INPUT
        year=2024 storageExpansion=yes concessionCovered=no substantial=yes planningChf=0 swissSharePct=100 otherSupport=no startedEarly=no uncoveredCostTest=no | notTested=CONCESSION_TERM
        year=2023 project=NEW plant.type=PUMPED_STORAGE addedWinterGwh=0 addedOutputGwh=0 | notTested=OTHER_SUPPORT+EARLY_START+PLANNING_COST+UNCOVERED_COST+BORDER_PLANT+PUMP_CYCLING
        year=2022 project=NEW plant.type=PUMPED_STORAGE | eligible=false notTested=OTHER_SUPPORT+EARLY_START+PLANNING_COST+BORDER_PLANT+HIGHER_RATE
        year=2035 waccPct=5 costOfDebtPct=2 | contributionChf=50000000
        year=2036 waccPct=5 costOfDebtPct=2 | contributionChf=0 reasons=SUPPORT_ENDED
        year=2024 project=NEW plant.type=RUN_OF_RIVER plant.capacityMw=0.2 investmentChf=2000000 annual.revenueChf=90000 annual.operatingCostChf=30000 powerLimitExempt=yes | contributionChf=1000000
        year=2024 project=NEW plant.capacityMw=0.2 addedWinterGwh=0 addedOutputGwh=0 | reasons=BELOW_MINIMUM_POWER notTested=OTHER_SUPPORT+EARLY_START+PLANNING_COST+UNCOVERED_COST+BORDER_PLANT+POWER_EXEMPTION
        year=2022 plant.capacityMw=0.2 powerLimitExempt=yes | eligible=true
        year=2022 plant.capacityMw=0.2 powerLimitExempt=no | eligible=false
        year=2022 project=NEW plant.capacityMw=10 powerLimitExempt=yes | eligible=false
        year=2022 project=NEW plant.capacityMw=9 | notTested=OTHER_SUPPORT+EARLY_START+PLANNING_COST+BORDER_PLANT
        otherSupport=yes startedEarly=yes | eligible=false contributionChf=0
        otherSupport=yes | reasons=OTHER_SUPPORT
        startedEarly=yes | reasons=EARLY_START
        substantial=no | reasons=SUBSTANTIAL
        substantial=no project=NEW | eligible=true warns=UNUSED_INPUT
        planningChf=10000000 | eligibleCostChf=100000000
        planningChf=20000000 ineligibleCostChf=10000000 pumpCyclingSharePct=50 | eligibleCostChf=40250000
        ineligibleCostChf=10000000 | eligibleCostChf=90000000
        swissSharePct=50 planningContributionChf=500000 | maximumChf=40000000 contributionChf=17000000 bindingLimit=RATE
        swissSharePct=50 fundsAvailableChf=20000000 | contributionChf=17500000 bindingLimit=RATE
        swissSharePct=50 fundsAvailableChf=17000000 | contributionChf=17000000 bindingLimit=FUNDS
        planningContributionChf=36000000 | contributionChf=0 eligible=true
        substantial=no works.headIncreasePct=10 | eligible=true warns=UNUSED_INPUT
        substantial=yes works.headIncreasePct=9 | reasons=SUBSTANTIAL
        year=2024 works.storageIncreasePct=15 works.storageIncreaseM3=150000 | ratePct=60
        year=2024 works.headIncreasePct=10 storageExpansion=yes | ratePct=50
        project=RENEWAL works.outputBeforeGwh=1 | eligible=false
        works.outputBeforeGwh=0 addedOutputGwh=1 | eligible=false
        """)
    void hydroProjectGetsWhatTheActGives(String settings, String expected) {
        Settings.assertResults(Settings.determine(DAM, settings), expected);
    }

    @ParameterizedTest
    @CsvSource({
        "2018-01-01, 0, 0, 7",
        "2019-03-31, 0, 0, 7",
        "2019-04-01, 0, 150000, 7",
        "2020-12-31, 0, 150000, 7",
        "2021-01-01, 6, 150000, 7",
        "2022-12-31, 6, 150000, 7",
        "2023-01-01, 6, 150000, 14",
        "2024-12-31, 6, 150000, 14",
        "2025-01-01, 6, 150000, 14"
    })
    void worksAreSubstantialFromEachLimit(String day, String hours, String volume, int rpKwh) {
        Map<String, String> limits = Map.of(
                "works.storageHours=" + hours + " works.flowIncreasePct=",
                "20",
                "works.flowIncreasePct=20 works.storageHours=",
                hours,
                "works.headIncreasePct=",
                "10",
                "works.waterIncreasePct=",
                "10",
                "works.storageIncreaseM3=" + volume + " works.storageIncreasePct=",
                "15",
                "works.storageIncreasePct=15 works.storageIncreaseM3=",
                volume,
                "works.outputBeforeGwh=1000 addedOutputGwh=",
                "30",
                "works.outputBeforeGwh=100 addedOutputGwh=",
                "20",
                "project=RENEWAL works.mainComponent=yes works.outputBeforeGwh=100 investmentChf=",
                rpKwh + "000000");
        Predicate<String> eligible = settings -> Settings.determine(DAM, "years=1 year= date=" + day + " " + settings)
                .result("eligible")
                .equals(true);
        limits.forEach((setting, limit) -> {
            assertThat(eligible.test(setting + limit)).as(setting).isTrue();
            if (!limit.equals("0")) {
                assertThat(eligible.test(setting + new BigDecimal(limit).subtract(new BigDecimal("0.01"))))
                        .as(setting)
                        .isFalse();
            }
        });
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
        plant.type=STORAGE year=2018 | -1020
        plant.type=STORAGE year=2019 annual.operatingCostChf=5 | -1020
        plant.type=STORAGE year=2020 annual.operatingCostChf=5 | -1005
        plant.type=STORAGE year=2022 annual.operatingCostChf=50 ineligibleCostChf=500 | -510
        plant.type=STORAGE year=2023 annual.operatingCostChf=50 depreciationYears=4 | -270
        plant.type=STORAGE year=2024 depreciationYears=4 | -250
        plant.type=STORAGE depreciationYears=4 residualValueChf=0 | -1000
        plant.type=STORAGE replacements.0.year=1 replacements.0.amountChf=300 replacements.0.lifeYears=5 | -1000
        plant.type=STORAGE annual.revenueChf=1100 | 82
        technology=WIND year=2023 annual.revenueChf=1120 annual.operatingCostChf=50 | 100
        technology=WASTE year=2023 depreciationYears=4 | -250
        ALPINE year=2024 annual.revenueChf=1110 annual.operatingCostChf=50 | 100
        ALPINE year=2025 annual.revenueChf=1110 annual.operatingCostChf=50 | 82
        ALPINE year=2025 depreciationYears=4 | -250
        """)
    void statutoryValueCountsWhatTheOrdinanceCounts(String settings, String value) {
        Settings.assertResults(Settings.determine(BARE, alpine(settings)), "statutoryNpvChf=" + value);
    }

    private static String alpine(String settings) {
        return settings.replace(
                "ALPINE", "technology=ALPINE_PV productionGwh=10 winterKwhKw=500 years=1 annual.revenueChf=0");
    }

    /** A plant of 1 kW shows the ceiling for each kW, and one of 100 MW the ceiling in all. */
    @ParameterizedTest
    @CsvSource({
        "BIOGAS, 2023-01-01, 2024-06-30, 50, , ", "BIOGAS, 2024-07-01, 2024-12-31, 50, 8000000, 18500",
                "BIOGAS, 2025-01-01, 2035-12-31, , 12000000, ",
        "WOOD, 2023-01-01, 2024-06-30, 40, 12000000, ", "WOOD, 2024-07-01, 2024-12-31, 40, 8000000, 5000",
                "WOOD, 2025-01-01, 2035-12-31, , 8000000, ",
        "SEWAGE_GAS, 2023-01-01, 2024-06-30, 20, 1000000, ", "SEWAGE_GAS, 2024-07-01, 2024-12-31, 20, 1000000, 2500",
                "SEWAGE_GAS, 2025-01-01, 2035-12-31, , 1000000, ",
        "LANDFILL_GAS, 2023-01-01, 2024-06-30, 20, 1000000, ",
                "LANDFILL_GAS, 2024-07-01, 2024-12-31, 20, 1000000, 2500",
                "LANDFILL_GAS, 2025-01-01, 2035-12-31, 20, 1000000, ",
        "WASTE, 2023-01-01, 2024-06-30, 20, 6000000, ", "WASTE, 2024-07-01, 2024-12-31, 20, 6000000, 2700",
                "WASTE, 2025-01-01, 2035-12-31, 20, 6000000, ",
        "SLUDGE, 2023-01-01, 2024-06-30, 20, 6000000, ", "SLUDGE, 2024-07-01, 2024-12-31, 20, 6000000, 2700",
                "SLUDGE, 2025-01-01, 2035-12-31, 20, 6000000, ",
        "GEOTHERMAL, 2023-01-01, 2035-12-31, 60, , "
    })
    void eachTechnologyHasItsRateAndCeilings(
            String technology,
            String first,
            String last,
            @Nullable String rate,
            @Nullable String ceiling,
            @Nullable String perKw) {
        for (String day : List.of(first, last)) {
            String project = "technology=" + technology + " date=" + day + " plant.capacityMw=";
            Determination<?> large = Settings.determine(OTHER, project + "100");
            Settings.assertResults(large, "ratePct=" + rate + " maximumChf=6000000 npvChf=null waccPct=null");
            assertThat(Results.at(large.results(), "limitsChf.CEILING").map(Object::toString))
                    .isEqualTo(Optional.ofNullable(ceiling));
            Determination<?> small = Settings.determine(OTHER, project + "0.001");
            Settings.assertResults(
                    small, perKw == null ? "eligible=true" : "contributionChf=" + perKw + " bindingLimit=CEILING");
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
        technology=WIND date=2023-01-01 | contributionChf=6000000 ratePct=60 notTested=OTHER_SUPPORT+EARLY_START+PLANNING_COST+UNCOVERED_COST
        technology=WIND year=2024 plant.capacityMw=1.99 | reasons=BELOW_MINIMUM_POWER
        technology=WIND year=2024 project=RENEWAL | reasons=PROJECT contributionChf=0
        technology=WIND year=2024 plant.altitudeM=900 | warns=UNUSED_INPUT
        technology=WIND year=2024 swissSharePct=50 | contributionChf=6000000 warns=UNUSED_INPUT
        technology=WIND year=2024 requirementsMet=no | eligible=true warns=UNUSED_INPUT
        technology=WIND year=2024 productionGwh=4 | warns=UNUSED_INPUT
        technology=WIND year=2024 referenceCostChf=5000000 | warns=UNUSED_INPUT
        technology=WIND year=2025 plant.altitudeM=999 | contributionChf=2600000 ratePct=null bindingLimit=RATE notTested=OTHER_SUPPORT+EARLY_START+PLANNING_COST silent=UNUSED_INPUT
        technology=WIND year=2025 plant.altitudeM=1000 | contributionChf=3000000
        technology=WIND year=2025 plant.altitudeM=1700 | contributionChf=3000000
        technology=WIND year=2025 plant.altitudeM=1701 | contributionChf=3300000
        technology=WIND year=2025 plant.altitudeM=1701 investmentChf=5000000 | contributionChf=3000000 bindingLimit=CAP warns=ASSUMED
        technology=WIND year=2025 plant.altitudeM=999 years=1 annual.revenueChf=90000000 | contributionChf=2600000 waccPct=5.28
        technology=WIND year=2036 plant.altitudeM=999 | reasons=SUPPORT_ENDED
        technology=BIOGAS year=2025 plant.capacityMw=0.6 | limitsChf.RATE=9150000 notTested=OTHER_SUPPORT+EARLY_START+PLANNING_COST+REQUIREMENTS
        technology=BIOGAS year=2025 plant.capacityMw=0.04 | contributionChf=760000
        technology=WOOD year=2025 plant.capacityMw=6 | limitsChf.RATE=18150000
        technology=SEWAGE_GAS year=2025 plant.capacityMw=0.6 | contributionChf=370000
        technology=SEWAGE_GAS year=2025 plant.capacityMw=0.6 project=EXPANSION plant.capacityBeforeMw=0.3 | contributionChf=138750 silent=UNUSED_INPUT
        technology=SEWAGE_GAS year=2025 plant.capacityMw=0.6 project=RENEWAL referenceCostChf=40000000 | contributionChf=69375
        technology=SEWAGE_GAS year=2025 plant.capacityMw=0.6 project=RENEWAL referenceCostChf=9000000 | contributionChf=277500
        technology=WOOD year=2023 project=RENEWAL substantial=no | reasons=SUBSTANTIAL
        technology=WOOD year=2023 requirementsMet=no | reasons=REQUIREMENTS
        technology=WOOD year=2023 years=1 annual.revenueChf=90000000 | contributionChf=0 waccPct=5.23
        technology=GEOTHERMAL year=2024 years=1 annual.revenueChf=1 | waccPct=5.56
        technology=GEOTHERMAL year=2024 project=EXPANSION | reasons=PROJECT
        ALPINE date=2023-04-01 plant.capacityMw=0.5 | contributionChf=6000000 capPct=60 ratePct=60 notTested=OTHER_SUPPORT+PLANNING_COST+REQUIREMENTS
        ALPINE year=2024 startedEarly=yes | eligible=true warns=UNUSED_INPUT
        ALPINE year=2024 project=EXPANSION | reasons=PROJECT
        ALPINE year=2024 productionGwh=9.99 | reasons=BELOW_MINIMUM_PRODUCTION
        ALPINE year=2024 winterKwhKw=499.9 | reasons=BELOW_WINTER_YIELD
        ALPINE year=2024 annual.revenueChf=9000000 waccPct=0 uncoveredCostTest=no | contributionChf=1000000
        """)
    void otherTechnologyGetsWhatTheActGives(String settings, String expected) {
        Settings.assertResults(Settings.determine(OTHER, alpine(settings)), expected);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
        technology=WIND year=2022 | year
        ALPINE date=2023-03-31 | date
        technology=BIOGAS year=2024 | date
        technology=WIND year=2025 | plant.altitudeM
        technology=WIND year=2024 uncoveredCostTest=yes | annual
        technology=WIND year=2024 years=20 | annual
        technology=WIND year=2024 annual.revenueChf=5 | years
        technology=WIND year=2024 planningChf=10000001 | planningChf
        technology=WOOD year=2025 project=EXPANSION | plant.capacityBeforeMw
        technology=WOOD year=2025 project=EXPANSION plant.capacityBeforeMw=2.1 | plant.capacityBeforeMw
        technology=WOOD year=2025 project=RENEWAL | referenceCostChf
        ALPINE year=2024 productionGwh= | productionGwh
        ALPINE year=2024 winterKwhKw= | winterKwhKw
        ALPINE year=2024 years= annual= | annual
        technology=HYDRO year=2024 years=20 annual.revenueChf=5 | plant.type
        year=2024 plant.type=STORAGE years=20 annual.revenueChf=5 project=RENEWAL works.mainComponent=yes | works.outputBeforeGwh
        """)
    void refusalNamesTheField(String settings, String field) {
        assertThat(Settings.refusedFields(OTHER, alpine(settings))).containsExactly(field);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
        year=2024 | totalPremiumChf=1100000 notTested=RISK_BEARER+OTHER_MARKETS silent=REVISED_ORDINANCE
        year=2030 @type=RUN_OF_RIVER @otherMarketsChf=100000 applicants.0.bearsRisk=yes | totalPremiumChf=700000 notTested= silent=UNUSED_INPUT
        year=2030 | totalPremiumChf=1100000
        @type=RUN_OF_RIVER | totalPremiumChf=800000
        @type= | totalPremiumChf=800000 notTested=RISK_BEARER+OTHER_MARKETS+PLANT_TYPE
        @costs.overheadRpKwh=0.55 | silent=UNUSED_INPUT
        @costs.overheadRpKwh=0.9 | totalPremiumChf=1100000 warns=UNUSED_INPUT
        year=2023 @costs.overheadRpKwh=0.4 | totalPremiumChf=0 warns=UNUSED_INPUT notTested=RISK_BEARER
        year=2023 @otherMarketsChf=-100000 | totalPremiumChf=0 warns=UNUSED_INPUT
        year=2022 | notTested=RISK_BEARER+CONTRIBUTION_INCOME
        year=2017 @marketRevenueChf=9000000 @contributionShareChf=300000 | totalPremiumChf=700000 notTested=RISK_BEARER warns=ASSUMED silent=UNUSED_INPUT
        year=2022 @marketRevenueChf=9000000 @contributionShareChf=300000 | totalPremiumChf=700000
        year=2023 @marketRevenueChf=9000000 @contributionShareChf=300000 | totalPremiumChf=1000000 warns=UNUSED_INPUT
        applicants.0.bearsRisk=no | totalPremiumChf=0 applicants.0.eligible=false applicants.0.reasons=RISK_BEARER
        applicants.0.basicSupplyGwh=0.5 | notTested=RISK_BEARER+OVER_RECOVERY+OTHER_MARKETS
        @capacityMw=10 | notTested=RISK_BEARER+PLANT_GROUP+OTHER_MARKETS
        """)
    void marketPremiumCountsFlatOverheadAndFurtherRevenue(String settings, String expected) {
        Settings.assertResults(Settings.determine(CLAIM, settings.replace("@", SupportCases.PLANT)), expected);
    }

    @Test
    void rulebookOfReleaseOneKeepsItsFiguresAndRefusesTheFieldsItLacks(@TempDir Path folder) {
        Assumptions.assumeFalse(Shipped.isReplaced());
        Regelwerk old = EditedRulebook.releaseOne(folder).open();
        Case dam = Case.parse(DAM);
        Settings.assertResults(
                old.determine(Outcomes.with(dam, "annual.revenueChf=9000000", "annual.operatingCostChf=4000000")),
                "contributionChf=13960702");
        Settings.assertResults(
                old.determine(Outcomes.with(dam, "year=2024", "annual.revenueChf=12000000")),
                "contributionChf=50000000");
        Settings.assertResults(old.determine(Case.parse(CLAIM)), "totalPremiumChf=0 warns=REVISED_ORDINANCE");
        assertThatThrownBy(() -> old.determine(dam.set("otherSupport", "yes")))
                .hasMessageContaining("regelwerk upgrade");
    }

    @Test
    void eachConditionHoldsFromTheFirstYearOfItsAct() {
        assertThat(Outcomes.rowsAtStartOf(2017, "Plant conditions", "Code"))
                .isEqualTo("PLANT_GROUP CONTRIBUTION_INCOME OTHER_MARKETS PLANT_TYPE");
        assertThat(Outcomes.rowsAtStartOf(2018, "Contribution conditions", "Code"))
                .isEqualTo(
                        "OTHER_SUPPORT EARLY_START EARLY_START SUBSTANTIAL SUBSTANTIAL SUBSTANTIAL PLANNING_COST UNCOVERED_COST BORDER_PLANT BORDER_PLANT POWER_EXEMPTION PUMP_CYCLING CONCESSION_TERM HIGHER_RATE REQUIREMENTS REQUIREMENTS");
        assertThat(Outcomes.rowsAtStartOf(2031, "Market premium revenue", "Source"))
                .isEqualTo("");
    }
}
