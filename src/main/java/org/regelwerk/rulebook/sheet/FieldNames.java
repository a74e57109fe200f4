package org.regelwerk.rulebook.sheet;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.regelwerk.core.CaseField;
import org.regelwerk.core.Choices;
import org.regelwerk.core.Components;
import org.regelwerk.core.Language;
import org.regelwerk.core.Style;
import org.regelwerk.core.Text;
import org.regelwerk.core.ValueType;
import org.regelwerk.core.table.Column.Role;
import org.regelwerk.core.table.Table;

/** The fields of a case that one table can test, by the names that a header may give them. */
public record FieldNames(Table<?, ?> table, List<CaseField> fields) {
    /** Keeps those that lie in no list, or in one whose items the table is asked for. */
    public FieldNames {
        Set<String> seen = new HashSet<>();
        String list = table.readers().list() + ".";
        fields = fields.stream()
                .filter(field -> field.lists().stream().allMatch(outer -> list.startsWith(outer + ".")))
                .filter(field -> seen.add(field.path()))
                .toList();
    }

    /** The field with this path, or else all whose label it is, or whose path from their list. */
    List<CaseField> named(String name) {
        String folded = Choices.fold(name);
        List<CaseField> exact =
                fields.stream().filter(field -> field.path().equals(name)).toList();
        return !exact.isEmpty()
                ? exact
                : fields.stream()
                        .filter(field -> names(field).map(Choices::fold).anyMatch(folded::equals))
                        .toList();
    }

    /** The label of a condition. One that is headed by the field's path, or by the translation of that, follows the language. */
    Text label(CaseField field, Role role, Header written) {
        List<String> headers = Stream.of(Language.values())
                .map(language -> header(field, role, language))
                .collect(Collectors.toCollection(ArrayList::new));
        if (headers.get(0).endsWith("." + written.text())) {
            headers.set(0, written.text());
        }
        return headers.contains(written.text()) ? Text.inEach(headers) : Text.plain(written.text());
    }

    private String header(CaseField field, Role role, Language language) {
        Style style = Style.of(language);
        String label = Text.inEach(field.labels()).in(style);
        boolean labelled = language != Language.EN && named(label).equals(List.of(field));
        Text name = Text.plain(labelled ? label : field.path());
        Text condition = switch (role) {
            case AT_LEAST -> Text.key("core.from", name);
            case ABOVE -> Text.key("core.above", name);
            case AT_MOST -> Text.key("core.upTo", name);
            case BELOW -> Text.key("core.below", name);
            default -> name;
        };
        return (labelled ? field.unit().heading(condition) : condition).in(style);
    }

    /** What a name that fits no field may be a slip for. */
    List<String> all() {
        return fields.stream().flatMap(FieldNames::names).distinct().toList();
    }

    /** The field that a component of the question holds. */
    public Optional<CaseField> behind(String property) {
        return fields.stream()
                .filter(field -> field.path().equals(table.readers().fields().get(property)))
                .findFirst();
    }

    /** The component of the question that holds a field, or empty if the rules get it as an {@link org.regelwerk.facts.Input}. */
    String property(CaseField field) {
        return Components.of(table.question()).stream()
                .filter(part -> field.path().equals(table.readers().fields().get(part.getName())))
                .filter(part -> ValueType.of(part.getType()).equals(field.type())
                        && !field.type().isOpen())
                .map(RecordComponent::getName)
                .findFirst()
                .orElse("");
    }

    private static Stream<String> names(CaseField field) {
        return Stream.of(
                        Stream.of(field.path()),
                        field.lists().stream().map(list -> field.path().substring(list.length() + 1)),
                        field.labels().stream())
                .flatMap(names -> names);
    }
}
