package org.regelwerk.pv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.regelwerk.testing.Outcomes.number;
import static org.regelwerk.testing.Outcomes.numbers;
import static org.regelwerk.testing.Outcomes.warningCodes;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.regelwerk.Effort;
import org.regelwerk.core.Determination;
import org.regelwerk.core.NotTested;
import org.regelwerk.input.Case;
import org.regelwerk.testing.Outcomes;
import org.regelwerk.testing.Shipped;

/** The term, the paid share, tenant supply, the exemptions and the open conditions of a business case. */
@Tag("rules")
class PvLawTest {

    private static final Case PLANT = Case.parse("""
            kind: pv
            input:
              use: FULL_FEED_IN
              remuneration: MARKET_PREMIUM
              financing: PURCHASE
              plant: {years: 23, yieldKwhKwp: 980}
              investment: {systemEurKwp: 500}
              feedIn: {marketValueCtKwh: 4, exchangeCtKwh: 3}
              consumption: {demandKwh: 1000000, directUsePct: 40, gridCtKwh: 30, directCtKwh: 20}
              discountPct: 3
            """);

    /** A plant as "day kWp" or "month kWp", with further settings after them. */
    static Case plant(String plant) {
        String[] words = plant.split(" ", -1);
        Case dated = words[0].length() > 7
                ? PLANT.set("plant.startDate", words[0])
                : PLANT.set("plant.startYear", words[0].substring(0, 4)).set("plant.startMonth", words[0].substring(5));
        return Outcomes.with(dated.set("plant.capacityKwp", words[1]), Arrays.copyOfRange(words, 2, words.length));
    }

