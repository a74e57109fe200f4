package org.regelwerk.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Results;
import org.regelwerk.core.Style;

/** Writes maps, lists, records and results as JSON, with numbers unrounded and in plain digits. */
public final class Json {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .build();

    private Json() {}

    public static String line(Object value, Style style) {
        return write(value, style, false);
    }

    public static String indented(Object value, Style style) {
        return write(value, style, true) + "\n";
    }

    /** An object with these names and values, in this order. A null value is left out. */
    public static Map<String, Object> object(@Nullable Object... namesAndValues) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            Object value = namesAndValues[i + 1];
            if (value != null) {
                object.put(String.valueOf(namesAndValues[i]), value);
            }
        }
        return object;
    }

    private static String write(Object value, Style style, boolean indented) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = FACTORY.createGenerator(text)) {
            if (indented) {
                DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
                Separators separators = Separators.createDefaultInstance()
                        .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                        .withArrayEmptySeparator("")
                        .withObjectEmptySeparator("");
                json.setPrettyPrinter(new DefaultPrettyPrinter(separators)
                        .withObjectIndenter(indenter)
                        .withArrayIndenter(indenter));
            }
            write("", value, style, json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** Writes a value, under its name if it stands in an object. */
    private static void write(String name, Object value, Style style, JsonGenerator json) {
        try {
            if (json.getOutputContext().inObject()) {
                json.writeFieldName(name);
            }
            if (value instanceof String text) {
                json.writeString(text);
            } else if (value instanceof Figure || !Results.isBranch(value)) {
                json.writeObject(Results.plain(value, style));
            } else if (value instanceof List) {
                json.writeStartArray();
                Results.forEachChild(value, (index, item) -> write(index, item, style, json));
                json.writeEndArray();
            } else {
                json.writeStartObject();
                Results.forEachChild(value, (key, part) -> write(key, part, style, json));
                json.writeEndObject();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
