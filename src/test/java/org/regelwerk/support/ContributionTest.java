package org.regelwerk.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.regelwerk.hydro.HydroCases.assertFigure;
import static org.regelwerk.hydro.HydroCases.number;
import static org.regelwerk.hydro.HydroCases.warnings;
import static org.regelwerk.support.SupportCases.project;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.regelwerk.Regelwerk;
import org.regelwerk.core.Determination;
import org.regelwerk.core.Refusal;
import org.regelwerk.hydro.PlantType;
import org.regelwerk.hydro.Project;
import org.regelwerk.input.Case;
import org.regelwerk.support.ContributionResult.Bound;
import org.regelwerk.testing.EditedRulebook;
import org.regelwerk.testing.Shipped;

class ContributionTest {

    @Property(seed = "21", tries = 200)
    void aContributionNeverExceedsItsCapNorBefore2023TheNonAmortisableCost(@ForAll long seed) {
        Random random = new Random(seed);
        int year = random.nextInt(2018, 2027);
        int investment = random.nextInt(100_000, 500_000_000);
        ContributionResult result = project(
                        "year",
                        year,
                        "project",
                        List.of(Project.values()).get(random.nextInt(3)),
                        "plant.type",
                        List.of(PlantType.values()).get(random.nextInt(4)),
                        "plant.capacityMw",
                        random.nextInt(1, 200) / 10.0,
                        "investmentChf",
                        investment,
                        "years",
                        random.nextInt(1, 81),
                        "storageExpansion",
                        random.nextBoolean(),
                        "annual.revenueChf",
                        random.nextInt(investment / 8),
                        "annual.operatingCostChf",
                        random.nextInt(investment / 50))
                .results();
        BigDecimal cap = result.capPct().value().movePointLeft(2).multiply(BigDecimal.valueOf(investment));
        assertThat(result.contributionChf().value())
                .isBetween(
                        BigDecimal.ZERO,
                        year < 2023 ? cap.min(result.nonAmortisableChf().value()) : cap);
    }

    @Test
    void aGrantSaysWhichLimitBinds() {
        assertThat(project().results().bindingLimit()).isEqualTo(Bound.RATE);
        assertThat(project("plant.capacityMw", 5).results().bindingLimit()).isEqualTo(Bound.CAP);
        assertThat(project("annual.revenueChf", 450_000).results().bindingLimit())
                .isEqualTo(Bound.NON_AMORTISABLE_COST);
        assertThat(project("fundsAvailableChf", 70_000).report().answer().toString())
                .contains("70,000 CHF", "funds available");
    }

    @Test
    void aRefusalListsEveryReasonAndStillValuesTheProject() {
        Determination<ContributionResult> result =
                project("project", "NEW", "plant", "{type: PUMPED_STORAGE, capacityMw: 10}");
        assertThat(result.report().answer().toString())
                .contains(
                        "a pumped-storage plant is excluded (EnG, art. 24",
                        "10 MW is not more than 10 MW (EnG, art. 24");
        assertFigure(result, "npvChf", -1e6);
        assertThat(result.results().bindingLimit()).isNull();
    }

    @Test
    void aReplacementIsPaidInItsYearAndWrittenOffFromTheNextAndTheResidualValueIsNotTaxed() {
        Determination<?> result = project(
                "years",
                3,
                "depreciationYears",
                1,
                "costOfDebtPct",
                2,
                "waccPct",
                10,
                "residualValueChf",
                50_000,
                "annual.revenueChf",
                "[100000, 200000, 300000]",
                "replacements",
                "[{year: 2, amountChf: 80000, lifeYears: 4}]");
        double second = 200_000 * 0.82 - 80_000;
        double third = 300_000 - 0.18 * (300_000 - 20_000 - 800) + 50_000;
        assertFigure(result, "npvChf", 100_000 / 1.1 + second / 1.21 + third / 1.331 - 1e6);
    }

    @Test
    void aContributionOfTheNonAmortisableCostLiftsTheReturnToTheWacc() {
        Determination<?> result = project("annual.revenueChf", 450_000);
        assertThat(number(result, "irrPct")).isNegative();
        assertFigure(result, "irrWithContributionPct", 4.98);
    }

    @Test
    void aHigherRateThatTheRulesDoNotKnowIsWarnedOf() {
        assertThat(warnings(project("storageExpansion", true))).contains("UNUSED_INPUT");
        assertThat(warnings(project("year", 2023, "project", "RENEWAL", "addedWinterGwh", 9, "addedOutputGwh", 9)))
                .contains("UNUSED_INPUT");
        assertThat(warnings(project("year", 2023, "addedWinterGwh", 1, "addedOutputGwh", 9)))
                .doesNotContain("UNUSED_INPUT");
    }

    @Test
    void revenueFromAHydroCaseIsItsOptimumInFrancs() {
        Case hydro = Shipped.load("examples/hydro-dam-raising-synthetic.yaml").set("method", "OPTIMAL");
        double first = 0.94 * number(Shipped.regelwerk().determine(hydro), "extension.difference.dayAheadEur");
        Determination<?> result =
                Shipped.regelwerk().determine(Shipped.load("examples/contribution-from-dispatch-synthetic.yaml"));
        assertFigure(result, "cashFlows.1.revenueChf", first * 1.01);
    }

    @Test
    void editingTheLimitOrTheCapInACopyChangesTheNextRun(@TempDir Path folder) {
        Case given = SupportCases.with(SupportCases.PROJECT, "project", "NEW", "plant.capacityMw", 12);
        EditedRulebook copy = EditedRulebook.copyTo(folder);
        assertFigure(copy.open().determine(given), "contributionChf", 350_000);
        copy.set("Contribution caps", row -> row.decimal("capPct").intValue() == 40, "capPct", 30);
        assertFigure(copy.open().determine(given), "contributionChf", 300_000);
        copy.set("Contribution power limits", row -> row.decimal("limitMw").intValue() == 10, "limitMw", 15);
        assertThat(copy.open().determine(given).result("eligible")).isEqualTo(false);
    }

    @Test
    void aSlopeOverAnOpenBandAndADayThatDoesNotExistAreFaultsOfTheRulebook(@TempDir Path folder) {
        Regelwerk edited = EditedRulebook.copyTo(folder)
                .set(
                        "Contribution rates",
                        row -> !row.none() && row.decimal("upperRatePct").intValue() == 50,
                        "upperRatePct",
                        45)
                .set("Market premium deadline", row -> true, "month", 6)
                .open();
        assertThatThrownBy(() -> edited.determine(SupportCases.PROJECT))
                .hasMessageContainingAll("the band is open at one end", "month 6 does not have 31 days");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            annual.revenueChf   | [1, 2, 3]                                | annual.revenueChf: the list has 3 amounts, but the project runs for 2 years
            annual.waterLevyChf | [1]                                      | annual.waterLevyChf: the list has 1 amounts
            annual.waterLevyChf | {growthPct: 1}                           | annual.waterLevyChf: give a number
            investmentChf       | -5                                       | more than 0
            pumpCyclingSharePct | 101                                      | at most 100
            year                | 2040                                     | "Published rates"
            years               | 201                                      | 200 years
            addedWinterGwh      | 6                                        | addedOutputGwh: the value is missing
            replacements        | [{year: 2030, amountChf: 1, lifeYears: 5}] | replacements.0.year: 2030 is after the project's last year
            """)
    void badInputGetsAClearMessage(String path, String value, String message) {
        assertThatThrownBy(() -> project(path, value))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(message);
    }
}
