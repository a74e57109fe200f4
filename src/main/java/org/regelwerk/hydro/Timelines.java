package org.regelwerk.hydro;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.regelwerk.hydro.dispatch.Dispatch;
import org.regelwerk.input.series.Steps;
import org.regelwerk.input.series.SwissYear;

/** A dispatch condensed for charts, or listed in full. */
record Timelines(Steps prices, Dispatch dispatch, double capacityMwh) {
    private static final int WEEK_DAYS = 7;
    private static final int PRICE_CLASSES = 20;

    List<Double> monthlyRevenue() {
        return list(
                SwissYear.MONTHS,
                month -> dispatch.revenue(prices, prices.monthStart(month), prices.monthStart(month + 1)));
    }

    List<Double> monthEndLevels() {
        return list(SwissYear.MONTHS, month -> levelBefore(prices.monthStart(month + 1)));
    }

    double levelBefore(int step) {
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

    HydroResult.FullSchedule full() {
        int size = prices.size();
        return new HydroResult.FullSchedule(
                IntStream.range(0, size)
                        .mapToObj(step -> SwissYear.stamp(prices.moment(step)))
                        .toList(),
                list(size, prices::at),
                list(size, step -> dispatch.turbine[step] / prices.stepHours()),
                list(size, step -> dispatch.pump[step] / prices.stepHours()),
                list(size, step -> dispatch.spill[step]),
                capacityMwh > 0 ? list(size, step -> dispatch.content[step] / Station.MWH_PER_GWH) : null);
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
