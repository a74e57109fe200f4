package org.regelwerk.wacc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.regelwerk.testing.Shipped.dec;
import static org.regelwerk.wacc.Histories.applied;
import static org.regelwerk.wacc.Histories.determine;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.regelwerk.input.Case;
import org.regelwerk.testing.Outcomes;

@Tag("rules")
class WaccRulesTest {
    private static final BigDecimal HAIR = dec("0.000000000000000001");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SUPPORT | 2010 | riskFreeEquityPct    | 3 4 5 6 | 2.5 3.5 4.5 5.5 6.5
            SUPPORT | 2010 | marketRiskPremiumPct | 4.5 5.5 | 4.5 5 5.5
            SUPPORT | 2010 | unleveredBeta        | 0.25 0.35 0.45 0.55 0.65 0.75 0.85 | 0.2 0.3 0.4 0.5 0.6 0.7 0.8 0.9
            GRID    | 2015 | unleveredBeta        | 0.25 0.35 0.45 0.55 | 0.2 0.3 0.4 0.5 0.6
            SUPPORT | 2010 | riskFreeDebtPct      | 0.5 1 1.5 2 2.5 3 3.5 4 4.5 5 | 0.5 0.75 1.25 1.75 2.25 2.75 3.25 3.75 4.25 4.75 5
            SUPPORT | 2010 | creditSpreadBp       | 62.5 87.5 112.5 137.5 162.5 187.5 212.5 237.5 262.5 | 50 75 100 125 150 175 200 225 250 275
            GRID    | 2015 | creditSpreadBp       | 62.5 87.5 112.5 137.5 162.5 187.5 | 50 75 100 125 150 175 200
            """)
    void aBandIncludesItsLowerLimit(Scheme scheme, int firstYear, String field, String limits, String values) {
        List<String> expected = List.of(values.split(" "));
        List<BigDecimal> all = Stream.of(limits.split(" ")).map(BigDecimal::new).toList();
        for (int i = 0; i < all.size(); i++) {
            BigDecimal limit = all.get(i);
            assertThat(applied(
                            Histories.of(
                                    scheme,
                                    firstYear,
                                    field,
                                    limit.subtract(HAIR).toString()),
                            field))
                    .containsExactly(expected.get(i));
            assertThat(applied(Histories.of(scheme, 2023, field, limit.toString()), field))
                    .containsExactly(expected.get(i + 1));
            assertThat(applied(
                            Histories.of(
                                    scheme, firstYear, field, limit.add(HAIR).toString()),
                            field))
                    .containsExactly(expected.get(i + 1));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            unleveredBeta        | 0.6  | 0.68 0.66      | 0.6 0.7     | false
            unleveredBeta        | 0.6  | 0.54 0.5       | 0.6 0.5     | false
            unleveredBeta        | 0.60 | 0.66 0.6 0.66  | 0.6 0.6 0.6 | false
            unleveredBeta        | 0.6  | 0.66 0.78 0.78 | 0.6 0.7 0.8 | true
            unleveredBeta        | 0.6  | 0.3 0.5        | 0.6 0.5     | true
            unleveredBeta        | 0.6  | 0.66 0.54      | 0.6 0.6     | true
            riskFreeEquityPct    | 2.5  | 3 3            | 2.5 3.5     | false
            marketRiskPremiumPct | 5    | 4.4 4.4        | 5 4.5       | false
            riskFreeDebtPct      | 0.5  | 0.5 0.4        | 0.75 0.5    | false
            creditSpreadBp       | 150  | 200 100        | 200 100     | false
            """)
    void aValueMovesOnlyPastLimitsCrossedInEveryYearOfItsPeriod(
            String field, String inForce, String observed, String expected, boolean ourReading) {
        Case history =
                Histories.of(Scheme.SUPPORT, 2018, field, observed.split(" ")).set("inForce." + field, inForce);
        assertThat(applied(history, field)).containsExactly(expected.split(" "));
        assertThat(Outcomes.warningCodes(determine(history)).contains("ASSUMED"))
                .isEqualTo(ourReading);
    }

    @ParameterizedTest
    @CsvSource({
        "riskFreeEquityPct, 0.569, 0.5", "riskFreeEquityPct, -0.2, -0.5", "riskFreeEquityPct, 1, 1.5",
                "riskFreeEquityPct, 0.999, 0.5",
        "riskFreeDebtPct, -1, -0.5", "riskFreeDebtPct, 2, 2.5", "totalMarketReturnPct, 6.99, 6.5",
                "totalMarketReturnPct, 7, 7.5",
        "unleveredBeta, 0.6249, 0.6", "unleveredBeta, 0.625, 0.65", "unleveredBeta, 0.9249, 0.9",
                "unleveredBeta, 0.925, 0.9",
        "unleveredBeta, 0.1, 0.1", "creditSpreadBp, 137.4, 125", "creditSpreadBp, 137.5, 150",
                "creditSpreadBp, 400, 400"
    })
    void theRevisedMethodRoundsAtOnceWithTiesGoingUp(String field, String observed, String expected) {
        assertThat(applied(
                        Histories.of(Scheme.SUPPORT, 2024, field, observed).set("inForce.unleveredBeta", "0.4"), field))
                .containsExactly(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SUPPORT | 2010 2016 | LARGE_HYDRO=4.98
            SUPPORT | 2017 2021 | LARGE_HYDRO=4.98 SMALL_HYDRO=4.98 BIOMASS=4.525 GEOTHERMAL=5.435
            SUPPORT | 2022 2023 | LARGE_HYDRO=4.98 SMALL_HYDRO=4.98 BIOMASS=4.98 GEOTHERMAL=5.435 PV=4.2975 ALPINE_PV=4.98 WIND=5.2075
            SUPPORT | 2024 2030 | LARGE_HYDRO=5.05 SMALL_HYDRO=5.05 BIOMASS=5.05 GEOTHERMAL=5.35 PV=4.6 ALPINE_PV=5.05 WIND=5.2
            GRID    | 2015 2023 | GRID=4.876
            GRID    | 2024 2030 | GRID=5.04
            """)
    void eachPeriodHasItsTechnologiesAndItsFormula(Scheme scheme, String years, String rates) {
        for (String year : years.split(" ", -1)) {
            WaccResults.DataYear result = determine(
                            Histories.of(scheme, Integer.parseInt(year), "unleveredBeta", "0.6"))
                    .results()
                    .last();
            assertThat(result.rates().entrySet().stream()
                            .map(rate -> rate.getKey() + "=" + rate.getValue().waccPct()))
                    .containsExactly(rates.split(" "));
        }
    }

    @Test
    void aRateServesEachPurposeInItsYear() {
        assertThat(determine(Histories.of(Scheme.SUPPORT, 2010, "unleveredBeta", "0.6"))
                        .results()
                        .last()
                        .serves())
                .isEqualTo(
                        Map.of(WaccRows.Purpose.INVESTMENT_CONTRIBUTIONS, 2011, WaccRows.Purpose.MARKET_PREMIUM, 2010));
        assertThat(determine(Histories.of(Scheme.GRID, 2015, "unleveredBeta", "0.6"))
                        .results()
                        .last()
                        .serves())
                .isEqualTo(Map.of(WaccRows.Purpose.GRID_TARIFFS, 2017));
    }

    @ParameterizedTest
    @CsvSource({
        "SUPPORT, 2010, 0.499, 120",
        "SUPPORT, 2023, 0.5, 120",
        "GRID, 2015, 0.501, 190",
        "GRID, 2023, 0.501, 190"
    })
    void theFiveYearSpreadAppliesUpToADebtRateOfHalfAPerCent(Scheme scheme, int year, String debtRate, String spread) {
        Case history = Outcomes.with(
                Histories.of(scheme, year, "riskFreeDebtPct", debtRate),
                "observations.0.creditSpreadBp=",
                "observations.0.creditSpreadOneYearBp=190",
                "observations.0.creditSpreadFiveYearBp=120");
        assertThat(determine(history).number("years." + year + ".observed.creditSpreadBp"))
                .isEqualByComparingTo(spread);
    }

    @ParameterizedTest
    @CsvSource({"SUPPORT, 2009, 2010", "GRID, 2014, 2015"})
    void aYearBeforeTheSchemeIsRefusedWithTheTableAndItsYears(Scheme scheme, int year, int first) {
        assertThatThrownBy(() -> determine(Histories.of(scheme, year, "unleveredBeta", "0.6")))
                .hasMessageContaining(" (decision-tables/wacc/method.drl.xlsx) has no row for: Scheme " + scheme
                        + ", Data year " + year + ". Its rows cover from " + first + ".");
    }
}
