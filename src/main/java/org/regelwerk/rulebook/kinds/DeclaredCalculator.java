package org.regelwerk.rulebook.kinds;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.regelwerk.core.Branch;
import org.regelwerk.core.Calculator;
import org.regelwerk.core.CaseField;
import org.regelwerk.core.Context;
import org.regelwerk.core.Country;
import org.regelwerk.core.Decisions;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Lazy;
import org.regelwerk.core.Memo;
import org.regelwerk.core.NotTested;
import org.regelwerk.core.Place;
import org.regelwerk.core.Problem;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Results;
import org.regelwerk.core.Text;
import org.regelwerk.core.ValueType;
import org.regelwerk.core.report.Report;
import org.regelwerk.core.table.Topic;
import org.regelwerk.facts.Input;
import org.regelwerk.facts.Request;
import org.regelwerk.facts.Result;
import org.regelwerk.input.Extension;
import org.regelwerk.input.Inputs;
import org.regelwerk.input.Typed;
import org.regelwerk.input.Vocabulary;
import org.regelwerk.rulebook.vocabulary.DeclaredKind;

/** The calculator of a kind without Java. It hands the case to the rules, and takes from them each result that the vocabulary names. */
public final class DeclaredCalculator implements Calculator<Extension.Added, DeclaredCalculator.Decided> {
    private final DeclaredKind kind;
    private final Topic topic;
    private final Lazy<List<CaseField>> fields;
    private final Memo<ValueType, Map<String, Object>> codes;
    private final Map<String, List<DeclaredKind.Outcome>> lists;

    /** The results of a case, by the first names of their paths. */
    public record Decided(Map<String, Object> parts) implements Branch {}

    DeclaredCalculator(DeclaredKind kind, Topic topic, Vocabulary vocabulary) {
        this.kind = kind;
        this.topic = topic;
        this.lists = kind.lists();
        this.fields = new Lazy<>(() -> vocabulary.fields(this));
        this.codes = new Memo<>(type -> vocabulary.all(type).stream()
                .collect(Collectors.toMap(Object::toString, code -> code, (first, later) -> first)));
    }

    @Override
    public String kind() {
        return kind.kind();
    }

    @Override
    public Text title() {
        return kind.title();
    }

    @Override
    public Country country() {
        return kind.country();
    }

    @Override
    public Class<Extension.Added> inputType() {
        return Extension.Added.class;
    }

    @Override
    public Topic topic() {
        return topic;
    }

    @Override
    public Decided determine(Extension.Added input, Context context) {
        List<Input> inputs = new ArrayList<>();
        List<String> lacking = new ArrayList<>();
        for (CaseField field : fields.get()) {
            if (field.required() && !context.added().containsKey(field.path())) {
                throw Refusal.of(field.path(), Text.key("rulebook.fieldIsMissing", Text.inEach(field.labels())));
            }
            Optional.ofNullable(context.added().get(field.path()))
                    .or(() -> Optional.ofNullable(field.byDefault()))
                    .ifPresentOrElse(
                            value -> inputs.add(Input.of(field.path(), value)), () -> lacking.add(field.path()));
        }
        Input date = inputs.stream()
                .filter(each -> each.path().equals(DeclaredKind.DATE))
                .findFirst()
                .orElseThrow(() ->
                        Refusal.of(DeclaredKind.DATE, Text.key("rulebook.fieldIsMissing", Text.key("rulebook.date"))));
        try {
            Decisions decisions =
                    context.decide(DeclaredKind.DATE, List.of(new Request(kind(), date.date(), List.copyOf(inputs))));
            Map<String, Object> results = new LinkedHashMap<>();
            kind.results().stream()
                    .filter(result -> result.list().isEmpty())
                    .forEach(result -> Inputs.put(results, result.path(), take(result, decisions)));
            lists.forEach((path, columns) ->
                    Inputs.put(results, path, context.wants(path) ? items(columns, decisions) : List.of()));
            results.put(NotTested.PATH, decisions.notTested());
            return new Decided(Collections.unmodifiableMap(results));
        } catch (Refusal refusal) {
            if (lacking.isEmpty() || !refusal.problems().get(0).place().file().startsWith("rules/")) {
                throw refusal;
            }
            Problem hint =
                    Problem.error(Place.field(lacking.get(0)), Text.key("rulebook.rulesComeToNoResult", lacking));
            throw new Refusal(Stream.concat(Stream.of(hint), refusal.problems().stream())
                            .toList())
                    .causedBy(refusal);
        }
    }

