package org.regelwerk.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kie.api.runtime.KieSession;
import org.regelwerk.core.Determination;
import org.regelwerk.facts.Input;
import org.regelwerk.facts.Request;
import org.regelwerk.facts.Result;
import org.regelwerk.testing.Outcomes;
import org.regelwerk.testing.Settings;
import org.regelwerk.testing.Shipped;

@Tag("rules")
class PvOneOffTest {

    private static final String PLANT = """
            kind: pv-one-off
            input: {date: 2025-06-01, capacityKw: 10, selfConsumption: true}
            """;

    private static BigDecimal payment(String settings) {
        return Settings.determine(PLANT, settings).number("paymentChf");
    }

    /** New plants of 5 and 6 kW, and one that grows from 20 to 110 kW, on the first and the last day of each period. */
    @ParameterizedTest
    @CsvSource(textBlock = """
        2005-01-01, 2010-12-31, INTEGRATED, 13800, 15900, 155000
        2011-01-01, 2011-12-31, INTEGRATED, 11150, 12850, 127000
        2012-01-01, 2012-12-31, INTEGRATED, 9200, 10600, 100800
        2013-01-01, 2013-12-31, INTEGRATED, 8000, 9200, 78500
        2014-01-01, 2015-03-31, INTEGRATED, 7050, 8100, 69000
        2015-04-01, 2015-09-30, INTEGRATED, 5950, 6780, 57700
        2015-10-01, 2016-09-30, INTEGRATED, 4850, 5460, 46300
        2016-10-01, 2017-03-31, INTEGRATED, 4850, 5460, 42300
        2017-04-01, 2018-03-31, INTEGRATED, 4200, 4720, 36700
        2018-04-01, 2019-03-31, INTEGRATED, 3900, 4360, 31400
        2019-04-01, 2020-03-31, INTEGRATED, 3450, 3830, 29900
        2020-04-01, 2021-03-31, INTEGRATED, 3000, 3380, 29900
        2021-04-01, 2022-03-31, INTEGRATED, 2870, 3290, 29500
        2022-04-01, 2022-12-31, INTEGRATED, 2485, 2905, 30000
        2023-01-01, 2024-03-31, INTEGRATED, 2400, 2640, 30200
        2024-04-01, 2025-03-31, INTEGRATED, 2100, 2520, 30000
        2025-04-01, 2035-12-31, INTEGRATED, 2000, 2400, 29600
        2005-01-01, 2010-12-31, OTHER, 11700, 13550, 136500
        2011-01-01, 2011-12-31, OTHER, 9150, 10600, 108500
        2012-01-01, 2012-12-31, OTHER, 7600, 8800, 87000
        2013-01-01, 2013-12-31, OTHER, 6500, 7500, 69500
        2014-01-01, 2015-03-31, OTHER, 5650, 6500, 60000
        2015-04-01, 2015-09-30, OTHER, 4800, 5480, 49200
        2015-10-01, 2016-09-30, OTHER, 3900, 4400, 41000
        2016-10-01, 2017-03-31, OTHER, 3900, 4400, 37000
        2017-04-01, 2018-03-31, OTHER, 3650, 4100, 32500
        2018-04-01, 2019-03-31, OTHER, 3400, 3800, 28000
        2019-04-01, 2020-03-31, OTHER, 3100, 3440, 27400
        2020-04-01, 2021-03-31, OTHER, 2700, 3040, 27400
        2021-04-01, 2022-03-31, OTHER, 2600, 2980, 27000
        2022-04-01, 2022-12-31, OTHER, 2250, 2630, 27500
        2023-01-01, 2024-03-31, OTHER, 2200, 2400, 27700
        2024-04-01, 2025-03-31, OTHER, 1900, 2280, 27500
        2025-04-01, 2035-12-31, OTHER, 1800, 2160, 27100
        """)
    void eachPeriodHasItsRates(String first, String last, String category, String five, String six, String grown) {
        int integrated = category.equals("INTEGRATED") ? 1 : 0;
        for (String day : List.of(first, last)) {
            assertThat(payment("date=%s capacityKw=5 integratedKw=%d".formatted(day, 5 * integrated)))
                    .isEqualByComparingTo(five);
            assertThat(payment("date=%s capacityKw=6 integratedKw=%d".formatted(day, 6 * integrated)))
                    .isEqualByComparingTo(six);
            assertThat(payment("date=%s capacityBeforeKw=20 capacityKw=110 integratedKw=%d"
                            .formatted(day, 90 * integrated)))
                    .isEqualByComparingTo(grown);
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
        capacityKw=2 | eligible=true scheme=SMALL paymentChf=720 reasons= notTested=OTHER_SUPPORT silent=ASSUMED silent=UNUSED_INPUT
        capacityKw=1.99 | eligible=false scheme=null paymentChf=0 reasons=BELOW_MINIMUM_POWER notTested=OTHER_SUPPORT
        capacityKw=10 capacityBeforeKw=10 | eligible=false
        date=2022-12-31 capacityKw=2 | eligible=true
        date=2022-12-31 capacityKw=1.99 | eligible=false
        date=2022-12-31 capacityKw=50000 | eligible=true
        date=2022-12-31 capacityKw=50000.5 | reasons=ABOVE_MAXIMUM_POWER
        date=2023-01-01 capacityKw=50001 | eligible=true
        date=2036-01-01 | reasons=SUPPORT_ENDED paymentChf=0 warns=ASSUMED
        otherSupport=yes capacityKw=200 steepOtherKw=10 parkingKw=10 | reasons=OTHER_SUPPORT paymentChf=0 notTested=
        otherSupport=no | eligible=true notTested=
        date=1900-01-01 capacityKw=5 | paymentChf=11700 notTested=OTHER_SUPPORT+TRANSITION
        date=1900-01-01 capacityKw=5 integratedKw=5 | paymentChf=13800
        date=2017-12-31 | notTested=OTHER_SUPPORT+TRANSITION
        date=2018-01-01 | notTested=OTHER_SUPPORT
        capacityKw=99.9 | scheme=SMALL
        capacityKw=100 | scheme=LARGE paymentChf=31800
        capacityKw=199 capacityBeforeKw=100 | scheme=SMALL paymentChf=24750 warns=ASSUMED
        date=2019-06-01 capacityKw=40 integratedKw=10 | baseChf=1437.50 capacityChf=13575.00
        date=2012-12-31 capacityKw=200 integratedKw=200 | baseChf=2200 capacityChf=217000
        date=2013-01-01 capacityKw=200 integratedKw=200 | baseChf=1500 capacityChf=152500
        date=2025-03-31 capacityKw=200 integratedKw=200 | capacityChf=59400
        date=2025-04-01 capacityKw=200 integratedKw=200 | capacityChf=60100
        date=2022-12-31 selfConsumption=no | scheme=SMALL notTested=OTHER_SUPPORT
        date=2023-01-01 selfConsumption=no capacityKw=4 | scheme=HIGH paymentChf=1800 notTested=OTHER_SUPPORT+WAITING_PERIOD
        selfConsumption=no highPaymentWithinYear=yes | scheme=SMALL notTested=OTHER_SUPPORT
        selfConsumption=no capacityKw=149.9 bidChfKw=500 | scheme=HIGH warns=UNUSED_INPUT
        selfConsumption=no capacityKw=150 | scheme=LARGE notTested=OTHER_SUPPORT+AUCTION
        selfConsumption=no capacityKw=150 bidChfKw=500 date=2023-01-01 | scheme=AUCTION paymentChf=75000 notTested=OTHER_SUPPORT silent=UNUSED_INPUT
        selfConsumption=no capacityKw=150 bidChfKw=500 date=2022-12-31 | scheme=LARGE
        selfConsumption=no capacityKw=160 capacityBeforeKw=10 bidChfKw=500 | scheme=LARGE notTested=OTHER_SUPPORT
        capacityKw=150 bidChfKw=500 | scheme=LARGE
        capacityKw=100 waiveFrom100Kw=yes | scheme=SMALL paymentChf=31800 silent=UNUSED_INPUT
        capacityKw=400 waiveFrom100Kw=yes steepOtherKw=200 parkingKw=50 | capacityChf=31800 tiltBonusChf=10000 paymentChf=41800
        date=2022-06-01 capacityKw=200 integratedKw=200 waiveFrom100Kw=yes | baseChf=385 capacityChf=35700
        date=2026-01-01 capacityKw=200 waiveFrom100Kw=yes winterKwhKw=700 | paymentChf=31800
        capacityKw=200 waiveFrom100Kw=yes openCountry=yes altitudeM=2000 | paymentChf=31800
        capacityKw=200 capacityBeforeKw=50 waiveFrom100Kw=yes | scheme=LARGE warns=UNUSED_INPUT
        capacityKw=120 selfConsumption=no waiveFrom100Kw=yes | scheme=HIGH paymentChf=54000
        date=2021-12-31 integratedKw=4 steepIntegratedKw=4 steepOtherKw=1 | tiltBonusChf=0
        date=2022-01-01 integratedKw=4 steepIntegratedKw=4 steepOtherKw=1 | tiltBonusChf=1000 warns=ASSUMED
        date=2022-12-31 integratedKw=4 steepIntegratedKw=4 steepOtherKw=1 | tiltBonusChf=1000
        date=2023-01-01 integratedKw=4 steepIntegratedKw=4 steepOtherKw=1 | tiltBonusChf=1100
        date=2024-12-31 integratedKw=4 steepIntegratedKw=4 steepOtherKw=1 | tiltBonusChf=1100
        date=2025-01-01 integratedKw=4 steepIntegratedKw=4 steepOtherKw=1 | tiltBonusChf=1800
        date=2024-12-31 capacityKw=100 parkingKw=10 | parkingBonusChf=0 warns=UNUSED_INPUT
        date=2025-01-01 capacityKw=100 parkingKw=10 | parkingBonusChf=2500 silent=UNUSED_INPUT
        capacityKw=99.9 parkingKw=10 | parkingBonusChf=0
        date=2022-12-31 capacityKw=150 openCountry=yes altitudeM=1500 | altitudeBonusChf=0 warns=UNUSED_INPUT
        date=2023-01-01 capacityKw=150 openCountry=yes altitudeM=1500 | altitudeBonusChf=37500 silent=UNUSED_INPUT
        date=2025-12-31 capacityKw=150 openCountry=yes altitudeM=1500 | altitudeBonusChf=37500 paymentChf=81800
        date=2026-01-01 capacityKw=150 openCountry=yes altitudeM=1500 | altitudeBonusChf=0
        capacityKw=149.9 openCountry=yes altitudeM=1500 | altitudeBonusChf=0
        capacityKw=150 openCountry=yes altitudeM=1499 | altitudeBonusChf=0
        capacityKw=150 altitudeM=1500 | altitudeBonusChf=0
        date=2025-12-31 capacityKw=100 winterKwhKw=600 | winterBonusChf=0 warns=UNUSED_INPUT
        date=2026-01-01 capacityKw=100 winterKwhKw=600 | winterBonusChf=25000 silent=UNUSED_INPUT
        date=2026-01-01 capacityKw=100 winterKwhKw=600 selfConsumption=no | winterBonusChf=35000
        date=2026-01-01 capacityKw=99.9 winterKwhKw=600 | winterBonusChf=0
        date=2026-01-01 capacityKw=99.9 winterKwhKw=600 selfConsumption=no | winterBonusChf=0
        date=2026-01-01 capacityKw=100 winterKwhKw=499 | winterBonusChf=0
        date=2026-01-01 capacityKw=100 winterKwhKw=580 steepOtherKw=100 | winterBonusChf=0 tiltBonusChf=20000
        date=2026-01-01 capacityKw=100 winterKwhKw=581 steepOtherKw=100 | winterBonusChf=20250 tiltBonusChf=0
        """)
    void eachDayAndLimitHasTwoSides(String settings, String expected) {
        Settings.assertResults(Settings.determine(PLANT, settings), expected);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
        capacityBeforeKw=10.1 | capacityBeforeKw
        capacityBeforeKw=4 integratedKw=6.1 | integratedKw
        integratedKw=4 steepIntegratedKw=4.1 | steepIntegratedKw
        integratedKw=4 steepOtherKw=6.1 | steepOtherKw
        parkingKw=10.1 | parkingKw
        selfConsumption= | selfConsumption
        capacityKw= | capacityKw
        date= | date
        """)
    void partAboveItsWholeOrMissingFieldIsNamed(String settings, String field) {
        assertThat(Settings.refusedFields(PLANT, settings)).containsExactly(field);
    }

    @Test
    void traceHasTheRatesAndNamesTheReadingOfBlankRate() {
        Determination<?> result =
                Settings.determine(PLANT, "date=2020-06-01 capacityBeforeKw=90 capacityKw=110 integratedKw=20");
        assertThat(Outcomes.yearsCited(result, "One-off rates"))
                .containsExactly("2020-04 to 2021-03", "2020-04 to 2021-03");
        assertThat(result.warnings().toString()).contains("no rate for the third slice");
    }

    /** Only the base contribution of 2023, which ends above 5 kW, and the 50 MW of art. 36 make it fall. */
    @ParameterizedTest
    @CsvSource({
        "2012-06-01, ''",
        "2018-06-01, ''",
        "2022-12-31, ''",
        "2023-01-01, 5.01",
        "2024-03-31, 5.01",
        "2024-04-01, ''",
        "2026-01-01, ''"
    })
    void paymentDoesNotFallAsPowerGrowsWithinScheme(String day, String falls) {
        List<String> powers = List.of(
                "2", "4.99", "5", "5.01", "29.99", "30", "30.01", "99.99", "100", "100.01", "149.99", "150", "50000");
        for (String category : List.of("", " integratedKw=%2$s")) {
            List<Determination<?>> results = powers.stream()
                    .<Determination<?>>map(
                            kw -> Settings.determine(PLANT, ("date=%s capacityKw=%s" + category).formatted(day, kw)))
                    .toList();
            assertThat(IntStream.range(1, powers.size())
                            .filter(i -> results.get(i)
                                    .result("scheme")
                                    .equals(results.get(i - 1).result("scheme")))
                            .filter(i -> results.get(i)
                                            .number("paymentChf")
                                            .compareTo(results.get(i - 1).number("paymentChf"))
                                    < 0)
                            .mapToObj(powers::get)
                            .collect(Collectors.joining(" ")))
                    .isEqualTo(falls);
        }
    }

    @Test
    void sessionPaysWithoutBeingToldTheDefaults() {
        KieSession session = Shipped.regelwerk().kieBase("pv-one-off").newKieSession();
        LocalDate day = LocalDate.of(2025, 6, 1);
        session.insert(new Request(
                "pv-one-off",
                day,
                List.of(Input.of("date", day), Input.of("capacityKw", 10), Input.of("selfConsumption", true))));
        session.fireAllRules();
        assertThat(session.getQueryResults("Result"))
                .extracting(row -> (Result) row.get("$fact"))
                .filteredOn(result -> result.path().equals("paymentChf"))
                .extracting(result -> result.figure().toString())
                .containsExactly("3600");
        session.dispose();
    }

    @Test
    void noPlantIsTooOldForARow() {
        assertThat(List.of(
                        "Tilt bonus",
                        "Altitude bonus",
                        "Parking bonus",
                        "Winter bonus",
                        "One-off sizes",
                        "Large plant category",
                        "One-off eligibility",
                        "High payment",
                        "One-off auction"))
                .allSatisfy(sheet -> assertThat(Outcomes.rowsAtStartOf(1900, sheet, "Status"))
                        .isEqualTo("LAW"));
        assertThat(Outcomes.rowsAtStartOf(1900, "One-off conditions", "Code"))
                .isEqualTo("OTHER_SUPPORT WAITING_PERIOD AUCTION TRANSITION");
    }
}
