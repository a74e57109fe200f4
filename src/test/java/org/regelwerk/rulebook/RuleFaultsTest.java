package org.regelwerk.rulebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.regelwerk.hydro.HydroCases.assertFigure;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.regelwerk.core.Problem;
import org.regelwerk.input.Case;
import org.regelwerk.testing.EditedRulebook;
import org.regelwerk.testing.Shipped;

/** Edits of DRL that would give a wrong figure in silence, or fail without saying where. */
class RuleFaultsTest {
    private static final String OWN = "rules/support/own.drl";
    private static final String IMPORTS =
            "import java.math.BigDecimal; import org.regelwerk.support.ContributionFacts.*;\n";
    private static final String RULE =
            IMPORTS + "rule \"Own\" @source(\"s\") when Application() then insert(\"x\"); end";
    private static final String EXCLUDED = "An excluded type of plant gets no investment contribution";
    private static final String CONTRIBUTION = "rules/support/investment-contribution.drl";
    private static final Case RENEWAL = Shipped.load("examples/contribution-renewal-2024.yaml");

    private EditedRulebook copy;

    @BeforeEach
    void copyRulebook(@TempDir Path folder) {
        copy = EditedRulebook.copyTo(folder);
    }

    private void write(String path, String text) throws IOException {
        Files.writeString(copy.folder().resolve(path), text);
    }

    /** Puts something in place of a shipped rule, which $0 stands for, and gives that rule. */
    private String replaceRule(String path, String name, String replacement) throws IOException {
        Matcher rule = Pattern.compile("(?ms)^rule \"" + name + "\".*?^end$")
                .matcher(Files.readString(copy.folder().resolve(path)));
        assertThat(rule.find()).isTrue();
        String found = rule.group();
        write(path, rule.replaceFirst(replacement));
        return found;
    }

    private List<String> warnings() {
        return copy.open().rulebook().check().stream()
                .filter(problem -> problem.severity() != Problem.Severity.NOTE)
                .map(problem -> problem.severity() + " " + problem.text())
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rules/support/investment-contribution.drl | An excluded type of plant gets no investment contribution | ''       | contribution-renewal-2024
            rules/support/investment-contribution.drl | An excluded type of plant gets no investment contribution | /* $0 */ | contribution-renewal-2024
            rules/pv/price.drl                        | Power that is supplied to tenants earns the surcharge     | ''       | pv-household-2026
            """)
    void aShippedRuleThatIsGoneIsNamedByCheckAndInResults(String path, String name, String replacement, String example)
            throws IOException {
        replaceRule(path, name, replacement);
        String message = path + ": the shipped rule \"" + name + "\" is gone";
        assertThat(warnings()).singleElement().asString().startsWith("WARNING " + message);
        assertThat(copy.open()
                        .determine(Shipped.load("examples/" + example + ".yaml"))
                        .warnings())
                .anyMatch(warning -> warning.code().equals("RULEBOOK")
                        && warning.message().toString().startsWith(message));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            when    | enabled false when               | enabled
            when    | agenda-group "late" when         | agenda-group
            when    | date-expires "30-Jun-2026" when  | date-expires
            insert( | while (true) {} insert(          | while
            """)
    void aShippedRuleThatIsSwitchedOffOrHangsIsNotPlain(String before, String after, String word) throws IOException {
        String rule = replaceRule(CONTRIBUTION, EXCLUDED, "$0");
        copy.replace(CONTRIBUTION, rule, rule.replace(before, after));
        String message = "\"" + word + "\" is not plain";
        assertThat(warnings()).singleElement().asString().contains("WARNING " + CONTRIBUTION + ", line", message);
        assertThatThrownBy(() -> copy.open().plainOnly().determine(RENEWAL))
                .hasMessageContainingAll(CONTRIBUTION + ", line", message);
    }

