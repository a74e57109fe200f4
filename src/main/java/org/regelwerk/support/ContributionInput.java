package org.regelwerk.support;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoField;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Buildable;
import org.regelwerk.core.Field;
import org.regelwerk.core.FileRef;
import org.regelwerk.core.Per;
import org.regelwerk.core.Problems;
import org.regelwerk.core.Text;
import org.regelwerk.core.table.DayFields;
import org.regelwerk.hydro.PlantType;
import org.regelwerk.hydro.Project;

/** A case of the kind {@code investment-contribution}. All amounts are nominal. */
@Buildable
public record ContributionInput(
        @Field(min = 1900, max = 2200, unless = "date") int year,

        @Field Project project,
        @Field ProjectPlant plant,

        @Field(
                above = 0,
                usual = {50_000, 5e9},
                per = @Per(field = "plant.capacityMw", from = 30_000, to = 1e8))
        BigDecimal investmentChf,

        @Field(
                min = 1,
                usual = {10, 100},
                unless = "technology")
        int years,

        @Field(
                min = 1,
                usual = {5, 100})
        @Nullable
        Integer depreciationYears,

        @Field(min = 0, per = @Per(field = "plant.capacityMw", from = 2000, to = 1e8), byDefault = "0") @Nullable
        BigDecimal residualValueChf,

        @Field(
                min = 0,
                usual = {100_000, 5e9},
                per = @Per(field = "plant.capacityMw", from = 5000, to = 1e10))
        @Nullable
        BigDecimal fundsAvailableChf,

        @Field(
                min = 0,
                max = 100,
                usual = {2, 12},
                doubtZero = true)
        @Nullable
        BigDecimal waccPct,

        @Field(
                min = 0,
                max = 100,
                usual = {0.5, 10},
                doubtZero = true)
        @Nullable
        BigDecimal costOfDebtPct,

        @Field @Nullable Annual annual,

        @Field(most = 2000) @Nullable List<Replacement> replacements,

        @Field(
                min = 0,
                max = 100,
                usual = {1, 100},
                when = "plant.type=PUMPED_STORAGE",
                byDefault = "0")
        @Nullable
        BigDecimal pumpCyclingSharePct,

        @Field(when = "project=NEW|EXPANSION", byDefault = "no") @Nullable
        Boolean storageExpansion,

        @Field(
                min = 0,
                usual = {0.01, 2000},
                when = "project=NEW|EXPANSION",
                per = @Per(field = "plant.capacityMw", from = 0.001, to = 15),
                byDefault = "0")
        @Nullable
        BigDecimal addedWinterGwh,

        @Field(
                min = 0,
                usual = {0.01, 3000},
                when = "project=NEW|EXPANSION",
                per = @Per(field = "plant.capacityMw", from = 0.002, to = 15),
                byDefault = "0")
        @Nullable
        BigDecimal addedOutputGwh,

        @Field @Nullable LocalDate date,

        @Field(inline = true) Particulars particulars) {

    /** The day gives the year where that is 0. A project that is not hydro may have no yearly amounts, and then has 0 years. */
    public ContributionInput {
        if (date != null) {
            year = DayFields.partOf("date", date, ChronoField.YEAR, "year", year == 0 ? null : year);
        }
        Problems missing = new Problems();
        Text why = particulars.isHydro() ? Text.key("support.hydroNeedsField") : Text.key("support.yearsGoWithAnnual");
        if (particulars.isHydro() && plant != null && plant.type() == null) {
            missing.error("plant.type", why);
        }
        if (years == 0 && (particulars.isHydro() || annual != null)) {
            missing.error("years", why);
        }
        if (annual == null && (particulars.isHydro() || years != 0)) {
            missing.error("annual", why);
        }
        missing.refuseIfAny();
    }

    /** A project that names its decision by the year alone. */
    public ContributionInput(
            int year,
            Project project,
            ProjectPlant plant,
            BigDecimal investmentChf,
            int years,
            @Nullable Integer depreciationYears,
            @Nullable BigDecimal residualValueChf,
            @Nullable BigDecimal fundsAvailableChf,
            @Nullable BigDecimal waccPct,
            @Nullable BigDecimal costOfDebtPct,
            Annual annual,
            @Nullable List<Replacement> replacements,
            @Nullable BigDecimal pumpCyclingSharePct,
            @Nullable Boolean storageExpansion,
            @Nullable BigDecimal addedWinterGwh,
            @Nullable BigDecimal addedOutputGwh) {
        this(
                year,
                project,
                plant,
                investmentChf,
                years,
                depreciationYears,
                residualValueChf,
                fundsAvailableChf,
                waccPct,
                costOfDebtPct,
                annual,
                replacements,
                pumpCyclingSharePct,
                storageExpansion,
                addedWinterGwh,
                addedOutputGwh,
                null,
                Particulars.NONE);
    }

    public static ContributionInputBuilder builder() {
        return ContributionInputBuilder.builder().particulars(Particulars.NONE);
    }

    public ContributionInputBuilder toBuilder() {
        return ContributionInputBuilder.builder(this);
    }

    /** The plant after the project. */
    @Buildable
    public record ProjectPlant(
            @Field @Nullable PlantType type,

            @Field(
                    above = 0,
                    usual = {0.01, 3000})
            BigDecimal capacityMw,

            @Field(
                    min = 0,
                    max = 4700,
                    usual = {190, 3500},
                    doubtZero = true,
                    when = "technology=WIND")
            @Nullable
            BigDecimal altitudeM,

            @Field(
                    min = 0,
                    per = @Per(field = "capacityMw", from = 0.01, to = 10),
                    when = "technology=BIOGAS|WOOD|SEWAGE_GAS")
            @Nullable
            BigDecimal capacityBeforeMw) {

        public ProjectPlant(PlantType type, BigDecimal capacityMw) {
            this(type, capacityMw, null, null);
        }

        public static ContributionInputProjectPlantBuilder builder() {
            return ContributionInputProjectPlantBuilder.builder();
        }

        public ContributionInputProjectPlantBuilder toBuilder() {
            return ContributionInputProjectPlantBuilder.builder(this);
        }
    }

    /** What the project earns and costs each year. An amount that is left out is zero. */
    @Buildable
    public record Annual(
            @Field(per = @Per(field = "plant.capacityMw", from = 1000, to = 3e6))
            Revenue revenueChf,

            @Field(per = @Per(field = "plant.capacityMw", from = 50, to = 3e5)) @Nullable
            Yearly guaranteesChf,

            @Field(per = @Per(field = "plant.capacityMw", from = 300, to = 1.5e6)) @Nullable
            Yearly operatingCostChf,

            @Field(per = @Per(field = "plant.capacityMw", from = 150, to = 5e5)) @Nullable
            Yearly waterLevyChf) {

        public static ContributionInputAnnualBuilder builder() {
            return ContributionInputAnnualBuilder.builder();
        }

        public ContributionInputAnnualBuilder toBuilder() {
            return ContributionInputAnnualBuilder.builder(this);
        }
    }

    /** An amount for each year: one that grows from the first year's, or a list. */
    @Buildable
    public record Yearly(
            @Field(min = 0, shorthand = true) @Nullable BigDecimal first,

            @Field(
                    above = -100,
                    max = 100,
                    usual = {-5, 10},
                    doubtful = {-0.1, 0.1},
                    byDefault = "0")
            @Nullable
            BigDecimal growthPct,

            @Field(min = 0, shorthand = true) @Nullable List<BigDecimal> amounts) {

        public static ContributionInputYearlyBuilder builder() {
            return ContributionInputYearlyBuilder.builder();
        }

        public ContributionInputYearlyBuilder toBuilder() {
            return ContributionInputYearlyBuilder.builder(this);
        }
    }

    /** A yearly amount whose first year, or each year of a price curve, may also come from the optimal dispatch of a hydro case. */
    @Buildable
    public record Revenue(
            @Field(min = 0, shorthand = true, doubtZero = true) @Nullable
            BigDecimal first,

            @Field(namesCase = true) @Nullable FileRef hydroCase,

            @Field(
                    above = -100,
                    max = 100,
                    usual = {-5, 10},
                    doubtful = {-0.1, 0.1},
                    byDefault = "0")
            @Nullable
            BigDecimal growthPct,

            @Field(shorthand = true) @Nullable List<BigDecimal> amounts,
            @Field @Nullable List<FileRef> prices,
            @Field @Nullable String firstWaterYear) {

        /** A revenue without a price curve. */
        public Revenue(
                @Nullable BigDecimal first,
                @Nullable FileRef hydroCase,
                @Nullable BigDecimal growthPct,
                @Nullable List<BigDecimal> amounts) {
            this(first, hydroCase, growthPct, amounts, null, null);
        }

        public static ContributionInputRevenueBuilder builder() {
            return ContributionInputRevenueBuilder.builder();
        }

        public ContributionInputRevenueBuilder toBuilder() {
            return ContributionInputRevenueBuilder.builder(this);
        }
    }

    /** An investment at the end of a later year. */
    @Buildable
    public record Replacement(
            @Field(
                    min = 1,
                    usual = {1, 100})
            int year,

            @Field(min = 0, per = @Per(field = "plant.capacityMw", from = 1000, to = 5e7))
            BigDecimal amountChf,

            @Field(
                    min = 1,
                    usual = {3, 100})
            int lifeYears) {

        public static ContributionInputReplacementBuilder builder() {
            return ContributionInputReplacementBuilder.builder();
        }

        public ContributionInputReplacementBuilder toBuilder() {
            return ContributionInputReplacementBuilder.builder(this);
        }
    }
}
