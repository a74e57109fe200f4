package org.regelwerk.rulebook;

import java.time.Year;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kie.api.KieBase;
import org.regelwerk.core.Calculator;
import org.regelwerk.core.DataFile;
import org.regelwerk.core.Lazy;
import org.regelwerk.core.Place;
import org.regelwerk.core.Problem;
import org.regelwerk.core.Problems;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Warning;
import org.regelwerk.core.table.Topic;
import org.regelwerk.input.Encodings;
import org.regelwerk.input.Extension;
import org.regelwerk.input.InputType;
import org.regelwerk.input.Vocabulary;
import org.regelwerk.rulebook.kinds.FactTypes;
import org.regelwerk.rulebook.plain.Trust;
import org.regelwerk.rulebook.sheet.RuleGrid;
import org.regelwerk.rulebook.sheet.SheetCells;
import org.regelwerk.rulebook.sheet.TableSheet;
import org.regelwerk.rulebook.vocabulary.ListSheet;

/** The tables and rules of a rulebook as they were when it was opened. Each part is read when it is first needed. */
public final class Rulebook {
    private final RulebookFiles files;
    private final Contents contents;
    private final Cache cache;
    private final Trust trust;
    private final Map<String, InputType.Group> inputs = new ConcurrentHashMap<>();
    private final Map<String, List<Warning>> notPlain = new ConcurrentHashMap<>();
    private final Set<String> withSoundVocabulary = ConcurrentHashMap.newKeySet();
    private final Map<String, Lazy<TopicRules>> compiled = new ConcurrentHashMap<>();

    /** @param catalogue all that the product knows */
    public Rulebook(RulebookFiles files, Supplier<Catalogue> catalogue) {
        this(files, catalogue, Cache.ofUser());
    }

    Rulebook(RulebookFiles files, Supplier<Catalogue> catalogue, Cache cache) {
        this(files, new Contents(files, catalogue, cache), cache, Trust.ALL);
    }

    private Rulebook(RulebookFiles files, Contents contents, Cache cache, Trust trust) {
        this.files = files;
        this.contents = contents;
        this.cache = cache;
        this.trust = trust;
    }

    /** The same files, whose DRL runs only if it is plain or this trust allows it. */
    public Rulebook trusting(Trust other) {
        return new Rulebook(files, contents, cache, other);
    }

    /** A warning for each DRL file of a topic that is not plain. */
    public List<Warning> notPlain(Topic topic) {
        return notPlain.computeIfAbsent(
                topic.name(),
                name -> gather(topic, contents::ruleFiles).stream()
                        .flatMap(RuleGate::warning)
                        .toList());
    }

    public RulebookFiles files() {
        return files;
    }

    public Catalogue catalogue() {
        return contents.catalogue();
    }

    /** What the rulebook adds to the lists and the inputs. */
    public Vocabulary vocabulary() {
        return contents.vocabulary();
    }

    /** The sheets of every vocabulary. */
    public List<ListSheet> lists() {
        return contents.declarations().vocabularies().sheets();
    }

    /** The structure of a kind's input, with what the vocabulary adds. */
    public InputType.Group input(Calculator<?, ?> calculator) {
        return inputs.computeIfAbsent(calculator.kind(), kind -> Extension.of(calculator, vocabulary()));
    }

    /** The SHA-256 of the rules and the cell values. Formats, widths and the program that saved them do not count. */
    public String fingerprint() {
        return contents.fingerprint();
    }

    /** Every table, with the rows that could be read. */
    public List<TableSheet> tables() {
        return catalogue().workbooks().stream()
                .flatMap(path -> contents.workbook(path).sheets().stream())
                .toList();
    }

    /** Reads a workbook from outside this rulebook, as the one whose sheets it has. */
    public TableWorkbook read(DataFile workbook) {
        Problems problems = new Problems();
        Set<String> sheets = problems.attempt(() -> WorkbookReader.cells(workbook, cache)).orElse(List.of()).stream()
                .map(SheetCells::name)
                .collect(Collectors.toSet());
        String path = Collections.max(
                catalogue().workbooks(),
                Comparator.comparing(known -> catalogue().shapesIn(known).stream()
                        .filter(shape -> sheets.contains(shape.place().sheet()))
                        .count()));
        return problems.hasErrors()
                ? new TableWorkbook(List.of(), problems.all())
                : new WorkbookReader(catalogue(), vocabulary(), cache).read(path, () -> workbook, Optional.empty());
    }

    public List<RuleFile> ruleFiles() {
        return catalogue().topics().stream()
                .flatMap(topic -> contents.ruleFiles(topic).stream())
                .toList();
    }

    /** Every error and warning that reading the files shows, without compiling them. */
    public List<Problem> readingProblems() {
        return sorted(findings().filter(problem -> problem.severity() != Problem.Severity.NOTE));
    }

    /** Every error, those of the DRL compiler included. */
    public List<Problem> errors() {
        return faults().stream().filter(Problem::isError).toList();
    }

    /** Every error and warning, then the notes: on technical rows, and on each table that does not cover next year. */
    public List<Problem> check() {
        return check(Year.now(ZoneId.systemDefault()).getValue() + 1);
    }

