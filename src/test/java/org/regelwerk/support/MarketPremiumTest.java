package org.regelwerk.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.regelwerk.hydro.HydroCases.assertFigure;
import static org.regelwerk.hydro.HydroCases.warnings;
import static org.regelwerk.support.SupportCases.PLANT;
import static org.regelwerk.support.SupportCases.claim;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.regelwerk.core.DataFile;
import org.regelwerk.core.Determination;
import org.regelwerk.core.Limit;
import org.regelwerk.core.Refusal;
import org.regelwerk.hydro.HydroCases;
import org.regelwerk.hydro.SyntheticYear;
import org.regelwerk.input.series.SwissYear;
import org.regelwerk.support.MarketPremiumResult.ApplicantResult;
import org.regelwerk.testing.SharedData;
import org.regelwerk.testing.Shipped;

class MarketPremiumTest {
    private static final SwissYear YEAR = SwissYear.from(YearMonth.of(2018, 1));
    private static final DataFile PRICES = SyntheticYear.file("p.csv", SyntheticYear.hourly(YEAR, "price", hour -> 40));
    private static final DataFile SCHEDULE =
            SyntheticYear.file("s.csv", SyntheticYear.hourly(YEAR, "powerMw", hour -> hour < 744 + 24 ? 50 : 0));

