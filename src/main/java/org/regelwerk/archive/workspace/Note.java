package org.regelwerk.archive.workspace;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.regelwerk.core.Place;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.core.WholeFile;

/** A small JSON file of texts, which names the format of the workspace. */
record Note(Path file, JsonNode fields) {

    private static final int FORMAT = 1;
    private static final ObjectMapper JSON = new ObjectMapper();

    static Note read(Path file) {
        try {
            Note note = new Note(file, JSON.readTree(Files.readAllBytes(file)));
            if (note.fields.path("format").asInt() != FORMAT) {
                throw note.damaged("format");
            }
            return note;
        } catch (IOException e) {
            throw Refusal.unreadable(file.toString(), e);
        }
    }

    static void write(Path file, Map<String, String> fields) {
        ObjectNode all = JSON.createObjectNode().put("format", FORMAT);
        new TreeMap<>(fields).forEach(all::put);
        WholeFile.write(file, (all.toPrettyString() + "\n").getBytes(StandardCharsets.UTF_8));
    }

    String get(String field) {
        if (!fields.path(field).isTextual()) {
            throw damaged(field);
        }
        return fields.path(field).asText();
    }

    Refusal damaged(String field) {
        return Refusal.of(Place.file(file.toString()), Text.key("archive.missingCannotRead", field));
    }
}
