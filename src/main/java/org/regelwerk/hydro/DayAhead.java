package org.regelwerk.hydro;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
    static final Text REVENUE = Text.of("Day-ahead revenue", "Day-Ahead-Erlös");
    static final Text PRODUCTION = Text.of("Production", "Produktion");
    static final Text NET_PRODUCTION = Text.of("Net production", "Nettoproduktion");
    static final Text PUMPING = Text.of("Pumping", "Pumpenergie");
    static final Text SPILL = Text.of("Spill", "Überlauf");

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

    DayAhead(Setting setting, Site site, ReserveMarket reserve) {
        this.setting = setting;
        this.site = site;
        this.operator = new Operator(setting, site);
        this.corridor = reserve.heldIn(operator.corridor());
        this.run = operator.run(setting.method(), corridor);
        List<Figure> inputs = inputs(setting.method());
        if (corridor.held() > 0 && setting.method() != DispatchMethod.HEURISTIC) {
            inputs.add(reserve.energy());
            setting.context()
                    .warn(
                            "RESERVE_HELD",
                            Text.of(
                                    "The day-ahead revenue bears the loss from holding the reserve, while the reserve's line counts only the margin in its price. The part of the price that makes up for the loss is in neither.",
                                    "Der Day-Ahead-Erlös trägt die Einbusse durch die Vorhaltung, die Zeile der Reserve zählt aber nur die Marge im Preis. Der Teil des Preises, der die Einbusse ausgleicht, ist in keinem von beiden enthalten."));
        }
        this.revenue = Figure.computed(
                run.revenueEur(), REVENUE, Unit.EUR, describe(setting.method()), inputs.toArray(Figure[]::new));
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
        return Figure.computed(
                value,
                label,
                unit,
                Text.of("from the dispatch of every hour", "aus dem Einsatz jeder Stunde"),
                revenue);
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
                ? summed(run.storageEur(), Text.of("Revenue from inflow", "Erlös aus Speicherbetrieb"), Unit.EUR)
                : null;
    }

    /** What the same method earns less with this much turbine and pump power held back. */
    Figure loss(Figure turbineMw, Figure pumpMw, Text label) {
        boolean restricts = turbineMw.signum() > 0
                || (pumpMw.signum() > 0 && site.whole().type().pumps());
        if (!restricts) {
            return Figure.computed(
                    BigDecimal.ZERO,
                    label,
                    Unit.EUR,
                    Text.of("no turbine or pump is held back", "weder Turbinen noch Pumpen werden eingeschränkt"));
        }
        Operator.Run less = operator.run(setting.method(), corridor, turbineMw.doubleValue(), pumpMw.doubleValue());
        Figure rest = Figure.computed(
                less.revenueEur(),
                Text.of("Day-ahead revenue with power held back", "Day-Ahead-Erlös mit Leistungsvorhaltung"),
                Unit.EUR,
                Text.of(
                        "the same method with {0:2} MW less turbine and {1:2} MW less pump",
                        "dieselbe Methode mit {0:2} MW weniger Turbinen- und {1:2} MW weniger Pumpenleistung",
                        turbineMw,
                        pumpMw),
                turbineMw.signum() > 0 ? turbineMw : pumpMw);
        return revenue.minus(rest).named(label, Unit.EUR);
    }

    /** What holding the reserve costs the optimum; null where none is held. */
    @Nullable
    Figure reserveLoss(Figure energy) {
        if (corridor.held() == 0) {
            return null;
        }
        Text held = Text.of("Optimum with the reserve held", "Optimum mit vorgehaltener Reserve");
        double with = (setting.method() == DispatchMethod.OPTIMAL
                        ? run
                        : operator.run(DispatchMethod.OPTIMAL, corridor))
                .revenueEur();
        return optimal(operator.run(DispatchMethod.OPTIMAL, operator.corridor()))
                .minus(Figure.computed(with, held, Unit.EUR, describe(DispatchMethod.OPTIMAL), energy))
                .named(Text.of("Loss from holding the reserve", "Einbusse durch die Vorhaltung der Reserve"), Unit.EUR);
    }

    /** The optimum beside the heuristic or the rolling forecast, with a warning where the heuristic beats it. */
    HydroResult.@Nullable Optimum optimum() {
        if (!operator.steers() || setting.method() == DispatchMethod.OPTIMAL) {
            return null;
        }
        boolean heuristic = setting.method() == DispatchMethod.HEURISTIC;
        Operator.Run best = operator.run(DispatchMethod.OPTIMAL, heuristic ? operator.corridor() : corridor);
        Figure optimum = optimal(best);
        if (heuristic && run.revenueEur() - best.revenueEur() > NOISE * Math.abs(best.revenueEur())) {
            setting.context()
                    .warn(
                            "HEURISTIC_ABOVE_OPTIMUM",
                            Text.of(
                                    "For \"{0}\" the heuristic gives {1:0} EUR, more than the optimum of {2:0} EUR: it does not hold the reservoir to its limits in every hour.",
                                    "Für \"{0}\" ergibt die Heuristik {1:0} EUR, mehr als das Optimum von {2:0} EUR: Sie hält die Speichergrenzen nicht in jeder Stunde ein.",
                                    site.path(),
                                    revenue,
                                    optimum));
        }
        Figure ratio = optimum.signum() <= 0
                ? null
                : revenue.dividedBy(optimum)
                        .times(Figure.HUNDRED)
                        .named(Text.of("Share of the optimum", "Anteil am Optimum"), Unit.PERCENT);
        Timelines timelines = new Timelines(
                setting.prices(), best.whole(), site.whole().machine().capacityMwh());
        return new HydroResult.Optimum(optimum, ratio, timelines.monthlyRevenue(), timelines.monthEndLevels());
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
                setting.context()
                        .warn(
                                "SCHEDULE_WITHOUT_PUMPING",
                                Text.of(
                                        "The plant has pumps, but its schedule never pumps, so all its output counts as net production.",
                                        "Das Kraftwerk hat Pumpen, sein Fahrplan pumpt aber nie; die ganze Produktion zählt daher als Nettoproduktion."));
            }
        } else if (operator.inflow(0, whole.size()) * (1 - NOISE) > whole.netOutput(0, whole.size())
                && whole.total(whole.spill) > 0) {
            setting.context()
                    .warn(
                            "SPILL",
                            Text.of(
                                    "\"{0}\" spills {1:2} GWh, which the turbines cannot pass or which would sell at negative prices.",
                                    "\"{0}\" lässt {1:2} GWh überlaufen, die die Turbinen nicht verarbeiten oder die negative Preise erzielen würden.",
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
                                Text.of(
                                        "at {0} the schedule has {1} MW, but {2} is {3}. Check the file's unit.",
                                        "am {0} weist der Fahrplan {1} MW aus, {2} ist aber {3}. Prüfen Sie die Einheit der Datei.",
                                        SwissYear.stamp(prices.moment(step)),
                                        energy[step] / prices.stepHours(),
                                        field,
                                        mw)));
    }

    private Figure optimal(Operator.Run best) {
        return Figure.computed(
                best.revenueEur(),
                Text.of("Optimal day-ahead revenue", "Optimaler Day-Ahead-Erlös"),
                Unit.EUR,
                describe(DispatchMethod.OPTIMAL),
                inputs(DispatchMethod.OPTIMAL).toArray(Figure[]::new));
    }

    private List<Figure> inputs(DispatchMethod method) {
        List<Figure> inputs = new ArrayList<>(List.of(setting.meanPrice()));
        if (!setting.isSimulated()) {
            return inputs;
        }
        site.stages().forEach(stage -> inputs.addAll(stage.figures()));
        site.stages().stream()
                .filter(stage -> stage.inflowGwh().signum() > 0)
                .collect(Collectors.toMap(
                        stage -> stage.type().stores(),
                        setting.profiles()::shares,
                        (first, same) -> first,
                        TreeMap::new))
                .values()
                .forEach(inputs::addAll);
        if (operator.steers() && method != DispatchMethod.HEURISTIC) {
            inputs.addAll(operator.limits());
        } else if (operator.followsLevels()) {
            inputs.addAll(setting.profiles().referenceLevels());
        }
        if (method == DispatchMethod.HEURISTIC && site.whole().type().pumps()) {
            inputs.add(setting.rules().cell(HydroTables.CYCLING_WINDOW, "days"));
        }
        return inputs;
    }

    private Text describe(DispatchMethod method) {
        if (setting.isSimulated() && !operator.steers()) {
            return Text.of(
                    "the inflow turbined as it comes, at each hour's price",
                    "der laufend turbinierte Zufluss zum Preis jeder Stunde");
        }
        return switch (method) {
            case HEURISTIC ->
                Text.of(
                        "each month's output sold in its dearest hours, and pumps cycling where that pays",
                        "die Produktion jedes Monats in seinen teuersten Stunden, dazu Umwälzbetrieb, wo er sich lohnt");
            case OPTIMAL ->
                Text.of("the best dispatch with perfect foresight", "der beste Einsatz bei perfekter Preisprognose");
            case ROLLING ->
                Text.of(
                        "each quarter optimised towards the level that forward prices suggest",
                        "jedes Quartal optimiert auf den Füllstand, den die Terminpreise nahelegen");
            case SCHEDULE ->
                Text.of("the real schedule at each hour's price", "der Einsatzfahrplan zum Preis jeder Stunde");
        };
    }
}
