package org.regelwerk.wind;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.regelwerk.core.Unit.CT_KWH;
import static org.regelwerk.core.Unit.PERCENT;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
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
import org.regelwerk.wind.AuctionResult.DrawnClass;
import org.regelwerk.wind.AuctionResult.Histogram;
import org.regelwerk.wind.AuctionResult.Share;
import org.regelwerk.wind.AuctionResult.Site;
import org.regelwerk.wind.cost.SiteCost;

/** The report of a simulated auction. */
final class AuctionReport {
    static final Text CEILING_VALUE = Text.key("wind.ceilingFactor");

    private final AuctionCase input;
    private final AuctionResult result;

    AuctionReport(AuctionCase input, AuctionResult result) {
        this.input = input;
        this.result = result;
    }

    Report build() {
        Share share = result.atCeiling();
        Text answer = Text.key(
                "wind.projectsCanBid",
                share.sharePct(),
                result.period(),
                share.ceilingCtKwh(),
                requireNonNull(input.project().auctionYear()));
        List<Line> key = new ArrayList<>(List.of(
                Line.of(Text.key("wind.shareUnderCeiling"), share.sharePct(), PERCENT, 1),
                Line.of(AuctionRules.CEILING, share.ceilingCtKwh()),
                Line.of(SimulatedFigures.MEAN_BID, result.meanBidCtKwh()),
                Line.of(SimulatedFigures.MEAN_COST, result.meanLcoeCtKwh())));
        AuctionResult.Target target = result.target();
        if (target != null) {
            answer = Text.key("wind.shareNeedsCeiling", answer, target.sharePct(), target.ceilingCtKwh());
            key.add(2, Line.of(SimulatedFigures.NEEDED_CEILING, target.ceilingCtKwh()));
        }
        List<Section> sections = new ArrayList<>(List.of(shares()));
        if (result.sites() != null) {
            sections.add(bands(result.sites()));
        }
        sections.add(drawn());
        sections.add(AssumptionLines.section(
                input.project(),
                result.period(),
                result.turbine(),
                result.turbineClass(),
                result.assumptions(),
                false));
        return new Report(answer, key, sections);
    }

    private Section shares() {
        Figure inForce = result.atCeiling().ceilingCtKwh();
        Listing<Share> grid = Listing.of(Text.EMPTY, result.ceilings())
                .column(AuctionRules.CEILING, CT_KWH, Share::ceilingCtKwh)
                .column(SimulatedFigures.SHARE, PERCENT, 1, Share::sharePct)
                .column(SimulatedFigures.STANDARD_ERROR, PERCENT, Share::standardErrorPct)
                .emphasising(share -> share.ceilingCtKwh().value().compareTo(inForce.value()) == 0);
        Histogram histogram = result.histogram();
        List<Double> middles = histogram.upToCtKwh().stream()
                .map(end -> end - histogram.widthCtKwh() / 2)
                .toList();
        List<Double> cumulative = new ArrayList<>();
        double sum = 0;
        for (double bar : histogram.bidPct()) {
            sum += bar;
            cumulative.add(sum);
        }
        Chart bids = Chart.overNumbers(Text.key("wind.requiredBidsCosts"), Text.key("wind.bidCost"), CT_KWH, middles)
                .axis(SimulatedFigures.SHARE, PERCENT)
                .series(WindLcoeCalculator.REQUIRED_BID, Shape.BAR, histogram.bidPct())
                .series(SiteCost.LCOE, Shape.LINE, histogram.costPct())
                .markX(AuctionRules.CEILING, inForce.doubleValue())
                .build();
        Chart admitted = Chart.overNumbers(
                        Text.key("wind.shareEachCeiling"), AuctionRules.CEILING, CT_KWH, histogram.upToCtKwh())
                .axis(SimulatedFigures.SHARE, PERCENT)
                .series(SimulatedFigures.SHARE, Shape.LINE, cumulative)
                .markX(AuctionRules.CEILING, inForce.doubleValue())
                .build();
        return Section.of(Text.key("wind.projectsUnderEach"), bids, admitted, grid.build());
    }

