package org.regelwerk.rulebook.sheet;

import java.util.List;
import org.regelwerk.core.Place;
import org.regelwerk.core.table.Column;
import org.regelwerk.core.table.Table;

/**
 * Where the rulebooks of some release keep a table, and how they mean it.
 *
 * @param columns those that the sheet must have
 * @param shared whether it is one of the parameters of its sheet
 * @param silent whether a missing row means that the law gives nothing
 * @param monthsOnly whether a day stands for its month, where rows are dated by months
 */
public record Shape(
        Table<?, ?> table, Place place, List<Column> columns, boolean shared, boolean silent, boolean monthsOnly) {
    /** As this release ships it. */
    public static Shape of(Table<?, ?> table) {
        return new Shape(table, table.place(), table.columns(), table.is(Table.Trait.PARAMETER), false, false);
    }
}
