package org.regelwerk.wind;

import java.util.List;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Operation;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.wind.TurbineFacts.Dimensions;

/** The sizes of a case's turbine that its classes and trend lines go by. */
record MeasuredTurbine(Figure totalHeightM, Figure specificPowerWM2, Dimensions dimensions) {
    static MeasuredTurbine of(Turbine turbine, int year) {
        Figure radius =
                Figure.input("turbine.rotorDiameterM", turbine.rotorDiameterM()).dividedBy(2);
        Figure height = Figure.input("turbine.hubHeightM", turbine.hubHeightM())
                .plus(radius)
                .named(Text.key("wind.totalHeight"), Unit.METRES);
        Figure pi = Figure.function(Operation.CONSTANT, Math.PI, List.of());
        Figure specific = Figure.input("turbine.ratedMw", turbine.ratedMw())
                .times(1_000_000)
                .dividedBy(pi.times(radius.power(2)))
                .named(Text.key("wind.specificPower"), Unit.W_M2);
        return new MeasuredTurbine(
                height, specific, new Dimensions(year, height.value(), turbine.ratedMw(), specific.value()));
    }
}
