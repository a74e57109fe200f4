package org.regelwerk.pv;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Field;

/** The input of the kind {@code pv}. Amounts are net of VAT, and a missing amount or growth rate is zero. */
public record PvCase(
        @Field(
                en = "Use of the power",
                de = "Nutzung",
                helpEn = "Whether the power is fed in, used by the operator or sold on the site.",
                helpDe = "Ob der Strom eingespeist, selbst verbraucht oder vor Ort verkauft wird.")
        Use use,

        @Field(
                en = "Remuneration",
                de = "Vergütung",
                helpEn = "What power that is fed in earns during the support years.",
                helpDe = "Was eingespeister Strom während der Förderdauer erlöst.")
        Remuneration remuneration,

        @Field(
                en = "Financing",
                de = "Finanzierung",
                helpEn = "Whether the operator buys the plant or leases it.",
                helpDe = "Ob der Betreiber die Anlage kauft oder pachtet.")
        Financing financing,

        @Field(
                en = "Law on the levy",
                de = "Rechtsstand der Umlage",
                helpEn = "The default is the EEG as amended.",
                helpDe = "Vorgabe ist das EEG mit späteren Änderungen.",
                when = Consumption.NEEDED,
                byDefault = "AS_AMENDED")
        @Nullable
        Law law,

        @Field(en = "Plant", de = "Anlage") Plant plant,
        @Field(en = "Investment", de = "Investition") Investment investment,

        @Field(en = "The operator's costs", de = "Betriebskosten des Betreibers") @Nullable
        Upkeep operation,

        @Field(en = "Feed-in", de = "Einspeisung") @Nullable FeedIn feedIn,

        @Field(en = "Consumption on the site", de = "Eigenversorgung und Lieferung", when = Consumption.NEEDED)
        @Nullable
        Consumption consumption,

        @Field(
                en = "Loan",
                de = "Kredit",
                helpEn = "Without it, the investor pays everything from equity.",
                helpDe = "Ohne Kredit zahlt der Investor alles aus Eigenkapital.")
        @Nullable
        Credit loan,

        @Field(
                en = "Tax",
                de = "Steuer",
                helpEn = "Without it, no tax is paid.",
                helpDe = "Ohne Angabe fällt keine Steuer an.")
        @Nullable
        Tax tax,

        @Field(
                en = "Discount rate",
                de = "Kalkulationszinssatz",
                helpEn = "For the net present values and the levelised cost.",
                helpDe = "Für die Kapitalwerte und die Stromgestehungskosten.",
                min = -50,
                max = 100,
                usual = {0.5, 20},
                byDefault = "0")
        @Nullable
        Double discountPct,

        @Field(en = "Lease", de = "Pacht", when = "financing=LEASE") @Nullable
        Lease lease) {

    BusinessModel model() {
        return new BusinessModel(use, remuneration, financing);
    }

    Law lawOrDefault() {
        return requireNonNullElse(law, Law.AS_AMENDED);
    }

    Upkeep operationOrNone() {
        return requireNonNullElse(operation, Upkeep.NONE);
    }

    FeedIn feedInOrNone() {
        return requireNonNullElse(feedIn, FeedIn.NONE);
    }

    Consumption consumptionOrNone() {
        return requireNonNullElse(consumption, Consumption.NONE);
    }

    Tax taxOrNone() {
        return requireNonNullElse(tax, Tax.NONE);
    }

    Lease leaseOrNone() {
        return requireNonNullElse(lease, Lease.NONE);
    }
}
