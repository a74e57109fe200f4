package org.regelwerk.rulebook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.kie.api.KieBase;
import org.kie.api.runtime.KieSession;
import org.regelwerk.core.Problem;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Results;
import org.regelwerk.core.TraceEntry;
import org.regelwerk.core.table.Table;
import org.regelwerk.core.table.TableRow;
import org.regelwerk.core.table.Topic;

/** The compiled rules of one topic. Any number of threads may fire them. */
final class TopicRules {
    private static final int REMEMBERED_FACTS = 20_000;
    private static final int FIRINGS_A_FACT = 2_000;

    private final Topic topic;
    private final KieBase base;
    private final List<TableSheet> sheets;
    private final List<Problem> warnings;
    private final Map<String, TableRow> rows = new HashMap<>();
    private final Map<String, TraceEntry> rules = new HashMap<>();
    private final Map<Class<?>, List<TableSheet>> mustAnswer = new HashMap<>();
    private final Map<List<?>, Outcome> outcomes = new ConcurrentHashMap<>();
    private final AtomicInteger remembered = new AtomicInteger();

    TopicRules(Topic topic, KieBase base, List<TableSheet> sheets, List<RuleFile> files, List<Problem> warnings) {
        this.topic = topic;
        this.base = base;
        this.sheets = sheets;
        this.warnings = warnings;
        for (TableSheet sheet : sheets) {
            sheet.rows().forEach(row -> rows.put(row.rule(), row));
            if (!sheet.table().is(Table.Trait.OPTIONAL)) {
                mustAnswer
                        .computeIfAbsent(sheet.table().question(), type -> new ArrayList<>())
                        .add(sheet);
            }
        }
        files.forEach(file -> file.rules().forEach((name, rule) -> rules.put(name, rule.entry())));
    }

    String folder() {
        return RulebookFiles.RULES + topic.name();
    }

    List<Problem> warnings() {
        return warnings;
    }

    TableSheet sheet(Table<?, ?> table) {
        return sheets.stream()
                .filter(sheet -> sheet.table() == table)
                .findFirst()
                .orElseThrow();
    }

    /** What the rules make of the facts. The field is blamed for a question that a table has no row for. */
    Outcome decide(String field, List<?> facts) {
        Outcome known = outcomes.get(facts);
        if (known == null) {
            known = fire(field, facts);
            if (remembered.addAndGet(facts.size() + 1) > REMEMBERED_FACTS) {
                remembered.set(0);
                outcomes.clear();
            }
            outcomes.put(List.copyOf(facts), known);
        }
        return known;
    }

    private Outcome fire(String field, List<?> facts) {
        Provenance provenance = new Provenance(rows, rules);
        int most = FIRINGS_A_FACT * Math.min(facts.size() + 10, REMEMBERED_FACTS);
        int count;
        KieSession session = base.newKieSession();
        try {
            provenance.listenTo(session);
            facts.forEach(session::insert);
            count = session.fireAllRules(most);
        } catch (RuntimeException e) {
            throw new RuleFailure(base, provenance).thrown(e, facts);
        } finally {
            session.dispose();
        }
        if (count == most) {
            throw new RuleFailure(base, provenance).endless(most);
        }
        Outcome outcome = new Outcome(provenance.fired());
        facts.forEach(fact -> requireRows(field, fact, outcome));
        provenance.fired().forEach(firing -> requireRows(field, firing.fact(), outcome));
        return outcome;
    }

    private void requireRows(String field, Object fact, Outcome outcome) {
        for (TableSheet sheet : mustAnswer.getOrDefault(fact.getClass(), List.of())) {
            if (outcome.answers(sheet.table(), fact).isEmpty() && concerns(sheet.table(), fact)) {
                throw Refusal.of(field, NoRow.message(sheet, fact));
            }
        }
    }

    private static boolean concerns(Table<?, ?> table, Object question) {
        return table.only().entrySet().stream()
                .allMatch(only -> Results.at(question, only.getKey()).equals(Optional.of(only.getValue())));
    }
}
