package org.regelwerk.hydro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.regelwerk.hydro.HydroCases.assertFigure;
import static org.regelwerk.hydro.HydroCases.number;
import static org.regelwerk.hydro.HydroCases.warnings;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.regelwerk.Calculators;
import org.regelwerk.core.DataFile;
import org.regelwerk.core.Determination;
import org.regelwerk.input.Case;
import org.regelwerk.testing.EditedRulebook;
import org.regelwerk.testing.Shipped;

/** The rows and rules of daily trading. The plants are run-of-river where that will do, since those need no plan. */
@Tag("rules")
class TradingRulesTest {
    static final SyntheticMarket MARKET = new SyntheticMarket(2025, 7, 0);
    static final DataFile PRICES = SyntheticYear.file("prices.csv", MARKET.prices(-2, 1));
    static final String RIVER = "plant: {type: RUN_OF_RIVER, turbineMw: 100, inflowGwh: 100}\n";

    static Case trading(String input, DataFile... files) {
        return HydroCases.of(
                "hydro-trading",
                "waterYear: 2025\nprices: prices.csv\n" + input,
                Stream.concat(Stream.of(PRICES), Stream.of(files)).toArray(DataFile[]::new));
    }

    static Determination<TradingResult> run(String input, DataFile... files) {
        return Shipped.regelwerk().determine(Calculators.HYDRO_TRADING, trading(input, files));
    }

    @Test
    void theShapeIsThatOf364DaysEarlierScaledAboveTenEurosAndShiftedBelow() {
        DataFile steps = SyntheticYear.file(
                "prices.csv", MARKET.prices(-1, 1, hour -> hour == 5 - 8736 ? -20 : hour == 6 - 8736 ? 5 : 50));

        Determination<TradingResult> result = run(
                RIVER + "showCurves: 2025-09-29\nquoteDays: {date: 2025-09-29, base: {D2025-10-01: "
                        + (22 * 50 - 15 + 22 * 50 + 20) / 24.0 + "}}",
                steps);

        assertFigure(result, "curves.0.priceEurMwh.4", 100);
        assertFigure(result, "curves.0.priceEurMwh.5", -10);
        assertFigure(result, "curves.0.priceEurMwh.6", 15);
        assertFigure(result, "curves.0.priceEurMwh.8741", -10);
    }

