package org.regelwerk.wind;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;
import org.regelwerk.core.Context;
import org.regelwerk.core.Decisions;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.wind.CostFacts.Period;
import org.regelwerk.wind.cost.CostBasis.Machine;
import org.regelwerk.wind.cost.SiteCost;

/** A turbine's hours and main investment as planes in its hub height, specific power and rated power. */
record TrendLines(WindProject project, Figure specificPower, Decisions decided, Period period) {
    private static final Figure YEAR_HOURS = Figure.of(8760);

    /** The turbine, with what the case overrides. It warns of each measure that lies outside the fit. */
    Machine machine(Context context) {
        Turbine turbine = requireNonNull(project.turbine());
        Figure hub = Figure.input("turbine.hubHeightM", turbine.hubHeightM());
        Figure rated = Figure.input("turbine.ratedMw", turbine.ratedMw());
        Record trend = decided.one(WindTables.TRENDS, period);
        Record range = decided.one(WindTables.TREND_RANGE, period);
        Function<String, Figure> cell = column -> decided.cell(trend, column).inexact();
        Figure hours = project.referenceFullLoadHours() != null
                ? Figure.input("referenceFullLoadHours", project.referenceFullLoadHours())
                : cell.apply("hoursBase")
                        .plus(cell.apply("hoursByHub").times(hub))
                        .plus(cell.apply("hoursBySpecificPower").times(specificPower))
                        .named(Text.key("wind.fullLoadHours"), Unit.HOURS);
        Figure main = project.mainInvestmentEurKw() != null
                ? Figure.input("mainInvestmentEurKw", project.mainInvestmentEurKw())
                : cell.apply("baseEurKw")
                        .plus(cell.apply("byHubEurKw").times(hub))
                        .plus(cell.apply("bySpecificPowerEurKw").times(specificPower))
                        .plus(cell.apply("byRatedPowerEurKw").times(rated))
                        .named(SiteCost.MAIN, Unit.EUR_KW);
        if (hours.signum() <= 0 || hours.isAbove(YEAR_HOURS) || main.signum() < 0) {
            throw Refusal.of("turbine", Text.key("wind.trendLinesGive", hours, main));
        }
        if (project.referenceFullLoadHours() == null || project.mainInvestmentEurKw() == null) {
            warnOutside(
                    Text.plain("turbine.hubHeightM"),
                    hub,
                    decided.cell(range, "lowestHubM"),
                    decided.cell(range, "highestHubM"),
                    context);
            warnOutside(
                    Text.key("wind.specificPower"),
                    specificPower,
                    decided.cell(range, "lowestWM2"),
                    decided.cell(range, "highestWM2"),
                    context);
            warnOutside(
                    Text.plain("turbine.ratedMw"),
                    rated,
                    decided.cell(range, "lowestMw"),
                    decided.cell(range, "highestMw"),
                    context);
        }
        return new Machine(main, hours);
    }

    private static void warnOutside(Text name, Figure value, Figure lowest, Figure highest, Context context) {
        if (value.isBelow(lowest) || value.isAbove(highest)) {
            context.warn(
                    "OUTSIDE_TREND",
                    Text.key(
                            "wind.outsideRangeTrend",
                            name,
                            value.round(2).value().stripTrailingZeros(),
                            lowest.unit().symbol(),
                            lowest.value(),
                            highest.value()));
        }
    }
}
