package org.regelwerk.archive;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.regelwerk.Regelwerk;
import org.regelwerk.core.Determination;
import org.regelwerk.core.Lazy;
import org.regelwerk.core.Place;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Results;
import org.regelwerk.core.Text;
import org.regelwerk.core.table.TableRow;
import org.regelwerk.core.table.Topic;
import org.regelwerk.input.Case;
import org.regelwerk.rulebook.RulebookFiles;

/** Replays cases against what they expect, and records against themselves. It notes which table rows were reached. */
public final class Replay {
    private static final int OPEN_RULEBOOKS = 8;

    private final Lazy<Regelwerk> current;
    private final boolean recordsUnderCurrent;
    private final Map<Object, Regelwerk> recorded = new ConcurrentHashMap<>();
    private final Set<Place> reached = ConcurrentHashMap.newKeySet();
    private final Set<Topic> topics = ConcurrentHashMap.newKeySet();

    /** How a replay ended. */
    public enum Verdict {
        HOLDS,
        /** A result is not what was expected or recorded, or a record was altered. */
        DIFFERS,
        /** The case could not be determined. */
        REFUSED
    }

    /**
     * The replay of one file.
     *
     * @param compared how many results were compared
     */
    public record Result(Path file, Verdict verdict, int compared, List<Text> findings, Duration time) {}

    private Replay(Supplier<Regelwerk> current, boolean recordsUnderCurrent) {
        this.current = new Lazy<>(current);
        this.recordsUnderCurrent = recordsUnderCurrent;
    }

    /** Cases run under the installed rulebook, and each record under its own. */
    public static Replay asRecorded() {
        return new Replay(Regelwerk::open, false);
    }

    /** Cases and records alike run under this rulebook. */
    public static Replay under(Regelwerk regelwerk) {
        return new Replay(() -> regelwerk, true);
    }

    public Result of(Path file) {
        long start = System.nanoTime();
        List<Text> findings = new ArrayList<>();
        boolean record = false;
        Verdict verdict;
        int compared = 0;
        try {
            record = SealedRecord.isRecord(file);
            compared = record ? replayRecord(SealedRecord.read(file), findings) : replayCase(Case.read(file), findings);
            verdict = findings.isEmpty() ? Verdict.HOLDS : Verdict.DIFFERS;
        } catch (Refusal refusal) {
            refusal.problems().forEach(problem -> findings.add(problem.text()));
            verdict = record ? Verdict.DIFFERS : Verdict.REFUSED;
        }
        return new Result(file, verdict, compared, List.copyOf(findings), Duration.ofNanos(System.nanoTime() - start));
    }

    /** The topics that were replayed under the current rulebook. */
    public Set<Topic> topics() {
        return Set.copyOf(topics);
    }

    /** The rows of those topics' tables that no replay has used so far. */
    public List<TableRow> unreached() {
        return topics.isEmpty()
                ? List.of()
                : current.get().rulebook().tables().stream()
                        .filter(sheet ->
                                topics.stream().anyMatch(topic -> topic.tables().contains(sheet.table())))
                        .flatMap(sheet -> sheet.rows().stream())
                        .filter(row -> !reached.contains(row.place()))
                        .toList();
    }

    private int replayCase(Case given, List<Text> findings) {
        Determination<?> result = determine(given);
        given.expectations()
                .forEach(
                        expectation -> expectation.miss(result.results()).ifPresent(miss -> findings.add(miss.text())));
        return given.expectations().size();
    }

    /** Under its own rulebook, a result that only a later version of the product has is no difference. */
    private int replayRecord(SealedRecord record, List<Text> findings) {
        RulebookFiles own = record.rulebook();
        if (recorded.size() > OPEN_RULEBOOKS) {
            recorded.clear();
        }
        Determination<?> result = recordsUnderCurrent
                ? determine(record.toCase())
                : recorded.computeIfAbsent(record.rulebookIdentity(), key -> Regelwerk.open(own))
                        .determine(record.toCase());
        Map<String, Object> before = record.results();
        Move.between(before, Results.leaves(result.results())).stream()
                .filter(move -> recordsUnderCurrent || before.containsKey(move.path()))
                .forEach(move -> findings.add(move.text()));
        return before.size();
    }

    private Determination<?> determine(Case given) {
        Determination<?> result = current.get().determine(given);
        topics.add(result.calculator().topic());
        result.trace().entries().forEach(entry -> reached.add(entry.place()));
        return result;
    }
}
