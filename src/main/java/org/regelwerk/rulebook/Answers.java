package org.regelwerk.rulebook;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.CaseField;
import org.regelwerk.core.Place;
import org.regelwerk.core.Problem;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Results;
import org.regelwerk.core.Text;
import org.regelwerk.core.TraceEntry;
import org.regelwerk.core.table.Column;
import org.regelwerk.core.table.DayFields;
import org.regelwerk.core.table.Table;
import org.regelwerk.core.table.TableRow;
import org.regelwerk.core.table.Validity;
import org.regelwerk.facts.Asking;
import org.regelwerk.facts.Condition;
import org.regelwerk.facts.Input;
import org.regelwerk.facts.None;
import org.regelwerk.facts.Refused;
import org.regelwerk.rulebook.Outcome.Asked;
import org.regelwerk.rulebook.sheet.TableSheet;

/**
 * Holds an outcome against the tables: each question must have its row, and only one answer. What a rule may have read
 * is refused at once, since the rule has taken silence for an answer. All else is refused when the calculator takes it.
 */
final class Answers {
    private final Map<Class<?>, List<TableSheet>> byQuestion;
    private final Map<Class<?>, List<TableSheet>> byAnswer;
    private final Set<Table<?, ?>> silent = new HashSet<>();
    private final Set<Table<?, ?>> readByRules = new HashSet<>();

    Answers(List<TableSheet> sheets, List<RuleFile> files, Edition edition) {
        byQuestion = sheets.stream()
                .collect(Collectors.groupingBy(sheet -> sheet.table().question()));
        byAnswer = sheets.stream()
                .collect(Collectors.groupingBy(sheet -> sheet.table().answer()));
        String code = files.stream().map(RuleFile::text).collect(Collectors.joining("\n"));
        for (TableSheet sheet : sheets) {
            Table<?, ?> table = sheet.table();
            if (edition.shape(table).silent() || table.is(Table.Trait.ON_DEMAND)) {
                silent.add(table);
            }
            if (Stream.concat(
                                    Stream.of(table.answer()),
                                    Stream.of(table.answer().getInterfaces()))
                            .map(Class::getSimpleName)
                            .anyMatch(code::contains)
                    || code.contains('"' + table.name() + '"')) {
                readByRules.add(table);
            }
        }
    }

    /** The types of the answers to a question that only a calculator reads. */
    List<Class<?>> unread(Record question) {
        List<Class<?>> types = new ArrayList<>();
        for (TableSheet sheet : byQuestion.getOrDefault(question.getClass(), List.of())) {
            Class<?> answer = sheet.table().answer();
            if (!readByRules.contains(sheet.table())
                    && answer != Condition.class
                    && !Asking.class.isAssignableFrom(answer)) {
                types.add(answer);
            }
        }
        return types;
    }

    boolean isQuestion(Object fact) {
        return byQuestion.containsKey(fact.getClass());
    }

    /** The table whose row fired, or whose row would have inserted what a rule did. */
    @Nullable
    Table<?, ?> answeredBy(Firing firing) {
        if (firing.row().isPresent()) {
            return firing.row().get().table();
        }
        List<TableSheet> sheets = byAnswer.get(firing.fact().getClass());
        for (int i = 0; sheets != null && i < sheets.size(); i++) {
            if (sheets.get(i).table().concerns(Results.first(firing.fact()))) {
                return sheets.get(i).table();
            }
        }
        return null;
    }

    /** The field is blamed for a question that a table has no row for. */
    void require(Outcome outcome, String field) {
        forEachAsked(outcome, (sheet, asked) -> {
            if (!lacksField(outcome, sheet, asked)
                    && outcome.answers(asked).isEmpty()
                    && !silent.contains(sheet.table())) {
                throw Refusal.of(field, NoRow.message(sheet, asked.question(), outcome.situation()));
            }
            requireSingle(outcome.answers(asked));
        });
    }

    /** Refuses the case for each field that a rule has refused. */
    void requireNoRefusal(Outcome outcome) {
        if (outcome.inserting(Refused.class).isEmpty()) {
            return;
        }
        Rulebook.refuseErrors(outcome.inserting(Refused.class).stream()
                .map(firing -> {
                    Refused refused = (Refused) firing.fact();
                    TraceEntry rule = firing.grounds().get(0);
                    return Problem.error(
                            Place.field(refused.path()),
                            refused.most() == null
                                    ? Text.key("rulebook.refusedByRule", rule.says(), Text.cited(rule.source()))
                                    : Text.key(
                                            "rulebook.refusedAboveMost",
                                            rule.says(),
                                            Text.cited(rule.source()),
                                            refused.most()));
                })
                .toList());
    }

