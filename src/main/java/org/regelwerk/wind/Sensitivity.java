package org.regelwerk.wind;

import java.util.function.Function;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.wind.cost.CostBasis;
import org.regelwerk.wind.cost.Funding;
import org.regelwerk.wind.cost.SiteCost;

/** How the levelised cost at a site changes when one input is moved down or up by its step. */
public record Sensitivity(
        Swing mainInvestment, Swing ancillaryInvestment, Swing operatingCost, Swing debtInterest, Swing equityShare) {

    private static final Text DOWN = Text.key("wind.changeCostInput");
    private static final Text UP = Text.key("wind.changeCostInputRaised");
    private static final Text VARIED = Text.key("wind.levelisedCostInput");

    /**
     * The change of the levelised cost, in per cent.
     *
     * @param stepPct per cent of a cost, or points of a rate or share
     */
    public record Swing(Figure stepPct, Figure downPct, Figure upPct) {}

    /** Needs a cost above zero. The steps are asked for by the names of their columns. */
    static Sensitivity of(CostBasis basis, Figure qualityPct, SiteCost cost, Function<String, Figure> steps) {
        SiteCost.Parts parts = cost.parts();
        Funding funding = basis.funding();
        Figure base = cost.lcoeCtKwh();
        return new Sensitivity(
                linear(steps.apply("mainInvestmentPct"), parts.main(), base),
                linear(steps.apply("ancillaryInvestmentPct"), parts.ancillary(), base),
                linear(steps.apply("operatingCostPct"), parts.fixed().plus(parts.variable()), base),
                recalculated(
                        steps.apply("debtInterestPct"),
                        base,
                        points -> SiteCost.of(
                                basis.with(funding.atInterest(
                                        funding.debtInterestPct().plus(points))),
                                qualityPct,
                                cost.equitySharePct())),
                recalculated(
                        steps.apply("equitySharePct"),
                        base,
                        points -> SiteCost.of(
                                basis,
                                qualityPct,
                                cost.equitySharePct()
                                        .plus(points)
                                        .max(Figure.ZERO)
                                        .min(Figure.HUNDRED))));
    }

    /** The levelised cost is the sum of its parts, so a cost moves it by its own share. */
    private static Swing linear(Figure stepPct, Figure part, Figure base) {
        Figure change = stepPct.times(part).dividedBy(base);
        return new Swing(stepPct, change.negate().named(DOWN, Unit.PERCENT), change.named(UP, Unit.PERCENT));
    }

    private static Swing recalculated(Figure stepPct, Figure base, Function<Figure, SiteCost> moved) {
        return new Swing(
                stepPct, change(moved.apply(stepPct.negate()), base, DOWN), change(moved.apply(stepPct), base, UP));
    }

    private static Figure change(SiteCost moved, Figure base, Text name) {
        return moved.lcoeCtKwh()
                .named(VARIED, Unit.CT_KWH)
                .dividedBy(base)
                .minus(Figure.ONE)
                .times(Figure.HUNDRED)
                .named(name, Unit.PERCENT);
    }
}
