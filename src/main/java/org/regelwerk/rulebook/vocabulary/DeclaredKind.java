package org.regelwerk.rulebook.vocabulary;

import java.util.List;
import org.regelwerk.core.Country;
import org.regelwerk.core.Place;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.core.ValueType;

/** A kind that has no Java, as the sheets Kinds and Results of its vocabulary describe it. */
public record DeclaredKind(String topic, String kind, Text title, Country country, List<Outcome> results) {
    /** The field that gives its day. */
    public static final String DATE = "date";

    /**
     * One of its results.
     *
     * @param several whether it is a list
     */
    public record Outcome(
            Place place, String path, ValueType type, boolean several, Unit unit, boolean headline, Text label) {}
}
