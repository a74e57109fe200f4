package org.regelwerk.hydro;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Limit;
import org.regelwerk.core.Place;
import org.regelwerk.hydro.dispatch.Corridor;
import org.regelwerk.hydro.dispatch.CoupledProgram;
import org.regelwerk.hydro.dispatch.Dispatch;
import org.regelwerk.hydro.dispatch.Heuristic;
import org.regelwerk.hydro.dispatch.Machine;
import org.regelwerk.hydro.dispatch.Optimiser;
import org.regelwerk.hydro.dispatch.Shortfall;
import org.regelwerk.hydro.dispatch.Solver;
import org.regelwerk.input.series.Steps;
import org.regelwerk.input.series.SwissYear;

/** Runs a site by the case's method, as often as its opportunity costs need. */
final class Operator {
    private static final double M3_PER_MIO_M3 = 1e6;

    private final Setting setting;
    private final Site site;
    private final Steps prices;
    private final List<double[]> ownInflow;
    private final Map<Profiles, Heuristic> heuristics = new HashMap<>();

    /**
     * A year of operation.
     *
     * @param storageEur the revenue without the heuristic's cycling
     */
    record Run(List<Dispatch> stages, Dispatch whole, double revenueEur, double storageEur) {}

    Operator(Setting setting, Site site) {
        this.setting = setting;
        this.site = site;
        this.prices = setting.prices();
        this.ownInflow =
                setting.isSimulated() ? site.feeds().stream().map(Feed::sum).toList() : List.of();
    }

    /** Whether the method makes a difference: it does not where water is turbined as it comes. */
    boolean steers() {
        return setting.isSimulated() && site.whole().type().stores();
    }

    /** Whether the reference levels make a difference: they do not without inflow. */
    boolean followsLevels() {
        return steers()
                && setting.method() == DispatchMethod.HEURISTIC
                && site.whole().inflowGwh().signum() > 0;
    }

    /** The limits of the reservoirs, without a reserve. */
    Corridor corridor() {
        if (!steers()) {
            return new Corridor(0, 1);
        }
        List<Figure> limits = limits();
        return new Corridor(
                limits.get(0).percent().doubleValue(), limits.get(1).percent().doubleValue());
    }

    List<Figure> limits() {
        return Stream.of("lowestPct", "highestPct")
                .map(column -> setting.rules().cell(HydroTables.RESERVOIR_LIMITS, column))
                .toList();
    }

    /** The MWh of natural inflow between two steps, as the whole site turns it into energy. */
    double inflow(int from, int to) {
        double[] reach = site.reach();
        return IntStream.range(0, ownInflow.size())
                .mapToDouble(stage -> Dispatch.total(ownInflow.get(stage), from, to) * reach[stage])
                .sum();
    }

    Run run(DispatchMethod method, Corridor corridor) {
        return run(method, corridor, HeldPower.NONE);
    }

    /** A stage's own inflow in MWh for each step. */
    double[] ownInflow(int stage) {
        return ownInflow.get(stage);
    }

    /** Runs with control power held back. It is empty where the water does not suffice for the least output. */
    Optional<Run> holding(DispatchMethod method, Corridor corridor, HeldPower held) {
        try {
            return Optional.of(run(method, corridor, held));
        } catch (Shortfall shortfall) {
            return Optional.empty();
        }
    }

    private Run run(DispatchMethod method, Corridor corridor, HeldPower held) {
        Machine whole = site.whole().machine();
        List<Machine> machines = site.stages().stream()
                .map(stage -> held.in(stage.machine(), whole))
                .toList();
        List<Dispatch> stages = new ArrayList<>();
        double storageEur = 0;
        if (setting.schedule() != null) {
            stages.add(Dispatch.of(setting.schedule(), site.whole().type().pumps() ? whole.efficiency() : 0));
        } else if (site.approach() == Approach.COUPLED) {
            stages.addAll(coupled(machines, corridor));
        } else {
            for (int i = 0; i < machines.size(); i++) {
                double[] inflow = i == 0 ? ownInflow.get(0) : withWaterFromAbove(i, stages.get(i - 1));
                Heuristic.Outcome outcome = single(method, i, machines.get(i), inflow, corridor);
                stages.add(outcome.dispatch());
                storageEur += outcome.storageEur();
            }
        }
        Dispatch sum = Dispatch.sum(stages, site.reach());
        return new Run(stages, sum, sum.revenue(prices), storageEur);
    }

