package org.regelwerk.wind;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.regelwerk.core.Problem;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.core.table.DayFields;
import org.regelwerk.core.table.Table;
import org.regelwerk.core.table.Table.Trait;
import org.regelwerk.core.table.TableBuilder;
import org.regelwerk.core.table.TableCheck;
import org.regelwerk.core.table.TableRow;
import org.regelwerk.core.table.Topic;
import org.regelwerk.facts.Condition;
import org.regelwerk.wind.AuctionFacts.Ceiling;
import org.regelwerk.wind.AuctionFacts.FactorPoint;
import org.regelwerk.wind.AuctionFacts.Round;
import org.regelwerk.wind.AuctionFacts.Rounding;
import org.regelwerk.wind.CostFacts.MeanFunding;
import org.regelwerk.wind.CostFacts.MeanOperation;
import org.regelwerk.wind.CostFacts.MeanTurbine;
import org.regelwerk.wind.CostFacts.Period;
import org.regelwerk.wind.CostFacts.Ranges;
import org.regelwerk.wind.CostFacts.SplitOperation;
import org.regelwerk.wind.CostFacts.StandIn;
import org.regelwerk.wind.CostFacts.Steps;
import org.regelwerk.wind.CostFacts.Survey;
import org.regelwerk.wind.SimulationFacts.ClassShare;
import org.regelwerk.wind.SimulationFacts.Scatter;
import org.regelwerk.wind.SimulationFacts.Setup;
import org.regelwerk.wind.SimulationFacts.SiteSpread;
import org.regelwerk.wind.TurbineFacts.ClassTurbine;
import org.regelwerk.wind.TurbineFacts.Dimensions;
import org.regelwerk.wind.TurbineFacts.HeightClass;
import org.regelwerk.wind.TurbineFacts.PowerClass;
import org.regelwerk.wind.TurbineFacts.SpecificPowerClass;
import org.regelwerk.wind.simulation.Correlations;

/** The decision tables of both wind kinds. Those of the survey are asked on demand, because few cases need them all. */
public final class WindTables {
    private static final String COSTS = "wind/costs";
    private static final String TURBINES = "wind/turbines";
    private static final String AUCTION = "wind/auction";
    private static final String SIMULATION = "wind/simulation";

    public static final Table<Period, MeanTurbine> INVESTMENT = Table.of(
                    COSTS, "Wind investment", Period.class, MeanTurbine.class)
            .dated("year")
            .build();

    public static final Table<Period, MeanOperation> OPERATION = Table.of(
                    COSTS, "Wind operating costs", Period.class, MeanOperation.class)
            .dated("year")
            .build();

    public static final Table<Period, MeanFunding> FUNDING = Table.of(
                    COSTS, "Wind financing", Period.class, MeanFunding.class)
            .dated("year")
            .check(TableCheck.notAbove("poorSitePct", "goodSitePct"))
            .build();

    public static final Table<Period, StandIn> STAND_IN = Table.of(
                    COSTS, "Wind survey stand-in", Period.class, StandIn.class)
            .dated("year")
            .with(Trait.HISTORICAL)
            .says((standIn, row) -> Text.key(
                    "wind.turbineClassesCost",
                    standIn.surveyYear(),
                    row.validity().text()))
            .build();

    public static final Table<Survey, SplitOperation> SPLITS = survey(COSTS, "Wind cost splits", SplitOperation.class)
            .keyedBy("costSplit", List.of(CostSplit.values()))
            .build();

    public static final Table<Period, Steps> STEPS = Table.of(COSTS, "Wind sensitivities", Period.class, Steps.class)
            .dated("year")
            .build();

    public static final Table<Period, Ranges> RANGES = Table.of(COSTS, "Wind ranges", Period.class, Ranges.class)
            .dated("year")
            .check(TableCheck.notAbove("lowestSitePct", "highestSitePct"))
            .check(TableCheck.notAbove("lowestInterestPct", "highestInterestPct"))
            .build();

    public static final Table<Survey, ClassTurbine> CLASSES = survey(TURBINES, "Turbine classes", ClassTurbine.class)
            .keyedBy("turbineClass", List.of(TurbineClass.values()))
            .build();

    public static final Table<Dimensions, HeightClass> HEIGHTS = Table.of(
                    TURBINES, "Turbine height", Dimensions.class, HeightClass.class)
            .dated("year")
            .bandAboveUpTo("totalHeightM")
            .says((found, row) -> classed(found.question().totalHeightM(), Unit.METRES, found.turbineClass()))
            .build();

    public static final Table<Dimensions, PowerClass> POWERS = Table.of(
                    TURBINES, "Turbine power", Dimensions.class, PowerClass.class)
            .dated("year")
            .bandFromBelow("ratedMw")
            .says((found, row) -> classed(found.question().ratedMw(), Unit.MW, found.turbineClass()))
            .build();

