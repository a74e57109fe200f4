package org.regelwerk.wacc;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Problems;
import org.regelwerk.core.Results;
import org.regelwerk.core.Text;

/**
 * The values in force before the first observation.
 *
 * @param rates empty unless every value is given and the tables cover that year
 */
record YearBefore(Map<Parameter, Figure> applied, Map<Technology, WaccResults.Rate> rates) {
    static YearBefore of(@Nullable ValuesInForce given, YearRules first) {
        if (given == null) {
            return new YearBefore(Map.of(), Map.of());
        }
        Optional<YearRules> rules = first.shifted(-1);
        Map<Parameter, Figure> values = new EnumMap<>(Parameter.class);
        Problems problems = new Problems();
        Results.children(given).forEach((field, value) -> {
            Parameter parameter = Parameter.ofField(field);
            values.put(parameter, Figure.input("inForce." + field, (BigDecimal) value));
            requireBandValue(parameter, (BigDecimal) value, rules.orElse(first), problems);
        });
        if (given.totalMarketReturnPct() != null && given.marketRiskPremiumPct() != null) {
            problems.error("inForce.totalMarketReturnPct", Text.key("wacc.giveMarketRiskPremiumPctNot"));
        }
        problems.refuseIfAny();
        Map<Parameter, Figure> applied = CostOfCapital.withPremium(values);
        boolean whole = applied.keySet().containsAll(Parameter.observedBy(WaccMethod.BANDED));
        return new YearBefore(
                applied, whole && rules.isPresent() ? rules.get().formulas().rates(applied, Map.of()) : Map.of());
    }

    /** An observed value in place of an applied one would count as a band of its own, and every year as a crossing. */
    private static void requireBandValue(Parameter parameter, BigDecimal value, YearRules rules, Problems problems) {
        String field = "inForce." + parameter.field();
        if (parameter == Parameter.TOTAL_MARKET_RETURN) {
            if (rules.method() == WaccMethod.BANDED) {
                problems.error(field, Observing.belongsToOtherMethod(rules, Parameter.MARKET_RISK_PREMIUM));
            }
            return;
        }
        List<BigDecimal> possible = rules.bands(parameter).stream()
                .map(row -> row.decimal("applied"))
                .toList();
        if (!possible.isEmpty() && possible.stream().noneMatch(applied -> applied.compareTo(value) == 0)) {
            problems.error(field, Text.key("wacc.notValueAny", value, Text.join("; ", possible)));
        }
    }
}
