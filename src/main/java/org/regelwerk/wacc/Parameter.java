package org.regelwerk.wacc;

import java.util.List;
import java.util.stream.Stream;
import org.regelwerk.core.Name;
import org.regelwerk.core.Unit;

/** A market value that enters the rate. */
public enum Parameter {
    @Name(en = "Risk-free rate, equity", de = "Risikoloser Zins, Eigenkapital")
    RISK_FREE_EQUITY("riskFreeEquityPct"),
    @Name(en = "Total market return", de = "Gesamtmarktrendite")
    TOTAL_MARKET_RETURN("totalMarketReturnPct"),
    @Name(en = "Market risk premium", de = "Marktrisikoprämie")
    MARKET_RISK_PREMIUM("marketRiskPremiumPct"),
    @Name(en = "Unlevered beta", de = "Unlevered Beta")
    UNLEVERED_BETA("unleveredBeta"),
    @Name(en = "Risk-free rate, debt", de = "Risikoloser Zins, Fremdkapital")
    RISK_FREE_DEBT("riskFreeDebtPct"),
    @Name(en = "Credit spread", de = "Bonitätszuschlag")
    CREDIT_SPREAD("creditSpreadBp");

    private final String field;

    Parameter(String field) {
        this.field = field;
    }

    /** Its name in cases and results. */
    public String field() {
        return field;
    }

    Unit unit() {
        return Unit.ofName(field);
    }

    static Parameter ofField(String field) {
        return Stream.of(values())
                .filter(parameter -> parameter.field.equals(field))
                .findFirst()
                .orElseThrow();
    }

    /** Those that a method observes. The revised one derives the premium from the total market return. */
    static List<Parameter> observedBy(WaccMethod method) {
        Parameter absent = method == WaccMethod.BANDED ? TOTAL_MARKET_RETURN : MARKET_RISK_PREMIUM;
        return Stream.of(values()).filter(parameter -> parameter != absent).toList();
    }
}
