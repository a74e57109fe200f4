package org.regelwerk.wacc;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Field;
import org.regelwerk.core.FileRef;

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
                helpEn = "Banded method. Or give its two means.",
                helpDe = "Bandmethode. Oder geben Sie ihre beiden Mittel an.")
        @Nullable
        BigDecimal marketRiskPremiumPct,

        @Field(
                en = "Premium, arithmetic mean",
                de = "Prämie, arithmetisches Mittel",
                above = -100,
                below = 100,
                usual = {1, 12})
        @Nullable
        BigDecimal premiumArithmeticPct,

        @Field(
                en = "Premium, geometric mean",
                de = "Prämie, geometrisches Mittel",
                above = -100,
                below = 100,
                usual = {1, 12})
        @Nullable
        BigDecimal premiumGeometricPct,

        @Field(
                en = "Total market return",
                de = "Gesamtmarktrendite",
                above = -100,
                below = 100,
                usual = {2, 15},
                helpEn = "Revised method: in place of the premium.",
                helpDe = "Revidierte Methode: anstelle der Prämie.")
        @Nullable
        BigDecimal totalMarketReturnPct,

        @Field(
                en = "Unlevered beta",
                de = "Unlevered Beta",
                usual = {0.05, 2},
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
                helpEn = "With the issue cost. Or give both means, and the rules pick one.",
                helpDe = "Mit Emissionskosten. Oder geben Sie beide Mittel an, und die Regeln wählen eines.")
        @Nullable
        BigDecimal creditSpreadBp,

        @Field(
                en = "Spread, one-year mean",
                de = "Zuschlag, Jahresmittel",
                min = 0,
                usual = {20, 800})
        @Nullable
        BigDecimal creditSpreadOneYearBp,

        @Field(
                en = "Spread, five-year mean",
                de = "Zuschlag, Fünfjahresmittel",
                min = 0,
                usual = {20, 800})
        @Nullable
        BigDecimal creditSpreadFiveYearBp,

        @Field(en = "Peers", de = "Vergleichsunternehmen") @Nullable
        List<Peer> peers,

        @Field(en = "Bond yields for this year", de = "Obligationenrenditen für dieses Jahr") @Nullable
        FileRef yields,

        @Field(en = "Yearly returns for this year", de = "Jahresrenditen für dieses Jahr") @Nullable
        FileRef returns,

        @Field(en = "Monthly spreads for this year", de = "Monatliche Spreads für dieses Jahr") @Nullable
        FileRef spreads) {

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
