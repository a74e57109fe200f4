package org.regelwerk.core;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Functions of many figures. The result is exact if they all are. */
public final class Figures {
    private Figures() {}

    /** A field of the case that counts as zero where it is left out. */
    public static Figure inputOrZero(String path, @Nullable BigDecimal given) {
        return given == null ? Figure.ZERO : Figure.input(path, given);
    }

    public static Figure sum(List<Figure> terms) {
        return terms.isEmpty() ? Figure.ZERO : Figure.function(Operation.SUM, total(terms), terms);
    }

    public static Figure mean(List<Figure> terms) {
        return Figure.function(Operation.MEAN, average(terms), terms);
    }

    public static Figure median(List<Figure> terms) {
        List<Figure> sorted =
                terms.stream().sorted(Comparator.comparing(Figure::value)).toList();
        List<Figure> middle = sorted.subList((sorted.size() - 1) / 2, sorted.size() / 2 + 1);
        return Figure.function(Operation.MEDIAN, average(middle), terms);
    }

    /** The least of one or more figures. */
    public static Figure min(List<Figure> terms) {
        Figure least = terms.get(0);
        for (Figure term : terms) {
            least = term.isBelow(least) ? term : least;
        }
        return Figure.function(Operation.MIN, total(List.of(least)), terms);
    }

    private static Number average(List<Figure> terms) {
        Number total = total(terms);
        if (total instanceof BigDecimal exact) {
            return exact.divide(BigDecimal.valueOf(terms.size()), Figure.PRECISION);
        }
        return total.doubleValue() / terms.size();
    }

    private static Number total(List<Figure> terms) {
        boolean exact = true;
        for (Figure term : terms) {
            exact &= term.isExact();
        }
        if (exact) {
            return terms.stream().map(Figure::value).reduce(BigDecimal.ZERO, BigDecimal::add);
        }
        double total = 0;
        for (Figure term : terms) {
            total += term.doubleValue();
        }
        return total;
    }
}
