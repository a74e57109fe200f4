package org.regelwerk.hydro;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Frozen;
import org.regelwerk.core.NotTested;
import org.regelwerk.core.ShownAsNull;
import org.regelwerk.hydro.MarketFacts.CostItem;

/**
 * The results of the kind {@code hydro-revenue}. With an extension, the figures at the top are those of the extended
 * plant, and the premium is that of the difference.
 *
 * @param plant the plant as energies; a cascade as one plant
 * @param notGiven the markets that count as zero because the case has no input for them
 */
public record HydroResult(
        String waterYear,
        DispatchMethod method,
        Station plant,
        Figure meanPriceEurMwh,
        @Nullable Figure storageEur,
        @Nullable Figure cyclingEur,
        Figure dayAheadEur,
        Figure haircutEur,
        Figure intradayEur,
        Figure intradayEstimateEur,
        @Nullable Map<Integer, Figure> hedgeByYearsEur,
        Figure hedgeEur,
        @Nullable Map<AncillaryProduct, Ancillary> ancillary,
        Figure ancillaryEur,
        @Nullable Figure ancillaryOpportunityCostEur,
        @Nullable Figure ancillaryJointOpportunityCostEur,
        @Nullable Reserve reserve,
        Figure reserveEur,
        @Nullable Figure guaranteePriceChfMwh,
        Figure guaranteesEur,
        Figure grossEur,
        Figure marketingCostChf,
        @Nullable Figure chfPerEur,
        @Nullable Figure netChf,
        Figure productionGwh,
        Figure netProductionGwh,
        Figure pumpingGwh,
        Figure spillGwh,
        List<Market> notGiven,
        @Nullable Premium premium,
        @Nullable Optimum optimum,
        @Nullable Extension extension,
        @Nullable List<Stage> stages,
        @Nullable List<MonthResult> months,
        @Nullable Weeks weeks,
        @Nullable ByPrice byPrice,
        @Nullable MarketingStudy marketingStudy,
        @Nullable FullSchedule schedule,
        @Nullable Shares sharePct) {

    public HydroResult {
        hedgeByYearsEur = hedgeByYearsEur == null ? null : Frozen.map(hedgeByYearsEur);
        ancillary = ancillary == null ? null : Frozen.map(ancillary);
        stages = stages == null ? null : List.copyOf(stages);
    }

    /** Results without the shares of the markets. */
    public HydroResult(
            String waterYear,
            DispatchMethod method,
            Station plant,
            Figure meanPriceEurMwh,
            @Nullable Figure storageEur,
            @Nullable Figure cyclingEur,
            Figure dayAheadEur,
            Figure haircutEur,
            Figure intradayEur,
            Figure intradayEstimateEur,
            @Nullable Map<Integer, Figure> hedgeByYearsEur,
            Figure hedgeEur,
            @Nullable Map<AncillaryProduct, Ancillary> ancillary,
            Figure ancillaryEur,
            @Nullable Figure ancillaryOpportunityCostEur,
            @Nullable Figure ancillaryJointOpportunityCostEur,
            @Nullable Reserve reserve,
            Figure reserveEur,
            @Nullable Figure guaranteePriceChfMwh,
            Figure guaranteesEur,
            Figure grossEur,
            Figure marketingCostChf,
            @Nullable Figure chfPerEur,
            @Nullable Figure netChf,
            Figure productionGwh,
            Figure netProductionGwh,
            Figure pumpingGwh,
            Figure spillGwh,
            List<Market> notGiven,
            @Nullable Premium premium,
            @Nullable Optimum optimum,
            @Nullable Extension extension,
            @Nullable List<Stage> stages,
            @Nullable List<MonthResult> months,
            @Nullable Weeks weeks,
            @Nullable ByPrice byPrice,
            @Nullable MarketingStudy marketingStudy,
            @Nullable FullSchedule schedule) {
        this(
                waterYear,
                method,
                plant,
                meanPriceEurMwh,
                storageEur,
                cyclingEur,
                dayAheadEur,
                haircutEur,
                intradayEur,
                intradayEstimateEur,
                hedgeByYearsEur,
                hedgeEur,
                ancillary,
                ancillaryEur,
                ancillaryOpportunityCostEur,
                ancillaryJointOpportunityCostEur,
                reserve,
                reserveEur,
                guaranteePriceChfMwh,
                guaranteesEur,
                grossEur,
                marketingCostChf,
                chfPerEur,
                netChf,
                productionGwh,
                netProductionGwh,
                pumpingGwh,
                spillGwh,
                notGiven,
                premium,
                optimum,
                extension,
                stages,
                months,
                weeks,
                byPrice,
                marketingStudy,
                schedule,
                null);
    }

    /**
     * A product of control power.
     *
     * @param offered whether the plant's type offers it
     * @param counted whether its net revenue is part of the gross revenue
     * @param netEur null, like the opportunity cost, where the water does not suffice to hold it
     */
    public record Ancillary(
            boolean offered,
            boolean counted,
            Figure capacityMw,
            Figure capacityRevenueEur,
            Figure activationEur,
            @ShownAsNull @Nullable Figure opportunityCostEur,
            @ShownAsNull @Nullable Figure netEur) {}

    /** Each market's part of the gross revenue without the hedge. That of the day-ahead market is less the haircut. */
    public record Shares(
            Figure dayAhead, Figure intraday, Figure hedge, Figure ancillary, Figure reserve, Figure guarantees) {}

    /** The hydropower reserve. The loss is that of the optimum, where the case says when the reserve is held. */
    public record Reserve(
            boolean eligible,
            List<Exclusion.Reason> reasons,
            Figure energyGwh,
            Figure revenueEur,
            @Nullable Figure lossEur) {}

    /** The settlement. A negative payment is what the operator pays back. */
    public record Premium(
            boolean eligible,
            List<Exclusion.Reason> reasons,
            boolean whatIf,
            Figure capRpKwh,
            Figure rateRpKwh,
            Figure entitlementChf,
            Figure keptChf,
            Figure paymentChf,
            Basis basis,
            Figure additionalProductionGwh,
            List<NotTested> notTested) {

        /** The settlement of release 1, which is the study's and names no production. */
        public Premium(
                boolean eligible,
                List<Exclusion.Reason> reasons,
                boolean whatIf,
                Figure capRpKwh,
                Figure rateRpKwh,
                Figure entitlementChf,
                Figure keptChf,
                Figure paymentChf) {
            this(
                    eligible,
                    reasons,
                    whatIf,
                    capRpKwh,
                    rateRpKwh,
                    entitlementChf,
                    keptChf,
                    paymentChf,
                    Basis.STUDY,
                    Figure.ZERO,
                    List.of());
        }
    }

    /** Whose settlement a premium is. */
    public enum Basis {
        ORDINANCE,
        STUDY
    }

    /** The optimum beside the case's method, and that method's revenue as a share of it. */
    public record Optimum(
            Figure dayAheadEur, @Nullable Figure ratioPct, List<Double> monthlyEur, List<Double> monthEndLevelsPct) {}

    /** Every line with and without an extension. */
    public record Extension(RevenueLines with, RevenueLines without, RevenueLines difference) {}

    /** A stage of a separate or coupled cascade. */
    public record Stage(Station plant, Figure dayAheadEur, Figure productionGwh, Figure pumpingGwh, Figure spillGwh) {}

    /** A month of the water year. Levels are those at its end. */
    public record MonthResult(
            String month,
            Figure meanPriceEurMwh,
            @Nullable Figure inflowGwh,
            Figure productionGwh,
            Figure netProductionGwh,
            Figure pumpingGwh,
            Figure spillGwh,
            @Nullable Figure referenceLevelPct,
            @Nullable Figure levelPct,
            Figure dayAheadEur) {}

    /** The mean price and power of each week, by its first day. */
    public record Weeks(List<String> from, List<Double> priceEurMwh, List<Double> turbineMw, List<Double> pumpMw) {}

    /** The mean price and power in each twentieth of the year's hours, from the cheapest to the dearest. */
    public record ByPrice(List<Double> priceEurMwh, List<Double> turbineMw, List<Double> pumpMw) {}

    /** The study's estimates behind its flat marketing cost: by item, and in total by type of plant. */
    public record MarketingStudy(Map<CostItem, CostRange> items, Map<PlantType, Figure> overheadChfMwh) {

        public MarketingStudy {
            items = Frozen.map(items);
            overheadChfMwh = Frozen.map(overheadChfMwh);
        }
    }

    /** The estimate of one item. */
    public record CostRange(Figure lowChfMwh, Figure highChfMwh, Figure fixedChf) {}

    /** Every hour or quarter-hour, by its start. The content is that at its end. */
    public record FullSchedule(
            List<String> from,
            List<Double> priceEurMwh,
            List<Double> turbineMw,
            List<Double> pumpMw,
            List<Double> spillMwh,
            @Nullable List<Double> contentGwh) {}
}
