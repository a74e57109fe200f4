package org.regelwerk.rulebook;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.regelwerk.core.CaseField;
import org.regelwerk.core.Memo;
import org.regelwerk.core.table.DayFields;
import org.regelwerk.input.Inputs;

/**
 * The single values of the case that is being determined, for the tables and rules that test them.
 *
 * @param input its record
 * @param added the values of the fields that the vocabulary adds, by their paths with the positions in lists
 */
public record CaseValues(String kind, Record input, Map<String, Object> added) {
    private static final Memo<String, Pattern> ITEMS = new Memo<>(list -> Pattern.compile(Stream.of(list.split("\\."))
            .map(Pattern::quote)
            .collect(Collectors.joining("(?:\\.\\d+)?\\.", "", "\\.\\d+"))));

    /** The value that the case gives for a field, or the field's default, in or around an item of a list. */
    Optional<Object> of(CaseField field, String item) {
        return path(field, item).flatMap(path -> at(path).or(() -> Optional.ofNullable(field.byDefault())));
    }

    /** Whether the case itself has a value at or under this path. */
    boolean gives(String path) {
        return at(path).isPresent()
                || (!added.isEmpty() && added.keySet().stream().anyMatch(other -> other.startsWith(path + ".")));
    }

    /** The case with other values at these paths. */
    CaseValues with(Map<String, Object> others) {
        if (others.isEmpty()) {
            return this;
        }
        Map<String, Object> all = new HashMap<>(added);
        all.putAll(others);
        return new CaseValues(kind, input, all);
    }

    /** The field's path with the item's positions. A field of another list has none. */
    static Optional<String> path(CaseField field, String item) {
        if (field.lists().isEmpty()) {
            return Optional.of(field.path());
        }
        String list = field.lists().get(field.lists().size() - 1);
        Matcher own = ITEMS.get(list).matcher(item);
        return own.lookingAt() ? Optional.of(own.group() + field.path().substring(list.length())) : Optional.empty();
    }

    /** The day that the case gives. A year with a field for its month means the first of that month. */
    Optional<LocalDate> day(DayFields fields) {
        return at(fields.day())
                .map(LocalDate.class::cast)
                .or(() -> fields.month().isEmpty()
                        ? Optional.empty()
                        : at(fields.year())
                                .map(year -> LocalDate.of(
                                        (Integer) year,
                                        (Integer) at(fields.month()).orElse(1),
                                        1)));
    }

    private Optional<Object> at(String path) {
        return Optional.ofNullable(added.get(path)).or(() -> Inputs.at(input, path));
    }
}
