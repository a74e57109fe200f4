package org.regelwerk.wind;

import java.math.BigDecimal;
import org.regelwerk.core.Field;

/** The facts about what a wind project of some period costs. */
public final class CostFacts {
    private CostFacts() {}

    /** The question for a period, by a year in it. */
    public record Period(
            @Field(en = "Commissioned", de = "Inbetriebnahme")
            int year) {}

    /** The mean turbine of a period. */
    public record MeanTurbine(
            Period question,

            @Field(
                    en = "Main investment",
                    de = "Hauptinvestition",
                    min = 0,
                    usual = {500, 3000})
            BigDecimal mainInvestmentEurKw,

            @Field(
                    en = "Ancillary investment",
                    de = "Investitionsnebenkosten",
                    min = 0,
                    usual = {150, 1500})
            BigDecimal ancillaryInvestmentEurKw,

            @Field(
                    en = "Reference full-load hours",
                    de = "Volllaststunden am Referenzstandort",
                    min = 1,
                    max = 8760,
                    usual = {1500, 5500})
            BigDecimal referenceFullLoadHours) {}

    /** The operating costs of a period, in the prices of the first year. */
    public record MeanOperation(
            Period question,

            @Field(
                    en = "Fixed, first decade",
                    de = "Fix, erste Dekade",
                    min = 0,
                    usual = {10, 90})
            BigDecimal firstFixedEurKwYear,

            @Field(
                    en = "Fixed, second decade",
                    de = "Fix, zweite Dekade",
                    min = 0,
                    usual = {10, 90})
            BigDecimal secondFixedEurKwYear,

            @Field(
                    en = "Variable, first decade",
                    de = "Variabel, erste Dekade",
                    min = 0,
                    usual = {2, 20})
            BigDecimal firstVariableEurMwh,

            @Field(
                    en = "Variable, second decade",
                    de = "Variabel, zweite Dekade",
                    min = 0,
                    usual = {2, 20})
            BigDecimal secondVariableEurMwh,

            @Field(
                    en = "Years in the first decade",
                    de = "Jahre der ersten Dekade",
                    min = 0,
                    max = 200,
                    usual = {5, 20})
            int firstDecadeYears,

            @Field(
                    en = "Years of life",
                    de = "Nutzungsdauer in Jahren",
                    min = 1,
                    max = 200,
                    usual = {10, 40})
            int years,

            @Field(
                    en = "Inflation",
                    de = "Preissteigerung",
                    min = -10,
                    max = 100,
                    usual = {0.3, 10})
            BigDecimal inflationPct) {}

    /** The financing of a period. The equity share is linear between a poor and a good site. */
    public record MeanFunding(
            Period question,

            @Field(
                    en = "Quality of a poor site",
                    de = "Güte eines schwachen Standorts",
                    above = 0,
                    usual = {30, 100})
            BigDecimal poorSitePct,

            @Field(
                    en = "Equity at a poor site",
                    de = "Eigenkapital am schwachen Standort",
                    min = 0,
                    max = 100,
                    usual = {5, 60})
            BigDecimal poorEquityPct,

            @Field(
                    en = "Quality of a good site",
                    de = "Güte eines guten Standorts",
                    above = 0,
                    usual = {70, 200})
            BigDecimal goodSitePct,

            @Field(
                    en = "Equity at a good site",
                    de = "Eigenkapital am guten Standort",
                    min = 0,
                    max = 100,
                    usual = {5, 60})
            BigDecimal goodEquityPct,

            @Field(
                    en = "Interest on debt",
                    de = "Fremdkapitalzins",
                    min = -10,
                    max = 100,
                    usual = {0.6, 15})
            BigDecimal debtInterestPct,

            @Field(
                    en = "Return on equity",
                    de = "Eigenkapitalverzinsung",
                    min = -10,
                    max = 100,
                    usual = {2, 25})
            BigDecimal equityReturnPct) {}

    /** A period without classes, splits and deviations of its own takes those of another year. */
    public record StandIn(
            Period question,

            @Field(
                    en = "Takes the survey of",
                    de = "Übernimmt die Erhebung von",
                    min = 1900,
                    max = 2200,
                    usual = {2000, 2100})
            int surveyYear) {}

    /** The question for the classes, splits and deviations of a year. */
    public record Survey(
            @Field(en = "Commissioned", de = "Inbetriebnahme")
            int year) {}

    /** The operating costs under another split. */
    public record SplitOperation(
            Survey question,
            @Field(en = "Split", de = "Aufteilung") CostSplit costSplit,

            @Field(
                    en = "Fixed, first decade",
                    de = "Fix, erste Dekade",
                    min = 0,
                    usual = {1, 90})
            BigDecimal firstFixedEurKwYear,

            @Field(
                    en = "Fixed, second decade",
                    de = "Fix, zweite Dekade",
                    min = 0,
                    usual = {1, 90})
            BigDecimal secondFixedEurKwYear,

            @Field(
                    en = "Variable, first decade",
                    de = "Variabel, erste Dekade",
                    min = 0,
                    usual = {0.3, 40})
            BigDecimal firstVariableEurMwh,

            @Field(
                    en = "Variable, second decade",
                    de = "Variabel, zweite Dekade",
                    min = 0,
                    usual = {0.3, 40})
            BigDecimal secondVariableEurMwh) {}

    /** How far each sensitivity moves its input, up and down. */
    public record Steps(
            Period question,

            @Field(
                    en = "Main investment",
                    de = "Hauptinvestition",
                    min = 0,
                    max = 100,
                    usual = {3, 50})
            BigDecimal mainInvestmentPct,

            @Field(
                    en = "Ancillary investment",
                    de = "Investitionsnebenkosten",
                    min = 0,
                    max = 100,
                    usual = {3, 50})
            BigDecimal ancillaryInvestmentPct,

            @Field(
                    en = "Operating costs",
                    de = "Betriebskosten",
                    min = 0,
                    max = 100,
                    usual = {3, 50})
            BigDecimal operatingCostPct,

            @Field(
                    en = "Points of interest on debt",
                    de = "Punkte des Fremdkapitalzinses",
                    min = 0,
                    max = 20,
                    usual = {0.2, 5})
            BigDecimal debtInterestPct,

            @Field(
                    en = "Points of equity share",
                    de = "Punkte des Eigenkapitalanteils",
                    min = 0,
                    max = 100,
                    usual = {2, 30})
            BigDecimal equitySharePct) {}

    /** The site qualities that are calculated by default, and the interest rates that get a curve. */
    public record Ranges(
            Period question,

            @Field(
                    en = "Lowest site quality",
                    de = "Niedrigste Standortgüte",
                    min = 1,
                    max = 200,
                    usual = {20, 100})
            int lowestSitePct,

            @Field(
                    en = "Highest site quality",
                    de = "Höchste Standortgüte",
                    min = 1,
                    max = 200,
                    usual = {80, 200})
            int highestSitePct,

            @Field(
                    en = "Step of site quality",
                    de = "Schritt der Standortgüte",
                    min = 1,
                    max = 200,
                    usual = {2, 25})
            int siteStepPct,

            @Field(
                    en = "Lowest interest",
                    de = "Niedrigster Zins",
                    min = -10,
                    max = 30,
                    usual = {1, 6})
            int lowestInterestPct,

            @Field(
                    en = "Highest interest",
                    de = "Höchster Zins",
                    min = -10,
                    max = 30,
                    usual = {3, 15})
            int highestInterestPct) {}
}
