package org.regelwerk.wind;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoField;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Buildable;
import org.regelwerk.core.Field;
import org.regelwerk.core.table.DayFields;

/** The fields that both wind kinds take. One that is missing has the value of the period in the tables. */
@Buildable
public record WindProject(
        @Field String period,

        @Field(
                above = 0,
                max = 1000,
                usual = {30, 200})
        @Nullable
        List<BigDecimal> siteQualityPct,

        @Field @Nullable TurbineClass turbineClass,

        @Field @Nullable Turbine turbine,

        @Field @Nullable CostSplit costSplit,

        @Field(
                min = 0,
                max = 1e6,
                usual = {500, 3000},
                doubtZero = true)
        @Nullable
        Double mainInvestmentEurKw,

        @Field(
                min = 0,
                max = 1e6,
                usual = {100, 1500})
        @Nullable
        Double ancillaryInvestmentEurKw,

        @Field(
                min = 1,
                max = 8760,
                usual = {1500, 5500})
        @Nullable
        Double referenceFullLoadHours,

        @Field(
                min = 0,
                max = 1e6,
                usual = {2, 120})
        @Nullable
        List<Double> fixedCostEurKwYear,

        @Field(
                min = 0,
                max = 1e6,
                usual = {1.5, 40})
        @Nullable
        List<Double> variableCostEurMwh,

        @Field(
                min = 0,
                max = 100,
                usual = {2, 100})
        @Nullable
        List<Double> equitySharePct,

        @Field(
                min = -10,
                max = 100,
                usual = {0.5, 15})
        @Nullable
        Double debtInterestPct,

        @Field(
                min = -10,
                max = 100,
                usual = {1, 25},
                doubtZero = true)
        @Nullable
        Double equityReturnPct,

        @Field(
                min = -10,
                max = 100,
                usual = {0.2, 10})
        @Nullable
        Double inflationPct,

        @Field(
                min = 1,
                usual = {10, 40})
        @Nullable
        Integer years,

        @Field(
                min = 0,
                max = 200,
                usual = {1, 40})
        @Nullable
        Integer repaymentYears,

        @Field(
                min = 0,
                max = 200,
                usual = {1, 40})
        @Nullable
        Integer fixedInterestYears,

        @Field(
                min = -10,
                max = 100,
                usual = {0.5, 15})
        @Nullable
        Double followUpInterestPct,

        @Field(min = 1900, max = 2200) @Nullable Integer auctionYear,

        @Field(byDefault = "no") @Nullable Boolean southRegion,

        @Field(
                above = 0,
                max = 1000,
                usual = {2, 15})
        @Nullable
        BigDecimal awardCtKwh,

        @Field @Nullable LocalDate auctionDate,
        @Field(byDefault = "CLASS") @Nullable TurbineModel turbineModel) {

    /** The day gives the year where that is null. */
    public WindProject {
        if (auctionDate != null) {
            auctionYear = DayFields.partOf("auctionDate", auctionDate, ChronoField.YEAR, "auctionYear", auctionYear);
        }
    }

    /** A project that names its auction by the year alone. */
    public WindProject(
            String period,
            @Nullable List<BigDecimal> siteQualityPct,
            @Nullable TurbineClass turbineClass,
            @Nullable Turbine turbine,
            @Nullable CostSplit costSplit,
            @Nullable Double mainInvestmentEurKw,
            @Nullable Double ancillaryInvestmentEurKw,
            @Nullable Double referenceFullLoadHours,
            @Nullable List<Double> fixedCostEurKwYear,
            @Nullable List<Double> variableCostEurMwh,
            @Nullable List<Double> equitySharePct,
            @Nullable Double debtInterestPct,
            @Nullable Double equityReturnPct,
            @Nullable Double inflationPct,
            @Nullable Integer years,
            @Nullable Integer repaymentYears,
            @Nullable Integer fixedInterestYears,
            @Nullable Double followUpInterestPct,
            @Nullable Integer auctionYear,
            @Nullable Boolean southRegion,
            @Nullable BigDecimal awardCtKwh) {
        this(
                period,
                siteQualityPct,
                turbineClass,
                turbine,
                costSplit,
                mainInvestmentEurKw,
                ancillaryInvestmentEurKw,
                referenceFullLoadHours,
                fixedCostEurKwYear,
                variableCostEurMwh,
                equitySharePct,
                debtInterestPct,
                equityReturnPct,
                inflationPct,
                years,
                repaymentYears,
                fixedInterestYears,
                followUpInterestPct,
                auctionYear,
                southRegion,
                awardCtKwh,
                null,
                null);
    }

    public static WindProjectBuilder builder() {
        return WindProjectBuilder.builder();
    }

    public WindProjectBuilder toBuilder() {
        return WindProjectBuilder.builder(this);
    }
}
