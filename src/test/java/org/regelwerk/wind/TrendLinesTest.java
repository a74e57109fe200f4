package org.regelwerk.wind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.regelwerk.testing.Outcomes.number;
import static org.regelwerk.testing.Outcomes.numbers;
import static org.regelwerk.testing.Outcomes.warningCodes;
import static org.regelwerk.testing.Outcomes.yearsCited;
import static org.regelwerk.wind.Projects.lcoe;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.regelwerk.Regelwerk;
import org.regelwerk.core.Determination;
import org.regelwerk.core.Language;
import org.regelwerk.core.Results;
import org.regelwerk.core.report.Chart;
import org.regelwerk.report.TextReport;
import org.regelwerk.testing.EditedRulebook;
import org.regelwerk.testing.Outcomes;
import org.regelwerk.testing.Shipped;

/** Any turbine by the trend lines, and the periods side by side. */
@Tag("rules")
class TrendLinesTest {
    private static final String TREND = "turbineModel=TREND";
    private static final String MEAN = turbine(4.8, 141, 143);
    private static final String COST = "sites.0.lcoeCtKwh";

    private static String turbine(double mw, double hub, double rotor) {
        return "turbine={ratedMw: " + mw + ", hubHeightM: " + hub + ", rotorDiameterM: " + rotor + "}";
    }

    @Test
    void theStudysMeanTurbineGetsTheStudysCost() {
        double specific = 4.8e6 / (Math.PI * 71.5 * 71.5);

        Determination<?> result = lcoe(TREND, MEAN);

        assertThat(number(result, "assumptions.referenceFullLoadHours"))
                .isCloseTo(3517 + 6.952 * 141 - 3.852 * specific, within(1e-6))
                .isCloseTo(3346, within(0.5));
        assertThat(number(result, "assumptions.mainInvestmentEurKw"))
                .isCloseTo(1348.5 + 0.5692 * 141 - 0.4276 * specific - 32.92 * 4.8, within(1e-6))
                .isCloseTo(1143, within(0.5));
        assertThat(number(result, COST)).isCloseTo(number(lcoe(), COST), within(0.02));
        assertThat(warningCodes(result)).containsExactly("ASSUMED");
        assertThat(yearsCited(result, "Turbine trends")).containsExactly("2022 to 2025");
        assertThat(yearsCited(result, "Turbine trend range")).containsExactly("2022 to 2025");
    }

    @Test
    void theClassStaysTheDefaultWithTheTrendBesideIt() {
        Determination<?> result = lcoe(MEAN);

        assertThat(number(result, COST)).isCloseTo(5.98, within(0.005));
        assertThat(number(result, "sites.0.trendLcoeCtKwh")).isEqualTo(number(lcoe(TREND, MEAN), COST));
    }

    @Test
    void aMetreMovesTheCostALittleAndMorePowerOnTheSameRotorALot() {
        assertThat(number(lcoe(TREND, turbine(4.8, 128, 143)), COST)
                        - number(lcoe(TREND, turbine(4.8, 129, 143)), COST))
                .isBetween(0.001, 0.02);
        assertThat(number(lcoe(TREND, turbine(7.2, 141, 143)), COST) - number(lcoe(TREND, MEAN), COST))
                .isGreaterThan(0.3);
    }

    @ParameterizedTest
    @CsvSource({
        "4, 90, 300,",
        "4, 89.9, 300, 89.9 m",
        "4, 162, 300,",
        "4, 162.1, 300, 162.1 m",
        "4, 120, 258.01,",
        "4, 120, 257.9, 257.9 W/m²",
        "4, 120, 351.99,",
        "4, 120, 352.1, 352.1 W/m²",
        "2.6, 120, 300,",
        "2.59, 120, 300, 2.59 MW",
        "6.3, 120, 300,",
        "6.31, 120, 300, 6.31 MW"
    })
    void aValueOutsideTheFitIsNamed(double mw, double hub, double specific, @Nullable String named) {
        assertThat(lcoe(TREND, turbine(mw, hub, 2 * Math.sqrt(mw * 1e6 / specific / Math.PI)))
                        .warnings())
                .filteredOn(warning -> warning.code().equals("OUTSIDE_TREND"))
                .hasSize(named == null ? 0 : 1)
                .allSatisfy(warning -> assertThat(warning.message().toString()).contains(named));
    }

    @Test
    void aValueOfTheCaseWins() {
        Determination<?> result = lcoe(TREND, MEAN, "mainInvestmentEurKw=1300");

        assertThat(number(result, "assumptions.mainInvestmentEurKw")).isEqualTo(1300);
        assertThat(number(result, "assumptions.referenceFullLoadHours")).isCloseTo(3346, within(0.5));
    }

    @Test
    void whatTheLinesCannotAnswerIsRefusedUnderTrendAndLeftOutUnderClass() {
        assertThatThrownBy(() -> lcoe(TREND, MEAN, "period=2019-2021"))
                .hasMessageContainingAll("period", "Turbine trends");
        assertThatThrownBy(() -> lcoe(TREND)).hasMessageContainingAll("turbine", "missing");
        assertThatThrownBy(() -> lcoe(TREND, MEAN, "turbineClass=POWER_4MW")).hasMessageContaining("turbineClass");
        assertThatThrownBy(() -> lcoe(TREND, turbine(7, 100, 60))).hasMessageContaining("cannot be");
        assertThat(Results.at(lcoe(MEAN, "period=2019-2021").results(), "sites.0.trendLcoeCtKwh"))
                .isEmpty();
    }

    @Test
    void aRulebookOfReleaseOneKeepsItsClassesAndSaysToUpgradeForTheLines(@TempDir Path folder) {
        Assumptions.assumeFalse(Shipped.isReplaced());
        Regelwerk old = EditedRulebook.releaseOne(folder).open();

        assertThat(number(old.determine(Projects.lcoeCase(MEAN)), COST)).isEqualTo(number(lcoe(MEAN), COST));
        assertThatThrownBy(() -> old.determine(Projects.lcoeCase(TREND, MEAN)))
                .hasMessageContaining("regelwerk upgrade");
    }

    @Test
    void aSimulationHasThatOneTurbine() {
        Determination<AuctionResult> result = Projects.auction(TREND, MEAN, "draws=500");

        assertThat(result.results().spread().classes())
                .singleElement()
                .satisfies(only ->
                        assertThat(only.referenceFullLoadHours().doubleValue()).isCloseTo(3346, within(0.5)));
        assertThat(TextReport.of(result, Language.EN)).contains("trend lines");
    }

    @Test
    void thePeriodsStandSideBySideWithNoneOfTheCasesValues() {
        Determination<?> result = Shipped.regelwerk()
                .determine(Projects.lcoeCase(
                        MEAN, "debtInterestPct=9", "costSplit=HIGH_FIXED", "siteQualityPct=[60, 70, 80, 100]"));

        for (String period : List.of("2019-2021", "2022-2025")) {
            assertThat(numbers(result, "curves.byPeriod." + period))
                    .isEqualTo(numbers(
                            Shipped.regelwerk().determine(Projects.lcoeCase("period=" + period)), "curves.lcoeCtKwh"));
        }
        assertThat(Outcomes.charts(result))
                .anySatisfy(chart -> assertThat(chart.series())
                        .extracting(series -> series.name().toString())
                        .contains("2019-2021", "2022-2025"))
                .filteredOn(Chart::horizontal)
                .extracting(chart -> chart.title().toString().replaceAll("\\D", ""))
                .containsExactly("60", "80", "100");
    }
}
