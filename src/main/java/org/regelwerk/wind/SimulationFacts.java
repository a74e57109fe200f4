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

            @Field(en = "Share", de = "Anteil", min = 0, max = 100)
            BigDecimal sharePct) {}

    /** The standard deviations in per cent of each mean, the spread of interest in points, and the correlations. */
    public record Scatter(
            Survey question,

            @Field(en = "Deviation, main investment", de = "Streuung, Hauptinvestition", min = 0, max = 100)
            BigDecimal mainInvestmentSdPct,

            @Field(en = "Deviation, ancillary investment", de = "Streuung, Investitionsnebenkosten", min = 0, max = 100)
            BigDecimal ancillaryInvestmentSdPct,

            @Field(en = "Deviation, operating costs", de = "Streuung, Betriebskosten", min = 0, max = 100)
            BigDecimal operatingCostSdPct,

            @Field(en = "Points of interest, up and down", de = "Zinspunkte, auf und ab", min = 0, max = 20)
            BigDecimal debtInterestSpreadPct,

            @Field(en = "Correlation of the decades", de = "Korrelation der Dekaden", min = -1, max = 1)
            BigDecimal decadeCorrelation,

            @Field(
                    en = "Correlation with the main investment",
                    de = "Korrelation mit der Hauptinvestition",
                    min = -1,
                    max = 1)
            BigDecimal investmentCorrelation) {}

    /** The default number of draws, and the site quality under which a project counts as southern. */
    public record Setup(
            Survey question,

            @Field(en = "Draws", de = "Ziehungen", min = 1, max = 50_000_000)
            int draws,

            @Field(en = "Southern below a site quality of", de = "Südregion unter einer Standortgüte von", min = 0)
            BigDecimal southBelowPct) {}

    /** The default lognormal distribution of site quality. */
    public record SiteSpread(
            Survey question,

            @Field(en = "Mean", de = "Mittelwert", above = 0, max = 1000)
            BigDecimal meanPct,

            @Field(en = "Standard deviation", de = "Standardabweichung", min = 0, max = 1000)
            BigDecimal sdPct,

            @Field(en = "Lowest", de = "Untergrenze", above = 0, max = 1000)
            BigDecimal minPct,

            @Field(en = "Highest", de = "Obergrenze", above = 0, max = 1000)
            BigDecimal maxPct) {}
}
