package org.regelwerk.hydro;

import java.util.List;
import org.regelwerk.hydro.files.Schedule;
import org.regelwerk.input.series.Steps;

/** How a plant runs: for each step the energy through its turbines, pumps and spillway, and its content, in MWh. */
final class Dispatch {
    final double[] turbine;
    final double[] pump;

    /** The part of the pumps' energy that is stored. */
    final double[] lifted;

    final double[] spill;

    /** At the end of the step. */
    final double[] content;

    Dispatch(int steps) {
        turbine = new double[steps];
        pump = new double[steps];
        lifted = new double[steps];
        spill = new double[steps];
        content = new double[steps];
    }

    /** Turbines the inflow as it comes, up to the plant's power. */
    static Dispatch runOfRiver(Machine machine, double[] inflow, double stepHours) {
        Dispatch dispatch = new Dispatch(inflow.length);
        for (int step = 0; step < inflow.length; step++) {
            dispatch.turbine[step] = Math.min(inflow[step], machine.turbineMw() * stepHours);
            dispatch.spill[step] = inflow[step] - dispatch.turbine[step];
        }
        return dispatch;
    }

    /** A real schedule, which tells nothing of spill and content. */
    static Dispatch of(Schedule schedule, double efficiency) {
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
    static Dispatch sum(List<Dispatch> stages, double[] reach) {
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

    static double total(double[] values, int from, int to) {
        double total = 0;
        for (int step = from; step < to; step++) {
            total += values[step];
        }
        return total;
    }

    int size() {
        return turbine.length;
    }

    double total(double[] values) {
        return total(values, 0, size());
    }

    double revenue(Steps prices) {
        return revenue(prices, 0, size());
    }

    double revenue(Steps prices, int from, int to) {
        double revenue = 0;
        for (int step = from; step < to; step++) {
            revenue += prices.at(step) * (turbine[step] - pump[step]);
        }
        return revenue;
    }

    /** The output that does not come from pumped water. It is negative where more is lifted than turbined. */
    double netOutput(int from, int to) {
        return total(turbine, from, to) - total(lifted, from, to);
    }

    /** Σ turbine output × |price − the day's output-weighted price|. */
    double spreadAroundDailyPrice(Steps prices) {
        double spread = 0;
        for (int day = 0; day < prices.year().days(); day++) {
            int from = prices.dayStart(day);
            int to = prices.dayStart(day + 1);
            double output = total(turbine, from, to);
            double weighted = 0;
            for (int step = from; step < to && output > 0; step++) {
                weighted += prices.at(step) * turbine[step] / output;
            }
            for (int step = from; step < to; step++) {
                spread += turbine[step] * Math.abs(prices.at(step) - weighted);
            }
        }
        return spread;
    }
}
