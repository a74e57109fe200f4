package org.regelwerk.hydro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.regelwerk.hydro.HydroCases.PUMPED;
import static org.regelwerk.hydro.HydroCases.STORAGE;
import static org.regelwerk.hydro.HydroCases.assertFigure;
import static org.regelwerk.hydro.HydroCases.number;
import static org.regelwerk.hydro.HydroCases.run;
import static org.regelwerk.hydro.HydroCases.warnings;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.regelwerk.Effort;
import org.regelwerk.core.DataFile;
import org.regelwerk.core.Determination;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Style;
import org.regelwerk.input.series.SwissYear;
import org.regelwerk.testing.Shipped;

class HydroCalculatorTest {
    private static final SwissYear YEAR = SyntheticYear.water(2025);
    private static final String UPPER =
            "{type: STORAGE, turbineMw: 108, turbineFlowM3s: 20, storageMioM3: 60, inflowMioM3: 100}";

    private static DataFile hourly(String name, String header, IntFunction<Object> values) {
        return SyntheticYear.file(name, SyntheticYear.hourly(YEAR, header, values));
    }

    @Test
    void aSingleStageGivesThePlainPlantInEachApproach() {
        for (Approach approach : Approach.values()) {
            String method = approach == Approach.COUPLED ? "\nmethod: OPTIMAL" : "";
            assertFigure(
                    run("stages: [" + UPPER + "]\napproach: " + approach),
                    "grossEur",
                    number(run("plant: " + UPPER + method), "grossEur"));
        }
    }

    @Test
    void aCoupledRunOfRiverStageTurbinesAtNegativePricesLikeThePlainPlant() {
        String river = "{type: RUN_OF_RIVER, turbineMw: 5, inflowGwh: 30}";
        assertFigure(
                run("stages: [" + river + "]\napproach: COUPLED"),
                "dayAheadEur",
                number(run("plant: " + river), "dayAheadEur"));
    }

    @Test
    void everyApproachSendsTheUpperWaterThroughTheLowerStage() {
        String stages = "method: OPTIMAL\nstages: [" + UPPER
                + ", {type: STORAGE, turbineMw: 108, turbineFlowM3s: 50, storageMioM3: 9, inflowMioM3: 50}]\napproach: ";
        Map<Approach, Determination<?>> results = new EnumMap<>(Approach.class);
        for (Approach approach : Approach.values()) {
            results.put(approach, run(stages + approach));
            assertFigure(results.get(approach), "netProductionGwh", 100 * 1.5 + 150 * 0.6);
            assertFigure(results.get(approach), "plant.storageGwh", 60 * 2.1 + 9 * 0.6);
        }
        assertFigure(results.get(Approach.SEPARATE), "stages.1.productionGwh", 90);
        assertThat(number(results.get(Approach.COUPLED), "dayAheadEur"))
                .isLessThan(number(results.get(Approach.AGGREGATED), "dayAheadEur"));
    }

    @Test
    void anExtensionIsTheDifferenceOfTwoPlantsAndItsPremiumIsSettledOnThat() {
        String rate = "chfPerEur: 0.9\n";
        String small = "{type: STORAGE, turbineMw: 90, storageGwh: 60, inflowGwh: 180}";
        Determination<?> result =
                run(STORAGE + rate + "before: " + small + "\npremium: {rateRpKwh: 30, project: EXPANSION}");
        double added = number(run(STORAGE + rate), "netChf") - number(run(rate + "plant: " + small), "netChf");
        assertFigure(result, "extension.difference.netChf", added);
        double revenue = 0.9 * number(result, "extension.difference.grossEur");
        double storage = number(result, "plant.storageGwh") - 60;
        double additional = revenue / (0.9 * number(result, "grossEur")) * number(result, "netProductionGwh") + storage;
        assertFigure(result, "premium.additionalProductionGwh", additional);
        assertFigure(result, "premium.paymentChf", additional * 1e6 * 0.30 - revenue);
    }

