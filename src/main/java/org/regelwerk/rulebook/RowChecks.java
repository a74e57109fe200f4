package org.regelwerk.rulebook;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.regelwerk.core.Problem;
import org.regelwerk.core.Text;
import org.regelwerk.core.table.Column;
import org.regelwerk.core.table.Table;
import org.regelwerk.core.table.TableRow;
import org.regelwerk.core.table.Validity;

/** Finds what is wrong between the rows of a table: gaps and overlaps in bands and in time, and rows that never apply. */
final class RowChecks {
    private static final Comparator<TableRow> BY_LOWER_LIMIT = Comparator.comparing(
            row -> row.lower().orElse(null), Comparator.nullsFirst(Comparator.<BigDecimal>naturalOrder()));

    private final Table<?, ?> table;
    private final Set<Problem> found = new LinkedHashSet<>();

    /** Whether every row could be read. If not, a gap may be only the place of a faulty row. */
    private boolean complete;

    private RowChecks(Table<?, ?> table, boolean complete) {
        this.table = table;
        this.complete = complete;
    }

    static Set<Problem> faults(Table<?, ?> table, List<TableRow> rows, boolean complete) {
        RowChecks checks = new RowChecks(table, complete);
        List<TableRow> reachable = rows.stream().filter(checks::isReachable).toList();
        checks.complete &= reachable.size() == rows.size();
        checks.groups(reachable, Column.Role.MATCH).forEach(checks::check);
        return checks.found;
    }

    private boolean isReachable(TableRow row) {
        if (row.validity().first() > row.validity().last()) {
            return fault(
                    row,
                    Column.UNTIL,
                    Text.of(
                            "the row ends ({0}) before it starts ({1}), so it never applies. Correct one of them.",
                            "die Zeile endet ({0}), bevor sie beginnt ({1}), und gilt daher nie. Korrigieren Sie eine der Angaben.",
                            row.value(Column.UNTIL),
                            row.value(Column.FROM)));
        } else if (row.lower().isPresent()
                && row.upper().isPresent()
                && row.lower().get().compareTo(row.upper().get()) >= 0) {
            return fault(
                    row,
                    Column.UPPER,
                    Text.of(
                            "the band ends at {0} but starts at {1}, so no value lies in it. Correct one of the limits.",
                            "das Band endet bei {0}, beginnt aber bei {1}, sodass kein Wert darin liegt. Korrigieren Sie eine der Grenzen.",
                            row.upper().get(),
                            row.lower().get()));
        }
        return true;
    }

    private void check(List<TableRow> alike) {
        boolean dated = !table.is(Table.Trait.UNDATED_QUESTION);
        for (List<TableRow> together : dated ? periods(alike) : List.of(alike)) {
            groups(together, Column.Role.KEY).forEach(this::bands);
            if (complete) {
                table.checks().forEach(check -> check.check(together, found::add));
            }
        }
        if (complete && dated && !table.is(Table.Trait.GAPS_IN_TIME)) {
            groups(alike, Column.Role.KEY).forEach(this::gapsInTime);
        }
    }

    /** For each stretch of time in which no row starts or ends, the rows that hold. */
    private static List<List<TableRow>> periods(List<TableRow> rows) {
        NavigableMap<Long, List<TableRow>> byStart = new TreeMap<>();
        for (TableRow row : rows) {
            byStart.put((long) row.validity().first(), new ArrayList<>());
            byStart.put(row.validity().last() + 1L, new ArrayList<>());
        }
        for (TableRow row : rows) {
            byStart.subMap((long) row.validity().first(), row.validity().last() + 1L)
                    .values()
                    .forEach(holding -> holding.add(row));
        }
        return byStart.values().stream().filter(holding -> !holding.isEmpty()).toList();
    }

    private void bands(List<TableRow> together) {
        List<TableRow> sorted = together.stream().sorted(BY_LOWER_LIMIT).toList();
        TableRow before = sorted.get(0);
        for (TableRow row : sorted.subList(1, sorted.size())) {
            int step = row.lower().isEmpty() || before.upper().isEmpty()
                    ? -1
                    : row.lower().get().compareTo(before.upper().get());
            if (step < 0) {
                overlap(before, row);
            } else if (step > 0 && complete) {
                fault(
                        row,
                        Column.LOWER,
                        Text.of(
                                "the band starts at {0}, but the one before it ({1}) ends at {2}. A value between them would have no row.",
                                "das Band beginnt bei {0}, das vorherige ({1}) endet aber bei {2}. Für einen Wert dazwischen gäbe es keine Zeile.",
                                row.decimal(Column.LOWER),
                                before.place(Column.UPPER).cell(),
                                before.decimal(Column.UPPER)));
            }
            boolean reachesFurther = before.upper().isPresent()
                    && (row.upper().isEmpty()
                            || row.upper().get().compareTo(before.upper().get()) > 0);
            before = reachesFurther ? row : before;
        }
    }

