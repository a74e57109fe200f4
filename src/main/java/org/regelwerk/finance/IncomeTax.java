package org.regelwerk.finance;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;

/** A flat tax on yearly profits, under three treatments of a loss. Each method gives one amount for each profit. */
public record IncomeTax(Figure ratePct) {
    private static final Text CARRIED = Text.key("finance.lossCarriedForwardFromYear");

    /** A loss is lost: the tax is never negative. */
    public List<Figure> lossesLapsing(List<Figure> profits) {
        return each(profits, profit -> profit.max(Figure.ZERO));
    }

    /** A loss lowers the tax on other income of the same year: the tax may be negative. */
    public List<Figure> lossesOffset(List<Figure> profits) {
        return each(profits, profit -> profit);
    }

    /** A loss lowers later profits, without a limit. Labels count from {@code firstYear}. */
    public List<Figure> lossesCarriedForward(List<Figure> profits, int firstYear, Unit money) {
        List<Figure> bases = new ArrayList<>(profits.size());
        Figure carried = Figure.ZERO;
        for (Figure profit : profits) {
            Text name = CARRIED.with(firstYear + bases.size());
            Figure base = bases.isEmpty() ? profit : profit.minus(carried);
            carried = base.negate().max(Figure.ZERO).named(name, money);
            bases.add(base);
        }
        return lossesLapsing(bases);
    }

    private List<Figure> each(List<Figure> profits, UnaryOperator<Figure> base) {
        Figure rate = ratePct.percent();
        List<Figure> taxes = new ArrayList<>(profits.size());
        for (Figure profit : profits) {
            taxes.add(rate.times(base.apply(profit)));
        }
        return taxes;
    }
}
