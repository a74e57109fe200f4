package org.regelwerk.hydro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kie.api.runtime.KieSession;
import org.regelwerk.core.Determination;
import org.regelwerk.core.NotTested;
import org.regelwerk.testing.Outcomes;
import org.regelwerk.testing.Settings;
import org.regelwerk.testing.Shipped;

/** The sliding premium under annex 6.1, on both sides of each year and limit. */
@Tag("rules")
class SlidingPremiumTest {

    /** A share of a tenth: 40 GWh, and 4 million francs. */
    private static final String DAM = """
            kind: sliding-premium
            input:
              year: 2026
              project: EXPANSION
              plant: {type: STORAGE, capacityMw: 50, storageHours: 500}
              netProductionGwh: 400
              revenueChf: 40000000
              revenueBeforeChf: 36000000
              winterSharePct: 40
            """;

    /** Each month earns 105,000 francs. */
    private static final String RIVER = """
            kind: sliding-premium
            input:
              year: 2025
              project: NEW
              plant: {type: RUN_OF_RIVER, capacityMw: 4, storageHours: 0}
              monthlyProductionGwh: [1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1]
              referencePricesRpKwh: [10, 10, 10, 10, 10, 10, 10, 10, 10, 10, 10, 10]
            """;

    private static Determination<?> run(String plant, String settings) {
        return Settings.determine(
                plant,
                settings.replace("COSTS", "waccPct=0 costs.parts.0.part=DAM costs.parts.0.investmentChf=80000000"));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
        rateRpKwh=15 | settlement=YEARLY additionalProductionGwh=40 referencePriceRpKwh=10 paymentChf=2000000 keptChf=0 annualCostChf=null notTested=OTHER_SUPPORT+SUBSTANTIAL+SUPPORT_PERIOD+FEED_IN silent=ASSUMED
        rateRpKwh=5 | keptChf=80000 paymentChf=-1920000 warns=ASSUMED
        rateRpKwh=31 | rateRpKwh=30 warns=PREMIUM_RATE_CAPPED
        rateRpKwh=11 project=RENEWAL | rateRpKwh=10 paymentChf=0
        rateRpKwh=15 addedStorageGwh=10 | additionalProductionGwh=50 silent=UNUSED_INPUT
        rateRpKwh=15 addedStorageGwh=10 year=2025 | additionalProductionGwh=40 warns=UNUSED_INPUT
        rateRpKwh=15 addedStorageGwh=10 year=2025 project=NEW | additionalProductionGwh=50
        rateRpKwh=15 fedInGwh=30 | paymentChf=1500000 notTested=OTHER_SUPPORT+SUBSTANTIAL+SUPPORT_PERIOD
        rateRpKwh=15 fedInGwh=41 | paymentChf=2000000
        rateRpKwh=5 fedInGwh=30 | paymentChf=-1920000
        rateRpKwh=15 revenueBeforeChf=40000000 | paymentChf=0 eligible=true referencePriceRpKwh=null warns=NO_ADDITIONAL_PRODUCTION
        COSTS revenueBeforeChf=41000000 | paymentChf=0 rateRpKwh=null warns=NO_ADDITIONAL_PRODUCTION
        rateRpKwh=5 otherSupport=yes | reasons=OTHER_SUPPORT paymentChf=0 keptChf=0
        rateRpKwh=15 substantial=no | reasons=SUBSTANTIAL paymentChf=0
        rateRpKwh=15 withinPeriod=no | reasons=SUPPORT_PERIOD
        rateRpKwh=15 plant.type=PUMPED_STORAGE mainlyCycling=yes | reasons=PUMP_CYCLING
        rateRpKwh=15 plant.type=PUMPED_STORAGE project=NEW | notTested=OTHER_SUPPORT+PUMP_CYCLING+SUPPORT_PERIOD+FEED_IN
        rateRpKwh=15 plant.type=RECIRCULATING | reasons=PLANT_TYPE
        rateRpKwh=15 plant.storageHours=6 plant.capacityMw=3.01 year=2025 | settlement=YEARLY
        rateRpKwh=15 productionBeforeGwh=300 | warns=UNUSED_INPUT
        COSTS costs.operatingChf=1500000 costs.leviesChf=7 costs.taxChf=5000000 | capitalCostChf=1000000 runningCostChf=1500007 warns=ASSUMED
        COSTS costs.operatingChf=1700000 costs.leviesChf=7 costs.taxChf=5000000 year=2027 | runningCostChf=1600007 silent=ASSUMED
        COSTS costs.operatingChf=9000000 costs.leviesChf=1000000 project=RENEWAL | runningCostChf=1000000
        COSTS costs.managementRpKwh=0.5 costs.taxChf=20 costs.pumpingChf=3 | managementCostChf=160000 annualCostChf=1160023
        COSTS costs.managementRpKwh=0.3 plant.capacityMw=3.01 | managementCostChf=120000
        COSTS waccPct= | waccPct=4.28 capitalCostChf=3548142
        """)
    void plantWithStorageIsSettledByTheYear(String settings, String expected) {
        Settings.assertResults(run(DAM, settings), expected);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
        rateRpKwh=12 | settlement=MONTHLY referencePriceRpKwh=10.5 paymentChf=180000 silent=ASSUMED
        rateRpKwh=10 | keptChf=2000 paymentChf=-58000
        rateRpKwh=12 referencePricesRpKwh.2=20 referencePricesRpKwh.3=20 referencePricesRpKwh.10=20 | keptChf=9000 paymentChf=-126000
        rateRpKwh=12 referencePricesRpKwh.11=20 fedInGwh=6 | keptChf=9000 paymentChf=1500
        rateRpKwh=12 project=EXPANSION productionBeforeGwh=9 | additionalProductionGwh=3 paymentChf=45000
        rateRpKwh=12 project=EXPANSION productionBeforeGwh=12 | paymentChf=0 warns=NO_ADDITIONAL_PRODUCTION
        rateRpKwh=12 plant.storageHours=5.99 | settlement=MONTHLY
        rateRpKwh=12 plant.storageHours=6 plant.capacityMw=3 | settlement=MONTHLY
        rateRpKwh=12 plant.capacityMw=1 | eligible=true
        rateRpKwh=12 plant.capacityMw=0.99 | reasons=BELOW_MINIMUM_POWER notTested=OTHER_SUPPORT+POWER_EXEMPTION+SUPPORT_PERIOD+FEED_IN
        rateRpKwh=12 plant.capacityMw=0.99 powerLimitExempt=yes | paymentChf=180000
        COSTS costs.managementRpKwh=0.3 plant.capacityMw=3.01 | managementCostChf=30000
        COSTS costs.managementRpKwh=0.3 plant.capacityMw=3 | managementCostChf=0
        COSTS costs.managementRpKwh=0.3 plant.capacityMw=3 plant.type=STORAGE | managementCostChf=0
        COSTS costs.operatingChf=300000 costs.leviesChf=100000 project=RENEWAL productionBeforeGwh=9 | runningCostChf=100000
        """)
    void otherPlantIsSettledByTheMonth(String settings, String expected) {
        Settings.assertResults(run(RIVER, settings), expected);
    }

