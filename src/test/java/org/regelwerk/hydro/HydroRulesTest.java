package org.regelwerk.hydro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.regelwerk.hydro.HydroCases.assertFigure;
import static org.regelwerk.hydro.HydroCases.number;
import static org.regelwerk.hydro.HydroCases.warnings;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.regelwerk.Effort;
import org.regelwerk.core.Determination;
import org.regelwerk.core.Results;
import org.regelwerk.hydro.dispatch.Dispatch;
import org.regelwerk.hydro.dispatch.Heuristic;
import org.regelwerk.hydro.dispatch.Machine;
import org.regelwerk.hydro.market.Intraday;
import org.regelwerk.input.Case;
import org.regelwerk.input.series.Steps;
import org.regelwerk.testing.Shipped;

/** What each row of the hydro tables does, in the first water year for which it holds. */
@Tag("rules")
class HydroRulesTest {
    private static final int FIRST = 2015;
    private static final String RIVER = "plant: {type: RUN_OF_RIVER, turbineMw: 100, inflowGwh: 200}\n";
    private static final String MARKETS = """
            chfPerEur: 1
            guarantees: 5
            reserve: {priceEurMwh: 100}
            hedge: {years: 1, tradingYearPricesEurMwh: [200]}
            ancillary:
              PRL: {capacityMw: 0, capacityPaymentEur: 1000000}
              SRL_UP: {capacityMw: 0, capacityPaymentEur: 1000000}
              TRL_DOWN: {capacityMw: 0, capacityPaymentEur: 1000000}
            """;

