package org.regelwerk.rulebook;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.drools.core.rule.consequence.InternalMatch;
import org.kie.api.event.rule.AfterMatchFiredEvent;
import org.kie.api.event.rule.BeforeMatchFiredEvent;
import org.kie.api.event.rule.DefaultAgendaEventListener;
import org.kie.api.event.rule.DefaultRuleRuntimeEventListener;
import org.kie.api.event.rule.ObjectDeletedEvent;
import org.kie.api.event.rule.ObjectInsertedEvent;
import org.kie.api.runtime.KieSession;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Place;
import org.regelwerk.core.Trace;
import org.regelwerk.core.TraceEntry;
import org.regelwerk.core.table.TableRow;
import org.regelwerk.facts.Cells;
import org.regelwerk.rulebook.kinds.FactTypes;

/** Listens to one session, and notes for each inserted fact which rule made it from which others. */
final class Provenance implements Cells.Source {
    private final Map<String, TableRow> rows;
    private final Map<String, TraceEntry> rules;
    private final IdentityHashMap<Object, Firing> made = new IdentityHashMap<>();
    private final List<Firing> fired = new ArrayList<>();
    private final Map<String, Integer> lastFirings = new HashMap<>();
    private int firings;
    private String rule = "";
    private List<Firing> causes = List.of();

    /** A row or a rule, by the name that Drools knows it by. */
    record Named(String rule, Place place) {}

    Provenance(RuleNames names) {
        this.rows = names.rows();
        this.rules = names.rules();
    }

    void listenTo(KieSession session) {
        session.addEventListener(new DefaultAgendaEventListener() {
            @Override
            public void beforeMatchFired(BeforeMatchFiredEvent event) {
                rule = event.getMatch().getRule().getName();
                lastFirings.put(rule, ++firings);
                causes = new ArrayList<>();
                addCauses(((InternalMatch) event.getMatch()).getObjectsDeep());
            }

            @Override
            public void afterMatchFired(AfterMatchFiredEvent event) {
                rule = "";
            }
        });
        session.addEventListener(new DefaultRuleRuntimeEventListener() {
            @Override
            public void objectInserted(ObjectInsertedEvent event) {
                if (!rule.isEmpty()) {
                    inserted(event.getObject());
                }
            }

            @Override
            public void objectDeleted(ObjectDeletedEvent event) {
                fired.remove(made.remove(event.getOldObject()));
            }
        });
    }

    /** A number of an answer, if a row or a rule of this session gave that. */
    @Override
    public Optional<Figure> cell(Record answer, String column) {
        return Optional.ofNullable(made.get(answer)).map(firing -> firing.cell(column));
    }

    @Override
    public List<TraceEntry> grounds(boolean whole) {
        return Stream.concat(
                        Stream.ofNullable(rules.get(rule)), whole ? Firing.groundsOf(causes).stream() : Stream.empty())
                .toList();
    }

    /** All that has fired, with the rules that inserted nothing. */
    Trace trace() {
        return new Trace(Stream.concat(
                        Firing.groundsOf(fired).stream(),
                        lastFirings.keySet().stream().flatMap(name -> Stream.ofNullable(rules.get(name))))
                .distinct()
                .toList());
    }

    List<Firing> fired() {
        return fired;
    }

    /** The rows and rules that fired after so many firings, in the order of their files. */
    List<Named> firedAfter(int count) {
        return lastFirings.entrySet().stream()
                .filter(last -> last.getValue() > count)
                .map(last -> named(last.getKey()).orElse(new Named(last.getKey(), Place.file(RulebookFiles.RULES))))
                .sorted(Comparator.comparing(Named::place, Place.IN_ORDER))
                .toList();
    }

    Optional<Named> named(String name) {
        return Optional.ofNullable(rows.get(name))
                .map(TableRow::place)
                .or(() -> Optional.ofNullable(rules.get(name)).map(TraceEntry::place))
                .map(place -> new Named(name, place));
    }

    boolean isRow(String name) {
        return rows.containsKey(name);
    }

    private void inserted(Object fact) {
        TableRow row = rows.get(rule);
        Firing firing = row != null
                ? Firing.ofRow(row, fact, causes)
                : rule.startsWith(FactTypes.OWN) && !rules.containsKey(rule)
                        ? Firing.ofEngine(fact, causes)
                        : Firing.ofRule(requireNonNull(rules.get(rule), rule), fact, causes);
        made.put(fact, firing);
        fired.add(firing);
    }

    private void addCauses(Collection<?> matched) {
        for (Object fact : matched) {
            Firing cause = made.get(fact);
            if (cause != null) {
                causes.add(cause);
            } else if (fact instanceof Collection<?> collected) {
                addCauses(collected);
            } else if (fact instanceof Object[] accumulated) {
                addCauses(Arrays.asList(accumulated));
            }
        }
    }
}
