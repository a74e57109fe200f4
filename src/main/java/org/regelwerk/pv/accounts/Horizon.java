package org.regelwerk.pv.accounts;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.regelwerk.core.Figure;
import org.regelwerk.finance.Growth;

/** The calendar years in which a plant runs. It makes the yearly figures that arithmetic starts from. */
public record Horizon(int startYear, int years) {

    /** The function is given 0 for the first year. */
    public Series each(IntFunction<Figure> figure) {
        Figure[] figures = new Figure[years];
        Arrays.setAll(figures, figure);
        return new Series(startYear, figures);
    }

    /** These figures, and nothing in the years after them. */
    Series of(List<Figure> first) {
        return each(t -> t < first.size() ? first.get(t) : Figure.ZERO);
    }

    Series steady(Figure figure) {
        Figure[] figures = new Figure[years];
        Arrays.fill(figures, figure);
        return new Series(startYear, figures);
    }

    public Series nothing() {
        return steady(Figure.ZERO);
    }

    public Series growing(Scenario.Growing amount) {
        return amount.first() == Figure.ZERO ? nothing() : of(Growth.series(amount.first(), amount.growthPct(), years));
    }

    Series inLastYear(Figure figure) {
        return each(t -> t == years - 1 ? figure : Figure.ZERO);
    }

    public List<Integer> calendarYears() {
        return IntStream.range(startYear, startYear + years).boxed().toList();
    }
}
