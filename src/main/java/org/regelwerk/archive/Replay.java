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
import org.regelwerk.core.Calculator;
import org.regelwerk.core.Determination;
import org.regelwerk.core.Lazy;
import org.regelwerk.core.Place;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Results;
import org.regelwerk.core.Text;
import org.regelwerk.core.Warning;
import org.regelwerk.core.table.TableRow;
import org.regelwerk.core.table.Topic;
import org.regelwerk.input.Case;
import org.regelwerk.rulebook.Release;
import org.regelwerk.rulebook.RulebookFiles;
import org.regelwerk.rulebook.legacy.Correction;
import org.regelwerk.rulebook.plain.Trust;

/** Replays cases against what they expect, and records against themselves. It notes which table rows were reached. */
public final class Replay {
    private static final int OPEN_RULEBOOKS = 8;

    private final Lazy<Regelwerk> current;
    private final boolean recordsUnderCurrent;
    private final Trust trust;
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
     * @param warnings one for each DRL file that ran although it is not plain
     */
    public record Result(
            Path file, Verdict verdict, int compared, List<Text> findings, Duration time, List<Warning> warnings) {
        public Result(Path file, Verdict verdict, int compared, List<Text> findings, Duration time) {
            this(file, verdict, compared, findings, time, List.of());
        }
    }

    private Replay(Supplier<Regelwerk> current, boolean recordsUnderCurrent, Trust trust) {
        this.current = new Lazy<>(current);
        this.recordsUnderCurrent = recordsUnderCurrent;
        this.trust = trust;
    }

    /** Cases run under the installed rulebook, and each record under its own. */
    public static Replay asRecorded() {
        return asRecorded(Trust.ALL);
    }

    /** The same, but DRL runs only if it is plain or this trust allows it, such as {@link Trust#PLAIN_ONLY}. */
    public static Replay asRecorded(Trust trust) {
        return new Replay(() -> Regelwerk.open().trusting(trust), false, trust);
    }

    /** Cases and records alike run under this rulebook. */
    public static Replay under(Regelwerk regelwerk) {
        return new Replay(() -> regelwerk, true, Trust.PLAIN_ONLY);
    }

    public Result of(Path file) {
        long start = System.nanoTime();
        List<Text> findings = new ArrayList<>();
        List<Warning> warnings = new ArrayList<>();
        boolean record = false;
        Verdict verdict;
        int compared = 0;
        try {
            record = SealedRecord.isRecord(file);
            compared = record
                    ? replayRecord(SealedRecord.read(file), findings, warnings)
                    : replayCase(Case.read(file), findings, warnings);
            verdict = findings.isEmpty() ? Verdict.HOLDS : Verdict.DIFFERS;
        } catch (Refusal refusal) {
            refusal.problems().forEach(problem -> findings.add(problem.text()));
            verdict = record && !Trust.Withheld.caused(refusal) ? Verdict.DIFFERS : Verdict.REFUSED;
        }
        return new Result(
                file,
                verdict,
                compared,
                List.copyOf(findings),
                Duration.ofNanos(System.nanoTime() - start),
                warnings.stream()
                        .filter(warning -> warning.code().equals(Warning.NOT_PLAIN))
                        .toList());
    }

    /** The topics that were replayed under the current rulebook. */
    public Set<Topic> topics() {
        return Set.copyOf(topics);
    }

    /** The names of the topics of which no case was replayed, if any was. */
    public List<String> untouched() {
        return topics.isEmpty()
                ? List.of()
                : current.get().calculators().stream()
                        .map(Calculator::topic)
                        .distinct()
                        .filter(topic -> !topics.contains(topic))
                        .map(Topic::name)
                        .toList();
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

    private int replayCase(Case given, List<Text> findings, List<Warning> warnings) {
        Determination<?> result = determine(given);
        warnings.addAll(result.warnings());
        given.expectations()
                .forEach(
                        expectation -> expectation.miss(result.results()).ifPresent(miss -> findings.add(miss.text())));
        return given.expectations().size();
    }

    /** Under its own rulebook, a result that only a later version of the product has is no difference. */
    private int replayRecord(SealedRecord record, List<Text> findings, List<Warning> warnings) {
        RulebookFiles own = record.rulebook();
        if (recorded.size() > OPEN_RULEBOOKS) {
            recorded.clear();
        }
        Determination<?> result = recordsUnderCurrent
                ? determine(record.toCase())
                : recorded.computeIfAbsent(
                                record.rulebookIdentity(),
                                key -> Regelwerk.open(own).trusting(trust))
                        .determine(record.toCase());
        warnings.addAll(result.warnings());
        Map<String, Object> before = record.results();
        List<Move> moves = Move.between(before, Results.leaves(result.results())).stream()
                .filter(move -> recordsUnderCurrent || before.containsKey(move.path()))
                .filter(move -> !EqualOptima.leaveOpen(record, move.path()))
                .toList();
        moves.forEach(move -> findings.add(move.text()));
        boolean laterRules = recordsUnderCurrent
                && Release.of(current.get().rulebook().files()).equals(Release.PRESENT);
        Correction.since(Release.of(own))
                .filter(correction -> laterRules || correction.seat() == Correction.Seat.KERNEL)
                .filter(correction -> moves.stream()
                        .anyMatch(move -> move.before() != null
                                && correction.moves(result.calculator().topic(), move.path())))
                .forEach(correction -> findings.add(Text.key("archive.correctionMayMove", correction)));
        return (int) before.keySet().stream()
                .filter(path -> !EqualOptima.leaveOpen(record, path))
                .count();
    }

    private Determination<?> determine(Case given) {
        Determination<?> result = current.get().determine(given);
        topics.add(result.calculator().topic());
        result.trace().entries().forEach(entry -> reached.add(entry.place()));
        return result;
    }
}
