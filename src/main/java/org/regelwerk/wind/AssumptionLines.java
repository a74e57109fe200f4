package org.regelwerk.wind;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.core.report.Block;
import org.regelwerk.core.report.Line;
import org.regelwerk.core.report.Section;
import org.regelwerk.wind.cost.SiteCost;

/** The section of both wind reports that lists the values used. */
final class AssumptionLines {
    private AssumptionLines() {}

    /** @param oneTurbine false where the turbine is drawn, so that no single one describes the case */
    static Section section(
            WindProject input,
            String period,
            LcoeResult.@Nullable Classes turbine,
            @Nullable TurbineClass used,
            LcoeResult.Assumptions values,
            boolean oneTurbine) {
        Text first = Text.key("wind.firstDecade");
        Text second = Text.key("wind.secondDecade");
        List<Line> lines = Line.given(
                Line.of(Text.key("wind.periodCommissioning"), period),
                Line.of(Text.key("wind.totalHeight"), turbine == null ? null : turbine.totalHeightM()),
                Line.of(Text.key("wind.specificPower"), turbine == null ? null : turbine.specificPowerWM2()),
                Line.of(Text.key("wind.classes"), turbine == null ? null : classes(turbine)),
                Line.of(Text.key("wind.classUsed"), used),
                Line.of(Text.key("wind.turbineModel"), input.turbineModel()),
                Line.of(Text.key("wind.fullLoadHours"), oneTurbine ? values.referenceFullLoadHours() : null),
                Line.of(SiteCost.MAIN, oneTurbine ? values.mainInvestmentEurKw() : null),
                Line.of(SiteCost.ANCILLARY, values.ancillaryInvestmentEurKw()),
                Line.of(Text.key("wind.splitOperatingCosts"), values.costSplit()),
                Line.of(first.with(SiteCost.FIXED), values.fixedCostEurKwYear().get(0)),
                Line.of(second.with(SiteCost.FIXED), values.fixedCostEurKwYear().get(1)),
                Line.of(
                        first.with(SiteCost.VARIABLE),
                        values.variableCostEurMwh().get(0)),
                Line.of(
                        second.with(SiteCost.VARIABLE),
                        values.variableCostEurMwh().get(1)),
                Line.of(
                        Text.key("wind.equitySharePoor"),
                        values.equitySharePct().get(0)),
                Line.of(
                        Text.key("wind.equityShareGood"),
                        values.equitySharePct().get(1)),
                Line.of(Text.key("wind.returnEquity"), values.equityReturnPct()),
                Line.of(LcoeReport.INTEREST, values.debtInterestPct()),
                Line.of(Text.key("wind.periodFixedInterest"), input.fixedInterestYears(), Unit.YEARS),
                Line.of(Text.key("wind.followUpInterest"), input.followUpInterestPct(), Unit.PERCENT),
                Line.of(Text.key("wind.repaymentPeriod"), input.repaymentYears(), Unit.YEARS),
                Line.of(Text.key("wind.inflation"), values.inflationPct()),
                Line.of(Text.key("wind.life"), values.years(), Unit.YEARS),
                Line.of(Text.key("wind.southRegion"), input.southRegion()));
        return Section.of(Text.key("wind.assumptions"), new Block.Lines(lines));
    }

    private static Text classes(LcoeResult.Classes turbine) {
        return Text.plain(List.of(turbine.heightClass(), turbine.powerClass(), turbine.specificPowerClass()));
    }
}
