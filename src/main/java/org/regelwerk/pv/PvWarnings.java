package org.regelwerk.pv;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Context;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Text;
import org.regelwerk.pv.accounts.Scenario;

/** The warnings of a PV determination. */
final class PvWarnings {
    private final Context context;

    PvWarnings(Context context) {
        this.context = context;
    }

    /** Of several objections, the most telling is named. */
    void onLaw(PlantRules rules, PvCase input) {
        rules.objections().stream()
                .min(Comparator.comparing(objection ->
                        objection instanceof PlantFacts.TooLarge ? 0 : objection instanceof PlantFacts.NotOpen ? 1 : 2))
                .ifPresent(objection -> {
                    if (objection instanceof PlantFacts.TooLarge tooLarge) {
                        context.warn(
                                "FIXED_TARIFF_NOT_ALLOWED",
                                Text.key(
                                        "pv.lawAllowsFixed",
                                        tooLarge.limitKwp(),
                                        input.plant().startYear(),
                                        input.plant().capacityKwp()));
                    } else if (objection instanceof PlantFacts.NotOpen closed) {
                        context.warn(
                                closed.remuneration() == Remuneration.FALLBACK
                                        ? "FALLBACK_LIMITED"
                                        : "FIXED_TARIFF_NOT_ALLOWED",
                                Text.key("pv.lawDoesNot", closed.remuneration()));
                    } else {
                        context.warn("FALLBACK_LIMITED", Text.key("pv.lawLimitsFallback"));
                    }
                });
        rules.forecastOutlivedIn()
                .ifPresent(year -> context.warn("LEVY_ABOLISHED", Text.key("pv.forecastChargesEeg", year)));
    }

    void onInput(PvCase input, Scenario scenario, PlantRules rules) {
        int years = scenario.horizon().years();
        if (input.plant().years().compareTo(BigDecimal.valueOf(years)) != 0) {
            context.warn(
                    "YEARS_ADJUSTED",
                    Text.key("pv.plantYearsYears", input.plant().years(), years));
        }
        List<String> missing = CaseChecks.takenAsZero(input, scenario);
        if (!missing.isEmpty()) {
            context.warn("TAKEN_AS_ZERO", Text.key("pv.missingSoTaken", missing));
        }
        if (input.plant().startMonth() == null
                && (input.feedInOrNone().valueCtKwh() == null || rules.termFollowsMonth())
                && scenario.support().years() > 0) {
            context.warn("START_MONTH_MISSING", Text.key("pv.plantStartMonthMissing"));
        }
        Integer depreciationYears = input.taxOrNone().depreciationYears();
        if (depreciationYears != null && depreciationYears > years) {
            context.warn("NOT_WRITTEN_OFF", Text.key("pv.depreciationTakesYears", depreciationYears, years));
        }
        if (!input.model().isSupported()) {
            context.warn("SOLD_AT_EXCHANGE_PRICE", Text.key("pv.withoutSupportPower"));
        }
    }

    void onReturns(PvResult result) {
        for (Returns returns : List.of(result.project(), result.equity())) {
            onIrr(returns.irrPreTaxPct(), returns.irrPreTaxNote());
            onIrr(returns.irrAfterTaxPct(), returns.irrAfterTaxNote());
        }
        if (result.equityEur().signum() == 0 && result.equity().irrAfterTaxPct() != null) {
            context.warn("NO_EQUITY", Text.key("pv.noEquityPut"));
        }
    }

    private void onIrr(@Nullable Figure rate, @Nullable Text note) {
        if (note != null) {
            context.warn(rate == null ? "NO_IRR" : "SEVERAL_IRRS", note);
        }
    }
}
