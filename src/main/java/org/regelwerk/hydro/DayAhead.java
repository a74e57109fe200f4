package org.regelwerk.hydro;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.hydro.dispatch.Corridor;
import org.regelwerk.hydro.dispatch.Dispatch;
import org.regelwerk.hydro.dispatch.Machine;
import org.regelwerk.input.series.Steps;
import org.regelwerk.input.series.SwissYear;

/** A site's year on the day-ahead market, as figures. */
final class DayAhead {
    static final Text REVENUE = Text.key("hydro.dayAheadRevenue");
    static final Text PRODUCTION = Text.key("hydro.production");
    static final Text NET_PRODUCTION = Text.key("hydro.netProduction");
    static final Text PUMPING = Text.key("hydro.pumping");
    static final Text SPILL = Text.key("hydro.spill");

    /** A relative difference below this is the rounding of sums over a year. */
    private static final double NOISE = 1e-9;

    /** A schedule may pass the stated power by this factor before that looks like a wrong unit or a wrong plant. */
    private static final double OVERLOAD = 1.05;

    private final Setting setting;
    private final Site site;
    private final Operator operator;
    private final Corridor corridor;
    private final Operator.Run run;
    private final Figure revenue;

    /** The year as the case's method runs it. */
    static DayAhead of(Setting setting, Site site, ReserveMarket reserve) {
        Operator operator = new Operator(setting, site);
        return new DayAhead(
                setting,
                site,
                reserve,
                operator,
                operator.run(setting.method(), reserve.heldIn(operator.corridor())),
                null,
                List.of());
    }

    /**
     * A year that was run within the limits of reservoir and reserve.
     *
     * @param how the way in which it was run, unless that is the case's method
     * @param more what it rests on beside the plant, its water and the prices
     */
    DayAhead(
            Setting setting,
            Site site,
            ReserveMarket reserve,
            Operator operator,
            Operator.Run run,
            @Nullable Text how,
            List<Figure> more) {
        this.setting = setting;
        this.site = site;
        this.operator = operator;
        this.corridor = reserve.heldIn(operator.corridor());
        this.run = run;
        List<Figure> inputs = inputs(setting.method());
        if (bearsReserve()) {
            inputs.add(reserve.energy());
        }
        inputs.addAll(more);
        this.revenue = Figure.computed(
                run.revenueEur(),
                REVENUE,
                Unit.EUR,
                how == null ? describe(setting.method()) : how,
                inputs.toArray(Figure[]::new));
    }

    /** Whether the revenue is lower by what holding the reserve costs. */
    boolean bearsReserve() {
        return corridor.held() > 0 && setting.method() != DispatchMethod.HEURISTIC;
    }

    Operator operator() {
        return operator;
    }

    Operator.Run run() {
        return run;
    }

    Figure revenue() {
        return revenue;
    }

    /** A sum over the dispatch that earns the revenue. */
    Figure summed(double value, Text label, Unit unit) {
        return Figure.computed(value, label, unit, Text.key("hydro.dispatchEveryHour"), revenue);
    }

    Figure energy(double mwh, Text label) {
        return summed(mwh / Station.MWH_PER_GWH, label, Unit.GWH);
    }

    Figure production() {
        return energy(run.whole().total(run.whole().turbine), PRODUCTION);
    }

    Figure netProduction() {
        double net = run.whole().netOutput(0, run.whole().size());
        return energy(net > NOISE * run.whole().total(run.whole().turbine) ? net : 0, NET_PRODUCTION);
    }

    /** The net production of a month, counted from October. It may be negative. */
    Figure netProduction(int month) {
        Steps prices = setting.prices();
        return energy(
                run.whole().netOutput(prices.monthStart(month), prices.monthStart(month + 1)),
                Text.join(", ", List.of(NET_PRODUCTION, prices.year().month(month))));
    }

    /** The heuristic's revenue from stored inflow alone; null under the other methods. */
    @Nullable
    Figure storage() {
        return setting.method() == DispatchMethod.HEURISTIC
                ? summed(run.storageEur(), Text.key("hydro.revenueInflow"), Unit.EUR)
                : null;
    }

    /** What the same method earns less with this power held; null where the water does not suffice for it. */
    @Nullable
    Figure loss(HeldPower held, Text label) {
        List<Figure> powers = held.figures();
        if (powers.isEmpty()) {
            return Figure.computed(BigDecimal.ZERO, label, Unit.EUR, Text.key("hydro.noTurbinePump"));
        }
        return operator.holding(setting.method(), corridor, held)
                .map(less -> Figure.computed(
                        less.revenueEur(),
                        Text.key("hydro.dayAheadRevenuePower"),
                        Unit.EUR,
                        held.text(),
                        powers.get(0)))
                .map(rest -> revenue.minus(rest).named(label, Unit.EUR))
                .orElse(null);
    }

    /** What holding the reserve costs the optimum; null where none is held. */
    @Nullable
    Figure reserveLoss(Figure energy) {
        if (corridor.held() == 0) {
            return null;
        }
        Text held = Text.key("hydro.optimumReserveHeld");
        double with = (setting.method() == DispatchMethod.OPTIMAL
                        ? run
                        : operator.run(DispatchMethod.OPTIMAL, corridor))
                .revenueEur();
        return optimal(operator.run(DispatchMethod.OPTIMAL, operator.corridor()), List.of())
                .minus(Figure.computed(with, held, Unit.EUR, describe(DispatchMethod.OPTIMAL), energy))
                .named(Text.key("hydro.lossHoldingReserve"), Unit.EUR);
    }

