package org.regelwerk.input.series;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.regelwerk.core.DataFile;
import org.regelwerk.core.Place;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.input.Encodings;
import org.regelwerk.input.RowSource;
import org.regelwerk.input.Typed;

/** The JSON of Energy-Charts' API as a table: {@code unix_seconds}, and a column for each list of numbers beside it. */
final class EnergyChartsRows {
    private static final String TIMES = "unix_seconds";

    private final Map<String, List<String>> lists = new LinkedHashMap<>();
    private final List<String> fields = new ArrayList<>();
    private String unit = "";

    private EnergyChartsRows() {}

    static RowSource of(DataFile file) {
        EnergyChartsRows export = new EnergyChartsRows();
        try (JsonParser json = new JsonFactory().createParser(Encodings.text(file))) {
            export.read(json);
        } catch (IOException e) {
            throw Refusal.of(Place.file(file.name()), Text.key("input.seemsToBeJson"))
                    .causedBy(e);
        }
        return export.rows(Place.file(file.name()));
    }

    private void read(JsonParser json) throws IOException {
        if (json.nextToken() != JsonToken.START_OBJECT) {
            return;
        }
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String name = json.currentName();
            fields.add(Typed.quote(name));
            if (json.nextToken() == JsonToken.START_ARRAY) {
                List<String> values = new ArrayList<>();
                boolean flat = true;
                while (json.nextToken() != JsonToken.END_ARRAY) {
                    flat &= json.currentToken().isScalarValue();
                    values.add(json.getText());
                    json.skipChildren();
                }
                if (flat) {
                    lists.put(name, values);
                }
            } else if (name.equals("unit")) {
                unit = json.getValueAsString("");
            }
            json.skipChildren();
        }
    }

    private RowSource rows(Place file) {
        List<String> times = lists.remove(TIMES);
        if (times == null || lists.isEmpty()) {
            throw Refusal.of(
                    file,
                    Text.key("input.jsonWithFields", fields.stream().limit(10).toList()));
        }
        lists.forEach((name, values) -> {
            if (values.size() != times.size()) {
                throw Refusal.of(file, Text.key("input.areTimes", times.size(), Typed.quote(name), values.size()));
            }
        });
        List<String> header = Stream.concat(Stream.of(TIMES), Stream.concat(lists.keySet().stream(), Stream.of("unit")))
                .toList();
        return ListedRows.of(header, IntStream.range(0, times.size()).mapToObj(at -> {
            List<String> cells = new ArrayList<>(List.of(times.get(at)));
            lists.values().forEach(values -> cells.add(values.get(at)));
            cells.add(unit);
            return ListedRows.row(1, cells);
        }));
    }
}
