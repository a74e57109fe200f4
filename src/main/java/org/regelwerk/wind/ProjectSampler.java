package org.regelwerk.wind;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.distribution.continuous.TriangularDistribution;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.random.RandomGenerator;

/** Draws the turbine class, the costs and the interest of a project. Threads may share it. */
final class ProjectSampler {
    private static final TriangularDistribution TRIANGLE = new TriangularDistribution(-1, 0, 1);

    private final double[] cumulativeShares;
    private final double[] hours;
    private final double[] mainEurKw;
    private final double ancillaryEurKw;
    private final double interestPct;
    private final double mainSd;
    private final double ancillarySd;
    private final double operatingSd;
    private final double interestSpread;
    private final double[][] root;

    /** @param root the lower Cholesky factor of the {@link Correlations} */
    ProjectSampler(AuctionResult.Spread spread, double ancillaryEurKw, double interestPct, RealMatrix root) {
        List<AuctionResult.DrawnClass> classes = spread.classes();
        cumulativeShares = classes.stream()
                .mapToDouble(each -> each.sharePct().percent().doubleValue())
                .toArray();
        Arrays.parallelPrefix(cumulativeShares, Double::sum);
        hours = classes.stream()
                .mapToDouble(each -> each.referenceFullLoadHours().doubleValue())
                .toArray();
        mainEurKw = classes.stream()
                .mapToDouble(each -> each.mainInvestmentEurKw().doubleValue())
                .toArray();
        this.ancillaryEurKw = ancillaryEurKw;
        this.interestPct = interestPct;
        mainSd = spread.mainInvestmentSdPct().percent().doubleValue();
        ancillarySd = spread.ancillaryInvestmentSdPct().percent().doubleValue();
        operatingSd = spread.operatingCostSdPct().percent().doubleValue();
        interestSpread = spread.debtInterestSpreadPct().doubleValue();
        this.root = root.getData();
    }

    void next(RandomGenerator random, Draw into) {
        double pick = random.nextDouble();
        int drawn = 0;
        while (drawn < cumulativeShares.length - 1 && pick >= cumulativeShares[drawn]) {
            drawn++;
        }
        double a = StandardNormal.next(random);
        double b = StandardNormal.next(random);
        double c = StandardNormal.next(random);
        into.referenceHours = hours[drawn];
        into.mainEurKw = mainEurKw[drawn] * multiple(mainSd, a);
        into.firstDecade = multiple(operatingSd, root[1][0] * a + root[1][1] * b);
        into.secondDecade = multiple(operatingSd, root[2][0] * a + root[2][1] * b + root[2][2] * c);
        into.ancillaryEurKw = ancillaryEurKw * multiple(ancillarySd, StandardNormal.next(random));
        into.debtInterestPct =
                interestPct + interestSpread * TRIANGLE.inverseCumulativeProbability(random.nextDouble());
    }

    /** No cost falls below zero. */
    private static double multiple(double deviation, double standardNormal) {
        return Math.max(0, 1 + deviation * standardNormal);
    }
}
