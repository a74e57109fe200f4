package org.regelwerk.pv;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Buildable;
import org.regelwerk.core.Field;

/** The input of the kind {@code pv}. Amounts are net of VAT, and a missing amount or growth rate is zero. */
@Buildable
public record PvCase(
        @Field Use use,

        @Field Remuneration remuneration,

        @Field Financing financing,

        @Field(when = Consumption.NEEDED, byDefault = "AS_AMENDED") @Nullable
        Law law,

        @Field Plant plant,
        @Field Investment investment,

        @Field @Nullable Upkeep operation,

        @Field @Nullable FeedIn feedIn,

        @Field(when = Consumption.NEEDED) @Nullable Consumption consumption,

        @Field @Nullable Credit loan,

        @Field @Nullable Tax tax,

        @Field(
                min = -50,
                max = 100,
                usual = {0.5, 20},
                byDefault = "0")
        @Nullable
        Double discountPct,

        @Field(when = "financing=LEASE") @Nullable Lease lease,

        @Field(when = FeedIn.SUPPORTED) @Nullable NegativePrices negativePrices) {

    public PvCase(
            Use use,
            Remuneration remuneration,
            Financing financing,
            @Nullable Law law,
            Plant plant,
            Investment investment,
            @Nullable Upkeep operation,
            @Nullable FeedIn feedIn,
            @Nullable Consumption consumption,
            @Nullable Credit loan,
            @Nullable Tax tax,
            @Nullable Double discountPct,
            @Nullable Lease lease) {
        this(
                use,
                remuneration,
                financing,
                law,
                plant,
                investment,
                operation,
                feedIn,
                consumption,
                loan,
                tax,
                discountPct,
                lease,
                null);
    }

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

    public static PvCaseBuilder builder() {
        return PvCaseBuilder.builder();
    }

    public PvCaseBuilder toBuilder() {
        return PvCaseBuilder.builder(this);
    }
}
