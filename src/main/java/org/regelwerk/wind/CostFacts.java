package org.regelwerk.wind;

import java.math.BigDecimal;
import org.regelwerk.core.Field;

/** The facts about what a wind project of some period costs. */
public final class CostFacts {
    private CostFacts() {}

    /** The question for a period, by a year in it. */
    public record Period(@Field int year) {}

    /** The mean turbine of a period. */
    public record MeanTurbine(
            Period question,

            @Field(
                    min = 0,
                    usual = {500, 3000})
            BigDecimal mainInvestmentEurKw,

            @Field(
                    min = 0,
                    usual = {150, 1500})
            BigDecimal ancillaryInvestmentEurKw,

            @Field(
                    min = 1,
                    max = 8760,
                    usual = {1500, 5500})
            BigDecimal referenceFullLoadHours) {}

    /** The operating costs of a period, in the prices of the first year. */
    public record MeanOperation(
            Period question,

            @Field(
                    min = 0,
                    usual = {10, 90})
            BigDecimal firstFixedEurKwYear,

            @Field(
                    min = 0,
                    usual = {10, 90})
            BigDecimal secondFixedEurKwYear,

            @Field(
                    min = 0,
                    usual = {2, 20})
            BigDecimal firstVariableEurMwh,

            @Field(
                    min = 0,
                    usual = {2, 20})
            BigDecimal secondVariableEurMwh,

            @Field(
                    min = 0,
                    max = 200,
                    usual = {5, 20})
            int firstDecadeYears,

            @Field(
                    min = 1,
                    max = 200,
                    usual = {10, 40})
            int years,

            @Field(
                    min = -10,
                    max = 100,
                    usual = {0.3, 10})
            BigDecimal inflationPct) {}

    /** The financing of a period. The equity share is linear between a poor and a good site. */
    public record MeanFunding(
            Period question,

            @Field(
                    above = 0,
                    usual = {30, 100})
            BigDecimal poorSitePct,

            @Field(
                    min = 0,
                    max = 100,
                    usual = {5, 60})
            BigDecimal poorEquityPct,

            @Field(
                    above = 0,
                    usual = {70, 200})
            BigDecimal goodSitePct,

            @Field(
                    min = 0,
                    max = 100,
                    usual = {5, 60})
            BigDecimal goodEquityPct,

            @Field(
                    min = -10,
                    max = 100,
                    usual = {0.6, 15})
            BigDecimal debtInterestPct,

            @Field(
                    min = -10,
                    max = 100,
                    usual = {2, 25})
            BigDecimal equityReturnPct) {}

    /** A period without classes, splits and deviations of its own takes those of another year. */
    public record StandIn(
            Period question,

            @Field(
                    min = 1900,
                    max = 2200,
                    usual = {2000, 2100})
            int surveyYear) {}

    /** The question for the classes, splits and deviations of a year. */
    public record Survey(@Field int year) {}

    /** The operating costs under another split. */
    public record SplitOperation(
            Survey question,
            @Field CostSplit costSplit,

            @Field(
                    min = 0,
                    usual = {1, 90})
            BigDecimal firstFixedEurKwYear,

            @Field(
                    min = 0,
                    usual = {1, 90})
            BigDecimal secondFixedEurKwYear,

            @Field(
                    min = 0,
                    usual = {0.3, 40})
            BigDecimal firstVariableEurMwh,

            @Field(
                    min = 0,
                    usual = {0.3, 40})
            BigDecimal secondVariableEurMwh) {}

    /** How far each sensitivity moves its input, up and down. */
    public record Steps(
            Period question,

            @Field(
                    min = 0,
                    max = 100,
                    usual = {3, 50})
            BigDecimal mainInvestmentPct,

            @Field(
                    min = 0,
                    max = 100,
                    usual = {3, 50})
            BigDecimal ancillaryInvestmentPct,

            @Field(
                    min = 0,
                    max = 100,
                    usual = {3, 50})
            BigDecimal operatingCostPct,

            @Field(
                    min = 0,
                    max = 20,
                    usual = {0.2, 5})
            BigDecimal debtInterestPct,

            @Field(
                    min = 0,
                    max = 100,
                    usual = {2, 30})
            BigDecimal equitySharePct) {}

    /** The site qualities that are calculated by default, and the interest rates that get a curve. */
    public record Ranges(
            Period question,

            @Field(
                    min = 1,
                    max = 200,
                    usual = {20, 100})
            int lowestSitePct,

            @Field(
                    min = 1,
                    max = 200,
                    usual = {80, 200})
            int highestSitePct,

            @Field(
                    min = 1,
                    max = 200,
                    usual = {2, 25})
            int siteStepPct,

            @Field(
                    min = -10,
                    max = 30,
                    usual = {1, 6})
            int lowestInterestPct,

            @Field(
                    min = -10,
                    max = 30,
                    usual = {3, 15})
            int highestInterestPct) {}
}
