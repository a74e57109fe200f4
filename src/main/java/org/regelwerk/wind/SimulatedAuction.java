package org.regelwerk.wind;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Context;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Results;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.wind.AuctionResult.DrawnClass;
import org.regelwerk.wind.AuctionResult.Share;
import org.regelwerk.wind.AuctionResult.Site;
import org.regelwerk.wind.AuctionResult.Spread;
import org.regelwerk.wind.SimulationFacts.Scatter;
import org.regelwerk.wind.SimulationFacts.Setup;
import org.regelwerk.wind.cost.CostBasis;
import org.regelwerk.wind.cost.Polyline;
import org.regelwerk.wind.cost.SiteCost;
import org.regelwerk.wind.simulation.BandSimulation;
import org.regelwerk.wind.simulation.BidSimulation;
import org.regelwerk.wind.simulation.Correlations;
import org.regelwerk.wind.simulation.DrawBatches;
import org.regelwerk.wind.simulation.DrawnCost;
import org.regelwerk.wind.simulation.LowestCeiling;
import org.regelwerk.wind.simulation.ProjectSampler;
import org.regelwerk.wind.simulation.ProjectSampler.DrawnMachine;

/** One case's simulation: the rules are asked for the factors and the admitted bids first, and never for a draw. */
final class SimulatedAuction {
    private final AuctionCase input;
    private final Context context;
    private final ProjectValues values;
    private final LcoeResult.Assumptions assumptions;
    private final Spread spread;
    private final SiteModel siteModel;
    private final Figure southBelowPct;
    private final double southBorderPct;
    private final List<Figure> qualities;
    private final AuctionRules auction;
    private final DrawBatches batches;
    private final ProjectSampler sampler;
    private final DrawnCost cost;

    SimulatedAuction(AuctionCase input, Context context) {
        this.input = input;
        this.context = context;
        WindProject project = input.project();
        values = new ProjectValues(project, context);
        assumptions = values.assumptions();
        CostBasis basis = values.basis(assumptions);
        spread = spread(input, values);
        sampler = sampler(input, spread, basis);
        cost = new DrawnCost(basis);
        siteModel = SiteModel.of(requireNonNullElse(input.siteQuality(), SiteDistribution.DEFAULT), values, context);
        Setup setup = values.decided().one(WindTables.SETUP, values.survey());
        batches = new DrawBatches(
                requireNonNullElse(input.draws(), (long) setup.draws()), requireNonNullElse(input.seed(), 0L));
        southBelowPct = values.decided().cell(setup, "southBelowPct").inexact();
        southBorderPct = Boolean.TRUE.equals(project.southRegion())
                ? Double.MAX_VALUE
                : values.decided().factIfAny(AuctionFacts.OutsideSouth.class).isPresent()
                        ? 0
                        : southBelowPct.doubleValue();
        qualities = values.siteQualities();
        auction = new AuctionRules(project, qualities, quality -> quality < southBorderPct, context);
    }

    AuctionResult run() {
        List<Figure> ceilings = new ArrayList<>(List.of(auction.ceiling()));
        List<BigDecimal> given = requireNonNullElse(input.ceilingsCtKwh(), List.of());
        for (int i = 0; i < given.size(); i++) {
            ceilings.add(Figure.input("ceilingsCtKwh." + i, given.get(i)));
        }
        BidSimulation simulation = new BidSimulation(sampler, siteModel.sampler(), cost, factors());
        BidSimulation.Outcome outcome = simulation.run(
                batches,
                ceilings.stream()
                        .map(ceiling -> auction.admittedUnder(ceiling.value()))
                        .toList(),
                context.threads(),
                done -> context.progress(done, batches.draws()));

        AuctionResult.Qualities sites = siteModel.description();
        List<Figure> inputs = projectInputs();
        Stream.of(sites.meanPct(), sites.sdPct(), sites.minPct(), sites.maxPct(), southBelowPct)
                .filter(Objects::nonNull)
                .forEach(inputs::add);
        inputs.addAll(auction.points(southBorderPct > 0));
        SimulatedFigures readings = new SimulatedFigures(batches, inputs);
        List<Share> shares = IntStream.range(0, ceilings.size())
                .mapToObj(
                        i -> readings.share(ceilings.get(i), outcome.admitted().get(i)))
                .toList();
        DrawBatches siteBatches = new DrawBatches(Math.min(batches.draws(), BandSimulation.MOST_DRAWS), batches.seed());
        return new AuctionResult(
                values.periodName(),
                batches.draws(),
                batches.seed(),
                shares.get(0),
                given.isEmpty() ? shares : shares.subList(1, shares.size()),
                input.targetSharePct() == null
                        ? null
                        : readings.target(input.targetSharePct(), needed -> lowestCeiling(needed, simulation, outcome)),
                readings.figure(outcome.meanCostCtKwh(), SimulatedFigures.MEAN_COST, Unit.CT_KWH),
                readings.figure(outcome.meanBidCtKwh(), SimulatedFigures.MEAN_BID, Unit.CT_KWH),
                readings.histogram(outcome.costs(), outcome.bids()),
                siteBatches.draws(),
                context.wants("sites") ? sites(siteBatches) : null,
                values.classes(),
                values.costedClass(),
                assumptions,
                spread,
                sites,
                auction.notTested(siteModel.lowestPct()));
    }

