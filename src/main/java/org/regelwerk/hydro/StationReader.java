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
                    type.pumps()
                            ? Text.of(
                                    "a {0} needs pumps. Give their power, or choose STORAGE.",
                                    "ein {0} braucht Pumpen. Geben Sie deren Leistung an, oder wählen Sie STORAGE.",
                                    type)
                            : Text.of(
                                    "a {0} has no pumps. Remove them, or choose PUMPED_STORAGE.",
                                    "ein {0} hat keine Pumpen. Entfernen Sie sie, oder wählen Sie PUMPED_STORAGE.",
                                    type));
        }
        Figure gwhPerMioM3 = plant.turbineFlowM3s() == null
                ? null
                : turbine.dividedBy(input("turbineFlowM3s", plant.turbineFlowM3s()))
                        .times(Station.MWH_PER_GWH)
                        .dividedBy(SECONDS_PER_HOUR)
                        .named(
                                Text.of("GWh from a million cubic metres", "GWh aus einer Million Kubikmeter"),
                                Unit.NONE);
        Figure storage = energy("storage", plant.storageGwh(), plant.storageMioM3(), gwhPerMioM3, Station.STORAGE);
        if (storage != null && storage.signum() > 0 && !type.stores()) {
            error(
                    "type",
                    Text.of(
                            "a run-of-river plant has no reservoir. Remove it, or choose STORAGE.",
                            "ein Laufwasserkraftwerk hat keinen Speicher. Entfernen Sie ihn, oder wählen Sie STORAGE."));
        } else if (storage == null && type.stores() && simulated) {
            error("storageGwh", InputChecks.neither("storageMioM3"));
        } else if (storage != null && storage.signum() == 0 && type.stores()) {
            error(
                    plant.storageMioM3() == null ? "storageGwh" : "storageMioM3",
                    Text.of(
                            "a {0} needs a reservoir. Give more than 0, or choose RUN_OF_RIVER.",
                            "ein {0} braucht einen Speicher. Geben Sie mehr als 0 an, oder wählen Sie RUN_OF_RIVER.",
                            type));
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
            error(
                    "turbineFlowM3s",
                    Text.of(
                            "the value is missing; it turns {0} into energy.",
                            "der Wert fehlt; mit ihm wird {0} in Energie umgerechnet.", name + "MioM3"));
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
            error(
                    "turbineFlowM3s",
                    Text.of(
                            "the value is missing; with pumpFlowM3s it gives the efficiency.",
                            "der Wert fehlt; mit pumpFlowM3s ergibt er den Wirkungsgrad."));
            return null;
        }
        Figure efficiency = turbine.dividedBy(input("turbineFlowM3s", plant.turbineFlowM3s()))
                .dividedBy(pump.dividedBy(input("pumpFlowM3s", plant.pumpFlowM3s())))
                .times(Figure.HUNDRED)
                .named(Station.EFFICIENCY, Unit.PERCENT);
        if (efficiency.isAbove(Figure.HUNDRED)) {
            error(
                    "pumpFlowM3s",
                    Text.of(
                            "these powers and flows give an efficiency of {0:1} %, so the plant would make energy by pumping. Check all four.",
                            "diese Leistungen und Durchflüsse ergeben einen Wirkungsgrad von {0:1} %; das Werk gewänne beim Pumpen Energie. Prüfen Sie alle vier.",
                            efficiency));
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
