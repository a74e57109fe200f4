package org.regelwerk.wind.simulation;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.distribution.continuous.TriangularDistribution;
import org.hipparchus.linear.RealMatrix;

/** Draws the turbine class, the costs and the interest of a project. Threads may share it. */
public final class ProjectSampler {
    private static final TriangularDistribution TRIANGLE = new TriangularDistribution(-1, 0, 1);

    private final DrawnMachine[] classes;
    private final double[] cumulativeShares;
    private final double ancillaryEurKw;
    private final double interestPct;
    private final Deviations deviations;
    private final double[][] root;

    /** A turbine class, and the fraction of projects that have it. */
    public record DrawnMachine(double share, double referenceHours, double mainEurKw) {}

    /** The standard deviations as fractions of their means, and the points by which the interest may differ. */
    public record Deviations(double main, double ancillary, double operating, double interestPoints) {}

    /** The root is the lower Cholesky factor of the {@link Correlations}. */
    public ProjectSampler(
            List<DrawnMachine> classes,
            double ancillaryEurKw,
            double interestPct,
            Deviations deviations,
            RealMatrix root) {
        this.classes = classes.toArray(DrawnMachine[]::new);
        cumulativeShares = classes.stream().mapToDouble(DrawnMachine::share).toArray();
        Arrays.parallelPrefix(cumulativeShares, Double::sum);
        this.ancillaryEurKw = ancillaryEurKw;
        this.interestPct = interestPct;
        this.deviations = deviations;
        this.root = root.getData();
    }

    void shape(Draw into) {
        int drawn = 0;
        for (int i = 0; i < cumulativeShares.length - 1; i++) {
            drawn += into.ofClass >= cumulativeShares[i] ? 1 : 0;
        }
        double a = StandardNormal.quantile(into.ofMain);
        double b = StandardNormal.quantile(into.ofFirstDecade);
        double c = StandardNormal.quantile(into.ofSecondDecade);
        into.referenceHours = classes[drawn].referenceHours();
        into.mainEurKw = classes[drawn].mainEurKw() * multiple(deviations.main(), a);
        into.firstDecade = multiple(deviations.operating(), root[1][0] * a + root[1][1] * b);
        into.secondDecade = multiple(deviations.operating(), root[2][0] * a + root[2][1] * b + root[2][2] * c);
        into.ancillaryEurKw =
                ancillaryEurKw * multiple(deviations.ancillary(), StandardNormal.quantile(into.ofAncillary));
        into.debtInterestPct =
                interestPct + deviations.interestPoints() * TRIANGLE.inverseCumulativeProbability(into.ofInterest);
    }

    /** No cost falls below zero. */
    private static double multiple(double deviation, double standardNormal) {
        return Math.max(0, 1 + deviation * standardNormal);
    }
}
