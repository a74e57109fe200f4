package org.regelwerk.hydro;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Field;
import org.regelwerk.core.FileRef;
import org.regelwerk.core.Per;

/** The parts of a hydro case that concern the markets beside the day-ahead one, and the premium. */
public final class MarketInputs {
    private MarketInputs() {}

    /** The forward sale of the average inflow. */
    public record Hedge(
            @Field(
                    en = "Years hedged ahead",
                    de = "Absicherungsdauer",
                    min = 0,
                    usual = {1, 5})
            int years,

            @Field(
                    en = "Prices of the trading years",
                    de = "Preise der Handelsjahre",
                    min = -1e5,
                    max = 1e5,
                    usual = {15, 700},
                    doubtZero = true,
                    helpEn = "The mean forward price of the water year in each trading year, the latest first.",
                    helpDe = "Der mittlere Terminpreis des Wasserjahres in jedem Handelsjahr, das jüngste zuerst.")
            @Nullable
            List<BigDecimal> tradingYearPricesEurMwh,

            @Field(
                    en = "File of quotes",
                    de = "Datei mit Terminpreisen",
                    helpEn = "Daily prices of quarters and years, in place of the means.",
                    helpDe = "Tagespreise von Quartalen und Jahren, anstelle der Mittelwerte.")
            @Nullable
            FileRef quotes) {}

    /** One product of control power. */
    public record Ancillary(
            @Field(
                    en = "Power held",
                    de = "Vorgehaltene Leistung",
                    min = 0,
                    max = 1e5,
                    usual = {0.01, 2000})
            @Nullable
            BigDecimal capacityMw,

            @Field(
                    en = "Payment for holding",
                    de = "Vergütung der Vorhaltung",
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
                    en = "Margin on called energy",
                    de = "Marge der Abrufenergie",
                    usual = {-1e9, 1e9},
                    doubtful = {-100, 100},
                    per = {
                        @Per(field = "capacityMw", from = 200, to = 6e5),
                        @Per(field = "plant.turbineMw", from = 20, to = 6e5, when = "method=SCHEDULE"),
                        @Per(field = "stages.turbineMw", from = 20, to = 6e5, when = "method=SCHEDULE")
                    },
                    helpEn = "Default: none.",
                    helpDe = "Vorgabe: keine.")
            @Nullable
            BigDecimal activationMarginEur,

            @Field(
                    en = "Tender results",
                    de = "Ausschreibungsergebnisse",
                    helpEn = "Swissgrid's files, in place of the power and its payment.",
                    helpDe = "Die Dateien von Swissgrid, anstelle von Leistung und Vergütung.")
            @Nullable
            List<FileRef> tenders,

            @Field(
                    en = "Called energy",
                    de = "Abrufenergie",
                    helpEn = "A file of energy and price by hour, in place of the margin.",
                    helpDe = "Eine Datei mit Energie und Preis je Stunde, anstelle der Marge.")
            @Nullable
            FileRef activations) {}

    /** Energy held back for the end of the winter. */
    public record Reserve(
            @Field(
                    en = "Price of the reserve",
                    de = "Preis der Reserve",
                    min = 0,
                    max = 1e5,
                    usual = {10, 1500},
                    doubtZero = true)
            BigDecimal priceEurMwh,

            @Field(
                    en = "Energy held",
                    de = "Vorgehaltene Energie",
                    above = 0,
                    max = 1e7,
                    usual = {0.001, 500},
                    per = {
                        @Per(field = "plant.turbineMw", from = 0.0001, to = 3),
                        @Per(field = "stages.turbineMw", from = 0.0001, to = 3)
                    },
                    helpEn = "Default: the plant's share of the national reserve.",
                    helpDe = "Vorgabe: der Anteil des Kraftwerks an der Schweizer Reserve.")
            @Nullable
            BigDecimal energyGwh,

            @Field(
                    en = "Held from",
                    de = "Vorhaltung ab",
                    helpEn = "With the last day, it makes the optimum hold the reserve.",
                    helpDe = "Zusammen mit dem letzten Tag hält das Optimum die Reserve vor.")
            @Nullable
            LocalDate holdFrom,

            @Field(
                    en = "Held until",
                    de = "Vorhaltung bis",
                    helpEn = "The last day, included.",
                    helpDe = "Der letzte Tag, einschliesslich.")
            @Nullable
            LocalDate holdUntil) {}

    /** The price of guarantees of origin, or the offers that it is the mean of. */
    public record Guarantees(
            @Field(
                    en = "Price",
                    de = "Preis",
                    min = 0,
                    max = 1e5,
                    usual = {0.1, 50},
                    shorthand = true)
            @Nullable
            BigDecimal priceEurMwh,

            @Field(en = "Swiss offers", de = "Schweizer Angebote") @Nullable
            List<SwissOffer> swissOffers,

            @Field(en = "European offers", de = "Europäische Angebote") @Nullable
            List<EuropeanOffer> europeanOffers) {}

    /** An offer to buy or sell Swiss guarantees. */
    public record SwissOffer(
            @Field(
                    en = "Volume",
                    de = "Menge",
                    above = 0,
                    usual = {1, 1e7})
            BigDecimal mwh,

            @Field(
                    en = "Price",
                    de = "Preis",
                    min = 0,
                    max = 1e5,
                    usual = {0.1, 50})
            BigDecimal chfMwh) {}

    /** An offer to buy or sell European guarantees. */
    public record EuropeanOffer(
            @Field(
                    en = "Volume",
                    de = "Menge",
                    above = 0,
                    usual = {1, 1e7})
            BigDecimal mwh,

            @Field(
                    en = "Price",
                    de = "Preis",
                    min = 0,
                    max = 1e5,
                    usual = {0.1, 50})
            BigDecimal eurMwh) {}

    /** The terms of the sliding market premium. */
    public record Premium(
            @Field(
                    en = "Remuneration rate",
                    de = "Vergütungssatz",
                    min = 0,
                    max = 1e4,
                    usual = {2, 50},
                    doubtZero = true)
            BigDecimal rateRpKwh,

            @Field(en = "Project", de = "Vorhaben") Project project,

            @Field(
                    en = "Mean mechanical gross power",
                    de = "Mittlere mechanische Bruttoleistung",
                    above = 0,
                    max = 1e6,
                    usual = {0.01, 3000},
                    per = {
                        @Per(field = "plant.turbineMw", from = 0.01, to = 10),
                        @Per(field = "stages.turbineMw", from = 0.01, to = 10)
                    },
                    helpEn = "It decides eligibility. Default: the turbine power.",
                    helpDe = "Sie entscheidet über den Anspruch. Vorgabe: die Turbinenleistung.")
            @Nullable
            BigDecimal capacityMw) {}
}
