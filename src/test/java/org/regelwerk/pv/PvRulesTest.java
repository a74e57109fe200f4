package org.regelwerk.pv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.regelwerk.pv.Plants.quick;
import static org.regelwerk.testing.Outcomes.number;
import static org.regelwerk.testing.Outcomes.numbers;
import static org.regelwerk.testing.Outcomes.warningCodes;
import static org.regelwerk.testing.Outcomes.yearsCited;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.regelwerk.Effort;
import org.regelwerk.core.Determination;
import org.regelwerk.testing.Shipped;

@Tag("rules")
class PvRulesTest {
    private static final String GIVEN_VALUE = "feedIn.valueCtKwh=10";

    private static Determination<?> starting(String month, Object kwp, String... more) {
        Stream<String> plant = Stream.of(
                "plant.startYear=" + month.substring(0, 4),
                "plant.startMonth=" + month.substring(5),
                "plant.capacityKwp=" + kwp);
        return quick(Stream.concat(plant, Stream.of(more)).toArray(String[]::new));
    }

    private static double value(String month, Object kwp, String... more) {
        return number(starting(month, kwp, more), "feedInValueCtKwh");
    }

    /** The value of the kWp between two sizes, from the blends of both. */
    private static double marginal(String month, int from, int to, String... more) {
        double below = from == 0 ? 0 : from * value(month, from, more);
        return Math.round((to * value(month, to, more) - below) / (to - from) * 1e6) / 1e6;
    }

    @ParameterizedTest
    @CsvSource({
        "2014-08, 12.75, 12.40, 11.09",
        "2014-12, 12.59, 12.25, 10.95",
        "2015-01, 12.56, 12.22, 10.92",
        "2016-01, 12.31, 11.97, 10.71",
        "2016-06, 12.31, 11.97, 10.71",
        "2023-01, 8.20, 7.10, 5.80",
        "2024-01, 8.20, 7.10, 5.80",
        "2024-02, 8.11, 7.03, 5.74",
        "2024-07, 8.11, 7.03, 5.74",
        "2024-08, 8.03, 6.95, 5.68",
        "2025-08, 7.86, 6.80, 5.56",
        "2026-12, 7.70, 6.66, 5.44"
    })
    void eachSizeClassPaysItsFixedTariff(String month, double toTen, double toForty, double above) {
        assertThat(List.of(marginal(month, 0, 10), marginal(month, 10, 40), marginal(month, 40, 1000)))
                .containsExactly(toTen, toForty, above);
    }

    @Test
    void aPlantCitesOnlyTheSizeClassesThatItReaches() {
        assertThat(yearsCited(starting("2025-08", 10, "use=FULL_FEED_IN"), "Tariffs"))
                .hasSize(1);
        assertThat(yearsCited(starting("2016-01", 40, "remuneration=FALLBACK"), "Tariffs"))
                .hasSize(2);
    }

    @Test
    void fullFeedInAddsToEachClassBeforeTheDegression() {
        String full = "use=FULL_FEED_IN";
        int[] limits = {0, 10, 40, 100, 400, 1000};
        assertThat(IntStream.range(1, limits.length).mapToObj(i -> marginal("2023-01", limits[i - 1], limits[i], full)))
                .containsExactly(13.0, 10.9, 10.9, 9.0, 7.7);
        assertThat(List.of(marginal("2025-08", 0, 10, full), marginal("2025-08", 10, 40, full)))
                .containsExactly(12.47, 10.45);
        assertThat(value("2016-01", 10, full)).isEqualTo(12.31);
    }

    @Test
    void thePremiumAndTheFallbackStartFromAValueAboveTheFixedTariff() {
        assertThat(value("2014-08", 10, "remuneration=MARKET_PREMIUM")).isEqualTo(13.15);
        assertThat(value("2025-08", 10, "remuneration=FALLBACK")).isEqualTo(8.26);
        assertThat(value("2025-08", 10, "remuneration=MARKET_PREMIUM", GIVEN_VALUE))
                .isEqualTo(10);
    }

    @ParameterizedTest
    @CsvSource({"2014-08, 500, 2014-08 to 2015-12", "2015-12, 500, 2014-08 to 2015-12", "2016-01, 100, from 2016"})
    void aFixedTariffAboveTheSizeLimitIsCalculatedWithAWarning(String month, int limit, String row) {
        String code = "FIXED_TARIFF_NOT_ALLOWED";
        Determination<?> above = starting(month, limit + ".001", GIVEN_VALUE);
        assertThat(warningCodes(above)).contains(code);
        assertThat(yearsCited(above, "Fixed tariff size")).containsExactly(row);
        assertThat(warningCodes(starting(month, limit, GIVEN_VALUE))).doesNotContain(code);
        assertThat(warningCodes(starting(month, limit + 1, GIVEN_VALUE, "remuneration=MARKET_PREMIUM")))
                .doesNotContain(code);
    }

