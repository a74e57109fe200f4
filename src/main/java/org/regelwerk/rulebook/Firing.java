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
import org.regelwerk.core.Results;
import org.regelwerk.core.Status;
import org.regelwerk.core.Text;
import org.regelwerk.core.TraceEntry;
import org.regelwerk.core.Unit;
import org.regelwerk.core.table.Column;
import org.regelwerk.core.table.Table;
import org.regelwerk.core.table.TableRow;
import org.regelwerk.rulebook.sheet.TableSheet;

/** One firing of a row or a rule: the fact that it inserted, and the earlier firings whose facts it matched. */
final class Firing {
    private final Object fact;
    private final @Nullable TableRow row;
    private final Place place;
    private final List<Firing> causes;
    private final Lazy<List<TraceEntry>> entry;
    private final Lazy<List<TraceEntry>> grounds;
    private final Lazy<List<TraceEntry>> assumptions = new Lazy<>(() -> grounds().stream()
            .filter(ground -> ground.status() == Status.ASSUMED)
            .toList());
    private final Map<String, Figure> cells = new ConcurrentHashMap<>(2);

    private Firing(
            Object fact, @Nullable TableRow row, Place place, Supplier<List<TraceEntry>> entry, List<Firing> causes) {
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
                () -> List.of(new TraceEntry(
                        row.rule(),
                        row.place().file(),
                        row.place().sheet(),
                        row.number(),
                        row.source(),
                        row.status(),
                        row.validity().text(),
                        table.says(answer, row))),
                causes);
    }

    static Firing ofRule(TraceEntry rule, Object fact, List<Firing> causes) {
        return new Firing(fact, null, rule.place(), () -> List.of(rule), causes);
    }

    /** A question that the engine inserted. It decides nothing, so it has no entry in the trace. */
    static Firing ofEngine(Object question, List<Firing> causes) {
        return new Firing(question, null, Place.NOWHERE, List::of, causes);
    }

    /** The rows and rules of these firings, each before those behind it. */
    static List<TraceEntry> groundsOf(Collection<Firing> firings) {
        Set<Firing> reached = new LinkedHashSet<>();
        firings.forEach(firing -> firing.addTo(reached));
        return reached.stream()
                .flatMap(firing -> firing.entry.get().stream())
                .distinct()
                .toList();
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

    /** The question that this answers, and its table, if a row fired or a rule inserted what a row would. */
    Optional<Outcome.Asked> answers(Map<Class<?>, List<TableSheet>> tables) {
        if (row != null) {
            return Optional.of(new Outcome.Asked(row.table(), Results.first(fact)));
        }
        return tables.values().stream()
                .flatMap(List::stream)
                .map(TableSheet::table)
                .filter(table -> table.answer() == fact.getClass() && table.concerns(Results.first(fact)))
                .findFirst()
                .map(table -> new Outcome.Asked(table, Results.first(fact)));
    }

    /** Whether the same row or rule has said the same before, since it was asked twice. */
    boolean repeats(Firing other) {
        return place.equals(other.place) && fact.equals(other.fact);
    }

    /** A number of this firing's row, or of the answer that its rule gave in place of one. */
    Figure cell(String key) {
        return cells.computeIfAbsent(key, name -> {
            if (row == null) {
                return Figure.ruled(
                        (Number) Results.at(fact, key).orElseThrow(),
                        Text.plain(key),
                        Unit.ofName(key),
                        new Origin.Rules(grounds()),
                        List.of());
            }
            Column column = row.layout().column(key);
            return Figure.ruled(
                    row.decimal(key),
                    column.label(),
                    column.unit(),
                    new Origin.Cell(entry.get().get(0), row.place(key).cell()),
                    List.of());
        });
    }
}
