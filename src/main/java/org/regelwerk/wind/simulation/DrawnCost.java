package org.regelwerk.wind.simulation;

import java.util.stream.Collectors;
import org.regelwerk.core.Figure;
import org.regelwerk.wind.cost.CostBasis;
import org.regelwerk.wind.cost.Funding;
import org.regelwerk.wind.cost.OperatingCosts;
import org.regelwerk.wind.cost.Polyline;

/** The levelised cost of {@code SiteCost} in plain doubles, for the millions of projects of a simulation. */
public final class DrawnCost {
    private final double[] fixedEurKw;
    private final double[] variableEurKwh;
    private final int firstDecadeYears;
    private final Polyline equityPct;
    private final double equityReturnPct;
    private final double followUpInterestPct;
    private final int fixedInterestYears;
    private final int repaymentYears;

    public DrawnCost(CostBasis basis) {
        OperatingCosts operating = basis.operating();
        Funding funding = basis.funding();
        fixedEurKw =
                operating.fixedEurKw().stream().mapToDouble(Figure::doubleValue).toArray();
        variableEurKwh = operating.variableEurMwh().stream()
                .mapToDouble(cost -> cost.doubleValue() / 1000)
                .toArray();
        firstDecadeYears = operating.firstDecadeYears();
        equityPct = new Polyline(funding.equityPct().stream()
                .collect(Collectors.toMap(
                        point -> point.x().doubleValue(), point -> point.y().doubleValue(), (poor, good) -> poor)));
        equityReturnPct = funding.equityReturnPct().doubleValue();
        followUpInterestPct = funding.followUpInterestPct().doubleValue();
        fixedInterestYears = funding.fixedInterestYears();
        repaymentYears = funding.repaymentYears();
    }

    double lcoeCtKwh(Draw project, double siteQualityPct) {
        double equity = equityPct.at(siteQualityPct) / 100;
        double energy = project.referenceHours * siteQualityPct / 100;
        double yearly = yearlyDiscount(equity, project.debtInterestPct);
        double discount = 1;
        double annuity = 0;
        double costs = project.mainEurKw + project.ancillaryEurKw;
        for (int t = 0; t < fixedEurKw.length; t++) {
            if (t == repaymentYears) {
                yearly = yearlyDiscount(1, 0);
            } else if (t == fixedInterestYears && t < repaymentYears) {
                yearly = yearlyDiscount(equity, followUpInterestPct);
            }
            discount *= yearly;
            annuity += discount;
            double multiple = t < firstDecadeYears ? project.firstDecade : project.secondDecade;
            costs += multiple * (fixedEurKw[t] + variableEurKwh[t] * energy) * discount;
        }
        return 100 * costs / (energy * annuity);
    }

    private double yearlyDiscount(double equity, double interestPct) {
        return 100 / (100 + equity * equityReturnPct + (1 - equity) * interestPct);
    }
}
