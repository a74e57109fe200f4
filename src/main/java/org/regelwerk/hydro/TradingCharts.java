package org.regelwerk.hydro;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.core.report.Block;
import org.regelwerk.core.report.Chart;
import org.regelwerk.core.report.Listing;

/** The study's figures 4 and 10 to 12, and the growing position. */
record TradingCharts(TradingResult result) {
    static final Text CURVE = Text.key("hydro.curve");
    private static final Text DAY = Text.key("hydro.day");
    private static final Text PRICE = Text.key("hydro.price");
    private static final Text TRADED = Text.key("hydro.dailyTrading");
    private static final Text OPTIMUM = Text.plain(DispatchMethod.OPTIMAL);
    private static final Pattern YEAR_AND_OFFSET = Pattern.compile("^\\d+-|\\+.*");

    Chart schedule(HydroResult.FullSchedule weeks) {
        Chart.Builder chart = Chart.overCategories(
                        Text.key("hydro.schedulePriceFour"),
                        Text.key("hydro.hour"),
                        weeks.from().stream()
                                .map(stamp -> YEAR_AND_OFFSET.matcher(stamp).replaceAll(""))
                                .toList())
                .axis(Text.key("hydro.power"), Unit.MW)
                .series(Text.key("hydro.turbines"), Chart.Shape.STACKED_BAR, weeks.turbineMw());
        if (result.plant().type().pumps()) {
            chart.series(
                    Text.key("hydro.pumps"),
                    Chart.Shape.STACKED_BAR,
                    weeks.pumpMw().stream().map(mw -> 0 - mw).toList());
        }
        return chart.axis(PRICE, Unit.EUR_MWH)
                .series(PRICE, Chart.Shape.LINE, weeks.priceEurMwh())
                .build();
    }

    /** The chart, and its figures as a table. */
    List<Block> outlooks(List<HydroResult.MonthResult> months) {
        Text title = Text.key("hydro.monthlyPricesExpected");
        Text truth = Text.key("hydro.truePrice");
        List<String> names = months.stream().map(HydroResult.MonthResult::month).toList();
        List<Figure> means =
                months.stream().map(HydroResult.MonthResult::meanPriceEurMwh).toList();
        Chart.Builder chart = Chart.overCategories(title, Text.key("hydro.month"), names)
                .axis(PRICE, Unit.EUR_MWH)
                .series(truth, Chart.Shape.LINE, means);
        Listing<Integer> grid = Listing.ofPositions(title, names.size())
                .column(Text.key("hydro.month"), names::get)
                .column(truth, Unit.EUR_MWH, means::get);
        for (TradingResult.Outlook outlook : result.outlooks()) {
            List<@Nullable Double> expected = new ArrayList<>(
                    Collections.nCopies(names.size() - outlook.monthlyEurMwh().size(), null));
            expected.addAll(outlook.monthlyEurMwh());
            chart.series(CURVE.with(outlook.date()), Chart.Shape.DASHED, expected);
            grid.column(CURVE.with(outlook.date()), Unit.EUR_MWH, expected::get);
        }
        return List.of(chart.build(), grid.build());
    }

    Chart content(List<TradingResult.Day> days) {
        Text content = Text.key("hydro.contentReservoir");
        return daily(content, days)
                .axis(content, Unit.GWH)
                .series(
                        TRADED,
                        Chart.Shape.LINE,
                        days.stream().map(TradingResult.Day::contentGwh).toList())
                .series(OPTIMUM, Chart.Shape.DASHED, result.optimum().contentGwh())
                .build();
    }

    Chart revenue(List<TradingResult.Day> days) {
        return daily(Text.key("hydro.cumulativeDayAhead"), days)
                .axis(DispatchReport.REVENUE, Unit.EUR)
                .series(
                        TRADED,
                        Chart.Shape.LINE,
                        DispatchReport.running(days.stream()
                                .map(TradingResult.Day::dayAheadEur)
                                .toList()))
                .series(
                        OPTIMUM,
                        Chart.Shape.DASHED,
                        DispatchReport.running(result.optimum().dailyEur()))
                .build();
    }

    /** Over every calendar day from the first trade to the last, so that time runs evenly. */
    Chart position() {
        NavigableMap<LocalDate, Double> sold = new TreeMap<>();
        result.trades().forEach(trade -> sold.put(trade.date(), trade.soldMwh().doubleValue() / Station.MWH_PER_GWH));
        List<LocalDate> days =
                sold.firstKey().datesUntil(sold.lastKey().plusDays(1)).toList();
        Text label = result.hedgedGwh().label().orElseThrow();
        return Chart.overCategories(
                        Text.key("hydro.positionGrows"),
                        DAY,
                        days.stream().map(LocalDate::toString).toList())
                .axis(label, Unit.GWH)
                .series(
                        label,
                        Chart.Shape.STEP,
                        DispatchReport.running(days.stream()
                                .map(day -> sold.getOrDefault(day, 0.0))
                                .toList()))
                .build();
    }

    private static Chart.Builder daily(Text title, List<TradingResult.Day> days) {
        return Chart.overCategories(
                title, DAY, days.stream().map(day -> day.date().toString()).toList());
    }
}