    private Section bands(List<Site> given) {
        List<Site> sites = given.stream()
                .sorted(Comparator.comparing(site -> site.siteQualityPct().value()))
                .toList();
        Function<Function<Site, Figure>, List<Figure>> column =
                part -> sites.stream().map(part).toList();
        Text central = Text.key("wind.central");
        Text from = Text.key("wind.centralFrom");
        Text to = Text.key("wind.centralTo");
        Chart chart = Chart.overNumbers(
                        Text.key("wind.costsAgainstHighest"),
                        LcoeReport.QUALITY,
                        PERCENT,
                        column.apply(Site::siteQualityPct))
                .axis(SiteCost.LCOE, CT_KWH)
                .band(
                        central.with(90),
                        column.apply(site -> site.central90().lowCtKwh()),
                        column.apply(site -> site.central90().highCtKwh()))
                .band(
                        central.with(75),
                        column.apply(site -> site.central75().lowCtKwh()),
                        column.apply(site -> site.central75().highCtKwh()))
                .series(SimulatedFigures.MEAN_COST, Shape.LINE, column.apply(Site::meanLcoeCtKwh))
                .series(CEILING_VALUE, Shape.DASHED, column.apply(Site::ceilingValueCtKwh))
                .build();
        int digits = LcoeReport.qualityDigits(column.apply(Site::siteQualityPct));
        Listing<Site> grid = Listing.of(Text.EMPTY, sites)
                .column(LcoeReport.QUALITY, PERCENT, digits, Site::siteQualityPct)
                .column(SimulatedFigures.MEAN_COST, CT_KWH, Site::meanLcoeCtKwh)
                .column(from.with(75), CT_KWH, site -> site.central75().lowCtKwh())
                .column(to.with(75), CT_KWH, site -> site.central75().highCtKwh())
                .column(from.with(90), CT_KWH, site -> site.central90().lowCtKwh())
                .column(to.with(90), CT_KWH, site -> site.central90().highCtKwh())
                .column(CEILING_VALUE, CT_KWH, Site::ceilingValueCtKwh)
                .columnIfAny(AuctionRules.APPLICABLE, CT_KWH, Site::applicableValueCtKwh);
        return Section.of(Text.key("wind.costSiteQuality"), chart, grid.build());
    }

    private Section drawn() {
        AuctionResult.Spread spread = result.spread();
        AuctionResult.Qualities sites = result.siteQuality();
        Listing<DrawnClass> classes = Listing.of(Text.EMPTY, spread.classes())
                .column(
                        Text.key("wind.turbineClass"),
                        each -> requireNonNullElse(each.turbineClass(), TurbineModel.TREND))
                .column(SimulatedFigures.SHARE, PERCENT, 0, DrawnClass::sharePct)
                .column(Text.key("wind.fullLoadHours"), Unit.HOURS, DrawnClass::referenceFullLoadHours)
                .column(SiteCost.MAIN, Unit.EUR_KW, DrawnClass::mainInvestmentEurKw);
        List<Line> lines = Line.given(
                Line.of(Text.key("wind.draws"), BigDecimal.valueOf(result.draws()), Unit.COUNT),
                Line.of(Text.key("wind.seed"), result.seed()),
                Line.of(Text.key("wind.distributionSiteQuality"), sites.distribution()),
                Line.of(Text.key("wind.observedSites"), sites.observedSites()),
                Line.of(Text.key("wind.meanSiteQuality"), sites.meanPct()),
                Line.of(Text.key("wind.deviationSiteQuality"), sites.sdPct()),
                Line.of(Text.key("wind.lowestSiteQuality"), sites.minPct()),
                Line.of(Text.key("wind.highestSiteQuality"), sites.maxPct()),
                Line.of(Text.key("wind.deviationMainInvestment"), spread.mainInvestmentSdPct()),
                Line.of(Text.key("wind.deviationAncillaryInvestment"), spread.ancillaryInvestmentSdPct()),
                Line.of(Text.key("wind.deviationOperatingCosts"), spread.operatingCostSdPct()),
                Line.of(Text.key("wind.spreadInterestDebt"), spread.debtInterestSpreadPct()),
                Line.of(Text.key("wind.correlationTwoDecades"), spread.decadeCorrelation()),
                Line.of(Text.key("wind.correlationMainInvestment"), spread.investmentCorrelation()));
        return Section.of(Text.key("wind.whatDrawn"), new Block.Lines(lines), classes.build());
    }
}
