package org.regelwerk.core.table;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.regelwerk.core.Place;
import org.regelwerk.core.Status;
import org.regelwerk.core.Text;

/**
 * A row of a decision table, read and typed.
 *
 * @param number the row number that Excel shows
 * @param firstColumn the sheet's column, from 0, in which the table starts
 * @param values by {@link Column#key}; a blank cell has no entry
 */
public record TableRow(Table<?, ?> table, int number, int firstColumn, Map<String, Object> values) {
    public TableRow {
        values = Map.copyOf(values);
    }

    public Optional<Object> find(String column) {
        return Optional.ofNullable(values.get(column));
    }

    public Object value(String column) {
        return requireNonNull(values.get(column), column);
    }

    public BigDecimal decimal(String column) {
        return value(column) instanceof Integer whole ? BigDecimal.valueOf(whole) : (BigDecimal) value(column);
    }

    /** The lower limit of the row's band, unless it is open below. */
    public Optional<BigDecimal> lower() {
        return find(Column.LOWER).map(limit -> decimal(Column.LOWER));
    }

    /** The upper limit of the row's band, unless it is open above. */
    public Optional<BigDecimal> upper() {
        return find(Column.UPPER).map(limit -> decimal(Column.UPPER));
    }

    public Validity validity() {
        return Validity.of(value(Column.FROM), values.get(Column.UNTIL));
    }

    public String source() {
        return (String) value(Column.SOURCE);
    }

    public Status status() {
        return (Status) value(Column.STATUS);
    }

    /** The name of the rule that Drools makes of this row. */
    public String rule() {
        return table.sheet() + "_" + number;
    }

    public Place place() {
        return new Place(table.file(), table.sheet(), "", number, "");
    }

    public Place place(String column) {
        int offset = table.columns().indexOf(table.column(column));
        return Place.cell(table.file(), table.sheet(), firstColumn + offset, number);
    }

    /** The row's conditions and values in words, without its validity and source. */
    public Text summary() {
        List<Text> parts = new ArrayList<>();
        for (Column column : table.columns()) {
            boolean dating = column.role() == Column.Role.FROM || column.role() == Column.Role.UNTIL;
            if (!dating && !column.isDescription()) {
                find(column.key())
                        .ifPresent(value -> parts.add(Text.of("{0}: {1}", "{0}: {1}", column.header(), value)));
            }
        }
        return Text.join("; ", parts);
    }
}
