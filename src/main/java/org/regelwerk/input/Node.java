package org.regelwerk.input;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.regelwerk.core.Choices;
import org.regelwerk.core.Place;
import org.regelwerk.core.Text;

/** A part of a case as it was written, with the place where it stands. */
public sealed interface Node {
    Place place();

    /** A single value. A blank one stands for a value that is not given. */
    record Value(Cell cell, Numbers.Mark mark, Place place) implements Node {
        public static Value of(String text, Place place) {
            return new Value(Cell.of(text), Numbers.Mark.POINT_BY_SYNTAX, place);
        }
    }

    /** A list. */
    record Items(List<Node> items, Place place) implements Node {}

    /** Named parts, in the order in which they were written. */
    record Fields(Map<String, Node> fields, Place place) implements Node {
        /** The spelling under which a name stands here: letter case and punctuation do not matter in a word. */
        Optional<String> spelling(String name) {
            if (fields.containsKey(name)) {
                return Optional.of(name);
            }
            String folded = Choices.fold(name);
            for (String key : fields.keySet()) {
                if (Choices.fold(key).equals(folded)) {
                    return Numbers.isNumber(name) ? Optional.empty() : Optional.of(key);
                }
            }
            return Optional.empty();
        }
    }

    default boolean isBlank() {
        return this instanceof Value value && value.cell().isBlank();
    }

    /** The field of this name, or the item with this index. */
    default Optional<Node> child(String name) {
        if (this instanceof Fields fields) {
            return fields.spelling(name).map(fields.fields()::get);
        } else if (this instanceof Items list
                && StringUtils.isNumeric(name)
                && name.length() < 10
                && Integer.parseInt(name) < list.items().size()) {
            return Optional.of(list.items().get(Integer.parseInt(name)));
        }
        return Optional.empty();
    }

    /** What kind of part this is, for a message that says what was found. */
    default Text description() {
        if (this instanceof Value value) {
            return Text.key("input.value", Typed.quote(value.cell().text()));
        }
        return this instanceof Items ? Text.key("input.list") : Text.key("input.groupOfFields");
    }
}