    /** The factor at every quality that a drawn site can have. */
    private DoubleUnaryOperator factors() {
        double border = southBorderPct;
        if (border == 0) {
            return auction.factors(false, siteModel.lowestPct(), siteModel.highestPct())::at;
        }
        Polyline south = auction.factors(true, siteModel.lowestPct(), Math.min(border, siteModel.highestPct()));
        Polyline north = border > siteModel.highestPct()
                ? south
                : auction.factors(false, Math.max(border, siteModel.lowestPct()), siteModel.highestPct());
        return quality -> (quality < border ? south : north).at(quality);
    }

    private Optional<LowestCeiling> lowestCeiling(
            long needed, BidSimulation simulation, BidSimulation.Outcome outcome) {
        return LowestCeiling.admitting(
                needed,
                outcome.bids(),
                hundredths -> auction.admittedUnder(BigDecimal.valueOf(hundredths, 2)),
                candidates -> simulation
                        .run(batches, candidates, context.threads(), done -> {})
                        .admitted());
    }

    private List<Site> sites(DrawBatches siteBatches) {
        List<BandSimulation.Range> ranges =
                BandSimulation.run(sampler, cost, siteBatches, qualities, context.threads());
        SimulatedFigures readings = new SimulatedFigures(siteBatches, projectInputs());
        List<Site> sites = new ArrayList<>();
        for (BandSimulation.Range range : ranges) {
            Figure quality = qualities.get(sites.size());
            Figure factor = auction.factor(sites.size());
            sites.add(new Site(
                    quality,
                    readings.figure(
                            range.mean(), SiteCost.at(SimulatedFigures.MEAN_COST, quality), Unit.CT_KWH, quality),
                    readings.band(range.low75(), range.high75(), 75, quality),
                    readings.band(range.low90(), range.high90(), 90, quality),
                    factor,
                    auction.ceiling()
                            .times(factor)
                            .named(SiteCost.at(AuctionReport.CEILING_VALUE, quality), Unit.CT_KWH),
                    auction.applicableValue(sites.size())));
        }
        return List.copyOf(sites);
    }

    /** The figures that every drawn project rests on. */
    private List<Figure> projectInputs() {
        List<Figure> rates =
                List.of(assumptions.debtInterestPct(), assumptions.equityReturnPct(), assumptions.inflationPct());
        return Stream.of(
                        spread,
                        assumptions.ancillaryInvestmentEurKw(),
                        assumptions.fixedCostEurKwYear(),
                        assumptions.variableCostEurMwh(),
                        assumptions.equitySharePct(),
                        rates)
                .flatMap(part -> Results.leaves(part).values().stream())
                .filter(Figure.class::isInstance)
                .map(Figure.class::cast)
                .distinct()
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static Spread spread(AuctionCase input, ProjectValues values) {
        Scatter row = values.decided().one(WindTables.SCATTER, values.survey());
        return new Spread(
                classes(values),
                values.value("mainInvestmentSdPct", input.mainInvestmentSdPct(), row),
                values.value("ancillaryInvestmentSdPct", input.ancillaryInvestmentSdPct(), row),
                values.value("operatingCostSdPct", input.operatingCostSdPct(), row),
                values.value("debtInterestSpreadPct", input.debtInterestSpreadPct(), row),
                values.value("decadeCorrelation", input.decadeCorrelation(), row),
                values.value("investmentCorrelation", input.investmentCorrelation(), row));
    }

    /** The one class or turbine of a case that has one, or else the classes by their shares. */
    private static List<DrawnClass> classes(ProjectValues values) {
        BiFunction<@Nullable TurbineClass, Figure, DrawnClass> drawn = (turbineClass, sharePct) -> {
            CostBasis.Machine machine = values.machine(turbineClass);
            return new DrawnClass(turbineClass, sharePct, machine.referenceHours(), machine.mainEurKw());
        };
        TurbineClass only = values.costedClass();
        if (only != null || values.followsTrend()) {
            return List.of(drawn.apply(only, Figure.HUNDRED));
        }
        List<DrawnClass> classes = values.decided().all(WindTables.CLASS_SHARES, values.survey()).stream()
                .map(row -> drawn.apply(row.turbineClass(), values.decided().cell(row, "sharePct")))
                .toList();
        if (classes.isEmpty()) {
            throw Refusal.of(
                    WindTables.CLASS_SHARES.place(),
                    Text.key("wind.noRowHolds", values.survey().year()));
        }
        return classes;
    }

    private static ProjectSampler sampler(AuctionCase input, Spread spread, CostBasis basis) {
        Correlations correlations = new Correlations(
                spread.decadeCorrelation().doubleValue(),
                spread.investmentCorrelation().doubleValue());
        String blamed = input.decadeCorrelation() == null ? "investmentCorrelation" : "decadeCorrelation";
        return new ProjectSampler(
                spread.classes().stream()
                        .map(each -> new DrawnMachine(
                                fraction(each.sharePct()),
                                each.referenceFullLoadHours().doubleValue(),
                                each.mainInvestmentEurKw().doubleValue()))
                        .toList(),
                basis.ancillaryEurKw().doubleValue(),
                basis.funding().debtInterestPct().doubleValue(),
                new ProjectSampler.Deviations(
                        fraction(spread.mainInvestmentSdPct()),
                        fraction(spread.ancillaryInvestmentSdPct()),
                        fraction(spread.operatingCostSdPct()),
                        spread.debtInterestSpreadPct().doubleValue()),
                correlations.root().orElseThrow(() -> Refusal.of(blamed, correlations.whyImpossible())));
    }

    private static double fraction(Figure pct) {
        return pct.percent().doubleValue();
    }
}
