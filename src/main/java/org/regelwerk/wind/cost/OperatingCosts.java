package org.regelwerk.wind.cost;

import java.util.ArrayList;
import java.util.List;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.finance.Discounting;

/** The operating costs of each year of a turbine's life, with inflation. */
public record OperatingCosts(List<Figure> fixedEurKw, List<Figure> variableEurMwh, int firstDecadeYears) {
    private static final Text FIXED = Text.key("wind.fixedOperatingCosts");
    private static final Text VARIABLE = Text.key("wind.variableOperatingCosts");

    /** From the costs of the first and the second decade, in the prices of the first year. */
    public static OperatingCosts of(
            List<Figure> fixed, List<Figure> variable, Figure inflationPct, int firstDecadeYears, int years) {
        Figure growth = Discounting.factor(inflationPct);
        List<Figure> fixedEach = new ArrayList<>();
        List<Figure> variableEach = new ArrayList<>();
        for (int t = 0; t < years; t++) {
            int decade = t < firstDecadeYears ? 0 : 1;
            Figure index = growth.power(t);
            fixedEach.add(fixed.get(decade).times(index).named(FIXED.with(t + 1), Unit.EUR_KW_YEAR));
            variableEach.add(variable.get(decade).times(index).named(VARIABLE.with(t + 1), Unit.EUR_MWH));
        }
        return new OperatingCosts(fixedEach, variableEach, firstDecadeYears);
    }

    public int years() {
        return fixedEurKw.size();
    }
}
