package org.regelwerk.input.series;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.regelwerk.core.Text;

/**
 * A place where a series changes its level at once, as where its unit changes or a share is split.
 *
 * @param at the position of the first value at the new level
 */
public record Jump(int at, double before, double after) {

    /**
     * The largest change between the medians of so many values before and after, if it passes the factor either way.
     * Nothing jumps from or to zero.
     */
    public static Optional<Jump> in(double[] values, int window, double factor) {
        return IntStream.rangeClosed(window, values.length - window)
                .mapToObj(at -> new Jump(at, median(values, at - window, at), median(values, at, at + window)))
                .filter(jump -> jump.before > 0 && jump.after > 0 && ratio(jump.before, jump.after) > factor)
                .max(Comparator.comparingDouble(jump -> ratio(
                        Math.max(values[jump.at - 1], Double.MIN_NORMAL),
                        Math.max(values[jump.at], Double.MIN_NORMAL))));
    }

    public static double median(double[] values, int from, int to) {
        double[] sorted = Arrays.copyOfRange(values, from, to);
        Arrays.sort(sorted);
        return sorted[sorted.length / 2];
    }

    private static double ratio(double one, double other) {
        return Math.max(one / other, other / one);
    }

    /** The jump in words, with its day and what may have caused it. */
    public Text text(Object when, Text cause) {
        return Text.key("input.valuesJump", rounded(before), rounded(after), when, cause);
    }

    public Text text(Object when) {
        return text(when, Text.key("input.checkWhetherUnitChangesThere"));
    }

    static BigDecimal rounded(double value) {
        return new BigDecimal(value, new MathContext(4));
    }
}
