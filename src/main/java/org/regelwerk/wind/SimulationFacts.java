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
            @Field TurbineClass turbineClass,

            @Field(
                    min = 0,
                    max = 100,
                    usual = {1, 100})
            BigDecimal sharePct) {}

    /** The standard deviations in per cent of each mean, the spread of interest in points, and the correlations. */
    public record Scatter(
            Survey question,

            @Field(
                    min = 0,
                    max = 100,
                    usual = {3, 50})
            BigDecimal mainInvestmentSdPct,

            @Field(
                    min = 0,
                    max = 100,
                    usual = {3, 50})
            BigDecimal ancillaryInvestmentSdPct,

            @Field(
                    min = 0,
                    max = 100,
                    usual = {3, 50})
            BigDecimal operatingCostSdPct,

            @Field(
                    min = 0,
                    max = 20,
                    usual = {0.2, 5})
            BigDecimal debtInterestSpreadPct,

            @Field(
                    min = -1,
                    max = 1,
                    usual = {0.1, 1})
            BigDecimal decadeCorrelation,

            @Field(
                    min = -1,
                    max = 1,
                    usual = {0.05, 0.9})
            BigDecimal investmentCorrelation) {}

    /** The default number of draws, and the site quality under which a project counts as southern. */
    public record Setup(
            Survey question,

            @Field(
                    min = 1,
                    max = 50_000_000,
                    usual = {2000, 90_000})
            int draws,

            @Field(
                    min = 0,
                    usual = {30, 100})
            BigDecimal southBelowPct) {}

    /** The default lognormal distribution of site quality. */
    public record SiteSpread(
            Survey question,

            @Field(
                    above = 0,
                    max = 1000,
                    usual = {40, 130})
            BigDecimal meanPct,

            @Field(
                    min = 0,
                    max = 1000,
                    usual = {3, 40})
            BigDecimal sdPct,

            @Field(
                    above = 0,
                    max = 1000,
                    usual = {10, 100})
            BigDecimal minPct,

            @Field(
                    above = 0,
                    max = 1000,
                    usual = {60, 250})
            BigDecimal maxPct) {}
}