    private Heuristic.Outcome single(
            DispatchMethod method, int stage, Machine machine, double[] inflow, Corridor corridor) {
        Dispatch dispatch;
        if (!machine.stores()) {
            dispatch = Dispatch.runOfRiver(machine, inflow, prices.stepHours());
        } else if (method == DispatchMethod.HEURISTIC) {
            return heuristics
                    .computeIfAbsent(site.levels().get(stage), profiles -> heuristic(profiles::referenceLevels))
                    .run(machine, inflow);
        } else {
            Optimiser optimiser = new Optimiser(machine, corridor, prices.stepHours());
            dispatch = method == DispatchMethod.ROLLING
                    ? optimiser.rolling(prices, inflow, forwards())
                    : optimiser.year(prices.toArray(), inflow);
        }
        return new Heuristic.Outcome(dispatch, dispatch.revenue(prices));
    }

    /** What a single plant earns by the heuristic on the rulebook's levels, if its water suffices. */
    Optional<Double> usualHeuristic(HeldPower held) {
        Machine machine = site.whole().machine();
        try {
            return Optional.of(heuristic(setting.profiles()::usualLevels)
                    .run(held.in(machine, machine), ownInflow.get(0))
                    .dispatch()
                    .revenue(prices));
        } catch (Shortfall shortfall) {
            return Optional.empty();
        }
    }

    private Heuristic heuristic(Supplier<List<Figure>> levelsPct) {
        double[] levels = site.whole().inflowGwh().signum() > 0
                ? levelsPct.get().stream()
                        .mapToDouble(level -> level.percent().doubleValue())
                        .toArray()
                : new double[SwissYear.MONTHS];
        int days = site.whole().type().pumps()
                ? setting.rules().answer(HydroTables.CYCLING_WINDOW).days()
                : 1;
        return new Heuristic(prices, levels, days);
    }

    private List<List<Double>> forwards() {
        return requireNonNull(setting.input().forwardQuartersEurMwh()).stream()
                .map(seen -> seen.stream().map(BigDecimal::doubleValue).toList())
                .toList();
    }

    /**
     * A stage's own inflow and what the stage above lets go each month. A month in which that stage lifts more than it
     * lets go passes nothing, and the other months pass so much less that the year's water stays the same.
     */
    private double[] withWaterFromAbove(int stage, Dispatch above) {
        double[] monthly = new double[SwissYear.MONTHS];
        Arrays.setAll(monthly, month -> {
            int from = prices.monthStart(month);
            int to = prices.monthStart(month + 1);
            return above.netOutput(from, to) + Dispatch.total(above.spill, from, to);
        });
        double released = Arrays.stream(monthly).filter(amount -> amount > 0).sum();
        double kept = released > 0 ? Math.max(0, Arrays.stream(monthly).sum()) / released : 0;
        double factor = kept * mwhPerM3(stage) / mwhPerM3(stage - 1);
        Arrays.setAll(monthly, month -> Math.max(0, monthly[month]) * factor);
        double[] inflow = Dispatch.spread(monthly, prices.size(), prices::monthStart);
        Arrays.setAll(inflow, step -> inflow[step] + ownInflow.get(stage)[step]);
        return inflow;
    }

    private List<Dispatch> coupled(List<Machine> machines, Corridor corridor) {
        Limit.COUPLED_STAGES.require(machines.size(), Place.field("stages"));
        List<CoupledProgram.Stage> stages = IntStream.range(0, machines.size())
                .mapToObj(i -> new CoupledProgram.Stage(machines.get(i), ownInflow.get(i), mwhPerM3(i)))
                .toList();
        return Solver.coupled(stages, prices, corridor);
    }

    /** Only a stage that stands alone may lack a flow, and then any yield gives the same result. */
    private double mwhPerM3(int stage) {
        Figure gwhPerMioM3 = requireNonNullElse(site.stages().get(stage).gwhPerMioM3(), Figure.ONE);
        return gwhPerMioM3.doubleValue() * Station.MWH_PER_GWH / M3_PER_MIO_M3;
    }
}