    private void overlap(TableRow before, TableRow row) {
        Validity shared = new Validity(
                Math.max(before.validity().first(), row.validity().first()),
                Math.min(before.validity().last(), row.validity().last()),
                row.validity().monthly());
        if (!before.lower().equals(row.lower()) || !before.upper().equals(row.upper())) {
            fault(
                    row,
                    Column.LOWER,
                    Text.of(
                            "the band starts at {0}, but the one in row {1} ends at {2} ({3}), so both rows would apply ({4}). Let one start where the other ends.",
                            "das Band beginnt bei {0}, das in Zeile {1} endet aber bei {2} ({3}), sodass beide Zeilen gälten ({4}). Lassen Sie das eine beginnen, wo das andere endet.",
                            limit(row.lower(), "−∞"),
                            before.number(),
                            limit(before.upper(), "∞"),
                            before.place(Column.UPPER).cell(),
                            shared.text()));
        } else if (before.validity().equals(row.validity()) || table.is(Table.Trait.UNDATED_QUESTION)) {
            fault(
                    row,
                    Column.FROM,
                    Text.of(
                            "row {0} has the same conditions as row {1}, so both would apply. Delete one, or change its years.",
                            "Zeile {0} hat dieselben Bedingungen wie Zeile {1}, sodass beide gälten. Löschen Sie eine, oder ändern Sie ihre Jahre.",
                            row.number(),
                            before.number()));
        } else {
            TableRow earlier = before.validity().first() <= row.validity().first() ? before : row;
            fault(
                    earlier.equals(row) ? before : row,
                    Column.FROM,
                    Text.of(
                            "rows {0} and {1} both apply ({2}). End the earlier one ({3}) before the later one starts.",
                            "die Zeilen {0} und {1} gelten beide ({2}). Beenden Sie die frühere ({3}), bevor die spätere beginnt.",
                            before.number(),
                            row.number(),
                            shared.text(),
                            earlier.place(Column.UNTIL).cell()));
        }
    }

    private void gapsInTime(List<TableRow> rows) {
        List<Validity> covered =
                Validity.union(rows.stream().map(TableRow::validity).toList());
        for (int i = 1; i < covered.size(); i++) {
            Validity gap = new Validity(
                    covered.get(i - 1).last() + 1,
                    covered.get(i).first() - 1,
                    covered.get(i).monthly());
            TableRow before = rows.stream()
                    .filter(row -> row.validity().last() == gap.first() - 1)
                    .findFirst()
                    .orElseThrow();
            TableRow after = rows.stream()
                    .filter(row -> row.validity().first() == gap.last() + 1)
                    .findFirst()
                    .orElseThrow();
            fault(
                    after,
                    Column.FROM,
                    Text.of(
                            "the row starts in {0}, but the one before it ({1}) ends in {2}, so no row covers {3}. Extend one, or add a row.",
                            "die Zeile beginnt {0}, die vorherige ({1}) endet aber {2}, sodass für {3} keine Zeile gilt. Verlängern Sie eine, oder ergänzen Sie eine Zeile.",
                            after.value(Column.FROM),
                            before.place(Column.UNTIL).cell(),
                            before.value(Column.UNTIL),
                            gap.text()));
        }
    }

    private Collection<List<TableRow>> groups(List<TableRow> rows, Column.Role role) {
        List<Column> columns =
                table.columns().stream().filter(column -> column.role() == role).toList();
        return rows.stream()
                .collect(Collectors.groupingBy(
                        row -> columns.stream()
                                .map(column -> row.value(column.key()))
                                .toList(),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values();
    }

    private static Object limit(Optional<BigDecimal> limit, String open) {
        return limit.isPresent() ? limit.get() : open;
    }

    private boolean fault(TableRow row, String column, Text message) {
        found.add(Problem.error(row.place(column), message));
        return false;
    }
}
