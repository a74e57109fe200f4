package org.regelwerk.input;

import static java.util.Objects.requireNonNullElse;

import java.lang.reflect.RecordComponent;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.regelwerk.core.Components;
import org.regelwerk.core.Determination;
import org.regelwerk.core.Field;
import org.regelwerk.core.FileRef;
import org.regelwerk.core.Place;
import org.regelwerk.core.Results;
import org.regelwerk.core.Style;

/** An input record as plain data: maps, lists, numbers, booleans and texts, the way a case file has it. */
public final class Inputs {
    /** The components of a record whose fields are written among its own. */
    private static final ClassValue<List<String>> INLINE = new ClassValue<>() {
        @Override
        protected List<String> computeValue(Class<?> type) {
            return Components.of(type).stream()
                    .filter(part -> part.isAnnotationPresent(Field.class)
                            && part.getAnnotation(Field.class).inline())
                    .map(RecordComponent::getName)
                    .toList();
        }
    };

    private Inputs() {}

    /** The record's given fields, with choices, dates and files without details as their texts. */
    public static Object plain(Object input) {
        if (input instanceof FileRef file) {
            return file.isPlain() ? file.path() : plain(FileForm.of(file));
        } else if (input instanceof List<?>) {
            return Results.children(input).values().stream().map(Inputs::plain).toList();
        } else if (Results.isBranch(input)) {
            Map<String, Object> fields = fields(input);
            if (input instanceof Record) {
                Components.of(input.getClass()).stream()
                        .filter(part -> part.isAnnotationPresent(Field.class)
                                && !part.getAnnotation(Field.class).unless().isEmpty())
                        .forEach(left -> fields.remove(left.getName(), 0));
            }
            fields.replaceAll((name, value) -> plain(value));
            return fields;
        } else if (input instanceof Number || input instanceof Boolean) {
            return input;
        }
        return requireNonNullElse(Results.plain(input, Style.ENGLISH), "");
    }

    /** All that the case of a determination gave, with what only the vocabulary knows. */
    public static Map<String, Object> of(Determination<?> determination) {
        Map<String, Object> input = Results.children(plain(determination.input()));
        determination.added().forEach((path, value) -> put(input, path, plain(value)));
        return input;
    }

    /** Sets the value at a dotted path, and makes the groups on the way. */
    public static void put(Map<String, Object> fields, String path, Object value) {
        if (path.indexOf('.') < 0) {
            fields.put(path, value);
            return;
        }
        String[] steps = path.split("\\.", 2);
        Object before = fields.getOrDefault(steps[0], Map.of());
        Map<String, Object> inner = Results.children(before);
        put(inner, steps[1], value);
        fields.put(steps[0], before instanceof List ? List.copyOf(inner.values()) : inner);
    }

    /** The value at a path of the case file. */
    public static Optional<Object> at(Object input, String path) {
        Optional<Object> reached = Optional.of(input);
        for (String step : Results.steps(path)) {
            reached = reached.flatMap(branch -> field(branch, step));
        }
        return reached;
    }

    private static Optional<Object> field(Object branch, String name) {
        List<String> inline = INLINE.get(branch.getClass());
        Optional<Object> found = inline.contains(name) ? Optional.empty() : Results.at(branch, name);
        for (int i = 0; i < inline.size() && found.isEmpty(); i++) {
            found = Results.at(branch, inline.get(i)).flatMap(part -> field(part, name));
        }
        return found;
    }

    /** The parts of a record or a map, with the fields of an inline record in its place. */
    private static Map<String, Object> fields(Object branch) {
        Map<String, Object> fields = new LinkedHashMap<>();
        List<String> inline = INLINE.get(branch.getClass());
        Results.forEachChild(
                branch, (name, value) -> fields.putAll(inline.contains(name) ? fields(value) : Map.of(name, value)));
        return fields;
    }

    /** The nodes that a file with this plain data would give. */
    static Node nodes(Object plain) {
        if (plain instanceof List<?> list) {
            return new Node.Items(list.stream().map(Inputs::nodes).toList(), Place.NOWHERE);
        } else if (plain instanceof Map<?, ?> map) {
            Map<String, Node> fields = new LinkedHashMap<>();
            map.forEach((name, value) -> fields.put(name.toString(), nodes(value)));
            return new Node.Fields(fields, Place.NOWHERE);
        }
        return Node.Value.of(plain.toString(), Place.NOWHERE);
    }
}
