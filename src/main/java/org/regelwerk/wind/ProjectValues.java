package org.regelwerk.wind;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Code;
import org.regelwerk.core.Context;
import org.regelwerk.core.Decisions;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Problems;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.core.table.Validity;
import org.regelwerk.facts.TableAnswer;
import org.regelwerk.wind.CostFacts.MeanFunding;
import org.regelwerk.wind.CostFacts.MeanOperation;
import org.regelwerk.wind.CostFacts.Period;
import org.regelwerk.wind.CostFacts.Survey;
import org.regelwerk.wind.LcoeResult.Assumptions;
import org.regelwerk.wind.TurbineFacts.CostedClass;
import org.regelwerk.wind.TurbineFacts.Dimensions;
import org.regelwerk.wind.TurbineFacts.NamedClass;
import org.regelwerk.wind.cost.CostBasis;
import org.regelwerk.wind.cost.CostBasis.Machine;
import org.regelwerk.wind.cost.Funding;
import org.regelwerk.wind.cost.OperatingCosts;
import org.regelwerk.wind.cost.Polyline;

/** A project's values: each from the case, else from its trend lines, class or split, else from its period. */
final class ProjectValues {
    private final WindProject project;
    private final @Nullable Code costSplit;
    private final Period period;
    private final @Nullable MeasuredTurbine measured;
    private final Decisions decided;
    private final Context context;

    /** The project must have passed its {@link ProjectChecks}. */
    ProjectValues(WindProject project, Context context) {
        this(
                project,
                project.costSplit() == null ? (Code) context.added().get("costSplit") : Code.of(project.costSplit()),
                context);
    }

    private ProjectValues(WindProject project, @Nullable Code costSplit, Context context) {
        this.project = project;
        this.costSplit = costSplit;
        this.context = context;
        List<Integer> years = ProjectChecks.yearsOf(project.period());
        period = new Period(years.get(0));
        measured = project.turbine() == null ? null : MeasuredTurbine.of(project.turbine(), period.year());
        List<Object> facts = new ArrayList<>(List.of(period));
        if (measured != null) {
            facts.add(measured.dimensions());
        }
        if (project.turbineClass() != null) {
            facts.add(new NamedClass(project.turbineClass()));
        }
        decided = context.decide("period", facts);
        Validity held = validity();
        if (years.size() > 1
                && !years.equals(List.of(held.first().getYear(), held.last().getYear()))) {
            throw Refusal.of("period", Text.key("wind.tablesNoPeriod", project.period(), period.year(), periodName()));
        }
    }

    Decisions decided() {
        return decided;
    }

    Period period() {
        return period;
    }

    String periodName() {
        Validity held = validity();
        return held.isOpen() || held.last().getYear() == held.first().getYear()
                ? held.name(held.first())
                : held.name(held.first()) + "-" + held.name(held.last());
    }

    /** Each period's own values, by its name. One that lacks rows is left out, since the case does not need it. */
    Map<String, CostBasis> periods() {
        Map<String, CostBasis> bases = new LinkedHashMap<>();
        decided.rows(WindTables.INVESTMENT).stream()
                .map(row -> row.validity().first().getYear())
                .distinct()
                .sorted()
                .forEach(year -> new Problems()
                        .attempt(() -> {
                            ProjectValues plain = new ProjectValues(
                                    WindProject.builder()
                                            .period(year.toString())
                                            .build(),
                                    null,
                                    context);
                            return Map.entry(plain.periodName(), plain.basis(plain.assumptions()));
                        })
                        .ifPresent(basis -> bases.put(basis.getKey(), basis.getValue())));
        return bases;
    }

    boolean followsTrend() {
        return project.turbineModel() == TurbineModel.TREND;
    }

    /** The turbine by the trend lines, where the case is costed by its class and the lines can be had. */
    Optional<Machine> trendBesideClass() {
        return measured == null || followsTrend() ? Optional.empty() : new Problems().attempt(this::trend);
    }

    private Machine trend() {
        return new TrendLines(project, requireNonNull(measured).specificPowerWM2(), decided, period).machine(context);
    }

    Survey survey() {
        return decided.fact(Survey.class);
    }

    /** Whether the survey is the period's own, or one that the case rests on anyway. */
    boolean hasSurveyAtHand() {
        return costedClass() != null
                || costSplit != null
                || !decided.facts(Survey.class, survey -> survey.year() == period.year())
                        .isEmpty();
    }

    @Nullable
    TurbineClass costedClass() {
        List<CostedClass> costed = followsTrend() ? List.of() : decided.facts(CostedClass.class, any -> true);
        return costed.isEmpty() ? null : costed.get(0).turbineClass();
    }

    LcoeResult.@Nullable Classes classes() {
        if (measured == null) {
            return null;
        }
        Dimensions dimensions = measured.dimensions();
        return new LcoeResult.Classes(
                measured.totalHeightM(),
                measured.specificPowerWM2(),
                decided.one(WindTables.HEIGHTS, dimensions).turbineClass(),
                decided.one(WindTables.POWERS, dimensions).turbineClass(),
                decided.one(WindTables.SPECIFIC_POWERS, dimensions).turbineClass());
    }

    List<Figure> siteQualities() {
        List<BigDecimal> given = project.siteQualityPct();
        return given == null
                ? defaultSiteQualities()
                : IntStream.range(0, given.size())
                        .mapToObj(i -> Figure.input("siteQualityPct." + i, given.get(i)))
                        .toList();
    }

