package org.regelwerk.wind;

import java.math.BigDecimal;
import org.regelwerk.core.Field;
import org.regelwerk.wind.CostFacts.Survey;

/** The facts about how projects differ from the mean. */
public final class SimulationFacts {
    private SimulationFacts() {}

    /** The share of projects that have a turbine of this class. */
    public record ClassShare(
            Survey question,
            @Field(en = "Class", de = "Klasse") TurbineClass turbineClass,

            @Field(
                    en = "Share",
                    de = "Anteil",
                    min = 0,
                    max = 100,
                    usual = {1, 100})
            BigDecimal sharePct) {}

    /** The standard deviations in per cent of each mean, the spread of interest in points, and the correlations. */
    public record Scatter(
            Survey question,

            @Field(
                    en = "Deviation, main investment",
                    de = "Streuung, Hauptinvestition",
                    min = 0,
                    max = 100,
                    usual = {3, 50})
            BigDecimal mainInvestmentSdPct,

            @Field(
                    en = "Deviation, ancillary investment",
                    de = "Streuung, Investitionsnebenkosten",
                    min = 0,
                    max = 100,
                    usual = {3, 50})
            BigDecimal ancillaryInvestmentSdPct,

            @Field(
                    en = "Deviation, operating costs",
                    de = "Streuung, Betriebskosten",
                    min = 0,
                    max = 100,
                    usual = {3, 50})
            BigDecimal operatingCostSdPct,

            @Field(
                    en = "Points of interest, up and down",
                    de = "Zinspunkte, auf und ab",
                    min = 0,
                    max = 20,
                    usual = {0.2, 5})
            BigDecimal debtInterestSpreadPct,

            @Field(
                    en = "Correlation of the decades",
                    de = "Korrelation der Dekaden",
                    min = -1,
                    max = 1,
                    usual = {0.1, 1})
            BigDecimal decadeCorrelation,

            @Field(
                    en = "Correlation with the main investment",
                    de = "Korrelation mit der Hauptinvestition",
                    min = -1,
                    max = 1,
                    usual = {0.05, 0.9})
            BigDecimal investmentCorrelation) {}

    /** The default number of draws, and the site quality under which a project counts as southern. */
    public record Setup(
            Survey question,

            @Field(
                    en = "Draws",
                    de = "Ziehungen",
                    min = 1,
                    max = 50_000_000,
                    usual = {2000, 90_000})
            int draws,

            @Field(
                    en = "Southern below a site quality of",
                    de = "Südregion unter einer Standortgüte von",
                    min = 0,
                    usual = {30, 100})
            BigDecimal southBelowPct) {}

    /** The default lognormal distribution of site quality. */
    public record SiteSpread(
            Survey question,

            @Field(
                    en = "Mean",
                    de = "Mittelwert",
                    above = 0,
                    max = 1000,
                    usual = {40, 130})
            BigDecimal meanPct,

            @Field(
                    en = "Standard deviation",
                    de = "Standardabweichung",
                    min = 0,
                    max = 1000,
                    usual = {3, 40})
            BigDecimal sdPct,

            @Field(
                    en = "Lowest",
                    de = "Untergrenze",
                    above = 0,
                    max = 1000,
                    usual = {10, 100})
            BigDecimal minPct,

            @Field(
                    en = "Highest",
                    de = "Obergrenze",
                    above = 0,
                    max = 1000,
                    usual = {60, 250})
            BigDecimal maxPct) {}
}