    /** The note of {@link #check} on a table that does not cover next year. */
    public static Optional<Problem> ending(TableSheet sheet) {
        return Timeline.ending(sheet, Year.now(ZoneId.systemDefault()).getValue() + 1);
    }

    private Stream<Problem> findings() {
        return catalogue().topics().stream().flatMap(topic -> contents.problems(topic).stream());
    }

    private List<Problem> faults() {
        List<Problem> found = new ArrayList<>(readingProblems());
        catalogue()
                .topics()
                .forEach(topic -> contents.ruleFiles(topic)
                        .forEach(file -> found.addAll(new RuleGate(compiler(topic), trust).check(file))));
        catalogue().topics().forEach(topic -> found.addAll(idleRules(topic)));
        return sorted(found.stream());
    }

    List<Problem> check(int year) {
        List<Problem> found = new ArrayList<>(faults());
        found.addAll(sorted(findings().filter(problem -> problem.severity() == Problem.Severity.NOTE)));
        tables().forEach(sheet -> Timeline.ending(sheet, year).ifPresent(found::add));
        return found;
    }

    /** Refuses if the vocabulary that a topic needs has errors, which could make a sound case look faulty. */
    public void requireSoundVocabulary(Topic topic) {
        if (!withSoundVocabulary.contains(topic.name())) {
            refuseErrors(contents.declarations().problems(topic));
            withSoundVocabulary.add(topic.name());
        }
    }

    /** Compiles a topic now, so that its first case does not wait. It is refused if its files have errors. */
    public void prepare(Topic topic) {
        rules(topic);
    }

    /** What a topic's session is built from. */
    public TopicSources sources(Topic topic) {
        List<TableSheet> sheets = gather(topic, contents::sheets);
        return new TopicSources(
                topic,
                catalogue().edition(),
                sheets,
                sheets.stream().map(RuleGrid::new).toList(),
                gather(topic, contents::ruleFiles),
                catalogue().fields(topic, vocabulary()),
                contents.declarations().types(topic).orElse(null));
    }

    /** The parts of a topic and of the one that it uses. */
    private <T> List<T> gather(Topic topic, Function<Topic, List<T>> parts) {
        return contents.declarations().withUsed(topic).stream()
                .flatMap(each -> parts.apply(each).stream())
                .toList();
    }

    /** The rules of a topic, and further DRL of the engine's own. */
    KieBase linkWith(Topic topic, Function<TopicSources, String> further) {
        refuseErrors(gather(topic, contents::problems));
        TopicSources sources = sources(topic);
        List<byte[]> parts = compile(sources);
        parts.add(compiler(topic).compileOwn(further.apply(sources)));
        return RuleCompiler.link(parts, false);
    }

    private RuleCompiler compiler(Topic topic) {
        Preheating.await();
        return new RuleCompiler(
                cache,
                contents.declarations()
                        .types(topic)
                        .map(FactTypes::declarations)
                        .orElse(""));
    }

    TopicRules rules(Topic topic) {
        return compiled.computeIfAbsent(topic.name(), name -> new Lazy<>(() -> link(topic)))
                .get();
    }

    private TopicRules link(Topic topic) {
        List<Problem> found = new ArrayList<>(gather(topic, contents::problems));
        refuseErrors(found);
        found.removeIf(problem -> problem.severity() == Problem.Severity.NOTE);
        TopicSources sources = sources(topic);
        found.addAll(gather(topic, this::idleRules));
        return new TopicRules(sources, compile(sources), areShipped(sources.files()), List.copyOf(found));
    }

    private static boolean areShipped(List<RuleFile> rules) {
        Map<String, DataFile> shipped =
                Release.PRESENT.shipped().map(RulebookFiles::content).orElse(Collections.emptySortedMap());
        return rules.stream()
                .allMatch(file -> shipped.containsKey(file.path())
                        && Encodings.text(shipped.get(file.path())).equals(file.text()));
    }

    private List<byte[]> compile(TopicSources sources) {
        RuleCompiler compiler = compiler(sources.topic());
        List<byte[]> parts = new ArrayList<>();
        for (int table = 0; table < sources.grids().size(); table++) {
            parts.add(compiler.compile(
                    sources.grids().get(table),
                    sources.sheets().get(table).layout().place()));
        }
        sources.engineRules().values().forEach(drl -> parts.add(compiler.compileOwn(drl)));
        parts.addAll(new RuleGate(compiler, trust).compile(sources.files()));
        return parts;
    }

    private List<Problem> idleRules(Topic topic) {
        return new IdleRules(
                        files, topic, contents.ruleFiles(topic), catalogue().topics())
                .warnings();
    }

    static void refuseErrors(List<Problem> found) {
        if (found.stream().anyMatch(Problem::isError)) {
            throw new Refusal(sorted(found.stream().filter(Problem::isError)));
        }
    }

    private static List<Problem> sorted(Stream<Problem> problems) {
        return problems.distinct()
                .sorted(Comparator.comparing(Problem::place, Place.IN_ORDER))
                .toList();
    }
}
