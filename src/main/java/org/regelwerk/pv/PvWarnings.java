package org.regelwerk.pv;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Context;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Text;
import org.regelwerk.pv.PlantFacts.Objection;
import org.regelwerk.pv.accounts.Scenario;

/** The warnings of a PV determination. */
final class PvWarnings {
    private final Context context;

    PvWarnings(Context context) {
        this.context = context;
    }

    void onLaw(PlantRules rules, PvCase input) {
        for (Objection objection : rules.objections()) {
            if (objection instanceof PlantFacts.TooLarge tooLarge) {
                context.warn(
                        "FIXED_TARIFF_NOT_ALLOWED",
                        Text.of(
                                "The law allows the fixed tariff only up to {0} kWp for a start in {1}. This plant of {2} kWp is calculated with it all the same.",
                                "Das Gesetz erlaubt die feste Einspeisevergütung bei Inbetriebnahme {1} nur bis {0} kWp. Diese Anlage mit {2} kWp ist dennoch damit gerechnet.",
                                tooLarge.limitKwp(),
                                input.plant().startYear(),
                                input.plant().capacityKwp()));
            } else {
                context.warn(
                        "FALLBACK_LIMITED",
                        Text.of(
                                "The law limits the fallback tariff to a few months a year. It is calculated for whole years all the same.",
                                "Das Gesetz begrenzt die Ausfallvergütung auf wenige Monate im Jahr. Sie ist dennoch für ganze Jahre gerechnet."));
            }
        }
        rules.forecastOutlivedIn()
                .ifPresent(year -> context.warn(
                        "LEVY_ABOLISHED",
                        Text.of(
                                "The forecast charges the EEG levy in {0} and later, but the levy has been abolished. Leave consumption.levyCtKwh out to use the levy as it was set.",
                                "Die Prognose rechnet {0} und später mit der EEG-Umlage, doch diese ist abgeschafft. Lassen Sie consumption.levyCtKwh weg, um die festgesetzte Umlage zu verwenden.",
                                year)));
    }

    void onInput(PvCase input, Scenario scenario) {
        int years = scenario.horizon().years();
        if (input.plant().years().compareTo(BigDecimal.valueOf(years)) != 0) {
            context.warn(
                    "YEARS_ADJUSTED",
                    Text.of(
                            "plant.years is {0}; {1} years are calculated, because they are rounded down and held to the longest life in the tables.",
                            "plant.years ist {0}; gerechnet sind {1} Jahre, weil abgerundet und auf die längste Nutzungsdauer der Tabellen begrenzt wird.",
                            input.plant().years(),
                            years));
        }
        List<String> missing = CaseChecks.takenAsZero(input, scenario);
        if (!missing.isEmpty()) {
            context.warn(
                    "TAKEN_AS_ZERO",
                    Text.of(
                            "Missing, and so taken as zero: {0}.",
                            "Nicht angegeben und daher mit null gerechnet: {0}.", missing));
        }
        if (input.plant().startMonth() == null
                && input.feedInOrNone().valueCtKwh() == null
                && scenario.support().years() > 0) {
            context.warn(
                    "START_MONTH_MISSING",
                    Text.of(
                            "plant.startMonth is missing, so the tariff is that of January.",
                            "plant.startMonth fehlt; es gilt daher der Vergütungssatz des Januars."));
        }
        Integer depreciationYears = input.taxOrNone().depreciationYears();
        if (depreciationYears != null && depreciationYears > years) {
            context.warn(
                    "NOT_WRITTEN_OFF",
                    Text.of(
                            "Depreciation takes {0} years, but the plant runs for {1}. The remaining book value lowers no tax.",
                            "Die Abschreibung dauert {0} Jahre, die Anlage läuft aber {1}. Der Restbuchwert mindert keine Steuer.",
                            depreciationYears,
                            years));
        }
        if (!input.model().isSupported()) {
            context.warn(
                    "SOLD_AT_EXCHANGE_PRICE",
                    Text.of(
                            "Without support, power that is fed in is assumed to earn the exchange price from the first year.",
                            "Ohne Vergütung wird angenommen, dass eingespeister Strom ab dem ersten Jahr den Börsenpreis erlöst."));
        }
    }

    void onReturns(PvResult result) {
        for (Returns returns : List.of(result.project(), result.equity())) {
            onIrr(returns.irrPreTaxPct(), returns.irrPreTaxNote());
            onIrr(returns.irrAfterTaxPct(), returns.irrAfterTaxNote());
        }
        if (result.equityEur().signum() == 0 && result.equity().irrAfterTaxPct() != null) {
            context.warn(
                    "NO_EQUITY",
                    Text.of(
                            "No equity is put in at the start. The equity IRR rests only on the years in which the payout is negative, so judge by the net present value.",
                            "Zu Beginn wird kein Eigenkapital eingesetzt. Die Eigenkapitalrendite beruht nur auf den Jahren mit negativer Ausschüttung; urteilen Sie nach dem Kapitalwert."));
        }
    }

    private void onIrr(@Nullable Figure rate, @Nullable Text note) {
        if (note != null) {
            context.warn(rate == null ? "NO_IRR" : "SEVERAL_IRRS", note);
        }
    }
}
