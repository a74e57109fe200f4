package org.regelwerk.wacc;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.regelwerk.core.Determination;
import org.regelwerk.testing.Settings;
import org.regelwerk.testing.Shipped;

@Tag("rules")
class EnactedWaccTest {

    private static final String REVISED = """
            kind: wacc
            input:
              scheme: SUPPORT
              observations:
              - {dataYear: 2024, riskFreeEquityPct: 0.6, totalMarketReturnPct: 7.2, unleveredBeta: 0.5, riskFreeDebtPct: 0.6, creditSpreadBp: 150}
            """;

    @ParameterizedTest
    @CsvSource({"-0.3, 0.00", "-0.026, 0.00", "0.024, 0.00", "0.025, 0.05"})
    void betaIsAtLeastZero(String observed, String applied) {
        Settings.assertResults(
                Settings.determine(REVISED, "observations.0.unleveredBeta=" + observed),
                "years.2024.applied.unleveredBeta=" + applied);
    }

    @ParameterizedTest
    @CsvSource({"1.00, true", "1.01, false"})
    void wholePerCentGoesUpByOurReading(String observed, boolean assumed) {
        Determination<?> result = Settings.determine(REVISED, "observations.0.riskFreeDebtPct=" + observed);
        Settings.assertResults(result, "years.2024.applied.riskFreeDebtPct=1.5");
        assertThat(result.warnings().toString().contains("exactly between two steps"))
                .isEqualTo(assumed);
    }

    /** The ordinance took over the study's bands, so the rows of the years before it differ only in their status. */
    @ParameterizedTest
    @CsvSource({"Unlevered beta", "Credit spread"})
    void yearsBeforeTheOrdinanceHaveItsBandsUnderAnotherStatus(String table) {
        Map<String, List<String>> bands = Shipped.regelwerk().rulebook().tables().stream()
                .filter(sheet -> sheet.table().name().equals(table))
                .flatMap(sheet -> sheet.rows().stream())
                .collect(Collectors.groupingBy(
                        row -> row.validity().text() + " " + row.status(),
                        Collectors.mapping(row -> row.summary().toString(), Collectors.toList())));
        assertThat(bands).containsOnlyKeys("2010 to 2015 ASSUMED", "2016 PUBLISHED", "2017 to 2023 LAW");
        assertThat(Set.copyOf(bands.values())).hasSize(1);
    }

    @Test
    void yearsBeforeTheOrdinanceAndAfterItsAnnexServeTheSameYears() {
        Shipped.regelwerk().rulebook().tables().stream()
                .filter(sheet -> sheet.table().name().equals("Years served"))
                .forEach(sheet -> assertThat(sheet.rows().stream()
                                .map(row -> row.summary().toString())
                                .distinct())
                        .hasSize(3));
    }
}
