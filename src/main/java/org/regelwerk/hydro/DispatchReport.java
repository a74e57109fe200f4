package org.regelwerk.hydro;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.core.report.Block;
import org.regelwerk.core.report.Chart;
import org.regelwerk.core.report.Grid;
import org.regelwerk.core.report.Listing;
import org.regelwerk.core.report.Section;
import org.regelwerk.hydro.HydroResult.MonthResult;

/** The part of the report that shows how the plant ran. */
record DispatchReport(HydroResult result) {
    static final Text REVENUE = Text.key("hydro.revenue");

    private static final Text MONTH = Text.key("hydro.month");
    private static final Text PRICE = Text.key("hydro.price");
    private static final Text LEVEL = Text.key("hydro.level");
    private static final Text POWER = Text.key("hydro.meanPower");
    private static final Text TURBINES = Text.key("hydro.turbines");
    private static final Text PUMPS = Text.key("hydro.pumps");
    private static final Text OPTIMUM = Text.plain(DispatchMethod.OPTIMAL);

    Section section() {
        HydroResult.Optimum optimum = result.optimum();
        boolean cycles = result.plant().type().pumps();
        List<Block> blocks = new ArrayList<>(List.of(new Block.Lines(NamedLines.of(
                cycles ? result.storageEur() : null,
                cycles ? result.cyclingEur() : null,
                result.dayAheadEur(),
                optimum == null ? null : optimum.dayAheadEur(),
                optimum == null ? null : optimum.ratioPct()))));
        List<MonthResult> months = result.months();
        if (months != null) {
            blocks.add(cumulative(months));
            if (months.get(0).levelPct() != null) {
                blocks.add(levels(months));
            }
        }
        Optional.ofNullable(result.weeks()).map(this::weeks).ifPresent(blocks::add);
        Optional.ofNullable(result.byPrice()).map(this::byPrice).ifPresent(blocks::add);
        Optional.ofNullable(months).map(this::months).ifPresent(blocks::add);
        return new Section(Text.key("hydro.dayAheadMarket"), blocks);
    }

    private Chart.Builder monthly(Text title, List<MonthResult> months) {
        return Chart.overCategories(
                title, MONTH, months.stream().map(MonthResult::month).toList());
    }

    private Chart cumulative(List<MonthResult> months) {
        Chart.Builder chart = monthly(Text.key("hydro.cumulativeDayAhead"), months)
                .axis(REVENUE, Unit.EUR)
                .series(
                        Text.plain(result.method()),
                        Chart.Shape.LINE,
                        running(months.stream()
                                .map(month -> month.dayAheadEur().doubleValue())
                                .toList()));
        if (result.optimum() != null) {
            chart.series(OPTIMUM, Chart.Shape.DASHED, running(result.optimum().monthlyEur()));
        }
        return chart.build();
    }

    static List<Double> running(List<Double> amounts) {
        List<Double> sums = new ArrayList<>();
        amounts.forEach(amount -> sums.add(amount + (sums.isEmpty() ? 0 : sums.get(sums.size() - 1))));
        return sums;
    }

    private Chart levels(List<MonthResult> months) {
        Chart.Builder chart = monthly(Text.key("hydro.reservoirLevelEnd"), months)
                .axis(LEVEL, Unit.PERCENT)
                .series(
                        Text.plain(result.method()),
                        Chart.Shape.LINE,
                        months.stream().map(MonthResult::levelPct).toList());
        if (result.optimum() != null) {
            chart.series(OPTIMUM, Chart.Shape.DASHED, result.optimum().monthEndLevelsPct());
        }
        return chart.build();
    }

    private Chart weeks(HydroResult.Weeks weeks) {
        Chart.Builder chart =
                Chart.overCategories(Text.key("hydro.dispatchPriceWeek"), Text.key("hydro.week"), weeks.from());
        return power(chart, Chart.Shape.STACKED_BAR, weeks.turbineMw(), weeks.pumpMw())
                .axis(PRICE, Unit.EUR_MWH)
                .series(PRICE, Chart.Shape.LINE, weeks.priceEurMwh())
                .build();
    }

    private Chart byPrice(HydroResult.ByPrice classes) {
        Chart.Builder chart =
                Chart.overNumbers(Text.key("hydro.dispatchAgainstPrice"), PRICE, Unit.EUR_MWH, classes.priceEurMwh());
        return power(chart, Chart.Shape.LINE, classes.turbineMw(), classes.pumpMw())
                .build();
    }

    private Chart.Builder power(Chart.Builder chart, Chart.Shape shape, List<Double> turbine, List<Double> pump) {
        chart.axis(POWER, Unit.MW).series(TURBINES, shape, turbine);
        return result.pumpingGwh().signum() > 0
                ? chart.series(PUMPS, shape, pump.stream().map(mw -> 0 - mw).toList())
                : chart;
    }

    static Grid.Builder monthRows(List<MonthResult> months) {
        return Listing.of(Text.key("hydro.months"), months)
                .column(MONTH, MonthResult::month)
                .column(PRICE, Unit.EUR_MWH, MonthResult::meanPriceEurMwh)
                .column(Text.key("hydro.inflow"), Unit.GWH, MonthResult::inflowGwh)
                .column(DayAhead.PRODUCTION, Unit.GWH, MonthResult::productionGwh)
                .column(DayAhead.PUMPING, Unit.GWH, MonthResult::pumpingGwh)
                .column(DayAhead.SPILL, Unit.GWH, MonthResult::spillGwh)
                .column(LEVEL, Unit.PERCENT, 1, MonthResult::levelPct)
                .column(REVENUE, Unit.EUR, MonthResult::dayAheadEur)
                .rows();
    }

    private Grid months(List<MonthResult> months) {
        Figure inflow = result.method() == DispatchMethod.SCHEDULE
                ? null
                : result.plant().inflowGwh();
        return monthRows(months)
                .total(
                        result.waterYear(),
                        result.meanPriceEurMwh(),
                        inflow,
                        result.productionGwh(),
                        result.pumpingGwh(),
                        result.spillGwh(),
                        null,
                        result.dayAheadEur())
                .build();
    }
}
