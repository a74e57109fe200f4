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
        list.add(Text.of("Period of commissioning", "Inbetriebnahmezeitraum"), period);
        if (turbine != null) {
            list.add(Text.of("Total height", "Gesamthöhe"), turbine.totalHeightM());
            list.add(Text.of("Specific power", "Spezifische Flächenleistung"), turbine.specificPowerWM2());
            list.add(
                    Text.of("Classes", "Klassen"),
                    Text.plain(List.of(turbine.heightClass(), turbine.powerClass(), turbine.specificPowerClass())));
        }
        list.add(Text.of("Class used", "Verwendete Klasse"), used);
        if (oneTurbine) {
            list.add(
                    Text.of("Full-load hours at the reference site", "Volllaststunden am Referenzstandort"),
                    values.referenceFullLoadHours());
            list.add(SiteCost.MAIN, values.mainInvestmentEurKw());
        }
        list.add(SiteCost.ANCILLARY, values.ancillaryInvestmentEurKw());
        list.add(Text.of("Split of operating costs", "Aufteilung der Betriebskosten"), values.costSplit());
        list.byDecade(SiteCost.FIXED, values.fixedCostEurKwYear());
        list.byDecade(SiteCost.VARIABLE, values.variableCostEurMwh());
        list.add(
                Text.of("Equity share at a poor site", "Eigenkapitalanteil am schwachen Standort"),
                values.equitySharePct().get(0));
        list.add(
                Text.of("Equity share at a good site", "Eigenkapitalanteil am guten Standort"),
                values.equitySharePct().get(1));
        list.add(Text.of("Return on equity", "Eigenkapitalverzinsung"), values.equityReturnPct());
        list.add(LcoeReport.INTEREST, values.debtInterestPct());
        list.add(Text.of("Period of fixed interest", "Zinsbindung"), input.fixedInterestYears(), Unit.YEARS);
        list.add(Text.of("Follow-up interest", "Anschlusszins"), input.followUpInterestPct(), Unit.PERCENT);
        list.add(Text.of("Repayment period", "Tilgungsdauer"), input.repaymentYears(), Unit.YEARS);
        list.add(Text.of("Inflation", "Preissteigerung"), values.inflationPct());
        list.add(Text.of("Life", "Nutzungsdauer"), values.years(), Unit.YEARS);
        list.add(Text.of("In the south region", "In der Südregion"), input.southRegion());
        return Section.of(Text.of("Assumptions", "Annahmen"), new Block.Lines(list.lines));
    }

    private void byDecade(Text label, List<Figure> values) {
        add(Text.of("{0}, first decade", "{0}, erste Dekade", label), values.get(0));
        add(Text.of("{0}, second decade", "{0}, zweite Dekade", label), values.get(1));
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
