package org.regelwerk;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.regelwerk.core.Calculator;
import org.regelwerk.core.Context;
import org.regelwerk.core.DataFile;
import org.regelwerk.core.Decisions;
import org.regelwerk.core.Determination;
import org.regelwerk.core.FileRef;
import org.regelwerk.core.Limit;
import org.regelwerk.core.Place;
import org.regelwerk.core.Problem;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.core.Trace;
import org.regelwerk.core.Warning;
import org.regelwerk.core.table.Topic;
import org.regelwerk.input.Case;
import org.regelwerk.input.CaseFiles;
import org.regelwerk.input.Typed;
import org.regelwerk.rulebook.Consultation;
import org.regelwerk.rulebook.Rulebook;

/** One determination in the making, with the cases that it names. Afterwards it tells what the results rest on. */
final class Proceeding implements Determination.Basis {
    private final Rulebook rulebook;
    private final Consultation consultation;
    private final CaseFiles source;
    private final Effort effort;
    private final List<Warning> warnings = new ArrayList<>();
    private final Map<String, DataFile> files = new TreeMap<>();

    Proceeding(Rulebook rulebook, CaseFiles source, Effort effort) {
        this.rulebook = rulebook;
        this.consultation = new Consultation(rulebook);
        this.source = source;
        this.effort = effort;
    }

    <I extends Record, R extends Record> Determination<R> determine(Calculator<I, R> calculator, Case given) {
        return determine(calculator, given, "", effort);
    }

    private <I extends Record, R extends Record> Determination<R> determine(
            Calculator<I, R> calculator, Case given, String folder, Effort wanted) {
        Case.Bound<I> bound = given.bind(calculator.inputType());
        for (Problem doubt : bound.doubts()) {
            warnings.add(new Warning(
                    "IMPLAUSIBLE_VALUE",
                    Text.of("{0}: {1}", "{0}: {1}", doubt.place().field(), doubt.message())));
        }
        try {
            R results = calculator.determine(bound.input(), new CaseContext(calculator.topic(), folder, wanted));
            return new Determination<>(calculator, given.caption(), bound.input(), results, this);
        } catch (Refusal refusal) {
            throw new Refusal(refusal.problems().stream().map(given::locate).toList()).causedBy(refusal);
        } catch (ArithmeticException e) {
            throw Refusal.of(
                            Place.file(given.name()),
                            Text.of(
                                    "these values lead to a division by zero or to a number too large to calculate with ({0}). Check them for a zero or a wrong unit.",
                                    "diese Werte führen zu einer Division durch null oder zu einer zu grossen Zahl ({0}). Prüfen Sie sie auf eine Null oder eine falsche Einheit.",
                                    Typed.quote(String.valueOf(e.getMessage()))))
                    .causedBy(e);
        }
    }

    @Override
    public String fingerprint() {
        return rulebook.fingerprint();
    }

    @Override
    public Trace trace() {
        return consultation.trace();
    }

    @Override
    public List<Warning> warnings() {
        return Stream.concat(warnings.stream().distinct(), consultation.warnings().stream())
                .toList();
    }

    @Override
    public Map<String, DataFile> files() {
        return Collections.unmodifiableMap(files);
    }

    /** The context of one case, whose folder is given relative to the first case's. */
    private final class CaseContext implements Context {
        private final Topic topic;
        private final String folder;
        private final Effort wanted;

        CaseContext(Topic topic, String folder, Effort wanted) {
            this.topic = topic;
            this.folder = folder;
            this.wanted = wanted;
        }

        @Override
        public Decisions decide(String field, List<?> facts) {
            return consultation.decide(topic, field, facts);
        }

        @Override
        public DataFile file(String field, FileRef file) {
            return open(field, path(file), Limit.SERIES_BYTES);
        }

        @Override
        public void warn(String code, Text message) {
            warnings.add(new Warning(code, message));
        }

        @Override
        public boolean wants(String resultPath) {
            return wanted.wants(resultPath);
        }

        @Override
        public int threads() {
            return wanted.threads();
        }

        @Override
        public void progress(long done, long total) {
            wanted.progress().reached(done, total);
        }

        @Override
        public <I extends Record, R extends Record> R determine(
                String field, FileRef caseFile, Calculator<I, R> calculator, Map<String, String> overrides) {
            String path = path(caseFile);
            Case named = Case.read(open(field, path, Limit.CASE_BYTES), source);
            if (!Calculators.of(named).kind().equals(calculator.kind())) {
                throw Refusal.of(
                        field,
                        Text.of(
                                "{0} is a case of the kind {1}. Name one of the kind {2}.",
                                "{0} ist ein Fall der Art {1}. Nennen Sie einen der Art {2}.",
                                caseFile.path(),
                                named.kind(),
                                calculator.kind()));
            }
            for (Map.Entry<String, String> override : overrides.entrySet()) {
                named = named.set(override.getKey(), override.getValue());
            }
            return Proceeding.this
                    .determine(calculator, named, path.substring(0, path.lastIndexOf('/') + 1), wanted.only(List.of()))
                    .results();
        }

        private String path(FileRef file) {
            String path = file.path().replace('\\', '/');
            boolean absolute = path.startsWith("/") || path.indexOf(':') == 1;
            return absolute ? path : folder + path;
        }

        private DataFile open(String field, String path, Limit limit) {
            try {
                return files.computeIfAbsent(path, key -> source.open(path, limit));
            } catch (Refusal refusal) {
                throw Refusal.of(field, refusal.problems().get(0).text()).causedBy(refusal);
            }
        }
    }
}