    private static Determination<?> run(int year, String input, String... wanted) {
        List<String> paths = wanted.length == 0 ? List.of("grossEur") : List.of(wanted);
        return Shipped.regelwerk().determine(HydroCases.hydro(year, input), Effort.FULL.only(paths));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            RUN_OF_RIVER                              | 2 | 2.5 | 4265 | 10 | 0  | false | true  | false | false | true
            STORAGE, storageGwh: 90                   | 2 | 4   | 8222 | 50 | 56 | true  | true  | false | true  | false
            PUMPED_STORAGE, storageGwh: 90, pumpMw: 9 | 4 | 4   | 4166 | 40 | 44 | true  | true  | true  | true  | true
            RECIRCULATING, storageGwh: 90, pumpMw: 9  | 6 | 4   | 4166 | 40 | 0  | true  | false | true  | true  | true
            """)
    void eachTypeHasItsMarketsAndShares(
            String type,
            double haircut,
            double marketing,
            double fleet,
            double ancillary,
            double reserve,
            boolean intraday,
            boolean guarantees,
            boolean primary,
            boolean up,
            boolean down) {
        Determination<?> result = run(FIRST, "plant: {turbineMw: 100, inflowGwh: 200, type: " + type + "}\n" + MARKETS);
        double cut = haircut / 100 * number(result, "dayAheadEur");
        double paid = 1e6 * 0.85 * ancillary / fleet;
        assertFigure(result, "haircutEur", cut);
        assertFigure(result, "intradayEur", intraday ? cut : 0);
        assertFigure(result, "marketingCostChf", marketing * 1000 * number(result, "productionGwh"));
        assertFigure(result, "hedgeEur", 160_000 * (200 - number(result, "meanPriceEurMwh")));
        assertFigure(result, "guaranteesEur", guarantees ? 1e6 : 0);
        assertFigure(result, "reserve.energyGwh", 400 * reserve / fleet);
        assertFigure(result, "reserveEur", 400 * reserve / fleet * 10_000);
        assertFigure(result, "ancillary.PRL.netEur", primary ? paid : 0);
        assertFigure(result, "ancillary.SRL_UP.netEur", up ? paid : 0);
        assertFigure(result, "ancillary.TRL_DOWN.netEur", down ? paid : 0);
    }

    @ParameterizedTest
    @CsvSource({
        "SWITZERLAND, 82.1 71.4 57.8 41.5 27.8 17.3 15.9 26.2 51.3 70.9 83.2 85.0",
        "VALAIS, 83.9 71.1 56.5 39.6 25.0 14.4 11.0 16.7 40.3 67.4 85.6 88.3",
        "GRISONS, 83.2 73.9 59.9 41.8 27.2 15.8 16.3 31.1 59.6 73.5 81.9 85.2",
        "TICINO, 79.1 70.0 55.8 37.9 24.1 15.1 14.7 30.8 61.6 73.5 78.3 78.6",
        "OTHER, 78.4 69.8 60.1 48.7 38.4 28.1 28.5 40.5 60.5 74.4 82.5 81.7"
    })
    void aReservoirWithEnoughInflowFollowsTheLevelsOfItsRegion(String region, String levels) {
        Determination<?> result = run(
                FIRST,
                "plant: {type: STORAGE, turbineMw: 900, storageGwh: 10, inflowGwh: 900}\nstretchFill: no\nfill: "
                        + region,
                "months");
        assertMonths(result, "levelPct", levels);
        assertThat(warnings(result)).contains("DEFAULT_FILL_PROFILE");
    }

    @Test
    void theInflowIsSpreadAsInRiversOrAsInReservoirs() {
        Determination<?> river = run(FIRST, RIVER.replace("200", "100.2"), "months");
        assertMonths(river, "inflowGwh", "6.8 5.7 5.7 5.4 5.4 6.1 7.7 11.1 13.3 13.0 11.6 8.4");
        assertThat(warnings(river)).containsExactly("DEFAULT_INFLOW_PROFILE");
        Determination<?> lake = run(FIRST, HydroCases.STORAGE.replace("200", "99.9"), "months");
        assertMonths(lake, "inflowGwh", "5.9 3.6 2.5 2.0 1.6 2.2 5.1 12.7 22.5 18.7 14.8 8.3");
        assertFigure(lake, "months.6.referenceLevelPct", 5);
        assertFigure(lake, "months.11.referenceLevelPct", 95);
    }

    private static void assertMonths(Determination<?> result, String name, String values) {
        for (int month = 0; month < 12; month++) {
            assertFigure(result, "months." + month + "." + name, Double.parseDouble(values.split(" ", -1)[month]));
        }
    }

    @Test
    void pumpsCycleWithinSevenDaysAtTheDefaultEfficiencyAndIntradayCapturesItsShare() {
        Determination<?> result = run(FIRST, "plant: {type: RECIRCULATING, turbineMw: 100, pumpMw: 80, storageGwh: 5}");
        Steps prices = SyntheticYear.prices(SyntheticYear.water(FIRST), 1, 7);
        Dispatch expected = new Heuristic(prices, new double[12], 7)
                .run(new Machine(100, 80, 5000, 0.75), new double[prices.size()])
                .dispatch();
        assertFigure(result, "cyclingEur", expected.revenue(prices));
        assertFigure(result, "intradayEstimateEur", 0.4 * Intraday.spreadAroundDailyPrice(expected, prices));
        assertThat(warnings(result)).contains("ASSUMED");
    }

    @ParameterizedTest
    @CsvSource({"30, 100, 10, ", "29.99, 100, 10, RESERVE_POWER", "300, 10, 9, ", "300, 10, 9.01, RESERVE_ROOM"})
    void aReserveNeedsPowerAndRoom(String mw, String storage, double energy, String reason) {
        HydroResult result = (HydroResult) run(
                        FIRST,
                        "plant: {type: STORAGE, turbineMw: %s, storageGwh: %s, inflowGwh: 50}\nreserve: {priceEurMwh: 100, energyGwh: %s}"
                                .formatted(mw, storage, energy))
                .results();
        assertThat(result.reserve().reasons())
                .extracting(each -> each.code().name())
                .isEqualTo(reason == null ? List.of() : List.of(reason));
        assertThat(result.reserveEur().doubleValue()).isEqualTo(reason == null ? energy * 10_000 : 0);
    }

    @Test
    void aHedgeReachesThreeYearsAheadAndMixesAQuarterOfAutumn() {
        String quotes = IntStream.range(0, 36)
                .mapToObj(month -> "%1$s,Cal-2015,100\n%1$s,Cal-2016,60\n"
                        .formatted(LocalDate.of(2012, 10, 15).plusMonths(month)))
                .collect(Collectors.joining("", "date,product,priceEurMwh\n", ""));
        Case given = HydroCases.hydro(
                FIRST, RIVER + "hedge: {years: 3, quotes: q.csv}", SyntheticYear.file("q.csv", quotes));
        Determination<?> result = Shipped.regelwerk().determine(given, Effort.FULL.only(List.of("hedgeEur")));
        assertFigure(result, "hedgeEur", 160_000 * (70 - number(result, "meanPriceEurMwh")));
        assertThatThrownBy(() -> HydroCases.run(given.set("hedge.years", "4")))
                .hasMessageContaining("at most 3 years ahead");
    }

    @Test
    void theStudysCostEstimatesStandBesideTheFlatRate() {
        Determination<?> result = run(FIRST, RIVER, "marketingStudy");
        assertThat(Results.leaves(result.result("marketingStudy")).values().stream()
                        .map(Object::toString)
                        .collect(Collectors.joining(" ")))
                .isEqualTo(
                        "0.2 0.3 0 0.2 0.2 0 0.8 1.5 0 0.1 0.1 0 0 0 20000 0 0 50000 0.05 0.3 0 1 1 0 2.1 3.7 3.7 3.6");
    }

    @Test
    void theMethodBeginsWithItsFirstWaterYear() {
        assertThatThrownBy(() -> HydroCases.run(HydroCases.hydro(FIRST, RIVER).set("waterYear", "2014/15")))
                .hasMessageContaining("no row for: Water year 2014. Its rows cover from 2015.");
        assertThat(run(FIRST, HydroCases.PUMPED + MARKETS, "marketingStudy")
                        .trace()
                        .entries())
                .extracting(entry -> entry.validity().toString())
                .containsOnly("from 2015");
    }

    @ParameterizedTest
    @CsvSource({"NEW, 1, 0.999, 30", "EXPANSION, 0.3, 0.299, 30", "RENEWAL, 0.3, 0.299, 10"})
    void thePremiumHasALeastPowerAndAHighestRate(String project, String enough, String tooLittle, double cap) {
        String input = RIVER + "chfPerEur: 1\npremium: {rateRpKwh: 45, project: " + project + ", capacityMw: %s}";
        Determination<?> granted = run(2025, input.formatted(enough));
        assertFigure(granted, "premium.paymentChf", cap * 2e6 - number(granted, "netChf"));
        assertThat(warnings(granted)).contains("PREMIUM_RATE_CAPPED").doesNotContain("PREMIUM_WHAT_IF");
        Determination<?> refused = run(2025, input.formatted(tooLittle));
        assertFigure(refused, "premium.paymentChf", 0);
        assertThat(refused.result("premium.reasons.0.code")).isEqualTo(Exclusion.Ground.BELOW_MINIMUM_POWER);
    }

    @Test
    void theMeanPowerMayStandWithThePlantOrItsStages() {
        String premium = "chfPerEur: 1\npremium: {rateRpKwh: 9, project: NEW}\n";
        String weir = "{type: RUN_OF_RIVER, turbineMw: 2, inflowGwh: 4, capacityMw: 0.6}";
        assertThat(run(2025, premium + "plant: " + weir).result("premium.eligible"))
                .isEqualTo(false);
        String cascade = premium + "approach: AGGREGATED\nstages: [" + weir + ", {type: RUN_OF_RIVER, turbineMw: %s}]";
        assertThat(run(2025, cascade.formatted("0.39")).result("premium.eligible"))
                .isEqualTo(false);
        assertThat(run(2025, cascade.formatted("0.4")).result("premium.eligible"))
                .isEqualTo(true);
        assertThatThrownBy(() -> run(2025, premium.replace("NEW", "NEW, capacityMw: 1") + "plant: " + weir))
                .hasMessageContainingAll("premium.capacityMw", "plant.capacityMw is given too");
    }

    @Test
    void aRiverMayStateAReservoirOfZero() {
        assertFigure(
                run(2025, RIVER.replace("}", ", storageGwh: 0}")), "grossEur", number(run(2025, RIVER), "grossEur"));
        assertThatThrownBy(() -> run(2025, RIVER.replace("}", ", storageGwh: 1}")))
                .hasMessageContaining("has no reservoir");
    }

    @Test
    void aRecirculatingPlantGetsNoPremium() {
        Determination<?> result = run(
                2025,
                "plant: {type: RECIRCULATING, turbineMw: 9, pumpMw: 9, storageGwh: 1}\nchfPerEur: 1\npremium: {rateRpKwh: 9, project: NEW}");
        assertThat(result.result("premium.eligible")).isEqualTo(false);
        assertFigure(result, "premium.paymentChf", 0);
    }

    @ParameterizedTest
    @CsvSource({"2015, true", "2023, true", "2024, false", "2025, false"})
    void theOperatorKeepsATenthOfTheSurplusOfDecemberToMarch(int year, boolean whatIf) {
        Determination<?> result = run(
                year,
                RIVER
                        + "inflowSharePct: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 14]\nchfPerEur: 1\npremium: {rateRpKwh: 2, project: NEW}");
        assertFigure(result, "premium.paymentChf", (4e6 - number(result, "netChf")) * (1 - 0.1 * 18 / 80));
        assertThat(warnings(result).contains("PREMIUM_WHAT_IF")).isEqualTo(whatIf);
        assertThat(result.warnings().toString().contains("The rules of 2025 are applied"))
                .isEqualTo(whatIf);
        assertThat(result.trace().entries())
                .filteredOn(entry -> entry.sheet().startsWith("Sliding"))
                .extracting(entry -> entry.validity().toString())
                .isSubsetOf("from 2024", "2015 to 2023");
    }

    @ParameterizedTest
    @CsvSource({"9.99, 9.99", "10, 10", "10.01, 10"})
    void aRateCountsUpToItsCapAndWithoutASurplusNothingIsKept(String asked, double rate) {
        Determination<?> result =
                run(2025, RIVER + "chfPerEur: 0.7\npremium: {project: RENEWAL, rateRpKwh: " + asked + "}");

        assertFigure(result, "premium.rateRpKwh", rate);
        assertFigure(result, "premium.entitlementChf", rate * 2e6);
        assertFigure(result, "premium.keptChf", 0);
        assertThat(number(result, "premium.paymentChf")).isPositive();
    }

    @Test
    void anExcludedPlantNeitherKeepsNorPaysBackASurplus() {
        Determination<?> result =
                run(2025, RIVER + "chfPerEur: 1\npremium: {rateRpKwh: 2, project: NEW, capacityMw: 0.9}");

        assertFigure(result, "premium.keptChf", 0);
        assertFigure(result, "premium.paymentChf", 0);
    }
}
