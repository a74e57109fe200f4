package org.regelwerk.rulebook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.regelwerk.core.Problem;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Results;
import org.regelwerk.core.table.Table;

/**
 * All that the rules inserted for some facts. Once {@link TopicRules} hands it out it does not change, and is shared
 * between threads.
 */
final class Outcome {
    private final Situation situation;
    private final Set<Class<?>> supposed;
    private final Provenance provenance;
    private final List<Object> questions = new ArrayList<>();
    private final Map<Object, Map<Table<?, ?>, List<Firing>>> byQuestion = new HashMap<>();

    /** The same by identity, since a question can take long to hash. */
    private final IdentityHashMap<Object, Map<Table<?, ?>, List<Firing>>> byInstance = new IdentityHashMap<>(8);

    private final Map<Asked, Problem> unsettled = new LinkedHashMap<>();
    private final Map<Class<?>, List<Firing>> byType = new ConcurrentHashMap<>();

    /** A question to one table. */
    record Asked(Table<?, ?> table, Object question) {}

    Outcome(Situation situation, List<?> given, Provenance provenance, Answers tables, Set<Class<?>> supposed) {
        this.supposed = supposed;
        this.situation = situation;
        this.provenance = provenance;
        for (Object fact : given) {
            noteIfQuestion(fact, tables);
        }
        for (Firing firing : provenance.fired()) {
            noteIfQuestion(firing.fact(), tables);
        }
        for (Firing firing : provenance.fired()) {
            Table<?, ?> table = tables.answeredBy(firing);
            if (table != null) {
                add(firing, byTable(Results.first(firing.fact())).computeIfAbsent(table, any -> new ArrayList<>(2)));
            }
        }
    }

    private void noteIfQuestion(Object fact, Answers tables) {
        if (tables.isQuestion(fact)) {
            int known = byQuestion.size();
            byTable(fact);
            if (byQuestion.size() > known) {
                questions.add(fact);
            }
        }
    }

    private Map<Table<?, ?>, List<Firing>> byTable(Object question) {
        return byInstance.computeIfAbsent(question, key -> byQuestion.computeIfAbsent(key, any -> new HashMap<>()));
    }

    private static void add(Firing firing, List<Firing> answers) {
        for (Firing earlier : answers) {
            if (firing.repeats(earlier)) {
                return;
            }
        }
        answers.add(firing);
        answers.sort(Firing.IN_ORDER);
    }

    /** Whether the caller gave the answer in place of the rows. */
    boolean isSupposed(Table<?, ?> table) {
        return supposed.contains(table.answer());
    }

    /** How many facts it holds. */
    int size() {
        return provenance.fired().size();
    }

    Situation situation() {
        return situation;
    }

    /** The facts, given or inserted, of a type that some table answers. */
    List<Object> questions() {
        return questions;
    }

    /** Notes why an answer must not be taken. */
    void unsettle(Asked asked, Problem why) {
        unsettled.putIfAbsent(asked, why);
    }

    /** The rows of a table that applied to a question, in the order of the sheet, and the rules that answered it. */
    List<Firing> answers(Asked asked) {
        Map<Table<?, ?>, List<Firing>> known = byInstance.get(asked.question());
        return (known == null ? byQuestion.getOrDefault(asked.question(), Map.of()) : known)
                .getOrDefault(asked.table(), List.of());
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
        return byType.computeIfAbsent(type, key -> {
            List<Firing> found = new ArrayList<>();
            for (Firing firing : provenance.fired()) {
                if (type.isInstance(firing.fact())) {
                    found.add(firing);
                }
            }
            found.sort(Firing.IN_ORDER);
            return found;
        });
    }

    Firing of(Object fact) {
        Firing firing = provenance.of(fact);
        if (firing == null) {
            throw new IllegalArgumentException(fact + " did not come from these decisions");
        }
        return firing;
    }
}
