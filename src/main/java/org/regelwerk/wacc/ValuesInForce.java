package org.regelwerk.wacc;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Buildable;
import org.regelwerk.core.Field;

/** The applied values of the year before the first observation, whole or in part. */
@Buildable
public record ValuesInForce(
        @Field(
                above = -100,
                below = 100,
                usual = {-3, 12},
                doubtful = {-0.1, 0.1})
        @Nullable
        BigDecimal riskFreeEquityPct,

        @Field(
                above = -100,
                below = 100,
                usual = {1, 12},
                doubtZero = true)
        @Nullable
        BigDecimal marketRiskPremiumPct,

        @Field(
                usual = {0.05, 2},
                doubtZero = true)
        @Nullable
        BigDecimal unleveredBeta,

        @Field(
                above = -100,
                below = 100,
                usual = {-3, 12},
                doubtful = {-0.1, 0.1})
        @Nullable
        BigDecimal riskFreeDebtPct,

        @Field(
                min = 0,
                usual = {20, 800},
                doubtZero = true)
        @Nullable
        BigDecimal creditSpreadBp,

        @Field(
                above = -100,
                below = 100,
                usual = {2, 15},
                doubtZero = true)
        @Nullable
        BigDecimal totalMarketReturnPct) {

    /** The five values of the banded method. */
    public ValuesInForce(
            @Nullable BigDecimal riskFreeEquityPct,
            @Nullable BigDecimal marketRiskPremiumPct,
            @Nullable BigDecimal unleveredBeta,
            @Nullable BigDecimal riskFreeDebtPct,
            @Nullable BigDecimal creditSpreadBp) {
        this(riskFreeEquityPct, marketRiskPremiumPct, unleveredBeta, riskFreeDebtPct, creditSpreadBp, null);
    }

    public static ValuesInForceBuilder builder() {
        return ValuesInForceBuilder.builder();
    }

    public ValuesInForceBuilder toBuilder() {
        return ValuesInForceBuilder.builder(this);
    }
}
