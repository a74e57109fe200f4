package org.regelwerk.wind.simulation;

import java.util.Arrays;

/**
 * Counts prices by the hundredth of a cent that they round up to, which is how ceilings are set. Its size does not grow
 * with the draws, and whole counts add up to the same in any order.
 */
public final class PriceCounts {
    public static final int BINS_PER_CENT = 100;

    /** Everything above 1000 ct/kWh shares the last bin. */
    public static final int OVERFLOW = 1000 * BINS_PER_CENT + 1;

    private static final int FIRST_CAPACITY = 32 * BINS_PER_CENT;

    private long[] counts = new long[FIRST_CAPACITY];

    void add(double ctKwh) {
        int bin = (int) Math.min(Math.ceil(ctKwh * BINS_PER_CENT), OVERFLOW);
        if (bin >= counts.length) {
            counts = Arrays.copyOf(counts, Math.min(2 * bin, OVERFLOW + 1));
        }
        counts[bin]++;
    }

    void addAll(PriceCounts other) {
        counts = Arrays.copyOf(counts, Math.max(counts.length, other.counts.length));
        for (int bin = 0; bin < other.counts.length; bin++) {
            counts[bin] += other.counts[bin];
        }
    }

    /** How many prices are at most that of this bin. */
    public long upTo(int bin) {
        return Arrays.stream(counts, 0, Math.min(bin + 1, counts.length)).sum();
    }

    /** The lowest bin up to which there are at least so many prices. */
    public int binReaching(long count) {
        long seen = 0;
        for (int bin = 0; bin < counts.length; bin++) {
            seen += counts[bin];
            if (seen >= count) {
                return bin;
            }
        }
        throw new IllegalArgumentException("there are only " + seen + " prices, not " + count);
    }
}
