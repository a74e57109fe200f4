package org.regelwerk.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.regelwerk.hydro.HydroCases.assertFigure;
import static org.regelwerk.testing.Outcomes.with;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.regelwerk.Regelwerk;
import org.regelwerk.core.Determination;
import org.regelwerk.core.Language;
import org.regelwerk.core.Results;
import org.regelwerk.input.Case;
import org.regelwerk.report.Format;
import org.regelwerk.testing.EditedRulebook;
import org.regelwerk.testing.Outcomes;
import org.regelwerk.testing.Shipped;

/** What edits of the support rulebook do, the careless ones too. */
@Tag("slow")
class SupportEditsTest {
    private static final String CAPS = "Contribution caps";
    private static final String WINTER = "Contribution winter rate";
    private static final String TERMS = "Market premium terms";
    private static final Case RENEWAL = Shipped.load("examples/contribution-renewal-2024.yaml");
    private static final Case DAM = with(RENEWAL, "project=EXPANSION", "storageExpansion=yes");

    private final EditedRulebook book;

    SupportEditsTest(@TempDir Path folder) {
        book = EditedRulebook.copyTo(folder);
    }

    @ParameterizedTest
    @CsvSource({
        "Contribution caps, F19, 0.4",
        "Contribution caps, F19, 4",
        "Contribution caps, E11, 100",
        "Support parameters, value of the tax, 0.18",
        "Contribution power limits, D16, 300",
        "Contribution rates, F17, 5",
        "Contribution winter rate, E11, 5000",
        "Market premium terms, D11, 10",
        "Market premium overhead, D11, 4"
    })
    void aSlipInAValueIsFoundAndTheResultSaysSo(String sheet, String cell, double value) {
        if (cell.contains(" ")) {
            book.set("Contribution tax", any -> true, "taxPct", value);
        } else {
            book.set(sheet, cell, value);
        }

        assertThat(book.findings())
                .anyMatch(finding -> finding.contains('"' + sheet + '"') && finding.contains("usual range"));
        if (book.findings().stream().noneMatch(finding -> finding.startsWith("ERROR"))) {
            assertThat(Outcomes.warningCodes(book.open().determine(RENEWAL))).contains("RULEBOOK");
        }
    }

    @Test
    void aLowerCapIsCleanAndBinds() {
        Determination<?> result = book.set(CAPS, "F19", 25).open().determine(RENEWAL);

        assertThat(book.findings()).isEmpty();
        assertFigure(result, "contributionChf", 7_500_000);
        assertThat(result.result("bindingLimit")).isEqualTo(ContributionResult.Bound.CAP);
    }

    @Test
    void aCapOfNoneIsNoLimit() {
        Determination<?> result = book.set(CAPS, "F19", "none").open().determine(RENEWAL);

        assertFigure(result, "contributionChf", 9_000_000);
        assertThat(Results.children(result.result("limitsChf"))).containsOnlyKeys("RATE");
        assertThat(List.of(result.result("capPct"), result.result("maximumChf")))
                .containsOnly(Results.NULL);
        assertThat(Outcomes.yearsCited(result, CAPS)).containsExactly("from 2023");
        for (Format format : Format.values()) {
            assertThat(format.write(result, Language.EN)).isNotEmpty();
        }
    }

    @Test
    void aRateOfNoneRefusesTheCaseAndNeverPaysTheCap() {
        book.set("Contribution rates", "F20", "none").set("Contribution rates", "G20", null);

        assertThatThrownBy(() -> book.open().determine(RENEWAL))
                .hasMessageContainingAll("none", "\"Contribution rates\", row 20");
    }

    @Test
    void aRepealedWinterRateLeavesTheOrdinaryOne() {
        assertFigure(book.open().determine(DAM), "contributionChf", 18_000_000);
        book.set(WINTER, "B12", 2023).append(WINTER, 2024, null, "EXPANSION", "none", null, null, "Repealed", "LAW");

        assertFigure(book.open().determine(DAM), "contributionChf", 15_000_000);
    }