    @Test
    void aRealScheduleHasNoHaircutAndCountsItsIntradayEstimateAndItsOwnServices() {
        Determination<?> result = run(
                "plant: {type: PUMPED_STORAGE, turbineMw: 30, pumpMw: 20, cycleEfficiencyPct: 80}\nmethod: SCHEDULE\nschedule: s.csv\n"
                        + "ancillary: {SRL_UP: {capacityPaymentEur: 700, activationMarginEur: 50}}",
                hourly("prices.csv", "price", hour -> hour == 8 ? 100 : hour == 9 ? 200 : 10),
                hourly("s.csv", "powerMw", hour -> hour == 8 ? 30 : hour == 9 ? 10 : hour == 2 ? -20 : 0));
        assertFigure(result, "dayAheadEur", 3000 + 2000 - 200);
        assertFigure(result, "intradayEur", 0.4 * (30 * 25 + 10 * 75));
        assertFigure(result, "grossEur", 4800 + 600 + 750);
        assertFigure(result, "netProductionGwh", (40 - 16) / 1000.0);
    }

    @Test
    void aScheduleAboveThePlantsPowerIsWarnedOf() {
        assertThat(warnings(
                        run(STORAGE + "method: SCHEDULE\nschedule: s.csv", hourly("s.csv", "power", hour -> 90_000))))
                .contains("SCHEDULE_ABOVE_POWER");
    }

    @Test
    void aScheduleThatLeavesThePumpsOutIsWarnedOf() {
        assertThat(warnings(run(PUMPED + "method: SCHEDULE\nschedule: s.csv", hourly("s.csv", "turbineMw", hour -> 9))))
                .contains("SCHEDULE_WITHOUT_PUMPING");
    }

