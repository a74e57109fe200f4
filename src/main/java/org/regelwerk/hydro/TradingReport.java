package org.regelwerk.hydro;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.core.report.Block;
import org.regelwerk.core.report.Grid;
import org.regelwerk.core.report.Line;
import org.regelwerk.core.report.Report;
import org.regelwerk.core.report.Section;

/** The report of a year of trading: the revenue matrix, the day-ahead market, the curves and the futures. */
record TradingReport(TradingResult result) {
    Report report() {
        TradingCharts charts = new TradingCharts(result);
        List<Section> sections = new ArrayList<>(List.of(matrix(), plant(), dayAhead(charts), curves(charts)));
        if (!result.trades().isEmpty()) {
            sections.add(futures(charts));
        }
        Optional.ofNullable(result.ancillary()).map(this::ancillary).ifPresent(sections::add);
        sections.add(Section.of(Text.key("hydro.method"), Block.paragraph(Text.key("hydro.studyGivesSteps"))));
        Figure ratio = result.optimum().ratioPct();
        Text answer = Text.key("hydro.waterYearPlant", result.waterYear(), result.grossEur(), result.dayAheadEur());
        return new Report(
                ratio == null ? answer : Text.key("hydro.dayDayWhat", answer, ratio),
                NamedLines.of(
                        result.netChf(),
                        result.grossEur(),
                        result.dayAheadEur(),
                        result.trades().isEmpty() ? null : result.hedgeEur(),
                        ratio),
                sections);
    }

    private Section matrix() {
        RevenueMatrix matrix = new RevenueMatrix(
                List.of(result.dayAheadEur(), result.intradayEur()),
                List.of(result.hedgeEur(), result.ancillaryEur(), result.reserveEur(), result.guaranteesEur()),
                result.notGiven(),
                List.of());
        return Section.of(
                Text.key("hydro.revenueMatrix"),
                matrix.grid(result.grossEur(), result.chfPerEur(), result.marketingCostChf(), result.netChf()),
                new Block.Lines(NamedLines.of(
                        result.optimum().dayAheadEur(), result.optimum().ratioPct(), result.heuristicEur())));
    }

    private Section plant() {
        List<Line> lines = HydroReport.plantLines(result.plant(), Line.of(Text.key("hydro.wayBid"), result.bidding()));
        lines.addAll(NamedLines.of(
                result.productionGwh(),
                result.plant().type().pumps() ? result.pumpingGwh() : null,
                result.netProductionGwh(),
                result.spillGwh(),
                result.reserve() == null ? null : result.reserve().energyGwh(),
                result.guaranteePriceChfMwh()));
        return Section.of(Text.key("hydro.plant"), new Block.Lines(lines));
    }

    private Section dayAhead(TradingCharts charts) {
        List<Block> blocks = new ArrayList<>();
        Optional.ofNullable(result.fourWeeks()).map(charts::schedule).ifPresent(blocks::add);
        Optional.ofNullable(result.days())
                .filter(days -> result.plant().type().stores())
                .map(charts::content)
                .ifPresent(blocks::add);
        Optional.ofNullable(result.days()).map(charts::revenue).ifPresent(blocks::add);
        Optional.ofNullable(result.months())
                .map(months -> DispatchReport.monthRows(months)
                        .total(
                                result.waterYear(),
                                result.meanPriceEurMwh(),
                                result.plant().inflowGwh(),
                                result.productionGwh(),
                                result.pumpingGwh(),
                                result.spillGwh(),
                                null,
                                result.dayAheadEur())
                        .build())
                .ifPresent(blocks::add);
        return new Section(Text.key("hydro.dayAheadMarket"), blocks);
    }

    private Section curves(TradingCharts charts) {
        List<Block> blocks = new ArrayList<>();
        Optional.ofNullable(result.months()).map(charts::outlooks).ifPresent(blocks::addAll);
        for (TradingResult.ShownCurve curve : result.curves()) {
            Grid.Builder grid = Grid.titled(TradingCharts.CURVE.with(curve.date()))
                    .column(Text.key("hydro.product"))
                    .column(Text.key("hydro.load"))
                    .column(Text.key("hydro.quote"), Unit.EUR_MWH)
                    .column(Text.key("hydro.curveLabel"), Unit.EUR_MWH)
                    .column(Text.key("hydro.taken"));
            curve.quotes()
                    .forEach(quote -> grid.row(
                            quote.product(), quote.load(), quote.quoteEurMwh(), quote.curveEurMwh(), quote.taken()));
            if (!curve.quotes().isEmpty()) {
                blocks.add(grid.build());
            }
        }
        return new Section(Text.key("hydro.forwardCurve"), blocks);
    }

    private Section futures(TradingCharts charts) {
        return Section.of(
                Text.key("hydro.futures"),
                new Block.Lines(
                        NamedLines.of(result.hedgedGwh(), result.futuresEur(), result.auctionEur(), result.hedgeEur())),
                charts.position());
    }

    private Section ancillary(Map<AncillaryProduct, TradingResult.Control> products) {
        Grid.Builder grid = Grid.titled(Text.EMPTY)
                .column(Text.key("hydro.product"))
                .column(Text.key("hydro.held"), Unit.MW)
                .column(Text.key("hydro.holding"), Unit.EUR)
                .column(Text.key("hydro.calls"), Unit.EUR)
                .column(Text.key("hydro.counts"));
        products.forEach((product, each) -> grid.row(
                product,
                each.capacityMw(),
                each.capacityRevenueEur(),
                each.activationEur(),
                each.held() ? true : Text.key("hydro.notOffered")));
        return Section.of(AncillaryOffers.TOTAL, grid.build(), Block.paragraph(Text.key("hydro.productsHeldAll")));
    }
}
