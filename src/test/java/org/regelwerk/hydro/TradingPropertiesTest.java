package org.regelwerk.hydro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.regelwerk.hydro.HydroCases.number;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import org.regelwerk.Calculators;
import org.regelwerk.core.DataFile;
import org.regelwerk.hydro.SyntheticMarket.Quote;
import org.regelwerk.hydro.dispatch.Machine;
import org.regelwerk.hydro.files.Product;
import org.regelwerk.hydro.trading.Curve;
import org.regelwerk.hydro.trading.Curves;
import org.regelwerk.testing.Shipped;

/**
 * Each property draws its plant, prices and quotes from a seed, which a failure reports. The water year 2023/24 has
 * 29 February and both clock changes, and the prices fall below zero in hundreds of hours.
 */
@PropertyDefaults(tries = 2, edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
@Tag("slow")
class TradingPropertiesTest {
    private static final String HEDGED = "quotes: quotes.csv\nhedge: {years: 1}\n";

    private static SyntheticMarket market(long seed) {
        SyntheticMarket market = new SyntheticMarket(2023, seed, 25);
        assertThat(Arrays.stream(market.steps().toArray())
                        .filter(price -> price < 0)
                        .count())
                .isGreaterThan(200);
        return market;
    }

    /** A plant that pumps or not, with a reservoir for days or for months, and at times more water than it can use. */
    private static String plant(long seed) {
        Random random = new Random(seed);
        return "plant: {turbineMw: 100, storageGwh: %d, inflowGwh: %d, %s}\n"
                .formatted(
                        random.nextInt(5, 200),
                        random.nextInt(50, 600),
                        random.nextBoolean()
                                ? "type: STORAGE"
                                : "type: PUMPED_STORAGE, cycleEfficiencyPct: 80, pumpMw: " + random.nextInt(20, 120));
    }

    private static TradingResult run(String input, String prices, List<Quote> quotes, DataFile... more) {
        DataFile[] files = Stream.concat(
                        Stream.of(
                                SyntheticYear.file("prices.csv", prices),
                                SyntheticYear.file("quotes.csv", SyntheticMarket.file(quotes))),
                        Stream.of(more))
                .toArray(DataFile[]::new);
        return Shipped.regelwerk()
                .determine(
                        Calculators.HYDRO_TRADING,
                        HydroCases.of("hydro-trading", "waterYear: 2023\nprices: prices.csv\n" + input, files))
                .results();
    }

    @Property(seed = "21")
    void theCurvesMeanOverEachProductTakenIsItsQuote(@ForAll long seed) {
        SyntheticMarket market = market(seed);
        Curves curves = market.curves();
        Set<String> seen = new HashSet<>();
        for (LocalDate day :
                curves.days().headSet(market.year().date(market.year().days() - 2), false)) {
            Curve curve = curves.of(day);
            for (Curve.Fit fit : curve.fits().stream().filter(Curve.Fit::taken).toList()) {
                Product product = fit.product();
                boolean inside = market.hours(product)
                        .allMatch(hour -> hour >= 0 && hour < market.year().hours());
                double mean = inside
                        ? market.hours(product).mapToDouble(curve::at).average().orElseThrow()
                        : fit.mean();
                assertThat(mean).as("%s", fit).isCloseTo(fit.quote(), within(1e-6));
                if (inside) {
                    seen.add(
                            product.peak()
                                    ? "peak"
                                    : product.span()
                                            + (product.first().getMonth()
                                                            == product.end()
                                                                    .minusDays(1)
                                                                    .getMonth()
                                                    ? ""
                                                    : " across"));
                }
            }
        }
        assertThat(seen).contains("peak", "DAY", "WEEKEND", "WEEK across", "MONTH", "QUARTER across");
    }

    @Property(seed = "22")
    void withTheTruePricesAsItsForecastAPlantEarnsTheOptimum(@ForAll long seed) {
        String prices = market(seed).prices(0, 1);
        for (Bidding bidding : Bidding.values()) {
            TradingResult result = run(
                    plant(seed) + "curves: {date: 2023-09-29, prices: prices.csv}\nbidding: " + bidding,
                    prices,
                    List.of());
            double optimum = number(
                    HydroCases.run(HydroCases.hydro(
                            2023, plant(seed) + "method: OPTIMAL", SyntheticYear.file("prices.csv", prices))),
                    "dayAheadEur");

            assertThat(result.dayAheadEur().doubleValue()).isCloseTo(optimum, within(1e-6 * optimum));
            assertThat(result.optimum().dayAheadEur().doubleValue()).isCloseTo(optimum, within(1e-9 * optimum));
        }
    }

    @Property(seed = "23")
    void quotesThatAreTheTrueMeansGainNothing(@ForAll long seed) {
        SyntheticMarket market = market(seed);
        List<Quote> honest = new ArrayList<>();
        for (Quote quote : market.quotes()) {
            Product product = Product.named(quote.product(), quote.peak());
            if (market.year().dayOf(product.first()) >= 0
                    && market.year().dayOf(product.end()) <= market.year().days()) {
                honest.add(new Quote(
                        quote.date(),
                        quote.product(),
                        quote.peak(),
                        market.hours(product)
                                .mapToDouble(market::price)
                                .average()
                                .orElseThrow()));
            }
        }

        TradingResult result = run(plant(seed) + HEDGED, market.prices(-2, 1), honest);

        assertThat(result.futuresEur().doubleValue()).isGreaterThan(1e5);
        assertThat(result.hedgeEur().doubleValue()).isCloseTo(0, within(1.0));
    }

    @Property(seed = "24", tries = 3)
    void nothingIsKnownBeforeItsTime(@ForAll long seed) {
        SyntheticMarket market = market(seed);
        Random random = new Random(seed);
        LocalDate changed = market.year().date(random.nextInt(10, 200)).with(DayOfWeek.THURSDAY);
        int day = market.year().dayOf(changed);
        String later = market.prices(
                -2, 1, hour -> hour < market.hour(changed) ? market.price(hour) : random.nextInt(-50, 300));
        List<Quote> laterQuotes = market.quotes().stream()
                .map(quote -> quote.date().isBefore(changed.minusDays(1))
                        ? quote
                        : new Quote(quote.date(), quote.product(), quote.peak(), quote.price() + 30))
                .toList();
        DataFile forecast = SyntheticYear.file("forecast.csv", market.prices(0, 1, hour -> random.nextInt(200)));

        for (Bidding bidding : Bidding.values()) {
            String input = plant(seed) + HEDGED + "bidding: " + bidding + "\n";
            TradingResult before = run(input, market.prices(-2, 1), market.quotes());
            TradingResult after = run(
                    input + "curves: {date: %s, prices: forecast.csv}".formatted(changed.minusDays(1)),
                    later,
                    laterQuotes,
                    forecast);

            assertThat(tradesUpTo(after, changed.minusDays(2)))
                    .hasSizeGreaterThan(12)
                    .isEqualTo(tradesUpTo(before, changed.minusDays(2)));
            assertThat(after.days().subList(0, day)).isEqualTo(before.days().subList(0, day));
            assertThat(after.days()).isNotEqualTo(before.days());
            if (bidding == Bidding.PLAN) {
                assertThat(after.days().get(day))
                        .usingRecursiveComparison()
                        .ignoringFields("dayAheadEur")
                        .isEqualTo(before.days().get(day));
            }
        }
    }

    private static List<List<Object>> tradesUpTo(TradingResult result, LocalDate last) {
        return result.trades().stream()
                .filter(trade -> !trade.date().isAfter(last))
                .map(trade -> List.<Object>of(
                        trade.date(), trade.soldMwh().value(), trade.cashEur().value()))
                .toList();
    }

    @Property(seed = "25", tries = 3)
    void everyDayKeepsItsWaterAndItsLimits(@ForAll long seed) {
        SyntheticMarket market = market(seed);
        TradingResult result = run(
                plant(seed)
                        + "quotes: quotes.csv\nreserve: {priceEurMwh: 50, energyGwh: 2, holdFrom: 2024-02-01, holdUntil: 2024-05-15}\nincludeSchedule: yes\nbidding: "
                        + (seed % 2 == 0 ? Bidding.AUCTION : Bidding.PLAN),
                market.prices(-2, 1),
                market.quotes());
        double capacity = 1000 * result.plant().storageGwh().doubleValue();
        double content = 0.95 * capacity;

        assertThat(result.days()).hasSize(366);
        for (TradingResult.Day day : result.days()) {
            YearMonth month = YearMonth.from(day.date());
            double hours = market.hour(day.date().plusDays(1)) - market.hour(day.date());
            double inflow = 1000
                    * result.months()
                            .get((month.getMonthValue() + 2) % 12)
                            .inflowGwh()
                            .doubleValue()
                    * hours
                    / (market.hour(month.plusMonths(1).atDay(1)) - market.hour(month.atDay(1)));
            boolean held =
                    day.date().isAfter(LocalDate.of(2024, 1, 30)) && day.date().isBefore(LocalDate.of(2024, 5, 16));

            assertThat(1000 * day.contentGwh())
                    .as("%s", day)
                    .isCloseTo(
                            content + inflow - day.turbineMwh() + 0.8 * day.pumpMwh() - day.spillMwh(), within(0.001))
                    .isBetween(0.05 * capacity + (held ? 2000 : 0) - 0.001, 0.95 * capacity + 0.001);
            content = 1000 * day.contentGwh();
        }
        assertThat(content).isCloseTo(0.95 * capacity, within(0.001));
        HydroResult.FullSchedule hours = result.schedule();
        assertThat(IntStream.range(0, hours.from().size())
                        .filter(hour -> hours.spillMwh().get(hour) > 0.001
                                && 1000 * hours.contentGwh().get(hour) < 0.95 * capacity - 0.001))
                .as("hours that spill below the highest level")
                .isEmpty();
    }

    @Property(seed = "26")
    void thePartsAddUpAndTheHedgeLeavesTheScheduleAlone(@ForAll long seed) {
        SyntheticMarket market = market(seed);
        String plant = plant(seed) + "bidding: " + (seed % 2 == 0 ? Bidding.AUCTION : Bidding.PLAN) + "\n";
        TradingResult result = run(plant + HEDGED, market.prices(-2, 1), market.quotes());
        double dayAhead = result.dayAheadEur().doubleValue();

        assertThat(result.futuresEur().plus(result.auctionEur()).doubleValue())
                .isCloseTo(dayAhead + result.hedgeEur().doubleValue(), within(1.0));
        assertThat(result.days().stream()
                        .mapToDouble(TradingResult.Day::dayAheadEur)
                        .sum())
                .isCloseTo(dayAhead, within(1.0));
        assertThat(result.trades().stream()
                        .mapToDouble(trade -> trade.cashEur().doubleValue())
                        .sum())
                .isCloseTo(result.futuresEur().doubleValue(), within(1.0));
        assertThat(result.trades().stream()
                        .mapToDouble(trade -> trade.soldMwh().doubleValue())
                        .sum())
                .isCloseTo(1000 * result.hedgedGwh().doubleValue(), within(0.01))
                .isCloseTo(
                        result.days().stream()
                                .mapToDouble(TradingResult.Day::hedgedMwh)
                                .sum(),
                        within(0.01));
        assertThat(dayAhead)
                .isLessThan(result.optimum().dayAheadEur().doubleValue())
                .isEqualTo(run(plant + "quotes: quotes.csv", market.prices(-2, 1), market.quotes())
                        .dayAheadEur()
                        .doubleValue());
    }

    @Property(seed = "27")
    void everyPlanOfTheLastMonthIsTheOptimumOfClp(@ForAll long seed) {
        SyntheticMarket market = market(seed);
        Random random = new Random(seed);
        Machine machine = random.nextBoolean()
                ? new Machine(100, 0, random.nextDouble(500, 9000), 1, 4)
                : new Machine(100, 70, random.nextDouble(500, 9000), 0.78);
        double[] inflow = random.doubles(market.year().hours(), 5, 90).toArray();
        for (boolean byAuction : List.of(true, false)) {
            List<DailyPlan> plans = DailyPlan.of(market, machine, inflow, byAuction, day -> day >= 336);

            assertThat(plans)
                    .hasSize(30)
                    .allSatisfy(plan -> assertThat(plan.solve("CLP"))
                            .isCloseTo(plan.revenue(), within(1e-8 * Math.abs(plan.revenue()) + 0.01)));
        }
    }
}
