package org.regelwerk.rulebook;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.drools.core.reteoo.TupleImpl;
import org.drools.core.rule.consequence.InternalMatch;
import org.jspecify.annotations.Nullable;
import org.kie.api.event.rule.DefaultRuleRuntimeEventListener;
import org.kie.api.event.rule.ObjectDeletedEvent;
import org.kie.api.event.rule.ObjectInsertedEvent;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.rule.Match;
import org.kie.internal.event.rule.RuleEventListener;
import org.kie.internal.event.rule.RuleEventManager;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Place;
import org.regelwerk.core.Trace;
import org.regelwerk.core.TraceEntry;
import org.regelwerk.facts.Cells;
import org.regelwerk.rulebook.kinds.FactTypes;

/** Listens to one session, and notes for each inserted fact which rule made it from which others. */
final class Provenance implements Cells.Source {
    /** A rule that collects its own facts without end would fill the heap with causes before it had fired too often. */
    private static final long MOST_LINKS = 30_000_000;

    private final Map<String, Author> authors;
    private final int notedAfter;
    private final IdentityHashMap<Object, Firing> made = new IdentityHashMap<>(100);
    private final List<Firing> fired = new ArrayList<>(100);
    private final Set<String> noted = new HashSet<>();
    private int firings;
    private long links;
    private @Nullable Author author;
    private List<Firing> causes = List.of();

    /** A row or a rule, by the name that Drools knows it by. */
    record Named(String rule, Place place) {}

    /** @param notedAfter after so many firings each rule is noted, whether it inserts a fact or not */
    Provenance(Map<String, Author> authors, int notedAfter) {
        this.authors = authors;
        this.notedAfter = notedAfter;
    }

    void listenTo(KieSession session) {
        ((RuleEventManager) session).addEventListener(new RuleEventListener() {
            @Override
            public void onBeforeMatchFire(Match match) {
                begin((InternalMatch) match);
                if (isOverrun()) {
                    session.halt();
                }
            }

            @Override
            public void onAfterMatchFire(Match match) {
                author = null;
            }
        });
        session.addEventListener(new DefaultRuleRuntimeEventListener() {
            @Override
            public void objectInserted(ObjectInsertedEvent event) {
                if (author != null) {
                    Firing firing = new Firing(author, event.getObject(), causes);
                    made.put(event.getObject(), firing);
                    fired.add(firing);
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
        Firing firing = made.get(answer);
        return firing == null ? Optional.empty() : Optional.of(firing.cell(column));
    }

    @Override
    public List<TraceEntry> grounds(boolean whole) {
        List<TraceEntry> own =
                author == null ? List.of() : author.rule().map(List::of).orElse(List.of());
        return whole
                ? Stream.concat(own.stream(), Firing.groundsOf(causes).stream()).toList()
                : own;
    }

    /** All that has fired, with the noted rules that inserted nothing. */
    Trace trace() {
        return new Trace(Stream.concat(
                        Firing.groundsOf(fired).stream(),
                        noted.stream().flatMap(name -> authors.getOrDefault(name, Author.ENGINE).rule().stream()))
                .toList());
    }

    /** Whether the session was stopped, since its firings rest on too many others. */
    boolean isOverrun() {
        return links > MOST_LINKS;
    }

    List<Firing> fired() {
        return fired;
    }

    /** The firing that inserted a fact, or null. */
    @Nullable
    Firing of(Object fact) {
        return made.get(fact);
    }

    /** The noted rows and rules, in the order of their files. */
    List<Named> noted() {
        return noted.stream()
                .map(name -> named(name).orElse(new Named(name, Place.file(RulebookFiles.RULES))))
                .sorted(Comparator.comparing(Named::place, Place.IN_ORDER).thenComparing(Named::rule))
                .toList();
    }

    Optional<Named> named(String name) {
        return Optional.ofNullable(authors.get(name)).map(known -> new Named(name, known.place()));
    }

    boolean isRow(String name) {
        return authors.getOrDefault(name, Author.ENGINE).row() != null;
    }

    private void begin(InternalMatch match) {
        String name = match.getRule().getName();
        author = authors.get(name);
        if (author == null && !name.startsWith(FactTypes.OWN)) {
            throw new IllegalStateException("the rule " + name + " has no place in the rulebook");
        }
        author = requireNonNullElse(author, Author.ENGINE);
        if (++firings > notedAfter || links > MOST_LINKS / 10) {
            noted.add(name);
        }
        causes = new ArrayList<>(2);
        // What the match's getObjectsDeep() lists, which takes a twentieth of a session's time.
        for (TupleImpl tuple = match.getTuple(); tuple != null; tuple = tuple.getParent()) {
            if (tuple.getFactHandle() != null) {
                addCause(tuple.getFactHandle().getObject());
                addCauses(tuple.getAccumulatedObjects());
            }
        }
        links += causes.size();
    }

    private void addCauses(Collection<?> matched) {
        if (!matched.isEmpty()) {
            matched.forEach(this::addCause);
        }
    }

    private void addCause(Object fact) {
        Firing cause = made.get(fact);
        if (cause != null) {
            causes.add(cause);
        } else if (fact instanceof Object[] accumulated) {
            addCauses(Arrays.asList(accumulated));
        } else if (fact instanceof Collection<?> collected) {
            addCauses(collected);
        }
    }
}
