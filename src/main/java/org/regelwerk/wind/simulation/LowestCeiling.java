package org.regelwerk.wind.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;

/** The lowest ceiling, in hundredths of a cent, that admits enough of the bids, and how many it admits. */
public record LowestCeiling(int hundredths, long admitted) {
    private static final int MOST_RECOUNTED = 64;

    /**
     * Searches upwards in steps of a tenth, and then by halves. Empty if no ceiling admits so many.
     *
     * @param under the bids that a ceiling of so many hundredths admits
     * @param recount draws all bids again. It is needed only where a decision turns between two hundredths of a cent
     */
    public static Optional<LowestCeiling> admitting(
            long needed,
            PriceCounts bids,
            IntFunction<AdmittedBids> under,
            Function<List<AdmittedBids>, List<Long>> recount) {
        IntPredicate mayReach = ceiling -> under.apply(ceiling).among(bids, true) >= needed;
        int tooLow = -1;
        int first = PriceCounts.BINS_PER_CENT;
        while (!mayReach.test(first)) {
            if (first == PriceCounts.OVERFLOW - 1) {
                return Optional.empty();
            }
            tooLow = first;
            first = Math.min(first + first / 10, PriceCounts.OVERFLOW - 1);
        }
        while (first - tooLow > 1) {
            int middle = (tooLow + first) / 2;
            if (mayReach.test(middle)) {
                first = middle;
            } else {
                tooLow = middle;
            }
        }
        List<AdmittedBids> candidates = new ArrayList<>();
        do {
            candidates.add(under.apply(first + candidates.size()));
        } while (candidates.get(candidates.size() - 1).among(bids, false) < needed
                && candidates.size() < MOST_RECOUNTED);
        long fewest = candidates.get(0).among(bids, false);
        List<Long> counts = fewest == candidates.get(0).among(bids, true) ? List.of(fewest) : recount.apply(candidates);
        for (int i = 0; i < counts.size(); i++) {
            if (counts.get(i) >= needed) {
                return Optional.of(new LowestCeiling(first + i, counts.get(i)));
            }
        }
        return Optional.empty();
    }
}
