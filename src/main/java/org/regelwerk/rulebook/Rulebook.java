package org.regelwerk.rulebook;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Year;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.regelwerk.core.DataFile;
import org.regelwerk.core.Lazy;
import org.regelwerk.core.Place;
import org.regelwerk.core.Problem;
import org.regelwerk.core.Problems;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Sha256;
import org.regelwerk.core.Text;
import org.regelwerk.core.Warning;
import org.regelwerk.core.table.Table;
import org.regelwerk.core.table.Topic;
import org.regelwerk.core.table.Validity;
import org.regelwerk.input.Encodings;
import org.regelwerk.rulebook.plain.Trust;

/** The tables and rules of a rulebook as they were when it was opened. Each part is read when it is first needed. */
public final class Rulebook {
    private final RulebookFiles files;
    private final Lazy<Catalogue> catalogue;
    private final Cache cache;
    private final Trust trust;
    private final Map<String, TableWorkbook> workbooks = new ConcurrentHashMap<>();
    private final Map<String, RuleFile> ruleFiles = new ConcurrentHashMap<>();
    private final Map<String, Lazy<TopicRules>> compiled = new ConcurrentHashMap<>();
    private final Lazy<String> fingerprint = new Lazy<>(this::hash);

    /** @param topics every topic that the product knows */
    public Rulebook(RulebookFiles files, Supplier<List<Topic>> topics) {
        this(files, topics, Cache.ofUser());
    }

    Rulebook(RulebookFiles files, Supplier<List<Topic>> topics, Cache cache) {
        this(files, new Lazy<>(() -> new Catalogue(topics.get())), cache, Trust.ALL);
    }

    private Rulebook(RulebookFiles files, Lazy<Catalogue> catalogue, Cache cache, Trust trust) {
        this.files = files;
        this.catalogue = catalogue;
        this.cache = cache;
        this.trust = trust;
    }

    /** The same files, whose DRL runs only if it is plain or this trust allows it. */
    public Rulebook trusting(Trust other) {
        return new Rulebook(files, catalogue, cache, other);
    }

    /** A warning for each DRL file of a topic that is not plain. */
    public List<Warning> notPlain(Topic topic) {
        return ruleFiles(topic).stream().flatMap(RuleGate::warning).toList();
    }

    public RulebookFiles files() {
        return files;
    }

    /** The SHA-256 of the rules and the cell values. Formats, widths and the program that saved them do not count. */
    public String fingerprint() {
        return fingerprint.get();
    }

    /** Every table, with the rows that could be read. */
    public List<TableSheet> tables() {
        return catalogue.get().workbooks().stream()
                .flatMap(path -> workbook(path).sheets().stream())
                .toList();
    }

    /** Reads a workbook from outside this rulebook, as the one whose sheets it has. */
    public TableWorkbook read(DataFile workbook) {
        Problems problems = new Problems();
        Set<String> sheets = problems.attempt(() -> SheetCells.of(workbook, cache)).orElse(List.of()).stream()
                .map(SheetCells::name)
                .collect(Collectors.toSet());
        String path = Collections.max(
                catalogue.get().workbooks(),
                Comparator.comparing(known -> catalogue.get().tablesOf(known).stream()
                        .filter(table -> sheets.contains(table.sheet()))
                        .count()));
        return problems.hasErrors()
                ? new TableWorkbook(List.of(), problems.all())
                : TableWorkbook.read(
                        RulebookFiles.of(Map.of(path, workbook)),
                        path,
                        catalogue.get().tablesOf(path),
                        cache);
    }

    public List<RuleFile> ruleFiles() {
        return catalogue.get().topics().stream()
                .flatMap(topic -> ruleFiles(topic).stream())
                .toList();
    }

    /** Every error and warning that reading the files shows, without compiling them. */
    public List<Problem> readingProblems() {
        return sorted(catalogue.get().topics().stream().flatMap(topic -> readingProblems(topic).stream()));
    }

    /** Every error, those of the DRL compiler included. */
    public List<Problem> errors() {
        return faults().stream().filter(Problem::isError).toList();
    }

    /** Every error and warning, then a note for each table that does not cover next year. */
    public List<Problem> check() {
        return check(Year.now(ZoneId.systemDefault()).getValue() + 1);
    }

    private List<Problem> faults() {
        List<Problem> found = new ArrayList<>(readingProblems());
        ruleFiles().forEach(file -> found.addAll(new RuleGate(new RuleCompiler(cache), trust).check(file)));
        catalogue.get().topics().forEach(topic -> found.addAll(idleRules(topic)));
        return sorted(found.stream());
    }

