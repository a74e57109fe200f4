package org.regelwerk.wind.cost;

import java.util.Collections;
import java.util.List;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.finance.Discounting;
import org.regelwerk.wind.cost.Funding.Phase;

/** The levelised cost at one site: the present value of each cost over that of the energy. */
public record SiteCost(Figure fullLoadHours, Figure equitySharePct, Figure ratePct, Parts parts, Figure lcoeCtKwh) {
    public static final Text HOURS = Text.key("wind.fullLoadHoursLabel");
    public static final Text LCOE = Text.key("wind.levelisedCost");
    public static final Text MAIN = Text.key("wind.mainInvestment");
    public static final Text ANCILLARY = Text.key("wind.ancillaryInvestment");
    public static final Text FIXED = Text.key("wind.fixedOperatingCostsLabel");
    public static final Text VARIABLE = Text.key("wind.variableOperatingCostsLabel");

    private static final Text ANNUITY = Text.key("wind.presentValueOfOne");
    private static final Text ENERGY = Text.key("wind.presentValueEnergy");
    private static final Text AT_SITE = Text.key("wind.atSiteQuality");
    private static final int EUR_MWH_PER_CT_KWH = 10;

    /** The parts that add up to the cost, in ct/kWh. */
    public record Parts(Figure main, Figure ancillary, Figure fixed, Figure variable) {}

    public static SiteCost of(CostBasis basis, Figure qualityPct) {
        return of(basis, qualityPct, basis.funding().equityShareAt(qualityPct.inexact()));
    }

    public static SiteCost of(CostBasis basis, Figure qualityPct, Figure equitySharePct) {
        OperatingCosts operating = basis.operating();
        List<Phase> phases = basis.funding().phases(equitySharePct, operating.years());
        Figure hours = basis.machine()
                .referenceHours()
                .times(qualityPct.inexact().percent())
                .named(HOURS, Unit.HOURS);
        Figure annuity = presentValue(phases, Collections.nCopies(operating.years(), Figure.ONE))
                .named(ANNUITY, Unit.NONE);
        Figure energy = hours.times(annuity).named(ENERGY, Unit.KWH);
        Parts parts = new Parts(
                perKwh(basis.machine().mainEurKw(), energy, MAIN),
                perKwh(basis.ancillaryEurKw(), energy, ANCILLARY),
                perKwh(presentValue(phases, operating.fixedEurKw()), energy, FIXED),
                presentValue(phases, operating.variableEurMwh())
                        .dividedBy(annuity)
                        .dividedBy(EUR_MWH_PER_CT_KWH)
                        .named(VARIABLE, Unit.CT_KWH));
        Figure lcoe = parts.main().plus(parts.ancillary()).plus(parts.fixed()).plus(parts.variable());
        return new SiteCost(
                hours, equitySharePct, phases.get(0).ratePct(), parts, lcoe.named(at(LCOE, qualityPct), Unit.CT_KWH));
    }

    /** A label for one site. */
    public static Text at(Text label, Figure qualityPct) {
        return AT_SITE.with(label, qualityPct);
    }

    private static Figure perKwh(Figure eurKw, Figure energy, Text name) {
        return eurKw.dividedBy(energy).times(Figure.HUNDRED).named(name, Unit.CT_KWH);
    }

    /** Each phase is discounted to its own start, and from there through the phases before it. */
    private static Figure presentValue(List<Phase> phases, List<Figure> yearly) {
        Phase first = phases.get(0);
        Figure own = Discounting.npv(
                first.ratePct(), Discounting.startingWith(Figure.ZERO, yearly.subList(0, first.years())));
        if (phases.size() == 1) {
            return own;
        }
        Figure later = presentValue(phases.subList(1, phases.size()), yearly.subList(first.years(), yearly.size()));
        return own.plus(later.dividedBy(Discounting.factor(first.ratePct()).power(first.years())));
    }
}
