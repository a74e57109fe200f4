package org.regelwerk.wacc;

import java.util.List;
import java.util.stream.Stream;
import org.regelwerk.core.Unit;

/** A market value that enters the rate. */
public enum Parameter {
    RISK_FREE_EQUITY("riskFreeEquityPct"),
    TOTAL_MARKET_RETURN("totalMarketReturnPct"),
    MARKET_RISK_PREMIUM("marketRiskPremiumPct"),
    UNLEVERED_BETA("unleveredBeta"),
    RISK_FREE_DEBT("riskFreeDebtPct"),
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