    List<Problem> check(int year) {
        List<Problem> found = new ArrayList<>(faults());
        for (TableSheet sheet : tables()) {
            List<Validity> periods = sheet.periods();
            if (!periods.isEmpty()
                    && !sheet.table().is(Table.Trait.HISTORICAL)
                    && periods.get(periods.size() - 1).endsBeforeEndOf(year)) {
                Validity last = periods.get(periods.size() - 1);
                found.add(new Problem(
                        Problem.Severity.NOTE,
                        sheet.table().place(),
                        Text.of(
                                "the table ends with {0}. Add rows when the values for {1} are known.",
                                "die Tabelle endet mit {0}. Ergänzen Sie Zeilen, sobald die Werte für {1} bekannt sind.",
                                last.name(last.last()),
                                last.name(last.last() + 1))));
            }
        }
        return found;
    }

    /** Compiles a topic now, so that its first case does not wait. It is refused if its files have errors. */
    public void prepare(Topic topic) {
        rules(topic);
    }

    TopicRules rules(Topic topic) {
        return compiled.computeIfAbsent(topic.name(), name -> new Lazy<>(() -> link(topic)))
                .get();
    }

    List<TableSheet> sheets(Topic topic) {
        return topic.tables().stream()
                .flatMap(table -> workbook(table.file()).sheets().stream().filter(sheet -> sheet.table() == table))
                .toList();
    }

    List<RuleFile> ruleFiles(Topic topic) {
        return files.paths().stream()
                .filter(path -> Catalogue.isRuleFile(path, topic))
                .map(path -> ruleFiles.computeIfAbsent(path, key -> RuleFile.read(files, path)))
                .toList();
    }

    private TopicRules link(Topic topic) {
        List<Problem> found = new ArrayList<>(readingProblems(topic));
        refuseErrors(found);
        RuleCompiler compiler = new RuleCompiler(cache);
        List<byte[]> parts = new ArrayList<>();
        sheets(topic)
                .forEach(sheet -> compile(found, () -> compiler.compile(sheet)).ifPresent(parts::add));
        refuseErrors(found);
        parts.addAll(new RuleGate(compiler, trust).compile(ruleFiles(topic)));
        found.addAll(idleRules(topic));
        return new TopicRules(topic, RuleCompiler.link(parts), sheets(topic), ruleFiles(topic), List.copyOf(found));
    }

    private List<Problem> idleRules(Topic topic) {
        return new IdleRules(files, topic, ruleFiles(topic), catalogue.get().topics()).warnings();
    }

    private static Optional<byte[]> compile(List<Problem> found, Supplier<byte[]> compiler) {
        try {
            return Optional.of(compiler.get());
        } catch (Refusal refusal) {
            found.addAll(refusal.problems());
            return Optional.empty();
        }
    }

    static void refuseErrors(List<Problem> found) {
        if (found.stream().anyMatch(Problem::isError)) {
            throw new Refusal(sorted(found.stream().filter(Problem::isError)));
        }
    }

    private List<Problem> readingProblems(Topic topic) {
        List<Problem> found = new ArrayList<>(catalogue.get().strays(files.paths(), topic));
        topic.tables().stream()
                .map(Table::file)
                .distinct()
                .forEach(path -> found.addAll(workbook(path).problems()));
        Map<String, Place> named = new HashMap<>();
        sheets(topic).forEach(sheet -> sheet.rows().forEach(row -> named.put(row.rule(), row.place())));
        for (RuleFile file : ruleFiles(topic)) {
            found.addAll(file.problems());
            file.rules().forEach((name, rule) -> {
                Place other = named.put(name, rule.entry().place());
                if (other != null) {
                    found.add(Problem.error(
                            rule.entry().place(),
                            Text.of(
                                    "a rule named \"{0}\" also stands in {1}, and one would replace the other. Rename or delete one.",
                                    "eine Regel namens \"{0}\" steht auch in {1}, und eine würde die andere ersetzen. Benennen Sie eine um, oder löschen Sie sie.",
                                    name,
                                    other.text())));
                }
            });
        }
        topic.ruleFiles().stream()
                .filter(path -> !files.paths().contains(path))
                .forEach(path -> found.addAll(RuleFile.read(files, path).problems()));
        return found;
    }

    private static List<Problem> sorted(Stream<Problem> problems) {
        return problems.distinct()
                .sorted(Comparator.comparing(Problem::place, Place.IN_ORDER))
                .toList();
    }

    private TableWorkbook workbook(String path) {
        return workbooks.computeIfAbsent(
                path, key -> TableWorkbook.read(files, path, catalogue.get().tablesOf(path), cache));
    }

    private String hash() {
        StringBuilder all = new StringBuilder();
        files.content().forEach((path, file) -> {
            String digest = path.endsWith(".drl.xlsx")
                    ? new String(
                            cache.get(
                                    "digest",
                                    path + file.sha256(),
                                    () -> workbook(path).digest().getBytes(UTF_8)),
                            UTF_8)
                    : Sha256.of(Encodings.text(file));
            all.append(path).append(' ').append(digest).append('\n');
        });
        return Sha256.of(all.toString());
    }
}
