package org.regelwerk.input.series;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Text;

/** Watches the numbers of a column for those that stand for a missing one, or that lie far from all others. */
final class Oddities {
    private static final Pattern NINES = Pattern.compile("-99+(\\.9+)?|999+(\\.9+)?");
    private static final double LEAST_CODE = 99;

    /** A number of nines that is not this far above the typical ones may well be real. */
    private static final double CODE_FACTOR = 3;

    /** From this many values on, the typical size is the 99th percentile, and below it the 90th. */
    private static final int MANY = 1000;

    private final DoubleStream.Builder sizes = DoubleStream.builder();
    private final Map<String, Sighting> codes = new LinkedHashMap<>();
    private @Nullable Sighting largest;
    private boolean negatives;

    private record Sighting(BigDecimal written, double size, int row, int count) {}

    void see(BigDecimal written, double factor, int row) {
        double value = written.doubleValue();
        double size = Math.abs(value * factor);
        String digits =
                Math.abs(value) < LEAST_CODE ? "" : written.stripTrailingZeros().toPlainString();
        if (!digits.isEmpty() && NINES.matcher(digits).matches()) {
            codes.merge(
                    digits,
                    new Sighting(written, size, row, 1),
                    (first, next) -> new Sighting(first.written, first.size, first.row, first.count + 1));
        } else if (size > 0) {
            sizes.add(size);
            negatives |= value < 0;
            largest = largest == null || size > largest.size ? new Sighting(written, size, row, 1) : largest;
        }
    }

    /** What cannot be right. It may be asked once. */
    List<Text> found(String column, double outlierFactor) {
        double[] sorted = sizes.build().sorted().toArray();
        double typical =
                sorted.length == 0 ? 0 : sorted[(int) ((sorted.length - 1) * (sorted.length < MANY ? 0.9 : 0.99))];
        List<Text> found = new ArrayList<>();
        codes.forEach((digits, code) -> {
            if (code.size > CODE_FACTOR * typical || (code.written.signum() < 0 && !negatives && code.count > 1)) {
                found.add(Text.key("input.columnHasFirstInRow", column, digits, code.row, code.count));
            }
        });
        if (largest != null && largest.size > outlierFactor * typical) {
            found.add(Text.key(
                    "input.columnHasInRow",
                    column,
                    largest.written.toPlainString(),
                    largest.row,
                    largest.size / typical));
        }
        return found;
    }
}
