package org.regelwerk.report.pdf;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.regelwerk.core.Style;
import org.regelwerk.core.Text;

/** An axis of numbers that starts and ends on a round tick. */
record Scale(List<BigDecimal> ticks) {
    private static final int STEPS = 6;
    private static final int MILLION = 6;

    /** One that holds all these values, but for those that are no numbers. */
    static Scale over(DoubleStream values) {
        DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
        double low = range.getCount() == 0 ? 0 : range.getMin();
        double high = range.getCount() == 0 ? 1 : range.getMax();
        double size = Math.max(Math.abs(low), Math.abs(high));
        if (high - low <= size * 1e-9) {
            low = Math.min(0, low);
            high = size == 0 ? 1 : Math.max(0, high);
        }
        double rough = (high - low) / STEPS;
        int power = (int) Math.floor(Math.log10(rough));
        BigDecimal step = Stream.of(1, 2, 5, 10)
                .map(digit -> BigDecimal.valueOf(digit).scaleByPowerOfTen(power))
                .filter(round -> round.doubleValue() >= rough)
                .findFirst()
                .orElseGet(() -> BigDecimal.TEN.scaleByPowerOfTen(power));
        BigDecimal last = BigDecimal.valueOf(high).divide(step, 0, RoundingMode.CEILING);
        return new Scale(Stream.iterate(
                        BigDecimal.valueOf(low).divide(step, 0, RoundingMode.FLOOR),
                        tick -> tick.compareTo(last) <= 0,
                        BigDecimal.ONE::add)
                .map(step::multiply)
                .toList());
    }

    /** Where a value lies, from 0 at the first tick to 1 at the last. */
    float share(double value) {
        double low = ticks.get(0).doubleValue();
        return (float) ((value - low) / (ticks.get(ticks.size() - 1).doubleValue() - low));
    }

    static String label(BigDecimal tick, Style style) {
        BigDecimal millions = tick.movePointLeft(MILLION);
        return millions.abs().compareTo(BigDecimal.ONE) >= 0
                ? style.number(millions) + " " + Text.key("report.m").in(style)
                : style.number(tick);
    }
}
