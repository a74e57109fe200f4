package org.regelwerk.rulebook;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.regelwerk.core.Place;
import org.regelwerk.core.Problem;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.table.Table;
import org.regelwerk.rulebook.sheet.TableSheet;

/**
 * All that the rules inserted for some facts. Once {@link TopicRules} hands it out it does not change, and is shared
 * between threads.
 */
final class Outcome {
    private final Situation situation;
    private final Set<Class<?>> supposed;
    private final List<Firing> firings;
    private final Set<Object> questions = new LinkedHashSet<>();
    private final IdentityHashMap<Object, Firing> byFact = new IdentityHashMap<>();
    private final Map<Asked, List<Firing>> byQuestion = new HashMap<>();
    private final Map<Asked, Problem> unsettled = new LinkedHashMap<>();
    private final Map<Class<?>, List<Firing>> byType = new ConcurrentHashMap<>();

    /** A question to one table. */
    record Asked(Table<?, ?> table, Object question) {}

    /** @param tables those of the topic, by the types of their questions */
    Outcome(
            Situation situation,
            List<?> given,
            List<Firing> fired,
            Map<Class<?>, List<TableSheet>> tables,
            Set<Class<?>> supposed) {
        this.supposed = supposed;
        this.situation = situation;
        firings = fired.stream()
                .sorted(Comparator.comparing(Firing::place, Place.IN_ORDER))
                .toList();
        Stream.concat(given.stream(), fired.stream().map(Firing::fact))
                .filter(fact -> tables.containsKey(fact.getClass()))
                .forEach(questions::add);
        for (Firing firing : firings) {
            byFact.put(firing.fact(), firing);
            firing.answers(tables).ifPresent(asked -> {
                List<Firing> answers = byQuestion.computeIfAbsent(asked, key -> new ArrayList<>());
                if (answers.stream().noneMatch(firing::repeats)) {
                    answers.add(firing);
                }
            });
        }
    }

    /** Whether the caller gave the answer in place of the rows. */
    boolean isSupposed(Table<?, ?> table) {
        return supposed.contains(table.answer());
    }

    /** How many facts it holds. */
    int size() {
        return firings.size();
    }

    Situation situation() {
        return situation;
    }

    /** The facts, given or inserted, of a type that some table answers. */
    Set<Object> questions() {
        return questions;
    }

    /** Notes why an answer must not be taken. */
    void unsettle(Asked asked, Problem why) {
        unsettled.putIfAbsent(asked, why);
    }

    /** The rows of a table that applied to a question, in the order of the sheet, and the rules that answered it. */
    List<Firing> answers(Asked asked) {
        return byQuestion.getOrDefault(asked, List.of());
    }

    /** Refuses if the answer to one of these questions is not settled. */
    void requireSettled(Predicate<Asked> wanted) {
        unsettled.forEach((asked, why) -> {
            if (wanted.test(asked)) {
                throw new Refusal(List.of(why));
            }
        });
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
