package org.regelwerk.wind;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Figure;
import org.regelwerk.core.NotTested;

/**
 * The results of the kind {@code wind-auction}.
 *
 * @param atCeiling the share under the ceiling of the auction's year
 * @param target absent unless the case names a share to reach
 * @param siteDraws how many projects each of the {@code sites} rests on
 * @param assumptions its hours and main investment are not drawn from: those of {@code spread.classes} are
 */
public record AuctionResult(
        String period,
        long draws,
        long seed,
        Share atCeiling,
        List<Share> ceilings,
        @Nullable Target target,
        Figure meanLcoeCtKwh,
        Figure meanBidCtKwh,
        Histogram histogram,
        long siteDraws,
        @Nullable List<Site> sites,
        LcoeResult.@Nullable Classes turbine,
        @Nullable TurbineClass turbineClass,
        LcoeResult.Assumptions assumptions,
        Spread spread,
        Qualities siteQuality,
        List<NotTested> notTested) {

    public AuctionResult(
            String period,
            long draws,
            long seed,
            Share atCeiling,
            List<Share> ceilings,
            @Nullable Target target,
            Figure meanLcoeCtKwh,
            Figure meanBidCtKwh,
            Histogram histogram,
            long siteDraws,
            @Nullable List<Site> sites,
            LcoeResult.@Nullable Classes turbine,
            @Nullable TurbineClass turbineClass,
            LcoeResult.Assumptions assumptions,
            Spread spread,
            Qualities siteQuality) {
        this(
                period,
                draws,
                seed,
                atCeiling,
                ceilings,
                target,
                meanLcoeCtKwh,
                meanBidCtKwh,
                histogram,
                siteDraws,
                sites,
                turbine,
                turbineClass,
                assumptions,
                spread,
                siteQuality,
                List.of());
    }

    /** The share of projects whose required bid is not above a ceiling, and its standard error in points. */
    public record Share(Figure ceilingCtKwh, Figure sharePct, Figure standardErrorPct) {}

    /**
     * The lowest ceiling, in whole hundredths of a cent, that admits at least the share aimed at.
     *
     * @param reachedPct the share that this ceiling admits
     */
    public record Target(Figure sharePct, Figure ceilingCtKwh, Figure reachedPct) {}

    /** The shares of projects in bins of equal width, each up to its price. The two outer bins hold the tails. */
    public record Histogram(double widthCtKwh, List<Double> upToCtKwh, List<Double> costPct, List<Double> bidPct) {}

    /**
     * The levelised cost at one site quality.
     *
     * @param ceilingValueCtKwh what a bid at the ceiling would pay here: the ceiling times the factor
     */
    public record Site(
            Figure siteQualityPct,
            Figure meanLcoeCtKwh,
            Band central75,
            Band central90,
            Figure correctionFactor,
            Figure ceilingValueCtKwh,
            @Nullable Figure applicableValueCtKwh) {}

    /** A range of costs with as many projects below it as above. */
    public record Band(Figure lowCtKwh, Figure highCtKwh) {}

    /** How the projects differ from the mean. */
    public record Spread(
            List<DrawnClass> classes,
            Figure mainInvestmentSdPct,
            Figure ancillaryInvestmentSdPct,
            Figure operatingCostSdPct,
            Figure debtInterestSpreadPct,
            Figure decadeCorrelation,
            Figure investmentCorrelation) {}

    /** A class that projects draw. The one turbine of the trend lines has none. */
    public record DrawnClass(
            @Nullable TurbineClass turbineClass,
            Figure sharePct,
            Figure referenceFullLoadHours,
            Figure mainInvestmentEurKw) {}

    /** The distribution of site quality. The mean and the deviation are those before clipping. */
    public record Qualities(
            SiteDistribution.Shape distribution,
            Figure meanPct,
            @Nullable Figure sdPct,
            @Nullable Figure minPct,
            @Nullable Figure maxPct,
            @Nullable Integer observedSites) {}
}
