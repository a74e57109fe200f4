package org.regelwerk.hydro.dispatch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.regelwerk.input.series.Steps;
import org.regelwerk.input.series.SwissYear;

/**
 * The heuristic of Swiss Economics and ETH Zürich (2023, section 4.2.1). A reference profile fixes each month's
 * output, which is sold in the month's dearest hours; pumps then cycle within windows of a few days. The content is
 * checked only at the ends of months.
 */
public final class Heuristic {
    private static final int MONTHS = SwissYear.MONTHS;

    private final Steps prices;
    private final double[] levels;
    private final int windowDays;

    /** The steps of each month, the dearest first, and the earlier first on a tie. */
    private final int[][] ranked = new int[MONTHS][];

    /** A dispatch, and what it earns without its cycling. */
    public record Outcome(Dispatch dispatch, double storageEur) {}

    /** The levels are the fractions of the capacity at the end of each month. */
    public Heuristic(Steps prices, double[] levels, int windowDays) {
        this.prices = prices;
        this.levels = levels.clone();
        this.windowDays = windowDays;
        Arrays.setAll(
                ranked,
                month -> IntStream.range(prices.monthStart(month), prices.monthStart(month + 1))
                        .boxed()
                        .sorted(Comparator.comparingDouble(step -> 0 - prices.at(step)))
                        .mapToInt(Integer::intValue)
                        .toArray());
    }

    public Outcome run(Machine machine, double[] inflow) {
        double[] monthly = new double[MONTHS];
        Arrays.setAll(monthly, month -> Dispatch.total(inflow, prices.monthStart(month), prices.monthStart(month + 1)));
        double[] targets = targets(machine.capacityMwh(), monthly);
        Dispatch dispatch = new Dispatch(prices.size());
        double content = targets[MONTHS - 1];
        for (int month = 0; month < MONTHS; month++) {
            double most = machine.turbineMw() * prices.stepHours() * ranked[month].length;
            double output = Math.max(0, Math.min(most, content + monthly[month] - targets[month]));
            produce(machine, output, ranked[month], dispatch);
            content += monthly[month] - output;
            dispatch.spill[prices.monthStart(month + 1) - 1] = Math.max(0, content - machine.capacityMwh());
            content = Math.min(content, machine.capacityMwh());
        }
        double storageEur = dispatch.revenue(prices);
        for (int month = 0; month < MONTHS && machine.pumpMw() > 0 && machine.turbineMw() > 0; month++) {
            for (int[] window : windows(month)) {
                cycle(machine, window, dispatch);
            }
        }
        content = targets[MONTHS - 1];
        for (int step = 0; step < dispatch.size(); step++) {
            content += inflow[step] + dispatch.lifted[step] - dispatch.turbine[step] - dispatch.spill[step];
            dispatch.content[step] = content;
        }
        return new Outcome(dispatch, storageEur);
    }

    /** Only as much of the reservoir as a year's inflow fills follows the profile, and no target is out of reach. */
    private double[] targets(double capacity, double[] inflow) {
        double k = Math.min(1, Dispatch.total(inflow, 0, MONTHS) / capacity);
        double[] targets = new double[MONTHS];
        Arrays.setAll(targets, month -> capacity * (1 - k + k * levels[month]));
        for (int month = MONTHS - 2; month >= 0; month--) {
            targets[month] = Math.max(targets[month], targets[month + 1] - inflow[month + 1]);
        }
        return targets;
    }

    private void produce(Machine machine, double output, int[] dearestFirst, Dispatch dispatch) {
        double least = machine.leastMw() * prices.stepHours();
        double free = machine.freeMw() * prices.stepHours();
        Shortfall.unlessCovered(output, least * dearestFirst.length);
        double rest = Math.max(0, output - least * dearestFirst.length);
        for (int step : dearestFirst) {
            double more = Math.min(rest, free);
            dispatch.turbine[step] = least + more;
            rest -= more;
        }
    }

    /** The ranked steps of each window of a month. The days that are left over join the last window. */
    private List<int[]> windows(int month) {
        int first = prices.year().firstDay(month);
        int end = prices.year().firstDay(month + 1);
        int count = Math.max(1, (end - first) / windowDays);
        List<int[]> windows = new ArrayList<>();
        for (int window = 0; window < count; window++) {
            int from = prices.dayStart(first + window * windowDays);
            int to = prices.dayStart(window == count - 1 ? end : first + (window + 1) * windowDays);
            windows.add(Arrays.stream(ranked[month])
                    .filter(step -> from <= step && step < to)
                    .toArray());
        }
        return windows;
    }

    /** Pairs the dearest free time with the cheapest for as long as that pays. */
    private void cycle(Machine machine, int[] steps, Dispatch dispatch) {
        double[] free = new double[steps.length];
        Arrays.setAll(free, i -> Math.max(0, prices.stepHours() - dispatch.turbine[steps[i]] / machine.turbineMw()));
        double liftMw = machine.pumpMw() * machine.efficiency();
        int dear = 0;
        int cheap = steps.length - 1;
        while (dear <= cheap && prices.at(steps[dear]) * machine.efficiency() > prices.at(steps[cheap])) {
            double sellable = free[dear] * machine.turbineMw();
            double liftable = free[cheap] * liftMw;
            double energy =
                    dear == cheap ? free[dear] / (1 / machine.turbineMw() + 1 / liftMw) : Math.min(sellable, liftable);
            dispatch.turbine[steps[dear]] += energy;
            dispatch.lifted[steps[cheap]] += energy;
            dispatch.pump[steps[cheap]] += energy / machine.efficiency();
            free[dear] = Math.max(0, free[dear] - energy / machine.turbineMw());
            free[cheap] = Math.max(0, free[cheap] - energy / liftMw);
            if (sellable <= liftable) {
                dear++;
            } else {
                cheap--;
            }
        }
    }
}
