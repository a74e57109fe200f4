package org.regelwerk.rulebook.sheet;

import java.util.List;
import org.regelwerk.core.Bounds;
import org.regelwerk.core.Text;
import org.regelwerk.core.table.Column;
import org.regelwerk.core.table.TableRow;
import org.regelwerk.input.Unreadable;
import org.regelwerk.input.Vocabulary;

/** Turns a row whose cells list several codes into one row for each, and drops the conditions that every case meets. */
public record Singles(Vocabulary vocabulary) {
    private static final int MOST = 1_000;

    /** The rows with one value in each cell. Too many are {@link Unreadable}. */
    public List<TableRow> of(TableRow row) {
        List<TableRow> singles = List.of(row);
        for (Column column : row.layout().columns()) {
            Object value = row.values().get(column.key());
            if (value != null && column.isAdded() && isMetByAll(column, value)) {
                singles = singles.stream()
                        .map(single -> single.with(column.key(), null))
                        .toList();
            } else if (value instanceof List<?> several) {
                singles = singles.stream()
                        .flatMap(single -> several.stream().map(each -> single.with(column.key(), each)))
                        .toList();
            }
            if (singles.size() > MOST) {
                throw new Unreadable(Text.key("rulebook.listsInThisRowCellsMake", MOST));
            }
        }
        return singles;
    }

    private boolean isMetByAll(Column column, Object value) {
        if (value instanceof List<?> several) {
            return column.holds().isChoice()
                    ? several.containsAll(vocabulary.all(column.holds()))
                    : column.type() == boolean.class;
        }
        if (!(value instanceof Number number) || !column.isLimit()) {
            return false;
        }
        Bounds bounds = column.bounds();
        boolean lower = column.role().isLower();
        return number.doubleValue() == (lower ? bounds.lower() : bounds.upper())
                && (column.role().admits(0) || !(lower ? bounds.lowerIncluded() : bounds.upperIncluded()));
    }
}
