package org.regelwerk.rulebook;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.regelwerk.core.Components;
import org.regelwerk.core.Figure;

/**
 * The outcomes of facts that come again. Most cases of a register are unlike any other, and keeping their outcomes would
 * only burden the collector, so once it has been full, one is kept only when its facts come for the second time.
 */
final class Outcomes {
    private static final int MOST_FACTS = 20_000;

    private final Map<Key, Outcome> kept = new ConcurrentHashMap<>();
    private final AtomicInteger held = new AtomicInteger();

    /** The hashes of recent facts. Threads may overwrite each other's, which costs only a firing. */
    private final int[] seen = new int[4096];

    private volatile boolean choosy;

    private record Key(int hash, List<Object> facts, Situation situation) {
        @Override
        public int hashCode() {
            return hash;
        }
    }

    Outcome of(List<Object> facts, Situation situation, Supplier<Outcome> firing) {
        for (Object fact : facts) {
            if (Calculations.KNOWN.get(fact.getClass())) {
                return firing.get();
            }
        }
        Key key = new Key(31 * facts.hashCode() + situation.hashCode(), facts, situation);
        Outcome known = kept.get(key);
        if (known != null) {
            return known;
        }
        Outcome outcome = firing.get();
        int slot = Math.floorMod(key.hash, seen.length);
        if (!choosy || seen[slot] == key.hash) {
            if (held.addAndGet(facts.size() + outcome.size()) > MOST_FACTS) {
                choosy = true;
                held.set(0);
                kept.clear();
            }
            kept.put(key, outcome);
        }
        seen[slot] = key.hash;
        return outcome;
    }

    /** Tells the facts that hold a figure. No other is equal to such a one, so its outcome is not worth keeping. */
    private static final class Calculations extends ClassValue<Boolean> {
        static final Calculations KNOWN = new Calculations();

        @Override
        protected Boolean computeValue(Class<?> type) {
            return Components.of(type).stream()
                    .anyMatch(part -> part.getGenericType().getTypeName().contains(Figure.class.getName()));
        }
    }
}
