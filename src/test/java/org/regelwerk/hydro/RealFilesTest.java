package org.regelwerk.hydro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.regelwerk.core.Determination;
import org.regelwerk.core.Results;
import org.regelwerk.input.CaseFiles;
import org.regelwerk.testing.SharedData;

/** The files of the public portals, as they are downloaded. */
class RealFilesTest {
    private static final String CHARTS = "prices/energy-charts/energy-charts_DA_";
    private static final String SMARD = "prices/smard/Gro_handelspreise_202301010000_202501010000_Stunde.csv";
    private static final String PANDAS = "prices/pandas/day_ahead_prices_CH.csv";

    private Path data;

    /** Here and not in a test, where the skip could be taken for the refusal that it expects. */
    @BeforeEach
    void findData() {
        data = SharedData.path("data");
    }

    private Determination<HydroResult> run(String year, String more, String... prices) {
        String input = HydroCases.PUMPED + "waterYear: " + year + "\nprices: " + List.of(prices) + "\n" + more;
        return HydroCases.run(HydroCases.of("hydro-revenue", input).with(CaseFiles.in(data)));
    }

    private static String figures(Determination<?> result) {
        return Results.leaves(result.results()).toString();
    }

    @Test
    void threePortalsGiveOneAndTheSameResult() {
        String charts = figures(run("2021/22", "", CHARTS + "2021.csv", CHARTS + "2022.csv"));
        assertThat(charts).contains("meanPriceEurMwh=283.68");
        assertThat(figures(run(
                        "2021/22",
                        "",
                        "prices/entsoe/GUI_ENERGY_PRICES_2022.csv",
                        "prices/entsoe/GUI_ENERGY_PRICES_2021.csv")))
                .isEqualTo(charts);
        assertThat(figures(run("2021/22", "", PANDAS))).isEqualTo(charts);
    }

    @Test
    void smardGivesTheSwissColumnUnlessAnotherIsNamed() {
        assertThat(HydroCases.number(run("2023/24", "", SMARD), "meanPriceEurMwh"))
                .isCloseTo(72.25, within(0.005));
        assertThat(HydroCases.number(run("2023/24", "priceColumn: Italien", SMARD), "meanPriceEurMwh"))
                .isGreaterThan(100);
        assertThatThrownBy(() -> run("2023/24", "priceColumn: DE/AT/LU", SMARD)).hasMessageContaining("has no values");
    }

    @Test
    void overlappingFilesAgreeThroughBothClockChangesAndSmardsWrongEndStamp() {
        assertThat(HydroCases.number(run("2022/23", "", SMARD, PANDAS, CHARTS + "2023.csv"), "meanPriceEurMwh"))
                .isCloseTo(140.59, within(0.005));
        assertThat(HydroCases.number(run("2023/24", "", SMARD, PANDAS), "meanPriceEurMwh"))
                .isCloseTo(72.25, within(0.005));
    }

    @Test
    void germanQuarterHoursJoinSwissHoursWithAWarning() {
        String quarters = "prices/other-zones/DE-LU_15min_DayAheadPrices_202201010000-202301010000.csv";
        Determination<HydroResult> result = run("2021/22", "includeSchedule: yes", CHARTS + "2021.csv", quarters);
        assertThat(result.results().schedule().priceEurMwh()).hasSize(35_040);
        assertThat(HydroCases.warnings(result)).contains("FOREIGN_PRICES");
        assertThat(run("2022/23", "", quarters, CHARTS + "2023.csv").results().waterYear())
                .isEqualTo("2022/23");
        assertThatThrownBy(() -> run("2021/22", "", PANDAS, quarters))
                .hasMessageContaining("2022-01-01 00:00+01:00 has two different values");
    }

    @Test
    void theWeeklyReservoirFileMustCoverTheYear() {
        String fill = "fill: {file: reservoirs/ogd17_fuellungsgrad_speicherseen.csv, region: VALAIS}";
        assertThatThrownBy(() -> run("2022/23", fill, PANDAS)).hasMessageContaining("before and after 2022-12-01");
    }

    @Test
    void advanceTendersLeaveMostOfTheYearUncovered() {
        assertThatThrownBy(() -> run(
                        "2023/24",
                        "chfPerEur: 1\nancillary: {SRL_UP: {tenders: production/swissgrid-tender-results-2024-advance.csv}}",
                        SMARD))
                .hasMessageContaining(
                        "2023-10-01 00:00+02:00 to 2024-02-05 00:00+01:00; 2024-05-13 00:00+02:00 to 2024-10-01 00:00+02:00");
    }

    @Test
    void theStudysStoragePlantIsPaidItsHeldReserveInFull() {
        String input = """
        waterYear: 2022/23
        prices: [%s2022.csv, %s2023.csv]
        plant: {type: STORAGE, turbineMw: 2064, storageMioM3: 400, turbineFlowM3s: 130.5, inflowGwh: 2000}
        method: OPTIMAL
        reserve: {priceEurMwh: 127.07, holdFrom: 2023-02-01, holdUntil: 2023-05-15}
        """.formatted(CHARTS, CHARTS);

        assertThat(HydroCases.number(
                        HydroCases.run(HydroCases.of("hydro-revenue", input).with(CaseFiles.in(data))), "grossEur"))
                .isCloseTo(658.8e6, within(0.05e6));
    }
}
