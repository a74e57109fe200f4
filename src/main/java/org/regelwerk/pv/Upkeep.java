package org.regelwerk.pv;

import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Buildable;
import org.regelwerk.core.Field;
import org.regelwerk.core.Per;

/** What the operator pays to run the plant, other than a lease. */
@Buildable
public record Upkeep(
        @Field(
                min = 0,
                max = 1e6,
                usual = {1, 100},
                byDefault = "0")
        @Nullable
        Double maintenanceEurKwp,

        @Field(
                min = -50,
                max = 100,
                usual = {-10, 10},
                doubtful = {-0.1, 0.1},
                byDefault = "0")
        @Nullable
        Double maintenanceGrowthPct,

        @Field(
                min = 0,
                max = 1e6,
                usual = {0.5, 50},
                byDefault = "0")
        @Nullable
        Double insuranceEurKwp,

        @Field(
                min = 0,
                max = 1e6,
                usual = {0.5, 50},
                byDefault = "0")
        @Nullable
        Double repairReserveEurKwp,

        @Field(
                min = 0,
                max = 1e12,
                usual = {10, 1e7},
                per = @Per(field = "plant.capacityKwp", from = 0.1, to = 500),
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
                min = 0,
                max = 1e12,
                usual = {10, 1e7},
                per = @Per(field = "plant.capacityKwp", from = 0.02, to = 1000),
                byDefault = "0")
        @Nullable
        Double otherEur,

        @Field(
                min = -1e6,
                max = 1e6,
                usual = {-1000, 1000},
                doubtful = {-1, 1},
                byDefault = "0")
        @Nullable
        Double dismantlingEurKwp) {
    static final Upkeep NONE = new Upkeep(null, null, null, null, null, null, null, null);

    public static UpkeepBuilder builder() {
        return UpkeepBuilder.builder();
    }

    public UpkeepBuilder toBuilder() {
        return UpkeepBuilder.builder(this);
    }
}
