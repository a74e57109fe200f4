package org.regelwerk.wacc;

import java.util.List;
import org.regelwerk.Calculators;
import org.regelwerk.core.Determination;
import org.regelwerk.input.Case;
import org.regelwerk.testing.Shipped;

/** Cases of the WACC in which one parameter varies and the others stand still. */
final class Histories {
    static final String CASE_2024 = "published/wacc-support-2024.yaml";

    private Histories() {}

    static Case of(Scheme scheme, int firstYear, String field, String... observed) {
        Case history = Case.parse("{kind: wacc, input: {scheme: " + scheme + "}}");
        for (int i = 0; i < observed.length; i++) {
            int year = firstYear + i;
            history = history.set(
                            "observations." + i,
                            "{dataYear: %s, riskFreeEquityPct: 1, %s, unleveredBeta: 0.6, riskFreeDebtPct: 0.2, creditSpreadBp: 150}"
                                    .formatted(
                                            year,
                                            year < 2024 ? "marketRiskPremiumPct: 5" : "totalMarketReturnPct: 7.5"))
                    .set("observations." + i + "." + field, observed[i]);
        }
        return history;
    }

    static Determination<WaccResults> determine(Case history) {
        return Shipped.regelwerk().determine(Calculators.WACC, history);
    }

    /** The applied values of a field, year by year. */
    static List<String> applied(Case history, String field) {
        return determine(history).results().years().values().stream()
                .map(year -> year.applied().get(field).toString())
                .toList();
    }
}
