package org.regelwerk.input;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.regelwerk.core.Limit;
import org.regelwerk.core.Place;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;

/** Reads JSON into nodes. Comments and trailing commas are passed over. */
final class JsonNodes {
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .build();

    private final String file;
    private final JsonParser parser;

    private JsonNodes(String file, JsonParser parser) {
        this.file = file;
        this.parser = parser;
    }

    /** The nodes, or the reason why the text is not JSON. A limit or a repeated name is refused either way. */
    static Node read(String file, String text, Function<Refusal, Node> otherwise) {
        try (JsonParser parser = JSON.createParser(text)) {
            parser.nextToken();
            JsonNodes reader = new JsonNodes(file, parser);
            Node root = reader.node(1);
            return parser.nextToken() == null
                    ? root
                    : otherwise.apply(broken(reader.place(), "more follows the closing brace"));
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            String cause = e.getOriginalMessage().replaceAll("(?s) ?\\((for|start marker).*", "");
            return otherwise.apply(broken(Place.line(file, at == null ? 0 : at.getLineNr()), cause)
                    .causedBy(e));
        } catch (IOException e) {
            throw Refusal.unreadable(file, e);
        }
    }

    private static Refusal broken(Place place, String cause) {
        return Refusal.of(place, Text.key("input.notValidJson", cause.replaceAll("\\p{Cc}", " ")));
    }

    private Node node(int depth) throws IOException {
        Place place = place();
        JsonToken token = parser.currentToken();
        if (token == null || token == JsonToken.VALUE_NULL) {
            return Node.Value.of("", place);
        } else if (token.isScalarValue()) {
            return Node.Value.of(parser.getText(), place);
        }
        Limit.CASE_DEPTH.require(depth, place);
        if (token == JsonToken.START_ARRAY) {
            List<Node> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(node(depth + 1));
            }
            return new Node.Items(items, place);
        }
        Map<String, Node> fields = new LinkedHashMap<>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String name = Typed.strip(parser.currentName());
            parser.nextToken();
            if (fields.put(name, node(depth + 1)) != null) {
                throw Refusal.of(place(), YamlNodes.givenTwice(name));
            }
        }
        return new Node.Fields(fields, place);
    }

    private Place place() {
        return Place.line(file, parser.currentTokenLocation().getLineNr());
    }
}
