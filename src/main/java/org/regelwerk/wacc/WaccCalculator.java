package org.regelwerk.wacc;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.regelwerk.core.CodeMap;
import org.regelwerk.core.Context;
import org.regelwerk.core.Country;
import org.regelwerk.core.DescribedCalculator;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Limit;
import org.regelwerk.core.Place;
import org.regelwerk.core.Problems;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.core.report.Report;
import org.regelwerk.core.table.Topic;
import org.regelwerk.core.table.Validity;
import org.regelwerk.wacc.WaccResults.DataYear;
import org.regelwerk.wacc.WaccResults.Rate;

/** The Swiss WACC, data year by data year. */
public final class WaccCalculator extends DescribedCalculator<WaccInput, WaccResults> {
    private static final Text APPLIED = Text.key("wacc.appliedDataYear");

    public WaccCalculator() {
        super("wacc", Text.key("wacc.swissCostCapital"), Country.SWITZERLAND, WaccInput.class);
    }

    @Override
    public Topic topic() {
        return WaccTables.TOPIC;
    }

    @Override
    public WaccResults determine(WaccInput input, Context context) {
        List<Observing> years = observe(input, context);
        YearBefore before = YearBefore.of(input.inForce(), years.get(0).rules());
        Map<Parameter, Figure> inForce = before.applied();
        Map<Technology, Rate> rates = before.rates();
        List<Map<Parameter, Figure>> history = new ArrayList<>();
        Map<Integer, DataYear> results = new LinkedHashMap<>();
        YearRules.Ruling ruling = null;
        for (Observing year : years) {
            YearRules rules = year.rules();
            history.add(0, year.values());
            ruling = rules.apply(history, inForce, APPLIED);
            CostOfCapital formulas = rules.formulas();
            rates = formulas.rates(ruling.applied(), rates);
            results.put(
                    rules.scope().dataYear(),
                    new DataYear(
                            rules.method(),
                            rules.serves(),
                            byField(year.values()),
                            byField(inForce),
                            byField(ruling.applied()),
                            byField(ruling.reasons()),
                            context.wants("years." + rules.scope().dataYear() + ".bands")
                                    ? byField(Outlooks.observedBands(rules, ruling))
                                    : Map.of(),
                            year.peers(),
                            formulas.equitySharePct(),
                            rates));
            inForce = ruling.applied();
        }
        YearRules last = years.get(years.size() - 1).rules();
        return new WaccResults(
                Collections.unmodifiableMap(results),
                context.wants("outlook")
                        ? Outlooks.of(last, history, requireNonNull(ruling), rates)
                        : new WaccResults.Outlook(last.scope().dataYear(), null, false, Map.of(), Map.of()));
    }

    @Override
    public Report report(WaccInput input, WaccResults results) {
        return new WaccReport(input.scheme(), results).report();
    }

    @Override
    public List<String> headline(WaccInput input, WaccResults results) {
        return CodeMap.byCode(results.last().rates()).keySet().stream()
                .map(technology -> "years." + results.outlook().dataYear() + ".rates." + technology.name() + ".waccPct")
                .toList();
    }

    static <V> Map<String, V> byField(Map<Parameter, V> values) {
        Map<String, V> named = new LinkedHashMap<>();
        values.forEach((parameter, value) -> named.put(parameter.field(), value));
        return Collections.unmodifiableMap(named);
    }

    /** The observations in the order of their years, which must follow each other. */
    private static List<Observing> observe(WaccInput input, Context context) {
        List<Observation> given = input.observations();
        if (given.isEmpty()) {
            throw Refusal.of("observations", Text.key("wacc.giveLeastOne"));
        }
        Limit.HORIZON_YEARS.require(given.size(), Place.field("observations"));
        Problems problems = new Problems();
        List<Observing> years = new ArrayList<>();
        List<Integer> order = IntStream.range(0, given.size())
                .boxed()
                .sorted(Comparator.comparing(index -> given.get(index).dataYear()))
                .toList();
        int expected = given.get(order.get(0)).dataYear();
        for (int index : order) {
            int year = given.get(index).dataYear();
            if (year != expected) {
                problems.error(
                        "observations." + index + ".dataYear",
                        year < expected
                                ? Text.key("wacc.givenTwiceEach", year)
                                : Text.key(
                                        "wacc.thereGapFollows",
                                        year,
                                        expected - 1,
                                        Validity.of(expected, year - 1).text()));
            }
            expected = year + 1;
            problems.attempt(() -> Observing.of(input, index, context)).ifPresent(years::add);
        }
        problems.refuseIfAny();
        return years;
    }
}
