package org.regelwerk.hydro;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Buildable;
import org.regelwerk.core.Field;
import org.regelwerk.core.FileRef;

/** A case of the kind {@code hydro-trading}. The fields that {@link HydroInput} has too mean the same. */
@Buildable
public record TradingInput(
        @Field String waterYear,
        @Field Plant plant,
        @Field List<FileRef> prices,
        @Field @Nullable String priceColumn,
        @Field @Nullable FileRef quotes,
        @Field(most = 2000) @Nullable List<QuoteDay> quoteDays,
        @Field @Nullable List<Forecast> curves,
        @Field @Nullable Hedge hedge,
        @Field(byDefault = "AUCTION") @Nullable Bidding bidding,
        @Field(min = 0, size = 12) @Nullable List<BigDecimal> inflowSharePct,
        @Field @Nullable FileRef inflow,
        @Field @Nullable Map<AncillaryProduct, MarketInputs.Ancillary> ancillary,
        @Field MarketInputs.@Nullable Reserve reserve,
        @Field MarketInputs.@Nullable Guarantees guarantees,

        @Field(
                above = 0,
                max = 1000,
                usual = {0.7, 1.7})
        @Nullable
        BigDecimal chfPerEur,

        @Field(most = 60) @Nullable List<LocalDate> showCurves,
        @Field(byDefault = "no") @Nullable Boolean includeSchedule) {

    public static TradingInputBuilder builder() {
        return TradingInputBuilder.builder();
    }

    public TradingInputBuilder toBuilder() {
        return TradingInputBuilder.builder(this);
    }

    /** A day's settlement prices in EUR/MWh, by the names of their products. */
    @Buildable
    public record QuoteDay(
            @Field LocalDate date,

            @Field(
                    min = -1e5,
                    max = 1e5,
                    usual = {-100, 2000})
            @Nullable
            Map<String, BigDecimal> base,

            @Field(
                    min = -1e5,
                    max = 1e5,
                    usual = {-100, 3000})
            @Nullable
            Map<String, BigDecimal> peak) {

        public static TradingInputQuoteDayBuilder builder() {
            return TradingInputQuoteDayBuilder.builder();
        }

        public TradingInputQuoteDayBuilder toBuilder() {
            return TradingInputQuoteDayBuilder.builder(this);
        }
    }

    /** Hourly prices as the user expected them on a day. */
    @Buildable
    public record Forecast(@Field LocalDate date, @Field List<FileRef> prices) {

        public static TradingInputForecastBuilder builder() {
            return TradingInputForecastBuilder.builder();
        }

        public TradingInputForecastBuilder toBuilder() {
            return TradingInputForecastBuilder.builder(this);
        }
    }

    /** The forward sale of the plan. */
    @Buildable
    public record Hedge(
            @Field(
                    min = 0,
                    usual = {1, 5},
                    byDefault = "0")
            @Nullable
            Integer years,

            @Field(
                    min = 0,
                    max = 100,
                    usual = {5, 100})
            @Nullable
            BigDecimal sharePct) {

        public static TradingInputHedgeBuilder builder() {
            return TradingInputHedgeBuilder.builder();
        }

        public TradingInputHedgeBuilder toBuilder() {
            return TradingInputHedgeBuilder.builder(this);
        }
    }

    int hedgeYears() {
        return hedge == null || hedge.years() == null ? 0 : hedge.years();
    }

    Bidding biddingOrDefault() {
        return requireNonNullElse(bidding, Bidding.AUCTION);
    }

    /** The same plant in the same markets, with perfect foresight and no hedge. */
    HydroInput withForesight() {
        return new HydroInput(
                waterYear,
                plant,
                null,
                null,
                null,
                null,
                prices,
                priceColumn,
                DispatchMethod.OPTIMAL,
                inflowSharePct,
                inflow,
                null,
                null,
                null,
                null,
                null,
                null,
                ancillary,
                reserve,
                guarantees,
                chfPerEur,
                null,
                includeSchedule);
    }
}
