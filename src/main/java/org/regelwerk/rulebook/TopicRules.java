package org.regelwerk.rulebook;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.stream.Stream;
import org.kie.api.KieBase;
import org.kie.api.runtime.rule.AgendaFilter;
import org.regelwerk.core.ListItem;
import org.regelwerk.core.Place;
import org.regelwerk.core.Problem;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.core.Warning;
import org.regelwerk.core.table.Table;
import org.regelwerk.core.table.TableRow;
import org.regelwerk.facts.AskedAgain;
import org.regelwerk.facts.Day;
import org.regelwerk.facts.Input;
import org.regelwerk.facts.Request;
import org.regelwerk.facts.Supposed;
import org.regelwerk.rulebook.sheet.TableSheet;

/** The compiled rules of one topic. Any number of threads may fire them. */
final class TopicRules {
    private static final int COUNTED_FACTS = 20_000;
    private static final int FIRINGS_A_FACT = 2_000;

    private final TopicSources sources;
    private final KieBase base;
    private final Interests interests;
    private final Answers answers;
    private final Timeline timeline;
    private final Map<String, Author> authors;
    private final Sessions sessions;
    private final boolean shipped;
    private final List<Warning> warnings;
    private final Outcomes outcomes = new Outcomes();

    /** @param shipped whether the DRL files are those of this release */
    TopicRules(TopicSources sources, List<byte[]> compiled, boolean shipped, List<Problem> warnings) {
        this.sources = sources;
        this.shipped = shipped;
        this.base = RuleCompiler.link(compiled, shipped);
        this.sessions = new Sessions(base, shipped);
        this.warnings = Stream.concat(
                        warnings.stream().map(problem -> new Warning("RULEBOOK", problem.text())),
                        sources.edition().warnings(sources.topic()).stream())
                .toList();
        this.interests = Interests.of(sources.sheets(), sources.files(), sources.fields());
        this.timeline = new Timeline(sources.sheets());
        this.answers = new Answers(sources.sheets(), sources.files(), sources.edition());
        this.authors = Author.all(sources);
    }

    Timeline timeline() {
        return timeline;
    }

    String folder() {
        return RulebookFiles.RULES + sources.topic().name();
    }

    /** What each result that needs this topic says about the rulebook. */
    List<Warning> warnings() {
        return warnings;
    }

    TableSheet sheet(Table<?, ?> table) {
        return sources.sheets().stream()
                .filter(sheet -> sheet.table() == table)
                .findFirst()
                .orElseThrow(() -> Refusal.of(Place.NOWHERE, Text.key("rulebook.rulebookLacksTable", table.name())));
    }

    boolean has(Table<?, ?> table) {
        return sources.edition().has(table);
    }

    /** What the rules make of the facts. The field is blamed for a question that a table has no row for. */
    Outcome decide(String field, List<?> given, CaseValues values) {
        String item = "";
        List<Object> facts = new ArrayList<>(given.size() + 1);
        Map<String, Object> supposed = new HashMap<>();
        for (Object fact : given) {
            if (fact instanceof ListItem named) {
                item = named.path();
            } else if (fact instanceof Supposed what && what.fact() instanceof Input input) {
                supposed.put(input.path(), input.number() == null ? input.text() : input.number());
            } else {
                facts.add(fact);
            }
        }
        CaseValues seen = values.with(supposed);
        facts.replaceAll(fact ->
                fact instanceof Request request && !request.kind().equals(seen.kind())
                        ? requireNonNull(sources.types()).completed(request, lent -> seen.of(lent, ""))
                        : fact);
        Situation situation = interests.in(seen, item);
        return outcomes.of(facts, situation, () -> settle(field, facts, situation));
    }

    /** Without a day from the case or from a rule, the rules are fired for each stretch of the year in which no row starts or ends. */
    private Outcome settle(String field, List<?> facts, Situation situation) {
        for (Object fact : facts) {
            if (fact instanceof Request request) {
                timeline.span(Request.class)
                        .filter(span -> !span.contains(request.date()))
                        .ifPresent(span -> {
                            throw Refusal.of(field, NoRow.outside(request, span));
                        });
            }
        }
        Outcome outcome = fire(facts, situation);
        if (situation.day() == null
                && !interests.days().isEmpty()
                && outcome.inserting(Day.class).isEmpty()) {
            SortedSet<LocalDate> turns = answers.turns(outcome);
            for (LocalDate day : turns) {
                Outcome then = fire(facts, situation.on(day));
                if (day.equals(turns.first())) {
                    outcome = then;
                } else {
                    answers.requireSame(outcome, then, day);
                }
            }
        }
        answers.require(outcome, field);
        answers.requireNoRefusal(outcome);
        return outcome;
    }

    private Outcome fire(List<?> given, Situation situation) {
        List<Object> facts = situation.with(given);
        Set<Class<?>> replaced = new HashSet<>();
        for (int i = 0; i < given.size(); i++) {
            if (given.get(i) instanceof Supposed what) {
                facts.set(i, what.fact());
                replaced.add(what.fact().getClass());
            } else if (given.get(i) instanceof AskedAgain again) {
                facts.set(i, again.question());
                replaced.addAll(shipped ? answers.unread(again.question()) : List.of());
            }
        }
        AgendaFilter unlessReplaced = replaced.isEmpty()
                ? null
                : match -> {
                    TableRow row = authors.getOrDefault(match.getRule().getName(), Author.ENGINE)
                            .row();
                    return row == null || !replaced.contains(row.table().answer());
                };
        int most = FIRINGS_A_FACT * Math.min(facts.size() + 10, COUNTED_FACTS);
        Provenance provenance = new Provenance(authors, most / 10);
        int count;
        try {
            count = sessions.fire(facts, provenance, unlessReplaced, most);
        } catch (RuntimeException e) {
            throw new RuleFailure(base, provenance).thrown(e, facts);
        }
        if (count == most || provenance.isOverrun()) {
            throw new RuleFailure(base, provenance).endless(count);
        }
        return new Outcome(situation, facts, provenance, answers, replaced);
    }
}
