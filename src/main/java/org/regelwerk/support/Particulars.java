package org.regelwerk.support;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Buildable;
import org.regelwerk.core.Code;
import org.regelwerk.core.Field;
import org.regelwerk.core.Per;

/** The fields of an investment contribution that only the rules read. They stand at the top of the case. */
@Buildable
public record Particulars(
        @Field(list = "SupportedTechnology", byDefault = Proposal.HYDRO) @Nullable
        Code technology,

        @Field(min = 0, per = @Per(field = "plant.capacityMw", from = 500, to = 3e7)) @Nullable
        BigDecimal planningChf,

        @Field(min = 0, per = @Per(field = "plant.capacityMw", from = 200, to = 1e8)) @Nullable
        BigDecimal ineligibleCostChf,

        @Field(
                min = 0,
                usual = {5000, 1e8})
        @Nullable
        BigDecimal planningContributionChf,

        @Field(
                min = 0,
                max = 100,
                usual = {1.1, 100},
                doubtZero = true,
                byDefault = "100")
        @Nullable
        BigDecimal swissSharePct,

        @Field(
                min = 0,
                usual = {0.001, 3000},
                per = @Per(field = "plant.capacityMw", from = 0.0002, to = 15),
                when = "project=NEW|EXPANSION")
        @Nullable
        BigDecimal addedStorageGwh,

        @Field @Nullable Boolean powerLimitExempt,
        @Field(when = "project=EXPANSION|RENEWAL") @Nullable Boolean substantial,
        @Field(when = "project=EXPANSION|RENEWAL") @Nullable Works works,
        @Field(when = "project=EXPANSION|RENEWAL") @Nullable Boolean concessionCovered,
        @Field @Nullable Boolean otherSupport,
        @Field @Nullable Boolean startedEarly,
        @Field @Nullable Boolean uncoveredCostTest,
        @Field @Nullable Boolean requirementsMet,

        @Field(
                above = 0,
                per = @Per(field = "plant.capacityMw", from = 1e5, to = 1e8),
                when = "technology=BIOGAS|WOOD|SEWAGE_GAS")
        @Nullable
        BigDecimal referenceCostChf,

        @Field(min = 0, per = @Per(field = "plant.capacityMw", from = 0.3, to = 9), when = "technology=ALPINE_PV")
        @Nullable
        BigDecimal productionGwh,

        @Field(
                min = 0,
                usual = {100, 1200},
                when = "technology=ALPINE_PV")
        @Nullable
        BigDecimal winterKwhKw) {

    /** A hydro project that answers no condition. */
    public static final Particulars NONE = new Particulars(
            null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null);

    public static ParticularsBuilder builder() {
        return ParticularsBuilder.builder();
    }

    public ParticularsBuilder toBuilder() {
        return ParticularsBuilder.builder(this);
    }

    /** What an expansion or a renewal of a hydro plant changes. What is left out is zero or no. */
    @Buildable
    public record Works(
            @Field(
                    min = 0,
                    usual = {1, 1000})
            @Nullable
            BigDecimal flowIncreasePct,

            @Field(
                    min = 0,
                    usual = {0.1, 8760})
            @Nullable
            BigDecimal storageHours,

            @Field(
                    min = 0,
                    usual = {1, 1000})
            @Nullable
            BigDecimal headIncreasePct,

            @Field(
                    min = 0,
                    usual = {1, 1000})
            @Nullable
            BigDecimal waterIncreasePct,

            @Field(
                    min = 0,
                    usual = {1, 5000})
            @Nullable
            BigDecimal storageIncreasePct,

            @Field(
                    min = 0,
                    usual = {1000, 5e8})
            @Nullable
            BigDecimal storageIncreaseM3,

            @Field(min = 0, per = @Per(field = "plant.capacityMw", from = 0.05, to = 15)) @Nullable
            BigDecimal outputBeforeGwh,

            @Field @Nullable Boolean mainComponent) {

        public static ParticularsWorksBuilder builder() {
            return ParticularsWorksBuilder.builder();
        }

        public ParticularsWorksBuilder toBuilder() {
            return ParticularsWorksBuilder.builder(this);
        }
    }

    Code technologyOrHydro() {
        return requireNonNullElse(technology, Code.of(Proposal.HYDRO));
    }

    boolean isHydro() {
        return technologyOrHydro().name().equals(Proposal.HYDRO);
    }
}
