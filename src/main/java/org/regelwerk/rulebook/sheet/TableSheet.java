package org.regelwerk.rulebook.sheet;

import java.util.List;
import org.regelwerk.core.table.Layout;
import org.regelwerk.core.table.Table;
import org.regelwerk.core.table.TableRow;
import org.regelwerk.core.table.Validity;

/**
 * A decision table as its sheet has it.
 *
 * @param about what the sheet says under its title
 * @param rows as they are written
 * @param singles the same with one value in each cell, and without the conditions that every case meets
 */
public record TableSheet(Layout layout, String title, String about, List<TableRow> rows, List<TableRow> singles) {
    public TableSheet {
        rows = List.copyOf(rows);
        singles = List.copyOf(singles);
    }

    public Table<?, ?> table() {
        return layout.table();
    }

    /** The periods for which it has rows. */
    public List<Validity> periods() {
        return Validity.union(rows.stream().map(TableRow::validity).toList());
    }
}
