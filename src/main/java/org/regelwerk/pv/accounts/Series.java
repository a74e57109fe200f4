package org.regelwerk.pv.accounts;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.BinaryOperator;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Figures;
import org.regelwerk.pv.names.FigureName;

/** One figure for each year of operation. Arithmetic goes year by year, and leaves out terms that are not there. */
public final class Series extends AbstractList<Figure> implements RandomAccess {
    private final int startYear;
    private final Figure[] figures;

    /** Takes the array over. */
    public Series(int startYear, Figure[] figures) {
        this.startYear = startYear;
        this.figures = figures;
    }

    @Override
    public Figure get(int index) {
        return figures[index];
    }

    @Override
    public int size() {
        return figures.length;
    }

    public Series plus(Series other) {
        Figure[] sums = new Figure[figures.length];
        for (int t = 0; t < sums.length; t++) {
            Figure term = other.figures[t];
            if (isAbsent(term)) {
                sums[t] = figures[t];
            } else {
                sums[t] = isAbsent(figures[t]) ? term : figures[t].plus(term);
            }
        }
        return new Series(startYear, sums);
    }

    Series minus(Series other) {
        Figure[] differences = new Figure[figures.length];
        for (int t = 0; t < differences.length; t++) {
            differences[t] = isAbsent(other.figures[t]) ? figures[t] : figures[t].minus(other.figures[t]);
        }
        return new Series(startYear, differences);
    }

    /** These kWh at prices in cents, as euros. */
    Series at(Series ctKwh) {
        Figure[] euros = new Figure[figures.length];
        for (int t = 0; t < euros.length; t++) {
            boolean absent = isAbsent(figures[t]) || isAbsent(ctKwh.figures[t]);
            euros[t] = absent ? Figure.ZERO : figures[t].times(ctKwh.figures[t]).dividedBy(Figure.HUNDRED);
        }
        return new Series(startYear, euros);
    }

    Series with(Series other, BinaryOperator<Figure> operation) {
        Figure[] combined = new Figure[figures.length];
        for (int t = 0; t < combined.length; t++) {
            combined[t] = operation.apply(figures[t], other.figures[t]);
        }
        return new Series(startYear, combined);
    }

    public Series named(FigureName item) {
        Figure[] named = new Figure[figures.length];
        for (int t = 0; t < named.length; t++) {
            named[t] = isAbsent(figures[t]) ? figures[t] : figures[t].named(item.in(startYear + t), item.unit());
        }
        return new Series(startYear, named);
    }

    public Figure sum() {
        return Figures.sum(List.of(figures));
    }

    public Figure mean() {
        return Figures.mean(List.of(figures));
    }

    /** The constant zero stands for what the case does not have, unlike an input or a result that happens to be 0. */
    private static boolean isAbsent(Figure figure) {
        return figure == Figure.ZERO;
    }
}
