package org.regelwerk.wind.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleUnaryOperator;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.hipparchus.random.RandomGenerator;

/**
 * Draws projects with their sites, and counts the bids that they need.
 *
 * @param factors the correction factor at a site quality
 */
public record BidSimulation(ProjectSampler projects, SiteSampler sites, DrawnCost cost, DoubleUnaryOperator factors) {
    private static final int BLOCK = 256;

    /**
     * What came of all draws.
     *
     * @param admitted for each ceiling, the bids that it admits
     */
    public record Outcome(
            long draws,
            PriceCounts costs,
            PriceCounts bids,
            List<Long> admitted,
            double meanCostCtKwh,
            double meanBidCtKwh) {}

    /** One thread's counts. */
    private static final class Counts {
        final PriceCounts costs = new PriceCounts();
        final PriceCounts bids = new PriceCounts();
        final long[] admitted;

        Counts(int ceilings) {
            admitted = new long[ceilings];
        }

        void addAll(Counts other) {
            costs.addAll(other.costs);
            bids.addAll(other.bids);
            Arrays.setAll(admitted, i -> admitted[i] + other.admitted[i]);
        }
    }

    /** Draws all projects. The progress is told how many are done, from any thread. */
    public Outcome run(DrawBatches batches, List<AdmittedBids> ceilings, int threads, LongConsumer progress) {
        // Sums of doubles depend on their order, so each batch has its own, and they are added up in the batches'
        // order.
        double[] costSums = new double[batches.count()];
        double[] bidSums = new double[batches.count()];
        AtomicLong done = new AtomicLong();
        List<Counts> perThread =
                Workers.run(threads, batches.count(), () -> new Counts(ceilings.size()), (counts, batch) -> {
                    double[] costs = new double[batches.sizeOf(batch)];
                    double[] bids = new double[costs.length];
                    draw(batches.random(batch), costs, bids);
                    costSums[batch] = count(costs, counts.costs);
                    bidSums[batch] = count(bids, counts.bids);
                    Arrays.setAll(
                            counts.admitted,
                            i -> counts.admitted[i] + ceilings.get(i).among(bids));
                    progress.accept(done.addAndGet(costs.length));
                });
        Counts total = new Counts(ceilings.size());
        perThread.forEach(total::addAll);
        return new Outcome(
                batches.draws(),
                total.costs,
                total.bids,
                Arrays.stream(total.admitted).boxed().toList(),
                Arrays.stream(costSums).sum() / batches.draws(),
                Arrays.stream(bidSums).sum() / batches.draws());
    }

    /** A processor overlaps the rounds of a short loop, so each step is taken for a block of projects before the next. */
    private void draw(RandomGenerator random, double[] costs, double[] bids) {
        Draw[] block = Stream.generate(Draw::new).limit(BLOCK).toArray(Draw[]::new);
        double[] qualities = new double[BLOCK];
        for (int start = 0; start < costs.length; start += BLOCK) {
            for (int i = 0; i < BLOCK; i++) {
                block[i].take(random);
                qualities[i] = sites.chance().applyAsDouble(random);
            }
            Arrays.asList(block).forEach(projects::shape);
            Arrays.setAll(qualities, i -> sites.quality().applyAsDouble(qualities[i]));
            price(block, qualities, costs, bids, start);
        }
    }

    private void price(Draw[] block, double[] qualities, double[] costs, double[] bids, int start) {
        int count = Math.min(BLOCK, costs.length - start);
        for (int i = 0; i < count; i++) {
            costs[start + i] = cost.lcoeCtKwh(block[i], qualities[i]);
        }
        for (int i = 0; i < count; i++) {
            bids[start + i] = costs[start + i] / factors.applyAsDouble(qualities[i]);
        }
    }

    private static double count(double[] prices, PriceCounts tally) {
        double sum = 0;
        for (double price : prices) {
            tally.add(price);
            sum += price;
        }
        return sum;
    }
}
