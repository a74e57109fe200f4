package org.regelwerk.pv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.regelwerk.testing.Outcomes.number;
import static org.regelwerk.testing.Outcomes.numbers;

import java.nio.charset.StandardCharsets;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.regelwerk.core.DataFile;
import org.regelwerk.core.Determination;
import org.regelwerk.input.CaseFiles;
import org.regelwerk.testing.Outcomes;

@Tag("rules")
class NegativePricesTest {

    private static final int[] MONTHS = {87, 189, 340, 442, 490, 508, 498, 453, 371, 231, 118, 73};
    private static final int[] HOURS = {1, 3, 6, 9, 11, 13, 14, 13, 11, 9, 6, 3, 1};

    /** From 9 o'clock UTC+1, the first six days of June have a run as long as their number. */
    private static final DataFile RUNS = prices(
            "Deutschland",
            60,
            time -> time.getMonthValue() == 6
                            && time.getDayOfMonth() <= 6
                            && time.getHour() >= 9
                            && time.getHour() < 9 + time.getDayOfMonth()
                    ? -1
                    : 0);

    private static DataFile prices(String zone, int minutes, ToDoubleFunction<OffsetDateTime> price) {
        return new DataFile(
                "p.csv",
                Stream.iterate(
                                OffsetDateTime.parse("2023-01-01T00:00+01:00"),
                                time -> time.getYear() == 2023,
                                time -> time.plusMinutes(minutes))
                        .map(time -> time + "," + price.applyAsDouble(time))
                        .collect(Collectors.joining("\n", "Zeit,Day-Ahead " + zone + " (EUR/MWh)\n", "\n"))
                        .getBytes(StandardCharsets.UTF_8));
    }

