package org.regelwerk.wind;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.core.report.Block;
import org.regelwerk.core.report.Line;
import org.regelwerk.core.report.Section;
import org.regelwerk.core.report.Shown;
import org.regelwerk.wind.cost.SiteCost;

/** The section of both wind reports that lists the values used. */
final class AssumptionLines {
    private final List<Line> lines = new ArrayList<>();

    private AssumptionLines() {}

    /** @param oneTurbine false where the turbine is drawn, so that no single one describes the case */
    static Section section(
            WindProject input,
            String period,
            LcoeResult.@Nullable Classes turbine,
            @Nullable TurbineClass used,
            LcoeResult.Assumptions values,
            boolean oneTurbine) {
        AssumptionLines list = new AssumptionLines();
        list.add(Text.key("wind.periodCommissioning"), period);
        if (turbine != null) {
            list.add(Text.key("wind.totalHeight"), turbine.totalHeightM());
            list.add(Text.key("wind.specificPower"), turbine.specificPowerWM2());
            list.add(
                    Text.key("wind.classes"),
                    Text.plain(List.of(turbine.heightClass(), turbine.powerClass(), turbine.specificPowerClass())));
        }
        list.add(Text.key("wind.classUsed"), used);
        list.add(Text.key("wind.turbineModel"), input.turbineModel());
        if (oneTurbine) {
            list.add(Text.key("wind.fullLoadHours"), values.referenceFullLoadHours());
            list.add(SiteCost.MAIN, values.mainInvestmentEurKw());
        }
        list.add(SiteCost.ANCILLARY, values.ancillaryInvestmentEurKw());
        list.add(Text.key("wind.splitOperatingCosts"), values.costSplit());
        list.byDecade(SiteCost.FIXED, values.fixedCostEurKwYear());
        list.byDecade(SiteCost.VARIABLE, values.variableCostEurMwh());
        list.add(Text.key("wind.equitySharePoor"), values.equitySharePct().get(0));
        list.add(Text.key("wind.equityShareGood"), values.equitySharePct().get(1));
        list.add(Text.key("wind.returnEquity"), values.equityReturnPct());
        list.add(LcoeReport.INTEREST, values.debtInterestPct());
        list.add(Text.key("wind.periodFixedInterest"), input.fixedInterestYears(), Unit.YEARS);
        list.add(Text.key("wind.followUpInterest"), input.followUpInterestPct(), Unit.PERCENT);
        list.add(Text.key("wind.repaymentPeriod"), input.repaymentYears(), Unit.YEARS);
        list.add(Text.key("wind.inflation"), values.inflationPct());
        list.add(Text.key("wind.life"), values.years(), Unit.YEARS);
        list.add(Text.key("wind.southRegion"), input.southRegion());
        return Section.of(Text.key("wind.assumptions"), new Block.Lines(list.lines));
    }

    private void byDecade(Text label, List<Figure> values) {
        add(Text.key("wind.firstDecade", label), values.get(0));
        add(Text.key("wind.secondDecade", label), values.get(1));
    }

    private void add(Text label, @Nullable Object value) {
        add(label, value, Shown.of(value).unit());
    }

    private void add(Text label, @Nullable Object value, Unit unit) {
        if (value != null) {
            lines.add(Line.of(label, value, unit));
        }
    }
}
