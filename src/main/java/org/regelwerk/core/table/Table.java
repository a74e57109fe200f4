package org.regelwerk.core.table;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Place;
import org.regelwerk.core.Results;
import org.regelwerk.core.Text;

/**
 * What a calculator needs of a decision table. Each of its rows becomes a rule: when a fact of type {@code Q} meets the
 * row's conditions, the rule inserts an {@code A}. The workbook alone holds the rows, and may add conditions.
 *
 * @param <Q> the question: a public record that the conditions test
 * @param <A> the answer: a public record whose first component is the question, and whose others are columns
 */
public final class Table<Q extends Record, A extends Record> {
    private final String name;
    private final Place place;
    private final Class<Q> question;
    private final Class<A> answer;
    private final List<Column> columns;
    private final Map<String, Enum<?>> only;
    private final List<Map.Entry<String, Enum<?>>> wanted;
    private final Set<Trait> traits;
    private final List<TableCheck> checks;
    private final List<TableCheck> checksAcross;
    private final List<?> members;
    private final Readers readers;
    private final @Nullable Saying<A> saying;

    /** How a table differs from the usual one. */
    public enum Trait {
        /** A question that finds no row is refused only if the calculator takes its answer. */
        ON_DEMAND,
        /** Its rows are the parts of a whole, which a check of its own adds up. No part has to last. */
        PARTS,
        /** It has one value, and its rows stand in its topic's sheet of parameters under its name. */
        PARAMETER,
        /** Rules calculate with the limits of its bands, which a row that has both inserts as a {@code RowBand}. */
        SHOWS_BANDS,
        /** Only the rulebooks of earlier releases have it. */
        RETIRED,

        /** It records a closed past, so that nobody is reminded to extend it. */
        HISTORICAL
    }

    /**
     * How a table is tied to the cases that ask it.
     *
     * @param kinds those that read it; none stands for all of its topics
     * @param list the list of the case for whose items it is asked, or empty
     * @param fields the path of the field behind a component of the question, where their names do not tell
     * @param days null for a table that is dated by whole years
     */
    public record Readers(
            List<String> kinds,
            String list,
            Map<String, String> fields,
            @Nullable DayFields days) {}

    /** Puts what a row decided into words, for the trace. */
    @FunctionalInterface
    public interface Saying<A> {
        Text of(A answer, TableRow row);
    }

    Table(TableBuilder<Q, A> built, List<Column> columns) {
        this.name = built.name;
        this.place = Place.sheet("decision-tables/" + built.workbook + ".drl.xlsx", built.sheet);
        this.question = built.question;
        this.answer = built.answer;
        this.columns = List.copyOf(columns);
        this.only = Collections.unmodifiableMap(new LinkedHashMap<>(built.only));
        this.wanted = List.copyOf(only.entrySet());
        this.traits = Set.copyOf(built.traits);
        this.checks = List.copyOf(built.checks);
        this.checksAcross = List.copyOf(built.checksAcross);
        this.members = built.members;
        this.readers = new Readers(built.kinds, built.list, Map.copyOf(built.fields), built.days);
        this.saying = built.saying;
    }

    /**
     * Starts the description of a table.
     *
     * @param workbook the topic's folder and the file's name without {@code .drl.xlsx}, such as {@code wacc/bands}
     * @param name unique in the rulebook; also the name of its sheet, unless it is a parameter
     */
    public static <Q extends Record, A extends Record> TableBuilder<Q, A> of(
            String workbook, String name, Class<Q> question, Class<A> answer) {
        return new TableBuilder<>(workbook, name, question, answer);
    }

    public String name() {
        return name;
    }

    /** The workbook and the sheet in which this release keeps it. */
    public Place place() {
        return place;
    }

    public Class<Q> question() {
        return question;
    }

    public Class<A> answer() {
        return answer;
    }

    /** The columns that the calculator needs. */
    public List<Column> columns() {
        return columns;
    }

    /** The choices that a question must have for this table to concern it at all. */
    public Map<String, Enum<?>> only() {
        return only;
    }

    public boolean concerns(Object fact) {
        if (fact.getClass() != question) {
            return false;
        }
        for (int i = 0; i < wanted.size(); i++) {
            if (Results.at(fact, wanted.get(i).getKey()).orElse(null)
                    != wanted.get(i).getValue()) {
                return false;
            }
        }
        return true;
    }

    /** The year, month or day that a question asks about. */
    public Validity period(Object asked) {
        return Validity.of(Results.at(asked, columns.get(0).property()).orElseThrow());
    }

    public boolean is(Trait trait) {
        return traits.contains(trait);
    }

    /** Whether a question gets several rows, one for each member of a set. */
    public boolean givesSet() {
        return columns.stream().anyMatch(column -> column.role() == Column.Role.KEY);
    }

    /** The checks on the rows that one question can get. */
    public List<TableCheck> checks() {
        return checks;
    }

    /** The checks on the rows that hold at one time, whatever their matches. */
    public List<TableCheck> checksAcross() {
        return checksAcross;
    }

    /** The members that its set must have from its first day. */
    public List<?> members() {
        return members;
    }

    public Readers readers() {
        return readers;
    }

    /** What a row decided, with the conditions that its sheet adds. */
    public Text says(Object given, TableRow row) {
        if (saying == null || !answer.isInstance(given)) {
            return is(Trait.PARAMETER) ? Text.join(": ", List.of(Text.shipped(name), row.summary())) : row.summary();
        }
        List<Text> added = row.layout().isExtended() ? row.cells(Column::isAdded) : List.of();
        Text said = saying.of(answer.cast(given), row);
        return added.isEmpty() ? said : Text.key("core.bracketed", said, Text.join("; ", added));
    }

    /** Whether what a row says can differ with the question that it answered. */
    public boolean speaksOfAnswers() {
        return saying != null;
    }

    @Override
    public String toString() {
        return name;
    }
}
