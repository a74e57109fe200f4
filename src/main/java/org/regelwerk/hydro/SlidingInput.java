package org.regelwerk.hydro;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Buildable;
import org.regelwerk.core.Code;
import org.regelwerk.core.Field;
import org.regelwerk.core.Per;

/** A case of the kind {@code sliding-premium}: one year of a hydro plant. Lists of months start with January. */
@Buildable
public record SlidingInput(
        @Field(
                min = 1900,
                max = 2200,
                usual = {2000, 2100})
        int year,

        @Field Project project,
        @Field SettledPlant plant,

        @Field(
                min = 0,
                max = 1e4,
                usual = {2, 50},
                doubtZero = true)
        @Nullable
        BigDecimal rateRpKwh,

        @Field @Nullable Costs costs,

        @Field(
                min = 0,
                max = 100,
                usual = {2, 12},
                doubtZero = true)
        @Nullable
        BigDecimal waccPct,

        @Field(per = @Per(field = "plant.capacityMw", from = 0.05, to = 15), doubtZero = true) @Nullable
        BigDecimal netProductionGwh,

        @Field(above = 0, per = @Per(field = "plant.capacityMw", from = 5000, to = 4e6)) @Nullable
        BigDecimal revenueChf,

        @Field(min = 0, per = @Per(field = "plant.capacityMw", from = 5000, to = 4e6), byDefault = "0") @Nullable
        BigDecimal revenueBeforeChf,

        @Field(min = 0, per = @Per(field = "plant.capacityMw", from = 0.002, to = 15), byDefault = "0") @Nullable
        BigDecimal addedStorageGwh,

        @Field(
                min = 0,
                max = 100,
                usual = {1.1, 100})
        @Nullable
        BigDecimal winterSharePct,

        @Field(min = 0, size = 12, per = @Per(field = "plant.capacityMw", from = 0.002, to = 1.5)) @Nullable
        List<BigDecimal> monthlyProductionGwh,

        @Field(
                min = -1e4,
                max = 1e4,
                size = 12,
                usual = {1, 50},
                doubtZero = true)
        @Nullable
        List<BigDecimal> referencePricesRpKwh,

        @Field(min = 0, per = @Per(field = "plant.capacityMw", from = 0.05, to = 15), byDefault = "0") @Nullable
        BigDecimal productionBeforeGwh,

        @Field(inline = true) PremiumAnswers answers) {

    public static SlidingInputBuilder builder() {
        return SlidingInputBuilder.builder();
    }

    public SlidingInputBuilder toBuilder() {
        return SlidingInputBuilder.builder(this);
    }

    /** The plant after the project. */
    @Buildable
    public record SettledPlant(
            @Field PlantType type,

            @Field(
                    above = 0,
                    usual = {0.01, 3000})
            BigDecimal capacityMw,

            @Field(
                    min = 0,
                    usual = {0.1, 8760})
            BigDecimal storageHours) {

        public static SlidingInputSettledPlantBuilder builder() {
            return SlidingInputSettledPlantBuilder.builder();
        }

        public SlidingInputSettledPlantBuilder toBuilder() {
            return SlidingInputSettledPlantBuilder.builder(this);
        }
    }

    /** What the rate is calculated from. A yearly amount that is left out is zero. */
    @Buildable
    public record Costs(
            @Field List<Part> parts,

            @Field(min = 0, per = @Per(field = "plant.capacityMw", from = 300, to = 1.5e6), byDefault = "0") @Nullable
            BigDecimal operatingChf,

            @Field(min = 0, per = @Per(field = "plant.capacityMw", from = 150, to = 5e5), byDefault = "0") @Nullable
            BigDecimal leviesChf,

            @Field(
                    min = 0,
                    usual = {0.02, 2},
                    byDefault = "0")
            @Nullable
            BigDecimal managementRpKwh,

            @Field(min = 0, per = @Per(field = "plant.capacityMw", from = 50, to = 1e6), byDefault = "0") @Nullable
            BigDecimal taxChf,

            @Field(min = 0, per = @Per(field = "plant.capacityMw", from = 50, to = 1e6), byDefault = "0") @Nullable
            BigDecimal pumpingChf) {

        public static SlidingInputCostsBuilder builder() {
            return SlidingInputCostsBuilder.builder();
        }

        public SlidingInputCostsBuilder toBuilder() {
            return SlidingInputCostsBuilder.builder(this);
        }
    }

    /** A part of the investment, which has its own life. */
    @Buildable
    public record Part(
            @Field(list = "HydroPart") Code part,

            @Field(min = 0, per = @Per(field = "plant.capacityMw", from = 4000, to = 3e7))
            BigDecimal investmentChf) {

        public static SlidingInputPartBuilder builder() {
            return SlidingInputPartBuilder.builder();
        }

        public SlidingInputPartBuilder toBuilder() {
            return SlidingInputPartBuilder.builder(this);
        }
    }
}
