package org.regelwerk.input;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Bounds;
import org.regelwerk.core.Per;
import org.regelwerk.core.Place;
import org.regelwerk.core.Problem;
import org.regelwerk.core.Results;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.core.Usual;

/**
 * Finds the implausible numbers of one case while it is bound. A number that is held against another field waits until
 * a record around it has that field.
 */
final class Doubts {
    private static final Pattern INDEXES = Pattern.compile("(\\.\\d+)+$");

    private final List<Given> waiting = new ArrayList<>();
    private final List<Problem> found = new ArrayList<>();

    /** A number of the case, with what it is held against. */
    record Given(BigDecimal value, Unit unit, Bounds bounds, List<Per> ratios, Place place, String path) {}

    void note(Given number) {
        if (number.ratios().isEmpty()) {
            judge(number, Optional.empty());
        } else {
            waiting.add(number);
        }
    }

    void note(Place place, Text doubt) {
        found.add(Problem.warning(place, doubt));
    }

    /** A mark to take before a record's fields are bound. */
    int mark() {
        return waiting.size();
    }

    /** Judges the numbers that were noted since the mark, as far as their record has what they are held against. */
    void settle(int mark, Object record) {
        if (mark < waiting.size()) {
            waiting.subList(mark, waiting.size()).removeIf(number -> settle(number, record));
        }
    }

    /** Every doubt, with one standing for all those of a list of numbers. */
    List<Problem> all() {
        waiting.forEach(number -> judge(number, Optional.empty()));
        waiting.clear();
        if (found.isEmpty()) {
            return List.of();
        }
        Map<String, List<Problem>> byList = new LinkedHashMap<>();
        for (Problem doubt : found) {
            byList.computeIfAbsent(INDEXES.matcher(doubt.place().field()).replaceFirst(""), list -> new ArrayList<>())
                    .add(doubt);
        }
        return byList.values().stream().map(Doubts::first).toList();
    }

    private static Problem first(List<Problem> ofList) {
        Problem first = ofList.get(0);
        return ofList.size() == 1
                ? first
                : Problem.warning(
                        first.place(), Text.key("input.inAllEntriesOfThisList", first.message(), ofList.size()));
    }

    private boolean settle(Given number, Object record) {
        for (Per per : number.ratios()) {
            BigDecimal other = sum(record, per.field());
            if (other.signum() > 0 && holds(per.when(), record)) {
                judge(number, Usual.doubt(number.value(), number.unit(), per, other));
                return true;
            }
        }
        return false;
    }

    /** A ratio tells best what was meant, so its doubt goes before that of the plain range. */
    private void judge(Given number, Optional<Text> byRatio) {
        byRatio.or(() -> number.bounds().doubt(number.value(), number.unit()))
                .ifPresent(doubt -> note(number.place().withField(number.path()), doubt));
    }

    private static boolean holds(String condition, Object record) {
        int sign = condition.indexOf('=');
        return sign < 0
                || Results.at(record, condition.substring(0, sign))
                        .filter(choice -> choice.toString().equals(condition.substring(sign + 1)))
                        .isPresent();
    }

    private static BigDecimal sum(@Nullable Object value, String path) {
        if (value instanceof List<?> entries) {
            return entries.stream().map(entry -> sum(entry, path)).reduce(BigDecimal.ZERO, BigDecimal::add);
        } else if (value instanceof Record) {
            int dot = path.indexOf('.');
            return sum(
                    Results.at(value, dot < 0 ? path : path.substring(0, dot)).orElse(null), path.substring(dot + 1));
        }
        return value instanceof BigDecimal number ? number : BigDecimal.ZERO;
    }
}
