package org.regelwerk.wind.simulation;

import org.hipparchus.random.MersenneTwister;
import org.hipparchus.random.RandomGenerator;

/**
 * Splits a simulation into batches of a fixed size, each with a random stream of its own. What a batch draws depends on
 * the seed and its number alone, and so not on the thread that happens to run it.
 */
public record DrawBatches(long draws, long seed) {
    static final int SIZE = 1 << 14;

    int count() {
        return (int) ((draws + SIZE - 1) / SIZE);
    }

    int sizeOf(int batch) {
        return (int) Math.min(SIZE, draws - (long) batch * SIZE);
    }

    RandomGenerator random(int batch) {
        return new MersenneTwister(new int[] {(int) (seed >>> Integer.SIZE), (int) seed, batch});
    }
}
