package org.regelwerk.web;

import com.fasterxml.jackson.dataformat.yaml.YAMLGenerator;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.regelwerk.Regelwerk;
import org.regelwerk.core.Calculator;
import org.regelwerk.core.Results;
import org.regelwerk.input.Case;
import org.regelwerk.input.InputType;
import org.regelwerk.input.Node;
import org.regelwerk.input.Typed;
import org.regelwerk.input.Unreadable;
import org.regelwerk.report.Json;

/** A case as the workbench's form holds it: every value a text, under its field's proper name, and nothing lost. */
final class FormData {
    private FormData() {}

    static Map<String, Object> of(Case given, Regelwerk regelwerk) {
        Calculator<?, ?> calculator = regelwerk.calculator(given);
        Map<String, Object> data = Json.object(
                "kind",
                calculator.kind(),
                "title",
                given.caption().title(),
                "source",
                given.caption().source());
        data.put("input", texts(given.input(), regelwerk.rulebook().input(calculator)));
        given.expect().filter(node -> !node.isBlank()).ifPresent(node -> data.put("expect", texts(node, null)));
        return data;
    }

    /** The case as a file, with numbers and booleans unquoted. */
    static String yaml(Case given, Regelwerk regelwerk) {
        return yaml(given, regelwerk, UnaryOperator.identity());
    }

    /** The same, with each text of the input replaced. */
    static String yaml(Case given, Regelwerk regelwerk, UnaryOperator<String> replace) {
        Map<String, Object> data = of(given, regelwerk);
        data.replaceAll((name, part) -> part instanceof String
                ? part
                : unquoted(part, name.equals("input") ? replace : UnaryOperator.identity()));
        data.values().remove("");
        try {
            return YAMLMapper.builder()
                    .disable(YAMLGenerator.Feature.WRITE_DOC_START_MARKER, YAMLGenerator.Feature.SPLIT_LINES)
                    .enable(
                            YAMLGenerator.Feature.MINIMIZE_QUOTES,
                            YAMLGenerator.Feature.ALWAYS_QUOTE_NUMBERS_AS_STRINGS)
                    .enable(com.fasterxml.jackson.core.StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
                    .build()
                    .writeValueAsString(data);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Object unquoted(Object part, UnaryOperator<String> replace) {
        if (part instanceof List<?> items) {
            return items.stream().map(item -> unquoted(item, replace)).toList();
        } else if (part instanceof String text) {
            return text.matches("-?(0|[1-9]\\d{0,17})(\\.\\d{1,40})?")
                    ? new BigDecimal(text)
                    : text.matches("true|false") ? Boolean.valueOf(text) : replace.apply(text);
        }
        Map<String, Object> fields = Results.children(part);
        fields.replaceAll((name, value) -> unquoted(value, replace));
        return fields;
    }

    /** @param type null for a part that the input does not have */
    private static Object texts(Node node, @Nullable InputType type) {
        if (type instanceof InputType.Many many && !node.isBlank()) {
            return (node instanceof Node.Items list ? list.items() : List.of(node))
                    .stream().map(item -> texts(item, many.item())).toList();
        } else if (type instanceof InputType.Group group
                && !node.isBlank()
                && !(node instanceof Node.Fields)
                && group.shorthand(node).isPresent()) {
            InputType.Part part = group.shorthand(node).get();
            return Map.of(part.name(), texts(node, part.type()));
        } else if (node instanceof Node.Items list) {
            return list.items().stream().map(item -> texts(item, null)).toList();
        } else if (node instanceof Node.Value value) {
            return word(value.cell().text(), type);
        }
        Node.Fields given = (Node.Fields) node;
        if (type != null && type.isFile()) {
            Map<String, Object> file = fields(given, InputType.fileForm());
            return file.size() == 1 && file.get("file") instanceof String name ? name : file;
        }
        return fields(given, type);
    }

    private static Map<String, Object> fields(Node.Fields given, @Nullable InputType type) {
        Map<String, Object> fields = new LinkedHashMap<>();
        (type instanceof InputType.Group owner ? owner.inPlace(given) : given)
                .fields()
                .forEach((name, child) -> {
                    Optional<InputType.Part> part = type instanceof InputType.Group group
                            ? group.part(name).filter(found -> !fields.containsKey(found.name()))
                            : Optional.empty();
                    if (type instanceof InputType.Keyed keyed) {
                        fields.put(word(name, keyed.key()), texts(child, keyed.value()));
                    } else if (part.isEmpty() || !child.isBlank()) {
                        fields.put(
                                part.map(InputType.Part::name).orElse(name),
                                texts(child, part.map(InputType.Part::type).orElse(null)));
                    }
                });
        return fields;
    }

    /** A choice or a yes under its proper name. What cannot be read stays as it was typed. */
    private static String word(String text, @Nullable InputType type) {
        try {
            if (type instanceof InputType.Single single && single.holds().isChoice()) {
                return single.choice(text).toString();
            }
            return type instanceof InputType.Single single && single.isBoolean()
                    ? Boolean.toString(Typed.yesOrNo(text))
                    : text;
        } catch (Unreadable e) {
            return text;
        }
    }
}
