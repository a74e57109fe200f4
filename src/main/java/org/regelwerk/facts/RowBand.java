package org.regelwerk.facts;

import java.math.BigDecimal;
import org.regelwerk.core.Figure;
import org.regelwerk.core.table.Column;

/**
 * Both limits of the band of a row that applies, from a table whose rules calculate with them.
 *
 * @param table the name of the table
 */
public record RowBand(Record question, String table, BigDecimal lower, BigDecimal upper) {
    /** From limits in the form {@code 1 to 10}. */
    public static RowBand of(Record question, String table, String limits) {
        String[] ends = limits.split(" to ", -1);
        return new RowBand(question, table, new BigDecimal(ends[0]), new BigDecimal(ends[1]));
    }

    /** The value at a point of the band, on the straight line between the values at its limits. */
    public Figure linear(Figure at, Figure atLower, Figure atUpper) {
        Figure from = Cells.figure(this, Column.LOWER);
        return atLower.plus(atUpper.minus(atLower)
                .times(at.minus(from))
                .dividedBy(Cells.figure(this, Column.UPPER).minus(from)));
    }
}
