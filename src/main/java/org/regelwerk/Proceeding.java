package org.regelwerk;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.regelwerk.core.Calculator;
import org.regelwerk.core.CaseField;
import org.regelwerk.core.Context;
import org.regelwerk.core.DataFile;
import org.regelwerk.core.Decisions;
import org.regelwerk.core.Determination;
import org.regelwerk.core.FileRead;
import org.regelwerk.core.FileRef;
import org.regelwerk.core.Limit;
import org.regelwerk.core.Place;
import org.regelwerk.core.Problem;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.core.Trace;
import org.regelwerk.core.TraceEntry;
import org.regelwerk.core.Warning;
import org.regelwerk.core.table.Topic;
import org.regelwerk.facts.Unused;
import org.regelwerk.input.Case;
import org.regelwerk.input.CaseFiles;
import org.regelwerk.input.Typed;
import org.regelwerk.rulebook.CaseValues;
import org.regelwerk.rulebook.Consultation;
import org.regelwerk.rulebook.Rulebook;

/** One determination in the making, with the cases that it names. Afterwards it tells what the results rest on. */
final class Proceeding implements Determination.Basis {
    private final Rulebook rulebook;
    private final Consultation consultation;
    private final CaseFiles source;
    private final Effort effort;
    private final Set<Warning> warnings = new LinkedHashSet<>();
    private final List<Topic> topics = new ArrayList<>();
    private final Map<String, DataFile> files = new TreeMap<>();
    private final List<FileRead> opened = new ArrayList<>();
    private final List<FileRead> described = new ArrayList<>();

    private Map<String, Object> added = Map.of();
    private String kind = "";

    Proceeding(Rulebook rulebook, CaseFiles source, Effort effort) {
        this.rulebook = rulebook;
        this.consultation = new Consultation(rulebook);
        this.source = source;
        this.effort = effort;
    }

    <I extends Record, R extends Record> Determination<R> determine(Calculator<I, R> calculator, Case given) {
        return determine(calculator, given, "", "", effort);
    }

    private <I extends Record, R extends Record> Determination<R> determine(
            Calculator<I, R> calculator, Case given, String folder, String prefix, Effort wanted) {
        rulebook.requireSoundVocabulary(calculator.topic());
        Case.Bound<I> bound = given.bind(calculator.inputType(), rulebook.input(calculator));
        added = prefix.isEmpty() ? bound.added() : added;
        kind = prefix.isEmpty() ? calculator.kind() : kind;
        for (Problem doubt : bound.doubts()) {
            warnings.add(new Warning(
                    "IMPLAUSIBLE_VALUE",
                    Text.key("regelwerk.labelled", prefix + doubt.place().field(), doubt.message())));
        }
        try {
            R results = calculator.determine(
                    bound.input(),
                    new CaseContext(
                            calculator.topic(),
                            new CaseValues(calculator.kind(), bound.input(), bound.added()),
                            folder,
                            prefix,
                            wanted));
            return new Determination<>(calculator, given.caption(), bound.input(), results, this);
        } catch (Refusal refusal) {
            throw new Refusal(refusal.problems().stream().map(given::locate).toList()).causedBy(refusal);
        } catch (ArithmeticException e) {
            throw Refusal.of(
                            Place.file(given.name()),
                            Text.key(
                                    "regelwerk.theseValuesLeadToDivision", Typed.quote(String.valueOf(e.getMessage()))))
                    .causedBy(e);
        }
    }

    @Override
    public String fingerprint() {
        return rulebook.fingerprint();
    }

    @Override
    public Map<String, Object> added() {
        return added;
    }

    @Override
    public List<CaseField> addedFields() {
        return rulebook.vocabulary().inputs().getOrDefault(kind, List.of());
    }

    @Override
    public Trace trace() {
        return consultation.trace();
    }

    @Override
    public List<Warning> warnings() {
        List<Warning> all = new ArrayList<>(warnings);
        all.addAll(consultation.warnings());
        Set<Warning> notPlain = new LinkedHashSet<>();
        topics.forEach(topic -> notPlain.addAll(rulebook.notPlain(topic)));
        all.addAll(notPlain);
        return Collections.unmodifiableList(all);
    }

    @Override
    public Map<String, DataFile> files() {
        return Collections.unmodifiableMap(files);
    }

    /** The files in the order in which they were opened, each as its readers described it. */
    @Override
    public List<FileRead> filesRead() {
        if (opened.isEmpty()) {
            return List.copyOf(described);
        }
        Map<String, List<FileRead>> byName = described.stream().collect(Collectors.groupingBy(FileRead::file));
        Stream<FileRead> inOrder =
                opened.stream().distinct().flatMap(file -> byName.getOrDefault(file.file(), List.of(file)).stream());
        return Stream.concat(inOrder, described.stream()).distinct().toList();
    }

    /**
     * The context of one case. Its folder is given relative to the first case's, and its prefix is the path of the field
     * that names it.
     */
    private final class CaseContext implements Context {
        private final Topic topic;
        private final CaseValues values;
        private final String folder;
        private final String prefix;
        private final Effort wanted;

        CaseContext(Topic topic, CaseValues values, String folder, String prefix, Effort wanted) {
            this.values = values;
            this.topic = topic;
            topics.add(topic);
            this.folder = folder;
            this.prefix = prefix;
            this.wanted = wanted;
        }

        @Override
        public Decisions decide(String field, List<?> facts) {
            Decisions decisions = consultation.decide(topic, field, facts, values);
            for (Unused unused : decisions.facts(Unused.class, any -> true)) {
                TraceEntry rule = decisions.grounds(unused).get(0);
                warn(
                        "UNUSED_INPUT",
                        Text.key(
                                "regelwerk.fieldIsPassedOver",
                                prefix + unused.path(),
                                rule.says(),
                                Text.cited(rule.source())));
            }
            return decisions;
        }

        @Override
        public DataFile file(String field, FileRef file) {
            return open(field, file, Limit.SERIES_BYTES);
        }

        @Override
        public void read(FileRead read) {
            described.add(read.at(prefix + read.field()));
        }

        @Override
        public Map<String, Object> added() {
            return values.added();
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
            if (!caseFile.isPlain()) {
                throw Refusal.of(field, Text.key("regelwerk.caseWhichHasNoSheet", caseFile.path()));
            }
            Case named = Case.read(open(field, caseFile, Limit.CASE_BYTES), source);
            if (!Calculators.of(named, rulebook.catalogue().calculators())
                    .kind()
                    .equals(calculator.kind())) {
                throw Refusal.of(
                        field, Text.key("regelwerk.caseOfKind", caseFile.path(), named.kind(), calculator.kind()));
            }
            for (Map.Entry<String, String> override : overrides.entrySet()) {
                named = named.set(override.getKey(), override.getValue());
            }
            String path = path(caseFile);
            String itsFolder = path.substring(0, path.lastIndexOf('/') + 1);
            return Proceeding.this
                    .determine(calculator, named, itsFolder, prefix + field + ".", wanted.only(List.of()))
                    .results();
        }

        private String path(FileRef file) {
            String path = file.path().replace('\\', '/');
            boolean absolute = path.startsWith("/") || path.indexOf(':') == 1;
            return absolute ? path : folder + path;
        }

        private DataFile open(String field, FileRef file, Limit limit) {
            opened.add(new FileRead(prefix + field, file.path()));
            try {
                return files.computeIfAbsent(path(file), path -> source.open(path, limit));
            } catch (Refusal refusal) {
                throw Refusal.of(field, refusal.problems().get(0).text()).causedBy(refusal);
            }
        }
    }
}
