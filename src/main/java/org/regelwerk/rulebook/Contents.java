package org.regelwerk.rulebook;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.regelwerk.core.DataFile;
import org.regelwerk.core.Lazy;
import org.regelwerk.core.Place;
import org.regelwerk.core.Problem;
import org.regelwerk.core.Sha256;
import org.regelwerk.core.Text;
import org.regelwerk.core.table.Topic;
import org.regelwerk.input.Encodings;
import org.regelwerk.input.Vocabulary;
import org.regelwerk.rulebook.kinds.FactTypes;
import org.regelwerk.rulebook.sheet.TableSheet;

/** What the files of a rulebook say. Each is read once, when it is first needed, and nothing of it is compiled. */
final class Contents {
    private final RulebookFiles files;
    private final Cache cache;
    private final Lazy<Declarations> declarations;
    private final Lazy<RulebookFiles> completed = new Lazy<>(this::complete);
    private final Lazy<String> fingerprint = new Lazy<>(this::hash);
    private final Map<String, TableWorkbook> workbooks = new ConcurrentHashMap<>();
    private final Map<String, RuleFile> ruleFiles = new ConcurrentHashMap<>();

    Contents(RulebookFiles files, Supplier<Catalogue> known, Cache cache) {
        this.files = files;
        this.cache = cache;
        this.declarations = new Lazy<>(() -> new Declarations(files, known.get(), cache));
    }

    Catalogue catalogue() {
        return declarations().catalogue();
    }

    Declarations declarations() {
        return declarations.get();
    }

    Vocabulary vocabulary() {
        return declarations().vocabularies().vocabulary();
    }

    String fingerprint() {
        return fingerprint.get();
    }

    TableWorkbook workbook(String path) {
        return workbooks.computeIfAbsent(
                path,
                key -> new WorkbookReader(catalogue(), vocabulary(), cache)
                        .read(
                                path,
                                () -> completed.get().open(path),
                                files.shipped().map(shipped -> shipped.content().get(path))));
    }

    List<TableSheet> sheets(Topic topic) {
        return topic.tables().stream()
                .filter(catalogue().edition()::has)
                .flatMap(table -> workbook(
                                catalogue().edition().shape(table).place().file())
                        .sheets()
                        .stream()
                        .filter(sheet -> sheet.table() == table))
                .toList();
    }

    List<RuleFile> ruleFiles(Topic topic) {
        return completed.get().paths().stream()
                .filter(path -> Catalogue.isRuleFile(path, topic))
                .map(path -> ruleFiles.computeIfAbsent(
                        path,
                        key -> RuleFile.read(
                                completed.get(),
                                path,
                                declarations().types(topic).map(FactTypes::declarations).stream()
                                        .toList())))
                .toList();
    }

    /** All that reading shows of the files that a topic needs. */
    List<Problem> problems(Topic topic) {
        List<Problem> found = new ArrayList<>(declarations().problems(topic));
        Set<String> undeclared = found.stream()
                .filter(Problem::isError)
                .map(problem -> problem.place().file())
                .collect(Collectors.toSet());
        catalogue().strays(files.paths(), topic).stream()
                .filter(stray -> !undeclared.contains(stray.place().file()))
                .forEach(found::add);
        declarations()
                .of(topic)
                .ifPresent(own -> found.addAll(own.unmatchedResults(ruleFiles(topic).stream()
                        .collect(Collectors.toMap(RuleFile::path, file -> RuleFile.blank(file.text(), false))))));
        catalogue().workbooks(topic).stream()
                .filter(path -> !undeclared.contains(path))
                .forEach(path -> found.addAll(workbook(path).problems()));
        Map<String, Place> named = new HashMap<>();
        sheets(topic).forEach(sheet -> sheet.rows().forEach(row -> named.put(row.rule(), row.place())));
        ConditionRules conditions = new ConditionRules(sheets(topic));
        found.addAll(conditions.problems(
                ruleFiles(topic), new Lazy<>(() -> catalogue().inputs(topic, vocabulary()))));
        declarations().withUsed(topic).stream()
                .skip(1)
                .flatMap(used -> ruleFiles(used).stream())
                .forEach(file -> file.rules()
                        .forEach((name, rule) -> named.put(name, rule.entry().place())));
        for (RuleFile file : ruleFiles(topic)) {
            found.addAll(file.problems());
            found.addAll(Interests.unknownPaths(file, () -> catalogue().fields(topic, vocabulary())));
            found.addAll(Interests.unknownCodes(
                    file,
                    declarations().of(topic).isPresent(),
                    () -> Stream.concat(declarations().vocabularies().codes().stream(), conditions.codes().stream())
                            .collect(Collectors.toCollection(TreeSet::new))));
            file.rules().forEach((name, rule) -> {
                Place other = named.put(name, rule.entry().place());
                if (other != null) {
                    found.add(Problem.error(
                            rule.entry().place(), Text.key("rulebook.ruleNamedAlsoStands", name, other.text())));
                }
            });
        }
        topic.ruleFiles().stream()
                .filter(path ->
                        !files.paths().contains(path) && catalogue().edition().has(path))
                .forEach(path -> found.addAll(RuleFile.read(files, path).problems()));
        return found;
    }

    /** The files, with those that their edition is given. */
    private RulebookFiles complete() {
        SortedMap<String, DataFile> all = new TreeMap<>();
        catalogue().topics().forEach(topic -> all.putAll(catalogue().edition().supplied(topic)));
        all.putAll(files.content());
        return new RulebookFiles(all, files.unreadable(), files.aside(), files.isRelease());
    }

    /** What a workbook's cells mean depends on the release and on the vocabulary. */
    private String hash() {
        String meaning = Release.of(files)
                + files.content().entrySet().stream()
                        .filter(file -> Declarations.isVocabulary(file.getKey()))
                        .map(file -> file.getValue().sha256())
                        .collect(Collectors.joining());
        StringBuilder all = new StringBuilder();
        files.content().forEach((path, file) -> {
            String digest = path.endsWith(".drl.xlsx")
                    ? new String(
                            cache.get(
                                    "digest",
                                    path + file.sha256() + meaning,
                                    () -> (Declarations.isVocabulary(path)
                                                    ? declarations().digest(path)
                                                    : workbook(path).digest())
                                            .getBytes(UTF_8)),
                            UTF_8)
                    : Sha256.of(path.equals(Release.FILE) ? Encodings.text(file).strip() : Encodings.text(file));
            all.append(path).append(' ').append(digest).append('\n');
        });
        return Sha256.of(all.toString());
    }
}
