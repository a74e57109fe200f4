package org.regelwerk.pv;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Figure;
import org.regelwerk.core.ShownAsNull;
import org.regelwerk.core.Text;
import org.regelwerk.pv.accounts.Scenario;
import org.regelwerk.pv.accounts.Variation;
import org.regelwerk.pv.accounts.Variation.Lever;
import org.regelwerk.pv.names.Rerun;
import org.regelwerk.pv.names.TotalNames;

/** How the two IRRs after tax and the minimum DSCR move with four inputs, one at a time. */
public record Sensitivities(List<Point> systemCost, List<Point> yield, List<Point> autarky, List<Point> priceGrowth) {

    /**
     * One run of the case.
     *
     * @param atPct the change of system cost or yield, the autarky itself, or the points added to the growth of prices
     */
    public record Point(
            BigDecimal atPct,
            @ShownAsNull @Nullable Figure projectIrrPct,
            @ShownAsNull @Nullable Figure equityIrrPct,
            @ShownAsNull @Nullable Figure minimumDscr) {}

    /** How far cost, yield and growth move up and down, and in how many steps each range is crossed. */
    record Ranges(Figure systemCostPct, Figure yieldPct, Figure priceGrowthPct, int steps) {}

    static Sensitivities of(Scenario base, Ranges ranges) {
        int steps = ranges.steps();
        return new Sensitivities(
                sweep(base, Lever.SYSTEM_COST, ranges.systemCostPct().negate(), ranges.systemCostPct(), steps),
                sweep(base, Lever.YIELD, ranges.yieldPct().negate(), ranges.yieldPct(), steps),
                sweep(base, Lever.AUTARKY, Figure.ZERO, Figure.HUNDRED, steps),
                sweep(base, Lever.PRICE_GROWTH, ranges.priceGrowthPct().negate(), ranges.priceGrowthPct(), steps));
    }

    private static List<Point> sweep(Scenario base, Lever lever, Figure from, Figure to, int steps) {
        List<Point> points = new ArrayList<>();
        for (int step = 0; step <= steps; step++) {
            Figure at = from.plus(to.minus(from).times(step).dividedBy(steps));
            PvResult varied = Appraisal.of(base, new Variation(lever, at.inexact()), false);
            Rerun rerun = new Rerun(describe(lever).with(at));
            points.add(new Point(
                    at.value(),
                    rerun.ifAny(TotalNames.PROJECT_IRR, varied.project().irrAfterTaxPct()),
                    rerun.ifAny(TotalNames.EQUITY_IRR, varied.equity().irrAfterTaxPct()),
                    rerun.ifAny(TotalNames.MINIMUM_DSCR, varied.dscr().minimum())));
        }
        return List.copyOf(points);
    }

    private static Text describe(Lever lever) {
        return switch (lever) {
            case SYSTEM_COST -> Text.key("pv.systemCostChanged");
            case YIELD -> Text.key("pv.yieldChanged");
            case AUTARKY -> Text.key("pv.autarky");
            case PRICE_GROWTH -> Text.key("pv.growthPricesChanged");
            case NOTHING -> throw new IllegalArgumentException("a sweep needs a lever");
        };
    }
}
