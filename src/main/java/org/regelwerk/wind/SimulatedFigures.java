package org.regelwerk.wind;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.wind.AuctionResult.Band;
import org.regelwerk.wind.AuctionResult.Histogram;
import org.regelwerk.wind.AuctionResult.Share;
import org.regelwerk.wind.AuctionResult.Target;
import org.regelwerk.wind.cost.SiteCost;
import org.regelwerk.wind.simulation.DrawBatches;
import org.regelwerk.wind.simulation.LowestCeiling;
import org.regelwerk.wind.simulation.PriceCounts;

/** Turns the counts of a simulation into figures that name the method and everything that went into it. */
final class SimulatedFigures {
    static final Text SHARE = Text.key("wind.shareProjects");
    static final Text STANDARD_ERROR = Text.key("wind.standardError");
    static final Text NEEDED_CEILING = Text.key("wind.ceilingTargetNeeds");
    static final Text MEAN_COST = Text.key("wind.meanLevelisedCost");
    static final Text MEAN_BID = Text.key("wind.meanRequiredBid");

    private static final int NARROWEST_BAR = PriceCounts.BINS_PER_CENT / 4;
    private static final int MOST_BARS = 80;

    /** One draw in so many may lie beyond each end of the histogram. */
    private static final int TAIL = 5000;

    private final long draws;
    private final Text method;
    private final List<Figure> inputs;

    SimulatedFigures(DrawBatches batches, List<Figure> inputs) {
        this.draws = batches.draws();
        this.method = Text.key("wind.monteCarloSimulation", BigDecimal.valueOf(draws), batches.seed());
        this.inputs = List.copyOf(inputs);
    }

    Figure figure(Number value, Text label, Unit unit, Figure... further) {
        return Figure.computed(
                value,
                label,
                unit,
                method,
                Stream.concat(Stream.of(further), inputs.stream()).toArray(Figure[]::new));
    }

    Share share(Figure ceiling, long admitted) {
        Text name = Text.key("wind.shareProjectsCan", ceiling);
        Figure share = figure(percent(admitted), name, Unit.PERCENT, ceiling);
        double error = Math.sqrt(share.doubleValue() * (100 - share.doubleValue()) / draws);
        Text binomial = Text.key("wind.binomialStandardError", BigDecimal.valueOf(draws));
        return new Share(ceiling, share, Figure.computed(error, STANDARD_ERROR, Unit.PERCENT, binomial, share));
    }

    Target target(BigDecimal sharePct, LongFunction<Optional<LowestCeiling>> admitting) {
        Figure aim = Figure.input("targetSharePct", sharePct);
        LowestCeiling found = admitting
                .apply(aim.percent()
                        .times(draws)
                        .value()
                        .setScale(0, RoundingMode.CEILING)
                        .longValueExact())
                .orElseThrow(() -> Refusal.of(
                        "targetSharePct",
                        Text.key("wind.noCeilingUp", PriceCounts.OVERFLOW / PriceCounts.BINS_PER_CENT)));
        Figure ceiling = figure(
                Figure.of(found.hundredths())
                        .dividedBy(PriceCounts.BINS_PER_CENT)
                        .value(),
                NEEDED_CEILING,
                Unit.CT_KWH,
                aim);
        return new Target(aim, ceiling, share(ceiling, found.admitted()).sharePct());
    }

    Band band(double low, double high, int centralPct, Figure qualityPct) {
        Text from = Text.key("wind.lowerEndCentral", centralPct);
        Text to = Text.key("wind.upperEndCentral", centralPct);
        return new Band(
                figure(low, SiteCost.at(from, qualityPct), Unit.CT_KWH, qualityPct),
                figure(high, SiteCost.at(to, qualityPct), Unit.CT_KWH, qualityPct));
    }

    Histogram histogram(PriceCounts costs, PriceCounts bids) {
        long tail = draws / TAIL;
        int lowest = Math.min(costs.binReaching(tail + 1), bids.binReaching(tail + 1));
        int highest = Math.max(costs.binReaching(draws - tail), bids.binReaching(draws - tail));
        int width = NARROWEST_BAR * (1 + (highest - lowest) / (NARROWEST_BAR * MOST_BARS));
        List<Integer> ends = IntStream.rangeClosed((lowest + width - 1) / width, (highest + width - 1) / width)
                .mapToObj(bar -> bar * width)
                .toList();
        return new Histogram(
                (double) width / PriceCounts.BINS_PER_CENT,
                ends.stream()
                        .map(end -> (double) end / PriceCounts.BINS_PER_CENT)
                        .toList(),
                bars(costs, ends),
                bars(bids, ends));
    }

    private List<Double> bars(PriceCounts tally, List<Integer> ends) {
        List<Double> shares = new ArrayList<>();
        long before = 0;
        for (int end : ends) {
            long upTo = shares.size() == ends.size() - 1 ? draws : tally.upTo(end);
            shares.add(percent(upTo - before));
            before = upTo;
        }
        return List.copyOf(shares);
    }

    private double percent(long count) {
        return 100.0 * count / draws;
    }
}
