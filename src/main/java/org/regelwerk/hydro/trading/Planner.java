package org.regelwerk.hydro.trading;

import org.regelwerk.hydro.dispatch.Corridor;
import org.regelwerk.hydro.dispatch.Dispatch;
import org.regelwerk.hydro.dispatch.Machine;
import org.regelwerk.hydro.dispatch.Optimiser;

/** Plans a plant's hours from one on to the end of the water year. */
public final class Planner {
    /** For planning alone, each hour is so many EUR/MWh dearer than the one before, which leaves only one optimum. */
    private static final double TIE_BREAK = 1e-6;

    private final Optimiser optimiser;
    private final double[] inflow;
    private final Dispatch dispatch;

    /** Throws a {@code Shortfall} at the first plan where the water does not suffice for the machine's least output. */
    public Planner(Machine machine, Corridor corridor, double[] inflow) {
        this.optimiser = new Optimiser(machine, corridor, 1);
        this.inflow = inflow;
        this.dispatch = machine.stores() ? new Dispatch(inflow.length) : Dispatch.runOfRiver(machine, inflow, 1);
    }

    /** The hours that were bid, and the latest plan for the rest. */
    public Dispatch dispatch() {
        return dispatch;
    }

    /** Plans on these prices, whose array it takes over. */
    public void plan(double[] prices, int from) {
        if (optimiser.machine().stores()) {
            for (int hour = from; hour < prices.length; hour++) {
                prices[hour] += (hour + 1) * TIE_BREAK;
            }
            optimiser.rest(prices, inflow, from, dispatch);
        }
    }
}
