package org.regelwerk.rulebook;

import static java.util.Objects.requireNonNull;

import java.util.AbstractList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Origin;
import org.regelwerk.core.Place;
import org.regelwerk.core.Results;
import org.regelwerk.core.Text;
import org.regelwerk.core.TraceEntry;
import org.regelwerk.core.Unit;
import org.regelwerk.core.table.TableRow;

/** One firing of a row or a rule: the fact that it inserted, and the earlier firings whose facts it matched. */
final class Firing {
    static final Comparator<Firing> IN_ORDER = Comparator.comparingInt(firing -> firing.author.rank());

    private final Author author;
    private final Object fact;
    private final List<Firing> causes;
    private final boolean restsOnAssumption;
    private @Nullable Map<String, Figure> cells;
    private volatile @Nullable TraceEntry entry;
    private volatile @Nullable List<TraceEntry> gathered;

    Firing(Author author, Object fact, List<Firing> causes) {
        this.author = author;
        this.fact = fact;
        this.causes = causes;
        boolean assumed = author.isAssumed();
        for (int i = 0; i < causes.size() && !assumed; i++) {
            assumed = causes.get(i).restsOnAssumption;
        }
        this.restsOnAssumption = assumed;
    }

    /** The rows and rules of these firings, each before those behind it. */
    static List<TraceEntry> groundsOf(Collection<Firing> firings) {
        return entries(reached(firings, any -> true).stream());
    }

    /** Those of them that are assumed. */
    static List<TraceEntry> assumptionsOf(Collection<Firing> firings) {
        Set<Firing> reached = reached(firings, firing -> firing.restsOnAssumption);
        return reached.isEmpty() ? List.of() : entries(reached.stream().filter(firing -> firing.author.isAssumed()));
    }

    private static List<TraceEntry> entries(Stream<Firing> firings) {
        return firings.map(Firing::entry).filter(Objects::nonNull).distinct().toList();
    }

    private @Nullable TraceEntry entry() {
        TraceEntry known = entry;
        if (known == null) {
            known = author.entry(fact);
            entry = known;
        }
        return known;
    }

    private static Set<Firing> reached(Collection<Firing> firings, Predicate<Firing> followed) {
        Set<Firing> reached = new LinkedHashSet<>();
        for (Firing firing : firings) {
            firing.addTo(reached, followed);
        }
        return reached;
    }

    private void addTo(Set<Firing> reached, Predicate<Firing> followed) {
        if (followed.test(this) && reached.add(this)) {
            for (Firing cause : causes) {
                cause.addTo(reached, followed);
            }
        }
    }

    Object fact() {
        return fact;
    }

    Optional<TableRow> row() {
        return Optional.ofNullable(author.row());
    }

    Place place() {
        return author.place();
    }

    /** This row or rule, then those behind it. */
    List<TraceEntry> grounds() {
        return new Grounds();
    }

    /** Whether the same row or rule has said the same before, since it was asked twice. */
    boolean repeats(Firing other) {
        return author.rank() == other.author.rank() && fact.equals(other.fact);
    }

    /** A number of this firing's row, or of the answer that its rule gave in place of one. */
    Figure cell(String key) {
        TableRow row = author.row();
        if (row != null && !row.table().speaksOfAnswers()) {
            return author.cell(key, requireNonNull(entry()));
        }
        synchronized (this) {
            cells = cells == null ? new HashMap<>(4) : cells;
            return cells.computeIfAbsent(
                    key,
                    name -> row != null
                            ? author.cell(key, requireNonNull(entry()))
                            : Figure.ruled(
                                    (Number) Results.at(fact, key).orElseThrow(),
                                    Text.plain(key),
                                    Unit.ofName(key),
                                    new Origin.Rules(grounds()),
                                    List.of()));
        }
    }

    private List<TraceEntry> gathered() {
        List<TraceEntry> known = gathered;
        if (known == null) {
            known = groundsOf(List.of(this));
            gathered = known;
        }
        return known;
    }

    /** Most figures are never explained, so their grounds are gathered when they are first read. */
    private final class Grounds extends AbstractList<TraceEntry> {

        @Override
        public TraceEntry get(int index) {
            return gathered().get(index);
        }

        @Override
        public int size() {
            return gathered().size();
        }
    }
}
