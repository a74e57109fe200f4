package org.regelwerk.pv;

import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Buildable;
import org.regelwerk.core.Field;
import org.regelwerk.core.Per;

/** The consumer on the site, and the prices that hold for it. */
@Buildable
public record Consumption(
        @Field(
                min = 0,
                max = 1e12,
                usual = {500, 1e9},
                per = @Per(field = "plant.capacityKwp", from = 6, to = 2e5),
                byDefault = "0")
        @Nullable
        Double demandKwh,

        @Field(
                min = -50,
                max = 100,
                usual = {-10, 10},
                doubtful = {-0.1, 0.1},
                byDefault = "0")
        @Nullable
        Double demandGrowthPct,

        @Field(
                min = 0,
                max = 100,
                usual = {2, 100},
                byDefault = "0")
        @Nullable
        Double directUsePct,

        @Field(
                min = 0,
                max = 1000,
                usual = {5, 80},
                doubtZero = true,
                byDefault = "0")
        @Nullable
        Double gridCtKwh,

        @Field(
                min = -50,
                max = 100,
                usual = {-10, 10},
                doubtful = {-0.1, 0.1},
                byDefault = "0")
        @Nullable
        Double gridGrowthPct,

        @Field(
                min = 0,
                max = 1000,
                usual = {3, 80},
                when = SOLD,
                byDefault = "0")
        @Nullable
        Double directCtKwh,

        @Field(
                min = -50,
                max = 100,
                usual = {-10, 10},
                when = SOLD,
                doubtful = {-0.1, 0.1},
                byDefault = "0")
        @Nullable
        Double directGrowthPct,

        @Field(
                min = 0,
                max = 1000,
                usual = {5, 80},
                when = "use=DIRECT_SUPPLY",
                doubtZero = true,
                byDefault = "0")
        @Nullable
        Double referenceCtKwh,

        @Field(
                min = -50,
                max = 100,
                usual = {-10, 10},
                when = "use=DIRECT_SUPPLY",
                doubtful = {-0.1, 0.1},
                byDefault = "0")
        @Nullable
        Double referenceGrowthPct,

        @Field(
                min = 0,
                max = 1000,
                usual = {0.5, 15})
        @Nullable
        Double levyCtKwh,

        @Field(
                min = -50,
                max = 100,
                usual = {-20, 20},
                doubtful = {-0.1, 0.1},
                byDefault = "0")
        @Nullable
        Double levyGrowthPct,

        @Field(
                min = 0,
                max = 1e12,
                usual = {10, 1e6},
                per = @Per(field = "plant.capacityKwp", from = 0.005, to = 2000),
                byDefault = "0")
        @Nullable
        Double baseFeeEur,

        @Field(
                min = -50,
                max = 100,
                usual = {-10, 10},
                doubtful = {-0.1, 0.1},
                byDefault = "0")
        @Nullable
        Double baseFeeGrowthPct,

        @Field(when = SOLD, byDefault = "no") @Nullable Boolean tenantSupply) {

    public Consumption(
            @Nullable Double demandKwh,
            @Nullable Double demandGrowthPct,
            @Nullable Double directUsePct,
            @Nullable Double gridCtKwh,
            @Nullable Double gridGrowthPct,
            @Nullable Double directCtKwh,
            @Nullable Double directGrowthPct,
            @Nullable Double referenceCtKwh,
            @Nullable Double referenceGrowthPct,
            @Nullable Double levyCtKwh,
            @Nullable Double levyGrowthPct,
            @Nullable Double baseFeeEur,
            @Nullable Double baseFeeGrowthPct) {
        this(
                demandKwh,
                demandGrowthPct,
                directUsePct,
                gridCtKwh,
                gridGrowthPct,
                directCtKwh,
                directGrowthPct,
                referenceCtKwh,
                referenceGrowthPct,
                levyCtKwh,
                levyGrowthPct,
                baseFeeEur,
                baseFeeGrowthPct,
                null);
    }

    static final String NEEDED = "use=SELF_SUPPLY|DIRECT_SUPPLY_PV|DIRECT_SUPPLY";
    static final Consumption NONE =
            new Consumption(null, null, null, null, null, null, null, null, null, null, null, null, null);

    static final String SOLD = "use=DIRECT_SUPPLY_PV|DIRECT_SUPPLY";

    public static ConsumptionBuilder builder() {
        return ConsumptionBuilder.builder();
    }

    public ConsumptionBuilder toBuilder() {
        return ConsumptionBuilder.builder(this);
    }
}
