package org.regelwerk.hydro.dispatch;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.regelwerk.input.series.Steps;
import org.regelwerk.input.series.SwissYear;

/**
 * The dispatch of one reservoir that earns most with perfect foresight: exact, in one sort and one pass.
 *
 * <p>The best revenue up to a step is a concave, piecewise linear function of the content after it. Its upper end is
 * reached by pumping all the time and turbining nothing. Each piece below is an offer to give up content for a gain:
 * leave a step's pumping out, or turbine in it. Content above the highest level forces the best offers to be taken,
 * and is spilled when there are none. The lowest level withdraws the worst. A least output comes off the
 * inflow, and throws a {@link Shortfall} where even the upper end is then below the lowest level.
 */
public record Optimiser(Machine machine, Corridor corridor, double stepHours) {
    private static final int QUARTERS = 4;

    /** The best year, which starts and ends at the highest level. */
    public Dispatch year(double[] prices, double[] inflow) {
        Dispatch dispatch = new Dispatch(prices.length);
        rest(prices, inflow, 0, dispatch);
        return dispatch;
    }

    /** Replaces the steps of a dispatch from this one on by the best that the steps before it leave possible. */
    public void rest(double[] prices, double[] inflow, int from, Dispatch dispatch) {
        run(prices, inflow, from, prices.length, highest(), dispatch);
    }

    /**
     * A year in which each quarter closes at the content that forward prices make look best, and is then optimised on
     * the true prices.
     *
     * @param forwards at the start of each quarter, the prices of that quarter and those after it
     */
    public Dispatch rolling(Steps prices, double[] inflow, List<List<Double>> forwards) {
        int[] starts = IntStream.rangeClosed(0, QUARTERS)
                .map(quarter -> prices.monthStart(quarter * SwissYear.MONTHS / QUARTERS))
                .toArray();
        double[] actual = prices.toArray();
        double[] expected = new double[actual.length];
        Dispatch dispatch = new Dispatch(actual.length);
        for (int quarter = 0; quarter < QUARTERS; quarter++) {
            for (int ahead = quarter; ahead < QUARTERS; ahead++) {
                Arrays.fill(
                        expected,
                        starts[ahead],
                        starts[ahead + 1],
                        forwards.get(quarter).get(ahead - quarter));
            }
            rest(expected, inflow, starts[quarter], dispatch);
            double closing = dispatch.content[starts[quarter + 1] - 1];
            run(actual, inflow, starts[quarter], starts[quarter + 1], closing, dispatch);
        }
        return dispatch;
    }

    private double highest() {
        return corridor.highest() * machine.capacityMwh();
    }

    /** Optimises the steps from {@code from} to before {@code to}, going on from the dispatch's content before them. */
    private void run(double[] prices, double[] inflow, int from, int to, double closing, Dispatch dispatch) {
        double opening = from == 0 ? highest() : dispatch.content[from - 1];
        double least = machine.leastMw() * stepHours;
        double turbine = machine.freeMw() * stepHours;
        double lift = machine.pumpMw() * stepHours * machine.efficiency();
        double[] gains = new double[to - from];
        Arrays.setAll(gains, i -> Math.max(0, prices[from + i]));
        Offers offers = new Offers(gains, machine.efficiency());
        double fullest = opening;
        for (int step = from; step < to; step++) {
            int offer = 2 * (step - from);
            if (prices[step] >= 0) {
                offers.open(offer, lift);
                offers.open(offer + 1, turbine);
            }
            fullest += inflow[step] + lift - least;
            double ceiling = step == to - 1 ? closing : highest();
            dispatch.spill[step] = offers.takeBest(Math.max(0, fullest - ceiling));
            fullest = Math.min(fullest, ceiling);
            double floor = corridor.floor(step) * machine.capacityMwh();
            if (least > 0) {
                Shortfall.unlessCovered(fullest, step == to - 1 ? closing : floor);
            }
            offers.keepAtMost(fullest - floor);
        }
        double content = opening;
        for (int step = from; step < to; step++) {
            int offer = 2 * (step - from);
            dispatch.lifted[step] = Math.max(0, lift - offers.taken(offer));
            dispatch.pump[step] = dispatch.lifted[step] / machine.efficiency();
            dispatch.turbine[step] = least + offers.taken(offer + 1);
            content += inflow[step] + dispatch.lifted[step] - dispatch.turbine[step] - dispatch.spill[step];
            dispatch.content[step] = content;
        }
    }
}
