package org.regelwerk.wacc;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.regelwerk.core.CodeMap;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.core.report.Chart;
import org.regelwerk.wacc.WaccResults.DataYear;
import org.regelwerk.wacc.WaccResults.Rate;

/** The charts of the WACC's report. */
final class WaccCharts {
    private WaccCharts() {}

    static Chart buildUp(DataYear year) {
        return byTechnology(Text.key("wacc.buildUpEach"), year.rates())
                .series(Text.key("wacc.debtPart"), Chart.Shape.STACKED_BAR, each(year.rates(), Rate::debtPartPct))
                .series(
                        Text.key("wacc.equityPartLabel"),
                        Chart.Shape.STACKED_BAR,
                        each(year.rates(), Rate::equityPartPct))
                .build();
    }

    static Chart outlook(WaccResults results) {
        Map<Technology, Rate> now = results.last().rates();
        return byTechnology(Text.key("wacc.ratesNowIf"), now)
                .series(Text.key("wacc.now"), Chart.Shape.BAR, each(now, Rate::waccPct))
                .series(
                        Text.key("wacc.ifRepeated"),
                        Chart.Shape.BAR,
                        each(results.outlook().rates(), Rate::waccPct))
                .build();
    }

    /** For each parameter, its observed and applied values over the years, and the limits that they came near. */
    static List<Chart> againstBands(WaccResults results) {
        List<Chart> charts = new ArrayList<>();
        Collection<DataYear> years = results.years().values();
        results.outlook().parameters().forEach((field, prospect) -> {
            Parameter parameter = Parameter.ofField(field);
            Chart.Builder chart = Chart.overCategories(
                            Text.key("wacc.limits", parameter),
                            WaccReport.DATA_YEAR,
                            List.copyOf(results.years().keySet()))
                    .axis(Text.plain(parameter), parameter.unit())
                    .series(
                            WaccReport.OBSERVED,
                            Chart.Shape.POINTS,
                            years.stream()
                                    .map(year -> year.observed().get(field))
                                    .toList())
                    .series(
                            WaccReport.APPLIED,
                            Chart.Shape.STEP,
                            years.stream()
                                    .map(year -> year.applied().get(field))
                                    .toList());
            Stream.concat(
                            years.stream().map(year -> year.bands().get(field)),
                            Stream.of(new WaccResults.Limits(prospect.limitBelow(), prospect.limitAbove())))
                    .filter(Objects::nonNull)
                    .flatMap(band -> Stream.of(band.from(), band.below()))
                    .filter(Objects::nonNull)
                    .map(Figure::doubleValue)
                    .distinct()
                    .forEach(limit -> chart.markY(Text.plain(limit), limit));
            charts.add(chart.build());
        });
        return charts;
    }

    private static Chart.Builder byTechnology(Text title, Map<Technology, Rate> rates) {
        return Chart.overCategories(
                        title,
                        WaccReport.TECHNOLOGY,
                        List.copyOf(CodeMap.byCode(rates).keySet()))
                .horizontal()
                .axis(WaccReport.WACC, Unit.PERCENT);
    }

    private static List<Figure> each(Map<Technology, Rate> rates, Function<Rate, Figure> part) {
        return CodeMap.byCode(rates).values().stream().map(part).toList();
    }
}
