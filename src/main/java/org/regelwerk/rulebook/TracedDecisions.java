package org.regelwerk.rulebook;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.regelwerk.core.Decisions;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Origin;
import org.regelwerk.core.Place;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.core.TraceEntry;
import org.regelwerk.core.Unit;
import org.regelwerk.core.table.Table;
import org.regelwerk.core.table.TableRow;

/** A calculator's view of an outcome. Whatever it takes is noted for the trace. */
record TracedDecisions(TopicRules rules, Outcome outcome, String field, Set<Firing> used) implements Decisions {
    @Override
    public <Q extends Record, A extends Record> A one(Table<Q, A> table, Q question, Predicate<? super A> filter) {
        List<A> answers = all(table, question, filter);
        if (answers.isEmpty()) {
            throw Refusal.of(field, NoRow.message(rules.sheet(table), question));
        }
        return only(answers);
    }

    @Override
    public <Q extends Record, A extends Record> List<A> all(
            Table<Q, A> table, Q question, Predicate<? super A> filter) {
        return take(outcome.answers(table, question), table.answer(), filter);
    }

    @Override
    public <T> List<T> facts(Class<T> type, Predicate<? super T> filter) {
        return take(outcome.inserting(type), type, filter);
    }

    @Override
    public <T> T fact(Class<T> type, Predicate<? super T> filter) {
        List<T> facts = facts(type, filter);
        if (facts.isEmpty()) {
            throw Refusal.of(
                    Place.file(rules.folder()),
                    Text.of(
                            "no rule decided \"{0}\" for this case. A rule or a table row that it needs is missing.",
                            "keine Regel hat \"{0}\" für diesen Fall entschieden. Es fehlt eine Regel oder eine Tabellenzeile, die sie braucht.",
                            type.getSimpleName()));
        }
        return only(facts);
    }

    @Override
    public Figure cell(Record answer, String column) {
        return use(answer).cell(column);
    }

    @Override
    public TableRow row(Record answer) {
        return use(answer).row().orElseThrow();
    }

    @Override
    public List<TableRow> rows(Table<?, ?> table) {
        return rules.sheet(table).rows();
    }

    @Override
    public Figure decided(Object fact, Number value, Text label, Unit unit, Figure... inputs) {
        return Figure.ruled(value, label, unit, new Origin.Rules(grounds(fact)), List.of(inputs));
    }

    @Override
    public List<TraceEntry> grounds(Object fact) {
        return use(fact).grounds();
    }

    private Firing use(Object fact) {
        Firing firing = outcome.of(fact);
        used.add(firing);
        return firing;
    }

    private <T> List<T> take(List<Firing> firings, Class<T> type, Predicate<? super T> filter) {
        List<T> taken = new ArrayList<>(1);
        for (Firing firing : firings) {
            T fact = type.cast(firing.fact());
            if (filter.test(fact)) {
                taken.add(fact);
                used.add(firing);
            }
        }
        return Collections.unmodifiableList(taken);
    }

    private <T> T only(List<T> facts) {
        if (facts.size() > 1) {
            throw Refusal.of(
                    outcome.of(facts.get(0)).place(),
                    Text.of(
                            "this and {0} both apply to the case, but only one may.",
                            "dies und {0} gelten beide für den Fall, es darf aber nur eines gelten.",
                            outcome.of(facts.get(1)).place().text()));
        }
        return facts.get(0);
    }
}
