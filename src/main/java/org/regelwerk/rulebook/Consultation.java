package org.regelwerk.rulebook;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.regelwerk.core.Decisions;
import org.regelwerk.core.Place;
import org.regelwerk.core.Text;
import org.regelwerk.core.Trace;
import org.regelwerk.core.TraceEntry;
import org.regelwerk.core.Warning;
import org.regelwerk.core.table.Topic;

/** The use that one determination makes of a rulebook. It belongs to one thread until the determination is made. */
public final class Consultation {
    private final Rulebook rulebook;
    private final List<Firing> used = new ArrayList<>(64);
    private final Set<TopicRules> topics = new LinkedHashSet<>();

    public Consultation(Rulebook rulebook) {
        this.rulebook = rulebook;
    }

    /** Fires a topic's rules over the facts. The field is blamed for a question that a table has no row for. */
    public Decisions decide(Topic topic, String field, List<?> facts, CaseValues values) {
        TopicRules rules = rulebook.rules(topic);
        topics.add(rules);
        return new TracedDecisions(rules, rules.decide(field, facts, values), field, used);
    }

    public Trace trace() {
        return new Trace(Firing.groundsOf(used));
    }

    /** One warning for each assumed row or rule that was used, then those about the tables themselves. */
    public List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        Map<List<String>, SortedSet<Integer>> assumed = new LinkedHashMap<>();
        Map<Place, TraceEntry> entries = new TreeMap<>(Place.IN_ORDER);
        Firing.assumptionsOf(used).forEach(entry -> entries.put(entry.place(), entry));
        for (TraceEntry entry : entries.values()) {
            if (entry.isTableRow()) {
                assumed.computeIfAbsent(List.of(entry.sheet(), entry.source()), key -> new TreeSet<>())
                        .add(entry.row());
            } else {
                warnings.add(new Warning(
                        Warning.ASSUMED,
                        Text.key("rulebook.resultRestsOnAssumedRule", entry.says(), Text.cited(entry.source()))));
            }
        }
        assumed.forEach((key, rows) -> warnings.add(new Warning(
                Warning.ASSUMED,
                Text.key(
                        "rulebook.resultRestsOnAssumptionInTable",
                        key.get(0),
                        rows.size() == 1 ? Text.key("rulebook.row") : Text.key("rulebook.rows"),
                        List.copyOf(rows),
                        Text.cited(key.get(1))))));
        Set<Warning> general = new LinkedHashSet<>();
        topics.forEach(topic -> general.addAll(topic.warnings()));
        warnings.addAll(general);
        return warnings;
    }
}
