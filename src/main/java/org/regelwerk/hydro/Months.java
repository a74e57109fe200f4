package org.regelwerk.hydro;

import java.time.YearMonth;
import java.util.List;
import java.util.stream.IntStream;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.hydro.dispatch.Dispatch;
import org.regelwerk.input.series.Steps;
import org.regelwerk.input.series.SwissYear;

/** A site's year, month by month. */
record Months(Setting setting, Site site, DayAhead dayAhead) {
    List<HydroResult.MonthResult> all() {
        return IntStream.range(0, SwissYear.MONTHS).mapToObj(this::month).toList();
    }

    private HydroResult.MonthResult month(int index) {
        Steps prices = setting.prices();

        Operator operator = dayAhead.operator();
        Dispatch dispatch = dayAhead.run().whole();
        int from = prices.monthStart(index);
        int to = prices.monthStart(index + 1);
        YearMonth month = prices.year().month(index);
        Text price = Text.key("hydro.meanPrice");
        Text level = Text.key("hydro.closingLevel");
        List<List<Figure>> levels = operator.followsLevels() ? site.referenceLevels() : List.of();
        return new HydroResult.MonthResult(
                month.toString(),
                Figure.computed(
                        prices.mean(from, to),
                        ResultWriter.of(price, month),
                        Unit.EUR_MWH,
                        Text.key("hydro.meanHours")),
                setting.isSimulated()
                        ? dayAhead.energy(operator.inflow(from, to), ResultWriter.of(Station.INFLOW, month))
                        : null,
                dayAhead.energy(
                        Dispatch.total(dispatch.turbine, from, to), ResultWriter.of(DayAhead.PRODUCTION, month)),
                dayAhead.netProduction(index),
                dayAhead.energy(Dispatch.total(dispatch.pump, from, to), ResultWriter.of(DayAhead.PUMPING, month)),
                dayAhead.energy(Dispatch.total(dispatch.spill, from, to), ResultWriter.of(DayAhead.SPILL, month)),
                levels.size() == 1 ? levels.get(0).get(index) : null,
                operator.steers()
                        ? dayAhead.summed(
                                100
                                        * dispatch.content[to - 1]
                                        / site.whole().machine().capacityMwh(),
                                ResultWriter.of(level, month),
                                Unit.PERCENT)
                        : null,
                dayAhead.summed(
                        dispatch.revenue(prices, from, to), ResultWriter.of(DayAhead.REVENUE, month), Unit.EUR));
    }
}
