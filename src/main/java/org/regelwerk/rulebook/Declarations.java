package org.regelwerk.rulebook;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.regelwerk.core.DataFile;
import org.regelwerk.core.Problem;
import org.regelwerk.core.Sha256;
import org.regelwerk.core.table.Topic;
import org.regelwerk.rulebook.kinds.DeclaredTopic;
import org.regelwerk.rulebook.kinds.FactTypes;
import org.regelwerk.rulebook.sheet.SheetCells;
import org.regelwerk.rulebook.sheet.StoredCells;
import org.regelwerk.rulebook.vocabulary.ListSheet;
import org.regelwerk.rulebook.vocabulary.Vocabularies;

/** What a rulebook's own files add to all that the product knows: its vocabularies, and the kinds that have no Java. */
final class Declarations {
    private static final Pattern VOCABULARY =
            Pattern.compile(RulebookFiles.TABLES + "[^/]+/" + Pattern.quote(Vocabularies.FILE));

    private final Vocabularies vocabularies;
    private final Map<String, DeclaredTopic> declared = new TreeMap<>();
    private final Catalogue catalogue;

    Declarations(RulebookFiles files, Catalogue known, Cache cache) {
        Map<String, Supplier<List<SheetCells>>> workbooks = new TreeMap<>();
        Stream.concat(
                        files.paths().stream().filter(Declarations::isVocabulary),
                        known.calculators().stream()
                                .flatMap(each ->
                                        Stream.concat(Stream.of(each.topic().name()), each.topic().uses().stream()))
                                .map(name -> folder(name) + Vocabularies.FILE)
                                .filter(known.edition()::has))
                .forEach(path -> workbooks.put(path, () -> lists(files.open(path), cache)));
        vocabularies = new Vocabularies(workbooks, known.calculators());
        for (String path : workbooks.keySet()) {
            String name = Vocabularies.topic(path);
            if (known.topics().stream().noneMatch(topic -> topic.name().equals(name))) {
                Map<String, Supplier<List<SheetCells>>> tables = new TreeMap<>();
                files.paths().stream()
                        .filter(other ->
                                other.startsWith(folder(name)) && other.endsWith(".drl.xlsx") && !other.equals(path))
                        .forEach(other -> tables.put(other, () -> WorkbookReader.cells(files.open(other), cache)));
                declared.put(name, DeclaredTopic.of(name, vocabularies, tables));
            }
        }
        catalogue = new Catalogue(
                Stream.concat(
                                known.calculators().stream(),
                                declared.values().stream().flatMap(topic -> topic.calculators().stream()))
                        .toList(),
                Stream.concat(
                                known.topics().stream(),
                                declared.values().stream().map(DeclaredTopic::topic))
                        .toList(),
                known.edition());
    }

    static boolean isVocabulary(String path) {
        return VOCABULARY.matcher(path).matches();
    }

    static String folder(String topic) {
        return RulebookFiles.TABLES + topic + "/";
    }

    private static List<SheetCells> lists(DataFile workbook, Cache cache) {
        return StoredCells.read(
                cache.get("lists", workbook.sha256(), () -> StoredCells.write(SheetCells.lists(workbook))));
    }

    Catalogue catalogue() {
        return catalogue;
    }

    Vocabularies vocabularies() {
        return vocabularies;
    }

    Optional<DeclaredTopic> of(Topic topic) {
        return Optional.ofNullable(declared.get(topic.name()));
    }

    /** A topic, and the one that it uses in this edition. */
    List<Topic> withUsed(Topic topic) {
        return Stream.concat(
                        Stream.of(topic),
                        topic.uses().stream()
                                .filter(name -> catalogue.edition().has(folder(name) + Vocabularies.FILE))
                                .map(name -> requireNonNull(declared.get(name)).topic()))
                .toList();
    }

    /** The fact types that the engine makes for a topic's rules. */
    Optional<FactTypes> types(Topic topic) {
        return withUsed(topic).stream()
                .flatMap(each -> of(each).stream())
                .map(DeclaredTopic::types)
                .findFirst();
    }

    /** What is wrong with the vocabularies in a topic's folders, and with the headers that declare its tables. */
    List<Problem> problems(Topic topic) {
        if (vocabularies.problems().isEmpty() && declared.isEmpty()) {
            return List.of();
        }
        return Stream.concat(
                        vocabularies.problems().stream()
                                .filter(problem ->
                                        catalogue.isInFolders(problem.place().file(), topic)),
                        of(topic).stream().flatMap(own -> own.problems().stream()))
                .toList();
    }

    /** A hash of a vocabulary's cells, whatever program saved them. */
    String digest(String path) {
        StringBuilder cells = new StringBuilder();
        for (ListSheet sheet : vocabularies.sheets()) {
            if (sheet.place().file().equals(path)) {
                cells.append(sheet.place().sheet()).append('\n');
                sheet.entries()
                        .forEach(entry -> cells.append(String.join("\t", sheet.texts(entry)))
                                .append('\n'));
            }
        }
        vocabularies.problems().stream()
                .filter(problem -> problem.isError() && problem.place().file().equals(path))
                .forEach(problem -> cells.append(problem.text()));
        return Sha256.of(cells.toString());
    }
}
