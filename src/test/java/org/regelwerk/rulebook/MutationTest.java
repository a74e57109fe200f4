package org.regelwerk.rulebook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.Launcher;
import org.junit.platform.launcher.TagFilter;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;
import org.regelwerk.Regelwerk;
import org.regelwerk.core.DataFile;
import org.regelwerk.core.Problem;
import org.regelwerk.core.table.Column;
import org.regelwerk.core.table.Table;
import org.regelwerk.core.table.TableRow;
import org.regelwerk.rulebook.sheet.TableSheet;
import org.regelwerk.testing.EditedRulebook;
import org.regelwerk.testing.Shipped;

/** Raises each numeric cell of the rulebook by one in its last digit, and sees whether the check or a test notices. */
@Tag("mutation")
class MutationTest {
    private static final double GOAL = 0.95;

    private final Launcher launcher = LauncherFactory.create();
    private final Rulebook original = Shipped.regelwerk().rulebook();

    private enum Fate {
        CHECK,
        TEST,
        UNNOTICED
    }

    @Test
    void nearlyEveryChangedCellIsNoticed() throws IOException {
        Map<Fate, Integer> counts = new EnumMap<>(Fate.class);
        for (TableSheet sheet : original.tables()) {
            if (sheet.layout().place().file().contains(System.getProperty("workbook", ""))) {
                TestExecutionSummary unchanged = tests(sheet.table(), Regelwerk.open(original.files()));
                assertThat(unchanged.getTestsSucceededCount()).isPositive();
                assertThat(unchanged.getFailures()).isEmpty();
                mutate(sheet, counts);
            }
        }
        int all = counts.values().stream().mapToInt(Integer::intValue).sum();
        double noticed = 1 - counts.getOrDefault(Fate.UNNOTICED, 0) / (double) all;
        System.out.printf(Locale.ROOT, "%d cells: %s. Noticed: %.1f %%%n", all, counts, 100 * noticed);
        assertThat(noticed).isGreaterThanOrEqualTo(GOAL);
    }

    private void mutate(TableSheet sheet, Map<Fate, Integer> counts) throws IOException {
        for (TableRow row : sheet.rows()) {
            for (Column column : sheet.layout().columns()) {
                if (row.find(column.key()).orElse(null) instanceof Number) {
                    Fate fate = fate(row, column.key());
                    counts.merge(fate, 1, Integer::sum);
                    if (fate == Fate.UNNOTICED) {
                        System.out.println(
                                "Unnoticed: " + row.place(column.key()).text() + ", " + column.header());
                    }
                }
            }
        }
    }

    private Fate fate(TableRow row, String column) throws IOException {
        String path = row.layout().place().file();
        BigDecimal value = row.decimal(column);
        Map<String, DataFile> files = new HashMap<>(original.files().content());
        files.put(
                path,
                new DataFile(
                        path,
                        EditedRulebook.edited(
                                files.get(path).bytes(),
                                row.place().sheet(),
                                sheet -> EditedRulebook.put(
                                        EditedRulebook.cell(
                                                sheet, row.place(column).cell()),
                                        value.add(value.ulp())))));
        Regelwerk mutant = Regelwerk.open(RulebookFiles.of(files));
        if (mutant.rulebook().readingProblems().stream().anyMatch(Problem::isError)) {
            return Fate.CHECK;
        }
        return tests(row.table(), mutant).getTotalFailureCount() > 0 ? Fate.TEST : Fate.UNNOTICED;
    }

    /** Runs the tests tagged "rules" in the package of the table's facts. */
    private TestExecutionSummary tests(Table<?, ?> table, Regelwerk rulebook) {
        SummaryGeneratingListener outcome = new SummaryGeneratingListener();
        Shipped.replaceWith(rulebook);
        try {
            launcher.execute(
                    LauncherDiscoveryRequestBuilder.request()
                            .selectors(DiscoverySelectors.selectPackage(
                                    table.answer().getPackageName()))
                            .filters(
                                    TagFilter.includeTags("rules"),
                                    org.junit.platform.launcher.EngineFilter.includeEngines("junit-jupiter"))
                            .build(),
                    outcome);
        } finally {
            Shipped.replaceWith(null);
        }
        return outcome.getSummary();
    }
}