    /** The days inside the questions' periods on which a row that may apply starts or has ended, after the first day of those periods. */
    SortedSet<LocalDate> turns(Outcome outcome) {
        SortedSet<LocalDate> turns = new TreeSet<>();
        forEachAsked(outcome, (sheet, asked) -> {
            Validity period = sheet.table().period(asked.question());
            sheet.singles().stream()
                    .filter(row -> outcome.situation().mayApply(row, asked.question()))
                    .flatMap(row -> Stream.of(
                            row.validity().first(), row.validity().last().plusDays(1)))
                    .filter(day -> day.isAfter(period.first()) && period.contains(day))
                    .forEach(day -> turns.addAll(List.of(period.first(), day)));
        });
        return turns;
    }

    /** Holds the outcome of a year's first day against that of a later one. */
    void requireSame(Outcome first, Outcome later, LocalDate day) {
        forEachAsked(first, (sheet, asked) -> {
            DayFields days = sheet.table().readers().days();
            if (days != null && !said(first.answers(asked)).equals(said(later.answers(asked)))) {
                settleOrRefuse(
                        first, asked, Problem.error(Place.field(days.day()), NoRow.changing(sheet, day, days.day())));
            }
        });
    }

    private static Set<Object> said(List<Firing> answers) {
        return answers.stream()
                .map(Firing::fact)
                .filter(fact -> !(fact instanceof None))
                .collect(Collectors.toSet());
    }

    private boolean lacksField(Outcome outcome, TableSheet sheet, Asked asked) {
        Situation situation = outcome.situation();
        for (Column column : sheet.layout().columns()) {
            CaseField field = column.field();
            if (field != null
                    && situation.tested(column, asked.question()).isEmpty()
                    && sheet.singles().stream()
                            .anyMatch(row -> row.values().containsKey(column.key())
                                    && situation.mayApply(row, asked.question()))) {
                Optional<String> path = CaseValues.path(field, situation.item());
                Problem lack = Problem.error(Place.field(path.orElse(field.path())), NoRow.lacking(sheet, field));
                List<String> kinds = sheet.table().readers().kinds();
                if (path.isPresent() && (kinds.isEmpty() || kinds.contains(situation.kind()))) {
                    settleOrRefuse(outcome, asked, lack);
                } else {
                    outcome.unsettle(asked, lack);
                }
                return true;
            }
        }
        return false;
    }

    private void settleOrRefuse(Outcome outcome, Asked asked, Problem why) {
        if (readByRules.contains(asked.table())) {
            throw new Refusal(List.of(why));
        }
        outcome.unsettle(asked, why);
    }

    /** A rule may answer where the table says none, but not beside a row. */
    private static void requireSingle(List<Firing> answers) {
        for (Firing ruled : answers.size() < 2 ? List.<Firing>of() : answers) {
            for (Firing other : ruled.row().isPresent() ? List.<Firing>of() : answers) {
                TableRow row = other.row().orElse(null);
                if (row != null
                        && !row.none()
                        && row.layout().columns(column -> column.role() == Column.Role.KEY).stream()
                                .allMatch(key -> Results.at(ruled.fact(), key.property())
                                        .filter(value -> Input.of("", value).comparedWith(row.value(key.key())) == 0)
                                        .isPresent())) {
                    throw Refusal.of(
                            ruled.place(),
                            Text.key(
                                    "rulebook.ruleAnswersQuestionThatAnswersToo",
                                    ruled.grounds().get(0).rule(),
                                    row.place().text()));
                }
            }
        }
    }

    private void forEachAsked(Outcome outcome, BiConsumer<TableSheet, Asked> visitor) {
        for (Object question : outcome.questions()) {
            for (TableSheet sheet : byQuestion.getOrDefault(question.getClass(), List.of())) {
                if (sheet.table().concerns(question) && !outcome.isSupposed(sheet.table())) {
                    visitor.accept(sheet, new Asked(sheet.table(), question));
                }
            }
        }
    }
}
