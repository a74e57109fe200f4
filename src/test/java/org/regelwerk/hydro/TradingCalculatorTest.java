package org.regelwerk.hydro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.regelwerk.hydro.HydroCases.STORAGE;
import static org.regelwerk.hydro.HydroCases.assertFigure;
import static org.regelwerk.hydro.HydroCases.number;
import static org.regelwerk.hydro.HydroCases.warnings;
import static org.regelwerk.hydro.TradingRulesTest.MARKET;
import static org.regelwerk.hydro.TradingRulesTest.RIVER;
import static org.regelwerk.hydro.TradingRulesTest.run;
import static org.regelwerk.hydro.TradingRulesTest.trading;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.regelwerk.Calculators;
import org.regelwerk.Regelwerk;
import org.regelwerk.core.DataFile;
import org.regelwerk.core.Determination;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.report.Chart;
import org.regelwerk.hydro.files.Product;
import org.regelwerk.input.CaseFiles;
import org.regelwerk.testing.EditedRulebook;
import org.regelwerk.testing.Shipped;

/** What a trading case may give, and how its faults are named. */
class TradingCalculatorTest {
    private static final String QUOTED = "quoteDays: {date: 2025-09-29, base: {Q4-2025: 100}}\n";

    private static DataFile quotes(String content) {
        return SyntheticYear.file("q.csv", content.replace('|', '\n'));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            bidding: PLAN ; quotes ; own forecasts
            hedge: {years: 1}|curves: {date: 2025-09-29, prices: prices.csv} ; quotes ; needs quotes
            hedge: {years: 4}|@ ; hedge.years ; 3
            quotes: q.csv|@ ; quotes ; quoteDays
            quoteDays: {date: 2025-09-30, base: {Q4-2025: 100}} ; quoteDays ; 2025-09-29
            curves: {date: 2025-09-30, prices: prices.csv} ; curves ; 2025-09-29
            quoteDays: {date: 2024-09-01, base: {Q4-2024: 100}} ; prices ; 2023-09-05 00:00+02:00
            quoteDays: {date: 2025-09-29, peak: {WE41-2025: 100}} ; quoteDays ; no day has a quote
            quoteDays: {date: 2025-09-29, base: {M10-2025: 0}} ; quoteDays.0.base.M10-2025 ; no quote
            quoteDays: {date: 2025-09-29, base: {W53-2025: 90}} ; W53-2025 ; calendar
            quoteDays: {date: 2025-09-29, base: {Oct-25: 90}} ; Oct-25 ; M10-2025
            quoteDays: {date: 2025-09-29, base: {Cal-2062: 90}} ; Cal-2062 ; 15 years
            quoteDays: [{date: 2025-09-29, base: {Q4-2025: 90}}, {date: 2025-09-29, base: {Q4-25: 91}}] ; quoteDays.1 ; Q4-2025
            showCurves: 2025-09-30|@ ; showCurves ; 2025-09-29
            reserve: {priceEurMwh: 100}|@ ; reserve.holdFrom ; holdUntil
            curves: [{date: 2025-09-29, prices: prices.csv}, {date: 2025-09-29, prices: prices.csv}] ; curves.1.date ; 2025-09-29
            """)
    void aFaultIsNamedWithItsField(String input, String field, String words) {
        assertThatThrownBy(() -> run(STORAGE + input.replace("|", "\n").replace("@", QUOTED)))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll(field, words);
    }

    @Test
    void aDayWithTooManyQuotesIsRefusedWithTheLimit() {
        String products = IntStream.rangeClosed(0, 300)
                .mapToObj(day -> "D" + LocalDate.of(2025, 10, 1).plusDays(day) + ": 90")
                .collect(Collectors.joining(", "));
        assertThatThrownBy(() -> run(STORAGE + "quoteDays: {date: 2025-09-29, base: {" + products + "}}"))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll("quoteDays", "300 quotes");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            2025-09-29,M10-2025,BASE,0 ; no quote
            2025-09-29,Q4-2025,,91 ; Q4-2025
            2025-09-29,M10-2025,Off-peak,91 ; neither BASE nor PEAK
            2025-09-29,D2025-02-30,BASE,91 ; calendar
            """)
    void aFaultInTheFileIsNamedWithItsLine(String line, String words) {
        assertThatThrownBy(() -> run(
                        RIVER + "quotes: q.csv",
                        quotes("date,product,load,priceEurMwh|2025-09-29,Q4-2025,BASE,90|" + line)))
                .hasMessageContainingAll("q.csv", "line 3", words);
    }