    @Test
    void aDeclaredTypeCarriesADecisionFromRuleToRuleAlsoFromTheCache() throws IOException {
        String exclude = "insert(Exclusion.ofType($bar, $application.type()));";
        copy.replace(CONTRIBUTION, exclude, """
                insert(new Barred($bar, $application)); end
                declare Barred bar : TypeBar application : Application end
                rule "Barred" @source("s") when Barred($bar : bar, $application : application) then
                """ + exclude);
        Case loop = RENEWAL.set("plant.type", "RECIRCULATING");
        assertFigure(copy.open().plainOnly().determine(loop), "contributionChf", 0);
        assertFigure(copy.open().plainOnly().determine(loop), "contributionChf", 0);
    }

    @Test
    void aRuleThatWasRenamedIsNotGoneButOneThatWasEmptiedIs() throws IOException {
        String rule = replaceRule(CONTRIBUTION, EXCLUDED, "$0");
        String renamed = rule.replace(EXCLUDED, "Excluded types");
        copy.replace(CONTRIBUTION, rule, renamed);
        assertThat(warnings()).isEmpty();
        copy.replace(CONTRIBUTION, renamed, rule.replace("insert(", "// insert("));
        assertThat(warnings()).singleElement().asString().contains(EXCLUDED);
    }

    @Test
    void rulesInAFileThatIsNotReadAreNamedButNotesAndBackupsAreNot() throws IOException {
        write(OWN + ".txt", RULE);
        write("rules/support/notes.txt", "This rule was agreed when we met, and then kept to the end.");
        Files.copy(copy.folder().resolve(CONTRIBUTION), copy.folder().resolve(CONTRIBUTION + ".bak"));
        assertThat(warnings()).singleElement().asString().startsWith("WARNING " + OWN + ".txt: this file holds rules");
    }

    @Test
    void aRuleOnTheFactsOfAnotherTopicIsNamed() throws IOException {
        write("rules/hydro/own.drl", RULE);
        write(OWN, RULE.replace("Application()", "org.regelwerk.hydro.Exclusion()"));
        assertThat(warnings())
                .singleElement()
                .asString()
                .contains("WARNING rules/hydro/own.drl, line 2", "never get a fact Application", "to rules/support");
    }

    @Test
    void rulesThatFireOneAnotherAreAllNamedAndNoOther() throws IOException {
        write(OWN, IMPORTS + """
                declare Ping n : int end declare Pong n : int end
                rule "Serve" @source("s") when Application() then insert(new Ping(0)); end
                rule "There" @source("s") when Ping($n : n) then insert(new Pong($n + 1)); end
                rule "Back" @source("s") when Pong($n : n) then insert(new Ping($n + 1)); end
                """);
        assertThatThrownBy(() -> copy.open().plainOnly().determine(RENEWAL))
                .hasMessageContainingAll(OWN + ", line 4", "\"There\"", OWN + ", line 5", "\"Back\"")
                .hasMessageNotContaining("Serve");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Application(capacityMw.divide(BigDecimal.ZERO) > 1)                                | ''
            $a : Application() Cap(capPct / ($a.capacityMw - $a.capacityMw) > 1)               | ''
            Seen($mw : mw) BigDecimal() from $mw.divide(BigDecimal.ZERO)                       | ''
            accumulate(Cap($p : capPct); $sum : sum($p.divide(BigDecimal.ZERO)))               | ''
            $a : Application() | insert($a.capacityMw().divide(BigDecimal.ZERO));
            """)
    void aRuleThatThrowsIsNamedWithItsFileAndLine(String when, String then) throws IOException {
        write(
                OWN,
                IMPORTS + "declare Seen mw : BigDecimal end\n"
                        + "rule \"Sound\" @source(\"s\") when $a : Application() then insert(new Seen($a.capacityMw())); end\n"
                        + "rule \"Faulty\" @source(\"s\") when " + when + " then " + then + " end");
        assertThatThrownBy(() -> copy.open().plainOnly().determine(RENEWAL))
                .hasMessageStartingWith(OWN + ", line 4: the rule \"Faulty\" failed")
                .hasMessageContaining("zero");
    }
}
