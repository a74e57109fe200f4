package org.regelwerk.pv;

import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Buildable;
import org.regelwerk.core.Field;
import org.regelwerk.core.Per;

/** The lease of the plant, and the lessor's own costs. */
@Buildable
public record Lease(
        @Field(
                min = 0,
                max = 1e12,
                usual = {50, 1e8},
                per = @Per(field = "plant.capacityKwp", from = 5, to = 2000),
                byDefault = "0")
        @Nullable
        Double rentEur,

        @Field(
                min = -50,
                max = 100,
                usual = {-10, 10},
                doubtful = {-0.1, 0.1},
                byDefault = "0")
        @Nullable
        Double rentGrowthPct,

        @Field(
                min = -1e6,
                max = 1e6,
                usual = {-500, 1500},
                doubtful = {-1, 1},
                byDefault = "0")
        @Nullable
        Double residualEurKwp,

        @Field(
                min = 0,
                max = 1e6,
                usual = {0.5, 100},
                byDefault = "0")
        @Nullable
        Double otherEurKwp,

        @Field(
                min = -50,
                max = 100,
                usual = {-10, 10},
                doubtful = {-0.1, 0.1},
                byDefault = "0")
        @Nullable
        Double otherGrowthPct) {
    static final Lease NONE = new Lease(null, null, null, null, null);

    public static LeaseBuilder builder() {
        return LeaseBuilder.builder();
    }

    public LeaseBuilder toBuilder() {
        return LeaseBuilder.builder(this);
    }
}