    public static final Table<Dimensions, SpecificPowerClass> SPECIFIC_POWERS = Table.of(
                    TURBINES, "Turbine specific power", Dimensions.class, SpecificPowerClass.class)
            .dated("year")
            .bandFromBelow("specificPowerWM2")
            .says((found, row) -> classed(found.question().specificPowerWM2(), Unit.W_M2, found.turbineClass()))
            .build();

    public static final Table<Period, TurbineFacts.Trend> TRENDS =
            trend("Turbine trends", TurbineFacts.Trend.class).build();

    public static final Table<Period, TurbineFacts.TrendRange> TREND_RANGE = trend(
                    "Turbine trend range", TurbineFacts.TrendRange.class)
            .check(TableCheck.notAbove("lowestHubM", "highestHubM"))
            .check(TableCheck.notAbove("lowestWM2", "highestWM2"))
            .check(TableCheck.notAbove("lowestMw", "highestMw"))
            .build();

    public static final Table<Round, Ceiling> CEILINGS =
            round(AUCTION, "Wind ceilings", Ceiling.class).build();

    public static final Table<Round, FactorPoint> FACTORS = round(AUCTION, "Wind correction factors", FactorPoint.class)
            .keyedBy("siteQualityPct")
            .check(WindTables::factorsFall)
            .build();

    public static final Table<Round, Rounding> ROUNDING = round("wind/parameters", "Wind rounding", Rounding.class)
            .parameterIn("Wind parameters")
            .build();

    public static final Table<Survey, ClassShare> CLASS_SHARES = survey(
                    SIMULATION, "Turbine class shares", ClassShare.class)
            .keyedBy("turbineClass")
            .check(TableCheck.addsUpTo("sharePct", "100", "0"))
            .build();

    public static final Table<Survey, Scatter> SCATTER = survey(SIMULATION, "Wind deviations", Scatter.class)
            .check(WindTables::correlationsCanHold)
            .build();

    public static final Table<Survey, Setup> SETUP =
            survey(SIMULATION, "Wind simulation", Setup.class).build();

    public static final Table<Survey, SiteSpread> SITE_SPREAD = survey(
                    SIMULATION, "Wind site distribution", SiteSpread.class)
            .check(TableCheck.notAbove("minPct", "maxPct"))
            .build();

    public static final Table<Round, Condition> CONDITIONS =
            Condition.table(round("wind/conditions", "Wind conditions", Condition.class));

    public static final Topic TOPIC = new Topic(
            "wind",
            List.of(
                    INVESTMENT,
                    OPERATION,
                    FUNDING,
                    STAND_IN,
                    SPLITS,
                    STEPS,
                    RANGES,
                    CLASSES,
                    HEIGHTS,
                    POWERS,
                    SPECIFIC_POWERS,
                    TRENDS,
                    TREND_RANGE,
                    CEILINGS,
                    FACTORS,
                    ROUNDING,
                    CONDITIONS,
                    CLASS_SHARES,
                    SCATTER,
                    SETUP,
                    SITE_SPREAD),
            "auction",
            "conditions",
            "turbine",
            "value");

    private WindTables() {}

    private static <A extends Record> TableBuilder<Survey, A> survey(String workbook, String sheet, Class<A> answer) {
        return Table.of(workbook, sheet, Survey.class, answer).dated("year").with(Trait.ON_DEMAND);
    }

    private static <A extends Record> TableBuilder<Period, A> trend(String sheet, Class<A> answer) {
        return Table.of("wind/trends", sheet, Period.class, answer)
                .dated("year")
                .with(Trait.ON_DEMAND);
    }

    private static <A extends Record> TableBuilder<Round, A> round(String workbook, String name, Class<A> answer) {
        return Table.of(workbook, name, Round.class, answer)
                .dated("year")
                .toTheDay(new DayFields("auctionDate", "auctionYear"))
                .given("year", "auctionYear");
    }

    private static Text classed(BigDecimal size, Unit unit, TurbineClass turbineClass) {
        return Text.key("wind.turbineCounts", size, unit.symbol(), turbineClass);
    }

    private static void correlationsCanHold(List<TableRow> rows, Consumer<Problem> report) {
        for (TableRow row : rows) {
            Correlations correlations = new Correlations(
                    row.decimal("decadeCorrelation").doubleValue(),
                    row.decimal("investmentCorrelation").doubleValue());
            if (correlations.root().isEmpty()) {
                report.accept(Problem.error(row.place("decadeCorrelation"), correlations.whyImpossible()));
            }
        }
    }

    private static void factorsFall(List<TableRow> together, Consumer<Problem> report) {
        List<TableRow> rows = together.stream()
                .sorted(Comparator.comparing(row -> row.decimal("siteQualityPct")))
                .toList();
        for (int i = 1; i < rows.size(); i++) {
            TableRow poorer = rows.get(i - 1);
            TableRow better = rows.get(i);
            if (better.decimal("factor").compareTo(poorer.decimal("factor")) > 0) {
                report.accept(Problem.warning(
                        better.place("factor"),
                        Text.key(
                                "wind.factorsMustFall",
                                better.decimal("factor"),
                                poorer.decimal("factor"),
                                poorer.place("factor").cell())));
            }
        }
    }
}
