package org.regelwerk.wind.simulation;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.random.RandomGenerator;
import org.hipparchus.stat.descriptive.rank.Percentile;
import org.regelwerk.core.Figure;

/** Puts the same drawn projects on each of some sites, and finds the range of their costs there. */
public final class BandSimulation {
    /** The percentiles need every cost in memory. With this many, their sampling error is under 0.1 %. */
    public static final int MOST_DRAWS = 200_000;

    private BandSimulation() {}

    /** The mean cost at a site, and the limits of the central 75 and 90 per cent. */
    public record Range(double mean, double low75, double high75, double low90, double high90) {}

    public static List<Range> run(
            ProjectSampler sampler, DrawnCost cost, DrawBatches batches, List<Figure> qualities, int threads) {
        Draw[] projects = new Draw[(int) batches.draws()];
        for (int batch = 0; batch < batches.count(); batch++) {
            RandomGenerator random = batches.random(batch);
            for (int i = 0; i < batches.sizeOf(batch); i++) {
                Draw project = new Draw();
                project.take(random);
                sampler.shape(project);
                projects[batch * DrawBatches.SIZE + i] = project;
            }
        }
        Range[] ranges = new Range[qualities.size()];
        Workers.run(threads, ranges.length, () -> new double[projects.length], (costs, site) -> {
            double quality = qualities.get(site).doubleValue();
            Arrays.setAll(costs, i -> cost.lcoeCtKwh(projects[i], quality));
            ranges[site] = range(costs);
        });
        return List.of(ranges);
    }

    private static Range range(double[] costs) {
        Percentile percentile = new Percentile();
        percentile.setData(costs);
        return new Range(
                Arrays.stream(costs).sum() / costs.length,
                percentile.evaluate(12.5),
                percentile.evaluate(87.5),
                percentile.evaluate(5),
                percentile.evaluate(95));
    }
}
