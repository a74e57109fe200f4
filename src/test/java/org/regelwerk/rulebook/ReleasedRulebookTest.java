package org.regelwerk.rulebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.regelwerk.Effort;
import org.regelwerk.Regelwerk;
import org.regelwerk.core.Determination;
import org.regelwerk.core.Results;
import org.regelwerk.core.Style;
import org.regelwerk.testing.Outcomes;
import org.regelwerk.testing.Shipped;

/** A rulebook that a user edited under release 1 gives what that release gave. */
class ReleasedRulebookTest {
    private static final Path FOLDER = Shipped.ROOT.resolve("src/test/resources/rulebooks/format-1-edited");
    private static final Regelwerk EDITED = Regelwerk.open(FOLDER);

    @Test
    void itKeepsItsFingerprintAndHasNoError() throws IOException {
        assertThat(EDITED.rulebook().fingerprint())
                .isEqualTo(Files.readString(FOLDER.resolve("fingerprint.txt")).strip());
        assertThat(EDITED.rulebook().errors()).isEmpty();
    }

    @TestFactory
    Stream<DynamicTest> eachCaseKeepsItsHeadlineFigures() throws IOException {
        Map<String, List<String[]>> byCase = Files.readAllLines(FOLDER.resolve("figures.tsv")).stream()
                .map(line -> line.split("\t", -1))
                .collect(Collectors.groupingBy(cells -> cells[0], TreeMap::new, Collectors.toList()));
        return byCase.entrySet().stream()
                .map(each -> DynamicTest.dynamicTest(each.getKey(), () -> compare(each.getKey(), each.getValue())));
    }

    private static void compare(String caseWithSettings, List<String[]> figures) {
        String[] words = caseWithSettings.split(" ", -1);
        Determination<?> result = EDITED.determine(
                Outcomes.with(Shipped.load(words[0]), Arrays.copyOfRange(words, 1, words.length)),
                Effort.FULL.only(figures.stream().map(cells -> cells[1]).toList()));
        for (String[] cells : figures) {
            Object found = Results.plain(result.result(cells[1]), Style.ENGLISH);
            if (found instanceof BigDecimal number) {
                BigDecimal released = new BigDecimal(cells[2]);
                assertThat(number)
                        .as(cells[1])
                        .isCloseTo(released, within(released.abs().movePointLeft(9)));
            } else {
                assertThat(found).as(cells[1]).hasToString(cells[2]);
            }
        }
    }
}
