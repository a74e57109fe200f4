package org.regelwerk.wind;

import java.math.BigDecimal;
import org.regelwerk.core.Field;
import org.regelwerk.wind.CostFacts.Survey;

/** The facts that put a turbine into its classes. */
public final class TurbineFacts {
    private TurbineFacts() {}

    /** The question for the classes of a turbine. */
    public record Dimensions(
            @Field(en = "Commissioned", de = "Inbetriebnahme")
            int year,

            @Field(
                    en = "Total height",
                    de = "Gesamthöhe",
                    min = 0,
                    usual = {60, 400})
            BigDecimal totalHeightM,

            @Field(
                    en = "Rated power",
                    de = "Nennleistung",
                    min = 0,
                    usual = {0.8, 15})
            BigDecimal ratedMw,

            @Field(
                    en = "Specific power",
                    de = "Spezifische Flächenleistung",
                    min = 0,
                    usual = {150, 600})
            BigDecimal specificPowerWM2) {}

    /** The class by total height. */
    public record HeightClass(
            Dimensions question,
            @Field(en = "Class", de = "Klasse") TurbineClass turbineClass) {}

    /** The class by rated power. */
    public record PowerClass(
            Dimensions question,
            @Field(en = "Class", de = "Klasse") TurbineClass turbineClass) {}

    /** The class by rated power over the swept area. */
    public record SpecificPowerClass(
            Dimensions question,
            @Field(en = "Class", de = "Klasse") TurbineClass turbineClass) {}

    /** The class that a case names. */
    public record NamedClass(TurbineClass turbineClass) {}

    /** The class whose hours and main investment are used. */
    public record CostedClass(TurbineClass turbineClass) {}

    /** The mean turbine of a class. */
    public record ClassTurbine(
            Survey question,
            @Field(en = "Class", de = "Klasse") TurbineClass turbineClass,

            @Field(
                    en = "Reference full-load hours",
                    de = "Volllaststunden am Referenzstandort",
                    min = 1,
                    max = 8760,
                    usual = {1500, 5500})
            BigDecimal referenceFullLoadHours,

            @Field(
                    en = "Main investment",
                    de = "Hauptinvestition",
                    min = 0,
                    usual = {500, 3000})
            BigDecimal mainInvestmentEurKw) {}
}
