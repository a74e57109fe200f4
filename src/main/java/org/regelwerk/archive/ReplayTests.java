package org.regelwerk.archive;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.regelwerk.Regelwerk;
import org.regelwerk.core.Text;

/**
 * Turns folders of cases and records into JUnit tests, one for each file. It needs JUnit Jupiter on the class path.
 *
 * <pre>
 * &#64;TestFactory
 * Stream&lt;DynamicTest&gt; pastDeterminationsStand() {
 *     return ReplayTests.of(Path.of("cases"));
 * }
 * </pre>
 */
public final class ReplayTests {
    private ReplayTests() {}

    /** Cases run under the installed rulebook, and each record under its own. */
    public static Stream<DynamicTest> of(Path... paths) {
        return tests(Replay.asRecorded(), paths);
    }

    /** Cases and records alike run under the given rulebook. */
    public static Stream<DynamicTest> of(Regelwerk regelwerk, Path... paths) {
        return tests(Replay.under(regelwerk), paths);
    }

    private static Stream<DynamicTest> tests(Replay replay, Path... paths) {
        return Replayable.under(List.of(paths)).stream()
                .map(file -> DynamicTest.dynamicTest(file.toString(), file.toUri(), () -> {
                    Replay.Result result = replay.of(file);
                    if (result.verdict() != Replay.Verdict.HOLDS) {
                        throw new AssertionError(file + " does not hold:\n" + Text.join("\n", result.findings()));
                    }
                }));
    }
}
