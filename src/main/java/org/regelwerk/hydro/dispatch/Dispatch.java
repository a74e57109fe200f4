package org.regelwerk.hydro.dispatch;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.regelwerk.hydro.files.Schedule;
import org.regelwerk.input.series.Steps;

/** How a plant runs: for each step the energy through its turbines, pumps and spillway, and its content, in MWh. */
public final class Dispatch {
    public final double[] turbine;
    public final double[] pump;

    /** The part of the pumps' energy that is stored. */
    public final double[] lifted;

    public final double[] spill;

    /** At the end of the step. */
    public final double[] content;

    public Dispatch(int steps) {
        turbine = new double[steps];
        pump = new double[steps];
        lifted = new double[steps];
        spill = new double[steps];
        content = new double[steps];
    }

    /** Turbines the inflow as it comes, up to the plant's power. */
    public static Dispatch runOfRiver(Machine machine, double[] inflow, double stepHours) {
        Dispatch dispatch = new Dispatch(inflow.length);
        for (int step = 0; step < inflow.length; step++) {
            dispatch.turbine[step] = Math.min(inflow[step], machine.turbineMw() * stepHours);
            dispatch.spill[step] = inflow[step] - dispatch.turbine[step];
            Shortfall.unlessCovered(dispatch.turbine[step], machine.leastMw() * stepHours);
        }
        return dispatch;
    }

    /** A real schedule, which tells nothing of spill and content. */
    public static Dispatch of(Schedule schedule, double efficiency) {
        Dispatch dispatch = new Dispatch(schedule.turbineMw().size());
        double hours = schedule.turbineMw().stepHours();
        for (int step = 0; step < dispatch.size(); step++) {
            dispatch.turbine[step] = schedule.turbineMw().at(step) * hours;
            dispatch.pump[step] = schedule.pumpMw().at(step) * hours;
            dispatch.lifted[step] = efficiency * dispatch.pump[step];
        }
        return dispatch;
    }

    /**
     * The stages of a cascade as one plant.
     *
     * @param reach for each stage, how many MWh one MWh of its content gives on the way down through all stages
     */
    public static Dispatch sum(List<Dispatch> stages, double[] reach) {
        if (stages.size() == 1) {
            return stages.get(0);
        }
        Dispatch sum = new Dispatch(stages.get(0).size());
        for (int i = 0; i < stages.size(); i++) {
            Dispatch stage = stages.get(i);
            for (int step = 0; step < sum.size(); step++) {
                sum.turbine[step] += stage.turbine[step];
                sum.pump[step] += stage.pump[step];
                sum.lifted[step] += stage.lifted[step];
                sum.spill[step] += stage.spill[step];
                sum.content[step] += stage.content[step] * reach[i];
            }
        }
        return sum;
    }

    /** Spreads the amount of each period evenly over its steps. */
    public static double[] spread(double[] amounts, int steps, IntUnaryOperator startOf) {
        double[] spread = new double[steps];
        for (int period = 0; period < amounts.length; period++) {
            int from = startOf.applyAsInt(period);
            int to = startOf.applyAsInt(period + 1);
            Arrays.fill(spread, from, to, amounts[period] / (to - from));
        }
        return spread;
    }

    public static double total(double[] values, int from, int to) {
        double total = 0;
        for (int step = from; step < to; step++) {
            total += values[step];
        }
        return total;
    }

    public int size() {
        return turbine.length;
    }

    public double total(double[] values) {
        return total(values, 0, size());
    }

    public double revenue(Steps prices) {
        return revenue(prices, 0, size());
    }

    public double revenue(Steps prices, int from, int to) {
        double revenue = 0;
        for (int step = from; step < to; step++) {
            revenue += prices.at(step) * (turbine[step] - pump[step]);
        }
        return revenue;
    }

    /** The output that does not come from pumped water. It is negative where more is lifted than turbined. */
    public double netOutput(int from, int to) {
        return total(turbine, from, to) - total(lifted, from, to);
    }
}
