package org.regelwerk.rulebook;

import java.math.BigDecimal;
import java.util.List;
import org.regelwerk.core.table.Column;
import org.regelwerk.core.table.Table;
import org.regelwerk.core.table.TableRow;
import org.regelwerk.core.table.Validity;

/**
 * A decision table as its sheet has it.
 *
 * @param about what the sheet says under its title
 */
public record TableSheet(Table<?, ?> table, String title, String about, List<TableRow> rows) {
    public TableSheet {
        rows = List.copyOf(rows);
    }

    /** The periods for which it has rows. */
    public List<Validity> periods() {
        return Validity.union(rows.stream().map(TableRow::validity).toList());
    }

    /** A cell's value in the one spelling that is compiled, compared and hashed. A blank is empty. */
    public static String text(TableRow row, Column column) {
        return row.find(column.key()).map(TableSheet::text).orElse("");
    }

    static String text(Object value) {
        if (value instanceof BigDecimal number) {
            return number.toPlainString();
        } else if (value instanceof Boolean yes) {
            return yes ? "yes" : "no";
        }
        return value instanceof Enum<?> choice ? choice.name() : value.toString();
    }
}
