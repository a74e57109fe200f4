package org.regelwerk.rulebook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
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
    private static final Pattern ONLY = Pattern.compile(System.getProperty("only", ""));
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

    private final Rulebook original = Shipped.regelwerk().rulebook();
    private final Map<Fate, Integer> counts = new EnumMap<>(Fate.class);
    private final SplittableRandom sample = new SplittableRandom(1);
    private final Map<String, Witnesses> witnesses = new HashMap<>();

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
            for (TableRow row : sheet.rows()) {
                for (Column column : sheet.layout().columns(each -> row.values().get(each.key()) instanceof Number)) {
                    String what = row.place(column.key()).text() + ", " + column.header();
                    if (!isWanted(what)) {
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
                    count(faulty ? Fate.CHECK : fate(path, mutant), what);
                }
            }
        }
        assertThat(noticed("cells")).isGreaterThanOrEqualTo(0.99);
    }

    /** Each rule is deleted, and each comparison in its conditions is turned. Only a failing test counts. */
    @Test
    void nearlyEveryChangedRuleIsNoticed() {
        for (RuleFile file : original.ruleFiles()) {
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
            System.out.println("Up to " + file.path() + ": " + counts);
        }
        assertThat(noticed("rule changes")).isGreaterThanOrEqualTo(0.95);
    }

    private void mutate(RuleFile file, int start, int end, String replacement, String change) {
        String what = RuleFile.place(file.path(), file.text(), start).text() + ", " + change;
        if (!isWanted(what)) {
            return;
        }
        String text =
                file.text().substring(0, start) + replacement + file.text().substring(end);
        count(fate(file.path(), with(file.path(), text.getBytes(StandardCharsets.UTF_8))), what);
    }

    private boolean isWanted(String mutant) {
        return ONLY.matcher(mutant).find() && sample.nextInt(ONE_IN) == 0;
    }

    /** The mutant counts as shipped, so that nothing warns of what it lacks. */
    private Regelwerk with(String path, byte[] content) {
        Map<String, DataFile> files = new HashMap<>(original.files().content());
        files.put(path, new DataFile(path, content));
        return Regelwerk.open(RulebookFiles.of(files).asRelease());
    }

    /** The control: tests must not notice the mere fact that a file was edited. */
    private Regelwerk harmlessEdit(String path) {
        byte[] content = original.files().open(path).bytes();
        return with(
                path,
                path.endsWith(".drl")
                        ? new String(content, StandardCharsets.UTF_8)
                                .replace("\nthen\n", "\n\nthen\n")
                                .getBytes(StandardCharsets.UTF_8)
                        : content);
    }

    private Fate fate(String path, Regelwerk mutant) {
        String topic = path.contains("published-rates") ? "rates" : Vocabularies.topic(path);
        String testPackage = "org.regelwerk."
                + Map.of("pv-tariff", "pv", "pv-one-off", "support").getOrDefault(topic, topic);
        return witnesses
                        .computeIfAbsent(testPackage, name -> new Witnesses(name, harmlessEdit(path)))
                        .notice(mutant)
                ? Fate.TEST
                : Fate.UNNOTICED;
    }

    private void count(Fate fate, String mutant) {
        counts.merge(fate, 1, Integer::sum);
        if (fate == Fate.UNNOTICED) {
            System.out.println("Unnoticed: " + mutant);
        }
    }

    private double noticed(String what) {
        int all = counts.values().stream().mapToInt(Integer::intValue).sum();
        Assumptions.assumeTrue(all > 0, "-Donly matches no mutant");
        double noticed = 1 - counts.getOrDefault(Fate.UNNOTICED, 0) / (double) all;
        System.out.printf(Locale.ROOT, "%d %s: %s. Noticed: %.1f %%%n", all, what, counts, 100 * noticed);
        return noticed;
    }
}
