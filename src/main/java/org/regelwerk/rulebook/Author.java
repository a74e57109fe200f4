package org.regelwerk.rulebook;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Lazy;
import org.regelwerk.core.Origin;
import org.regelwerk.core.Place;
import org.regelwerk.core.Status;
import org.regelwerk.core.Text;
import org.regelwerk.core.TraceEntry;
import org.regelwerk.core.table.Column;
import org.regelwerk.core.table.TableRow;

/** A row or a rule, as the author of facts. What is the same for each of its firings is worked out once. */
final class Author {
    /** The engine's own rules, which decide nothing and so have no entry in the trace. */
    static final Author ENGINE = new Author(null, null, Place.NOWHERE, 0);

    private final @Nullable TableRow row;
    private final Place place;
    private final int rank;
    private final boolean assumed;
    private final Map<String, Figure> cells = new ConcurrentHashMap<>(0);
    private final Lazy<Text> validity;
    private volatile @Nullable TraceEntry entry;

    private Author(@Nullable TableRow row, @Nullable TraceEntry rule, Place place, int rank) {
        this.row = row;
        this.entry = rule;
        this.place = place;
        this.rank = rank;
        this.validity = new Lazy<>(() -> requireNonNull(row).validity().text());
        this.assumed =
                (row != null && row.status() == Status.ASSUMED) || (rule != null && rule.status() == Status.ASSUMED);
    }

    /** The rows and the rules of a topic, by the names that Drools knows them by. */
    static Map<String, Author> all(TopicSources sources) {
        Map<String, TableRow> rows = new HashMap<>();
        Map<String, TraceEntry> rules = new HashMap<>();
        sources.grids().forEach(grid -> rows.putAll(grid.rules()));
        sources.files().forEach(file -> file.rules().forEach((name, rule) -> rules.put(name, rule.entry())));
        Map<Place, Integer> ranks = new TreeMap<>(Place.IN_ORDER);
        rows.values().forEach(row -> ranks.put(row.place(), 0));
        rules.values().forEach(rule -> ranks.put(rule.place(), 0));
        AtomicInteger count = new AtomicInteger();
        ranks.replaceAll((place, none) -> count.incrementAndGet());

        Map<String, Author> all = new HashMap<>();
        rules.forEach((name, rule) ->
                all.put(name, new Author(null, rule, rule.place(), ranks.getOrDefault(rule.place(), 0))));
        rows.forEach((name, row) ->
                all.put(name, new Author(row, null, row.place(), ranks.getOrDefault(row.place(), 0))));
        return all;
    }

    @Nullable
    TableRow row() {
        return row;
    }

    Place place() {
        return place;
    }

    /** Its position in the order of the files. */
    int rank() {
        return rank;
    }

    boolean isAssumed() {
        return assumed;
    }

    /** What the trace says of a rule. A row has none without its answer, and the engine none at all. */
    Optional<TraceEntry> rule() {
        return Optional.ofNullable(row == null ? entry : null);
    }

    /** What the trace says of its inserting a fact. */
    @Nullable
    TraceEntry entry(Object fact) {
        TraceEntry known = entry;
        if (known != null || row == null) {
            return known;
        }
        TraceEntry made = new TraceEntry(
                row.rule(),
                place.file(),
                place.sheet(),
                row.number(),
                row.source(),
                row.status(),
                validity.get(),
                row.table().says(fact, row));
        if (!row.table().speaksOfAnswers()) {
            entry = made;
        }
        return made;
    }

    /** A number of its row, which has said this. */
    Figure cell(String key, TraceEntry said) {
        Figure known = cells.get(key);
        if (known != null) {
            return known;
        }
        TableRow own = requireNonNull(row);
        Column column = own.layout().column(key);
        Figure made = Figure.ruled(
                own.decimal(key),
                column.label(),
                column.unit(),
                new Origin.Cell(said, own.place(key).cell()),
                List.of());
        return own.table().speaksOfAnswers() ? made : requireNonNullElse(cells.putIfAbsent(key, made), made);
    }
}
