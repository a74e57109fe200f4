package org.regelwerk.wind.simulation;

import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.random.RandomGenerator;

/**
 * Draws from the standard normal distribution by inverting it. The library's own sampler took over half of a
 * simulation's time, so its quantiles are tabulated and interpolated, to within 0.00002, and calculated only in the
 * tails. The JDK's faster sampler would not do: its algorithm is not specified, and a record must replay on any JDK.
 */
final class StandardNormal {
    private static final NormalDistribution EXACT = new NormalDistribution();
    private static final int CELLS = 4096;
    private static final int TAIL_CELLS = 64;
    private static final double[] QUANTILES = IntStream.rangeClosed(0, CELLS)
            .mapToDouble(cell -> EXACT.inverseCumulativeProbability((double) cell / CELLS))
            .toArray();

    private StandardNormal() {}

    /** The middle of one of 2^32 equal intervals, which is never 0 or 1. */
    static double chance(RandomGenerator random) {
        return (Integer.toUnsignedLong(random.nextInt()) + 0.5) * 0x1p-32;
    }

    static double quantile(double probability) {
        double position = probability * CELLS;
        int cell = (int) position;
        if (cell < TAIL_CELLS || cell >= CELLS - TAIL_CELLS) {
            return EXACT.inverseCumulativeProbability(probability);
        }
        return QUANTILES[cell] + (position - cell) * (QUANTILES[cell + 1] - QUANTILES[cell]);
    }
}
