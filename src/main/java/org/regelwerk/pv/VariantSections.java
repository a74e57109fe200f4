package org.regelwerk.pv;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.core.report.Block;
import org.regelwerk.core.report.Chart;
import org.regelwerk.core.report.Grid;
import org.regelwerk.core.report.Section;
import org.regelwerk.pv.Sensitivities.Point;
import org.regelwerk.pv.names.FigureName;
import org.regelwerk.pv.names.TotalNames;
import org.regelwerk.pv.names.YearlyNames;

/** The reports on other runs of the case: the sensitivities, and the ranking of business models. */
final class VariantSections {
    /** More bars than these would not leave room for their labels. */
    private static final int CHARTED_MODELS = 10;

    private VariantSections() {}

    static Section sensitivities(Sensitivities all) {
        List<Block> charts = new ArrayList<>();
        Grid.Builder ends = Grid.titled(Text.of("The ends of each range", "Die Enden jeder Spanne"))
                .column(Text.of("Input", "Eingangsgröße"))
                .column(Text.of("At", "Bei"), Unit.PERCENT, 1);
        columns(ends, TotalNames.PROJECT_IRR, TotalNames.EQUITY_IRR, TotalNames.MINIMUM_DSCR);
        BiConsumer<Text, List<Point>> add = (lever, points) -> {
            charts.add(chart(lever, points));
            for (Point end : List.of(points.get(0), points.get(points.size() - 1))) {
                ends.row(lever, end.atPct(), end.projectIrrPct(), end.equityIrrPct(), end.minimumDscr());
            }
        };
        add.accept(Text.of("Change of the system cost", "Änderung der Systemkosten"), all.systemCost());
        add.accept(Text.of("Change of the yield", "Änderung des Ertrags"), all.yield());
        add.accept(Text.of("Autarky", "Autarkiequote"), all.autarky());
        add.accept(Text.of("Added growth of prices", "Zusätzliche Preissteigerung"), all.priceGrowth());
        charts.add(ends.build());
        return new Section(Text.of("Sensitivities", "Sensitivitäten"), charts);
    }

    private static Chart chart(Text lever, List<Point> points) {
        Chart.Builder chart = Chart.overNumbers(
                        lever,
                        lever,
                        Unit.PERCENT,
                        points.stream().map(Point::atPct).toList())
                .axis(Text.of("IRR", "Rendite"), Unit.PERCENT)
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
        Grid.Builder grid = Grid.titled(Text.EMPTY)
                .column(Text.of("Rank", "Rang"))
                .column(Text.of("Business model", "Geschäftsmodell"));
        columns(
                grid,
                TotalNames.COMBINED_NPV,
                TotalNames.EQUITY_IRR,
                TotalNames.MINIMUM_DSCR,
                TotalNames.LESSEE_PROFIT,
                TotalNames.TOTAL_SAVING);
        for (Alternative each : ranked) {
            Object[] cells = {
                each.rank(),
                name(each),
                each.combinedNpvEur(),
                each.equityIrrPct(),
                each.minimumDscr(),
                each.lesseeProfitEur(),
                each.consumerSavingEur()
            };
            if (each.chosen()) {
                grid.total(cells);
            } else {
                grid.row(cells);
            }
        }
        List<Alternative> charted = ranked.stream()
                .filter(each -> each.rank() <= CHARTED_MODELS || each.chosen())
                .toList();
        Chart chart = Chart.overCategories(
                        Text.of("The best business models", "Die besten Geschäftsmodelle"),
                        Text.EMPTY,
                        charted.stream().map(VariantSections::name).toList())
                .axis(TotalNames.COMBINED_NPV.label(), Unit.EUR)
                .series(
                        TotalNames.COMBINED_NPV.label(),
                        Chart.Shape.BAR,
                        charted.stream().map(Alternative::combinedNpvEur).toList())
                .horizontal()
                .build();
        Text method = Text.of(
                "The same plant under each model that the case has the prices for, ranked by the net present value for investor and lessee together. The consumer's saving comes on top.",
                "Dieselbe Anlage in jedem Modell, für das der Fall die Preise enthält, geordnet nach dem Kapitalwert für Investor und Pächter zusammen. Die Ersparnis des Kunden kommt hinzu.");
        Text caveat = Text.of(
                "{0} All of them use the value that the case gives, although the law sets it by use and remuneration.",
                "{0} Alle rechnen mit dem im Fall angegebenen Wert, obwohl das Gesetz ihn nach Nutzung und Vergütung staffelt.",
                method);
        return Section.of(
                Text.of("Business models compared", "Geschäftsmodelle im Vergleich"),
                Block.paragraph(valueGiven ? caveat : method),
                chart,
                grid.build());
    }

    private static Text name(Alternative alternative) {
        Text name = alternative.model().text();
        if (!alternative.permitted()) {
            name = Text.of("{0} (not allowed in law)", "{0} (rechtlich nicht zulässig)", name);
        }
        return alternative.chosen() ? Text.of("{0} (this case)", "{0} (dieser Fall)", name) : name;
    }

    private static void columns(Grid.Builder grid, FigureName... items) {
        for (FigureName item : items) {
            grid.column(item.label(), item.unit());
        }
    }
}
