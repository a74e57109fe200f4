package org.regelwerk.hydro;

import java.math.BigDecimal;
import org.regelwerk.core.Field;
import org.regelwerk.core.Name;
import org.regelwerk.hydro.MethodFacts.WaterYear;

/** The questions and answers of the tables and rules on the markets beside the day-ahead one. */
public final class MarketFacts {
    private MarketFacts() {}

    /** Asks for what holds for a type of plant in a water year. */
    public record PlantKind(
            @Field(en = "Water year", de = "Wasserjahr") int waterYear,
            @Field(en = "Plant type", de = "Kraftwerkstyp") PlantType type) {}

    /** The markets in which a type takes part. */
    public record Participation(
            PlantKind question,
            @Field(en = "Hedge", de = "Terminmarkt") boolean hedge,
            @Field(en = "Intraday", de = "Intraday") boolean intraday,

            @Field(en = "Guarantees of origin", de = "Herkunftsnachweise")
            boolean guarantees,

            @Field(en = "Reserve", de = "Reserve") boolean reserve,

            @Field(en = "Primary control", de = "Primärregelleistung")
            boolean primary,

            @Field(en = "Upward control", de = "Positive Regelleistung")
            boolean upward,

            @Field(en = "Downward control", de = "Negative Regelleistung")
            boolean downward) {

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
                    en = "Haircut",
                    de = "Abschlag",
                    min = 0,
                    max = 100,
                    usual = {0.7, 15})
            BigDecimal haircutPct,

            @Field(
                    en = "Marketing cost",
                    de = "Vermarktungskosten",
                    min = 0,
                    usual = {0.5, 15})
            BigDecimal marketingChfMwh,

            @Field(
                    en = "Estimated overhead",
                    de = "Geschätzte Overheadkosten",
                    min = 0,
                    usual = {0.5, 15})
            BigDecimal overheadChfMwh) {}

    /** The national power of the plants of a type, and their shares of control power and of the reserve. */
    public record Fleet(
            PlantKind question,

            @Field(
                    en = "Power in Switzerland",
                    de = "Leistung in der Schweiz",
                    above = 0,
                    usual = {1000, 25_000})
            BigDecimal fleetMw,

            @Field(
                    en = "Share of control power",
                    de = "Anteil an der Regelleistung",
                    min = 0,
                    max = 100,
                    usual = {5.5, 90})
            BigDecimal ancillaryPct,

            @Field(
                    en = "Share of the reserve",
                    de = "Anteil an der Reserve",
                    min = 0,
                    max = 100,
                    usual = {6, 100})
            BigDecimal reservePct) {}

    /** The part of the price spread within a day that intraday trading captures. */
    public record IntradayTerms(
            WaterYear question,

            @Field(
                    en = "Spread captured",
                    de = "Genutzte Preisschwankung",
                    min = 0,
                    max = 100,
                    usual = {5, 100})
            BigDecimal capturedPct) {}

    /** How much is sold forward, for how long, and how the water year's price is mixed. */
    public record HedgeTerms(
            WaterYear question,

            @Field(
                    en = "Inflow hedged",
                    de = "Abgesicherter Zufluss",
                    min = 0,
                    max = 100,
                    usual = {10, 100})
            BigDecimal hedgedPct,

            @Field(
                    en = "Most years ahead",
                    de = "Höchstens Jahre im Voraus",
                    min = 1,
                    max = 20,
                    usual = {1, 6})
            int longestYears,

            @Field(
                    en = "Weight of the fourth quarter",
                    de = "Gewicht des vierten Quartals",
                    min = 0,
                    max = 100,
                    usual = {10, 50})
            BigDecimal autumnPct) {}

    /** The part of Swissgrid's payments that goes to Swiss hydro plants. */
    public record AncillaryTerms(
            WaterYear question,

            @Field(
                    en = "Domestic hydro share",
                    de = "Anteil einheimischer Wasserkraft",
                    min = 0,
                    max = 100,
                    usual = {20, 100})
            BigDecimal domesticPct) {}

    /** The size of the national reserve, the margin in its price, and the power that holding it takes. */
    public record ReserveTerms(
            WaterYear question,

            @Field(
                    en = "National reserve",
                    de = "Schweizer Reserve",
                    above = 0,
                    usual = {50, 2000})
            BigDecimal nationalGwh,

            @Field(
                    en = "Margin",
                    de = "Marge",
                    min = 0,
                    max = 100,
                    usual = {2, 50})
            BigDecimal marginPct,

            @Field(
                    en = "Least power",
                    de = "Mindestleistung",
                    min = 0,
                    usual = {0.5, 15})
            BigDecimal leastMwPerGwh) {}

    /** The part of a reservoir that a reserve may take. */
    public record ReserveRoom(
            WaterYear question,

            @Field(
                    en = "Most of the capacity",
                    de = "Höchstanteil am Speicher",
                    min = 0,
                    max = 100,
                    usual = {15, 100})
            BigDecimal mostPct) {}

    /** A plant's offer to hold a reserve: its power for each GWh held, and the part of its reservoir that this takes. */
    public record ReserveOffer(PlantType type, BigDecimal mwPerGwh, BigDecimal ofCapacityPct) {}

    /** What marketing spends money on. */
    public enum CostItem {
        @Name(en = "day-ahead market", de = "Day-Ahead-Markt")
        DAY_AHEAD,
        @Name(en = "forward market", de = "Terminmarkt")
        FORWARD,
        @Name(en = "intraday market", de = "Intraday-Markt")
        INTRADAY,
        @Name(en = "ancillary services", de = "Systemdienstleistungen")
        ANCILLARY,
        @Name(en = "guarantees of origin", de = "Herkunftsnachweise")
        GUARANTEES,
        @Name(en = "hydropower reserve", de = "Wasserkraftreserve")
        RESERVE,
        @Name(en = "dispatch planning", de = "Einsatzplanung")
        PLANNING,
        @Name(en = "other IT", de = "weitere IT")
        IT
    }

    /** The study's estimate of one item of marketing cost. */
    public record CostEstimate(
            WaterYear question,
            @Field(en = "Item", de = "Kostenpunkt") CostItem item,

            @Field(
                    en = "Low estimate",
                    de = "Untere Schätzung",
                    min = 0,
                    usual = {0.025, 1.9})
            BigDecimal lowChfMwh,

            @Field(
                    en = "High estimate",
                    de = "Obere Schätzung",
                    min = 0,
                    usual = {0.035, 2.9})
            BigDecimal highChfMwh,

            @Field(
                    en = "Fixed amount",
                    de = "Fixbetrag",
                    min = 0,
                    usual = {6000, 150_000})
            BigDecimal fixedChf) {}
}
