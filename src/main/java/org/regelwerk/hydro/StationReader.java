package org.regelwerk.hydro;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Problems;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;

/** Turns a plant as the case gives it into energies, or refuses one that cannot run. */
final class StationReader {
    private static final int SECONDS_PER_HOUR = 3600;

    private final String path;
    private final Plant plant;
    private final Problems problems = new Problems();

    StationReader(String path, Plant plant) {
        this.path = path + ".";
        this.plant = plant;
    }

    /**
     * Reads the plant.
     *
     * @param simulated false for a real schedule, which needs neither reservoir nor inflow
     * @param fallbackInflow the inflow where the plant states none, if there is one
     */
    Station read(HydroRules rules, boolean simulated, @Nullable Figure fallbackInflow) {
        PlantType type = plant.type();
        Figure turbine = input("turbineMw", plant.turbineMw());
        Figure pump = plant.pumpMw() == null ? Figure.ZERO : input("pumpMw", plant.pumpMw());
        if (type.pumps() != (pump.signum() > 0)) {
            error(
                    "pumpMw",
                    type.pumps() ? Text.key("hydro.needsPumpsGive", type) : Text.key("hydro.noPumpsRemove", type));
        }
        Figure gwhPerMioM3 = plant.turbineFlowM3s() == null
                ? null
                : turbine.dividedBy(input("turbineFlowM3s", plant.turbineFlowM3s()))
                        .times(Station.MWH_PER_GWH)
                        .dividedBy(SECONDS_PER_HOUR)
                        .named(Text.key("hydro.gWhMillionCubic"), Unit.NONE);
        Figure storage = energy("storage", plant.storageGwh(), plant.storageMioM3(), gwhPerMioM3, Station.STORAGE);
        if (storage != null && storage.signum() > 0 && !type.stores()) {
            error("type", Text.key("hydro.runRiverPlant"));
        } else if (storage == null && type.stores() && simulated) {
            error("storageGwh", InputChecks.neither("storageMioM3"));
        } else if (storage != null && storage.signum() == 0 && type.stores()) {
            error(
                    plant.storageMioM3() == null ? "storageGwh" : "storageMioM3",
                    Text.key("hydro.needsReservoirGive", type));
        }
        Figure stated = energy("inflow", plant.inflowGwh(), plant.inflowMioM3(), gwhPerMioM3, Station.INFLOW);
        Figure inflow = stated != null ? stated : fallbackInflow;
        if (inflow == null && simulated && type != PlantType.RECIRCULATING) {
            error("inflowGwh", InputChecks.neither("inflowMioM3"));
        }
        Figure efficiency = type.pumps() && pump.signum() > 0 ? efficiency(turbine, pump, rules) : null;
        problems.refuseIfAny();
        inflow = requireNonNullElse(inflow, Figure.ZERO);
        Figure average =
                plant.averageInflowGwh() == null ? inflow : input("averageInflowGwh", plant.averageInflowGwh());
        return new Station(
                plant.name(),
                type,
                turbine,
                pump,
                requireNonNullElse(storage, Figure.ZERO),
                inflow,
                average,
                efficiency,
                gwhPerMioM3);
    }

    private @Nullable Figure energy(
            String name,
            @Nullable BigDecimal gwh,
            @Nullable BigDecimal mioM3,
            @Nullable Figure gwhPerMioM3,
            Text label) {
        if (mioM3 == null) {
            return gwh == null ? null : input(name + "Gwh", gwh);
        } else if (gwh != null) {
            error(name + "Gwh", InputChecks.both(name + "MioM3"));
        } else if (gwhPerMioM3 == null) {
            error("turbineFlowM3s", Text.key("hydro.valueMissingTurns", name + "MioM3"));
        }
        return input(name + "MioM3", mioM3)
                .times(requireNonNullElse(gwhPerMioM3, Figure.ONE))
                .named(label, Unit.GWH);
    }

    private @Nullable Figure efficiency(Figure turbine, Figure pump, HydroRules rules) {
        if (plant.pumpFlowM3s() == null) {
            return plant.cycleEfficiencyPct() == null
                    ? rules.cell(HydroTables.EFFICIENCY, "efficiencyPct")
                    : input("cycleEfficiencyPct", plant.cycleEfficiencyPct());
        } else if (plant.cycleEfficiencyPct() != null) {
            error("cycleEfficiencyPct", InputChecks.both("pumpFlowM3s"));
            return null;
        } else if (plant.turbineFlowM3s() == null) {
            error("turbineFlowM3s", Text.key("hydro.valueMissingPumpFlowM3s"));
            return null;
        }
        Figure efficiency = turbine.dividedBy(input("turbineFlowM3s", plant.turbineFlowM3s()))
                .dividedBy(pump.dividedBy(input("pumpFlowM3s", plant.pumpFlowM3s())))
                .times(Figure.HUNDRED)
                .named(Station.EFFICIENCY, Unit.PERCENT);
        if (efficiency.isAbove(Figure.HUNDRED)) {
            error("pumpFlowM3s", Text.key("hydro.thesePowersFlows", efficiency));
        }
        return efficiency;
    }

    private Figure input(String field, BigDecimal value) {
        return Figure.input(path + field, value);
    }

    private void error(String field, Text message) {
        problems.error(path + field, message);
    }
}
