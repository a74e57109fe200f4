package org.regelwerk.hydro;

import java.math.BigDecimal;
import org.regelwerk.core.Field;
import org.regelwerk.hydro.MethodFacts.WaterYear;

/** The questions and answers of the tables and rules on the markets beside the day-ahead one. */
public final class MarketFacts {
    private MarketFacts() {}

    /** Asks for what holds for a type of plant in a water year. */
    public record PlantKind(@Field int waterYear, @Field PlantType type) {}

    /** The markets in which a type takes part. */
    public record Participation(
            PlantKind question,
            @Field boolean hedge,
            @Field boolean intraday,

            @Field boolean guarantees,

            @Field boolean reserve,

            @Field boolean primary,

            @Field boolean upward,

            @Field boolean downward) {

        boolean offers(AncillaryProduct product) {
            return switch (product) {
                case PRL -> primary;
                case SRL_UP, TRL_UP -> upward;
                case SRL_DOWN, TRL_DOWN -> downward;
            };
        }
    }

    /** What comes off a type's revenue, and the study's own estimate of its marketing cost. */
    public record Deductions(
            PlantKind question,

            @Field(
                    min = 0,
                    max = 100,
                    usual = {0.7, 15})
            BigDecimal haircutPct,

            @Field(
                    min = 0,
                    usual = {0.5, 15})
            BigDecimal marketingChfMwh,

            @Field(
                    min = 0,
                    usual = {0.5, 15})
            BigDecimal overheadChfMwh) {}

    /** The national power of the plants of a type, and their shares of control power and of the reserve. */
    public record Fleet(
            PlantKind question,

            @Field(
                    above = 0,
                    usual = {1000, 25_000})
            BigDecimal fleetMw,

            @Field(
                    min = 0,
                    max = 100,
                    usual = {5.5, 90})
            BigDecimal ancillaryPct,

            @Field(
                    min = 0,
                    max = 100,
                    usual = {6, 100})
            BigDecimal reservePct) {}

    /** The part of the price spread within a day that intraday trading captures. */
    public record IntradayTerms(
            WaterYear question,

            @Field(
                    min = 0,
                    max = 100,
                    usual = {5, 100})
            BigDecimal capturedPct) {}

    /** How much is sold forward, for how long, and how the water year's price is mixed. */
    public record HedgeTerms(
            WaterYear question,

            @Field(
                    min = 0,
                    max = 100,
                    usual = {10, 100})
            BigDecimal hedgedPct,

            @Field(
                    min = 1,
                    max = 20,
                    usual = {1, 6})
            int longestYears,

            @Field(
                    min = 0,
                    max = 100,
                    usual = {10, 50})
            BigDecimal autumnPct) {}

    /** The part of Swissgrid's payments that goes to Swiss hydro plants. */
    public record AncillaryTerms(
            WaterYear question,

            @Field(
                    min = 0,
                    max = 100,
                    usual = {20, 100})
            BigDecimal domesticPct) {}

    /** The size of the national reserve, the margin in its price, and the power that holding it takes. */
    public record ReserveTerms(
            WaterYear question,

            @Field(
                    above = 0,
                    usual = {50, 2000})
            BigDecimal nationalGwh,

            @Field(
                    min = 0,
                    max = 100,
                    usual = {2, 50})
            BigDecimal marginPct,

            @Field(
                    min = 0,
                    usual = {0.5, 15})
            BigDecimal leastMwPerGwh) {}

    /** The part of a reservoir that a reserve may take. */
    public record ReserveRoom(
            WaterYear question,

            @Field(
                    min = 0,
                    max = 100,
                    usual = {15, 100})
            BigDecimal mostPct) {}

    /** A plant's offer to hold a reserve: its power for each GWh held, and the part of its reservoir that this takes. */
    public record ReserveOffer(PlantType type, BigDecimal mwPerGwh, BigDecimal ofCapacityPct) {}

    /** What marketing spends money on. */
    public enum CostItem {
        DAY_AHEAD,
        FORWARD,
        INTRADAY,
        ANCILLARY,
        GUARANTEES,
        RESERVE,
        PLANNING,
        IT
    }

    /** The study's estimate of one item of marketing cost. */
    public record CostEstimate(
            WaterYear question,
            @Field CostItem item,

            @Field(
                    min = 0,
                    usual = {0.025, 1.9})
            BigDecimal lowChfMwh,

            @Field(
                    min = 0,
                    usual = {0.035, 2.9})
            BigDecimal highChfMwh,

            @Field(
                    min = 0,
                    usual = {6000, 150_000})
            BigDecimal fixedChf) {}
}