    /** The optimum beside the heuristic or the rolling forecast, with a warning where the heuristic beats it. */
    HydroResult.@Nullable Optimum optimum() {
        if (!operator.steers() || setting.method() == DispatchMethod.OPTIMAL) {
            return null;
        }
        boolean heuristic = setting.method() == DispatchMethod.HEURISTIC;
        Operator.Run best = operator.run(DispatchMethod.OPTIMAL, heuristic ? operator.corridor() : corridor);
        Figure optimum = optimal(best, List.of());
        if (heuristic && run.revenueEur() - best.revenueEur() > NOISE * Math.abs(best.revenueEur())) {
            setting.context()
                    .warn(
                            "HEURISTIC_ABOVE_OPTIMUM",
                            Text.key("hydro.heuristicGivesEur", site.path(), revenue, optimum));
        }

        Timelines timelines = new Timelines(
                setting.prices(), best.whole(), site.whole().machine().capacityMwh());
        return new HydroResult.Optimum(
                optimum, shareOf(optimum), timelines.monthlyRevenue(), timelines.monthEndLevels());
    }

    /** The revenue as a share of an optimum that is above zero. */
    @Nullable
    Figure shareOf(Figure optimum) {
        return optimum.signum() <= 0
                ? null
                : revenue.dividedBy(optimum).times(Figure.HUNDRED).named(Text.key("hydro.shareOptimum"), Unit.PERCENT);
    }

    /** Warns of water that the turbines cannot pass, and of a schedule that they cannot run. */
    void warnOfLimits() {
        Dispatch whole = run.whole();
        Machine machine = site.whole().machine();
        if (!setting.isSimulated()) {
            requireNonNull(setting.schedule()).holdAgainst("turbineMw", machine.turbineMw());
            warnOfOverload(whole.turbine, machine.turbineMw(), "turbineMw");
            warnOfOverload(whole.pump, machine.pumpMw(), "pumpMw");
            if (machine.pumpMw() > 0 && whole.total(whole.pump) == 0) {
                setting.context().warn("SCHEDULE_WITHOUT_PUMPING", Text.key("hydro.plantPumpsBut"));
            }
        } else if (operator.inflow(0, whole.size()) * (1 - NOISE) > whole.netOutput(0, whole.size())
                && whole.total(whole.spill) > 0) {
            setting.context()
                    .warn(
                            "SPILL",
                            Text.key(
                                    "hydro.spillsGWhTurbines",
                                    site.path(),
                                    whole.total(whole.spill) / Station.MWH_PER_GWH));
        }
    }

    private void warnOfOverload(double[] energy, double mw, String field) {
        Steps prices = setting.prices();
        IntStream.range(0, energy.length)
                .filter(step -> energy[step] / prices.stepHours() > OVERLOAD * mw)
                .findFirst()
                .ifPresent(step -> requireNonNull(setting.schedule())
                        .file()
                        .warn(
                                "SCHEDULE_ABOVE_POWER",
                                Text.key(
                                        "hydro.scheduleMwBut",
                                        SwissYear.stamp(prices.moment(step)),
                                        energy[step] / prices.stepHours(),
                                        field,
                                        mw)));
    }

    Figure optimal(Operator.Run best, List<Figure> heldMw) {
        return Figure.computed(
                best.revenueEur(),
                Text.key("hydro.optimalDayAhead"),
                Unit.EUR,
                describe(DispatchMethod.OPTIMAL),
                Stream.concat(inputs(DispatchMethod.OPTIMAL).stream(), heldMw.stream())
                        .toArray(Figure[]::new));
    }

    private List<Figure> inputs(DispatchMethod method) {
        List<Figure> inputs = new ArrayList<>(List.of(setting.meanPrice()));
        if (!setting.isSimulated()) {
            return inputs;
        }
        site.stages().forEach(stage -> inputs.addAll(stage.figures()));
        inputs.addAll(site.shares());
        if (operator.steers() && method != DispatchMethod.HEURISTIC) {
            inputs.addAll(operator.limits());
        } else if (operator.followsLevels()) {
            site.referenceLevels().forEach(inputs::addAll);
        }
        if (method == DispatchMethod.HEURISTIC && site.whole().type().pumps()) {
            inputs.add(setting.rules().cell(HydroTables.CYCLING_WINDOW, "days"));
        }
        return inputs;
    }

    private Text describe(DispatchMethod method) {
        if (setting.isSimulated() && !operator.steers()) {
            return Text.key("hydro.inflowTurbinedComes");
        }
        return switch (method) {
            case HEURISTIC -> Text.key("hydro.eachMonthOutput");
            case OPTIMAL -> Text.key("hydro.bestDispatchPerfect");
            case ROLLING -> Text.key("hydro.eachQuarterOptimised");
            case SCHEDULE -> Text.key("hydro.realScheduleEach");
        };
    }
}
