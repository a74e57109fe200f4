package org.regelwerk.facts;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Memo;

/**
 * The answer of a row that no released fact can hold, such as one with a code that the vocabulary added.
 *
 * @param table the name of the table
 * @param values the row's answer cells as texts, by the keys of their columns
 */
public record TableAnswer(Record question, String table, Map<String, String> values) {
    /** The key of the column with the lower limit of a size class. */
    public static final String CLASS_ABOVE = "classAbove";

    private static final Memo<String, Map<String, String>> PARSED =
            new Memo<>(cells -> Stream.of(cells.split("\\|", -1))
                    .map(cell -> cell.split("=", 2))
                    .collect(Collectors.toUnmodifiableMap(cell -> cell[0], cell -> cell[1])));

    /** From cells in the form {@code technology=FLOATING_PV|offset=0.1}. */
    public static TableAnswer of(Record question, String table, String cells) {
        return new TableAnswer(question, table, PARSED.get(cells));
    }

    /** The kind of the request that it answers, or else an empty text. */
    public String kind() {
        return question instanceof Request request ? request.kind() : "";
    }

    public String text(String column) {
        String text = values.get(column);
        if (text == null) {
            throw new IllegalArgumentException("the table " + table + " has no column " + column);
        }
        return text;
    }

    /** A number, as the start of a formula. The lower limit of the lowest size class is zero. */
    public Figure figure(String column) {
        return values.containsKey(column) || !column.equals(CLASS_ABOVE) ? Cells.figure(this, column) : Figure.ZERO;
    }

    public boolean yes(String column) {
        return text(column).equals("yes");
    }

    public LocalDate day(String column) {
        return LocalDate.parse(text(column));
    }

    public BigDecimal number(String column) {
        return new BigDecimal(text(column));
    }
}
