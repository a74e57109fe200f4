package org.regelwerk.wind;

import static java.util.Objects.requireNonNull;
import static org.regelwerk.core.Unit.CT_KWH;
import static org.regelwerk.core.Unit.PERCENT;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.regelwerk.core.Code;
import org.regelwerk.core.CodeMap;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.core.report.Block;
import org.regelwerk.core.report.Chart;
import org.regelwerk.core.report.Chart.Shape;
import org.regelwerk.core.report.Line;
import org.regelwerk.core.report.Listing;
import org.regelwerk.core.report.Report;
import org.regelwerk.core.report.Section;
import org.regelwerk.wind.LcoeResult.Curves;
import org.regelwerk.wind.LcoeResult.Site;
import org.regelwerk.wind.Sensitivity.Swing;
import org.regelwerk.wind.cost.Funding;
import org.regelwerk.wind.cost.SiteCost;

/** The report of the levelised cost. */
final class LcoeReport {
    static final Text QUALITY = Text.key("wind.siteQuality");
    static final Text INTEREST = Text.key("wind.interestDebt");

    /** The site qualities of the study's figure 18. */
    private static final Set<Double> TORNADO_SITES = Set.of(60.0, 80.0, 100.0);

    private final WindProject input;
    private final LcoeResult result;
    private final Site leading;

    LcoeReport(WindProject input, LcoeResult result) {
        this.input = input;
        this.result = result;
        this.leading = result.sites().get(leadingSite(result));
    }

    /** The site that the answer is about: the reference site if the case has it, or else the first. */
    static int leadingSite(LcoeResult result) {
        return IntStream.range(0, result.sites().size())
                .filter(i -> result.sites().get(i).siteQualityPct().value().compareTo(Figure.HUNDRED.value()) == 0)
                .findFirst()
                .orElse(0);
    }

    Report build() {
        List<Section> sections = new ArrayList<>(List.of(costs()));
        List<Line> key = new ArrayList<>(
                List.of(Line.of(SiteCost.at(SiteCost.LCOE, leading.siteQualityPct()), leading.lcoeCtKwh())));
        Text answer = Text.key("wind.siteQualityPower", leading.siteQualityPct(), result.period(), leading.lcoeCtKwh());
        Figure ceiling = result.ceilingCtKwh();
        if (ceiling != null) {
            answer = Text.key(
                    "wind.needsBidCt",
                    answer,
                    requireNonNull(leading.requiredBidCtKwh()),
                    Boolean.TRUE.equals(leading.underCeiling()) ? Text.key("wind.within") : Text.key("wind.above"),
                    ceiling);
            key.add(Line.of(WindLcoeCalculator.REQUIRED_BID, leading.requiredBidCtKwh()));
            key.add(Line.of(AuctionRules.CEILING, ceiling));
            sections.add(auction(ceiling));
        }
        if (leading.applicableValueCtKwh() != null) {
            key.add(Line.of(AuctionRules.APPLICABLE, leading.applicableValueCtKwh()));
        }
        List<Site> varied = result.sites().stream()
                .filter(site -> TORNADO_SITES.contains(site.siteQualityPct().doubleValue()))
                .toList();
        List<Block> tornadoes = (varied.isEmpty() ? List.of(leading) : varied)
                .stream()
                        .filter(site -> site.sensitivity() != null)
                        .flatMap(LcoeReport::tornado)
                        .toList();
        if (!tornadoes.isEmpty()) {
            sections.add(new Section(Text.key("wind.sensitivities"), tornadoes));
        }
        if (result.curves() != null) {
            sections.add(curves(result.curves()));
        }
        sections.add(AssumptionLines.section(
                input, result.period(), result.turbine(), result.turbineClass(), result.assumptions(), true));
        return new Report(answer, key, sections);
    }

