package org.regelwerk.hydro;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.core.report.Block;
import org.regelwerk.core.report.Chart;
import org.regelwerk.core.report.Grid;
import org.regelwerk.core.report.Line;
import org.regelwerk.core.report.Listing;
import org.regelwerk.core.report.Report;
import org.regelwerk.core.report.Section;
import org.regelwerk.core.report.Shown;

/** The report of a water year: the settlement, the revenue matrix, then the dispatch and each market. */
record HydroReport(HydroResult result) {
    private static final Text ITEM = Text.key("hydro.item");

    Report report() {
        List<Section> sections = new ArrayList<>();
        Optional.ofNullable(result.premium()).map(this::premium).ifPresent(sections::add);
        sections.add(matrix());
        Optional.ofNullable(result.extension()).map(HydroReport::extension).ifPresent(sections::add);
        sections.add(plant());
        sections.add(new DispatchReport(result).section());
        Optional.ofNullable(result.ancillary()).map(this::ancillary).ifPresent(sections::add);
        sections.add(otherMarkets());
        Optional.ofNullable(result.marketingStudy()).map(this::marketing).ifPresent(sections::add);
        HydroResult.Premium premium = result.premium();
        return new Report(
                answer(),
                NamedLines.of(
                        premium == null ? null : premium.paymentChf(),
                        result.netChf(),
                        result.grossEur(),
                        result.netProductionGwh(),
                        result.meanPriceEurMwh()),
                sections);
    }

    private static Text label(Figure figure) {
        return figure.label().orElseThrow();
    }

    private Text answer() {
        List<Text> sentences = new ArrayList<>(
                List.of(Text.key("hydro.waterYearPlant", result.waterYear(), result.grossEur(), result.dayAheadEur())));
        if (result.extension() != null) {
            sentences.add(Text.key(
                    "hydro.extensionAddsEur", result.extension().difference().grossEur()));
        }
        HydroResult.Premium premium = result.premium();
        if (premium != null && !premium.eligible()) {
            sentences.add(Text.key("hydro.getsNoSliding", Exclusion.inWords(premium.reasons())));
        } else if (premium != null) {
            Text words = premium.paymentChf().signum() < 0
                    ? Text.key("hydro.underSlidingPremium")
                    : Text.key("hydro.slidingPremiumChf");
            sentences.add(words.with(premium.paymentChf().abs()));
        }
        return Text.join(" ", sentences);
    }

    private Section premium(HydroResult.Premium premium) {
        HydroResult.Extension extension = result.extension();
        return Section.of(
                label(premium.paymentChf()),
                Block.lines(Line.of(Text.key("hydro.premiumBasis"), premium.basis())),
                new Block.Lines(NamedLines.of(
                        premium.capRpKwh(),
                        premium.rateRpKwh(),
                        premium.additionalProductionGwh(),
                        premium.entitlementChf(),
                        premium.basis() == HydroResult.Basis.ORDINANCE
                                ? addedRevenue()
                                : extension == null
                                        ? result.netChf()
                                        : extension.difference().netChf(),
                        premium.keptChf(),
                        premium.paymentChf())),
                Block.paragraph(Text.key("hydro.negativePremiumPaid")));
    }

    private Figure addedRevenue() {
        Figure gross = result.extension() == null
                ? result.grossEur()
                : result.extension().difference().grossEur();
        return gross.times(requireNonNull(result.chfPerEur())).named(Text.key("hydro.addedRevenue"), Unit.CHF);
    }

    private Section matrix() {
        Figure haircut = result.haircutEur().negate().named(label(result.haircutEur()), Unit.EUR);
        HydroResult.Shares of = result.sharePct();
        RevenueMatrix matrix = new RevenueMatrix(
                List.of(result.dayAheadEur(), haircut, result.intradayEur()),
                List.of(result.hedgeEur(), result.ancillaryEur(), result.reserveEur(), result.guaranteesEur()),
                result.notGiven(),
                of == null
                        ? List.of()
                        : Arrays.asList(
                                of.dayAhead(),
                                null,
                                of.intraday(),
                                of.hedge(),
                                of.ancillary(),
                                of.reserve(),
                                of.guarantees()));
        List<Figure> parts = matrix.parts();
        Chart chart = Chart.overCategories(
                        Text.key("hydro.revenueMarket"),
                        Text.key("hydro.market"),
                        parts.stream().map(HydroReport::label).toList())
                .axis(DispatchReport.REVENUE, Unit.EUR)
                .series(DispatchReport.REVENUE, Chart.Shape.BAR, parts)
                .horizontal()
                .build();
        return Section.of(
                Text.key("hydro.revenueMatrix"),
                chart,
                matrix.grid(result.grossEur(), result.chfPerEur(), result.marketingCostChf(), result.netChf()));
    }

    private static Section extension(HydroResult.Extension extension) {
        List<Figure> with = extension.with().all();
        Listing<Integer> grid = Listing.ofPositions(Text.EMPTY, with.size())
                .column(ITEM, i -> label(with.get(i)))
                .column(Text.key("hydro.with"), i -> Shown.of(with.get(i)))
                .column(
                        Text.key("hydro.without"),
                        i -> Shown.of(extension.without().all().get(i)))
                .column(
                        Text.key("hydro.difference"),
                        i -> Shown.of(extension.difference().all().get(i)));
        return Section.of(Text.key("hydro.withoutExtension"), grid.build());
    }

