package org.regelwerk.hydro;

import java.math.BigDecimal;
import org.regelwerk.core.Field;
import org.regelwerk.core.Name;

/** The questions and answers of the tables that hold the study's way of running a plant. */
public final class MethodFacts {
    private MethodFacts() {}

    /** Asks for what holds in a water year, named by the year in which it starts. */
    public record WaterYear(
            @Field(en = "Water year", de = "Wasserjahr") int waterYear) {}

    /** The levels between which the optimum keeps a reservoir, or to which the heuristic stretches its profile. */
    public record Span(
            WaterYear question,

            @Field(
                    en = "Lowest level",
                    de = "Tiefster Füllstand",
                    min = 0,
                    max = 100,
                    usual = {1, 40})
            BigDecimal lowestPct,

            @Field(
                    en = "Highest level",
                    de = "Höchster Füllstand",
                    above = 0,
                    max = 100,
                    usual = {50, 100})
            BigDecimal highestPct) {}

    /** The length of the windows within which the heuristic pumps and turbines the same water. */
    public record CyclingWindow(
            WaterYear question,

            @Field(en = "Days in a window", de = "Tage je Zeitfenster", min = 1, max = 31)
            int days) {}

    /** The efficiency of a plant that states none. */
    public record DefaultEfficiency(
            WaterYear question,

            @Field(
                    en = "Cycle efficiency",
                    de = "Umwälzwirkungsgrad",
                    above = 0,
                    max = 100,
                    usual = {50, 95})
            BigDecimal efficiencyPct) {}

    /** Where a plant's water comes from. */
    public enum Catchment {
        @Name(en = "reservoirs", de = "Speicherseen")
        RESERVOIRS,
        @Name(en = "rivers", de = "Flüsse")
        RIVERS
    }

    /** Asks for the default shares of the year's inflow. */
    public record InflowQuestion(
            @Field(en = "Water year", de = "Wasserjahr") int waterYear,
            @Field(en = "Catchment", de = "Einzugsgebiet") Catchment catchment) {}

    /** Asks for the default month-end levels. */
    public record LevelQuestion(
            @Field(en = "Water year", de = "Wasserjahr") int waterYear,
            @Field(en = "Region", de = "Region") Region region) {}

    /** Each month's share of the year's inflow. */
    public record InflowProfile(
            InflowQuestion question,

            @Field(en = "Oct", de = "Okt", min = 0, max = 100)
            BigDecimal octPct,

            @Field(en = "Nov", de = "Nov", min = 0, max = 100)
            BigDecimal novPct,

            @Field(en = "Dec", de = "Dez", min = 0, max = 100)
            BigDecimal decPct,

            @Field(en = "Jan", de = "Jan", min = 0, max = 100)
            BigDecimal janPct,

            @Field(en = "Feb", de = "Feb", min = 0, max = 100)
            BigDecimal febPct,

            @Field(en = "Mar", de = "Mär", min = 0, max = 100)
            BigDecimal marPct,

            @Field(en = "Apr", de = "Apr", min = 0, max = 100)
            BigDecimal aprPct,

            @Field(en = "May", de = "Mai", min = 0, max = 100)
            BigDecimal mayPct,

            @Field(en = "Jun", de = "Jun", min = 0, max = 100)
            BigDecimal junPct,

            @Field(en = "Jul", de = "Jul", min = 0, max = 100)
            BigDecimal julPct,

            @Field(en = "Aug", de = "Aug", min = 0, max = 100)
            BigDecimal augPct,

            @Field(en = "Sep", de = "Sep", min = 0, max = 100)
            BigDecimal sepPct) {}

    /** The level at the end of each month. */
    public record LevelProfile(
            LevelQuestion question,

            @Field(en = "Oct", de = "Okt", min = 0, max = 100)
            BigDecimal octPct,

            @Field(en = "Nov", de = "Nov", min = 0, max = 100)
            BigDecimal novPct,

            @Field(en = "Dec", de = "Dez", min = 0, max = 100)
            BigDecimal decPct,

            @Field(en = "Jan", de = "Jan", min = 0, max = 100)
            BigDecimal janPct,

            @Field(en = "Feb", de = "Feb", min = 0, max = 100)
            BigDecimal febPct,

            @Field(en = "Mar", de = "Mär", min = 0, max = 100)
            BigDecimal marPct,

            @Field(en = "Apr", de = "Apr", min = 0, max = 100)
            BigDecimal aprPct,

            @Field(en = "May", de = "Mai", min = 0, max = 100)
            BigDecimal mayPct,

            @Field(en = "Jun", de = "Jun", min = 0, max = 100)
            BigDecimal junPct,

            @Field(en = "Jul", de = "Jul", min = 0, max = 100)
            BigDecimal julPct,

            @Field(en = "Aug", de = "Aug", min = 0, max = 100)
            BigDecimal augPct,

            @Field(en = "Sep", de = "Sep", min = 0, max = 100)
            BigDecimal sepPct) {}
}
