package org.regelwerk.hydro;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Figures;
import org.regelwerk.core.Text;
import org.regelwerk.hydro.dispatch.Machine;

/**
 * What products of control power take from a plant. Upward power is turbine power that stays unused. Downward power is
 * pump power that stays unused, or, with a reservoir and no pumps, output that runs in every hour.
 */
record HeldPower(List<AncillaryProduct> products, Figure turbineMw, Figure pumpMw, Figure leastMw) {
    static final HeldPower NONE = new HeldPower(List.of(), Figure.ZERO, Figure.ZERO, Figure.ZERO);

    static HeldPower of(PlantType type, Map<AncillaryProduct, Figure> powerMw) {
        List<AncillaryProduct> products = powerMw.keySet().stream().sorted().toList();
        Function<Predicate<AncillaryProduct>, Figure> sum = which ->
                Figures.sum(products.stream().filter(which).map(powerMw::get).toList());
        Figure downward = sum.apply(AncillaryProduct::holdsPump);
        return new HeldPower(
                products,
                sum.apply(AncillaryProduct::holdsTurbine),
                type.pumps() ? downward : Figure.ZERO,
                type.stores() && !type.pumps() ? downward : Figure.ZERO);
    }

    /** What is left of a stage, which bears its part of each power. */
    Machine in(Machine stage, Machine whole) {
        return stage.derated(left(whole.turbineMw(), turbineMw), left(whole.pumpMw(), pumpMw))
                .withLeast(leastMw.doubleValue() * stage.turbineMw() / whole.turbineMw());
    }

    private static double left(double mw, Figure heldMw) {
        return heldMw.doubleValue() >= mw ? 0 : 1 - heldMw.doubleValue() / mw;
    }

    /** The powers that restrict the plant. */
    List<Figure> figures() {
        return Stream.of(turbineMw, pumpMw, leastMw)
                .filter(mw -> mw.signum() > 0)
                .toList();
    }

    Text text() {
        return leastMw.signum() > 0
                ? Text.key("hydro.sameMethodMwLess", turbineMw, leastMw)
                : Text.key("hydro.sameMethodMw", turbineMw, pumpMw);
    }

    Text whyNot(String site) {
        return Text.key(
                "hydro.cannotHoldWithout",
                site,
                products.stream().map(Enum::name).toList(),
                leastMw);
    }
}
