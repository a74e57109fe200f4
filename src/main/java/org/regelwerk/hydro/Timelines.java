package org.regelwerk.hydro;

import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.regelwerk.hydro.dispatch.Dispatch;
import org.regelwerk.hydro.trading.Futures;
import org.regelwerk.input.series.Steps;
import org.regelwerk.input.series.SwissYear;

/** A dispatch condensed for charts, or listed in full. */
record Timelines(Steps prices, Dispatch dispatch, double capacityMwh) {
    private static final int WEEK_DAYS = 7;
    private static final int SHOWN_WEEKS = 4;
    private static final int PRICE_CLASSES = 20;

    List<Double> monthlyRevenue() {
        return list(
                SwissYear.MONTHS,
                month -> dispatch.revenue(prices, prices.monthStart(month), prices.monthStart(month + 1)));
    }

    List<Double> monthEndLevels() {
        return list(SwissYear.MONTHS, month -> levelBefore(prices.monthStart(month + 1)));
    }

    private double levelBefore(int step) {
        return 100 * dispatch.content[step - 1] / capacityMwh;
    }

    /** Weeks from 1 October; the last takes the one or two days that are left. */
    HydroResult.Weeks weeks() {
        int count = prices.year().days() / WEEK_DAYS;
        int[] starts = IntStream.rangeClosed(0, count)
                .map(week -> week == count ? prices.size() : prices.dayStart(week * WEEK_DAYS))
                .toArray();
        return new HydroResult.Weeks(
                IntStream.range(0, count)
                        .mapToObj(week -> prices.year().date(week * WEEK_DAYS).toString())
                        .toList(),
                list(count, week -> prices.mean(starts[week], starts[week + 1])),
                list(count, week -> meanMw(dispatch.turbine, starts[week], starts[week + 1])),
                list(count, week -> meanMw(dispatch.pump, starts[week], starts[week + 1])));
    }

    /** The year's steps in classes of equal size, from the cheapest to the dearest. */
    HydroResult.ByPrice byPrice() {
        int[] ranked = IntStream.range(0, prices.size())
                .boxed()
                .sorted(Comparator.comparingDouble(prices::at))
                .mapToInt(Integer::intValue)
                .toArray();
        return new HydroResult.ByPrice(
                classMeans(ranked, prices::at),
                classMeans(ranked, step -> dispatch.turbine[step] / prices.stepHours()),
                classMeans(ranked, step -> dispatch.pump[step] / prices.stepHours()));
    }

    List<Double> dailyRevenue() {
        return list(
                prices.year().days(), day -> dispatch.revenue(prices, prices.dayStart(day), prices.dayStart(day + 1)));
    }

    /** In GWh, at the end of each day. */
    List<Double> dailyContent() {
        return list(prices.year().days(), day -> dispatch.content[prices.dayStart(day + 1) - 1] / Station.MWH_PER_GWH);
    }

    List<TradingResult.Day> days(Futures futures) {
        List<Double> revenue = dailyRevenue();
        List<Double> content = dailyContent();
        return IntStream.range(0, prices.year().days())
                .mapToObj(day -> {
                    int from = prices.dayStart(day);
                    int to = prices.dayStart(day + 1);
                    return new TradingResult.Day(
                            prices.year().date(day),
                            Dispatch.total(dispatch.turbine, from, to),
                            Dispatch.total(dispatch.pump, from, to),
                            Dispatch.total(dispatch.spill, from, to),
                            content.get(day),
                            futures.mwh(from, to),
                            revenue.get(day));
                })
                .toList();
    }

    /** The four weeks from a Monday in which most energy passes the turbines and pumps. */
    HydroResult.FullSchedule busiestWeeks() {
        int days = SHOWN_WEEKS * WEEK_DAYS;
        int first = IntStream.rangeClosed(0, prices.year().days() - days)
                .filter(day -> prices.year().date(day).getDayOfWeek() == DayOfWeek.MONDAY)
                .boxed()
                .max(Comparator.comparingDouble(day -> Stream.of(dispatch.turbine, dispatch.pump)
                        .mapToDouble(
                                energy -> Dispatch.total(energy, prices.dayStart(day), prices.dayStart(day + days)))
                        .sum()))
                .orElseThrow();
        return steps(prices.dayStart(first), prices.dayStart(first + days));
    }

    HydroResult.FullSchedule full() {
        return steps(0, prices.size());
    }

    private HydroResult.FullSchedule steps(int from, int to) {
        Function<IntToDoubleFunction, List<Double>> each = value -> list(to - from, i -> value.applyAsDouble(from + i));
        return new HydroResult.FullSchedule(
                IntStream.range(from, to)
                        .mapToObj(step -> SwissYear.stamp(prices.moment(step)))
                        .toList(),
                each.apply(prices::at),
                each.apply(step -> dispatch.turbine[step] / prices.stepHours()),
                each.apply(step -> dispatch.pump[step] / prices.stepHours()),
                each.apply(step -> dispatch.spill[step]),
                capacityMwh > 0 ? each.apply(step -> dispatch.content[step] / Station.MWH_PER_GWH) : null);
    }

    private double meanMw(double[] energy, int from, int to) {
        return Dispatch.total(energy, from, to) / ((to - from) * prices.stepHours());
    }

    private static List<Double> classMeans(int[] ranked, IntToDoubleFunction value) {
        return list(
                PRICE_CLASSES,
                i -> Arrays.stream(ranked, i * ranked.length / PRICE_CLASSES, (i + 1) * ranked.length / PRICE_CLASSES)
                        .mapToDouble(value)
                        .average()
                        .orElseThrow());
    }

    private static List<Double> list(int count, IntToDoubleFunction value) {
        return IntStream.range(0, count).mapToDouble(value).boxed().toList();
    }
}
