package org.regelwerk.hydro;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Buildable;
import org.regelwerk.core.Field;
import org.regelwerk.core.FileRef;
import org.regelwerk.core.Per;

/** A hydro plant, or one stage of a cascade. Its energies are those that its own turbines make of the water. */
@Buildable
public record Plant(
        @Field @Nullable String name,
        @Field PlantType type,

        @Field(
                above = 0,
                max = 1e6,
                usual = {0.01, 3000})
        BigDecimal turbineMw,

        @Field(
                min = 0,
                max = 1e6,
                usual = {0.1, 2000},
                per = @Per(field = "turbineMw", from = 0.005, to = 20),
                when = ".type=PUMPED_STORAGE|RECIRCULATING",
                byDefault = "0")
        @Nullable
        BigDecimal pumpMw,

        @Field(
                min = 0,
                max = 1e7,
                usual = {0.01, 5000},
                per = @Per(field = "turbineMw", from = 0.007, to = 50))
        @Nullable
        BigDecimal inflowGwh,

        @Field(
                min = 0,
                max = 1e7,
                usual = {0.1, 40_000},
                per = @Per(field = "turbineFlowM3s", from = 0.02, to = 200))
        @Nullable
        BigDecimal inflowMioM3,

        @Field(
                min = 0,
                max = 1e7,
                usual = {0.01, 5000},
                per = @Per(field = "turbineMw", from = 0.007, to = 50))
        @Nullable
        BigDecimal averageInflowGwh,

        @Field(
                min = 0,
                max = 1e7,
                usual = {0.001, 3000},
                when = ".type=STORAGE|PUMPED_STORAGE|RECIRCULATING",
                per = @Per(field = "turbineMw", from = 0.0002, to = 8))
        @Nullable
        BigDecimal storageGwh,

        @Field(
                min = 0,
                max = 1e7,
                usual = {0.005, 1000},
                per = @Per(field = "turbineFlowM3s", from = 0.0005, to = 50),
                when = ".type=STORAGE|PUMPED_STORAGE|RECIRCULATING")
        @Nullable
        BigDecimal storageMioM3,

        @Field(
                above = 0,
                max = 1e6,
                usual = {0.005, 2000},
                per = @Per(field = "turbineMw", from = 0.04, to = 100))
        @Nullable
        BigDecimal turbineFlowM3s,

        @Field(
                above = 0,
                max = 1e6,
                usual = {0.05, 500},
                per = @Per(field = "pumpMw", from = 0.02, to = 30),
                when = ".type=PUMPED_STORAGE|RECIRCULATING")
        @Nullable
        BigDecimal pumpFlowM3s,

        @Field(
                above = 0,
                max = 100,
                usual = {50, 90},
                when = ".type=PUMPED_STORAGE|RECIRCULATING")
        @Nullable
        BigDecimal cycleEfficiencyPct,

        @Field(
                above = 0,
                max = 1e6,
                usual = {0.01, 3000},
                per = @Per(field = "turbineMw", from = 0.01, to = 10))
        @Nullable
        BigDecimal capacityMw,

        @Field(min = 0, size = 12, when = "approach=AGGREGATED|SEPARATE|COUPLED") @Nullable
        List<BigDecimal> inflowSharePct,

        @Field(when = "approach=AGGREGATED|SEPARATE|COUPLED") @Nullable
        FileRef inflow,

        @Field(
                min = 0,
                max = 100,
                usual = {1, 100},
                size = 12,
                when = "approach=SEPARATE")
        @Nullable
        List<BigDecimal> fillPct,

        @Field(when = "approach=SEPARATE") HydroInput.@Nullable Fill fill) {

    /** A plant or a stage that follows the case's profiles. */
    public Plant(
            @Nullable String name,
            PlantType type,
            BigDecimal turbineMw,
            @Nullable BigDecimal pumpMw,
            @Nullable BigDecimal inflowGwh,
            @Nullable BigDecimal inflowMioM3,
            @Nullable BigDecimal averageInflowGwh,
            @Nullable BigDecimal storageGwh,
            @Nullable BigDecimal storageMioM3,
            @Nullable BigDecimal turbineFlowM3s,
            @Nullable BigDecimal pumpFlowM3s,
            @Nullable BigDecimal cycleEfficiencyPct,
            @Nullable BigDecimal capacityMw) {
        this(
                name,
                type,
                turbineMw,
                pumpMw,
                inflowGwh,
                inflowMioM3,
                averageInflowGwh,
                storageGwh,
                storageMioM3,
                turbineFlowM3s,
                pumpFlowM3s,
                cycleEfficiencyPct,
                capacityMw,
                null,
                null,
                null,
                null);
    }

    boolean hasOwnInflow() {
        return inflowSharePct != null || inflow != null;
    }

    boolean hasOwnLevels() {
        return fillPct != null || fill != null;
    }

    public static PlantBuilder builder() {
        return PlantBuilder.builder();
    }

    public PlantBuilder toBuilder() {
        return PlantBuilder.builder(this);
    }
}
