package org.regelwerk.wind.simulation;

import java.util.Arrays;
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

    /** The costs of many projects, year by year for all of them at once, so that the processor can take several in one step. */
    void lcoeCtKwh(Draws projects, double[] siteQualityPct, double[] into) {
        int count = into.length;
        double[] equity = new double[count];
        double[] energy = new double[count];
        double[] yearly = new double[count];
        double[] discount = new double[count];
        double[] annuity = new double[count];
        for (int i = 0; i < count; i++) {
            equity[i] = equityPct.at(siteQualityPct[i]) / 100;
            energy[i] = projects.referenceHours[i] * siteQualityPct[i] / 100;
            yearly[i] = yearlyDiscount(equity[i], projects.debtInterestPct[i]);
            discount[i] = 1;
            into[i] = projects.mainEurKw[i] + projects.ancillaryEurKw[i];
        }
        for (int t = 0; t < fixedEurKw.length; t++) {
            if (t == repaymentYears) {
                Arrays.fill(yearly, yearlyDiscount(1, 0));
            } else if (t == fixedInterestYears && t < repaymentYears) {
                Arrays.setAll(yearly, i -> yearlyDiscount(equity[i], followUpInterestPct));
            }
            discountYear(yearly, discount, annuity);
            addYear(t, t < firstDecadeYears ? projects.firstDecade : projects.secondDecade, energy, discount, into);
        }
        for (int i = 0; i < count; i++) {
            into[i] = 100 * into[i] / (energy[i] * annuity[i]);
        }
    }

    private static void discountYear(double[] yearly, double[] discount, double[] annuity) {
        for (int i = 0; i < discount.length; i++) {
            discount[i] *= yearly[i];
            annuity[i] += discount[i];
        }
    }

    private void addYear(int year, double[] multiple, double[] energy, double[] discount, double[] costs) {
        double fixed = fixedEurKw[year];
        double variable = variableEurKwh[year];
        for (int i = 0; i < costs.length; i++) {
            costs[i] += multiple[i] * (fixed + variable * energy[i]) * discount[i];
        }
    }

    private double yearlyDiscount(double equity, double interestPct) {
        return 100 / (100 + equity * equityReturnPct + (1 - equity) * interestPct);
    }
}
