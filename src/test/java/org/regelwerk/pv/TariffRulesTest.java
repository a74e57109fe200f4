package org.regelwerk.pv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.regelwerk.testing.Outcomes.numbers;
import static org.regelwerk.testing.Outcomes.warningCodes;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.regelwerk.core.Determination;
import org.regelwerk.core.Language;
import org.regelwerk.core.NotTested;
import org.regelwerk.core.Results;
import org.regelwerk.core.Style;
import org.regelwerk.input.Case;
import org.regelwerk.report.TextReport;
import org.regelwerk.testing.Outcomes;
import org.regelwerk.testing.Shipped;

/** The kind {@code pv-tariff}, on each side of every day and size. */
@Tag("rules")
class TariffRulesTest {

    /** A plant as "day kWp", with further settings after them. */
    private static Determination<?> tariff(String plant) {
        String[] words = plant.split(" ", -1);
        return Shipped.regelwerk()
                .determine(Outcomes.with(
                        Case.parse(
                                "{kind: pv-tariff, input: {date: %s, capacityKwp: %s}}".formatted(words[0], words[1])),
                        Arrays.copyOfRange(words, 2, words.length)));
    }

    private static String shown(Determination<?> result, String path) {
        Object value = Results.plain(result.result(path), Style.ENGLISH);
        return value instanceof BigDecimal number
                ? number.setScale(4, RoundingMode.HALF_UP).stripTrailingZeros().toPlainString()
                : String.valueOf(value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            act | 2012-04-01 5 = EEG_2012; 2014-07-31 5 = EEG_2012; 2014-08-01 5 = EEG_2014; 2016-12-31 5 = EEG_2014; 2017-01-01 5 = EEG_2017
            act | 2020-12-31 5 = EEG_2017; 2021-01-01 5 = EEG_2021; 2022-12-31 5 = EEG_2021; 2023-01-01 5000 = EEG_2023
            eligible | 2016-12-31 20000 = true; 2017-01-01 750 = true; 2017-01-01 750.001 = false; 2022-12-31 750.001 = false
            eligible | 2023-01-01 1000 = true; 2023-01-01 1000.001 = false; 2015-08-31 1 site=GROUND = true; 2015-09-01 1 site=GROUND = false
            eligible | 2016-12-31 1 site=GROUND = false; 2017-01-01 1 site=GROUND = true; 2016-01-01 1 site=OTHER = true
            reason | 2023-01-01 1001 = AUCTION_ONLY; 2023-01-01 1000 = null
            applicableValueCtKwh | 2016-01-01 500 = 11.1984; 2012-04-01 10 = 19.9; 2012-04-01 20 = 19.4; 2012-04-01 10000 site=OTHER = 13.9
            applicableValueCtKwh | 2012-04-01 20000 site=GROUND = 6.95; 2022-07-29 10 feedIn=FULL = 6.64; 2022-07-30 10 feedIn=FULL = 13.4
            applicableValueCtKwh | 2022-07-30 10 = 8.6; 2023-01-01 10 feedIn=FULL site=OTHER = 7; 2023-01-01 1001 = null
            fixedTariffCtKwh | 2014-07-31 10000 site=OTHER = 8.92; 2014-08-01 500 site=OTHER = 8.83; 2014-08-01 500.001 = null
            fixedTariffCtKwh | 2015-12-31 500 site=OTHER = 8.53; 2016-01-01 100 site=OTHER = 8.53; 2016-01-01 100.001 = null; 2023-01-01 1001 = null
            fallbackCtKwh | 2014-07-31 500 = null; 2014-08-01 10 = 10.52; 2016-12-31 10 = 10.16; 2017-01-01 100 = null
            fallbackCtKwh | 2017-01-01 100.001 site=OTHER = 7.13; 2022-07-30 520 feedIn=FULL = 6.7615; 2023-01-01 1001 = null
            tenantSurchargeCtKwh | 2020-12-31 10 = null; 2021-01-01 10 = 3.79; 2021-01-01 100 = 2.857; 2021-01-01 100.001 = null
            tenantSurchargeCtKwh | 2022-12-31 101 = null; 2023-01-01 1000 = 1.7043; 2023-01-01 10 feedIn=FULL = null; 2023-01-01 10 site=OTHER = null
            tenantSurchargeCtKwh | 2023-01-01 10 tenantSupply=no = null; 2023-01-01 1001 = null
            paidSharePct | 2012-04-01 10 = 100; 2012-04-01 10.001 = 90; 2014-07-31 1000 = 90; 2014-07-31 1000.001 = 100; 2014-08-01 60 = 100
            paidSharePct | 2014-03-01 60 site=GROUND = 100; 2021-03-31 600 = 100; 2021-04-01 300 = 100; 2021-04-01 300.001 = 50
            paidSharePct | 2022-07-29 600 = 50; 2022-07-30 600 = 80; 2022-12-31 600 = 80; 2023-01-01 600 = 100; 2023-01-01 1001 = null
            supportEnds | 2026-03-10 5 = 2046-12-31; 2026-01-01 5 = 2046-12-31; 2012-12-31 5 = 2032-12-31; 2023-01-01 1001 = null
            feedInLimitPct | 2020-12-31 30 = 70; 2020-12-31 30.001 = null; 2021-01-01 25 = 70; 2021-01-01 25.001 = null; 2022-09-14 25 = 70
            feedInLimitPct | 2022-09-15 25 = null; 2025-02-24 25 = null; 2025-02-25 99.999 = 60; 2025-02-25 100 = null; 2023-01-01 1001 = null
            negativePriceRule | 2015-12-31 500 = NONE; 2016-01-01 499.999 = NONE; 2016-01-01 500 = SIX_HOURS; 2020-12-31 500 = SIX_HOURS
            negativePriceRule | 2021-01-01 500 = FOUR_HOURS; 2022-12-31 499.999 = NONE; 2022-12-31 500 = FOUR_HOURS; 2023-01-01 400 = STEPPED
            negativePriceRule | 2025-02-24 399.999 = NONE; 2025-02-24 400 = STEPPED; 2025-02-25 100 = EVERY_PERIOD; 2023-01-01 1001 = null
            negativePriceRule | 2025-02-25 99.999 = WITH_SMART_METER; 2025-02-25 2 = WITH_SMART_METER; 2025-02-25 1.999 = NONE
            classes.1.partCtKwh | 2023-01-01 60 = 3.75
            """)
    void eachResultTurnsAtItsDaysAndSizes(String path, String plants) {
        for (String each : plants.split("; ", -1)) {
            String[] sides = each.split(" = ", -1);
            assertThat(shown(tariff(sides[0]), path)).as(each).isEqualTo(sides[1]);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2012-09-30 5 | SITE PLANT_GROUPING DUTIES TRANSITION_2012
            2012-10-01 5 | SITE PLANT_GROUPING DUTIES
            2022-07-29 5 feedIn=FULL | SITE PLANT_GROUPING DUTIES
            2022-07-30 5 feedIn=FULL | SITE PLANT_GROUPING DUTIES FULL_FEED_IN_NOTICE
            2022-07-30 5 feedIn=FULL site=GROUND | SITE PLANT_GROUPING DUTIES
            2021-01-01 5 | SITE PLANT_GROUPING DUTIES TENANT_SUPPLY
            2022-12-31 6000 feedIn=FULL | ''
            2023-01-01 6000 | CITIZEN_ENERGY
            2023-01-01 6000.001 | ''
            """)
    void theConditionsThatAreNotTestedAreListed(String plant, String codes) {
        assertThat(tariff(plant).notTested().stream().map(NotTested::code).collect(Collectors.joining(" ")))
                .isEqualTo(codes);
    }

    @Test
    void theSizeClassesStandInTheResultsAndTheReport() {
        Determination<?> result = tariff("2023-01-01 60");

        assertThat(numbers(result, "classes"))
                .containsExactly(
                        10.0, 10.0, 8.6, 8.2, 1.433333, 40.0, 30.0, 7.5, 7.1, 3.75, 1000.0, 20.0, 6.2, 5.8, 2.066667);
        assertThat(TextReport.of(result, Language.EN)).containsPattern("40.0 +30.0 +7.50 +7.10 +3.75");
        assertThat(numbers(tariff("2023-01-01 10"), "classes")).hasSize(5);
    }

    @ParameterizedTest
    @CsvSource({
        "2017-06-30 5, false",
        "2017-07-25 5, true",
        "2020-12-31 5, true",
        "2021-01-01 5, false",
        "2019-01-01 5 site=OTHER, false",
        "2019-01-01 751, false"
    })
    void theReportSaysWhereTheSurchargeIsLeftOut(String plant, boolean said) {
        assertThat(TextReport.of(tariff(plant), Language.EN).contains("the tenant surcharge of 25 July 2017 to 2020"))
                .isEqualTo(said);
    }

    @Test
    void onlyAPlantOfNewYearsDayRestsOnOurReadingOfTheTerm() {
        assertThat(warningCodes(tariff("2024-01-01 5"))).containsExactly("ASSUMED");
        assertThat(warningCodes(tariff("2024-01-02 5"))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"2012-03-31", "2027-01-01"})
    void aDayOutsideTheRowsIsRefusedWithTheirSpan(String day) {
        assertThatThrownBy(() -> tariff(day + " 5")).hasMessageContainingAll("date", day, "2012-04-01 to 2026-12-31");
    }
}