    private static List<String> applicants(Random random) {
        IntFunction<String> plant = i ->
                "{name: P%s, capacityMw: %s, sharePct: %s, productionGwh: %s, marketRevenueChf: %s, costs: {operatingChf: %s}}"
                        .formatted(
                                random.nextInt(),
                                random.nextInt(5, 60),
                                random.nextInt(1, 101),
                                random.nextInt(50, 400),
                                random.nextInt(9_000_000),
                                random.nextInt(9_000_000));
        return IntStream.range(0, random.nextInt(1, 9))
                .mapToObj(i -> "{name: A%s, basicSupplyGwh: %s, plants: %s}"
                        .formatted(
                                i,
                                random.nextInt(60),
                                IntStream.range(0, random.nextInt(1, 4))
                                        .mapToObj(plant)
                                        .toList()))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static Map<String, String> payments(MarketPremiumResult result) {
        return result.applicants().stream()
                .collect(Collectors.toMap(
                        ApplicantResult::name, each -> each.premiumChf().toString()));
    }

    @Property(seed = "31", tries = 150)
    void premiumsAreWholeCentimesWithinTheFundInAnyOrderOfApplicants(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> applicants = applicants(random);
        BigDecimal fund = BigDecimal.valueOf(random.nextInt(500_000_000), 2);
        MarketPremiumResult result =
                claim("fundsAvailableChf", fund, "applicants", applicants).results();
        List<BigDecimal> paid = result.applicants().stream()
                .map(each -> each.premiumChf().value())
                .toList();
        BigDecimal due = fund.min(result.totalClaimChf().value());
        assertThat(paid)
                .allMatch(amount ->
                        amount.signum() >= 0 && amount.stripTrailingZeros().scale() <= 2);
        assertThat(paid.stream().reduce(BigDecimal.ZERO, BigDecimal::add))
                .isBetween(due.subtract(BigDecimal.valueOf(paid.size(), 2)), fund);

        Collections.shuffle(applicants, random);
        assertThat(payments(claim("fundsAvailableChf", fund, "applicants", applicants)
                        .results()))
                .isEqualTo(payments(result));
    }

    @Test
    void aQuotientThatDoesNotEndLosesNoCentime() {
        assertFigure(claim(PLANT + "productionGwh", 150), "totalPremiumChf", 500_000);
        assertThat(claim("fundsAvailableChf", "100000.01", PLANT + "productionGwh", 70)
                        .number("totalPremiumChf"))
                .isEqualByComparingTo("100000.01");
    }

    @Test
    void basicSupplyBeyondTheVolumeLeavesNoClaim() {
        assertFigure(claim("applicants.0.basicSupplyGwh", 25), "totalClaimChf", 375_000);
        assertFigure(claim("applicants.0.basicSupplyGwh", 101), "totalClaimChf", 0);
    }

    @Test
    void aLateClaimIsRefusedWithItsArticle() {
        assertThat(claim("applicants.0.submittedOn", "2021-06-01")
                        .results()
                        .applicants()
                        .get(0)
                        .reasons())
                .extracting(reason -> reason.text().toString())
                .containsExactly(
                        "the claim was submitted on 2021-06-01, after the deadline of 2021-05-31 (EnFV, art. 94)");
    }

    @Test
    void overheadIsLeftOutWithAWarning() {
        Determination<?> result = claim(PLANT + "costs.overheadChf", 300_000);
        assertFigure(result, PLANT + "productionCostChf", 5e6);
        assertThat(warnings(result)).contains("OVERHEAD_LEFT_OUT");
    }

    @Test
    void aPlantThatIsClaimedMoreThanOnceIsWarnedOf() {
        String plant =
                "{name: Gorge, sharePct: 60, capacityMw: 50, productionGwh: 9, marketRevenueChf: 90000, costs: {leviesChf: 1}}";
        assertThat(warnings(
                        claim("applicants", "[{name: A, plants: [%1$s]}, {name: B, plants: [%1$s]}]".formatted(plant))))
                .contains("SHARES_ABOVE_WHOLE");
    }

    private static Determination<?> scheduled(String rates, DataFile... more) {
        String input =
                "year: 2018\nfundsAvailableChf: 1e6\napplicants: [{name: A, plants: [{name: P, capacityMw: 30, costs: {operatingChf: 2e6},\n"
                        + "  schedule: s.csv, prices: p.csv, chfPerEur: " + rates + "}]}]";
        DataFile[] files =
                Stream.concat(Stream.of(PRICES, SCHEDULE), Stream.of(more)).toArray(DataFile[]::new);
        return Shipped.regelwerk().determine(HydroCases.of("market-premium", input, files));
    }

    @Test
    void aScheduleIsValuedAtEachMonthsExchangeRate() {
        assertFigure(scheduled("1.1"), PLANT + "productionGwh", 38.4);
        assertFigure(scheduled("1.1"), PLANT + "marketRevenueChf", 768 * 2000 * 1.1);
        assertFigure(
                scheduled("[1.2, 1.1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1]"),
                PLANT + "marketRevenueChf",
                2000 * (744 * 1.2 + 24 * 1.1));
        assertThatThrownBy(() -> scheduled("[1.2, 1.1]"))
                .hasMessageContaining("the list has 2 rates. Give one, or twelve");
    }

    @Test
    void theMonthlyMeansOfAnExportGoBeforeItsMonthEnds() {
        String export = IntStream.range(0, 12)
                .mapToObj(month -> "%1$s;M0;EUR1;1.15\n%1$s;M1;EUR1;1.25\n".formatted(YEAR.month(month)))
                .collect(Collectors.joining("", "Date;D0;D1;Value\n", ""));
        assertFigure(
                scheduled("snb.csv", SyntheticYear.file("snb.csv", export)),
                PLANT + "marketRevenueChf",
                768 * 2000 * 1.15);
    }

    @Test
    void aRealExportOfMonthEndRatesIsUsedWithAWarning() {
        DataFile export = DataFile.read(
                SharedData.path("data/snb/snb-data-devkum-en-selection-20190902_1430.csv"),
                "snb.csv",
                Limit.SERIES_BYTES);
        Determination<?> result = scheduled("snb.csv", export);
        assertFigure(result, PLANT + "marketRevenueChf", 2000 * (744 * 1.16 + 24 * 1.15179));
        assertThat(warnings(result)).contains("MONTH_END_RATES");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            applicants.0.plants.0.sharePct      | 101   | at most 100
            applicants.0.plants.0.productionGwh | 0     | more than 0
            applicants.0.plants.0.schedule      | s.csv | give either productionGwh and marketRevenueChf, or a schedule
            applicants                          | []    | the list is empty
            year                                | 2029  | "Published rates"
            """)
    void badInputGetsAClearMessage(String path, String value, String message) {
        assertThatThrownBy(() -> claim(path, value)).isInstanceOf(Refusal.class).hasMessageContainingAll(path, message);
    }
}