    @ParameterizedTest
    @CsvSource({
        "15, CONTROL",
        "20, BATTERY CABLEWAY",
        "30, CRANE AUXILIARY_POWER SWITCHGEAR",
        "40, SCREEN VALVE TURBINE GENERATOR FISH_PASS POWERHOUSE",
        "50, POWER_LINE OFFICE",
        "60, ROAD",
        "80, DAM WEIR PENSTOCK TUNNEL LOCK"
    })
    void eachPartHasItsLife(int years, String parts) {
        for (String part : parts.split(" ", -1)) {
            Settings.assertResults(
                    run(RIVER, "COSTS costs.parts.0.investmentChf=12000000 costs.parts.0.part=" + part),
                    "capitalCostChf=" + 12_000_000 / years);
        }
    }

    @Test
    void plantIsLeftWithItsAnnualCostAndWhatItKeepsWhateverThePrices() {
        Random random = new Random(14);
        for (int draw = 0; draw < 20; draw++) {
            int revenue = random.nextInt(1_000_000, 90_000_000);
            String prices = IntStream.range(0, 12)
                    .mapToObj(month -> " referencePricesRpKwh." + month + "=" + random.nextInt(-3, 40))
                    .collect(Collectors.joining());
            for (Determination<?> result : List.of(
                    run(DAM, "COSTS waccPct=5 revenueChf=" + revenue + " revenueBeforeChf=" + revenue / 2),
                    run(RIVER, "COSTS waccPct=2" + prices))) {
                double earned = 1e4
                        * Outcomes.number(result, "referencePriceRpKwh")
                        * Outcomes.number(result, "additionalProductionGwh");
                assertThat(earned + Outcomes.number(result, "paymentChf"))
                        .isCloseTo(
                                Outcomes.number(result, "annualCostChf") + Outcomes.number(result, "keptChf"),
                                within(1e-4));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "rateRpKwh=9 year=2024, year",
        "year=2026, rateRpKwh",
        "rateRpKwh=9 winterSharePct=, winterSharePct",
        "rateRpKwh=9 revenueChf=0, revenueChf"
    })
    void refusalNamesTheField(String settings, String field) {
        assertThat(Settings.refusedFields(DAM, settings)).containsExactly(field);
    }

    @ParameterizedTest
    @CsvSource({"2023, NEW, STUDY", "2024, NEW, ORDINANCE", "2025, EXPANSION, STUDY"})
    void calculatedYearOfNewPlantIsSettledUnderTheOrdinanceOnceThePremiumHasBegun(
            int year, String project, String basis) {
        Determination<?> result = HydroCases.run(HydroCases.hydro(
                year,
                HydroCases.STORAGE
                        + "chfPerEur: 1\npremium: {rateRpKwh: 20, otherSupport: no, withinPeriod: yes, substantial: yes, project: "
                        + project + "}"));
        boolean study = basis.equals("STUDY");
        Settings.assertResults(
                result,
                "premium.basis=" + basis + (study ? " warns=" : " silent=")
                        + "PREMIUM_BY_STUDY premium.notTested=FEED_IN" + (study ? "" : "+REVENUE_METHOD"));
        HydroCases.assertFigure(
                result,
                "premium.additionalProductionGwh",
                Outcomes.number(result, "netProductionGwh")
                        + (study ? 0 : Outcomes.number(result, "plant.storageGwh")));
    }

    @ParameterizedTest
    @CsvSource({"OPTIMAL, 3, true, 0", "OPTIMAL, 2, true, 1", "OPTIMAL, 3, false, 1", "HEURISTIC, 3, true, 1"})
    void revenueMethodIsOpenUnlessItIsThatOfTheOrdinance(
            DispatchMethod method, int hedgeYears, boolean everyMarket, int listed) {
        try (KieSession session = Shipped.regelwerk().kieBase("hydro").newKieSession()) {
            session.insert(new PremiumFacts.PremiumClaim(2025, Project.NEW, PlantType.STORAGE, BigDecimal.TEN));
            session.insert(new OrdinanceFacts.Stored(BigDecimal.TEN));
            session.insert(new OrdinanceFacts.Calculated(true, method, hedgeYears, everyMarket));
            session.fireAllRules();
            assertThat(session.getQueryResults("NotTested"))
                    .filteredOn(row -> ((NotTested) row.get("$fact")).code().equals("REVENUE_METHOD"))
                    .hasSize(listed);
        }
    }

    @Test
    void eachConditionHoldsFromTheFirstYearOfItsAct() {
        assertThat(Outcomes.rowsAtStartOf(2025, "Premium conditions", "Code"))
                .isEqualTo(
                        "OTHER_SUPPORT SUBSTANTIAL SUBSTANTIAL POWER_EXEMPTION PUMP_CYCLING PUMP_CYCLING SUPPORT_PERIOD FEED_IN REVENUE_METHOD");
    }
}
