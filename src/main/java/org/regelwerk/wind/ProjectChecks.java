package org.regelwerk.wind;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Limit;
import org.regelwerk.core.Place;
import org.regelwerk.core.Problems;
import org.regelwerk.core.Text;
import org.regelwerk.input.Typed;

/** What the fields of a wind case must satisfy beyond their bounds. */
final class ProjectChecks {

    private static final Pattern PERIOD = Pattern.compile("(\\d{4})(?:\\s*(?:\\p{Pd}|−|/|to|bis)\\s*(\\d{4}))?");

    private ProjectChecks() {}

    /** The first and the last year of a period as it was typed. A single year gives one entry. */
    static List<Integer> yearsOf(String period) {
        Matcher matcher = PERIOD.matcher(period.strip());
        if (!matcher.matches()) {
            return List.of();
        }
        Integer first = Integer.valueOf(matcher.group(1));
        return matcher.group(2) == null ? List.of(first) : List.of(first, Integer.valueOf(matcher.group(2)));
    }

    static void check(WindProject project, Problems problems) {
        if (yearsOf(project.period()).isEmpty()) {
            problems.error("period", Text.key("wind.noPeriodWrite", Typed.quote(project.period())));
        }
        list("siteQualityPct", project.siteQualityPct(), problems);
        entries("fixedCostEurKwYear", project.fixedCostEurKwYear(), 2, problems);
        entries("variableCostEurMwh", project.variableCostEurMwh(), 2, problems);
        entries("equitySharePct", project.equitySharePct(), 2, problems);
        if (project.years() != null && project.years() > Limit.HORIZON_YEARS.most()) {
            Limit.HORIZON_YEARS.refusal(Place.field("years")).problems().forEach(problems::add);
        }
        needs(
                "fixedInterestYears",
                project.fixedInterestYears(),
                "followUpInterestPct",
                project.followUpInterestPct(),
                problems);
        needs(
                "followUpInterestPct",
                project.followUpInterestPct(),
                "fixedInterestYears",
                project.fixedInterestYears(),
                problems);
        needs("awardCtKwh", project.awardCtKwh(), "auctionYear", project.auctionYear(), problems);
        Turbine turbine = project.turbine();
        if (project.turbineModel() == TurbineModel.TREND && turbine == null) {
            problems.error("turbine", Text.key("wind.valueMissingTrend"));
        } else if (project.turbineModel() == TurbineModel.TREND && project.turbineClass() != null) {
            problems.error("turbineClass", Text.key("wind.underTurbineModelTrend"));
        }
        if (turbine != null
                && turbine.rotorDiameterM().compareTo(turbine.hubHeightM().add(turbine.hubHeightM())) >= 0) {
            problems.error(
                    "turbine.rotorDiameterM",
                    Text.key("wind.rotorMWould", turbine.rotorDiameterM(), turbine.hubHeightM()));
        }
    }

    static void list(String field, @Nullable List<?> values, Problems problems) {
        if (values != null && values.isEmpty()) {
            problems.error(field, Text.key("input.valueIsMissing"));
        }
    }

    private static void entries(String field, @Nullable List<?> values, int most, Problems problems) {
        if (values != null && (values.isEmpty() || values.size() > most)) {
            problems.error(field, Text.key("wind.listValuesGive", values.size(), most));
        }
    }

    private static void needs(
            String field, @Nullable Object value, String other, @Nullable Object otherValue, Problems problems) {
        if (value != null && otherValue == null) {
            problems.error(field, Text.key("wind.noEffectWithout", other));
        }
    }
}
