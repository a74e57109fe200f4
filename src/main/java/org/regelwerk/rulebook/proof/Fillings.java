package org.regelwerk.rulebook.proof;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.table.Column;
import org.regelwerk.core.table.Layout;
import org.regelwerk.core.table.TableRow;

/** Makes the rows that would fill some gaps, with as few as say it. */
final class Fillings {
    private final Layout layout;
    private final List<TableRow> rows = new ArrayList<>();

    Fillings(Layout layout) {
        this.layout = layout;
    }

    /** Adds the row for the cases of a path: with the answer of another row, or else with none and without a source. */
    void add(List<Stretch> path, @Nullable TableRow like) {
        Map<String, Object> values = new HashMap<>();
        if (like != null) {
            like.layout()
                    .columns(column -> column.isAnswer() || column.isDescription())
                    .forEach(column -> like.find(column.key()).ifPresent(value -> values.put(column.key(), value)));
        }
        path.forEach(stretch -> values.putAll(stretch.cells()));
        TableRow row = new TableRow(layout, 0, values, like == null || like.none());
        TableRow earlier = rows.stream()
                .filter(other -> agree(other, row, Column.FROM, Column.UNTIL)
                        && other.validity()
                                .last()
                                .plusDays(1)
                                .equals(row.validity().first()))
                .findFirst()
                .orElse(null);
        if (earlier == null) {
            rows.add(row);
        } else {
            rows.set(rows.indexOf(earlier), earlier.with(Column.UNTIL, values.get(Column.UNTIL)));
        }
    }

    /** The rows, with those that differ in one code as one. */
    List<TableRow> rows() {
        for (Column column : layout.columns(each ->
                each.holds().isChoice() && (each.role() == Column.Role.MATCH || each.role() == Column.Role.KEY))) {
            String key = column.key();
            List<TableRow> joined = new ArrayList<>();
            for (TableRow row : rows) {
                int alike = IntStream.range(0, joined.size())
                        .filter(other -> agree(joined.get(other), row, key)
                                && row.values().containsKey(key)
                                && joined.get(other).values().containsKey(key))
                        .findFirst()
                        .orElse(-1);
                if (alike < 0) {
                    joined.add(row);
                } else {
                    Object codes = joined.get(alike).value(key);
                    joined.set(
                            alike,
                            row.with(
                                    key,
                                    Stream.concat(
                                                    codes instanceof List<?> several
                                                            ? several.stream()
                                                            : Stream.of(codes),
                                                    Stream.of(row.value(key)))
                                            .toList()));
                }
            }
            rows.clear();
            rows.addAll(joined);
        }
        return List.copyOf(rows);
    }

    private static boolean agree(TableRow one, TableRow other, String... apartFrom) {
        UnaryOperator<TableRow> rest =
                row -> Stream.of(apartFrom).reduce(row, (each, key) -> each.with(key, null), (first, second) -> second);
        return rest.apply(one).equals(rest.apply(other));
    }
}