    private Object take(DeclaredKind.Outcome wanted, Decisions decisions) {
        Predicate<Result> own = result -> result.path().equals(wanted.path());
        List<Result> decided = decisions.facts(Result.class, own);
        if (wanted.several()) {
            return decided.stream()
                    .map(result -> value(wanted, result, decisions))
                    .distinct()
                    .toList();
        } else if (decided.isEmpty()) {
            throw Refusal.of(
                    Place.file("rules/" + topic.name()), Text.key("rulebook.noRuleDecidedResult", wanted.path()));
        }
        return value(wanted, decided.size() == 1 ? decided.get(0) : decisions.fact(Result.class, own), decisions);
    }

    /** An item that lacks one of the list's results has null there. */
    private List<Map<String, Object>> items(List<DeclaredKind.Outcome> columns, Decisions decisions) {
        Map<BigDecimal, Map<String, Object>> items = new TreeMap<>();
        Function<DeclaredKind.Outcome, String> name =
                column -> column.path().substring(column.path().lastIndexOf('.') + 1);
        for (DeclaredKind.Outcome column : columns) {
            for (Result result :
                    decisions.facts(Result.class, each -> each.path().equals(column.path()))) {
                Figure key = result.item();
                if (key == null
                        || items.computeIfAbsent(key.value(), any -> new HashMap<>())
                                        .put(name.apply(column), value(column, result, decisions))
                                != null) {
                    throw Refusal.of(
                            decisions.grounds(result).get(0).place(),
                            Text.key("rulebook.eachResultNeeds", column.path()));
                }
            }
        }
        return items.values().stream()
                .map(item -> {
                    Map<String, Object> whole = new LinkedHashMap<>();
                    columns.stream().map(name).forEach(each -> whole.put(each, item.getOrDefault(each, Results.NULL)));
                    return Collections.unmodifiableMap(whole);
                })
                .toList();
    }

    private Object value(DeclaredKind.Outcome wanted, Result result, Decisions decisions) {
        Object value = result.value();
        ValueType type = wanted.type();
        if (value == null) {
            return Results.NULL;
        } else if (type.equals(DeclaredKind.REASON)) {
            return Reason.of(value, decisions.grounds(result).get(0));
        } else if (type.isNumber()
                && value instanceof Figure figure
                && (type.type() != int.class
                        || figure.value().stripTrailingZeros().scale() <= 0)) {
            return decisions.decided(result, figure, wanted.label(), wanted.unit());
        } else if (!type.isNumber()
                && !type.isChoice()
                && ValueType.of(value.getClass()).equals(type)) {
            return value;
        }
        return Optional.ofNullable(codes.get(type).get(value.toString()))
                .orElseThrow(() -> Refusal.of(
                        decisions.grounds(result).get(0).place(),
                        Text.key(
                                "rulebook.ruleGives",
                                Typed.quote(value.toString()),
                                wanted.path(),
                                wanted.place().text())));
    }

    @Override
    public Report report(Extension.Added input, Decided results) {
        return new DeclaredReport(kind, results).report();
    }

    @Override
    public List<String> headline(Extension.Added input, Decided results) {
        return kind.results().stream()
                .filter(result -> result.headline() && !result.several())
                .map(DeclaredKind.Outcome::path)
                .toList();
    }
}
