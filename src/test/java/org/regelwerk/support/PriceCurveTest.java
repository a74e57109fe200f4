package org.regelwerk.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.regelwerk.hydro.HydroCases.assertFigure;
import static org.regelwerk.hydro.HydroCases.number;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.regelwerk.core.DataFile;
import org.regelwerk.core.Determination;
import org.regelwerk.core.FileRead;
import org.regelwerk.hydro.HydroCases;
import org.regelwerk.hydro.SyntheticYear;
import org.regelwerk.input.series.SwissYear;
import org.regelwerk.testing.Shipped;

/** A contribution on a price curve of many years. */
class PriceCurveTest {
    private static final String PLANT =
            "plant: {type: STORAGE, turbineMw: 40, storageGwh: 30, inflowGwh: 80}\nchfPerEur: 0.9\n";

    /** So many hours of a water year. */
    private static DataFile year(int start, int hours) {
        SwissYear year = SyntheticYear.water(start);
        String all = SyntheticYear.hourly(year, "price", SyntheticYear.prices(year, 1, start)::at);
        return SyntheticYear.file(start + ".csv", all.lines().limit(hours + 1L).collect(Collectors.joining("\n")));
    }

    private static DataFile year(int start) {
        return year(start, 9000);
    }

    private static Determination<?> run(String hydro, int first, int years, DataFile... prices) {
        String input =
                """
                year: 2024
                project: NEW
                plant: {type: STORAGE, capacityMw: 12}
                investmentChf: 100000000
                years: %d
                annual: {revenueChf: {hydroCase: plants/hydro.yaml, prices: %s, firstWaterYear: %d, growthPct: 2}}
                """.formatted(years, Stream.of(prices).map(DataFile::name).toList(), first);
        DataFile named = SyntheticYear.file(
                "plants/hydro.yaml",
                "kind: hydro-revenue\ninput:\n" + ("waterYear: 2021\nprices: absent.csv\n" + hydro).indent(2));
        return Shipped.regelwerk()
                .determine(HydroCases.of(
                        "investment-contribution",
                        input,
                        Stream.concat(Stream.of(prices), Stream.of(named)).toArray(DataFile[]::new)));
    }

    private static double optimum(int start) {
        return 0.9
                * number(
                        Shipped.regelwerk()
                                .determine(HydroCases.of(
                                        "hydro-revenue",
                                        PLANT + "method: OPTIMAL\nwaterYear: %d\nprices: %<d.csv".formatted(start),
                                        year(start))),
                        "dayAheadEur");
    }

    @Test
    void eachWholeYearHasItsOwnDispatchAndThenTheRevenueGrows() {
        Determination<?> result = run(PLANT, 2026, 10, year(2025), year(2026), year(2027), year(2028, 2000));

        assertFigure(result, "cashFlows.0.revenueChf", optimum(2026));
        assertFigure(result, "dispatchedYears", 2);
        assertFigure(result, "cashFlows.1.revenueChf", optimum(2027));
        assertFigure(result, "cashFlows.3.revenueChf", optimum(2027) * 1.02 * 1.02);
        assertThat(result.filesRead()).extracting(FileRead::field).contains("annual.revenueChf.prices");
    }

    @Test
    void noMoreYearsAreDispatchedThanTheProjectHas() {
        Determination<?> result = run(PLANT, 2026, 1, year(2026), year(2027));

        assertFigure(result, "dispatchedYears", 1);
        assertFigure(result, "cashFlows.0.revenueChf", optimum(2026));
    }

    @Test
    void aGapAndAFirstYearWithoutPricesAreRefused() {
        assertThatThrownBy(() -> run(PLANT, 2026, 10, year(2026), year(2027, 100), year(2028)))
                .hasMessageContainingAll("annual.revenueChf.prices", "2027-10-05 04:00")
                .hasMessageNotContaining("hydro.yaml");
        DataFile torn =
                SyntheticYear.file("torn.csv", "time,price\n2027-12-01T00:00+01:00,80\n2027-12-01T01:00+01:00,81\n");
        assertThatThrownBy(() -> run(PLANT, 2026, 10, year(2026), torn)).hasMessageContaining("2027-10-01 00:00");
        assertThatThrownBy(() -> run(PLANT, 2025, 10, year(2026)))
                .hasMessageContainingAll("annual.revenueChf.prices", "2025-10-01 00:00");
        assertThatThrownBy(() -> run(PLANT, 2027, 10, year(2026))).hasMessageContaining("2027-10-01 00:00");
    }

    @Test
    void aYearInWhichTheHydroCaseIsRefusedIsNamed() {
        String held = PLANT + "reserve: {priceEurMwh: 80, holdFrom: 2027-02-01, holdUntil: 2027-05-15}";

        assertThatThrownBy(() -> run(held, 2026, 10, year(2026), year(2027)))
                .hasMessageContainingAll("October 2027", "hydro.yaml", "reserve.holdFrom");
    }
}
