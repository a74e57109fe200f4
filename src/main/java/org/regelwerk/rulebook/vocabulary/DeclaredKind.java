package org.regelwerk.rulebook.vocabulary;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.regelwerk.core.Country;
import org.regelwerk.core.Place;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.core.ValueType;

/** A kind that has no Java, as the sheets Kinds and Results of its vocabulary describe it. */
public record DeclaredKind(String topic, String kind, Text title, Country country, List<Outcome> results) {
    /** The field that gives its day. */
    public static final String DATE = "date";

    /** The type of a result that has a code, a message and a source. */
    public static final ValueType REASON = ValueType.of(Record.class);

    /**
     * One of its results.
     *
     * @param several whether it is a list, or stands in each item of one
     */
    public record Outcome(
            Place place, String path, ValueType type, boolean several, Unit unit, boolean headline, Text label) {

        /** The path of the list whose items each have this result, or empty. */
        public String list() {
            return path.substring(0, Math.max(0, path.indexOf(".*.")));
        }
    }

    /** The results of the items of each list, by its path. */
    public Map<String, List<Outcome>> lists() {
        return results.stream()
                .filter(result -> !result.list().isEmpty())
                .collect(Collectors.groupingBy(Outcome::list, LinkedHashMap::new, Collectors.toList()));
    }
}
