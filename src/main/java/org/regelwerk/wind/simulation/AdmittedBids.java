package org.regelwerk.wind.simulation;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.ToLongBiFunction;
import java.util.stream.IntStream;

/**
 * The bids that are admitted under one ceiling, as ranges that a simulation can count in without asking again.
 *
 * @param lowest whether a bid of zero is admitted
 * @param turns from the lowest, each bid after which the decision is the other one
 */
public record AdmittedBids(boolean lowest, List<Double> turns) {
    /** A decision that turns more often is taken not to depend on a bid's size. */
    public static final int MOST_TURNS = 16;

    private static final int PROBES_A_CEILING = 32;
    private static final int DOUBLINGS = 10;
    private static final int PROBES_A_TURN = 16;
    private static final double RESOLUTION = 1e-12;

    /**
     * Finds the ranges by trying bids, and closing in on each change of the decision. Empty if it turns too often.
     *
     * @param admits tells for each of some bids whether it is admitted
     */
    public static Optional<AdmittedBids> probe(double ceiling, Function<List<Double>, List<Boolean>> admits) {
        double scale = Math.max(ceiling, 1.0 / PriceCounts.BINS_PER_CENT);
        SortedSet<Double> probes = new TreeSet<>(List.of(ceiling, Math.nextUp(ceiling)));
        IntStream.range(0, 2 * PROBES_A_CEILING).forEach(i -> probes.add(scale * i / PROBES_A_CEILING));
        IntStream.rangeClosed(1, DOUBLINGS).forEach(i -> probes.add(Math.scalb(scale, i)));
        NavigableMap<Double, Boolean> known = new TreeMap<>();
        List<Double> turns = new ArrayList<>();
        while (!probes.isEmpty() && turns.size() <= MOST_TURNS) {
            Iterator<Boolean> answers = admits.apply(List.copyOf(probes)).iterator();
            probes.forEach(bid -> known.put(bid, answers.next()));
            probes.clear();
            turns.clear();
            known.forEach((bid, admitted) -> {
                Map.Entry<Double, Boolean> next = known.higherEntry(bid);
                if (next != null && !next.getValue().equals(admitted)) {
                    turns.add(bid);
                    double width = next.getKey() - bid;
                    for (int i = 1; i < PROBES_A_TURN && width > RESOLUTION * scale; i++) {
                        probes.add(bid + width * i / PROBES_A_TURN);
                    }
                }
            });
            probes.removeAll(known.keySet());
        }
        return turns.size() > MOST_TURNS
                ? Optional.empty()
                : Optional.of(new AdmittedBids(known.firstEntry().getValue(), List.copyOf(turns)));
    }

    /** How many of these bids are admitted. */
    long among(double[] bids) {
        return count(bids.length, (turn, admitted) -> notAbove(turn, bids));
    }

    /** The most, or the fewest, that can be admitted of bids that are known only to the hundredth of a cent. */
    long among(PriceCounts bids, boolean most) {
        return count(
                bids.upTo(PriceCounts.OVERFLOW),
                (turn, admitted) -> bids.upTo(BigDecimal.valueOf(turn)
                        .multiply(BigDecimal.valueOf(PriceCounts.BINS_PER_CENT))
                        .setScale(0, admitted == most ? RoundingMode.CEILING : RoundingMode.FLOOR)
                        .intValueExact()));
    }

    private long count(long all, ToLongBiFunction<Double, Boolean> upTo) {
        long count = 0;
        boolean admitted = lowest;
        for (double turn : turns) {
            count += (admitted ? 1 : -1) * upTo.applyAsLong(turn, admitted);
            admitted = !admitted;
        }
        return admitted ? count + all : count;
    }

    private static int notAbove(double limit, double[] bids) {
        int count = 0;
        for (double bid : bids) {
            count += bid <= limit ? 1 : 0;
        }
        return count;
    }
}
