package org.regelwerk.hydro;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Operation;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.hydro.dispatch.Machine;

/**
 * A plant or a stage with every quantity as energy.
 *
 * @param gwhPerMioM3 what its turbines make of water, where their flow is known
 * @param emptyingFactor inflow over capacity, where it has a reservoir and its inflow is known
 * @param fullLoadHours capacity over turbine power
 */
public record Station(
        @Nullable String name,
        PlantType type,
        Figure turbineMw,
        Figure pumpMw,
        Figure storageGwh,
        Figure inflowGwh,
        Figure averageInflowGwh,
        @Nullable Figure cycleEfficiencyPct,
        @Nullable Figure gwhPerMioM3,
        @Nullable Figure emptyingFactor,
        @Nullable Figure fullLoadHours) {

    /** A station with the key figures that follow from its reservoir. */
    public Station(
            @Nullable String name,
            PlantType type,
            Figure turbineMw,
            Figure pumpMw,
            Figure storageGwh,
            Figure inflowGwh,
            Figure averageInflowGwh,
            @Nullable Figure cycleEfficiencyPct,
            @Nullable Figure gwhPerMioM3) {
        this(
                name,
                type,
                turbineMw,
                pumpMw,
                storageGwh,
                inflowGwh,
                averageInflowGwh,
                cycleEfficiencyPct,
                gwhPerMioM3,
                storageGwh.signum() == 0
                                || (inflowGwh.operation() == Operation.CONSTANT && type != PlantType.RECIRCULATING)
                        ? null
                        : inflowGwh.dividedBy(storageGwh).named(Text.key("hydro.emptyingFactor"), Unit.NONE),
                storageGwh.signum() == 0
                        ? null
                        : storageGwh
                                .times(MWH_PER_GWH)
                                .dividedBy(turbineMw)
                                .named(Text.key("hydro.fullLoadHours"), Unit.HOURS));
    }

    static final int MWH_PER_GWH = 1000;
    static final Text TURBINE = Text.key("hydro.turbinePower");
    static final Text PUMP = Text.key("hydro.pumpPower");
    static final Text STORAGE = Text.key("hydro.storageCapacity");
    static final Text INFLOW = Text.key("hydro.inflowLabel");
    static final Text AVERAGE_INFLOW = Text.key("hydro.averageInflow");
    static final Text EFFICIENCY = Text.key("hydro.cycleEfficiency");

    Machine machine() {
        return new Machine(
                turbineMw.doubleValue(),
                pumpMw.doubleValue(),
                storageGwh.doubleValue() * MWH_PER_GWH,
                cycleEfficiencyPct == null ? 1 : cycleEfficiencyPct.percent().doubleValue());
    }

    /** The figures that its dispatch depends on. */
    List<Figure> figures() {
        return Stream.of(turbineMw, pumpMw, storageGwh, inflowGwh, cycleEfficiencyPct)
                .filter(figure -> figure != null && figure.signum() > 0)
                .toList();
    }
}
