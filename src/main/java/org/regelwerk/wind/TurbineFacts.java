package org.regelwerk.wind;

import java.math.BigDecimal;
import org.regelwerk.core.Field;
import org.regelwerk.wind.CostFacts.Survey;

/** The facts that put a turbine into its classes. */
public final class TurbineFacts {
    private TurbineFacts() {}

    /** The question for the classes of a turbine. */
    public record Dimensions(
            @Field int year,

            @Field(
                    min = 0,
                    usual = {60, 400})
            BigDecimal totalHeightM,

            @Field(
                    min = 0,
                    usual = {0.8, 15})
            BigDecimal ratedMw,

            @Field(
                    min = 0,
                    usual = {150, 600})
            BigDecimal specificPowerWM2) {}

    /** The class by total height. */
    public record HeightClass(Dimensions question, @Field TurbineClass turbineClass) {}

    /** The class by rated power. */
    public record PowerClass(Dimensions question, @Field TurbineClass turbineClass) {}

    /** The class by rated power over the swept area. */
    public record SpecificPowerClass(
            Dimensions question, @Field TurbineClass turbineClass) {}

    /** The class that a case names. */
    public record NamedClass(TurbineClass turbineClass) {}

    /** The class whose hours and main investment are used. */
    public record CostedClass(TurbineClass turbineClass) {}

    /** The mean turbine of a class. */
    public record ClassTurbine(
            Survey question,
            @Field TurbineClass turbineClass,

            @Field(
                    min = 1,
                    max = 8760,
                    usual = {1500, 5500})
            BigDecimal referenceFullLoadHours,

            @Field(
                    min = 0,
                    usual = {500, 3000})
            BigDecimal mainInvestmentEurKw) {}

    /** The planes that give any turbine its hours and its main investment. */
    public record Trend(
            CostFacts.Period question,
            @Field(usual = {1000, 6000}) BigDecimal hoursBase,
            @Field(usual = {1, 20}) BigDecimal hoursByHub,
            @Field(usual = {-12, -1}) BigDecimal hoursBySpecificPower,
            @Field(usual = {500, 3000}) BigDecimal baseEurKw,
            @Field(usual = {0.1, 5}) BigDecimal byHubEurKw,
            @Field(usual = {-3, -0.1}) BigDecimal bySpecificPowerEurKw,
            @Field(usual = {-150, -5}) BigDecimal byRatedPowerEurKw) {}

    /** The turbines that the planes were fitted to. */
    public record TrendRange(
            CostFacts.Period question,

            @Field(
                    min = 0,
                    usual = {40, 250})
            BigDecimal lowestHubM,

            @Field(
                    min = 0,
                    usual = {40, 250})
            BigDecimal highestHubM,

            @Field(
                    min = 0,
                    usual = {150, 600})
            BigDecimal lowestWM2,

            @Field(
                    min = 0,
                    usual = {150, 600})
            BigDecimal highestWM2,

            @Field(
                    min = 0,
                    usual = {0.8, 15})
            BigDecimal lowestMw,

            @Field(
                    min = 0,
                    usual = {0.8, 15})
            BigDecimal highestMw) {}
}
