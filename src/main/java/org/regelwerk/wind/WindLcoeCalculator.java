package org.regelwerk.wind;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Code;
import org.regelwerk.core.CodeMap;
import org.regelwerk.core.Context;
import org.regelwerk.core.Country;
import org.regelwerk.core.Decisions;
import org.regelwerk.core.DescribedCalculator;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Problems;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.core.report.Report;
import org.regelwerk.core.table.Topic;
import org.regelwerk.wind.LcoeResult.Assumptions;
import org.regelwerk.wind.LcoeResult.Curves;
import org.regelwerk.wind.LcoeResult.Site;
import org.regelwerk.wind.cost.CostBasis;
import org.regelwerk.wind.cost.CostBasis.Machine;
import org.regelwerk.wind.cost.SiteCost;

/** The levelised cost of onshore wind by site quality, and the bid that each site needs. */
public final class WindLcoeCalculator extends DescribedCalculator<WindProject, LcoeResult> {
    static final Text REQUIRED_BID = Text.key("wind.requiredBid");

    static final Text TREND_COST = Text.key("wind.costTrendLines");

    public WindLcoeCalculator() {
        super("wind-lcoe", Text.key("wind.levelisedCostOnshore"), Country.GERMANY, WindProject.class);
    }

    @Override
    public Topic topic() {
        return WindTables.TOPIC;
    }

    @Override
    public LcoeResult determine(WindProject input, Context context) {
        Problems problems = new Problems();
        ProjectChecks.check(input, problems);
        problems.refuseIfAny();

        ProjectValues values = new ProjectValues(input, context);
        Assumptions assumptions = values.assumptions();
        CostBasis basis = values.basis(assumptions);
        List<Figure> qualities = values.siteQualities();
        boolean south = Boolean.TRUE.equals(input.southRegion());
        AuctionRules auction =
                input.auctionYear() == null ? null : new AuctionRules(input, qualities, any -> south, context);
        CostFacts.Steps steps = values.decided().one(WindTables.STEPS, values.period());
        return new LcoeResult(
                values.periodName(),
                values.classes(),
                values.costedClass(),
                assumptions,
                auction == null ? null : auction.ceiling(),
                sites(
                        basis,
                        values.trendBesideClass().map(basis::with),
                        qualities,
                        column -> values.decided().cell(steps, column),
                        auction),
                context.wants("curves") ? curves(values, assumptions, basis) : null,
                auction == null ? List.of() : auction.notTested(Double.MAX_VALUE));
    }

    @Override
    public Report report(WindProject input, LcoeResult results) {
        return new LcoeReport(input, results).build();
    }

    @Override
    public List<String> headline(WindProject input, LcoeResult results) {
        String site = "sites." + LcoeReport.leadingSite(results) + ".";
        Stream<String> auction =
                results.ceilingCtKwh() == null ? Stream.empty() : Stream.of("requiredBidCtKwh", "underCeiling");
        return Stream.concat(Stream.of("lcoeCtKwh", "siteQualityPct"), auction)
                .map(name -> site + name)
                .toList();
    }

    private static List<Site> sites(
            CostBasis basis,
            Optional<CostBasis> trend,
            List<Figure> qualities,
            Function<String, Figure> steps,
            @Nullable AuctionRules auction) {
        List<SiteCost> costs =
                qualities.stream().map(quality -> SiteCost.of(basis, quality)).toList();
        List<Figure> factors = auction == null
                ? List.of()
                : IntStream.range(0, costs.size()).mapToObj(auction::factor).toList();
        List<Figure> bids = IntStream.range(0, factors.size())
                .mapToObj(i -> costs.get(i)
                        .lcoeCtKwh()
                        .dividedBy(factors.get(i))
                        .named(SiteCost.at(REQUIRED_BID, qualities.get(i)), Unit.CT_KWH))
                .toList();
        List<Boolean> admitted = auction == null
                ? List.of()
                : auction.admits(bids.stream().map(Figure::value).toList());
        List<Site> sites = new ArrayList<>();
        for (int i = 0; i < qualities.size(); i++) {
            SiteCost cost = costs.get(i);
            Figure quality = qualities.get(i);
            SiteCost.Parts parts = cost.parts();
            sites.add(new Site(
                    qualities.get(i),
                    cost.fullLoadHours(),
                    cost.equitySharePct(),
                    cost.ratePct(),
                    cost.lcoeCtKwh(),
                    new LcoeResult.Split(parts.main(), parts.ancillary(), parts.fixed(), parts.variable()),
                    auction == null ? null : factors.get(i),
                    auction == null ? null : bids.get(i),
                    auction == null ? null : admitted.get(i),
                    auction == null ? null : auction.applicableValue(i),
                    cost.lcoeCtKwh().signum() > 0 ? Sensitivity.of(basis, qualities.get(i), cost, steps) : null,
                    trend.map(other -> SiteCost.of(other, quality)
                                    .lcoeCtKwh()
                                    .named(SiteCost.at(TREND_COST, quality), Unit.CT_KWH))
                            .orElse(null)));
        }
        return List.copyOf(sites);
    }

    private static Curves curves(ProjectValues values, Assumptions assumptions, CostBasis basis) {
        Decisions decided = values.decided();
        List<Figure> qualities = values.defaultSiteQualities();
        Function<CostBasis, List<Double>> curve = varied -> qualities.stream()
                .map(quality -> SiteCost.of(varied, quality).lcoeCtKwh().doubleValue())
                .toList();
        Map<TurbineClass, List<Double>> byClass = new EnumMap<>(TurbineClass.class);
        Map<Code, List<Double>> bySplit = new LinkedHashMap<>();
        if (values.hasSurveyAtHand()) {
            for (TurbineFacts.ClassTurbine row : decided.all(WindTables.CLASSES, values.survey())) {
                Machine machine = new Machine(
                        decided.cell(row, "mainInvestmentEurKw"), decided.cell(row, "referenceFullLoadHours"));
                byClass.put(row.turbineClass(), curve.apply(basis.with(machine)));
            }
            for (Record row : decided.answers(WindTables.SPLITS, values.survey())) {
                bySplit.put(
                        decided.row(row).code("costSplit"),
                        curve.apply(basis.with(values.operating(row, assumptions))));
            }
        }
        CostFacts.Ranges ranges = decided.one(WindTables.RANGES, values.period());
        Map<Integer, List<Double>> byInterest = new TreeMap<>();
        for (int pct = ranges.lowestInterestPct(); pct <= ranges.highestInterestPct(); pct++) {
            byInterest.put(pct, curve.apply(basis.with(basis.funding().atInterest(Figure.of(pct)))));
        }
        Map<String, List<Double>> byPeriod = new LinkedHashMap<>();
        values.periods().forEach((name, own) -> byPeriod.put(name, curve.apply(own)));
        return new Curves(
                qualities.stream().map(Figure::doubleValue).toList(),
                curve.apply(basis),
                byClass,
                new CodeMap<>(CostSplit.class, bySplit),
                byInterest,
                byPeriod);
    }
}
