package org.regelwerk.wind;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Buildable;
import org.regelwerk.core.Field;

/** The input of the kind {@code wind-auction}. A field that is missing has the value in the tables. */
@Buildable
public record AuctionCase(
        @Field(inline = true) WindProject project,

        @Field(min = 1) @Nullable Long draws,

        @Field(byDefault = "0") @Nullable Long seed,

        @Field(
                above = 0,
                max = 1000,
                usual = {2, 20})
        @Nullable
        List<BigDecimal> ceilingsCtKwh,

        @Field(
                above = 0,
                max = 100,
                usual = {2, 100})
        @Nullable
        BigDecimal targetSharePct,

        @Field @Nullable SiteDistribution siteQuality,

        @Field(
                min = 0,
                max = 100,
                usual = {1, 50})
        @Nullable
        Double mainInvestmentSdPct,

        @Field(
                min = 0,
                max = 100,
                usual = {1, 50})
        @Nullable
        Double ancillaryInvestmentSdPct,

        @Field(
                min = 0,
                max = 100,
                usual = {1, 50})
        @Nullable
        Double operatingCostSdPct,

        @Field(
                min = 0,
                max = 20,
                usual = {0.1, 5})
        @Nullable
        Double debtInterestSpreadPct,

        @Field(min = -1, max = 1) @Nullable Double decadeCorrelation,

        @Field(min = -1, max = 1) @Nullable Double investmentCorrelation) {

    public static AuctionCaseBuilder builder() {
        return AuctionCaseBuilder.builder();
    }

    public AuctionCaseBuilder toBuilder() {
        return AuctionCaseBuilder.builder(this);
    }
}
