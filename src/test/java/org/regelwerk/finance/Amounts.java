package org.regelwerk.finance;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.regelwerk.core.Figure;

/** Figures for tests. */
final class Amounts {
    private Amounts() {}

    static Figure exact(String value) {
        return Figure.input("amount", new BigDecimal(value));
    }

    static Figure real(double value) {
        return Figure.input("amount", value);
    }

    static List<Figure> flows(double... values) {
        return Arrays.stream(values).mapToObj(Amounts::real).toList();
    }

    static List<Double> values(List<Figure> figures) {
        return figures.stream().map(figure -> figure.round(6).doubleValue()).toList();
    }
}