    @Test
    void withoutAForecastEachYearHasTheLevyThatWasSetForItsMonths() {
        Determination<?> result = starting("2014-08", 60, "consumption.levyCtKwh=", "plant.years=12");
        assertThat(numbers(result, "yearly.prices.levyCtKwh"))
                .containsExactly(6.24, 6.17, 6.354, 6.88, 6.792, 6.405, 6.756, 6.5, 1.8615, 0.0, 0.0, 0.0);
        assertThat(numbers(result, "yearly.prices.levySharePct"))
                .startsWith(30.0, 30.0, 35.0, 40.0)
                .endsWith(40.0);
        assertThat(yearsCited(result, "EEG levy")).startsWith("2014").endsWith("from 2023");
        assertThat(yearsCited(result, "Levy shares")).containsExactly("2014 to 2015", "2016", "from 2017");
    }

    @ParameterizedTest
    @ValueSource(strings = {"DIRECT_SUPPLY", "DIRECT_SUPPLY_PV"})
    void directSupplyPaysTheWholeLevyHoweverSmallThePlant(String use) {
        Determination<?> result = starting("2014-08", 5, "use=" + use, "law=AS_AMENDED");
        assertThat(numbers(result, "yearly.prices.levySharePct")).containsOnly(100.0);
        assertThat(numbers(result, "yearly.prices.levyFreeKwh")).containsOnly(0.0);
        assertThat(yearsCited(result, "Levy shares")).containsExactly("from 2014");
    }

    @Test
    void aSmallPlantHasTenMegawattHoursFreeInItsStartYearAndTwentyMore() {
        String[] allUsed = {
            "plant.years=23", "plant.yieldKwhKwp=1200", "plant.degradationPct=", "consumption.directUsePct=100"
        };
        Determination<?> small = starting("2014-08", 10, allUsed);
        assertThat(numbers(small, "yearly.prices.levyFreeKwh").subList(0, 21)).containsOnly(10_000.0);
        assertThat(numbers(small, "yearly.prices.levyFreeKwh").subList(21, 23)).containsOnly(0.0);
        assertThat(number(small, "yearly.operator.levyEur.0")).isCloseTo(2000 * 0.0617 * 0.3, within(1e-9));
        assertThat(yearsCited(small, "Levy allowance")).containsExactly("2014 to 2016", "from 2017");
        assertThat(numbers(starting("2014-08", "10.001", allUsed), "yearly.prices.levyFreeKwh"))
                .containsOnly(0.0);
    }

    @ParameterizedTest
    @CsvSource({"AS_AMENDED, 10, 0", "AS_AMENDED, 30, 0", "AS_AMENDED, 30.001, 40", "EEG_2014, 30, 40", "'', 30, 0"})
    void theAmendedActFreesPlantsUpToThirtyKilowattsFrom2021(String law, String kwp, double shareIn2021) {
        Determination<?> result = starting("2016-01", kwp, "law=" + law);
        assertThat(numbers(result, "yearly.prices.levySharePct").subList(4, 7))
                .containsExactly(40.0, shareIn2021, shareIn2021);
        assertThat(yearsCited(result, "Levy plant sizes")).containsExactly("from 2014");
    }

    @ParameterizedTest
    @CsvSource({"AS_AMENDED, 7, false", "AS_AMENDED, 8, true", "EEG_2014, 20, false"})
    void aForecastThatRunsPastJune2022IsOutOfDateUnderTheAmendedAct(String law, int years, boolean warned) {
        assertThat(warningCodes(quick("law=" + law, "plant.years=" + years, "loan="))
                        .contains("LEVY_ABOLISHED"))
                .isEqualTo(warned);
    }

    @Test
    void supportLastsTwentyYearsAndAPartOfOneAndAPlantThirty() {
        Determination<?> result =
                starting("2014-08", 10, "feedIn.supportYears=", "feedIn.exchangeGrowthPct=", "plant.years=31");
        assertThat(numbers(result, "yearly.prices.feedInCtKwh"))
                .hasSize(30)
                .containsSequence(12.75, 7.645833, 4.0)
                .filteredOn(price -> price > 4)
                .hasSize(21);
        assertThat(warningCodes(result)).contains("YEARS_ADJUSTED");
        assertThatThrownBy(() -> starting("2013-12", 10, GIVEN_VALUE))
                .hasMessageContainingAll("plant.startYear", "2013", "2014");
    }

    @Test
    void theSensitivitiesSpanTheManualsRanges() {
        Determination<?> result = Shipped.regelwerk()
                .determine(
                        Plants.bought("plant.years=2", "loan=", "remuneration=MARKET_PREMIUM"),
                        Effort.FULL.only(List.of("sensitivities")));
        assertThat(Stream.of("systemCost", "yield", "autarky", "priceGrowth")
                        .flatMap(lever -> Stream.of(0, 10)
                                .map(i -> number(result, "sensitivities." + lever + "." + i + ".atPct"))))
                .containsExactly(-10.0, 10.0, -10.0, 10.0, 0.0, 100.0, -5.0, 5.0);
        assertThat(Stream.of("PV term", "PV sensitivities").flatMap(sheet -> yearsCited(result, sheet).stream()))
                .containsExactly("from 2014", "from 2014");
    }

    @Test
    void theAllowanceEndsWhenTheExemptionBegins() {
        assertThat(numbers(starting("2016-01", 10, "law=AS_AMENDED"), "yearly.prices.levyFreeKwh")
                        .subList(4, 6))
                .containsExactly(10_000.0, 0.0);
    }
}