    @Test
    void aLostRowIsAnError() {
        book.delete("Contribution exclusions", 13).set(WINTER, "B12", 2023).set(CAPS, "B19", 2023);

        for (String sheet : List.of("Contribution exclusions", WINTER, CAPS)) {
            assertThat(book.findings()).anyMatch(finding -> finding.startsWith("ERROR") && finding.contains(sheet));
        }
    }

    @Test
    void anOwnRuleMayAddALimit() throws IOException {
        Files.writeString(book.folder().resolve("rules/support/own.drl"), """
                package org.regelwerk.rules.support;
                import org.regelwerk.support.AwardFacts.Appraisal;
                import org.regelwerk.support.AwardFacts.Eligible;
                import org.regelwerk.support.AwardFacts.Limit;
                import org.regelwerk.support.ContributionResult.Bound;
                rule "At most a tenth of the investment"
                    @source("A test") @status("LAW")
                when
                    Eligible($application : application)
                    Appraisal(application == $application, $investment : investmentChf)
                then
                    insert(new Limit($application, Bound.CAP, $investment.dividedBy(10)));
                end
                """);
        Determination<?> result = book.open().plainOnly().determine(RENEWAL);

        assertFigure(result, "contributionChf", 3_000_000);
        assertFigure(result, "maximumChf", 3_000_000);
        assertFigure(result, "limitsChf.CAP", 3_000_000);
    }

    @Test
    void theHighestPremiumMayDependOnEachPlantsProduction() {
        book.addColumn(TERMS, "productionGwh up to", 150)
                .addColumn(TERMS, "productionGwh above", null)
                .append(TERMS, 2017, 2030, 10, 0.3, "A test", "LAW", null, null, 150);
        Determination<?> result = book.open().determine(Shipped.load("examples/market-premium-2023.yaml"));

        assertThat(book.findings()).isEmpty();
        assertFigure(result, "applicants.0.plants.0.premiumRpKwh", 0.3);
        assertFigure(result, "applicants.0.plants.1.premiumRpKwh", 1);
        assertFigure(result, "applicants.1.plants.0.premiumRpKwh", 0.3);
    }

    @Test
    void theDeadlineMayDependOnEachApplicant() {
        String deadline = "Market premium deadline";
        book.addColumn(deadline, "basicSupplyGwh up to", 0)
                .addColumn(deadline, "basicSupplyGwh above", null)
                .append(deadline, 2017, 2030, 1, 6, 30, "A test", "LAW", null, null, 0);
        Determination<?> result = book.open()
                .determine(with(
                        Shipped.load("examples/market-premium-2023.yaml"),
                        "applicants.0.submittedOn=2024-06-15",
                        "applicants.1.submittedOn=2024-06-15"));

        assertThat(result.result("applicants.0.eligible")).isEqualTo(true);
        assertThat(result.result("applicants.1.eligible")).isEqualTo(false);
    }

    @Test
    void aCapThatChangesOnTheFirstOfJulyNeedsTheDay() {
        Regelwerk amended = book.set(CAPS, "B19", "2024-06-30")
                .append(CAPS, "2024-07-01", null, "RENEWAL", null, null, 25, "A test", "LAW")
                .open();

        assertFigure(amended.determine(with(RENEWAL, "date=2024-06-30")), "contributionChf", 9_000_000);
        assertFigure(amended.determine(with(RENEWAL, "year=", "date=2024-07-01")), "contributionChf", 7_500_000);
        assertFigure(amended.determine(DAM), "contributionChf", 18_000_000);
        assertThatThrownBy(() -> amended.determine(RENEWAL))
                .hasMessageContainingAll("2024-07-01", "Give the day as date");
        assertThatThrownBy(() -> amended.determine(with(RENEWAL, "date=2025-01-01")))
                .hasMessageContaining("contradicts year");
        assertThatThrownBy(() -> amended.determine(with(RENEWAL, "year="))).hasMessageContaining("missing");
    }
}
