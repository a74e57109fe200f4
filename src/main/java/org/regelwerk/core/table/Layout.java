package org.regelwerk.core.table;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.regelwerk.core.Place;

/** Where a table stands in a rulebook, and the columns that its sheet has. Layouts are equal only to themselves. */
public final class Layout {
    private final Table<?, ?> table;
    private final Place place;
    private final List<Column> columns;
    private final Map<String, Integer> positions;
    private final boolean extended;

    /** @param positions the sheet's column, from 0, for each key */
    public Layout(Table<?, ?> table, Place place, List<Column> columns, Map<String, Integer> positions) {
        this.table = table;
        this.place = place;
        this.columns = List.copyOf(columns);
        this.positions = Map.copyOf(positions);
        this.extended = columns.stream().anyMatch(Column::isAdded);
    }

    public Table<?, ?> table() {
        return table;
    }

    /** The workbook and the sheet. */
    public Place place() {
        return place;
    }

    /** In an order that does not depend on the sheet's: validity, conditions, answer, source, status and note. */
    public List<Column> columns() {
        return columns;
    }

    public List<Column> columns(Predicate<Column> filter) {
        return columns.stream().filter(filter).toList();
    }

    /** Whether the sheet has a condition that the calculator does not know. */
    boolean isExtended() {
        return extended;
    }

    public Column column(String key) {
        for (Column column : columns) {
            if (column.key().equals(key)) {
                return column;
            }
        }
        throw new IllegalArgumentException("the table " + table + " has no column " + key);
    }

    /** The sheet's column, from 0, or -1 for a note that the sheet lacks. */
    public int position(String key) {
        return positions.getOrDefault(key, -1);
    }
}