    List<Figure> defaultSiteQualities() {
        CostFacts.Ranges ranges = decided.one(WindTables.RANGES, period);
        Figure step = decided.cell(ranges, "siteStepPct");
        Figure lowest = decided.cell(ranges, "lowestSitePct");
        return IntStream.rangeClosed(0, (ranges.highestSitePct() - ranges.lowestSitePct()) / ranges.siteStepPct())
                .mapToObj(i -> lowest.plus(step.times(i)).named(Text.key("wind.siteQuality"), Unit.PERCENT))
                .toList();
    }

    Assumptions assumptions() {
        Machine machine = machine(costedClass());
        MeanOperation operation = decided.one(WindTables.OPERATION, period);
        MeanFunding funding = decided.one(WindTables.FUNDING, period);
        Record costs = costSplit == null ? operation : split(costSplit);
        return new Assumptions(
                machine.mainEurKw(),
                value(
                        "ancillaryInvestmentEurKw",
                        project.ancillaryInvestmentEurKw(),
                        decided.one(WindTables.INVESTMENT, period)),
                machine.referenceHours(),
                pair("fixedCostEurKwYear", project.fixedCostEurKwYear()).orElseGet(() -> fixedCosts(costs)),
                pair("variableCostEurMwh", project.variableCostEurMwh()).orElseGet(() -> variableCosts(costs)),
                pair("equitySharePct", project.equitySharePct())
                        .orElseGet(() -> cells(funding, "poorEquityPct", "goodEquityPct")),
                value("debtInterestPct", project.debtInterestPct(), funding),
                value("equityReturnPct", project.equityReturnPct(), funding),
                value("inflationPct", project.inflationPct(), operation),
                requireNonNullElse(project.years(), operation.years()),
                costSplit);
    }

    CostBasis basis(Assumptions given) {
        List<Figure> sites = cells(decided.one(WindTables.FUNDING, period), "poorSitePct", "goodSitePct");
        Double followUp = project.followUpInterestPct();
        Funding funding = new Funding(
                List.of(
                        new Polyline.Point(sites.get(0), given.equitySharePct().get(0)),
                        new Polyline.Point(sites.get(1), given.equitySharePct().get(1))),
                given.equityReturnPct(),
                given.debtInterestPct(),
                followUp == null ? given.debtInterestPct() : Figure.input("followUpInterestPct", followUp),
                requireNonNullElse(project.fixedInterestYears(), given.years()),
                requireNonNullElse(project.repaymentYears(), given.years()));
        return new CostBasis(
                new Machine(given.mainInvestmentEurKw(), given.referenceFullLoadHours()),
                given.ancillaryInvestmentEurKw(),
                operating(given.fixedCostEurKwYear(), given.variableCostEurMwh(), given),
                funding);
    }

    /** The turbine of the trend lines or of a class, or the period's mean one, with what the case overrides. */
    Machine machine(@Nullable TurbineClass turbineClass) {
        if (followsTrend()) {
            return trend();
        }
        Record row = turbineClass == null
                ? decided.one(WindTables.INVESTMENT, period)
                : decided.one(WindTables.CLASSES, survey(), listed -> listed.turbineClass() == turbineClass);
        return new Machine(
                value("mainInvestmentEurKw", project.mainInvestmentEurKw(), row),
                value("referenceFullLoadHours", project.referenceFullLoadHours(), row));
    }

    /** The operating costs of a row of the splits. */
    OperatingCosts operating(Record row, Assumptions given) {
        return operating(fixedCosts(row), variableCosts(row), given);
    }

    /** A field of the case, or else the cell of the same name. */
    Figure value(String name, @Nullable Double given, Record row) {
        return given == null ? decided.cell(row, name).inexact() : Figure.input(name, given);
    }

    private OperatingCosts operating(List<Figure> fixed, List<Figure> variable, Assumptions given) {
        int firstDecadeYears = decided.one(WindTables.OPERATION, period).firstDecadeYears();
        return OperatingCosts.of(fixed, variable, given.inflationPct(), firstDecadeYears, given.years());
    }

    /** A row for a code that the vocabulary added gives an answer of the engine's, and no {@link CostFacts.SplitOperation}. */
    private Record split(Code code) {
        List<TableAnswer> added = decided.facts(
                TableAnswer.class,
                row -> row.table().equals(WindTables.SPLITS.name())
                        && row.text("costSplit").equals(code.name()));
        return added.isEmpty()
                ? decided.one(
                        WindTables.SPLITS,
                        survey(),
                        row -> row.costSplit().name().equals(code.name()))
                : added.get(0);
    }

    private List<Figure> fixedCosts(Record row) {
        return cells(row, "firstFixedEurKwYear", "secondFixedEurKwYear");
    }

    private List<Figure> variableCosts(Record row) {
        return cells(row, "firstVariableEurMwh", "secondVariableEurMwh");
    }

    private List<Figure> cells(Record row, String first, String second) {
        return List.of(
                decided.cell(row, first).inexact(), decided.cell(row, second).inexact());
    }

    private Validity validity() {
        return decided.row(decided.one(WindTables.INVESTMENT, period)).validity();
    }

    /** One value stands for both. */
    private static Optional<List<Figure>> pair(String field, @Nullable List<Double> given) {
        if (given == null) {
            return Optional.empty();
        }
        Figure first = Figure.input(field + ".0", given.get(0));
        return Optional.of(List.of(first, given.size() == 1 ? first : Figure.input(field + ".1", given.get(1))));
    }
}
