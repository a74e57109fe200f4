package org.regelwerk.wacc;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.regelwerk.core.Code;
import org.regelwerk.core.Context;
import org.regelwerk.core.Decisions;
import org.regelwerk.core.Figure;
import org.regelwerk.core.ListItem;
import org.regelwerk.core.Problems;
import org.regelwerk.core.Text;
import org.regelwerk.core.table.TableRow;
import org.regelwerk.facts.AskedAgain;
import org.regelwerk.wacc.WaccFacts.Applied;
import org.regelwerk.wacc.WaccFacts.Scope;

/** What the rules say for one scheme and data year. */
final class YearRules {
    private final Context context;
    private final Scope scope;
    private final ListItem observation;
    private final Decisions terms;

    /** The values that the rules apply to some observations. */
    record Ruling(Decisions decisions, Map<Parameter, Figure> applied, Map<Parameter, WaccFacts.Reason> reasons) {}

    /** Tables and rules see the fields of this observation, also for the years around it that the case does not give. */
    YearRules(Context context, Scope scope, ListItem observation) {
        this.context = context;
        this.scope = scope;
        this.observation = observation;
        this.terms = decide(List.of(scope));
    }

    Decisions decide(List<?> facts) {
        return context.decide(
                observation.path() + ".dataYear",
                Stream.concat(Stream.of(observation), facts.stream()).toList());
    }

    /** The rules of the year before or after, which the case did not ask for and the tables need not cover. */
    Optional<YearRules> shifted(int years) {
        return new Problems()
                .attempt(
                        () -> new YearRules(context, new Scope(scope.scheme(), scope.dataYear() + years), observation));
    }

    Scope scope() {
        return scope;
    }

    Decisions terms() {
        return terms;
    }

    WaccMethod method() {
        return terms.one(WaccTables.METHOD, scope).method();
    }

    Map<WaccRows.Purpose, Integer> serves() {
        Map<WaccRows.Purpose, Integer> years = new LinkedHashMap<>();
        terms.all(WaccTables.TIMING, scope)
                .forEach(timing -> years.put(timing.purpose(), scope.dataYear() + timing.yearsLater()));
        return Collections.unmodifiableMap(years);
    }

    CostOfCapital formulas() {
        Map<Code, Figure> offsets = new LinkedHashMap<>();
        terms.answers(WaccTables.OFFSETS, scope)
                .forEach(row -> offsets.put(technology(row), terms.cell(row, "offset")));
        if (offsets.isEmpty()) {
            // Refuses, and names the rows that say "none".
            terms.one(WaccTables.OFFSETS, scope);
        }
        WaccRows.Relevering relevering = terms.one(WaccTables.RELEVERING, scope);
        return new CostOfCapital(
                terms.cell(terms.one(WaccTables.CAPITAL, scope), "equitySharePct"),
                terms.cell(relevering, "taxPct"),
                terms.cell(relevering, "debtBeta"),
                relevering.offsetStage(),
                offsets);
    }

    /** @param history the observations of the data year, then those of the years before it, the nearest first */
    Ruling apply(List<Map<Parameter, Figure>> history, Map<Parameter, Figure> inForce, Text label) {
        List<Object> facts = new ArrayList<>(List.of(new AskedAgain(scope)));
        Map<Parameter, List<Figure>> inputs = new EnumMap<>(Parameter.class);
        for (Parameter parameter : Parameter.observedBy(method())) {
            List<Figure> given = new ArrayList<>();
            for (int ago = 0; ago < Math.min(history.size(), period(parameter)); ago++) {
                Figure observed = history.get(ago).get(parameter);
                if (observed != null) {
                    facts.add(new WaccFacts.Observed(parameter, ago, observed.value()));
                    given.add(observed);
                }
            }
            Figure before = inForce.get(parameter);
            if (before != null && method() == WaccMethod.BANDED) {
                facts.add(new WaccFacts.InForce(parameter, before.value()));
                given.add(before);
            }
            inputs.put(parameter, given);
        }
        Decisions decisions = decide(facts);
        Map<Parameter, Figure> values = new EnumMap<>(Parameter.class);
        Map<Parameter, WaccFacts.Reason> reasons = new EnumMap<>(Parameter.class);
        inputs.forEach((parameter, given) -> {
            Applied applied = decisions.fact(Applied.class, fact -> fact.parameter() == parameter);
            values.put(
                    parameter,
                    decisions.decided(
                            applied,
                            applied.value(),
                            label.with(parameter, scope.dataYear()),
                            parameter.unit(),
                            given.toArray(Figure[]::new)));
            reasons.put(parameter, applied.reason());
        });
        return new Ruling(decisions, CostOfCapital.withPremium(values), reasons);
    }

    /** The rows of a parameter's bands that hold in this year. */
    List<TableRow> bands(Parameter parameter) {
        return terms.rows(WaccTables.bandsOf(scope.scheme(), parameter)).stream()
                .filter(row -> row.validity().touches(scope.dataYear()))
                .toList();
    }

    private Code technology(Record offset) {
        return offset instanceof WaccRows.Offset known
                ? Code.of(known.technology())
                : terms.row(offset).code("technology");
    }

    /** How many years of observations the rules look at. */
    private int period(Parameter parameter) {
        return terms.facts(WaccRows.Persistence.class, row -> row.parameter() == parameter).stream()
                .mapToInt(WaccRows.Persistence::years)
                .max()
                .orElse(1);
    }
}
