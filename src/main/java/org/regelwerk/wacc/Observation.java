package org.regelwerk.wacc;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Buildable;
import org.regelwerk.core.Doubting;
import org.regelwerk.core.Field;
import org.regelwerk.core.FileRef;
import org.regelwerk.core.Text;

/** The market values of one data year. Each parameter is given directly, or by what it is derived from. */
@Buildable
public record Observation(
        @Field(min = 1900, max = 2200) int dataYear,

        @Field(
                above = -100,
                below = 100,
                usual = {-3, 12})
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
                above = -100,
                below = 100,
                usual = {1, 12},
                doubtZero = true)
        @Nullable
        BigDecimal premiumArithmeticPct,

        @Field(
                above = -100,
                below = 100,
                usual = {1, 12},
                doubtZero = true)
        @Nullable
        BigDecimal premiumGeometricPct,

        @Field(
                above = -100,
                below = 100,
                usual = {2, 15},
                doubtZero = true)
        @Nullable
        BigDecimal totalMarketReturnPct,

        @Field(
                usual = {0.05, 2},
                doubtZero = true)
        @Nullable
        BigDecimal unleveredBeta,

        @Field(
                above = -100,
                below = 100,
                usual = {-3, 12})
        @Nullable
        BigDecimal riskFreeDebtPct,

        @Field(
                min = 0,
                usual = {20, 800},
                doubtZero = true)
        @Nullable
        BigDecimal creditSpreadBp,

        @Field(
                min = 0,
                usual = {20, 800},
                doubtZero = true)
        @Nullable
        BigDecimal creditSpreadOneYearBp,

        @Field(
                min = 0,
                usual = {20, 800},
                doubtZero = true)
        @Nullable
        BigDecimal creditSpreadFiveYearBp,

        @Field(most = 5000) @Nullable List<Peer> peers,

        @Field @Nullable FileRef yields,

        @Field @Nullable FileRef returns,

        @Field @Nullable FileRef spreads)
        implements Doubting {

    /** A yield in per cent that is nearer to zero than this could be a usual one, typed as a fraction. */
    private static final double LIKE_A_FRACTION = 0.06;

    /**
     * Yields near zero are real, so one alone proves nothing. But a long yield has been near zero only with the medium
     * one well below it.
     */
    @Override
    public Map<String, Text> doubts() {
        Map<String, Text> doubts = new TreeMap<>();
        if (riskFreeEquityPct != null
                && riskFreeDebtPct != null
                && isLikeAFraction(riskFreeEquityPct)
                && riskFreeDebtPct.doubleValue() > -LIKE_A_FRACTION) {
            doubts.put("riskFreeEquityPct", asFraction(riskFreeEquityPct, riskFreeDebtPct));
            if (isLikeAFraction(riskFreeDebtPct)) {
                doubts.put("riskFreeDebtPct", asFraction(riskFreeDebtPct, riskFreeEquityPct));
            }
        }
        return doubts;
    }

    private static boolean isLikeAFraction(BigDecimal pct) {
        return pct.signum() != 0 && Math.abs(pct.doubleValue()) < LIKE_A_FRACTION;
    }

    private static Text asFraction(BigDecimal pct, BigDecimal otherPct) {
        return Text.key("wacc.unusuallyNearZero", pct, otherPct, pct.movePointRight(2));
    }

    /** A year of the banded method whose five parameters are given directly. */
    public static Observation banded(
            int dataYear,
            BigDecimal riskFreeEquityPct,
            BigDecimal marketRiskPremiumPct,
            BigDecimal unleveredBeta,
            BigDecimal riskFreeDebtPct,
            BigDecimal creditSpreadBp) {
        return new Observation(
                dataYear,
                riskFreeEquityPct,
                marketRiskPremiumPct,
                null,
                null,
                null,
                unleveredBeta,
                riskFreeDebtPct,
                creditSpreadBp,
                null,
                null,
                null,
                null,
                null,
                null);
    }

    /** A year of the revised method whose five parameters are given directly. */
    public static Observation revised(
            int dataYear,
            BigDecimal riskFreeEquityPct,
            BigDecimal totalMarketReturnPct,
            BigDecimal unleveredBeta,
            BigDecimal riskFreeDebtPct,
            BigDecimal creditSpreadBp) {
        return new Observation(
                dataYear,
                riskFreeEquityPct,
                null,
                null,
                null,
                totalMarketReturnPct,
                unleveredBeta,
                riskFreeDebtPct,
                creditSpreadBp,
                null,
                null,
                null,
                null,
                null,
                null);
    }

    public static ObservationBuilder builder() {
        return ObservationBuilder.builder();
    }

    public ObservationBuilder toBuilder() {
        return ObservationBuilder.builder(this);
    }
}
