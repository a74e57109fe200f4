package org.regelwerk.rulebook.kinds;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.regelwerk.core.CaseField;
import org.regelwerk.core.Figure;
import org.regelwerk.core.ValueType;
import org.regelwerk.core.table.Column;
import org.regelwerk.core.table.Table;
import org.regelwerk.facts.Given;
import org.regelwerk.facts.Input;
import org.regelwerk.facts.Request;
import org.regelwerk.facts.TableAnswer;
import org.regelwerk.rulebook.sheet.Header;

/**
 * The fact types of a topic without Java, as DRL: one for the case of each kind, and one for the answer of each table.
 * A number is a {@link Figure}, a code is its name, and a field that the case lacks is null.
 *
 * @param fields those of each kind
 */
public record FactTypes(String topic, Map<String, List<CaseField>> fields, List<Table<?, ?>> tables) {
    /** Starts the name of each rule that the engine writes. */
    public static final String OWN = "Regelwerk: ";

    private static final Set<String> TAKEN = Set.of(
            "Request",
            "Result",
            "Step",
            "Input",
            "Day",
            "None",
            "TableAnswer",
            "Cells",
            "Condition",
            "Refused",
            "Unused",
            "Given",
            "Raised",
            "Unmet",
            "NotTested",
            "Figure",
            "Figures",
            "String",
            "Boolean",
            "Object",
            "Record",
            "List");

    static boolean isName(String name) {
        return name.matches("[A-Za-z]\\w*") && !SourceVersion.isKeyword(name) && !TAKEN.contains(name);
    }

    static String typeName(String words) {
        String name = Header.identifier(words);
        return name.isEmpty() ? name : Character.toUpperCase(name.charAt(0)) + name.substring(1);
    }

    public String packageName() {
        return "org.regelwerk.kinds." + topic.replace("-", "");
    }

    /** The names that cannot be, or that two things would share. */
    List<String> badNames() {
        List<String> bad = new ArrayList<>(Stream.of(topic)
                .filter(name -> !name.matches("[a-z][a-z0-9-]*") || !isName(name.replace("-", "")))
                .toList());
        Set<String> types = new HashSet<>();
        Stream.concat(
                        fields.keySet().stream().map(kind -> kind + " case"),
                        tables.stream().map(Table::name))
                .filter(name -> !types.add(typeName(name).toLowerCase(Locale.ROOT)))
                .forEach(bad::add);
        fields.values().stream()
                .flatMap(List::stream)
                .map(CaseField::path)
                .filter(path -> !isName(Header.identifier(path)))
                .forEach(bad::add);
        return bad;
    }

    /** The declarations of the types. */
    public String declarations() {
        StringBuilder drl = new StringBuilder("package " + packageName() + ";\n");
        forEachType((name, source, parts) -> drl.append(parts.stream()
                .map(part -> "    " + part.name + " : " + part.type.getName() + "\n")
                .collect(Collectors.joining("", "\ndeclare " + name + "\n", "end\n"))));
        return drl.toString();
    }

    /** The rules that make a fact of these types from a request, and from each row that answers it.
     *
     * @param withInputs whether each value of a request becomes a fact too
     */
    public String rules(boolean withInputs) {
        StringBuilder drl = new StringBuilder("package org.regelwerk.tables." + topic.replace("-", "") + ".facts;\n");
        if (withInputs) {
            addInputRules(drl);
        }
        forEachType((name, source, parts) -> drl.append("""

                rule "%s%s"
                    salience 2
                when
                    $from : %s
                then
                    insert(new %s.%2$s(%s));
                end
                """.formatted(
                        OWN,
                        name,
                        source,
                        packageName(),
                        parts.stream().map(Part::value).collect(Collectors.joining(", ")))));

        return drl.toString();
    }

    private void addInputRules(StringBuilder drl) {
        drl.append("""

                rule "%sthe values of a request"
                    salience 3
                when
                    $request : %s()
                    $input : %s() from $request.inputs()
                    not %3$s(path == $input.path)
                then
                    insert($input);
                end
                """.formatted(OWN, Request.class.getName(), Input.class.getName()));
        fields.forEach((kind, own) -> drl.append("""

                rule "%sthe fields that a request of %s gives"
                    salience 3
                when
                    $request : %s(kind == "%2$s")
                    $input : %s(%s) from $request.inputs()
                    not %s(path == $input.path)
                then
                    insert(new %6$s($input.path()));
                end
                """.formatted(
                OWN, kind, Request.class.getName(), Input.class.getName(), noDefault(own), Given.class.getName())));
    }

    /** A request does not tell a default from a value that was given, so only a field without one counts as given. */
    private static String noDefault(List<CaseField> own) {
        return own.stream()
                .filter(field -> field.byDefault() != null)
                .map(field -> "path != \"" + field.path() + "\"")
                .collect(Collectors.joining(", "));
    }

    /** A field of a type, and the code that gives its value. */
    private record Part(String name, Class<?> type, String value) {}

    @FunctionalInterface
    private interface Visitor {
        void type(String name, String source, List<Part> parts);
    }

    private void forEachType(Visitor visitor) {
        fields.forEach((kind, own) -> visitor.type(
                typeName(kind + " case"),
                Request.class.getName() + "(kind == \"" + kind + "\")",
                own.stream()
                        .map(field -> part(field.path(), field.type(), withDefault(field)))
                        .toList()));
        tables.forEach(table -> visitor.type(
                typeName(table.name()),
                TableAnswer.class.getName() + "(table == \"" + table.name() + "\", kind() in (\""
                        + String.join("\", \"", fields.keySet()) + "\"))",
                table.columns().stream()
                        .filter(column -> column.isAnswer() || column.role() == Column.Role.CLASS_ABOVE)
                        .map(column -> part(
                                column.key(),
                                column.holds(),
                                column.optional()
                                        ? "!$from.values().containsKey(\"" + column.key() + "\") ? null : $from"
                                        : "$from"))
                        .toList()));
    }

    /** The request, with the field's default if it lacks the field. A text that could end the code's quotes is left out. */
    private static String withDefault(CaseField field) {
        return Optional.ofNullable(field.byDefault())
                .map(value -> Input.of(field.path(), value))
                .filter(value -> value.text().matches("[\\w .-]*"))
                .map(value -> "$from.orElse(\"%s\", \"%s\", %s)"
                        .formatted(value.path(), value.text(), value.number() != null))
                .orElse("$from");
    }

    private static Part part(String key, ValueType holds, String source) {
        Class<?> type = holds.isNumber()
                ? Figure.class
                : holds.type() == boolean.class
                        ? Boolean.class
                        : holds.type() == LocalDate.class ? LocalDate.class : String.class;
        String reader = Map.<Class<?>, String>of(Figure.class, "figure", Boolean.class, "yes", LocalDate.class, "day")
                .getOrDefault(type, "text");
        return new Part(Header.identifier(key), type, source + "." + reader + "(\"" + key + "\")");
    }

    /**
     * A request that another kind puts, with each field that it leaves out.
     *
     * @param lent the value that the asking case has at a field's path, or else the field's default
     */
    public Request completed(Request request, Function<CaseField, Optional<Object>> lent) {
        List<Input> inputs = new ArrayList<>(request.inputs());
        for (CaseField field : fields.getOrDefault(request.kind(), List.of())) {
            if (request.at(field.path()).isEmpty()) {
                lent.apply(field).ifPresent(value -> inputs.add(Input.of(field.path(), value)));
            }
        }
        return inputs.size() == request.inputs().size()
                ? request
                : new Request(request.kind(), request.date(), List.copyOf(inputs));
    }
}
