package org.regelwerk.hydro;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Frozen;
import org.regelwerk.core.ShownAsNull;

/**
 * The results of the kind {@code hydro-trading}.
 *
 * @param dayAheadEur the schedule at the true prices
 * @param auctionEur the same, less what the futures deliver
 * @param hedgeEur what the futures brought beyond the true prices
 * @param heuristicEur the day-ahead revenue of the study's heuristic, on the default levels and with the same power held
 */
public record TradingResult(
        String waterYear,
        Bidding bidding,
        Station plant,
        Figure meanPriceEurMwh,
        Figure dayAheadEur,
        Figure futuresEur,
        Figure auctionEur,
        Figure hedgeEur,
        Figure intradayEur,
        @Nullable Map<AncillaryProduct, Control> ancillary,
        Figure ancillaryEur,
        HydroResult.@Nullable Reserve reserve,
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
        Figure hedgedGwh,
        List<Market> notGiven,
        Optimum optimum,
        @Nullable Figure heuristicEur,
        @Nullable List<HydroResult.MonthResult> months,
        @Nullable List<Day> days,
        List<Trade> trades,
        List<ShownCurve> curves,
        List<Outlook> outlooks,
        HydroResult.@Nullable FullSchedule fourWeeks,
        HydroResult.@Nullable FullSchedule schedule) {

    public TradingResult {
        ancillary = ancillary == null ? null : Frozen.map(ancillary);
        trades = List.copyOf(trades);
        curves = List.copyOf(curves);
        outlooks = List.copyOf(outlooks);
    }

    /** A product of control power. What holding it costs is in the day-ahead revenue. */
    public record Control(boolean held, Figure capacityMw, Figure capacityRevenueEur, Figure activationEur) {}

    /** Perfect foresight under the same restrictions, with each day's revenue and closing content. */
    public record Optimum(
            Figure dayAheadEur,
            @ShownAsNull @Nullable Figure ratioPct,
            List<Double> dailyEur,
            List<Double> contentGwh) {}

    /** A day of the water year. The content is that at its end. */
    public record Day(
            LocalDate date,
            double turbineMwh,
            double pumpMwh,
            double spillMwh,
            double contentGwh,
            double hedgedMwh,
            double dayAheadEur) {}

    /** A day of trading futures. */
    public record Trade(LocalDate date, Figure sharePct, Figure soldMwh, Figure cashEur) {}

    /** A day's curve, for every hour of the water year. */
    public record ShownCurve(LocalDate date, List<Double> priceEurMwh, List<Quote> quotes) {}

    /** A quote, and the curve's mean over its product. That is null where a known price of it is missing. */
    public record Quote(
            String product,
            Load load,
            double quoteEurMwh,
            @ShownAsNull @Nullable Double curveEurMwh,
            boolean taken) {}

    /** The hours of its days in which a product delivers. */
    public enum Load {
        BASE,
        PEAK
    }

    /** The curve on which a quarter's first day was bid, as the means of the months from then on. */
    public record Outlook(LocalDate date, List<Double> monthlyEurMwh) {}
}