    @Test
    void aFileInFrancsAndInGermanGivesTheCurveOfTheSameQuotesInTheCase() {
        String shown = RIVER + "chfPerEur: 0.5\nshowCurves: 2025-09-29\n";
        DataFile file = quotes(
                "Datum;Produkt;Lastprofil;Preis (CHF/MWh)|29.09.2025;m10/25;Grundlast;45,5|29.09.2025;M10-2025;Peak;60|29.09.2025;D2025-10-04;Base;0");

        assertThat(run(shown + "quotes: q.csv", file).results().curves())
                .isEqualTo(run(shown
                                + "quoteDays: {date: 2025-09-29, base: {M10-2025: 91, D2025-10-04: 0}, peak: {M10-2025: 120}}")
                        .results()
                        .curves());
    }

    @Test
    void quotesThatCannotBeRightAreWarnedOf() {
        assertThat(warnings(run(RIVER + "quotes: q.csv", quotes("date,product,price|2025-09-29,Q4-2025,9.1"))))
                .contains("IMPLAUSIBLE_SERIES");
        assertThat(warnings(run(
                        RIVER + "quotes: q.csv",
                        quotes("date,product,price|2025-09-26,Q4-2025,91|2025-09-29,Q4-2025,910"))))
                .contains("IMPLAUSIBLE_SERIES");
        assertThat(warnings(run(RIVER + "quotes: q.csv", quotes("date,product,base,peak|2025-09-29,Q4-2025,91,110"))))
                .contains("UNUSED_INPUT");
    }

    @ParameterizedTest
    @CsvSource({
        "W01-2026, 2025-12-29, 2026-01-05",
        "WE53-2026, 2027-01-02, 2027-01-04",
        "M02-2024, 2024-02-01, 2024-03-01",
        "Q4-2025, 2025-10-01, 2026-01-01",
        "Cal-2026, 2026-01-01, 2027-01-01",
        "D2025-10-06, 2025-10-06, 2025-10-07"
    })
    void aProductsNameGivesItsDays(String name, LocalDate first, LocalDate end) {
        assertThat(Product.named(name, false))
                .returns(first, Product::first)
                .returns(end, Product::end)
                .returns(name, Product::name);
    }

    @Test
    void theLatestForecastReplacesTheShapeInTheHoursThatItHas() {
        Determination<TradingResult> result = run(
                RIVER
                        + "showCurves: 2025-09-29\ncurves: [{date: 2025-09-29, prices: short.csv}, {date: 2025-09-01, prices: prices.csv}]",
                SyntheticYear.file(
                        "short.csv",
                        "time,price\n2025-10-01T00:00+02:00,70\n2025-10-01T00:15+02:00,80\n2025-10-01T00:30+02:00,90\n2025-10-01T00:45+02:00,120\n"));

        assertFigure(result, "curves.0.priceEurMwh.0", 90);
        assertFigure(result, "curves.0.priceEurMwh.1", MARKET.price(1 - 8736));
        assertThat(warnings(result)).doesNotContain("STALE_CURVE");
    }

    @Test
    void aLeastOutputRunsInEveryHourOrTheCaseIsRefused(@TempDir Path folder) {
        Regelwerk edited = EditedRulebook.copyTo(folder)
                .set("Market participation", "J12", "yes")
                .open();
        String input = STORAGE + QUOTED
                + "includeSchedule: yes\nancillary: {SRL_DOWN: {capacityPaymentEur: 50000000, capacityMw: %s}}";

        assertThat(Collections.min(edited.determine(Calculators.HYDRO_TRADING, trading(input.formatted(822.2)))
                        .results()
                        .schedule()
                        .turbineMw()))
                .isCloseTo(5, within(1e-9));
        assertThatThrownBy(() -> edited.determine(trading(input.formatted(4000))))
                .hasMessageContainingAll("ancillary", "cannot hold SRL_DOWN");
    }

