package org.regelwerk.pv;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Buildable;
import org.regelwerk.core.Field;

/** The prices of power that is fed into the grid. */
@Buildable
public record FeedIn(
        @Field(
                min = 0,
                max = 1000,
                usual = {2, 60},
                when = SUPPORTED)
        @Nullable
        BigDecimal valueCtKwh,

        @Field(
                min = 0,
                max = 200,
                usual = {1, 21},
                when = SUPPORTED)
        @Nullable
        Integer supportYears,

        @Field(
                min = 0,
                max = 1000,
                usual = {1, 30},
                when = "remuneration=MARKET_PREMIUM",
                byDefault = "0")
        @Nullable
        Double marketValueCtKwh,

        @Field(
                min = -1000,
                max = 1000,
                usual = {-5, 5},
                when = MARKETED,
                doubtful = {-0.01, 0.01},
                byDefault = "0")
        @Nullable
        Double extraRevenueCtKwh,

        @Field(
                min = 0,
                max = 1000,
                usual = {0.02, 1.5},
                when = MARKETED,
                byDefault = "0")
        @Nullable
        Double marketingCostCtKwh,

        @Field(
                min = 0,
                max = 1000,
                usual = {1, 30},
                byDefault = "0")
        @Nullable
        Double exchangeCtKwh,

        @Field(
                min = -50,
                max = 100,
                usual = {-10, 10},
                doubtful = {-0.1, 0.1},
                byDefault = "0")
        @Nullable
        Double exchangeGrowthPct) {
    static final FeedIn NONE = new FeedIn(null, null, null, null, null, null, null);

    static final String SUPPORTED = "remuneration=FIXED_TARIFF|MARKET_PREMIUM|FALLBACK";
    static final String MARKETED = "remuneration=MARKET_PREMIUM|FALLBACK";

    public static FeedInBuilder builder() {
        return FeedInBuilder.builder();
    }

    public FeedInBuilder toBuilder() {
        return FeedInBuilder.builder(this);
    }
}
