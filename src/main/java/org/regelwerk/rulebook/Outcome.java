package org.regelwerk.rulebook;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.regelwerk.core.Place;
import org.regelwerk.core.Results;
import org.regelwerk.core.table.Table;

/** All that the rules inserted for some facts. It does not change once made, and is shared between threads. */
final class Outcome {
    private final List<Firing> firings;
    private final IdentityHashMap<Object, Firing> byFact = new IdentityHashMap<>();
    private final Map<List<Object>, List<Firing>> byQuestion = new HashMap<>();
    private final Map<Class<?>, List<Firing>> byType = new ConcurrentHashMap<>();

    Outcome(List<Firing> fired) {
        firings = fired.stream()
                .sorted(Comparator.comparing(Firing::place, Place.IN_ORDER))
                .toList();
        for (Firing firing : firings) {
            byFact.put(firing.fact(), firing);
            firing.row().ifPresent(row -> {
                List<Firing> answers = byQuestion.computeIfAbsent(
                        List.of(row.table(), Results.first(firing.fact())), key -> new ArrayList<>());
                boolean askedTwice = !answers.isEmpty()
                        && answers.get(answers.size() - 1).place().equals(firing.place());
                if (!askedTwice) {
                    answers.add(firing);
                }
            });
        }
    }

    /** The rows of a table that applied to a question, in the order of the sheet. */
    List<Firing> answers(Table<?, ?> table, Object question) {
        return byQuestion.getOrDefault(List.of(table, question), List.of());
    }

    List<Firing> inserting(Class<?> type) {
        return byType.computeIfAbsent(
                type,
                key -> firings.stream()
                        .filter(firing -> type.isInstance(firing.fact()))
                        .toList());
    }

    Firing of(Object fact) {
        Firing firing = byFact.get(fact);
        if (firing == null) {
            throw new IllegalArgumentException(fact + " did not come from these decisions");
        }
        return firing;
    }
}
