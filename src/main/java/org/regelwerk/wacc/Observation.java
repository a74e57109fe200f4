package org.regelwerk.wacc;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Doubting;
import org.regelwerk.core.Field;
import org.regelwerk.core.FileRef;
import org.regelwerk.core.Text;

/** The market values of one data year. Each parameter is given directly, or by what it is derived from. */
public record Observation(
        @Field(en = "Data year", de = "Datenjahr", min = 1900, max = 2200)
        int dataYear,

        @Field(
                en = "Risk-free rate, equity",
                de = "Risikoloser Zins, Eigenkapital",
                above = -100,
                below = 100,
                usual = {-3, 12},
                helpEn = "The year's mean yield of long federal bonds.",
                helpDe = "Jahresmittel der Rendite langer Bundesobligationen.")
        @Nullable
        BigDecimal riskFreeEquityPct,

        @Field(
                en = "Market risk premium",
                de = "Marktrisikoprämie",
                above = -100,
                below = 100,
                usual = {1, 12},
                doubtZero = true,
                helpEn = "Banded method. Or give its two means.",
                helpDe = "Bandmethode. Oder geben Sie ihre beiden Mittel an.")
        @Nullable
        BigDecimal marketRiskPremiumPct,

        @Field(
                en = "Premium, arithmetic mean",
                de = "Prämie, arithmetisches Mittel",
                above = -100,
                below = 100,
                usual = {1, 12},
                doubtZero = true)
        @Nullable
        BigDecimal premiumArithmeticPct,

        @Field(
                en = "Premium, geometric mean",
                de = "Prämie, geometrisches Mittel",
                above = -100,
                below = 100,
                usual = {1, 12},
                doubtZero = true)
        @Nullable
        BigDecimal premiumGeometricPct,

        @Field(
                en = "Total market return",
                de = "Gesamtmarktrendite",
                above = -100,
                below = 100,
                usual = {2, 15},
                doubtZero = true,
                helpEn = "Revised method: in place of the premium.",
                helpDe = "Revidierte Methode: anstelle der Prämie.")
        @Nullable
        BigDecimal totalMarketReturnPct,

        @Field(
                en = "Unlevered beta",
                de = "Unlevered Beta",
                usual = {0.05, 2},
                doubtZero = true,
                helpEn = "Or give the peers.",
                helpDe = "Oder geben Sie die Vergleichsunternehmen an.")
        @Nullable
        BigDecimal unleveredBeta,

        @Field(
                en = "Risk-free rate, debt",
                de = "Risikoloser Zins, Fremdkapital",
                above = -100,
                below = 100,
                usual = {-3, 12},
                helpEn = "The year's mean yield of medium federal bonds.",
                helpDe = "Jahresmittel der Rendite mittelfristiger Bundesobligationen.")
        @Nullable
        BigDecimal riskFreeDebtPct,

        @Field(
                en = "Credit spread",
                de = "Bonitätszuschlag",
                min = 0,
                usual = {20, 800},
                doubtZero = true,
                helpEn = "With the issue cost. Or give both means, and the rules pick one.",
                helpDe = "Mit Emissionskosten. Oder geben Sie beide Mittel an, und die Regeln wählen eines.")
        @Nullable
        BigDecimal creditSpreadBp,

        @Field(
                en = "Spread, one-year mean",
                de = "Zuschlag, Jahresmittel",
                min = 0,
                usual = {20, 800},
                doubtZero = true)
        @Nullable
        BigDecimal creditSpreadOneYearBp,

        @Field(
                en = "Spread, five-year mean",
                de = "Zuschlag, Fünfjahresmittel",
                min = 0,
                usual = {20, 800},
                doubtZero = true)
        @Nullable
        BigDecimal creditSpreadFiveYearBp,

        @Field(en = "Peers", de = "Vergleichsunternehmen") @Nullable
        List<Peer> peers,

        @Field(en = "Bond yields for this year", de = "Obligationenrenditen für dieses Jahr") @Nullable
        FileRef yields,

        @Field(en = "Yearly returns for this year", de = "Jahresrenditen für dieses Jahr") @Nullable
        FileRef returns,

        @Field(en = "Monthly spreads for this year", de = "Monatliche Spreads für dieses Jahr") @Nullable
        FileRef spreads)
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
        return Text.of(
                "{0} % is unusually near zero, with the other risk-free rate at {1} %. Did you mean {2}?",
                "{0} % liegt ungewöhnlich nahe bei null, wenn der andere risikolose Zinssatz {1} % beträgt. Meinten Sie {2}?",
                pct,
                otherPct,
                pct.movePointRight(2));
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
}