    private Section costs() {
        Listing<Site> grid = bySite().column(SiteCost.LCOE, CT_KWH, Site::lcoeCtKwh)
                .column(SiteCost.MAIN, CT_KWH, site -> site.split().mainInvestmentCtKwh())
                .column(SiteCost.ANCILLARY, CT_KWH, site -> site.split().ancillaryInvestmentCtKwh())
                .column(SiteCost.FIXED, CT_KWH, site -> site.split().fixedCostCtKwh())
                .column(SiteCost.VARIABLE, CT_KWH, site -> site.split().variableCostCtKwh())
                .column(SiteCost.HOURS, Unit.HOURS, Site::fullLoadHours)
                .column(Funding.RATE, PERCENT, Site::discountRatePct)
                .columnIfAny(WindLcoeCalculator.TREND_COST, CT_KWH, Site::trendLcoeCtKwh);
        Function<Function<LcoeResult.Split, Figure>, List<Figure>> part = of -> column(of.compose(Site::split));
        Chart chart = bySite(Text.key("wind.whatCostMade"))
                .axis(SiteCost.LCOE, CT_KWH)
                .series(SiteCost.MAIN, Shape.STACKED_BAR, part.apply(LcoeResult.Split::mainInvestmentCtKwh))
                .series(SiteCost.ANCILLARY, Shape.STACKED_BAR, part.apply(LcoeResult.Split::ancillaryInvestmentCtKwh))
                .series(SiteCost.FIXED, Shape.STACKED_BAR, part.apply(LcoeResult.Split::fixedCostCtKwh))
                .series(SiteCost.VARIABLE, Shape.STACKED_BAR, part.apply(LcoeResult.Split::variableCostCtKwh))
                .build();
        return Section.of(Text.key("wind.costSiteQuality"), chart, grid.build());
    }

    /** No decimals, unless a site quality has some. */
    static int qualityDigits(List<Figure> qualities) {
        return qualities.stream()
                        .allMatch(
                                quality -> quality.value().stripTrailingZeros().scale() <= 0)
                ? 0
                : 1;
    }

    private Section auction(Figure ceiling) {
        Listing<Site> grid = bySite().column(AuctionRules.FACTOR, Unit.NONE, 3, Site::correctionFactor)
                .column(WindLcoeCalculator.REQUIRED_BID, CT_KWH, Site::requiredBidCtKwh)
                .column(Text.key("wind.withinCeiling"), Site::underCeiling)
                .columnIfAny(AuctionRules.APPLICABLE, CT_KWH, Site::applicableValueCtKwh);
        Chart chart = bySite(Text.key("wind.requiredBidsAgainst"))
                .axis(WindLcoeCalculator.REQUIRED_BID, CT_KWH)
                .series(
                        WindLcoeCalculator.REQUIRED_BID,
                        Shape.BAR,
                        column(site -> requireNonNull(site.requiredBidCtKwh())))
                .markY(AuctionRules.CEILING, ceiling.doubleValue())
                .build();
        return Section.of(Text.key("wind.auctions", requireNonNull(input.auctionYear())), chart, grid.build());
    }

    private static Stream<Block> tornado(Site site) {
        Sensitivity sensitivity = requireNonNull(site.sensitivity());
        Text relative = Text.key("wind.variedBy");
        Text absolute = Text.key("wind.pp");
        List<Bar> bars = Stream.of(
                        new Bar(relative, SiteCost.MAIN, sensitivity.mainInvestment()),
                        new Bar(relative, SiteCost.ANCILLARY, sensitivity.ancillaryInvestment()),
                        new Bar(relative, Text.key("wind.operatingCosts"), sensitivity.operatingCost()),
                        new Bar(absolute, INTEREST, sensitivity.debtInterest()),
                        new Bar(absolute, Funding.EQUITY_SHARE, sensitivity.equityShare()))
                .sorted(Comparator.comparingDouble(
                        bar -> -Math.abs(bar.swing().upPct().doubleValue())))
                .toList();
        Text lowered = Text.key("wind.inputLowered");
        Text raised = Text.key("wind.inputRaised");
        Text change = Text.key("wind.changeCost");
        Text title = SiteCost.at(change, site.siteQualityPct());
        Listing<Bar> grid = Listing.of(title, bars)
                .column(Text.key("wind.input"), Bar::label)
                .column(lowered, PERCENT, 1, bar -> bar.swing().downPct())
                .column(raised, PERCENT, 1, bar -> bar.swing().upPct());
        List<Text> labels = bars.stream().map(Bar::label).toList();
        List<Figure> down = bars.stream().map(bar -> bar.swing().downPct()).toList();
        List<Figure> up = bars.stream().map(bar -> bar.swing().upPct()).toList();
        Chart chart = Chart.overCategories(title, Text.EMPTY, labels)
                .axis(change, PERCENT)
                .series(lowered, Shape.STACKED_BAR, down)
                .series(raised, Shape.STACKED_BAR, up)
                .horizontal()
                .build();
        return Stream.of(chart, grid.build());
    }