    /** What a plant is, with a line on how it is run. */
    static List<Line> plantLines(Station plant, Line method) {
        List<Line> lines = new ArrayList<>(List.of(
                Line.of(Text.key("hydro.plantType"), plant.type()),
                method,
                Line.of(Station.TURBINE, plant.turbineMw())));
        if (plant.type().pumps()) {
            lines.add(Line.of(Station.PUMP, plant.pumpMw()));
            lines.add(Line.of(Station.EFFICIENCY, plant.cycleEfficiencyPct()));
        }
        if (plant.storageGwh().signum() > 0) {
            lines.add(Line.of(Station.STORAGE, plant.storageGwh()));
        }
        if (plant.inflowGwh().signum() > 0) {
            lines.add(Line.of(Station.INFLOW, plant.inflowGwh()));
        }
        lines.addAll(NamedLines.of(plant.emptyingFactor(), plant.fullLoadHours()));
        return lines;
    }

    private Section plant() {
        Station plant = result.plant();
        List<Line> lines = plantLines(plant, Line.of(Text.key("hydro.method"), result.method()));
        lines.addAll(NamedLines.of(
                result.productionGwh(),
                plant.type().pumps() ? result.pumpingGwh() : null,
                result.netProductionGwh(),
                result.spillGwh()));
        List<Block> blocks = new ArrayList<>(List.of(new Block.Lines(lines)));
        Optional.ofNullable(result.stages()).map(HydroReport::stages).ifPresent(blocks::add);
        return new Section(Text.key("hydro.plant"), blocks);
    }

    private static Grid stages(List<HydroResult.Stage> stages) {
        Listing<Integer> grid = Listing.ofPositions(Text.key("hydro.stages"), stages.size())
                .column(
                        Text.key("hydro.stage"),
                        i -> requireNonNullElse(stages.get(i).plant().name(), Integer.toString(i + 1)))
                .column(Station.TURBINE, Unit.MW, i -> stages.get(i).plant().turbineMw())
                .column(Station.STORAGE, Unit.GWH, i -> stages.get(i).plant().storageGwh())
                .column(DayAhead.PRODUCTION, Unit.GWH, i -> stages.get(i).productionGwh())
                .column(DayAhead.PUMPING, Unit.GWH, i -> stages.get(i).pumpingGwh())
                .column(DayAhead.SPILL, Unit.GWH, i -> stages.get(i).spillGwh())
                .column(DayAhead.REVENUE, Unit.EUR, i -> stages.get(i).dayAheadEur());
        return grid.build();
    }

    private Section ancillary(Map<AncillaryProduct, HydroResult.Ancillary> products) {
        Grid.Builder grid = Grid.titled(Text.EMPTY)
                .column(Text.key("hydro.product"))
                .column(Text.key("hydro.held"), Unit.MW)
                .column(Text.key("hydro.holding"), Unit.EUR)
                .column(Text.key("hydro.calls"), Unit.EUR)
                .column(Text.key("hydro.opportunityCostLabel"), Unit.EUR)
                .column(Text.key("hydro.net"), Unit.EUR)
                .column(Text.key("hydro.counts"));
        products.forEach((product, each) -> grid.row(
                product,
                each.capacityMw(),
                each.capacityRevenueEur(),
                each.activationEur(),
                each.opportunityCostEur(),
                each.netEur(),
                each.offered() ? each.counted() : Text.key("hydro.notOffered")));
        return Section.of(
                label(result.ancillaryEur()),
                grid.build(),
                new Block.Lines(NamedLines.of(
                        result.ancillaryEur(),
                        result.ancillaryOpportunityCostEur(),
                        result.ancillaryJointOpportunityCostEur())));
    }

    private Section otherMarkets() {
        List<Line> lines = new ArrayList<>(NamedLines.of(result.intradayEstimateEur()));
        if (result.hedgeByYearsEur() != null) {
            result.hedgeByYearsEur().values().forEach(hedge -> lines.addAll(NamedLines.of(hedge)));
        }
        HydroResult.Reserve reserve = result.reserve();
        if (reserve != null) {
            lines.addAll(NamedLines.of(reserve.energyGwh(), reserve.revenueEur(), reserve.lossEur()));
        }
        lines.addAll(NamedLines.of(result.guaranteePriceChfMwh()));
        List<Block> blocks = new ArrayList<>(List.of(new Block.Lines(lines)));
        if (reserve != null && !reserve.eligible()) {
            blocks.add(Block.paragraph(Text.key("hydro.plantHoldsNo", Exclusion.inWords(reserve.reasons()))));
        }
        return new Section(Text.key("hydro.otherMarkets"), blocks);
    }

    private Section marketing(HydroResult.MarketingStudy study) {
        Grid.Builder items = Grid.titled(Text.key("hydro.studyEstimatesItem"))
                .column(ITEM)
                .column(Text.key("hydro.from"), Unit.CHF_MWH)
                .column(Text.key("hydro.to"), Unit.CHF_MWH)
                .column(Text.key("hydro.fixed"), Unit.CHF);
        study.items()
                .forEach((item, range) -> items.row(
                        item,
                        unlessZero(range.lowChfMwh()),
                        unlessZero(range.highChfMwh()),
                        unlessZero(range.fixedChf())));
        Grid.Builder types = Grid.titled(Text.key("hydro.studyEstimatesType"))
                .column(Text.key("hydro.plantType"))
                .column(Text.key("hydro.overhead"), Unit.CHF_MWH, 1);
        study.overheadChfMwh().forEach(types::row);
        return Section.of(
                label(result.marketingCostChf()),
                new Block.Lines(NamedLines.of(result.marketingCostChf())),
                items.build(),
                types.build());
    }

    private static @Nullable Figure unlessZero(Figure figure) {
        return figure.signum() == 0 ? null : figure;
    }
}
