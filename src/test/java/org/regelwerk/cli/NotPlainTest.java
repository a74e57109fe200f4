package org.regelwerk.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.regelwerk.testing.Ran.regelwerk;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.regelwerk.Regelwerk;
import org.regelwerk.core.Problem;
import org.regelwerk.core.Problems;
import org.regelwerk.core.Warning;
import org.regelwerk.rulebook.plain.Approvals;
import org.regelwerk.testing.EditedRulebook;
import org.regelwerk.testing.Ran;
import org.regelwerk.testing.Shipped;

/** What each command does with DRL that is not plain. The rules here write a mark into the test's own folder. */
@Tag("slow")
class NotPlainTest {
    private static final String OWN = "rules/support/own.drl";
    private static final Path CASE = Shipped.ROOT.resolve("cases/examples/contribution-renewal-2024.yaml");
    private static final String IN_CONSEQUENCE = "rule \"r\" @source(\"s\") when Application() then MARK; end";

    @TempDir
    Path folder;

    private Path rulebook;
    private Path mark;

    @BeforeEach
    void copyRulebook() {
        rulebook = EditedRulebook.copyTo(folder.resolve("rulebook")).folder();
        mark = folder.resolve("mark");
    }

    private void write(String drl) throws IOException {
        Files.writeString(
                rulebook.resolve(OWN),
                "import org.regelwerk.support.ContributionFacts.Application;\n"
                        + drl.replace(
                                "MARK", "new java.io.File(\"" + mark.toString().replace('\\', '/') + "\").mkdir()"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                IN_CONSEQUENCE,
                "rule \"r\" @source(\"s\") when Application(MARK) then end",
                "rule \"r\" @source(\"s\") salience (MARK ? 1 : 0) when Application() then end",
                "rule \"r\" @source(\"s\") @note(MARK) when Application() then end",
                "function boolean f() { return MARK; }",
                "declare Own made : boolean = MARK end"
            })
    void checkNamesItAndCompilesNothingOfIt(String drl) throws IOException {
        write(drl);
        assertThat(Regelwerk.open(rulebook).rulebook().check())
                .filteredOn(problem -> problem.place().file().equals(OWN))
                .singleElement()
                .matches(problem -> problem.severity() == Problem.Severity.WARNING
                        && problem.place().line() == 2);
        assertThatThrownBy(() -> Regelwerk.open(rulebook).plainOnly().determine(CASE))
                .hasMessageContainingAll(OWN + ", line 2", "is not plain");
        assertThat(mark).doesNotExist();
    }

    @Test
    void whatStandsInQuotesOrCommentsOfAPlainFileDoesNotRun() throws IOException {
        String code = "System.setProperty(\\\"regelwerk.mark\\\", \\\"set\\\")";
        write("rule \"r\\\"; " + code + "; \\\"\" @source(\"" + code + "\") @note(\"\\\" + " + code + " + \\\"\")\n"
                + "when Application(year > 0 // don't\n /* MARK */) then /* ' */ insert(\"a\"); // MARK\nend");
        assertThat(Regelwerk.open(rulebook).plainOnly().rulebook().errors())
                .noneMatch(problem -> problem.text().toString().contains("not plain"));
        new Problems().attempt(() -> Regelwerk.open(rulebook).plainOnly().determine(CASE));
        assertThat(System.getProperty("regelwerk.mark")).isNull();
        assertThat(mark).doesNotExist();
    }

    @Test
    void badSyntaxAndUnknownNamesStayErrorsInSuchAFile() throws IOException {
        write("rule \"r\" @source(\"s\") no-loop when Application(yaer > 1) then end");
        Ran unknown = regelwerk("check", "--rulebook", rulebook);
        assertThat(unknown.status()).isEqualTo(1);
        assertThat(unknown.out())
                .contains(
                        "error: " + OWN + ", line 2: there is no \"yaer\"",
                        "warning: " + OWN + ", line 2: \"no-loop\"");
        write("rule \"r\" @source(\"s\") when Application(year > ) then MARK; end");
        assertThat(regelwerk("check", "--rulebook", rulebook).out()).contains("error: " + OWN + ", line 2");
    }

    @Test
    void commandsThatOnlyReadCompileNoSuchFile() throws IOException {
        write("declare Own made : boolean = MARK end");
        assertThat(regelwerk("tables", "Hedge", "--rulebook", rulebook).status())
                .isZero();
        assertThat(regelwerk("init", folder.resolve("copy"), "--rulebook", rulebook)
                        .status())
                .isZero();
        assertThat(regelwerk("diff", Shipped.ROOT, rulebook, "--cases", CASE, "--plain-only")
                        .status())
                .isEqualTo(2);
        assertThat(regelwerk("check", "--rulebook", rulebook, "--plain-only").status())
                .isEqualTo(1);
        assertThat(mark).doesNotExist();
    }

    @Test
    void withNobodyToAskItRunsWithAWarningAndPlainOnlyRefusesItEvenFromTheCache() throws IOException {
        write(IN_CONSEQUENCE);
        Path records = folder.resolve("records");
        Ran ran = regelwerk("run", CASE, "--rulebook", rulebook, "--format", "json", "--record", records);
        assertThat(ran.out()).contains("\"NOT_PLAIN\"");
        assertThat(ran.err()).startsWith("NOT_PLAIN: " + OWN + ", line 2: \"new\"");
        Ran replayed = regelwerk("replay", records);
        assertThat(replayed.status()).isZero();
        assertThat(replayed.out()).contains("NOT_PLAIN: " + OWN + ", line 2");
        Files.delete(mark);

        assertThat(regelwerk("run", CASE, "--rulebook", rulebook, "--plain-only")
                        .status())
                .isEqualTo(2);
        Ran refused = regelwerk("replay", records, "--plain-only");
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains(OWN + ", line 2");
        assertThat(mark).doesNotExist();
    }

    @Test
    void theReleasedRecordsArePlain() {
        Ran ran = regelwerk("replay", Shipped.ROOT.resolve("src/test/resources/records"), "--plain-only");
        assertThat(ran.status()).as(ran.out() + ran.err()).isZero();
    }

    @Test
    void aYesIsRememberedForThatTextAloneAndAnythingElseRefuses() throws IOException {
        write(IN_CONSEQUENCE);
        Approvals approvals = new Approvals(folder.resolve("settings"));
        List<String> said = new ArrayList<>();
        Function<String, Regelwerk> answering = answer -> Regelwerk.open(rulebook)
                .trusting(new Consent(
                        line -> said.add(line.toString()),
                        new ByteArrayInputStream(answer.getBytes(UTF_8)),
                        approvals));
        for (String answer : List.of("", "\n", "n\n")) {
            assertThatThrownBy(() -> answering.apply(answer).determine(CASE)).hasMessageContaining("was refused");
        }
        assertThatThrownBy(() -> Regelwerk.open(rulebook).trusting(approvals).determine(CASE))
                .hasMessageContaining("was refused");
        assertThat(said.get(0)).contains(OWN + ", line 2");
        assertThat(mark).doesNotExist();

        answering.apply("y\n").determine(CASE);
        assertThat(mark).exists();
        said.clear();
        assertThat(answering.apply("").determine(CASE).warnings())
                .extracting(Warning::code)
                .contains("NOT_PLAIN");
        assertThat(said).isEmpty();
        Regelwerk.open(rulebook).trusting(approvals).determine(CASE);

        write(IN_CONSEQUENCE + "\n// changed");
        assertThatThrownBy(() -> answering.apply("").determine(CASE)).hasMessageContaining("was refused");
    }
}
