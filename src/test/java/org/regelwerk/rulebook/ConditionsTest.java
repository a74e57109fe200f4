package org.regelwerk.rulebook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kie.api.runtime.KieSession;
import org.regelwerk.Regelwerk;
import org.regelwerk.core.Determination;
import org.regelwerk.core.Language;
import org.regelwerk.core.NotTested;
import org.regelwerk.core.Text;
import org.regelwerk.facts.Input;
import org.regelwerk.facts.Request;
import org.regelwerk.input.Case;
import org.regelwerk.report.TextReport;
import org.regelwerk.testing.EditedRulebook;
import org.regelwerk.testing.FishPass;
import org.regelwerk.testing.Outcomes;

class ConditionsTest {

    private static final String SHEET = "Fish pass conditions";

    @TempDir
    Path folder;

    private EditedRulebook rulebook;

    @BeforeEach
    void install() throws IOException {
        rulebook = FishPass.installIn(EditedRulebook.copyTo(folder));
    }

    private static Case pass(String... settings) throws IOException {
        return Outcomes.with(Case.parse(FishPass.example()), settings);
    }

    private static List<String> codes(Determination<?> result) {
        return result.notTested().stream().map(NotTested::code).toList();
    }

    @Test
    void conditionIsListedWhereItAppliesUntilTheCaseAnswersIt() throws IOException {
        Regelwerk regelwerk = rulebook.open();
        assertThat(codes(regelwerk.determine(pass()))).containsExactly("PERMIT");
        assertThat(codes(regelwerk.determine(pass("permit=yes")))).isEmpty();
        assertThat(codes(regelwerk.determine(pass("type=BYPASS")))).containsExactly("PERMIT", "SURVEY");
        assertThat(codes(regelwerk.determine(pass("type=BYPASS", "plant.capacityKw=1"))))
                .containsExactly("PERMIT");
        assertThat(regelwerk.determine(pass("permit=no")).number("grantChf")).isZero();
        assertThat(regelwerk.determine(pass("permit=yes")).number("grantChf")).isPositive();
    }

    @Test
    void anyWordsReachEveryReportAndDefaultDoesNotAnswer() throws IOException {
        String words = "Ask \"why\", $1 {0} | 100 % \\ für";
        Determination<?> result = rulebook.append(
                        SHEET,
                        2025,
                        null,
                        "KIND",
                        "any",
                        "no",
                        "type",
                        null,
                        null,
                        words,
                        null,
                        "Art. 1 (\"a\")",
                        "LAW")
                .open()
                .determine(pass("permit=yes"));
        assertThat(result.notTested())
                .containsExactly(new NotTested("KIND", "Art. 1 (\"a\")", Text.inEach(List.of(words, words, words))));
        assertThat(TextReport.of(result, Language.EN)).contains("Conditions that were not tested", words);
        assertThat(codes(rulebook.open().determine(pass("permit=yes", "type=LADDER"))))
                .isEmpty();
    }

    @Test
    void checkFindsUnknownFieldCodeWithoutRowAndCasesWithoutRow() throws IOException {
        rulebook.append(
                        SHEET, 2025, null, "KIND", "LADDER", "no", "permitt", "maybe", null, null, null, "Art. 1",
                        "LAW")
                .replace("rules/fish-pass/grant.drl", "Raised(\"SURVEY\")", "Raised(\"SURVEI\")");
        assertThat(String.join("\n", rulebook.findings()))
                .contains(
                        "\"permitt\"", "row for the code SURVEI", "type=BYPASS", "needs a message", "write yes or no");
    }

    @Test
    void sessionGivesTheList() {
        KieSession session = rulebook.open().kieBase("fish-pass").newKieSession();
        LocalDate day = LocalDate.of(2026, 8, 1);
        session.insert(new Request(
                "fish-pass",
                day,
                List.of(
                        Input.of("date", day),
                        Input.of("costChf", 1),
                        Input.of("plant.capacityKw", 500),
                        Input.of("type", "BYPASS"),
                        Input.of("permit", true))));
        session.fireAllRules();
        assertThat(session.getQueryResults("NotTested"))
                .extracting(row -> ((NotTested) row.get("$fact")).code())
                .containsExactly("SURVEY");
        session.dispose();
    }
}
