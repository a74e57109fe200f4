package org.regelwerk.rulebook.proof;

import java.util.List;
import org.regelwerk.core.table.Column;
import org.regelwerk.core.table.TableRow;

/** One of the things in which the questions to a table can differ. */
interface Axis {
    /** Cuts all values of the axis into stretches on each of which the same of these rows apply. */
    List<Stretch> split(List<TableRow> rows);

    /** Whether a row has a condition on the axis. */
    static boolean isLimited(TableRow row, List<Column> columns) {
        return columns.stream().anyMatch(column -> row.values().containsKey(column.key()));
    }
}
