package org.regelwerk.rulebook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.ClassOrderer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.EngineFilter;
import org.junit.platform.launcher.Launcher;
import org.junit.platform.launcher.TagFilter;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;
import org.regelwerk.Regelwerk;
import org.regelwerk.core.DataFile;
import org.regelwerk.core.Problem;
import org.regelwerk.core.table.Column;
import org.regelwerk.core.table.TableRow;
import org.regelwerk.rulebook.sheet.TableSheet;
import org.regelwerk.rulebook.vocabulary.Vocabularies;
import org.regelwerk.testing.EditedRulebook;
import org.regelwerk.testing.Shipped;

/** Changes the rulebook in one place at a time, and sees whether that is noticed. */
@Tag("mutation")
class MutationTest {
    private static final String ONLY = System.getProperty("only", "");
    private static final int ONE_IN = Integer.getInteger("oneIn", 1);
    private static final Map<String, String> TURNED = Map.of(
            "==",
            "!=",
            "!=",
            "==",
            "<",
            ">=",
            ">=",
            "<",
            ">",
            "<=",
            "<=",
            ">",
            "isAbove",
            "isBelow",
            "isBelow",
            "isAbove",
            "isAfter",
            "isBefore",
            "isBefore",
            "isAfter");
    private static final Pattern COMPARISON = Pattern.compile("[=!<>]=|[<>]|\\bis(?:Above|Below|After|Before)\\b");

    private final Launcher launcher = LauncherFactory.create();
    private final Rulebook original = Shipped.regelwerk().rulebook();
    private final Map<Fate, Integer> counts = new EnumMap<>(Fate.class);
    private final SplittableRandom sample = new SplittableRandom(1);
    private final Set<String> proven = new HashSet<>();

    private enum Fate {
        CHECK,
        TEST,
        UNNOTICED
    }

    /** Each numeric cell is raised by one in its last digit. An error of the check counts, as does a failing test. */
    @Test
    void nearlyEveryChangedCellIsNoticed() throws IOException {
        for (TableSheet sheet : original.tables()) {
            String path = sheet.layout().place().file();
            for (TableRow row : path.contains(ONLY) ? sheet.rows() : List.<TableRow>of()) {
                for (Column column : sheet.layout().columns(each -> row.values().get(each.key()) instanceof Number)) {
                    if (sample.nextInt(ONE_IN) > 0) {
                        continue;
                    }
                    BigDecimal value = row.decimal(column.key());
                    Regelwerk mutant = with(
                            path,
                            EditedRulebook.edited(
                                    original.files().open(path).bytes(),
                                    row.place().sheet(),
                                    found -> EditedRulebook.put(
                                            EditedRulebook.cell(
                                                    found,
                                                    row.place(column.key()).cell()),
                                            value.add(value.ulp()))));
                    boolean faulty = mutant
                            .rulebook()
                            .read(mutant.rulebook().files().open(path))
                            .problems()
                            .stream()
                            .anyMatch(Problem::isError);
                    count(
                            faulty ? Fate.CHECK : fate(path, mutant),
                            row.place(column.key()).text() + ", " + column.header());
                }
            }
        }
        assertThat(noticed("cells")).isGreaterThanOrEqualTo(0.99);
    }

    /** Each rule is deleted, and each comparison in its conditions is turned. Only a failing test counts. */
    @Test
    void nearlyEveryChangedRuleIsNoticed() {
        for (RuleFile file : original.ruleFiles().stream()
                .filter(each -> each.path().contains(ONLY))
                .toList()) {
            String code = RuleFile.blank(file.text(), true);
            for (RuleFile.Part part : file.parts().stream()
                    .filter(each -> each.name().startsWith("rule "))
                    .toList()) {
                mutate(file, part.start(), part.end(), "", part.name() + " deleted");
                Matcher conditions = Pattern.compile("(?s)\\bwhen\\b.*\\bthen\\b")
                        .matcher(code)
                        .region(part.start(), part.end());
                assertThat(conditions.find()).as(part.name()).isTrue();
                COMPARISON
                        .matcher(code)
                        .region(conditions.start(), conditions.end())
                        .results()
                        .forEach(found -> mutate(
                                file,
                                found.start(),
                                found.end(),
                                TURNED.get(found.group()),
                                found.group() + " turned"));
            }
        }
        assertThat(noticed("rule changes")).isGreaterThanOrEqualTo(0.95);
    }

    private void mutate(RuleFile file, int start, int end, String replacement, String what) {
        if (sample.nextInt(ONE_IN) > 0) {
            return;
        }
        String text =
                file.text().substring(0, start) + replacement + file.text().substring(end);
        count(
                fate(file.path(), with(file.path(), text.getBytes(StandardCharsets.UTF_8))),
                RuleFile.place(file.path(), file.text(), start).text() + ", " + what);
    }

    /** The mutant counts as shipped, so that nothing warns of what it lacks. */
    private Regelwerk with(String path, byte[] content) {
        Map<String, DataFile> files = new HashMap<>(original.files().content());
        files.put(path, new DataFile(path, content));
        return Regelwerk.open(RulebookFiles.of(files).asRelease());
    }

    private Fate fate(String path, Regelwerk mutant) {
        String topic = path.contains("published-rates") ? "rates" : Vocabularies.topic(path);
        String testPackage = "org.regelwerk."
                + Map.of("pv-tariff", "pv", "pv-one-off", "support").getOrDefault(topic, topic);
        if (proven.add(testPackage)) {
            TestExecutionSummary unchanged =
                    tests(testPackage, Regelwerk.open(original.files().asRelease()));
            assertThat(unchanged.getFailures())
                    .extracting(TestExecutionSummary.Failure::getException)
                    .isEmpty();
            assertThat(unchanged.getTestsSucceededCount()).isPositive();
        }
        return tests(testPackage, mutant).getTotalFailureCount() > 0 ? Fate.TEST : Fate.UNNOTICED;
    }

    private void count(Fate fate, String mutant) {
        counts.merge(fate, 1, Integer::sum);
        if (fate == Fate.UNNOTICED) {
            System.out.println("Unnoticed: " + mutant);
        }
    }

    private double noticed(String what) {
        int all = counts.values().stream().mapToInt(Integer::intValue).sum();
        Assumptions.assumeTrue(all > 0, "-Donly names no such file");
        double noticed = 1 - counts.getOrDefault(Fate.UNNOTICED, 0) / (double) all;
        System.out.printf(Locale.ROOT, "%d %s: %s. Noticed: %.1f %%%n", all, what, counts, 100 * noticed);
        return noticed;
    }

    /** Runs the tests tagged "rules" in a package, up to the first that fails. */
    private TestExecutionSummary tests(String testPackage, Regelwerk rulebook) {
        SummaryGeneratingListener outcome = new SummaryGeneratingListener() {
            @Override
            public void executionFinished(TestIdentifier test, TestExecutionResult result) {
                super.executionFinished(test, result);
                if (result.getStatus() == TestExecutionResult.Status.FAILED) {
                    Shipped.giveUp();
                }
            }
        };
        Shipped.replaceWith(rulebook);
        try {
            launcher.execute(
                    LauncherDiscoveryRequestBuilder.request()
                            .configurationParameter(
                                    "junit.jupiter.testclass.order.default",
                                    ClassOrderer.OrderAnnotation.class.getName())
                            .selectors(DiscoverySelectors.selectPackage(testPackage))
                            .filters(TagFilter.includeTags("rules"), EngineFilter.includeEngines("junit-jupiter"))
                            .build(),
                    outcome);
        } finally {
            Shipped.replaceWith(null);
        }
        return outcome.getSummary();
    }
}
