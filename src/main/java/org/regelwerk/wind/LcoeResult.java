package org.regelwerk.wind;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Code;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Frozen;
import org.regelwerk.core.NotTested;

/**
 * The results of the kind {@code wind-lcoe}.
 *
 * @param turbineClass the class whose hours and main investment were used, if any
 * @param ceilingCtKwh the ceiling of the auction's year, if the case names one
 */
public record LcoeResult(
        String period,
        @Nullable Classes turbine,
        @Nullable TurbineClass turbineClass,
        Assumptions assumptions,
        @Nullable Figure ceilingCtKwh,
        List<Site> sites,
        @Nullable Curves curves,
        List<NotTested> notTested) {

    public LcoeResult(
            String period,
            @Nullable Classes turbine,
            @Nullable TurbineClass turbineClass,
            Assumptions assumptions,
            @Nullable Figure ceilingCtKwh,
            List<Site> sites,
            @Nullable Curves curves) {
        this(period, turbine, turbineClass, assumptions, ceilingCtKwh, sites, curves, List.of());
    }

    /** The measures and classes of the turbine that a case describes. */
    public record Classes(
            Figure totalHeightM,
            Figure specificPowerWM2,
            TurbineClass heightClass,
            TurbineClass powerClass,
            TurbineClass specificPowerClass) {}

    /** The values that were used, from the case or the tables. A list is by decade, or for a poor and a good site. */
    public record Assumptions(
            Figure mainInvestmentEurKw,
            Figure ancillaryInvestmentEurKw,
            Figure referenceFullLoadHours,
            List<Figure> fixedCostEurKwYear,
            List<Figure> variableCostEurMwh,
            List<Figure> equitySharePct,
            Figure debtInterestPct,
            Figure equityReturnPct,
            Figure inflationPct,
            int years,
            @Nullable Code costSplit) {
        /** The values under the period's own split of the operating costs. */
        public Assumptions(
                Figure mainInvestmentEurKw,
                Figure ancillaryInvestmentEurKw,
                Figure referenceFullLoadHours,
                List<Figure> fixedCostEurKwYear,
                List<Figure> variableCostEurMwh,
                List<Figure> equitySharePct,
                Figure debtInterestPct,
                Figure equityReturnPct,
                Figure inflationPct,
                int years) {
            this(
                    mainInvestmentEurKw,
                    ancillaryInvestmentEurKw,
                    referenceFullLoadHours,
                    fixedCostEurKwYear,
                    variableCostEurMwh,
                    equitySharePct,
                    debtInterestPct,
                    equityReturnPct,
                    inflationPct,
                    years,
                    null);
        }
    }

    /**
     * One site quality. The parts about the auction are absent without its year.
     *
     * @param discountRatePct that of the first year
     * @param trendLcoeCtKwh the cost by the trend lines, beside that of a turbine's class
     */
    public record Site(
            Figure siteQualityPct,
            Figure fullLoadHours,
            Figure equitySharePct,
            Figure discountRatePct,
            Figure lcoeCtKwh,
            Split split,
            @Nullable Figure correctionFactor,
            @Nullable Figure requiredBidCtKwh,
            @Nullable Boolean underCeiling,
            @Nullable Figure applicableValueCtKwh,
            @Nullable Sensitivity sensitivity,
            @Nullable Figure trendLcoeCtKwh) {

        /** A site without the cost by the trend lines. */
        public Site(
                Figure siteQualityPct,
                Figure fullLoadHours,
                Figure equitySharePct,
                Figure discountRatePct,
                Figure lcoeCtKwh,
                Split split,
                @Nullable Figure correctionFactor,
                @Nullable Figure requiredBidCtKwh,
                @Nullable Boolean underCeiling,
                @Nullable Figure applicableValueCtKwh,
                @Nullable Sensitivity sensitivity) {
            this(
                    siteQualityPct,
                    fullLoadHours,
                    equitySharePct,
                    discountRatePct,
                    lcoeCtKwh,
                    split,
                    correctionFactor,
                    requiredBidCtKwh,
                    underCeiling,
                    applicableValueCtKwh,
                    sensitivity,
                    null);
        }
    }

    /** The parts that add up to the levelised cost. */
    public record Split(
            Figure mainInvestmentCtKwh,
            Figure ancillaryInvestmentCtKwh,
            Figure fixedCostCtKwh,
            Figure variableCostCtKwh) {}

    /** The levelised cost in ct/kWh at each of {@code siteQualityPct}: of the case, with one thing replaced, and of each period's own rows. */
    public record Curves(
            List<Double> siteQualityPct,
            List<Double> lcoeCtKwh,
            Map<TurbineClass, List<Double>> byTurbineClass,
            Map<CostSplit, List<Double>> byCostSplit,
            Map<Integer, List<Double>> byDebtInterestPct,
            Map<String, List<Double>> byPeriod) {

        public Curves {
            byTurbineClass = Frozen.map(byTurbineClass);
            byCostSplit = Frozen.map(byCostSplit);
            byDebtInterestPct = Frozen.map(byDebtInterestPct);
            byPeriod = Frozen.map(byPeriod);
        }

        /** Curves without those of the periods. */
        public Curves(
                List<Double> siteQualityPct,
                List<Double> lcoeCtKwh,
                Map<TurbineClass, List<Double>> byTurbineClass,
                Map<CostSplit, List<Double>> byCostSplit,
                Map<Integer, List<Double>> byDebtInterestPct) {
            this(siteQualityPct, lcoeCtKwh, byTurbineClass, byCostSplit, byDebtInterestPct, Map.of());
        }
    }
}
