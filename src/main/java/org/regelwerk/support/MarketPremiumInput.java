package org.regelwerk.support;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Field;
import org.regelwerk.core.FileRef;
import org.regelwerk.core.Per;
import org.regelwerk.hydro.PlantType;

/** A case of the kind {@code market-premium}: all claims on the fund for one business year. */
public record MarketPremiumInput(
        @Field(en = "Business year", de = "Geschäftsjahr", min = 1900, max = 2200)
        int year,

        @Field(
                en = "Funds available",
                de = "Verfügbare Mittel",
                min = 0,
                usual = {200_000, 1e9})
        BigDecimal fundsAvailableChf,

        @Field(
                en = "WACC",
                de = "WACC",
                min = 0,
                max = 100,
                usual = {2, 12},
                doubtZero = true,
                helpEn = "Default: the published hydro rate set in the year after.",
                helpDe = "Vorgabe: der im Folgejahr festgelegte Satz für Wasserkraft.")
        @Nullable
        BigDecimal waccPct,

        @Field(
                en = "Day-ahead prices",
                de = "Day-Ahead-Preise",
                helpEn = "For every plant with a schedule that names none of its own.",
                helpDe = "Für jede Anlage mit Fahrplan, die keine eigenen nennt.")
        @Nullable
        List<FileRef> prices,

        @Field(
                en = "Price column",
                de = "Preisspalte",
                helpEn = "Only where a file has several and none is Swiss.",
                helpDe = "Nur wenn eine Datei mehrere hat und keine für die Schweiz gilt.")
        @Nullable
        String priceColumn,

        @Field(
                en = "Exchange rates",
                de = "Wechselkurse",
                helpEn = "For every plant with a schedule that gives none of its own.",
                helpDe = "Für jede Anlage mit Fahrplan, die keine eigenen angibt.")
        @Nullable
        ExchangeRates chfPerEur,

        @Field(en = "Applicants", de = "Gesuchsteller") List<Applicant> applicants) {

    /** A company that bears the market risk of shares in plants. */
    public record Applicant(
            @Field(en = "Name", de = "Name") String name,

            @Field(
                    en = "Basic-supply deduction",
                    de = "Grundversorgungsabzug",
                    min = 0,
                    usual = {0.1, 20_000},
                    per = @Per(field = "plants.capacityMw", from = 0.0005, to = 100),
                    helpEn = "Default: none.",
                    helpDe = "Vorgabe: keiner.",
                    byDefault = "0")
            @Nullable
            BigDecimal basicSupplyGwh,

            @Field(
                    en = "Submitted on",
                    de = "Eingereicht am",
                    helpEn = "Default: in time.",
                    helpDe = "Vorgabe: fristgerecht.")
            @Nullable
            LocalDate submittedOn,

            @Field(en = "Plants", de = "Anlagen") List<PlantShare> plants) {}

    /** An applicant's share in a plant. Production, revenue and costs are those of the whole plant. */
    public record PlantShare(
            @Field(en = "Name", de = "Name") String name,

            @Field(
                    en = "Plant type",
                    de = "Kraftwerkstyp",
                    helpEn = "It decides only the limit on overhead.",
                    helpDe = "Er bestimmt nur die Grenze der Gemeinkosten.")
            @Nullable
            PlantType type,

            @Field(
                    en = "Mean mechanical gross power",
                    de = "Mittlere mechanische Bruttoleistung",
                    above = 0,
                    usual = {0.1, 3000})
            BigDecimal capacityMw,

            @Field(
                    en = "Share",
                    de = "Anteil",
                    min = 0,
                    max = 100,
                    usual = {1.1, 100},
                    helpEn = "Default: the whole plant.",
                    helpDe = "Vorgabe: die ganze Anlage.",
                    byDefault = "100")
            @Nullable
            BigDecimal sharePct,

            @Field(
                    en = "Production",
                    de = "Produktion",
                    above = 0,
                    usual = {1, 5000},
                    per = @Per(field = "capacityMw", from = 0.05, to = 50))
            @Nullable
            BigDecimal productionGwh,

            @Field(
                    en = "Market revenue",
                    de = "Markterlös",
                    usual = {50_000, 2e9},
                    doubtZero = true,
                    per = @Per(field = "capacityMw", from = 5000, to = 5e6))
            @Nullable
            BigDecimal marketRevenueChf,

            @Field(
                    en = "Schedule",
                    de = "Produktionsprofil",
                    helpEn = "A file with the power of every hour, in place of production and revenue.",
                    helpDe = "Eine Datei mit der Leistung jeder Stunde, anstelle von Produktion und Erlös.")
            @Nullable
            FileRef schedule,

            @Field(en = "Day-ahead prices", de = "Day-Ahead-Preise") @Nullable
            List<FileRef> prices,

            @Field(en = "Exchange rates", de = "Wechselkurse") @Nullable
            ExchangeRates chfPerEur,

            @Field(en = "Costs", de = "Kosten") Costs costs) {}

    /** Francs for a euro: one rate, those of the twelve months from January, or an export of the Swiss National Bank. */
    public record ExchangeRates(
            @Field(
                    en = "One rate, or twelve",
                    de = "Ein Kurs oder zwölf",
                    above = 0,
                    max = 1000,
                    usual = {0.7, 1.7},
                    shorthand = true)
            @Nullable
            List<BigDecimal> rates,

            @Field(en = "SNB export", de = "SNB-Export", shorthand = true) @Nullable
            FileRef file) {}

    /** The production costs of a business year. An item that is left out is zero. */
    public record Costs(
            @Field(
                    en = "Operating costs",
                    de = "Betriebskosten",
                    min = 0,
                    per = @Per(field = "capacityMw", from = 1000, to = 3e6),
                    byDefault = "0")
            @Nullable
            BigDecimal operatingChf,

            @Field(
                    en = "Procurement costs",
                    de = "Beschaffungskosten",
                    min = 0,
                    per = @Per(field = "capacityMw", from = 100, to = 3e6),
                    byDefault = "0")
            @Nullable
            BigDecimal procurementChf,

            @Field(
                    en = "Levies",
                    de = "Abgaben",
                    min = 0,
                    per = @Per(field = "capacityMw", from = 300, to = 1e6),
                    byDefault = "0")
            @Nullable
            BigDecimal leviesChf,

            @Field(
                    en = "Direct taxes",
                    de = "Direkte Steuern",
                    min = 0,
                    per = @Per(field = "capacityMw", from = 50, to = 1e6),
                    byDefault = "0")
            @Nullable
            BigDecimal directTaxesChf,

            @Field(
                    en = "Depreciation",
                    de = "Abschreibungen",
                    min = 0,
                    per = @Per(field = "capacityMw", from = 500, to = 2e6),
                    byDefault = "0")
            @Nullable
            BigDecimal depreciationChf,

            @Field(
                    en = "Residual asset value",
                    de = "Anlagerestwert",
                    min = 0,
                    per = @Per(field = "capacityMw", from = 15_000, to = 1e8),
                    byDefault = "0")
            @Nullable
            BigDecimal residualAssetValueChf,

            @Field(
                    en = "Net working capital",
                    de = "Nettoumlaufvermögen",
                    per = @Per(field = "capacityMw", from = 100, to = 2e6),
                    byDefault = "0")
            @Nullable
            BigDecimal netWorkingCapitalChf,

            @Field(
                    en = "Other revenue",
                    de = "Sonstige Erlöse",
                    min = 0,
                    per = @Per(field = "capacityMw", from = 30, to = 1e6),
                    byDefault = "0")
            @Nullable
            BigDecimal otherRevenueChf,

            @Field(
                    en = "Overhead",
                    de = "Gemeinkosten",
                    min = 0,
                    per = @Per(field = "capacityMw", from = 50, to = 1e6),
                    helpEn = "It does not count, and is left out with a warning.",
                    helpDe = "Sie sind nicht anrechenbar und werden mit einer Warnung weggelassen.",
                    byDefault = "0")
            @Nullable
            BigDecimal overheadChf,

            @Field(
                    en = "Flat overhead",
                    de = "Gemeinkostenpauschale",
                    min = 0,
                    usual = {0.02, 2},
                    helpEn = "Only in the years, and up to the limit, that the ordinance allows.",
                    helpDe = "Nur in den Jahren und bis zur Grenze, die die Verordnung zulässt.",
                    byDefault = "0")
            @Nullable
            BigDecimal overheadRpKwh) {}
}
