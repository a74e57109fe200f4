package org.regelwerk.hydro.dispatch;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.input.series.Steps;

/**
 * One linear program over all reservoirs of a cascade, solved by CLP. What a stage turbines or spills reaches the next
 * in the same step, and what it pumps comes from there; the last stage has an unlimited lower basin.
 */
public final class CoupledProgram {
    /** Water is counted in thousands of cubic metres, which keeps the coefficients near those of the prices. */
    private static final double UNIT_M3 = 1000;

    /** Less revenue than this for a unit of water is the solver's rounding. */
    private static final double TIE_EUR = 1e-6;

    /** Keeps the gaps between weights far above the solver's tolerance. */
    private static final double WEIGHT = 1000;

    private final MPSolver solver;
    private final Steps prices;
    private final Corridor corridor;

    /** A stage, with its own inflow in MWh for each step. */
    public static final class Stage {
        final Machine machine;
        final double[] inflow;
        final double mwhPerUnit;

        public Stage(Machine machine, double[] inflow, double mwhPerM3) {
            this.machine = machine;
            this.inflow = inflow;
            this.mwhPerUnit = mwhPerM3 * UNIT_M3;
        }
    }

    /** The water of one stage in one step. */
    private record Flows(MPVariable turbine, MPVariable pump, MPVariable spill, MPVariable content) {}

    private CoupledProgram(MPSolver solver, Steps prices, Corridor corridor) {
        this.solver = solver;
        this.prices = prices;
        this.corridor = corridor;
    }

    /** @param algorithm OR-Tools' name for it. The dispatch does not depend on it */
    static List<Dispatch> solve(List<Stage> stages, Steps prices, Corridor corridor, String algorithm) {
        MPSolver solver = MPSolver.createSolver(algorithm);
        try {
            return new CoupledProgram(solver, prices, corridor).solve(stages);
        } finally {
            solver.delete();
        }
    }

    private List<Dispatch> solve(List<Stage> stages) {
        List<List<Flows>> all = new ArrayList<>();
        double[] uncontrolled = new double[prices.size()];
        for (Stage stage : stages) {
            all.add(add(stage, all.isEmpty() ? List.of() : all.get(all.size() - 1), uncontrolled));
        }
        solver.objective().setMaximization();
        MPSolver.ResultStatus status = solver.solve();
        if (status == MPSolver.ResultStatus.INFEASIBLE
                && stages.stream().anyMatch(stage -> stage.machine.leastMw() > 0)) {
            throw new Shortfall();
        }
        requireOptimal(status);
        breakTies(all);
        return IntStream.range(0, stages.size())
                .mapToObj(i -> read(stages.get(i), all.get(i)))
                .toList();
    }

    /**
     * Picks one of the equally good dispatches. A flow whose change would cost revenue is fixed, which leaves exactly
     * the optima. Among them it takes the one that moves the least water, and spills last. Each flow has a weight of
     * its own, from a sequence that Java specifies, so that no two dispatches weigh the same.
     */
    private void breakTies(List<List<Flows>> all) {
        List<MPVariable> settled = Stream.of(solver.variables())
                .filter(variable -> Math.abs(variable.reducedCost()) > TIE_EUR)
                .toList();
        double[] values =
                settled.stream().mapToDouble(MPVariable::solutionValue).toArray();
        for (int i = 0; i < values.length; i++) {
            settled.get(i).setBounds(values[i], values[i]);
        }
        MPObjective objective = solver.objective();
        objective.clear();
        Random weights = new Random(1);
        for (List<Flows> stage : all) {
            for (Flows flows : stage) {
                objective.setCoefficient(flows.turbine(), WEIGHT * (1 + weights.nextDouble()));
                objective.setCoefficient(flows.pump(), WEIGHT * (1 + weights.nextDouble()));
                objective.setCoefficient(flows.spill(), WEIGHT * (3 + weights.nextDouble()));
            }
        }
        objective.setMinimization();
        requireOptimal(solver.solve());
    }

    private static void requireOptimal(MPSolver.ResultStatus status) {
        if (status != MPSolver.ResultStatus.OPTIMAL) {
            throw Refusal.of("stages", Text.key("hydro.solverFoundNo", status.name()));
        }
    }

    /**
     * Adds a stage. One without a reservoir must turbine the water that no reservoir above it controls.
     *
     * @param uncontrolled that water for each step, which this method carries on to the next stage
     */
    private List<Flows> add(Stage stage, List<Flows> above, double[] uncontrolled) {
        Machine machine = stage.machine;
        double turbine = machine.turbineMw() * prices.stepHours() / stage.mwhPerUnit;
        double least = turbine - machine.freeMw() * prices.stepHours() / stage.mwhPerUnit;
        double pump = machine.pumpMw() * machine.efficiency() * prices.stepHours() / stage.mwhPerUnit;
        double capacity = machine.capacityMwh() / stage.mwhPerUnit;
        double highest = corridor.highest() * capacity;
        List<Flows> steps = new ArrayList<>(prices.size());
        for (int step = 0; step < prices.size(); step++) {
            double inflow = stage.inflow[step] / stage.mwhPerUnit;
            uncontrolled[step] = machine.stores() ? 0 : uncontrolled[step] + inflow;
            Flows flows = new Flows(
                    solver.makeNumVar(Math.max(least, Math.min(turbine, uncontrolled[step])), turbine, ""),
                    solver.makeNumVar(0, pump, ""),
                    solver.makeNumVar(0, Double.POSITIVE_INFINITY, ""),
                    solver.makeNumVar(
                            step == prices.size() - 1 ? highest : corridor.floor(step) * capacity, highest, ""));
            double known = inflow + (step == 0 ? highest : 0);
            MPConstraint balance = solver.makeConstraint(known, known);
            balance.setCoefficient(flows.content(), 1);
            release(balance, flows, 1);
            if (step > 0) {
                balance.setCoefficient(steps.get(step - 1).content(), -1);
            }
            if (!above.isEmpty()) {
                release(balance, above.get(step), -1);
            }
            solver.objective().setCoefficient(flows.turbine(), prices.at(step) * stage.mwhPerUnit);
            solver.objective().setCoefficient(flows.pump(), -prices.at(step) * stage.mwhPerUnit / machine.efficiency());
            steps.add(flows);
        }
        return steps;
    }

    private static void release(MPConstraint balance, Flows flows, int sign) {
        balance.setCoefficient(flows.turbine(), sign);
        balance.setCoefficient(flows.spill(), sign);
        balance.setCoefficient(flows.pump(), -sign);
    }

    private static Dispatch read(Stage stage, List<Flows> steps) {
        Dispatch dispatch = new Dispatch(steps.size());
        for (int step = 0; step < steps.size(); step++) {
            Flows flows = steps.get(step);
            dispatch.turbine[step] = flows.turbine().solutionValue() * stage.mwhPerUnit;
            dispatch.lifted[step] = flows.pump().solutionValue() * stage.mwhPerUnit;
            dispatch.pump[step] = dispatch.lifted[step] / stage.machine.efficiency();
            dispatch.spill[step] = flows.spill().solutionValue() * stage.mwhPerUnit;
            dispatch.content[step] = flows.content().solutionValue() * stage.mwhPerUnit;
        }
        return dispatch;
    }
}
