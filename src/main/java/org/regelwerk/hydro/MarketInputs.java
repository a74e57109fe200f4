package org.regelwerk.hydro;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Buildable;
import org.regelwerk.core.Field;
import org.regelwerk.core.FileRef;
import org.regelwerk.core.Per;

/** The parts of a hydro case that concern the markets beside the day-ahead one, and the premium. */
public final class MarketInputs {
    private MarketInputs() {}

    /** The forward sale of the average inflow. */
    @Buildable
    public record Hedge(
            @Field(
                    min = 0,
                    usual = {1, 5})
            int years,

            @Field(
                    min = -1e5,
                    max = 1e5,
                    usual = {15, 700},
                    doubtZero = true)
            @Nullable
            List<BigDecimal> tradingYearPricesEurMwh,

            @Field @Nullable FileRef quotes) {

        /** It starts with a value that is refused, so that a forgotten field is not taken for zero. */
        public static MarketInputsHedgeBuilder builder() {
            return MarketInputsHedgeBuilder.builder().years(-1);
        }

        public MarketInputsHedgeBuilder toBuilder() {
            return MarketInputsHedgeBuilder.builder(this);
        }
    }

    /** One product of control power. */
    @Buildable
    public record Ancillary(
            @Field(
                    min = 0,
                    max = 1e5,
                    usual = {0.01, 2000})
            @Nullable
            BigDecimal capacityMw,

            @Field(
                    min = 0,
                    usual = {1000, 2e9},
                    per = {
                        @Per(field = "capacityMw", from = 800, to = 1.8e6),
                        @Per(field = "plant.turbineMw", from = 100, to = 1.8e6, when = "method=SCHEDULE"),
                        @Per(field = "stages.turbineMw", from = 100, to = 1.8e6, when = "method=SCHEDULE")
                    })
            @Nullable
            BigDecimal capacityPaymentEur,

            @Field(
                    usual = {-1e9, 1e9},
                    doubtful = {-100, 100},
                    per = {
                        @Per(field = "capacityMw", from = 200, to = 6e5),
                        @Per(field = "plant.turbineMw", from = 20, to = 6e5, when = "method=SCHEDULE"),
                        @Per(field = "stages.turbineMw", from = 20, to = 6e5, when = "method=SCHEDULE")
                    })
            @Nullable
            BigDecimal activationMarginEur,

            @Field @Nullable List<FileRef> tenders,

            @Field @Nullable FileRef activations) {

        public static MarketInputsAncillaryBuilder builder() {
            return MarketInputsAncillaryBuilder.builder();
        }

        public MarketInputsAncillaryBuilder toBuilder() {
            return MarketInputsAncillaryBuilder.builder(this);
        }
    }

    /** Energy held back for the end of the winter. */
    @Buildable
    public record Reserve(
            @Field(
                    min = 0,
                    max = 1e5,
                    usual = {10, 1500},
                    doubtZero = true)
            BigDecimal priceEurMwh,

            @Field(
                    above = 0,
                    max = 1e7,
                    usual = {0.001, 500},
                    per = {
                        @Per(field = "plant.turbineMw", from = 0.0001, to = 3),
                        @Per(field = "stages.turbineMw", from = 0.0001, to = 3)
                    })
            @Nullable
            BigDecimal energyGwh,

            @Field @Nullable LocalDate holdFrom,

            @Field @Nullable LocalDate holdUntil) {

        public static MarketInputsReserveBuilder builder() {
            return MarketInputsReserveBuilder.builder();
        }

        public MarketInputsReserveBuilder toBuilder() {
            return MarketInputsReserveBuilder.builder(this);
        }
    }

    /** The price of guarantees of origin, or the prices by quarter or month, or the offers that it is the mean of. */
    @Buildable
    public record Guarantees(
            @Field(
                    min = 0,
                    max = 1e5,
                    usual = {0.1, 50},
                    shorthand = true)
            @Nullable
            BigDecimal priceEurMwh,

            @Field @Nullable List<SwissOffer> swissOffers,

            @Field @Nullable List<EuropeanOffer> europeanOffers,

            @Field(
                    min = 0,
                    max = 1e5,
                    usual = {0.1, 50},
                    shorthand = true,
                    listFor = "priceEurMwh")
            @Nullable
            List<BigDecimal> pricesEurMwh) {

        /** Guarantees with one price for the year. */
        public Guarantees(
                @Nullable BigDecimal priceEurMwh,
                @Nullable List<SwissOffer> swissOffers,
                @Nullable List<EuropeanOffer> europeanOffers) {
            this(priceEurMwh, swissOffers, europeanOffers, null);
        }

        public static MarketInputsGuaranteesBuilder builder() {
            return MarketInputsGuaranteesBuilder.builder();
        }

        public MarketInputsGuaranteesBuilder toBuilder() {
            return MarketInputsGuaranteesBuilder.builder(this);
        }
    }

    /** An offer to buy or sell Swiss guarantees. */
    @Buildable
    public record SwissOffer(
            @Field(
                    above = 0,
                    usual = {1, 1e7})
            BigDecimal mwh,

            @Field(
                    min = 0,
                    max = 1e5,
                    usual = {0.1, 50})
            BigDecimal chfMwh) {

        public static MarketInputsSwissOfferBuilder builder() {
            return MarketInputsSwissOfferBuilder.builder();
        }

        public MarketInputsSwissOfferBuilder toBuilder() {
            return MarketInputsSwissOfferBuilder.builder(this);
        }
    }

    /** An offer to buy or sell European guarantees. */
    @Buildable
    public record EuropeanOffer(
            @Field(
                    above = 0,
                    usual = {1, 1e7})
            BigDecimal mwh,

            @Field(
                    min = 0,
                    max = 1e5,
                    usual = {0.1, 50})
            BigDecimal eurMwh) {

        public static MarketInputsEuropeanOfferBuilder builder() {
            return MarketInputsEuropeanOfferBuilder.builder();
        }

        public MarketInputsEuropeanOfferBuilder toBuilder() {
            return MarketInputsEuropeanOfferBuilder.builder(this);
        }
    }

    /** The terms of the sliding market premium. */
    @Buildable
    public record Premium(
            @Field(
                    min = 0,
                    max = 1e4,
                    usual = {2, 50},
                    doubtZero = true)
            BigDecimal rateRpKwh,

            @Field Project project,

            @Field(
                    above = 0,
                    max = 1e6,
                    usual = {0.01, 3000},
                    per = {
                        @Per(field = "plant.turbineMw", from = 0.01, to = 10),
                        @Per(field = "stages.turbineMw", from = 0.01, to = 10)
                    })
            @Nullable
            BigDecimal capacityMw,

            @Field(inline = true) PremiumAnswers answers) {

        /** A premium that answers no condition. */
        public Premium(BigDecimal rateRpKwh, Project project, @Nullable BigDecimal capacityMw) {
            this(rateRpKwh, project, capacityMw, PremiumAnswers.NONE);
        }

        public static MarketInputsPremiumBuilder builder() {
            return MarketInputsPremiumBuilder.builder();
        }

        public MarketInputsPremiumBuilder toBuilder() {
            return MarketInputsPremiumBuilder.builder(this);
        }
    }
}