    @Test
    void peakIsMondayToFridayFromEightToTwenty() {
        DataFile flat = SyntheticYear.file("prices.csv", MARKET.prices(-1, 1, hour -> 50));

        TradingResult.ShownCurve curve = run(
                        RIVER
                                + "showCurves: 2025-09-29\nquoteDays: {date: 2025-09-29, base: {W41-2025: 100}, peak: {W41-2025: 150, WE41-2025: 500}}",
                        flat)
                .results()
                .curves()
                .get(0);

        assertThat(curve.quotes())
                .extracting(TradingResult.Quote::product, TradingResult.Quote::load)
                .containsExactly(
                        tuple("W41-2025", TradingResult.Load.PEAK), tuple("W41-2025", TradingResult.Load.BASE));
        assertThat(IntStream.range(0, 168)
                        .filter(hour -> Math.abs(curve.priceEurMwh().get(5 * 24 + hour) - 150) < 1e-6))
                .containsExactlyElementsOf(IntStream.range(0, 120)
                        .filter(hour -> hour % 24 >= 8 && hour % 24 < 20)
                        .boxed()
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({"100.49, false", "100.51, true", "99.49, true"})
    void aQuarterThatMissesItsMonthsByMoreThanHalfAEuroIsNamed(double quarter, boolean warned) {
        Determination<TradingResult> result = run(
                RIVER + "quoteDays: {date: 2025-09-29, base: {M10-2025: 100, M11-2025: 100, M12-2025: 100, Q4-2025: "
                        + quarter + "}}");

        assertThat(result.warnings())
                .filteredOn(warning -> warning.code().equals("QUOTES_INCONSISTENT"))
                .hasSize(warned ? 1 : 0)
                .allSatisfy(warning ->
                        assertThat(warning.message().toString()).contains("Q4-2025 on 2025-09-29", "Foreign quotes"));
    }

    @ParameterizedTest
    @CsvSource({"15, false", "16, true"})
    void aCurveHoldsFor14Days(int every, boolean stale) {
        String days = LocalDate.of(2025, 9, 29)
                .datesUntil(LocalDate.of(2026, 10, 1), java.time.Period.ofDays(every))
                .map(day -> "{date: " + day + ", base: {Q4-2026: 100}}")
                .toList()
                .toString();

        assertThat(warnings(run(RIVER + "quoteDays: " + days)))
                .filteredOn("STALE_CURVE"::equals)
                .hasSize(stale ? 1 : 0);
    }

    @ParameterizedTest
    @CsvSource({"'years: 2', 80", "'years: 2, sharePct: 48', 48"})
    void theShareGrowsByCalendarMonthUntilTheWaterYear(String hedge, double share) {
        String days = Stream.of(
                        "2023-09-29",
                        "2023-10-02",
                        "2023-10-03",
                        "2024-09-02",
                        "2025-09-01",
                        "2025-09-26",
                        "2025-09-29",
                        "2026-09-28",
                        "2026-09-29")
                .map(day -> "{date: " + day + ", base: {Q4-2025: 100, Cal-2026: 100}}")
                .toList()
                .toString();
        String forecast = "\ncurves: {date: 2023-01-01, prices: flat.csv}";

        Determination<TradingResult> result = run(
                RIVER + "hedge: {" + hedge + "}\nquoteDays: " + days + forecast,
                SyntheticYear.file("flat.csv", MARKET.prices(0, 2, hour -> 50)));

        assertThat(result.results().trades())
                .extracting(trade -> trade.date().toString())
                .containsExactly("2023-10-02", "2024-09-02", "2025-09-01", "2025-09-29", "2026-09-28");
        assertFigure(result, "trades.0.sharePct", share / 24);
        assertFigure(result, "trades.1.sharePct", share / 2);
        assertFigure(result, "trades.4.sharePct", share);
        assertFigure(result, "hedgedGwh", share);
        assertFigure(result, "futuresEur", share * 1e5);
        assertThat(warnings(result)).contains("MONTHS_WITHOUT_QUOTES");
    }

    @ParameterizedTest
    @CsvSource({
        "'type: RUN_OF_RIVER', SRL_DOWN TRL_DOWN, 10, 4265",
        "'type: STORAGE, storageGwh: 50', SRL_UP TRL_UP, 50, 8222",
        "'type: PUMPED_STORAGE, storageGwh: 50, pumpMw: 50', PRL SRL_UP SRL_DOWN TRL_UP TRL_DOWN, 40, 4166"
    })
    void aPlantHoldsEveryProductThatItsTypeOffersEvenAtALoss(
            String plant, String held, double sharePct, double fleetMw) {
        String products = Stream.of(AncillaryProduct.values())
                .map(product ->
                        product + ": {capacityMw: 400, capacityPaymentEur: 1000000, activationMarginEur: 200000}")
                .collect(Collectors.joining(", "));
        double key = sharePct / fleetMw;
        List<String> names = List.of(held.split(" "));

        Determination<TradingResult> result = run("plant: {turbineMw: 100, inflowGwh: 100, " + plant
                + "}\nincludeSchedule: yes\nquoteDays: {date: 2025-09-29, base: {Q4-2025: 100}}\nancillary: {"
                + products + "}");

        result.results()
                .ancillary()
                .forEach((product, each) ->
                        assertThat(each.held()).as(product.name()).isEqualTo(names.contains(product.name())));
        assertFigure(result, "ancillaryEur", names.size() * key * 0.85 * 1.2e6);
        if (result.results().plant().type().stores()) {
            assertThat(Collections.max(result.results().schedule().turbineMw()))
                    .isCloseTo(
                            100
                                    - 400
                                            * key
                                            * names.stream()
                                                    .filter(name -> !name.endsWith("DOWN"))
                                                    .count(),
                            within(1e-6));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"years: 1", "years: 1, sharePct: 50"})
    void aTypeThatMayNotHedgeDoesNotTrade(String hedge, @TempDir Path folder) {
        Determination<?> result = EditedRulebook.copyTo(folder)
                .set("Market participation", "D11", "no")
                .open()
                .determine(
                        trading(RIVER + "hedge: {" + hedge + "}\nquoteDays: {date: 2025-09-29, base: {Q4-2025: 100}}"));

        assertThat(result.result("trades")).isEqualTo(List.of());
        assertThat(number(result, "hedgeEur")).isZero();
    }

    @Test
    void theMethodHoldsFromTheWaterYear2015() {
        SyntheticMarket early = new SyntheticMarket(2015, 1, 0);
        Case first = trading(
                        RIVER + "curves: {date: 2015-09-29, prices: prices.csv}",
                        SyntheticYear.file("prices.csv", early.prices(0, 1)))
                .set("waterYear", "2015");

        assertFigure(Shipped.regelwerk().determine(first), "optimum.ratioPct", 100);
    }
}