    @Test
    void theHedgeOfHydroRevenuePassesOverTheProductsThatItDoesNotNeed() {
        List<SyntheticMarket.Quote> all = new ArrayList<>(MARKET.quotes());
        all.add(new SyntheticMarket.Quote(LocalDate.of(2025, 3, 8), "D2025-03-10", false, 0));
        List<SyntheticMarket.Quote> needed = all.stream()
                .filter(quote -> !quote.peak() && quote.product().matches("(Q|Cal).*"))
                .toList();
        String input = STORAGE + "hedge: {years: 1, quotes: q.csv}";

        assertFigure(
                HydroCases.run(input, quotes(SyntheticMarket.file(all))),
                "hedgeEur",
                number(HydroCases.run(input, quotes(SyntheticMarket.file(needed))), "hedgeEur"));
    }

    @Test
    void aRulebookOfReleaseOneSaysToUpgrade(@TempDir Path folder) {
        assertThatThrownBy(() -> EditedRulebook.releaseOne(folder).open().determine(trading(RIVER + QUOTED)))
                .hasMessageContaining("regelwerk upgrade");
    }

    @Test
    void theReportHasItsFiveChartsAndTheHeuristic() {
        Determination<TradingResult> result = run(STORAGE + QUOTED + "hedge: {years: 1}");

        assertThat(result.report().sections().stream().flatMap(section -> section.blocks().stream()))
                .filteredOn(Chart.class::isInstance)
                .hasSize(5);
        assertFigure(result, "heuristicEur", number(HydroCases.run(STORAGE, TradingRulesTest.PRICES), "dayAheadEur"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            Storage ; type: STORAGE, turbineMw: 400, storageGwh: 350, inflowGwh: 600
            Pumped storage ; type: PUMPED_STORAGE, turbineMw: 280, pumpMw: 160, storageGwh: 90, inflowGwh: 180
            Recirculating ; type: RECIRCULATING, turbineMw: 1000, pumpMw: 1000, storageGwh: 35
            """)
    void theManualComparesTheMethods(String name, String plant) {
        CaseFiles folder = CaseFiles.in(Shipped.ROOT.resolve("cases/examples/data"));
        String input = "waterYear: 2025\nplant: {" + plant
                + "}\nprices: [synthetic-prices-2023-25.csv, synthetic-prices-2025-26.csv]\n";
        Function<Bidding, TradingResult> traded = bidding -> Shipped.regelwerk()
                .determine(
                        Calculators.HYDRO_TRADING,
                        HydroCases.of(
                                        "hydro-trading",
                                        input + "quotes: synthetic-daily-quotes.csv\nbidding: " + bidding)
                                .with(folder))
                .results();
        TradingResult auction = traded.apply(Bidding.AUCTION);
        List<List<Long>> forwards = auction.outlooks().stream()
                .map(seen -> IntStream.range(0, seen.monthlyEurMwh().size() / 3)
                        .mapToObj(quarter ->
                                Math.round(seen.monthlyEurMwh().subList(3 * quarter, 3 * quarter + 3).stream()
                                                .mapToDouble(price -> price)
                                                .sum()
                                        / 3))
                        .toList())
                .toList();
        Figure rolling = HydroCases.run(
                        HydroCases.of("hydro-revenue", input + "method: ROLLING\nforwardQuartersEurMwh: " + forwards)
                                .with(folder))
                .results()
                .dayAheadEur();

        String row = Stream.of(
                        auction.heuristicEur(),
                        rolling,
                        traded.apply(Bidding.PLAN).dayAheadEur(),
                        auction.dayAheadEur(),
                        auction.optimum().dayAheadEur())
                .map(euros -> String.format(Locale.ROOT, "%.1f", euros.doubleValue() / 1e6))
                .collect(Collectors.joining(" | ", "| " + name + " | ", " |"));

        assertThat(Shipped.ROOT.resolve("docs/hydro-trading.md"))
                .content()
                .as(row)
                .contains(row);
    }
}