    private record Bar(Text pattern, Text name, Swing swing) {
        Text label() {
            return pattern.with(name, swing.stepPct());
        }
    }

    private static Section curves(Curves curves) {
        Map<TurbineClass, List<Double>> classes = curves.byTurbineClass();
        Map<Code, List<Double>> splits = CodeMap.byCode(curves.byCostSplit());
        Map<Integer, List<Double>> rates = curves.byDebtInterestPct();
        Map<String, List<Double>> periods = curves.byPeriod();
        Text plain = Text.key("wind.className");
        List<Block> blocks = Stream.of(
                        family(Text.key("wind.byPeriodOfCommissioning"), curves, periods.keySet(), periods, plain),
                        family(Text.key("wind.byTotalHeight"), curves, TurbineClass.BY_HEIGHT, classes, plain),
                        family(Text.key("wind.ratedPower"), curves, TurbineClass.BY_POWER, classes, plain),
                        family(
                                Text.key("wind.bySpecificPower"),
                                curves,
                                TurbineClass.BY_SPECIFIC_POWER,
                                classes,
                                plain),
                        family(Text.key("wind.bySplitOfTheOperatingCosts"), curves, splits.keySet(), splits, plain),
                        family(
                                Text.key("wind.byInterestOnDebt"),
                                curves,
                                rates.keySet(),
                                rates,
                                Text.key("wind.interest")))
                .flatMap(List::stream)
                .toList();
        return new Section(Text.key("wind.costUnderOther"), blocks);
    }

    /** A chart of some curves beside the case's own, and the same as a table. Nothing if the period has none. */
    private static <K> List<Block> family(
            Text title, Curves curves, Collection<K> keys, Map<K, List<Double>> all, Text name) {
        Map<Text, List<Double>> shown = new LinkedHashMap<>();
        keys.stream().filter(all::containsKey).forEach(key -> shown.put(name.with(key), all.get(key)));
        if (shown.isEmpty()) {
            return List.of();
        }
        Text own = Text.key("wind.case");
        Chart.Builder chart = Chart.overNumbers(title, QUALITY, PERCENT, curves.siteQualityPct())
                .axis(SiteCost.LCOE, CT_KWH)
                .series(own, Shape.DASHED, curves.lcoeCtKwh());
        Listing<Integer> grid = Listing.ofPositions(
                        title, curves.siteQualityPct().size())
                .column(QUALITY, PERCENT, 0, curves.siteQualityPct()::get)
                .column(own, CT_KWH, curves.lcoeCtKwh()::get);
        shown.forEach((label, values) -> {
            chart.series(label, Shape.LINE, values);
            grid.column(label, CT_KWH, values::get);
        });
        return List.of(chart.build(), grid.build());
    }

    private Listing<Site> bySite() {
        return Listing.of(Text.EMPTY, result.sites())
                .column(QUALITY, PERCENT, qualityDigits(column(Site::siteQualityPct)), Site::siteQualityPct);
    }

    private Chart.Builder bySite(Text title) {
        return Chart.overCategories(title, PERCENT.heading(QUALITY), column(Site::siteQualityPct));
    }

    private List<Figure> column(Function<Site, Figure> part) {
        return result.sites().stream().map(part).toList();
    }
}
