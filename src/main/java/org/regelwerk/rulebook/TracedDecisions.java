package org.regelwerk.rulebook;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.regelwerk.core.Decisions;
import org.regelwerk.core.Figure;
import org.regelwerk.core.NotTested;
import org.regelwerk.core.Origin;
import org.regelwerk.core.Place;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.core.TraceEntry;
import org.regelwerk.core.Unit;
import org.regelwerk.core.table.Table;
import org.regelwerk.core.table.TableRow;
import org.regelwerk.core.table.Validity;
import org.regelwerk.facts.Condition;
import org.regelwerk.facts.None;

/** A calculator's view of an outcome. Whatever it takes is noted for the trace. */
record TracedDecisions(TopicRules rules, Outcome outcome, String field, List<Firing> used) implements Decisions {
    @Override
    public <Q extends Record, A extends Record> A one(Table<Q, A> table, Q question, Predicate<? super A> filter) {
        List<Firing> fired = settled(table, question);
        List<A> answers = take(fired, table.answer(), filter);
        if (answers.isEmpty()) {
            List<TableRow> none = none(fired);
            throw Refusal.of(
                    field,
                    none.isEmpty()
                            ? NoRow.message(rules.sheet(table), question, outcome.situation())
                            : NoRow.none(none));
        }
        return only(answers);
    }

    @Override
    public <Q extends Record, A extends Record> List<A> all(
            Table<Q, A> table, Q question, Predicate<? super A> filter) {
        List<Firing> fired = settled(table, question);
        take(fired, None.class, any -> true);
        return take(fired, table.answer(), filter);
    }

    @Override
    public <Q extends Record> List<Record> answers(Table<Q, ?> table, Q question) {
        return take(settled(table, question), Record.class, any -> true).stream()
                .filter(answer -> !(answer instanceof None))
                .toList();
    }

    @Override
    public <T> List<T> facts(Class<T> type, Predicate<? super T> filter) {
        outcome.requireSettled(asked -> type.isAssignableFrom(asked.table().answer()));
        return take(outcome.inserting(type), type, filter);
    }

    @Override
    public <T> T fact(Class<T> type, Predicate<? super T> filter) {
        List<T> facts = facts(type, filter);
        if (facts.isEmpty()) {
            List<TableRow> none = none(outcome.inserting(None.class));
            Text undecided = Text.key("rulebook.noRuleDecidedForThisCase", type.getSimpleName());
            throw Refusal.of(
                    Place.file(rules.folder()),
                    none.isEmpty()
                            ? undecided
                            : Text.key(
                                    "rulebook.theseRowsSayNone",
                                    undecided,
                                    Text.join(
                                            "; ",
                                            none.stream()
                                                    .map(row -> row.place().text())
                                                    .distinct()
                                                    .toList())));
        }
        return only(facts);
    }

    @Override
    public Figure cell(Record answer, String column) {
        return use(answer).cell(column);
    }

    @Override
    public TableRow row(Record answer) {
        Firing firing = use(answer);
        return firing.row().orElseThrow(() -> Refusal.of(firing.place(), Text.key("rulebook.ruleGivesAnswer")));
    }

    @Override
    public List<TableRow> rows(Table<?, ?> table) {
        return rules.sheet(table).singles().stream().filter(row -> !row.none()).toList();
    }

    @Override
    public Figure decided(Object fact, Number value, Text label, Unit unit, Figure... inputs) {
        return Figure.ruled(value, label, unit, new Origin.Rules(grounds(fact)), List.of(inputs));
    }

    @Override
    public List<TraceEntry> grounds(Object fact) {
        return use(fact).grounds();
    }

    @Override
    public List<NotTested> notTested() {
        outcome.requireSettled(asked -> asked.table().answer() == Condition.class);
        List<NotTested> listed = facts(NotTested.class, any -> true);
        Stream<NotTested> inOrderOfRows =
                outcome.inserting(Condition.class).stream().map(row -> ((Condition) row.fact()).entry());
        return Stream.concat(inOrderOfRows.filter(listed::contains), listed.stream())
                .distinct()
                .toList();
    }

    @Override
    public Optional<Validity> span(Class<? extends Record> question) {
        return rules.timeline().span(question);
    }

    @Override
    public boolean changesWithin(Validity days, Class<? extends Record> question) {
        return outcome.questions().stream()
                .filter(question::isInstance)
                .anyMatch(asked -> rules.timeline().changesWithin(days, asked, outcome.situation()));
    }

    @Override
    public boolean has(Table<?, ?> table) {
        return rules.has(table);
    }

    private List<Firing> settled(Table<?, ?> table, Record question) {
        Outcome.Asked asked = new Outcome.Asked(table, question);
        outcome.requireSettled(asked::equals);
        return outcome.answers(asked);
    }

    private static List<TableRow> none(List<Firing> fired) {
        return fired.stream()
                .flatMap(firing -> firing.row().stream())
                .filter(TableRow::none)
                .toList();
    }

    private Firing use(Object fact) {
        Firing firing = outcome.of(fact);
        used.add(firing);
        return firing;
    }

    private <T> List<T> take(List<Firing> firings, Class<T> type, Predicate<? super T> filter) {
        List<T> taken = new ArrayList<>(1);
        for (Firing firing : firings) {
            if (type.isInstance(firing.fact()) && filter.test(type.cast(firing.fact()))) {
                taken.add(type.cast(firing.fact()));
                used.add(firing);
            }
        }
        return Collections.unmodifiableList(taken);
    }

    private <T> T only(List<T> facts) {
        if (facts.size() > 1) {
            throw Refusal.of(
                    outcome.of(facts.get(0)).place(),
                    Text.key(
                            "rulebook.bothApplyToCase",
                            outcome.of(facts.get(1)).place().text()));
        }
        return facts.get(0);
    }
}
