package org.regelwerk.pv;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.regelwerk.core.Figure;
import org.regelwerk.finance.Growth;

/** The calendar years in which a plant runs. It makes the yearly figures that arithmetic starts from. */
record Horizon(int startYear, int years) {

    /** The function is given 0 for the first year. */
    Yearly each(IntFunction<Figure> figure) {
        Figure[] figures = new Figure[years];
        Arrays.setAll(figures, figure);
        return new Yearly(startYear, figures);
    }

    /** These figures, and nothing in the years after them. */
    Yearly of(List<Figure> first) {
        return each(t -> t < first.size() ? first.get(t) : Figure.ZERO);
    }

    Yearly steady(Figure figure) {
        Figure[] figures = new Figure[years];
        Arrays.fill(figures, figure);
        return new Yearly(startYear, figures);
    }

    Yearly nothing() {
        return steady(Figure.ZERO);
    }

    Yearly growing(Figure first, Figure growthPct) {
        return first == Figure.ZERO ? nothing() : of(Growth.series(first, growthPct, years));
    }

    Yearly inLastYear(Figure figure) {
        return each(t -> t == years - 1 ? figure : Figure.ZERO);
    }

    List<Integer> calendarYears() {
        return IntStream.range(startYear, startYear + years).boxed().toList();
    }
}
