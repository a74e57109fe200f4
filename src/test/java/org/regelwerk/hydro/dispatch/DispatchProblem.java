package org.regelwerk.hydro.dispatch;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.stream.DoubleStream;
import org.regelwerk.hydro.SyntheticYear;
import org.regelwerk.input.series.Steps;

/** One reservoir's year, for the exact optimiser and, written as a plain linear program, for a general solver. */
public final class DispatchProblem {
    final Machine machine;
    final Corridor corridor;
    final double stepHours;
    final double[] prices;
    final double[] inflow;

    public DispatchProblem(Machine machine, Corridor corridor, double stepHours, double[] prices, double[] inflow) {
        this.machine = machine;
        this.corridor = corridor;
        this.stepHours = stepHours;
        this.prices = prices;
        this.inflow = inflow;
    }

    /** A pumped-storage plant of 280 MW and 90 GWh on a synthetic year of hours or quarter-hours. */
    public static DispatchProblem pumpedStorage(int stepsPerHour) {
        Steps prices = SyntheticYear.prices(SyntheticYear.water(2021), stepsPerHour, 1);
        double[] monthly = DoubleStream.of(11, 6, 4, 4, 3, 4, 9, 23, 40, 34, 27, 15)
                .map(gwh -> gwh * 1000)
                .toArray();
        return new DispatchProblem(
                new Machine(280, 160, 90_000, 0.76),
                new Corridor(0.05, 0.95),
                prices.stepHours(),
                prices.toArray(),
                Dispatch.spread(monthly, prices.size(), prices::monthStart));
    }

    Dispatch dispatch() {
        return new Optimiser(machine, corridor, stepHours).year(prices, inflow);
    }

    DispatchProblem with(Machine other) {
        return new DispatchProblem(other, corridor, stepHours, prices, inflow);
    }

    public double exact() {
        Dispatch dispatch = dispatch();
        double revenue = 0;
        for (int step = 0; step < prices.length; step++) {
            revenue += prices[step] * (dispatch.turbine[step] - dispatch.pump[step]);
        }
        return revenue;
    }

    public double clp() {
        return solve("CLP", 0, corridor.highest() * machine.capacityMwh());
    }

    /** The best revenue of the steps from one on, with this content before it. It is NaN where no dispatch is possible. */
    public double solve(String name, int from, double opening) {
        Loader.loadNativeLibraries();
        MPSolver solver = MPSolver.createSolver(name);
        try {
            if (name.startsWith("HIGHS")) {
                solver.setSolverSpecificParametersAsString("threads=1\noutput_flag=false");
            }
            double full = corridor.highest() * machine.capacityMwh();
            MPVariable before = solver.makeNumVar(opening, opening, "");
            for (int step = from; step < prices.length; step++) {
                MPVariable turbine =
                        solver.makeNumVar(machine.leastMw() * stepHours, machine.turbineMw() * stepHours, "");
                MPVariable pump = solver.makeNumVar(0, machine.pumpMw() * stepHours, "");
                MPVariable after = solver.makeNumVar(
                        step == prices.length - 1 ? full : corridor.floor(step) * machine.capacityMwh(), full, "");
                MPConstraint spillIsNotNegative = solver.makeConstraint(Double.NEGATIVE_INFINITY, inflow[step]);
                spillIsNotNegative.setCoefficient(after, 1);
                spillIsNotNegative.setCoefficient(before, -1);
                spillIsNotNegative.setCoefficient(turbine, 1);
                spillIsNotNegative.setCoefficient(pump, -machine.efficiency());
                solver.objective().setCoefficient(turbine, prices[step]);
                solver.objective().setCoefficient(pump, -prices[step]);
                before = after;
            }
            solver.objective().setMaximization();
            MPSolver.ResultStatus status = solver.solve();
            if (status == MPSolver.ResultStatus.INFEASIBLE) {
                return Double.NaN;
            } else if (status != MPSolver.ResultStatus.OPTIMAL) {
                throw new IllegalStateException(name + " found no optimum");
            }
            return solver.objective().value();
        } finally {
            solver.delete();
        }
    }
}
