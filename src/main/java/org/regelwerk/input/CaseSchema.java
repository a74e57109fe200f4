package org.regelwerk.input;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.regelwerk.core.Bounds;
import org.regelwerk.core.Calculator;
import org.regelwerk.core.Text;

/**
 * The JSON Schema of cases. Beside the standard keywords it has {@code x-unit}, {@code x-labels} for choices, and
 * {@code x-when} for the conditions under which a field applies.
 */
public final class CaseSchema {
    private static final String DIALECT = "https://json-schema.org/draft/2020-12/schema";

    private CaseSchema() {}

    /** The schema of a calculator's input. */
    public static Map<String, Object> ofInput(InputType.Group input) {
        return group(input, "");
    }

    /** The schema of a whole case file, for editors. */
    public static Map<String, Object> ofCase(Calculator<?, ?> calculator, InputType.Group input) {
        Map<String, Object> properties = new LinkedHashMap<>();
        properties.put("$schema", Map.of("type", "string"));
        properties.put("kind", Map.of("const", calculator.kind()));
        properties.put("title", Map.of("type", "string"));
        properties.put("source", Map.of("type", "string"));
        properties.put("input", ofInput(input));
        properties.put("expect", Map.of("type", "object"));
        Map<String, Object> schema = new LinkedHashMap<>(Map.of("$schema", DIALECT));
        schema.put("title", calculator.title());
        schema.putAll(object(properties, List.of("kind", "input")));
        return schema;
    }

    private static Map<String, Object> object(Map<String, Object> properties, List<String> required) {
        Map<String, Object> schema = typed("object");
        schema.put("properties", properties);
        schema.put("required", required);
        schema.put("additionalProperties", false);
        return schema;
    }

    private static Map<String, Object> group(InputType.Group group, String path) {
        Map<String, Object> properties = new LinkedHashMap<>();
        List<Object> forms = new ArrayList<>();
        for (InputType.Part part : group.parts()) {
            Map<String, Object> schema = described(part);
            Map<String, Object> shape = of(part.type(), part, path + "." + part.name());
            schema.putAll(group.listFor(part)
                    .<Map<String, Object>>map(list ->
                            Map.of("anyOf", List.of(shape, of(list.type(), list, path + "." + list.name()))))
                    .orElse(shape));
            if (part.field().shorthand()) {
                schema.put("x-shorthand", true);
                forms.add(shape);
            }
            properties.put(part.name(), schema);
        }
        Map<String, Object> whole = object(
                properties,
                group.parts().stream()
                        .filter(InputType.Part::required)
                        .map(InputType.Part::name)
                        .toList());
        Map<String, Object> beside = fileFields(group::takesDetail);
        if (!beside.isEmpty()) {
            beside.putAll(properties);
            forms.add(object(beside, List.of(FileForm.FILE)));
        }
        if (forms.isEmpty()) {
            return whole;
        }
        forms.add(0, whole);
        return Map.of("anyOf", forms);
    }

    private static Map<String, Object> described(InputType.Part part) {
        Map<String, Object> schema = new LinkedHashMap<>(Map.of("title", part.label()));
        if (!part.help().equals(Text.EMPTY)) {
            schema.put("description", part.help());
        }
        if (part.field().when().length > 0) {
            schema.put("x-when", List.of(part.field().when()));
        }
        return schema;
    }

    /** A file's name, or the name with the details that the file can have. */
    private static Map<String, Object> file(InputType.Part part) {
        Map<String, Object> name = typed("string");
        name.put("format", "file-path");
        Map<String, Object> fields = fileFields(field -> !part.field().namesCase() || !FileForm.isDetail(field));
        return Map.of("anyOf", List.of(name, object(fields, List.of(FileForm.FILE))));
    }

    private static Map<String, Object> fileFields(Predicate<String> wanted) {
        Map<String, Object> properties = new LinkedHashMap<>();
        for (InputType.Part part : InputType.fileForm().parts()) {
            if (wanted.test(part.name())) {
                Map<String, Object> schema = described(part);
                schema.putAll(of(part.type(), part, ""));
                properties.put(part.name(), schema);
            }
        }
        return properties;
    }

    private static Map<String, Object> of(InputType type, InputType.Part part, String path) {
        if (type instanceof InputType.Group group) {
            return group(group, path);
        } else if (type instanceof InputType.Many many) {
            return list(many, part, path);
        } else if (type instanceof InputType.Keyed keyed) {
            Map<String, Object> schema = typed("object");
            if (keyed.key().type().isEnum()) {
                schema.put("propertyNames", single(keyed.key(), Bounds.ANY, path));
            }
            schema.put("additionalProperties", of(keyed.value(), part, path));
            return schema;
        }
        return type.isFile() ? file(part) : single((InputType.Single) type, part.bounds(), path);
    }

    /** One value may stand for a list of one. */
    private static Map<String, Object> list(InputType.Many many, InputType.Part part, String path) {
        Map<String, Object> schema = typed("array");
        Map<String, Object> item = of(many.item(), part, path);
        schema.put("items", item);
        if (part.field().size() >= 0 && many.equals(part.type())) {
            schema.put("minItems", part.field().size());
            schema.put("maxItems", part.field().size());
            return schema;
        }
        schema.put("maxItems", part.field().most());
        if (many.item() instanceof InputType.Single) {
            return Map.of("anyOf", List.of(schema, item));
        }
        // Programs look for the entries' schema at the top.
        schema.remove("type");
        schema.put("anyOf", List.of(typed("array"), item));
        return schema;
    }

    private static Map<String, Object> single(InputType.Single single, Bounds bounds, String path) {
        Class<?> type = single.type();
        Map<String, Object> schema = typed(
                single.isWhole()
                        ? "integer"
                        : single.isNumber() ? "number" : single.isBoolean() ? "boolean" : "string");
        if (single.isNumber()) {
            if (Double.isFinite(bounds.lower())) {
                schema.put(bounds.lowerIncluded() ? "minimum" : "exclusiveMinimum", bounds.lower());
            }
            if (Double.isFinite(bounds.upper())) {
                schema.put(bounds.upperIncluded() ? "maximum" : "exclusiveMaximum", bounds.upper());
            }
            if (single.unit(path).hasSymbol()) {
                schema.put("x-unit", single.unit(path).symbol());
            }
        } else if (single.holds().isChoice()) {
            schema.put("enum", single.choices());
            schema.put("x-labels", single.choices().stream().map(Text::plain).toList());
        } else if (type == LocalDate.class || type == YearMonth.class) {
            schema.put("format", type == LocalDate.class ? "date" : "year-month");
        } else if (type == String.class && path.matches(".*(Year|period)")) {
            // A single year is typed without quotes.
            return Map.of("anyOf", List.of(schema, typed("integer")));
        }
        return schema;
    }

    private static Map<String, Object> typed(String type) {
        return new LinkedHashMap<>(Map.of("type", type));
    }
}
