package org.regelwerk.rulebook.kinds;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.regelwerk.core.Calculator;
import org.regelwerk.core.CaseField;
import org.regelwerk.core.Place;
import org.regelwerk.core.Problem;
import org.regelwerk.core.Problems;
import org.regelwerk.core.Text;
import org.regelwerk.core.table.Table;
import org.regelwerk.core.table.Topic;
import org.regelwerk.facts.TableAnswer;
import org.regelwerk.input.Typed;
import org.regelwerk.rulebook.sheet.SheetCells;
import org.regelwerk.rulebook.vocabulary.DeclaredKind;
import org.regelwerk.rulebook.vocabulary.Vocabularies;

/** A topic that is a folder of tables and a folder of DRL, and nothing else. */
public record DeclaredTopic(
        Topic topic,
        List<DeclaredKind> kinds,
        List<Calculator<?, ?>> calculators,
        FactTypes types,
        List<Problem> problems) {
    private static final Pattern RESULT =
            Pattern.compile("\\bResult\\s*(?:\\.\\s*none\\s*)?\\(\\s*(?:path\\s*==\\s*)?\"([^\"]*)\"\\s*[,)]");

    /** The topic of a folder, from the sheets of each of its workbooks of tables, by their paths. */
    public static DeclaredTopic of(
            String name, Vocabularies vocabularies, Map<String, Supplier<List<SheetCells>>> workbooks) {
        List<Problem> problems = new ArrayList<>();
        DeclaredTables reader = new DeclaredTables(vocabularies.types(), problems::add);
        List<Table<?, ?>> tables = new ArrayList<>();
        workbooks.forEach((path, cells) -> {
            Problems unreadable = new Problems();
            unreadable.attempt(cells).ifPresent(sheets -> {
                sheets.forEach(sheet -> reader.of(path, sheet).ifPresent(tables::add));
                if (sheets.isEmpty()) {
                    problems.add(Problem.error(Place.file(path), Text.key("rulebook.noSheetOfThisWorkbook")));
                }
            });
            problems.addAll(unreadable.all());
        });
        Topic topic = new Topic(name, tables, List.of());
        List<DeclaredKind> kinds = vocabularies.kinds().stream()
                .filter(kind -> kind.topic().equals(name))
                .toList();
        List<Calculator<?, ?>> calculators = kinds.stream()
                .<Calculator<?, ?>>map(kind -> new DeclaredCalculator(kind, topic, vocabularies.vocabulary()))
                .toList();
        Map<String, List<CaseField>> fields = new TreeMap<>();
        calculators.forEach(calculator ->
                fields.put(calculator.kind(), vocabularies.vocabulary().fields(calculator)));
        FactTypes types = new FactTypes(
                name,
                fields,
                tables.stream()
                        .filter(table -> table.answer() == TableAnswer.class)
                        .toList());
        if (!types.badNames().isEmpty()) {
            problems.add(Problem.error(
                    Place.file("decision-tables/" + name),
                    Text.key("rulebook.rulesCannotUseTheseNames", types.badNames())));
            types = new FactTypes("unnamed", Map.of(), List.of());
        }
        return new DeclaredTopic(topic, kinds, calculators, types, problems);
    }

    /**
     * An error for each result that no rule names, and for each that a rule names and the vocabulary lacks.
     *
     * @param code the text of each DRL file, by its path
     */
    public List<Problem> unmatchedResults(Map<String, String> code) {
        List<DeclaredKind.Outcome> declared =
                kinds.stream().flatMap(kind -> kind.results().stream()).toList();
        List<String> paths =
                declared.stream().map(DeclaredKind.Outcome::path).distinct().toList();
        List<Problem> found = new ArrayList<>();
        code.forEach((path, text) -> RESULT.matcher(text)
                .results()
                .filter(named -> !paths.contains(named.group(1)))
                .forEach(named -> found.add(Problem.error(
                        Place.line(path, (int)
                                text.substring(0, named.end()).lines().count()),
                        Text.key(
                                "rulebook.sheetResultsHasNoPath",
                                Typed.quote(named.group(1)),
                                Typed.suggestion(named.group(1), paths))))));
        declared.stream()
                .filter(result -> code.values().stream().noneMatch(text -> text.contains('"' + result.path() + '"')))
                .forEach(result -> found.add(Problem.error(
                        result.place(),
                        Text.key("rulebook.noRuleInGivesResult", "rules/" + topic.name(), result.path()))));
        return found;
    }
}
