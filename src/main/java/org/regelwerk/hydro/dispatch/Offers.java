package org.regelwerk.hydro.dispatch;

import java.util.BitSet;

/**
 * A double-ended priority queue of ways to let water go, each with its gain per MWh and the amount still open. All
 * gains are known beforehand, so they are ranked once and the queue is a set of ranks, with one bit for each. Of two
 * equal gains, the offer with the lower number is the better.
 */
final class Offers {
    private static final int DIGIT_BITS = 11;
    private static final int DIGITS = 1 << DIGIT_BITS;
    private static final int PASSES = Long.SIZE / DIGIT_BITS + 1;

    private final int[] rankOf;
    private final double[] open;
    private final double[] taken;
    private final long[] words;
    private final BitSet wordsInUse = new BitSet();
    private double total;

    /** No word before this one is in use. */
    private int firstWord;

    /**
     * Offer 2i leaves the pumping of step i out, and gains its price over the efficiency. Offer 2i + 1 turbines in that
     * step, and gains its price. No price is negative.
     */
    Offers(double[] prices, double efficiency) {
        int count = 2 * prices.length;
        rankOf = new int[count];
        open = new double[count];
        taken = new double[count];
        words = new long[count / Long.SIZE + 1];
        int[] steps = dearestFirst(prices);
        int pump = 0;
        for (int turbine = 0; turbine < steps.length; turbine++) {
            double gain = prices[steps[turbine]];
            for (; pump < steps.length; pump++) {
                double saving = prices[steps[pump]] / efficiency;
                if (saving < gain || (saving == gain && pump > turbine)) {
                    break;
                }
                rankOf[2 * steps[pump]] = pump + turbine;
            }
            rankOf[2 * steps[turbine] + 1] = pump + turbine;
        }
    }

    void open(int offer, double amount) {
        if (amount > 0) {
            int rank = rankOf[offer];
            open[rank] = amount;
            total += amount;
            if (words[rank / Long.SIZE] == 0) {
                wordsInUse.set(rank / Long.SIZE);
            }
            words[rank / Long.SIZE] |= 1L << rank;
            firstWord = Math.min(firstWord, rank / Long.SIZE);
        }
    }

    /** Takes this amount from the best offers, and gives what they could not supply. */
    double takeBest(double amount) {
        double rest = amount;
        while (rest > 0 && !wordsInUse.isEmpty()) {
            firstWord = wordsInUse.nextSetBit(firstWord);
            int rank = firstWord * Long.SIZE + Long.numberOfTrailingZeros(words[firstWord]);
            double part = close(rank, rest);
            taken[rank] += part;
            rest -= part;
        }
        return rest;
    }

    /** Withdraws the worst offers until no more than this amount is open. */
    void keepAtMost(double amount) {
        double surplus = total - amount;
        while (surplus > 0 && !wordsInUse.isEmpty()) {
            int word = wordsInUse.length() - 1;
            surplus -= close((word + 1) * Long.SIZE - 1 - Long.numberOfLeadingZeros(words[word]), surplus);
        }
    }

    double taken(int offer) {
        return taken[rankOf[offer]];
    }

    /** Closes up to this much of an offer, and gives how much that was. */
    private double close(int rank, double most) {
        double part = Math.min(most, open[rank]);
        open[rank] -= part;
        total -= part;
        if (open[rank] <= 0) {
            words[rank / Long.SIZE] &= ~(1L << rank);
            if (words[rank / Long.SIZE] == 0) {
                wordsInUse.clear(rank / Long.SIZE);
            }
        }
        return part;
    }

    /** A stable radix sort: numbers that are not negative have the order of their bits. */
    private static int[] dearestFirst(double[] prices) {
        long[] keys = new long[prices.length];
        int[] order = new int[prices.length];
        int[][] starts = new int[PASSES][DIGITS];
        for (int step = 0; step < prices.length; step++) {
            keys[step] = ~Double.doubleToRawLongBits(prices[step]);
            order[step] = step;
            for (int pass = 0; pass < PASSES; pass++) {
                starts[pass][digit(keys[step], pass)]++;
            }
        }
        int[] next = new int[prices.length];
        for (int pass = 0; pass < PASSES; pass++) {
            int[] start = starts[pass];
            for (int digit = 0, sum = 0; digit < DIGITS; digit++) {
                int count = start[digit];
                start[digit] = sum;
                sum += count;
            }
            for (int step : order) {
                next[start[digit(keys[step], pass)]++] = step;
            }
            int[] spare = order;
            order = next;
            next = spare;
        }
        return order;
    }

    private static int digit(long key, int pass) {
        return (int) (key >>> (pass * DIGIT_BITS)) & (DIGITS - 1);
    }
}
