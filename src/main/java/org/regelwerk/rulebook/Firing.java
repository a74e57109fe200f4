package org.regelwerk.rulebook;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Lazy;
import org.regelwerk.core.Origin;
import org.regelwerk.core.Place;
import org.regelwerk.core.Status;
import org.regelwerk.core.TraceEntry;
import org.regelwerk.core.table.Column;
import org.regelwerk.core.table.Table;
import org.regelwerk.core.table.TableRow;

/** One firing of a row or a rule: the fact that it inserted, and the earlier firings whose facts it matched. */
final class Firing {
    private final Object fact;
    private final @Nullable TableRow row;
    private final Place place;
    private final List<Firing> causes;
    private final Lazy<TraceEntry> entry;
    private final Lazy<List<TraceEntry>> grounds;
    private final Lazy<List<TraceEntry>> assumptions = new Lazy<>(() -> grounds().stream()
            .filter(ground -> ground.status() == Status.ASSUMED)
            .toList());
    private final Map<String, Figure> cells = new ConcurrentHashMap<>(2);

    private Firing(Object fact, @Nullable TableRow row, Place place, Supplier<TraceEntry> entry, List<Firing> causes) {
        this.fact = fact;
        this.row = row;
        this.place = place;
        this.entry = new Lazy<>(entry);
        this.causes = causes;
        this.grounds = new Lazy<>(() -> groundsOf(List.of(this)));
    }

    static Firing ofRow(TableRow row, Object answer, List<Firing> causes) {
        Table<?, ?> table = row.table();
        return new Firing(
                answer,
                row,
                row.place(),
                () -> new TraceEntry(
                        row.rule(),
                        table.file(),
                        table.sheet(),
                        row.number(),
                        row.source(),
                        row.status(),
                        row.validity().text(),
                        table.says(answer, row)),
                causes);
    }

    static Firing ofRule(TraceEntry rule, Object fact, List<Firing> causes) {
        return new Firing(fact, null, rule.place(), () -> rule, causes);
    }

    /** The rows and rules of these firings, each before those behind it. */
    static List<TraceEntry> groundsOf(Collection<Firing> firings) {
        Set<Firing> reached = new LinkedHashSet<>();
        firings.forEach(firing -> firing.addTo(reached));
        return reached.stream().map(firing -> firing.entry.get()).distinct().toList();
    }

    private void addTo(Set<Firing> reached) {
        if (reached.add(this)) {
            causes.forEach(cause -> cause.addTo(reached));
        }
    }

    Object fact() {
        return fact;
    }

    Optional<TableRow> row() {
        return Optional.ofNullable(row);
    }

    Place place() {
        return place;
    }

    /** This row or rule, then those behind it. */
    List<TraceEntry> grounds() {
        return grounds.get();
    }

    List<TraceEntry> assumptions() {
        return assumptions.get();
    }

    /** A number of this firing's row. */
    Figure cell(String key) {
        return cells.computeIfAbsent(key, name -> {
            TableRow of = row().orElseThrow();
            Column column = of.table().column(key);
            return Figure.ruled(
                    of.decimal(key),
                    column.label(),
                    column.unit(),
                    new Origin.Cell(entry.get(), of.place(key).cell()),
                    List.of());
        });
    }
}
