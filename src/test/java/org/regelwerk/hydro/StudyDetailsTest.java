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

import java.time.YearMonth;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.regelwerk.core.Determination;

/** The reserve's pay, profiles by stage, guarantees by period, and the key figures. */
class StudyDetailsTest {
    private static final String RESERVE = "reserve: {priceEurMwh: 100, energyGwh: 10%s}\n";
    private static final String HELD = RESERVE.formatted(", holdFrom: 2026-02-01, holdUntil: 2026-05-15");
    private static final String EVEN = "[1,1,1,1,1,1,1,1,1,1,1,1]";
    private static final String JULY = "[0,0,0,0,0,0,0,0,0,1,0,0]";
    private static final String EARLY = "[90,80,60,40,20,10,10,30,60,80,90,95]";
    private static final String LATE = "[95,95,90,80,60,40,20,10,10,30,60,80]";
    private static final String CASCADE = """
            stages:
            - {type: STORAGE, turbineMw: 100, turbineFlowM3s: 20, storageGwh: 100, inflowGwh: 60%s}
            - {type: STORAGE, turbineMw: 200, turbineFlowM3s: 40, storageGwh: 50, inflowGwh: 24%s}
            approach: %s
            """;

    @ParameterizedTest
    @CsvSource({"OPTIMAL, true, 1e6", "ROLLING, true, 1e6", "HEURISTIC, true, 1e5", "OPTIMAL, false, 1e5"})
    void aReserveIsPaidInFullOnlyWhereTheDispatchBearsItsLoss(String method, boolean held, double paid) {
        Determination<HydroResult> result =
                run(STORAGE + "method: " + method + "\n" + (held ? HELD : RESERVE.formatted(""))
                        + "forwardQuartersEurMwh: [[90,110,60,70],[110,60,70],[60,70],[70]]");

        assertFigure(result, "reserve.revenueEur", paid);
        assertFigure(result, "grossEur", number(result, "dayAheadEur") + paid);
        assertThat(warnings(result)).doesNotContain("RESERVE_HELD");
    }

    @ParameterizedTest
    @ValueSource(strings = {"AGGREGATED", "SEPARATE", "COUPLED"})
    void aStageHasItsOwnInflow(String approach) {
        Determination<HydroResult> result =
                run(CASCADE.formatted(", inflowSharePct: " + JULY, "", approach) + "inflowSharePct: " + EVEN);

        assertFigure(result, "months.0.inflowGwh", 2);
        assertFigure(result, "months.9.inflowGwh", 2 * 60 + 2);
    }

    @Test
    void aStagesOwnFileGivesItsInflow() {
        String months = IntStream.range(0, 12)
                .mapToObj(month -> YearMonth.of(2025, 10).plusMonths(month) + "," + (month + 1) + "\n")
                .collect(Collectors.joining());
        String stages = CASCADE.formatted("", "", "SEPARATE").replace("inflowGwh: 24", "inflow: side.csv");

        Determination<HydroResult> result =
                run(stages + "inflowSharePct: " + JULY, SyntheticYear.file("side.csv", "month,inflowGwh\n" + months));

        assertFigure(result, "stages.1.plant.inflowGwh", 78);
        assertFigure(result, "months.2.inflowGwh", 3);
    }

    @Test
    void anUpperReservoirPeaksLaterThanTheLower() {
        Determination<HydroResult> own =
                run(CASCADE.formatted(", fillPct: " + LATE, "", "SEPARATE") + "fillPct: " + EARLY);
        Determination<HydroResult> mirrored =
                run(CASCADE.formatted("", ", fillPct: " + EARLY, "SEPARATE") + "fillPct: " + LATE);
        Determination<HydroResult> late = run(CASCADE.formatted("", "", "SEPARATE") + "fillPct: " + LATE);

        assertFigure(own, "stages.0.dayAheadEur", number(late, "stages.0.dayAheadEur"));
        assertFigure(own, "dayAheadEur", number(mirrored, "dayAheadEur"));
        assertThat(number(own, "stages.1.dayAheadEur")).isNotCloseTo(number(late, "stages.1.dayAheadEur"), within(1e4));
    }

    @Test
    void aStageFollowsItsOwnRegion() {
        assertFigure(
                run(CASCADE.formatted(", fill: VALAIS", ", fill: VALAIS", "SEPARATE") + "fill: TICINO"),
                "dayAheadEur",
                number(run(CASCADE.formatted("", "", "SEPARATE") + "fill: VALAIS"), "dayAheadEur"));
    }

    @Test
    void oneAggregatedReservoirHasNoLevelsByStage() {
        assertThatThrownBy(() -> run(CASCADE.formatted("", ", fillPct: " + LATE, "AGGREGATED")))
                .hasMessageContainingAll("stages.1.fillPct", "SEPARATE");
    }

    @ParameterizedTest
    @ValueSource(strings = {"[2,4,6,20]", "[2,2,2,4,4,4,6,6,6,20,20,20]"})
    void guaranteesByPeriodAreWeightedByOutput(String prices) {
        String river =
                "plant: {type: RUN_OF_RIVER, turbineMw: 100, inflowGwh: 100}\ninflowSharePct: [10,0,0,0,20,0,0,0,30,40,0,0]\nchfPerEur: 0.9\n";

        Determination<HydroResult> result = run(river + "guarantees: {priceEurMwh: " + prices + "}");

        assertFigure(result, "guaranteesEur", 1000 * (10 * 2 + 20 * 4 + 30 * 6 + 40 * 20));
        assertFigure(result, "guaranteePriceChfMwh", 10.8 * 0.9);
    }

    @Test
    void withPumpsTheYearsPriceFallsOnNetProduction() {
        assertFigure(run(PUMPED + "guarantees: [5,5,5,5]"), "guaranteesEur", 1e6);
        assertThatThrownBy(() -> run(PUMPED + "guarantees: {priceEurMwh: [1,2,3]}"))
                .hasMessageContainingAll("guarantees.priceEurMwh", "3 prices");
    }

    @Test
    void keyFiguresAreOfTheReservoirAndOfTheGrossRevenueWithoutTheHedge() {
        Determination<HydroResult> result =
                run(STORAGE + "guarantees: 5\nhedge: {years: 1, tradingYearPricesEurMwh: 120}");
        double base = number(result, "dayAheadEur") + 1e6;

        assertFigure(result, "plant.emptyingFactor", 2);
        assertFigure(result, "plant.fullLoadHours", 1000);
        assertFigure(result, "sharePct.dayAhead", 98 * (base - 1e6) / base);
        assertFigure(result, "sharePct.intraday", 2 * (base - 1e6) / base);
        assertFigure(result, "sharePct.guarantees", 1e8 / base);
        assertFigure(result, "sharePct.hedge", 100 * number(result, "hedgeEur") / base);
        assertThat(run("plant: {type: RUN_OF_RIVER, turbineMw: 10, inflowGwh: 30}")
                        .results()
                        .plant()
                        .fullLoadHours())
                .isNull();
    }
}
