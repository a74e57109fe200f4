package org.regelwerk.rulebook;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.regelwerk.core.Place;
import org.regelwerk.core.Problem;
import org.regelwerk.core.Text;
import org.regelwerk.core.table.TableRow;
import org.regelwerk.facts.Condition;
import org.regelwerk.facts.Given;
import org.regelwerk.input.InputType;
import org.regelwerk.input.Typed;
import org.regelwerk.rulebook.kinds.FactTypes;
import org.regelwerk.rulebook.sheet.TableSheet;

/** What the engine does with the tables of conditions of a topic. */
record ConditionRules(List<TableSheet> sheets) {

    private static final Pattern RAISED = Pattern.compile("\\bRaised\\s*\\(\\s*\"([^\"]*)\"");

    ConditionRules {
        sheets = sheets.stream()
                .filter(sheet -> sheet.table().answer() == Condition.class)
                .toList();
    }

    /** The rules that list what a case leaves unanswered, and that find what it fails. */
    Map<String, String> drl(String name) {
        return sheets.isEmpty() ? Map.of() : Map.of(name, """
                package %s;

                import org.regelwerk.core.NotTested;
                import org.regelwerk.facts.Condition;
                import org.regelwerk.facts.Given;
                import org.regelwerk.facts.Input;
                import org.regelwerk.facts.Raised;
                import org.regelwerk.facts.Unmet;

                rule "%sa condition is not answered"
                when
                    $condition : Condition(byRule == false)
                    not Given(path memberOf $condition.answeredBy)
                    not NotTested(code == $condition.code)
                then
                    insert($condition.entry());
                end

                rule "%2$sa raised condition is not answered"
                when
                    $condition : Condition(byRule == true)
                    Raised(code == $condition.code)
                    not Given(path memberOf $condition.answeredBy)
                    not NotTested(code == $condition.code)
                then
                    insert($condition.entry());
                end

                rule "%2$sa condition fails"
                when
                    $condition : Condition()
                    $answer : Input(path memberOf $condition.answeredBy, text == $condition.failsOn)
                    exists (Condition(this == $condition, byRule == false) or Raised(code == $condition.code))
                then
                    insert(new Unmet($condition, $answer.path(), $answer.text()));
                end
                """.formatted(name, FactTypes.OWN));
    }

    Set<String> codes() {
        return rows().flatMap(row -> row.find(Condition.CODE).stream())
                .map(Object::toString)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** The paths of which a row or a rule wants to know whether the case gives them. */
    Set<String> asked(List<RuleFile> files) {
        return Stream.concat(
                        rows().flatMap(row -> Condition.fields(row).stream()),
                        files.stream()
                                .flatMap(
                                        file -> TestedPath.in(RuleFile.blank(file.text(), false), Given.class).stream())
                                .map(TestedPath::path))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** An error for each field that no case has, and for each raised code that no row has. */
    List<Problem> problems(List<RuleFile> files, Supplier<List<InputType.Group>> inputs) {
        List<Problem> found = new ArrayList<>();
        BiConsumer<Place, String> requireField = (place, path) -> {
            if (inputs.get().stream().noneMatch(input -> has(input, path))) {
                List<String> known = inputs.get().stream()
                        .flatMap(input -> input.paths().stream())
                        .map(each -> each.replace(".0.", "."))
                        .toList();
                found.add(Problem.error(
                        place,
                        Text.key("rulebook.noCaseOfThisTopic", Typed.quote(path), Typed.suggestion(path, known))));
            }
        };
        rows().forEach(row ->
                Condition.fields(row).forEach(path -> requireField.accept(row.place(Condition.ANSWERED_BY), path)));
        for (RuleFile file : files) {
            String code = RuleFile.blank(file.text(), false);
            TestedPath.in(code, Given.class)
                    .forEach(given ->
                            requireField.accept(RuleFile.place(file.path(), code, given.start()), given.path()));
            RAISED.matcher(code)
                    .results()
                    .filter(raised -> !codes().contains(raised.group(1)))
                    .forEach(raised -> found.add(Problem.error(
                            RuleFile.place(file.path(), code, raised.start()),
                            Text.key(
                                    "rulebook.noConditionHasCode",
                                    raised.group(1),
                                    Typed.suggestion(raised.group(1), codes())))));
        }
        return found;
    }

    private static boolean has(InputType type, String path) {
        String[] steps = path.split("\\.", 2);
        return (type instanceof InputType.Many many ? many.item() : type) instanceof InputType.Group group
                && group.part(steps[0])
                        .filter(part ->
                                part.name().equals(steps[0]) && (steps.length == 1 || has(part.type(), steps[1])))
                        .isPresent();
    }

    private Stream<TableRow> rows() {
        return sheets.stream().flatMap(sheet -> sheet.singles().stream());
    }
}
