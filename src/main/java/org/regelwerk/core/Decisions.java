package org.regelwerk.core;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.regelwerk.core.table.Table;
import org.regelwerk.core.table.TableRow;
import org.regelwerk.core.table.Validity;

/**
 * What the rules decided on some facts. Whatever a calculator takes from here enters the trace, with the rows and
 * rules that led to it; what it leaves does not.
 */
public interface Decisions {

    /** The answer of the one row that applies to the question. No row, several, or one that says none is refused. */
    default <Q extends Record, A extends Record> A one(Table<Q, A> table, Q question) {
        return one(table, question, answer -> true);
    }

    /** The one answer that passes the filter, where a table gives several to a question. */
    <Q extends Record, A extends Record> A one(Table<Q, A> table, Q question, Predicate<? super A> filter);

    /** The answers of every row that applies, in the order of the sheet. A row that says none gives no answer. */
    default <Q extends Record, A extends Record> List<A> all(Table<Q, A> table, Q question) {
        return all(table, question, answer -> true);
    }

    <Q extends Record, A extends Record> List<A> all(Table<Q, A> table, Q question, Predicate<? super A> filter);

    /** The same, with a {@code TableAnswer} for each row whose code the table's own answer cannot hold. */
    <Q extends Record> List<Record> answers(Table<Q, ?> table, Q question);

    /** The facts of a type that rules or rows inserted and that pass the filter, in the order of their rules. */
    <T> List<T> facts(Class<T> type, Predicate<? super T> filter);

    /** The one such fact. None, or several, is refused as a fault of the rules. */
    <T> T fact(Class<T> type, Predicate<? super T> filter);

    default <T> T fact(Class<T> type) {
        return fact(type, any -> true);
    }

    /** The same, where the rules may decide none. */
    default <T> Optional<T> factIfAny(Class<T> type) {
        return facts(type, any -> true).isEmpty() ? Optional.empty() : Optional.of(fact(type));
    }

    /** A number in the row that gave this answer, by the name of the answer's component. */
    Figure cell(Record answer, String column);

    /** The row that gave this answer, for its limits, validity, source and status. */
    TableRow row(Record answer);

    /** Every row of a table that gives an answer, for checking input against it. They do not enter the trace, so no result may use them. */
    List<TableRow> rows(Table<?, ?> table);

    /** A number of a fact that a DRL rule inserted, explained by that rule, its rows and the given inputs. */
    Figure decided(Object fact, Number value, Text label, Unit unit, Figure... inputs);

    /** A figure that rules calculated for a fact. It keeps its formula, and is explained by the rule and its rows. */
    default Figure decided(Object fact, Figure calculated, Text label, Unit unit) {
        return calculated.named(label, unit, new Origin.Rules(grounds(fact)));
    }

    /** The rule or row that inserted the fact, then the rules and rows behind the facts that it matched. */
    List<TraceEntry> grounds(Object fact);

    /** The conditions that the rules list as not tested. {@link NotTested#of} joins those of several decisions. */
    default List<NotTested> notTested() {
        return facts(NotTested.class, any -> true);
    }

    /** Whether the rulebook has the table. One of an earlier release may not. */
    default boolean has(Table<?, ?> table) {
        return true;
    }

    /** The days on which all the tables for questions of this type have rows. It is empty if the rulebook has no such table. */
    Optional<Validity> span(Class<? extends Record> question);

    /** Whether a row that fits a question of this type, as it was put, starts inside these days. */
    boolean changesWithin(Validity days, Class<? extends Record> question);
}
