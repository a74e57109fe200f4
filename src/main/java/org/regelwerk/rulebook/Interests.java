package org.regelwerk.rulebook;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.regelwerk.core.CaseField;
import org.regelwerk.core.Problem;
import org.regelwerk.core.Text;
import org.regelwerk.core.table.DayFields;
import org.regelwerk.facts.Given;
import org.regelwerk.facts.Input;
import org.regelwerk.facts.Request;
import org.regelwerk.input.Typed;
import org.regelwerk.rulebook.sheet.Piece;
import org.regelwerk.rulebook.sheet.TableSheet;

/**
 * What a topic's tables and rules want to know of a case. Only that is handed to them, so that other cases share the outcome.
 *
 * @param fields those that an added column or a rule tests
 * @param days where the cases give their day, if a row or a rule needs it
 * @param asked the paths of which a condition or a rule asks whether the case gives them
 */
record Interests(List<CaseField> fields, Set<DayFields> days, Set<String> asked) {
    private static final Pattern ON_INPUT = Pattern.compile("\\bInput\\s*\\(");
    private static final Pattern CODE =
            Pattern.compile("(?:@\\w+\\s*\\(|\\brule|\\btable\\s*==)\\s*\"[^\"]*\"|\"([A-Z][A-Z0-9_]+)\"");
    private static final Pattern CODE_OF_INPUT =
            Pattern.compile("\\bInput\\s*\\([^()]*\\btext\\s*[=!]=\\s*\"([A-Z][A-Z0-9_]+)\"");
    private static final Pattern ON_DAY = Pattern.compile("\\bDay\\s*\\(");

    static Interests of(List<TableSheet> sheets, List<RuleFile> files, List<CaseField> known) {
        Set<CaseField> fields = new LinkedHashSet<>();
        sheets.stream()
                .filter(sheet -> sheet.table().question() != Request.class)
                .forEach(sheet -> sheet.layout()
                        .columns(column -> column.property().isEmpty())
                        .forEach(column -> Optional.ofNullable(column.field()).ifPresent(fields::add)));
        Set<String> asked = new ConditionRules(sheets).asked(files);
        known.stream().filter(field -> asked.contains(field.path())).forEach(fields::add);
        boolean dated = false;
        for (RuleFile file : files) {
            String code = RuleFile.blank(file.text(), false);
            List<TestedPath> tests = TestedPath.in(code, Input.class);
            List<String> paths = tests.stream().map(TestedPath::path).toList();
            boolean any = ON_INPUT.matcher(code).results().count()
                    > tests.stream().map(TestedPath::start).distinct().count();
            known.stream().filter(field -> any || paths.contains(field.path())).forEach(fields::add);
            dated |= ON_DAY.matcher(code).find();
        }
        Set<DayFields> days = new LinkedHashSet<>();
        for (TableSheet sheet : sheets) {
            if (dated
                    || sheet.singles().stream()
                            .flatMap(row -> Piece.of(row).stream())
                            .anyMatch(piece -> piece.days() != null)) {
                Optional.ofNullable(sheet.table().readers().days()).ifPresent(days::add);
            }
        }
        return new Interests(List.copyOf(fields), days, asked);
    }

    /** An error for each test of a path that no case can give. */
    static List<Problem> unknownPaths(RuleFile file, Supplier<List<CaseField>> known) {
        String code = RuleFile.blank(file.text(), false);
        return TestedPath.in(code, Input.class).stream()
                .filter(found ->
                        known.get().stream().noneMatch(field -> field.path().equals(found.path())))
                .map(found -> Problem.error(
                        RuleFile.place(file.path(), code, found.start()),
                        Text.key(
                                "rulebook.noCaseOfThisTopic",
                                Typed.quote(found.path()),
                                Typed.suggestion(
                                        found.path(),
                                        known.get().stream()
                                                .map(CaseField::path)
                                                .distinct()
                                                .toList()))))
                .toList();
    }

    /**
     * An error for each text that is written as a code and is none. A rule would never match it.
     *
     * @param everywhere whether codes are texts in all facts, or else only in an input
     */
    static List<Problem> unknownCodes(RuleFile file, boolean everywhere, Supplier<Set<String>> known) {
        String code = RuleFile.blank(file.text(), false);
        return (everywhere ? CODE : CODE_OF_INPUT)
                .matcher(code)
                .results()
                .filter(found -> found.group(1) != null && !known.get().contains(found.group(1)))
                .map(found -> Problem.error(
                        RuleFile.place(file.path(), code, found.start(1)),
                        Text.key(
                                "rulebook.noListHasCode",
                                found.group(1),
                                Typed.nearest(found.group(1), known.get())
                                        .map(near -> Typed.suggestion(near, List.of(near)))
                                        .orElse(Text.key("rulebook.addItToSheetChoices")))))
                .toList();
    }

    Situation in(CaseValues given, String item) {
        if (fields.isEmpty() && days.isEmpty() && asked.isEmpty()) {
            return Situation.NONE;
        }
        Map<String, Input> inputs = new TreeMap<>();
        fields.forEach(field ->
                given.of(field, item).ifPresent(value -> inputs.put(field.path(), Input.of(field.path(), value))));
        return new Situation(
                given.kind(),
                item,
                inputs,
                asked.stream()
                        .filter(path -> gives(given, path, item))
                        .map(Given::new)
                        .toList(),
                days.stream()
                        .flatMap(each -> given.day(each).stream())
                        .findFirst()
                        .orElse(null));
    }

    /** A path that is no single field is that of a group or a file. */
    private boolean gives(CaseValues given, String path, String item) {
        return fields.stream()
                .filter(field -> field.path().equals(path))
                .findFirst()
                .map(field -> CaseValues.path(field, item))
                .orElse(Optional.of(path))
                .filter(given::gives)
                .isPresent();
    }
}
