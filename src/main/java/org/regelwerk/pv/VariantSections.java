package org.regelwerk.pv;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.core.report.Block;
import org.regelwerk.core.report.Chart;
import org.regelwerk.core.report.Grid;
import org.regelwerk.core.report.Listing;
import org.regelwerk.core.report.Section;
import org.regelwerk.pv.Sensitivities.Point;
import org.regelwerk.pv.names.TotalNames;
import org.regelwerk.pv.names.YearlyNames;

/** The reports on other runs of the case: the sensitivities, and the ranking of business models. */
final class VariantSections {
    /** More bars than these would not leave room for their labels. */
    private static final int CHARTED_MODELS = 10;

    private VariantSections() {}

    static Section sensitivities(Sensitivities all) {
        List<Block> charts = new ArrayList<>();
        Grid.Builder ends = Grid.titled(Text.key("pv.endsEachRange"))
                .column(Text.key("pv.input"))
                .column(Text.key("pv.at"), Unit.PERCENT, 1);
        Stream.of(TotalNames.PROJECT_IRR, TotalNames.EQUITY_IRR, TotalNames.MINIMUM_DSCR)
                .forEach(item -> ends.column(item.label(), item.unit()));
        BiConsumer<Text, List<Point>> add = (lever, points) -> {
            charts.add(chart(lever, points));
            for (Point end : List.of(points.get(0), points.get(points.size() - 1))) {
                ends.row(lever, end.atPct(), end.projectIrrPct(), end.equityIrrPct(), end.minimumDscr());
            }
        };
        add.accept(Text.key("pv.changeSystemCost"), all.systemCost());
        add.accept(Text.key("pv.changeYield"), all.yield());
        add.accept(Text.key("pv.autarkyLabel"), all.autarky());
        add.accept(Text.key("pv.addedGrowthPrices"), all.priceGrowth());
        charts.add(ends.build());
        return new Section(Text.key("pv.sensitivities"), charts);
    }

    private static Chart chart(Text lever, List<Point> points) {
        Chart.Builder chart = Chart.overNumbers(
                        lever,
                        lever,
                        Unit.PERCENT,
                        points.stream().map(Point::atPct).toList())
                .axis(Text.key("pv.irr"), Unit.PERCENT)
                .series(
                        TotalNames.PROJECT_IRR.label(),
                        Chart.Shape.LINE,
                        points.stream().map(Point::projectIrrPct).toList())
                .series(
                        TotalNames.EQUITY_IRR.label(),
                        Chart.Shape.LINE,
                        points.stream().map(Point::equityIrrPct).toList());
        if (points.get(0).minimumDscr() != null) {
            chart.axis(YearlyNames.DSCR.label(), Unit.NONE)
                    .series(
                            TotalNames.MINIMUM_DSCR.label(),
                            Chart.Shape.DASHED,
                            points.stream().map(Point::minimumDscr).toList());
        }
        return chart.build();
    }

    static Section comparison(List<Alternative> ranked, boolean valueGiven) {
        Listing<Alternative> grid = Listing.of(Text.EMPTY, ranked)
                .column(Text.key("pv.rank"), Alternative::rank)
                .column(Text.key("pv.businessModel"), VariantSections::name)
                .emphasising(Alternative::chosen);
        TotalNames.COMBINED_NPV.column(grid, Alternative::combinedNpvEur);
        TotalNames.EQUITY_IRR.column(grid, Alternative::equityIrrPct);
        TotalNames.MINIMUM_DSCR.column(grid, Alternative::minimumDscr);
        TotalNames.LESSEE_PROFIT.column(grid, Alternative::lesseeProfitEur);
        TotalNames.TOTAL_SAVING.column(grid, Alternative::consumerSavingEur);
        List<Alternative> charted = ranked.stream()
                .filter(each -> each.rank() <= CHARTED_MODELS || each.chosen())
                .toList();
        Chart chart = Chart.overCategories(
                        Text.key("pv.bestBusinessModels"),
                        Text.EMPTY,
                        charted.stream().map(VariantSections::name).toList())
                .axis(TotalNames.COMBINED_NPV.label(), Unit.EUR)
                .series(
                        TotalNames.COMBINED_NPV.label(),
                        Chart.Shape.BAR,
                        charted.stream().map(Alternative::combinedNpvEur).toList())
                .horizontal()
                .build();
        Text method = Text.key("pv.samePlantUnder");
        Text caveat = Text.key("pv.allThemUse", method);
        return Section.of(
                Text.key("pv.businessModelsCompared"),
                Block.paragraph(valueGiven ? caveat : method),
                chart,
                grid.build());
    }

    private static Text name(Alternative alternative) {
        Text name = alternative.model().text();
        if (!alternative.permitted()) {
            name = Text.key("pv.notAllowedLaw", name);
        }
        return alternative.chosen() ? Text.key("pv.case", name) : name;
    }
}