    @Test
    void anEntsoeExportThatExcelSavedWithoutQuotesIsRead() {
        DataFile prices = hourly(
                "prices.csv",
                "Area,Sequence,Day-ahead Price (EUR/MWh),Intraday Price (EUR/MWh)",
                hour -> "BZN|CH,Without Sequence,50.5,");
        assertFigure(run(STORAGE, prices), "meanPriceEurMwh", 50.5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            France,Schweiz   | 50,~60 | "~60" is not a number
            France,Italy     | 50,60  | Name one with priceColumn
            Preis (Rp./kWh)  | 5      | are in francs
            """)
    void noOtherPricesAreReadInPlaceOfTheSwissOnes(String header, String values, String message) {
        assertThatThrownBy(() -> run(STORAGE, hourly("prices.csv", header, hour -> values)))
                .hasMessageContaining(message);
    }

    @Test
    void aHeldReserveRaisesTheLowestContentOnItsDaysAndItsLossIsReported() {
        String optimal = STORAGE + "method: OPTIMAL\nincludeSchedule: yes\n";
        Determination<HydroResult> held = run(
                optimal + "reserve: {priceEurMwh: 100, energyGwh: 30, holdFrom: 2026-02-01, holdUntil: 2026-04-15}");
        List<Double> content = held.results().schedule().contentGwh();
        int end = YEAR.dayStart(YEAR.dayOf(LocalDate.of(2026, 4, 16)));
        assertThat(Collections.min(content.subList(YEAR.dayStart(YEAR.firstDay(4)), end)))
                .isCloseTo(35, within(1e-6));
        assertThat(Collections.min(content.subList(end, content.size()))).isLessThan(34);
        assertThat(number(held, "reserve.lossEur")).isPositive();
        assertFigure(held, "reserve.lossEur", number(run(optimal), "dayAheadEur") - number(held, "dayAheadEur"));
    }

    @Test
    void trueForwardPricesMakeTheRollingForecastOptimal() {
        int[] price = {90, 120, 40, 60};
        DataFile prices = hourly(
                "prices.csv",
                "price",
                hour -> price[(SyntheticYear.at(YEAR, hour).getMonthValue() + 2) % 12 / 3]);
        String rolling = STORAGE + "method: ROLLING\nforwardQuartersEurMwh: ";
        assertFigure(
                run(rolling + "[[90, 120, 40, 60], [120, 40, 60], [40, 60], [60]]", prices), "optimum.ratioPct", 100);
        assertThat(number(
                        run(rolling + "[[190, 20, 40, 60], [120, 40, 60], [40, 60], [60]]", prices),
                        "optimum.ratioPct"))
                .isLessThan(95);
    }

    @Test
    void aHeuristicAboveTheOptimumIsWarnedOfWithBothFigures() {
        Determination<?> result = run("plant: {type: STORAGE, turbineMw: 100, storageGwh: 0.1, inflowGwh: 100}");
        assertThat(result.warnings())
                .filteredOn(warning -> warning.code().equals("HEURISTIC_ABOVE_OPTIMUM"))
                .singleElement()
                .asString()
                .contains(
                        Style.ENGLISH.number(result.number("dayAheadEur"), 0),
                        Style.ENGLISH.number(result.number("optimum.dayAheadEur"), 0));
        assertThat(warnings(run(STORAGE))).doesNotContain("HEURISTIC_ABOVE_OPTIMUM", "SPILL");
    }

    @Test
    void whatARiverBringsBeyondTheTurbinesIsSpilled() {
        Determination<?> result = run("plant: {type: RUN_OF_RIVER, turbineMw: 1, inflowGwh: 100}");
        assertFigure(result, "netProductionGwh", 8.76);
        assertFigure(result, "dayAheadEur", 8760 * number(result, "meanPriceEurMwh"));
        assertThat(warnings(result)).contains("SPILL");
    }

    @Test
    void aProductCountsOnlyAboveZeroAndTheCountedOnesAreAlsoHeldAtOnce() {
        Determination<?> result = run(PUMPED + """
                method: OPTIMAL
                ancillary:
                  PRL: {capacityMw: 416.6, capacityPaymentEur: 9e8}
                  SRL_UP: {capacityMw: 833.2, capacityPaymentEur: 9e8}
                  TRL_UP: {capacityMw: 500, capacityPaymentEur: 1000}
                """);
        double free = number(result, "dayAheadEur");
        BiFunction<Integer, Integer, Double> loss = (turbine, pump) -> free
                - number(
                        run(PUMPED.replace("Mw: 100", "Mw: " + turbine).replace("Mw: 80", "Mw: " + pump)
                                + "method: OPTIMAL"),
                        "dayAheadEur");
        assertFigure(result, "ancillary.PRL.opportunityCostEur", loss.apply(96, 76));
        assertFigure(result, "ancillary.SRL_UP.opportunityCostEur", loss.apply(92, 80));
        assertFigure(result, "ancillaryJointOpportunityCostEur", loss.apply(88, 76));
        assertThat(result.result("ancillary.TRL_UP.counted")).isEqualTo(false);
        assertFigure(
                result,
                "ancillaryEur",
                number(result, "ancillary.PRL.netEur") + number(result, "ancillary.SRL_UP.netEur"));
    }

    @Test
    void tendersAndCalledEnergyComeFromFilesAndDownwardEnergyTurnsTheSign() {
        String tenders = IntStream.range(0, YEAR.days())
                .mapToObj(day -> "TRL-_%1$ty_%1$tm_%1$td;Tertiary Power DOWN;500;900;CHF\n".formatted(YEAR.date(day)))
                .collect(Collectors.joining(
                        "", "Ausschreibung;Beschreibung;Zugesprochenes Volumen;Kosten;Einheit\n", ""));
        Determination<?> result = run(
                "plant: {type: RUN_OF_RIVER, turbineMw: 426.5, inflowGwh: 900}\nchfPerEur: 0.9\nancillary: {TRL_DOWN: {tenders: t.csv, activations: a.csv}}",
                hourly("prices.csv", "price", hour -> 50),
                hourly("a.csv", "energyMwh,priceEurMwh", hour -> "2,20"),
                SyntheticYear.file("t.csv", tenders));
        assertFigure(result, "ancillary.TRL_DOWN.capacityMw", 5);
        assertFigure(result, "ancillary.TRL_DOWN.capacityRevenueEur", 0.0085 * 365 * 1000);
        assertFigure(result, "ancillary.TRL_DOWN.activationEur", 0.0085 * 8760 * 2 * 30);
        assertFigure(result, "ancillary.TRL_DOWN.opportunityCostEur", 0);
    }

    @Test
    void theSwissOffersOfTheStudysTable4GiveItsPriceAndEuropeanOnesAreAveragedIn() {
        String swiss = STORAGE + """
                chfPerEur: 0.9
                guarantees:
                  swissOffers: [{mwh: 1000, chfMwh: 3}, {mwh: 2000, chfMwh: 15.5}, {mwh: 1000, chfMwh: 14.5},
                                {mwh: 5000, chfMwh: 7}, {mwh: 5000, chfMwh: 6}, {mwh: 5000, chfMwh: 5}]
                """;
        assertThat(number(run(swiss), "guaranteePriceChfMwh")).isCloseTo(7.3, within(0.05));
        Determination<?> both = run(swiss + "  europeanOffers: [{mwh: 1, eurMwh: 2}, {mwh: 3, eurMwh: 6}]");
        assertFigure(both, "guaranteesEur", 200_000 * (138.5 / 19 + 4.5) / 2 / 0.9);
    }

    @Test
    void marketsWithoutInputAreShownAsNotGivenAndUnwantedDetailsAreLeftOut() {
        HydroResult result = (HydroResult) Shipped.regelwerk()
                .determine(HydroCases.hydro(2025, STORAGE + "guarantees: 4"), Effort.FULL.only(List.of("grossEur")))
                .results();
        assertThat(result.notGiven()).containsExactly(Market.HEDGE, Market.ANCILLARY, Market.RESERVE);
        assertThat(Arrays.asList(result.months(), result.weeks(), result.byPrice(), result.schedule()))
                .containsOnlyNulls();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            plant.turbineFlowM3s     | 0                                | plant.turbineFlowM3s       | more than 0
            plant.storageGwh         | 0                                | plant.storageGwh           | more than 0
            plant.cycleEfficiencyPct | 101                              | plant.cycleEfficiencyPct   | at most 100
            plant.pumpMw             | 0                                | plant.pumpMw               | needs pumps
            plant.type               | STORAGE                          | plant.pumpMw               | has no pumps
            plant.storageMioM3       | 5                                | plant.storageGwh           | storageMioM3 is given too
            plant.inflowGwh          | null                             | plant.inflowGwh            | Give it, or inflowMioM3
            plant                    | {type: STORAGE, turbineMw: 1, storageGwh: 1, inflowGwh: 0} | plant.inflowGwh | produces nothing
            plant | {type: RECIRCULATING, turbineMw: 9, pumpMw: 9, storageGwh: 1, turbineFlowM3s: 4, pumpFlowM3s: 5} | pumpFlowM3s | efficiency of 125.0 %
            reserve | {priceEurMwh: 9, energyGwh: 95, holdFrom: 2026-02-01, holdUntil: 2026-05-15} | cannot be held | 95.0 % of the reservoir
            reserve | {priceEurMwh: 9, holdFrom: 2025-02-01, holdUntil: 2025-05-15} | reserve.holdFrom | within the water year
            waterYear                | 2025/27                          | waterYear                  | is not a water year
            waterYear                | 2026                             | prices                     | no value for 2026-10-01 00:00+02:00
            method                   | ROLLING                          | forwardQuartersEurMwh      | missing
            method                   | SCHEDULE                         | schedule                   | missing
            inflowSharePct           | [1, 2, 3]                        | inflowSharePct             | needs 12
            inflowSharePct           | [0,0,0,0,0,0,0,0,0,0,0,0]        | inflowSharePct             | every value is zero
            fillPct                  | [9,9,9,9,9,9,9,9,9,9,9,9]        | stretchFill                | cannot be stretched
            hedge                    | {years: 2, tradingYearPricesEurMwh: [50]} | hedge.trading     | needs 2 prices
            premium                  | {rateRpKwh: 9, project: NEW}     | chfPerEur                  | missing
            ancillary.PRL.capacityMw | 60                               | PRL.capacityPaymentEur     | missing
            approach                 | COUPLED                          | method                     | always optimised
            """)
    void aCaseThatCannotBeRunSaysWhy(String path, String value, String place, String cause) {
        assertThatThrownBy(() ->
                        run(HydroCases.hydro(2025, PUMPED + "method: HEURISTIC").set(path, value)))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll(place, cause);
    }

    @Test
    void theShippedSamplesAreThoseOfTheGenerator() {
        SyntheticYear.samples()
                .forEach((name, content) -> assertThat(
                                Shipped.ROOT.resolve("cases/examples/data").resolve(name))
                        .hasContent(content));
    }
}
