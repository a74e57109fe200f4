package org.regelwerk.archive;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.regelwerk.core.Text;
import org.regelwerk.core.table.Column;
import org.regelwerk.core.table.TableRow;

/** Finds which row of an edited table is which of the old one, and what differs in it. */
public final class RowEdits {
    /** The columns in which two rows must agree to count as the same, from the strictest to the loosest. */
    private static final List<Predicate<Column>> LIKENESSES = List.of(
            column -> true,
            column -> column.role() != Column.Role.VALUE && !column.isDescription(),
            column -> isIdentity(column) || column.role() == Column.Role.FROM || column.isLimit(),
            column -> isIdentity(column)
                    || column.role() == Column.Role.FROM
                    || column.key().equals(Column.LOWER),
            column -> isIdentity(column)
                    || column.role() == Column.Role.FROM
                    || column.key().equals(Column.UPPER),
            column -> isIdentity(column) || column.role() == Column.Role.VALUE,
            column -> !column.isAdded() && !column.isDescription(),
            column -> !column.isAdded()
                    && !column.isDescription()
                    && column.role() != Column.Role.VALUE
                    && column.role() != Column.Role.UNTIL);

    private RowEdits() {}

    /** For each old row that is still there, what it is now. */
    public static Map<TableRow, TableRow> pairs(List<TableRow> old, List<TableRow> now) {
        Set<TableRow> removed = new LinkedHashSet<>(old);
        Set<TableRow> added = new LinkedHashSet<>(now);
        Map<TableRow, TableRow> pairs = new LinkedHashMap<>();
        for (Predicate<Column> likeness : LIKENESSES) {
            Map<Map<String, String>, Deque<TableRow>> candidates = new HashMap<>();
            removed.forEach(row -> candidates
                    .computeIfAbsent(key(row, likeness), key -> new ArrayDeque<>())
                    .add(row));
            for (TableRow row : List.copyOf(added)) {
                TableRow was = candidates
                        .getOrDefault(key(row, likeness), new ArrayDeque<>())
                        .poll();
                if (was != null) {
                    removed.remove(was);
                    added.remove(row);
                    pairs.put(was, row);
                }
            }
        }
        return pairs;
    }

    static List<Edit> between(List<TableRow> old, List<TableRow> now) {
        Map<TableRow, TableRow> pairs = pairs(old, now);
        Set<TableRow> kept = new HashSet<>(pairs.values());
        List<Edit> edits = new ArrayList<>();
        pairs.forEach((was, row) -> edits.addAll(cells(was, row)));
        old.stream()
                .filter(row -> !pairs.containsKey(row))
                .forEach(row ->
                        edits.add(new Edit(row.place(), null, row.place(), Text.key("archive.removed", whole(row)))));
        now.stream()
                .filter(row -> !kept.contains(row))
                .forEach(row ->
                        edits.add(new Edit(null, row.place(), row.place(), Text.key("archive.added", whole(row)))));
        edits.sort(Comparator.comparingInt(edit -> edit.place().line()));
        return edits;
    }

    private static boolean isIdentity(Column column) {
        return column.role() == Column.Role.MATCH || column.role() == Column.Role.KEY;
    }

    /** The filled cells of some columns. A column that only one of the tables has counts as blank in the other. */
    private static Map<String, String> key(TableRow row, Predicate<Column> likeness) {
        Map<String, String> cells = new LinkedHashMap<>();
        row.layout().columns(likeness).stream()
                .filter(column -> row.values().containsKey(column.key()))
                .forEach(column -> cells.put(column.key(), row.text(column)));
        return cells;
    }

    private static List<Edit> cells(TableRow was, TableRow is) {
        Collection<String> identity = key(is, RowEdits::isIdentity).values();
        Set<String> seen = new HashSet<>();
        return Stream.concat(is.layout().columns().stream(), was.layout().columns().stream())
                .filter(column -> seen.add(column.key()))
                .filter(column -> !was.text(column).equals(is.text(column)))
                .map(column -> new Edit(
                        was.place(),
                        is.place(),
                        is.place(column.key()),
                        Text.key(
                                "archive.cellChange",
                                column.header(),
                                identity.isEmpty() ? "" : " [" + String.join(", ", identity) + "]",
                                shown(was, column),
                                shown(is, column))))
                .toList();
    }

    private static Object shown(TableRow row, Column column) {
        return row.text(column).isEmpty() ? Text.key("archive.blank") : row.text(column);
    }

    /** All that a row says. */
    public static Text whole(TableRow row) {
        return Text.join(
                "; ",
                List.of(
                        row.validity().text(),
                        row.summary(),
                        Text.cited(row.source()),
                        row.status().name()));
    }
}