    private static Determination<?> with(DataFile prices, String plant) {
        return PvLawTest.quick(PvLawTest.plant(plant)
                .set("negativePrices", "{prices: p.csv, year: 2023}")
                .with(CaseFiles.only(Map.of("p.csv", prices))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2020-06 500 | 6 6 6 6 6 6
            2022-06 500 | 15 15 15 15 15 15
            2023-06 400 | 15 18 18 20 21 21
            2023-06 399 | 0 0 0 0 0 0
            2025-06 100 | 21 21 21 21 21 21
            2025-06 100 feedIn.supportYears=2 | 21 21 0 0 0 0
            2025-06 100 remuneration=NONE | 0 0 0 0 0 0
            2025-06 10 | 0 0 0 0 0 0
            2025-06 10 plant.smartMeterYear=2027 | 0 0 0 21 21 21
            2025-06 10 plant.smartMeterYear=2020 | 0 21 21 21 21 21
            2021-06 5000 feedIn.valueCtKwh=6 | 15 15 15 15 15 15
            """)
    void theRuleOfTheStartAndSizeCountsTheRunsOfEachYear(String plant, String hours) {
        assertThat(numbers(with(RUNS, plant + " plant.years=6"), "yearly.negativePrices.hours"))
                .isEqualTo(Stream.of(hours.split(" ")).map(Double::valueOf).toList());
    }

    @Test
    void eachHourWeighsItsMonthAndItsShareOfTheDay() {
        DataFile diagonal = prices(
                "DE-LU",
                60,
                time -> time.getDayOfMonth() <= time.getMonthValue() && time.getDayOfMonth() <= time.getHour() - 5
                        ? -5
                        : 80);
        double expected = 0;
        for (int month = 1; month <= 12; month++) {
            for (int hour = 6; hour <= 18; hour++) {
                expected += Math.min(month, hour - 5)
                        * MONTHS[month - 1]
                        / 3800.0
                        / YearMonth.of(2023, month).lengthOfMonth()
                        * HOURS[hour - 6];
            }
        }
        assertThat(number(with(diagonal, "2025-06 100"), "yearly.negativePrices.sharePct.0"))
                .isCloseTo(expected, within(1e-9));
    }

    @Test
    void rulesInHoursTakeTheExactMeanAndTheNewRuleEachQuarter() {
        double[] cancelling = {-0.1, -0.2, 0.3, 0};
        DataFile quarters = prices(
                "Deutschland",
                15,
                time -> time.getDayOfYear() != 180 || time.getHour() / 2 != 6
                        ? 50
                        : cancelling[time.getMinute() / 15] - (time.getHour() - 12) * 0.01);

        assertThat(number(with(quarters, "2025-06 100"), "yearly.negativePrices.hours.0"))
                .isEqualTo(1.25);
        assertThat(number(with(quarters, "2025-06 10 plant.smartMeterYear=2025"), "yearly.negativePrices.hours.1"))
                .isEqualTo(1.25);
        assertThat(number(with(quarters, "2023-06 400"), "yearly.negativePrices.hours.4"))
                .isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({
        "FIXED_TARIFF, 4, 10, 10",
        "FALLBACK, 4, 7.5, 8",
        "MARKET_PREMIUM, 4, 9.5, 6",
        "MARKET_PREMIUM, 12, 11.5, 0"
    })
    void onlyTheSupportIsLost(String remuneration, int marketValue, double price, double atRisk) {
        Determination<?> result = with(
                RUNS,
                "2025-06 100 feedIn.valueCtKwh=10 feedIn.marketingCostCtKwh=0.5 remuneration=%s feedIn.marketValueCtKwh=%s"
                        .formatted(remuneration, marketValue));

        assertThat(number(result, "yearly.prices.feedInCtKwh.0"))
                .isCloseTo(price - atRisk * number(result, "yearly.negativePrices.sharePct.0") / 100, within(1e-9));
    }

    @Test
    void theSurchargeIsLostToo() {
        Determination<?> result = with(RUNS, "2025-09 120 use=DIRECT_SUPPLY_PV consumption.tenantSupply=yes");

        assertThat(number(result, "yearly.operator.directUseEur.0")
                        / number(result, "yearly.energy.directUseKwh.0")
                        * 100)
                .isCloseTo(20 + 1.875 * (1 - number(result, "yearly.negativePrices.sharePct.0") / 100), within(1e-9));
    }

    /** 95 hours in each of 20 years are 7,600 quarter-hours, whose half twelve months use up exactly. */
    @ParameterizedTest
    @CsvSource({
        "95, 2025-02-25 100 plant.years=2, 12",
        "96, 2025-02-25 100, 13",
        "95, 2025-02-24 400, 0",
        "95, 2025-06 10, 0",
        "100, 2025-06 10 plant.smartMeterYear=2025, 12",
        "95, 2025-06 100 feedIn.supportYears=20, 0",
        "95, 2025-06 1001 feedIn.valueCtKwh=5, 0"
    })
    void halfOfTheLostQuarterHoursExtendTheSupport(int hours, String plant, int months) {
        DataFile nights =
                prices("Deutschland", 60, time -> time.getDayOfYear() <= hours && time.getHour() == 2 ? -1 : 80);

        assertThat(number(with(nights, plant), "negativePrices.extensionMonths"))
                .isEqualTo(months);
    }

    @Test
    void anotherZoneAndAnIncompleteYearAreRefusedWithTheFile() {
        assertThatThrownBy(() -> with(prices("Schweiz", 60, time -> 50), "2025-06 100"))
                .hasMessageContainingAll("p.csv", "zone CH");
        DataFile cut = new DataFile(
                "p.csv",
                new String(RUNS.bytes(), StandardCharsets.UTF_8)
                        .replaceAll("(?s)2023-12-31.*", "")
                        .getBytes(StandardCharsets.UTF_8));
        assertThatThrownBy(() -> with(cut, "2025-06 100")).hasMessageContainingAll("p.csv", "2023-12-31");
    }

    @Test
    void eachRuleAndConditionHasItsRowForTheOldestPlant() {
        assertThat(Outcomes.rowsAtStartOf(2014, "PV conditions", "Code"))
                .isEqualTo(
                        "NEGATIVE_PRICES SMART_METER FEED_IN_LIMIT AUCTION_TERMS START_DAY LATER_LAW INCOME_TAX_EXEMPTION");
        assertThat(Outcomes.rowsAtStartOf(2014, "Negative price runs", "Rule for negative prices"))
                .isEqualTo("NONE SIX_HOURS FOUR_HOURS STEPPED EVERY_PERIOD WITH_SMART_METER");
        assertThat(Outcomes.rowsAtStartOf(2014, "Support extension", "Source")).isEqualTo("EEG 2023, § 100 (46)");
    }
}
