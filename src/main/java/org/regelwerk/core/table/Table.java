package org.regelwerk.core.table;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.regelwerk.core.Place;
import org.regelwerk.core.Text;

/**
 * The shape of one sheet of a workbook. Each of its rows becomes a rule: when a fact of type {@code Q} meets the row's
 * conditions, the rule inserts an {@code A}. The workbook alone holds the rows.
 *
 * @param <Q> the question: a public record that the conditions test
 * @param <A> the answer: a public record whose first component is the question, and whose others are columns
 */
public final class Table<Q extends Record, A extends Record> {
    private final String file;
    private final String sheet;
    private final Class<Q> question;
    private final Class<A> answer;
    private final List<Column> columns;
    private final Map<String, Enum<?>> only;
    private final Set<Trait> traits;
    private final List<TableCheck> checks;
    private final Saying<A> saying;

    /** How a table differs from the usual one. */
    public enum Trait {
        /** A question may find no row. */
        OPTIONAL,
        /** Its rows need not follow each other in time without a gap. */
        GAPS_IN_TIME,
        /** Its from and until columns only describe a row; the question has no year. */
        UNDATED_QUESTION,
        /** It records a closed past, so that nobody is reminded to extend it. */
        HISTORICAL
    }

    /** Puts what a row decided into words, for the trace. */
    @FunctionalInterface
    public interface Saying<A> {
        Text of(A answer, TableRow row);
    }

    Table(TableBuilder<Q, A> built, List<Column> columns) {
        this.file = "decision-tables/" + built.workbook + ".drl.xlsx";
        this.sheet = built.sheet;
        this.question = built.question;
        this.answer = built.answer;
        this.columns = List.copyOf(columns);
        this.only = Collections.unmodifiableMap(new LinkedHashMap<>(built.only));
        this.traits = Set.copyOf(built.traits);
        this.checks = List.copyOf(built.checks);
        this.saying = built.saying;
    }

    /**
     * Starts the description of a table.
     *
     * @param workbook the topic's folder and the file's name without {@code .drl.xlsx}, such as {@code wacc/bands}
     * @param sheet the sheet's name, unique in the rulebook
     */
    public static <Q extends Record, A extends Record> TableBuilder<Q, A> of(
            String workbook, String sheet, Class<Q> question, Class<A> answer) {
        return new TableBuilder<>(workbook, sheet, question, answer);
    }

    /** The workbook's path in the rulebook. */
    public String file() {
        return file;
    }

    public String sheet() {
        return sheet;
    }

    public Class<Q> question() {
        return question;
    }

    public Class<A> answer() {
        return answer;
    }

    public List<Column> columns() {
        return columns;
    }

    public Column column(String key) {
        for (Column column : columns) {
            if (column.key().equals(key)) {
                return column;
            }
        }
        throw new IllegalArgumentException("the table " + sheet + " has no column " + key);
    }

    /** The choices that a question must have for this table to concern it at all. */
    public Map<String, Enum<?>> only() {
        return only;
    }

    public boolean is(Trait trait) {
        return traits.contains(trait);
    }

    public List<TableCheck> checks() {
        return checks;
    }

    public Text says(Object given, TableRow row) {
        return saying.of(answer.cast(given), row);
    }

    public Place place() {
        return Place.sheet(file, sheet);
    }

    @Override
    public String toString() {
        return sheet;
    }
}
