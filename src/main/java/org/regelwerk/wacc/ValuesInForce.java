package org.regelwerk.wacc;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Field;

/** The applied values of the year before the first observation, whole or in part. */
public record ValuesInForce(
        @Field(
                en = "Risk-free rate, equity",
                de = "Risikoloser Zins, Eigenkapital",
                above = -100,
                below = 100,
                usual = {-3, 12},
                doubtful = {-0.1, 0.1})
        @Nullable
        BigDecimal riskFreeEquityPct,

        @Field(
                en = "Market risk premium",
                de = "Marktrisikoprämie",
                above = -100,
                below = 100,
                usual = {1, 12},
                doubtZero = true)
        @Nullable
        BigDecimal marketRiskPremiumPct,

        @Field(
                en = "Unlevered beta",
                de = "Unlevered Beta",
                usual = {0.05, 2},
                doubtZero = true)
        @Nullable
        BigDecimal unleveredBeta,

        @Field(
                en = "Risk-free rate, debt",
                de = "Risikoloser Zins, Fremdkapital",
                above = -100,
                below = 100,
                usual = {-3, 12},
                doubtful = {-0.1, 0.1})
        @Nullable
        BigDecimal riskFreeDebtPct,

        @Field(
                en = "Credit spread",
                de = "Bonitätszuschlag",
                min = 0,
                usual = {20, 800},
                doubtZero = true)
        @Nullable
        BigDecimal creditSpreadBp,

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
}
