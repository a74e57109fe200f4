package org.regelwerk.rulebook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.regelwerk.Regelwerk;
import org.regelwerk.core.DataFile;
import org.regelwerk.core.Determination;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Results;
import org.regelwerk.core.Style;
import org.regelwerk.input.Case;
import org.regelwerk.input.Encodings;
import org.regelwerk.input.Inputs;
import org.regelwerk.report.Explanation;
import org.regelwerk.rulebook.plain.Trust;
import org.regelwerk.testing.EditedRulebook;
import org.regelwerk.testing.Shipped;

/**
 * Under the shipped DRL, outcomes are remembered, sessions are used again, rows that nobody reads are left out, and Drools
 * generates code for constraints. Each case must still come out as it does from a new session of interpreted rules.
 */
@Tag("slow")
class FastPathTest {

    private static final int ROUNDS = 400;
    private static final int COMPARED = 20;

    static Stream<Path> cases() throws IOException {
        try (Stream<Path> files = Files.list(Shipped.ROOT.resolve("cases/examples"))) {
            return files
                    .filter(file -> Case.isFileName(file.toString()))
                    .sorted()
                    .collect(Collectors.toMap(
                            file -> Case.read(file).kind(), file -> file, (first, later) -> first, TreeMap::new))
                    .values()
                    .stream();
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void resultsAndTraceAreThoseOfAFreshSession(Path file, @TempDir Path folder) throws IOException {
        EditedRulebook edited = EditedRulebook.copyTo(folder).set("Contribution caps", "F19", 38);
        Regelwerk warm = edited.open();
        Regelwerk interpreted = interpreted(warm);
        Case base = Case.read(file);
        Map<String, Object> fields = Results.leaves(Inputs.of(warm.determine(base)));
        boolean costly = base.kind().matches("hydro.*|wind-auction");
        SplittableRandom random = new SplittableRandom(19);
        int results = 0;
        for (int left = costly ? 4 : ROUNDS; left > 0; left--) {
            Case given = varied(base, fields, random);
            List<?> fast = outcome(warm, given);
            // Another trust gives the same files a rule base of their own.
            if (left <= (costly ? 2 : COMPARED)) {
                assertThat(fast).isEqualTo(outcome(interpreted.trusting(Trust.ALL), given));
                results += fast.size() > 1 ? 1 : 0;
            }
        }
        assertThat(results).as("cases that were not refused").isPositive();
    }

    @Test
    void noCaseLeavesAnythingInASessionForTheNext() throws IOException {
        Regelwerk warm = Regelwerk.open(Shipped.ROOT);
        Regelwerk interpreted = interpreted(warm);
        List<Path> all;
        try (Stream<Path> files = Files.walk(Shipped.ROOT.resolve("cases"))) {
            all = files.filter(file -> Case.isFileName(file.toString()))
                    .sorted()
                    .collect(Collectors.toCollection(ArrayList::new));
        }
        Collections.shuffle(all, new Random(19));
        for (Path file : all) {
            assertThat(outcome(warm, Case.read(file)))
                    .as("%s", file)
                    .hasSizeGreaterThan(1)
                    .isEqualTo(outcome(interpreted, Case.read(file)));
        }
    }

    /** The same rules, in files that are not the shipped ones. */
    private static Regelwerk interpreted(Regelwerk warm) {
        Map<String, DataFile> files = new HashMap<>(warm.rulebook().files().content());
        files.replaceAll((path, content) -> path.endsWith(".drl")
                ? new DataFile(path, (Encodings.text(content) + "\n").getBytes(StandardCharsets.UTF_8))
                : content);
        return Regelwerk.open(RulebookFiles.of(files));
    }

    /** Sizes and rates move by up to a third, and a day by up to ten years back. */
    private static Case varied(Case base, Map<String, Object> fields, SplittableRandom random) {
        Case varied = base.kind().equals("wind-auction") ? base.set("draws", "1000") : base;
        for (Map.Entry<String, Object> field : fields.entrySet()) {
            String path = field.getKey();
            if (field.getValue() instanceof Number number && path.matches(".*(Kwp?|Mw|Chf|Bp|Beta|CtKwh|riskFree.*)")) {
                varied = varied.set(
                        path, Double.toString(Math.round(number.doubleValue() * random.nextInt(67, 134)) / 100.0));
            } else if (path.equals("date")) {
                varied = varied.set(
                        path,
                        LocalDate.parse(field.getValue().toString())
                                .minusDays(random.nextInt(3650))
                                .toString());
            }
        }
        return varied;
    }

    private static List<?> outcome(Regelwerk regelwerk, Case given) {
        try {
            Determination<?> result = regelwerk.determine(given);
            return List.of(
                    Results.leaves(result.results()).toString(),
                    result.trace().entries().toString(),
                    result.warnings().toString(),
                    result.headline().stream()
                            .flatMap(path -> Results.at(result.results(), path).stream())
                            .filter(Figure.class::isInstance)
                            .map(figure -> Explanation.of((Figure) figure, "", Style.ENGLISH)
                                    .toString())
                            .toList());
        } catch (Refusal refusal) {
            return List.of(String.valueOf(refusal.getMessage()));
        }
    }
}
