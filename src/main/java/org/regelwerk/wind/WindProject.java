package org.regelwerk.wind;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoField;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Field;
import org.regelwerk.core.table.DayFields;

/** The fields that both wind kinds take. One that is missing has the value of the period in the tables. */
public record WindProject(
        @Field(
                en = "Period of commissioning",
                de = "Inbetriebnahmezeitraum",
                helpEn = "A period of the tables, such as 2022-2025, or a year in it.",
                helpDe = "Ein Zeitraum der Tabellen wie 2022-2025 oder ein Jahr darin.")
        String period,

        @Field(
                en = "Site qualities",
                de = "Standortgüten",
                helpEn = "The yield in per cent of that at the reference site. The default is the range in the tables.",
                helpDe = "Der Ertrag in Prozent des Referenzertrags. Vorgabe ist die Spanne der Tabellen.",
                above = 0,
                max = 1000,
                usual = {30, 200})
        @Nullable
        List<BigDecimal> siteQualityPct,

        @Field(
                en = "Turbine class",
                de = "Anlagenklasse",
                helpEn = "It replaces the period's hours and main investment.",
                helpDe = "Sie ersetzt Volllaststunden und Hauptinvestition des Zeitraums.")
        @Nullable
        TurbineClass turbineClass,

        @Field(
                en = "Turbine",
                de = "Anlage",
                helpEn = "The rules name its classes, and its height class is used.",
                helpDe = "Die Regeln bestimmen ihre Klassen; gerechnet wird mit der Höhenklasse.")
        @Nullable
        Turbine turbine,

        @Field(
                en = "Split of operating costs",
                de = "Aufteilung der Betriebskosten",
                helpEn = "It replaces the period's fixed and variable costs.",
                helpDe = "Sie ersetzt die fixen und variablen Kosten des Zeitraums.")
        @Nullable
        CostSplit costSplit,

        @Field(
                en = "Main investment",
                de = "Hauptinvestition",
                helpEn = "The turbine with transport and erection.",
                helpDe = "Die Anlage mit Transport und Errichtung.",
                min = 0,
                max = 1e6,
                usual = {500, 3000},
                doubtZero = true)
        @Nullable
        Double mainInvestmentEurKw,

        @Field(
                en = "Ancillary investment",
                de = "Investitionsnebenkosten",
                helpEn = "Foundation, grid connection, roads and planning.",
                helpDe = "Fundament, Netzanbindung, Erschließung und Planung.",
                min = 0,
                max = 1e6,
                usual = {100, 1500})
        @Nullable
        Double ancillaryInvestmentEurKw,

        @Field(
                en = "Full-load hours at the reference site",
                de = "Volllaststunden am Referenzstandort",
                helpEn = "At a site quality of 100 %.",
                helpDe = "Bei einer Standortgüte von 100 %.",
                min = 1,
                max = 8760,
                usual = {1500, 5500})
        @Nullable
        Double referenceFullLoadHours,

        @Field(
                en = "Fixed operating costs",
                de = "Fixe Betriebskosten",
                helpEn = "One value, or one each for the first and the second decade.",
                helpDe = "Ein Wert oder je einer für die erste und die zweite Dekade.",
                min = 0,
                max = 1e6,
                usual = {2, 120})
        @Nullable
        List<Double> fixedCostEurKwYear,

        @Field(
                en = "Variable operating costs",
                de = "Variable Betriebskosten",
                helpEn = "One value, or one each for the first and the second decade.",
                helpDe = "Ein Wert oder je einer für die erste und die zweite Dekade.",
                min = 0,
                max = 1e6,
                usual = {1.5, 40})
        @Nullable
        List<Double> variableCostEurMwh,

        @Field(
                en = "Equity share",
                de = "Eigenkapitalanteil",
                helpEn = "One value, or one each for a poor and a good site.",
                helpDe = "Ein Wert oder je einer für einen schwachen und einen guten Standort.",
                min = 0,
                max = 100,
                usual = {2, 100})
        @Nullable
        List<Double> equitySharePct,

        @Field(
                en = "Interest on debt",
                de = "Fremdkapitalzins",
                helpEn = "While the interest is fixed.",
                helpDe = "Während der Zinsbindung.",
                min = -10,
                max = 100,
                usual = {0.5, 15})
        @Nullable
        Double debtInterestPct,

        @Field(
                en = "Return on equity",
                de = "Eigenkapitalverzinsung",
                helpEn = "What the owners require.",
                helpDe = "Was die Eigentümer verlangen.",
                min = -10,
                max = 100,
                usual = {1, 25},
                doubtZero = true)
        @Nullable
        Double equityReturnPct,

        @Field(
                en = "Inflation",
                de = "Preissteigerung",
                helpEn = "Of the operating costs, from the second year.",
                helpDe = "Der Betriebskosten, ab dem zweiten Jahr.",
                min = -10,
                max = 100,
                usual = {0.2, 10})
        @Nullable
        Double inflationPct,

        @Field(
                en = "Life",
                de = "Nutzungsdauer",
                helpEn = "The costs of the second decade hold to its end.",
                helpDe = "Die Kosten der zweiten Dekade gelten bis zu ihrem Ende.",
                min = 1,
                usual = {10, 40})
        @Nullable
        Integer years,

        @Field(
                en = "Repayment period",
                de = "Tilgungsdauer",
                helpEn = "After it, the rate is the return on equity. The default is the whole life.",
                helpDe = "Danach gilt die Eigenkapitalverzinsung. Vorgabe ist die ganze Nutzungsdauer.",
                min = 0,
                max = 200,
                usual = {1, 40})
        @Nullable
        Integer repaymentYears,

        @Field(
                en = "Period of fixed interest",
                de = "Zinsbindung",
                helpEn = "After it, debt costs the follow-up interest.",
                helpDe = "Danach gilt der Anschlusszins.",
                min = 0,
                max = 200,
                usual = {1, 40})
        @Nullable
        Integer fixedInterestYears,

        @Field(
                en = "Follow-up interest",
                de = "Anschlusszins",
                helpEn = "Only with a period of fixed interest.",
                helpDe = "Nur zusammen mit einer Zinsbindung.",
                min = -10,
                max = 100,
                usual = {0.5, 15})
        @Nullable
        Double followUpInterestPct,

        @Field(
                en = "Year of the auction",
                de = "Ausschreibungsjahr",
                helpEn = "It picks the correction factors and the ceiling. A simulation needs it.",
                helpDe = "Es bestimmt Korrekturfaktoren und Höchstwert. Eine Simulation braucht es.",
                min = 1900,
                max = 2200)
        @Nullable
        Integer auctionYear,

        @Field(
                en = "In the south region",
                de = "In der Südregion",
                helpEn = "The default is no; a simulation counts poor sites as southern all the same.",
                helpDe = "Vorgabe ist nein; eine Simulation zählt schwache Standorte dennoch zur Südregion.",
                byDefault = "no")
        @Nullable
        Boolean southRegion,

        @Field(
                en = "Award",
                de = "Zuschlagswert",
                helpEn = "With a year of the auction, it gives the applicable value.",
                helpDe = "Mit einem Ausschreibungsjahr ergibt sich daraus der anzulegende Wert.",
                above = 0,
                max = 1000,
                usual = {2, 15})
        @Nullable
        BigDecimal awardCtKwh,

        @Field(
                en = "Day of the auction",
                de = "Gebotstermin",
                helpEn = "Beside or in place of the year. It is needed where a table changes within the year.",
                helpDe = "Neben oder anstelle des Jahres. Nötig, wo sich eine Tabelle im Lauf des Jahres ändert.")
        @Nullable
        LocalDate auctionDate) {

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
                null);
    }
}
