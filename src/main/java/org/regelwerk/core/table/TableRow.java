package org.regelwerk.core.table;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Code;
import org.regelwerk.core.Place;
import org.regelwerk.core.Status;
import org.regelwerk.core.Text;

/**
 * A row of a decision table, read and typed.
 *
 * @param number the row number that Excel shows
 * @param values by {@link Column#key}. A blank cell and {@code any} have no entry, and several codes are a list
 * @param none whether the row says that the law gives nothing. It then has no values in its answer
 */
public record TableRow(Layout layout, int number, Map<String, Object> values, boolean none) {
    public static final String ANY = "any";
    public static final String NONE = "none";

    public TableRow {
        values = Map.copyOf(values);
    }

    public Table<?, ?> table() {
        return layout.table();
    }

    public Optional<Object> find(String column) {
        return Optional.ofNullable(values.get(column));
    }

    public Object value(String column) {
        return requireNonNull(values.get(column), column);
    }

    /** This row with another value in a column, or without one. */
    public TableRow with(String column, @Nullable Object value) {
        Map<String, Object> changed = new HashMap<>(values);
        changed.compute(column, (key, old) -> value);
        return new TableRow(layout, number, changed, none);
    }

    public BigDecimal decimal(String column) {
        return value(column) instanceof Integer whole ? BigDecimal.valueOf(whole) : (BigDecimal) value(column);
    }

    /** A choice with its label, whether its list was released with it or not. */
    public Code code(String column) {
        return value(column) instanceof Enum<?> choice ? Code.of(choice) : (Code) value(column);
    }

    /** The lower limit of the row's band or size class, unless it is open below. */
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
        return table().name() + "_" + number;
    }

    public Place place() {
        return new Place(layout.place().file(), layout.place().sheet(), "", number, "");
    }

    public Place place(String column) {
        int position = layout.position(column);
        return position < 0
                ? place()
                : Place.cell(layout.place().file(), layout.place().sheet(), position, number);
    }

    /** A cell's value in the one spelling that is compiled, compared and hashed. A blank is empty. */
    public String text(Column column) {
        Object value = values.get(column.key());
        if (value != null) {
            return spelling(value);
        } else if (column.role() == Column.Role.MATCH) {
            return ANY;
        }
        return none && column.role() == Column.Role.VALUE ? NONE : "";
    }

    /** A cell's spelling for a reader, who gets a source and a note in their language. */
    public Text worded(Column column) {
        return switch (column.role()) {
            case SOURCE -> Text.cited(text(column));
            case NOTE -> Text.shipped(text(column));
            default -> Text.plain(text(column));
        };
    }

    /** The one spelling of a value. */
    public static String spelling(Object value) {
        if (value instanceof BigDecimal number) {
            return number.toPlainString();
        } else if (value instanceof Boolean yes) {
            return yes ? "yes" : "no";
        } else if (value instanceof List<?> several) {
            return several.stream().map(TableRow::spelling).collect(Collectors.joining(", "));
        }
        return value.toString();
    }

    /** The row's conditions and values in words, without its validity and source. */
    public Text summary() {
        List<Text> parts = new ArrayList<>(cells(column -> !column.isDating() && !column.isDescription()));
        if (none) {
            parts.add(Text.key("core.none"));
        }
        return Text.join("; ", parts);
    }

    /** The filled cells of some columns, each after its header. */
    List<Text> cells(Predicate<Column> filter) {
        return layout.columns(filter).stream()
                .flatMap(column ->
                        find(column.key()).map(value -> Text.join(": ", List.of(column.header(), value))).stream())
                .toList();
    }
}