    static Determination<?> quick(Case given) {
        return Shipped.regelwerk().determine(given, Effort.FULL.only(List.of("yearly")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2021-06 600 feedIn.valueCtKwh=6.3 | yearly.operator.feedInEur.0 | 30282
            2021-06 600 feedIn.valueCtKwh=6.3 feedIn.marketingCostCtKwh=0.2 | yearly.prices.feedInCtKwh.0 | 4.95
            2021-06 600 feedIn.valueCtKwh=6 remuneration=FIXED_TARIFF feedIn.marketingCostCtKwh=0.2 | yearly.prices.feedInCtKwh.0 | 3
            2021-06 600 feedIn.valueCtKwh=10 remuneration=FALLBACK feedIn.marketingCostCtKwh=0.2 | yearly.prices.feedInCtKwh.0 | 3.8
            2022-08 600 feedIn.valueCtKwh=10 remuneration=FIXED_TARIFF | yearly.prices.feedInCtKwh.0 | 8
            2021-06 600 feedIn.valueCtKwh=10 use=SELF_SUPPLY | yearly.prices.feedInCtKwh.0 | 9
            2021-06 600 feedIn.valueCtKwh=10 use=SELF_SUPPLY consumption.directUsePct=60 | yearly.prices.feedInCtKwh.0 | 10
            2021-06 751 feedIn.valueCtKwh=10 | yearly.prices.feedInCtKwh.0 | 10
            2021-06 751 feedIn.valueCtKwh=10 remuneration=FIXED_TARIFF | yearly.prices.feedInCtKwh.0 | 10
            2014-03 60 feedIn.valueCtKwh=10 remuneration=FIXED_TARIFF | yearly.prices.feedInCtKwh.0 | 9.4
            2014-03 60 feedIn.valueCtKwh=10 plant.site=GROUND | yearly.prices.feedInCtKwh.0 | 10
            2016-01 500 | feedInValueCtKwh | 11.1984
            2016-01 10 remuneration=FALLBACK | yearly.prices.feedInCtKwh.0 | 10.16
            2014-03 10 remuneration=FALLBACK | yearly.prices.feedInCtKwh.0 | 11.05
            2014-03 10 remuneration=FALLBACK feedIn.valueCtKwh=10.01 | yearly.prices.feedInCtKwh.0 | 8.008
            2026-03 10 | supportMonths | 250
            2026-01 10 | supportMonths | 252
            2026-12 10 | supportMonths | 241
            2026-03 10 feedIn.supportYears=20 | supportMonths | 240
            2026-03 1001 feedIn.valueCtKwh=5 | supportMonths | 240
            2026-10 10 feedIn.valueCtKwh=7 | yearly.prices.feedInCtKwh.20 | 4
            2026-10 10 feedIn.valueCtKwh=7 | yearly.prices.feedInCtKwh.21 | 3
            2014-07-31 60 use=SELF_SUPPLY | totals.levyEur | 0
            2014-08-01 60 use=SELF_SUPPLY | yearly.prices.levySharePct.0 | 30
            2014-07-31 60 use=DIRECT_SUPPLY_PV | yearly.prices.levySharePct.0 | 100
            2023-10 10 use=DIRECT_SUPPLY_PV consumption.tenantSupply=yes | yearly.operator.directUseEur.0 | 888.664
            2023-10 10 use=DIRECT_SUPPLY_PV consumption.tenantSupply=yes | yearly.operator.directUseEur.20 | 810.166
            2023-10 10 use=DIRECT_SUPPLY_PV consumption.tenantSupply=yes remuneration=NONE | yearly.operator.directUseEur.0 | 784
            2023-10 10 use=DIRECT_SUPPLY_PV | yearly.operator.directUseEur.0 | 784
            2019-10 10 use=SELF_SUPPLY consumption.tenantSupply=yes | yearly.operator.directUseEur.0 | 1176
            """)
    void theActDecidesWhatIsPaid(String plant, String path, double expected) {
        assertThat(number(quick(plant(plant)), path)).isCloseTo(expected, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2024-06 30 tax.taxpayerKwp=100 | 0
            2024-06 30 tax.taxpayerKwp=100.001 | 23
            2024-06 30.001 tax.taxpayerKwp=100 | 23
            2024-06 45 tax.taxpayerKwp=45 tax.units=3 | 0
            2024-06 45.001 tax.taxpayerKwp=50 tax.units=3 | 23
            2024-06 45 tax.taxpayerKwp=100.001 tax.units=3 | 23
            2025-01 30 tax.taxpayerKwp=100 | 0
            2025-01 30.001 tax.taxpayerKwp=100 | 23
            2025-01 60 tax.taxpayerKwp=100.001 tax.units=2 | 23
            2025-01 60 tax.taxpayerKwp=60 tax.units=2 | 0
            2025-01 60.001 tax.taxpayerKwp=70 tax.units=2 | 23
            2019-06 10 tax.taxpayerKwp=10 | 3
            2025-01 10 tax.taxpayerKwp=10 plant.site=GROUND | 23
            2025-01 10 tax.taxpayerKwp=10 tax.units=2 plant.site=GROUND | 23
            2025-01 10 tax.taxpayerKwp=10 financing=LEASE lease.rentEur=900 | 23
            2025-01 10 tax.taxpayerKwp=10 tax.units=2 financing=LEASE lease.rentEur=900 | 23
            2025-01 10 | 23
            """)
    void aSmallPlantOnABuildingIsFreeOfIncomeTaxFrom2022(String plant, int taxedYears) {
        assertThat(numbers(quick(plant(plant + " tax.ratePct=30 tax.losses=OFFSET")), "yearly.investor.taxEur"))
                .filteredOn(tax -> tax != 0)
                .hasSize(taxedYears);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2024-06 10 use=SELF_SUPPLY | ''
            2024-06 10 | FULL_FEED_IN_NOTICE
            2024-06 10 use=DIRECT_SUPPLY_PV consumption.tenantSupply=yes | TENANT_SUPPLY
            2024-06 400 plant.site=GROUND | NEGATIVE_PRICES
            2025-06 10 use=SELF_SUPPLY | FEED_IN_LIMIT NEGATIVE_PRICES SMART_METER
            2025-06 10 use=SELF_SUPPLY plant.smartMeterYear=2030 | FEED_IN_LIMIT NEGATIVE_PRICES
            2025-06 1001 feedIn.valueCtKwh=5 | AUCTION_TERMS CITIZEN_ENERGY NEGATIVE_PRICES
            2025-02 10 use=SELF_SUPPLY | START_DAY
            2025-02-01 10 use=SELF_SUPPLY | ''
            2022-07 50 use=SELF_SUPPLY | START_DAY
            2027-02 1 use=SELF_SUPPLY feedIn.valueCtKwh=5 | FEED_IN_LIMIT LATER_LAW
            2025-02 100 remuneration=NONE tax.ratePct=30 | INCOME_TAX_EXEMPTION
            2025-02 100.001 remuneration=NONE tax.ratePct=30 | ''
            2025-02 10 remuneration=NONE tax.ratePct=30 plant.site=OTHER | ''
            2025-02 10 remuneration=NONE tax.ratePct=30 tax.taxpayerKwp=200 | ''
            2025-02 10 remuneration=NONE tax.ratePct=30 tax.taxpayerKwp=10 financing=LEASE | INCOME_TAX_EXEMPTION
            2025-02 10 remuneration=NONE tax.ratePct=0 | ''
            2015-02 10 remuneration=NONE tax.ratePct=30 plant.years=7 | ''
            2015-02 10 remuneration=NONE tax.ratePct=30 plant.years=8 | INCOME_TAX_EXEMPTION
            """)
    void theConditionsOfItsOwnAreListedBesideThoseOfEveryPlant(String plant, String codes) {
        assertThat(quick(plant(plant)).notTested().stream()
                        .map(NotTested::code)
                        .filter(code -> !code.matches("SITE|PLANT_GROUPING|DUTIES"))
                        .sorted()
                        .collect(Collectors.joining(" ")))
                .isEqualTo(codes);
    }

    @ParameterizedTest
    @CsvSource({
        "2019-06 50, FALLBACK, false",
        "2019-06 500, FALLBACK, false",
        "2016-06 50, FALLBACK, true",
        "2014-06 50, FALLBACK, false",
        "2016-06 50 plant.site=GROUND feedIn.valueCtKwh=8, FIXED_TARIFF, false",
        "2014-06 5000, FIXED_TARIFF, true",
        "2014-06 50, MARKET_PREMIUM, true"
    })
    void whatTheActDoesNotGiveIsCalculatedWithAWarningAndIsNotPermitted(
            String plant, Remuneration remuneration, boolean permitted) {
        Determination<?> result = Shipped.regelwerk()
                .determine(
                        plant(plant + " consumption= plant.years=1 remuneration=" + remuneration),
                        Effort.FULL.only(List.of("comparison")));

        assertThat(((PvResult) result.results()).comparison())
                .filteredOn(Alternative::chosen)
                .extracting(Alternative::permitted)
                .containsExactly(permitted);
        assertThat(warningCodes(result))
                .filteredOn(code -> code.matches("FALLBACK_LIMITED|FIXED_TARIFF_NOT_ALLOWED"))
                .hasSize(permitted ? 0 : 1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2023-01 1001 | feedIn.valueCtKwh | AUCTION_ONLY
            2027-01 10 | feedIn.valueCtKwh | end on 2026-12-31
            2027-01 10 remuneration=FIXED_TARIFF | feedIn.valueCtKwh | end on 2026-12-31
            2019-01 10 use=DIRECT_SUPPLY_PV consumption.tenantSupply=yes | consumption.tenantSupply | 25 July 2017 to 2020 is left out
            2021-01 101 use=DIRECT_SUPPLY_PV consumption.tenantSupply=yes | consumption.tenantSupply | no tenant surcharge
            2021-01 10 tax.taxpayerKwp=9 | tax.taxpayerKwp | cannot be less
            """)
    void aCaseThatTheActDoesNotFitIsRefusedByItsField(String plant, String field, String cause) {
        assertThatThrownBy(() -> quick(plant(plant))).hasMessageContainingAll(field, cause);
    }

    @Test
    void aMissingMonthIsNamedWhereItSetsTheTerm() {
        Case given = plant("2024-06 10 plant.startMonth= feedIn.valueCtKwh=8");

        assertThat(warningCodes(quick(given))).contains("START_MONTH_MISSING");
        assertThat(warningCodes(quick(given.set("feedIn.supportYears", "20")))).doesNotContain("START_MONTH_MISSING");
    }
}
