package org.regelwerk.support;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Buildable;
import org.regelwerk.core.Field;
import org.regelwerk.core.FileRef;
import org.regelwerk.core.Per;
import org.regelwerk.hydro.PlantType;

/** A case of the kind {@code market-premium}: all claims on the fund for one business year. */
@Buildable
public record MarketPremiumInput(
        @Field(min = 1900, max = 2200) int year,

        @Field(
                min = 0,
                usual = {200_000, 1e9})
        BigDecimal fundsAvailableChf,

        @Field(
                min = 0,
                max = 100,
                usual = {2, 12},
                doubtZero = true)
        @Nullable
        BigDecimal waccPct,

        @Field @Nullable List<FileRef> prices,

        @Field @Nullable String priceColumn,

        @Field @Nullable ExchangeRates chfPerEur,

        @Field List<Applicant> applicants) {

    public static MarketPremiumInputBuilder builder() {
        return MarketPremiumInputBuilder.builder();
    }

    public MarketPremiumInputBuilder toBuilder() {
        return MarketPremiumInputBuilder.builder(this);
    }

    /** A company that bears the market risk of shares in plants. */
    @Buildable
    public record Applicant(
            @Field String name,

            @Field(
                    min = 0,
                    usual = {0.1, 20_000},
                    per = @Per(field = "plants.capacityMw", from = 0.0005, to = 100),
                    byDefault = "0")
            @Nullable
            BigDecimal basicSupplyGwh,

            @Field @Nullable LocalDate submittedOn,

            @Field(most = 1500) List<PlantShare> plants,
            @Field @Nullable Boolean bearsRisk) {

        public Applicant(
                String name,
                @Nullable BigDecimal basicSupplyGwh,
                @Nullable LocalDate submittedOn,
                List<PlantShare> plants) {
            this(name, basicSupplyGwh, submittedOn, plants, null);
        }

        public static MarketPremiumInputApplicantBuilder builder() {
            return MarketPremiumInputApplicantBuilder.builder();
        }

        public MarketPremiumInputApplicantBuilder toBuilder() {
            return MarketPremiumInputApplicantBuilder.builder(this);
        }
    }

    /** An applicant's share in a plant. Production, revenue and costs are those of the whole plant. */
    @Buildable
    public record PlantShare(
            @Field String name,

            @Field @Nullable PlantType type,

            @Field(
                    above = 0,
                    usual = {0.1, 3000})
            BigDecimal capacityMw,

            @Field(
                    min = 0,
                    max = 100,
                    usual = {1.1, 100},
                    byDefault = "100")
            @Nullable
            BigDecimal sharePct,

            @Field(
                    above = 0,
                    usual = {1, 5000},
                    per = @Per(field = "capacityMw", from = 0.05, to = 50))
            @Nullable
            BigDecimal productionGwh,

            @Field(
                    usual = {50_000, 2e9},
                    doubtZero = true,
                    per = @Per(field = "capacityMw", from = 5000, to = 5e6))
            @Nullable
            BigDecimal marketRevenueChf,

            @Field @Nullable FileRef schedule,

            @Field @Nullable List<FileRef> prices,

            @Field @Nullable ExchangeRates chfPerEur,

            @Field Costs costs,

            @Field(min = 0, per = @Per(field = "capacityMw", from = 30, to = 1e6), byDefault = "0") @Nullable
            BigDecimal contributionShareChf,

            @Field(per = @Per(field = "capacityMw", from = 30, to = 2e6), byDefault = "0") @Nullable
            BigDecimal otherMarketsChf) {

        /** A plant with no revenue but its market revenue. */
        public PlantShare(
                String name,
                @Nullable PlantType type,
                BigDecimal capacityMw,
                @Nullable BigDecimal sharePct,
                @Nullable BigDecimal productionGwh,
                @Nullable BigDecimal marketRevenueChf,
                @Nullable FileRef schedule,
                @Nullable List<FileRef> prices,
                @Nullable ExchangeRates chfPerEur,
                Costs costs) {
            this(
                    name,
                    type,
                    capacityMw,
                    sharePct,
                    productionGwh,
                    marketRevenueChf,
                    schedule,
                    prices,
                    chfPerEur,
                    costs,
                    null,
                    null);
        }

        public static MarketPremiumInputPlantShareBuilder builder() {
            return MarketPremiumInputPlantShareBuilder.builder();
        }

        public MarketPremiumInputPlantShareBuilder toBuilder() {
            return MarketPremiumInputPlantShareBuilder.builder(this);
        }
    }

    /** Francs for a euro: one rate, those of the twelve months from January, or an export of the Swiss National Bank. */
    @Buildable
    public record ExchangeRates(
            @Field(
                    above = 0,
                    max = 1000,
                    usual = {0.7, 1.7},
                    shorthand = true)
            @Nullable
            List<BigDecimal> rates,

            @Field(shorthand = true) @Nullable FileRef file) {

        public static MarketPremiumInputExchangeRatesBuilder builder() {
            return MarketPremiumInputExchangeRatesBuilder.builder();
        }

        public MarketPremiumInputExchangeRatesBuilder toBuilder() {
            return MarketPremiumInputExchangeRatesBuilder.builder(this);
        }
    }

    /** The production costs of a business year. An item that is left out is zero. */
    @Buildable
    public record Costs(
            @Field(min = 0, per = @Per(field = "capacityMw", from = 1000, to = 3e6), byDefault = "0") @Nullable
            BigDecimal operatingChf,

            @Field(min = 0, per = @Per(field = "capacityMw", from = 100, to = 3e6), byDefault = "0") @Nullable
            BigDecimal procurementChf,

            @Field(min = 0, per = @Per(field = "capacityMw", from = 300, to = 1e6), byDefault = "0") @Nullable
            BigDecimal leviesChf,

            @Field(min = 0, per = @Per(field = "capacityMw", from = 50, to = 1e6), byDefault = "0") @Nullable
            BigDecimal directTaxesChf,

            @Field(min = 0, per = @Per(field = "capacityMw", from = 500, to = 2e6), byDefault = "0") @Nullable
            BigDecimal depreciationChf,

            @Field(min = 0, per = @Per(field = "capacityMw", from = 15_000, to = 1e8), byDefault = "0") @Nullable
            BigDecimal residualAssetValueChf,

            @Field(per = @Per(field = "capacityMw", from = 100, to = 2e6), byDefault = "0") @Nullable
            BigDecimal netWorkingCapitalChf,

            @Field(min = 0, per = @Per(field = "capacityMw", from = 30, to = 1e6), byDefault = "0") @Nullable
            BigDecimal otherRevenueChf,

            @Field(min = 0, per = @Per(field = "capacityMw", from = 50, to = 1e6), byDefault = "0") @Nullable
            BigDecimal overheadChf,

            @Field(
                    min = 0,
                    usual = {0.02, 2},
                    byDefault = "0")
            @Nullable
            BigDecimal overheadRpKwh) {

        public static MarketPremiumInputCostsBuilder builder() {
            return MarketPremiumInputCostsBuilder.builder();
        }

        public MarketPremiumInputCostsBuilder toBuilder() {
            return MarketPremiumInputCostsBuilder.builder(this);
        }
    }
}
