package org.regelwerk.hydro;

import java.math.BigDecimal;
import org.regelwerk.core.Field;

/** The questions and answers of the tables that hold the study's way of running a plant. */
public final class MethodFacts {
    private MethodFacts() {}

    /** Asks for what holds in a water year, named by the year in which it starts. */
    public record WaterYear(@Field int waterYear) {}

    /** The levels between which the optimum keeps a reservoir, or to which the heuristic stretches its profile. */
    public record Span(
            WaterYear question,

            @Field(
                    min = 0,
                    max = 100,
                    usual = {1, 40})
            BigDecimal lowestPct,

            @Field(
                    above = 0,
                    max = 100,
                    usual = {50, 100})
            BigDecimal highestPct) {}

    /** The length of the windows within which the heuristic pumps and turbines the same water. */
    public record CyclingWindow(
            WaterYear question, @Field(min = 1, max = 31) int days) {}

    /** The efficiency of a plant that states none. */
    public record DefaultEfficiency(
            WaterYear question,

            @Field(
                    above = 0,
                    max = 100,
                    usual = {50, 95})
            BigDecimal efficiencyPct) {}

    /** Where a plant's water comes from. */
    public enum Catchment {
        RESERVOIRS,
        RIVERS
    }

    /** Asks for the default shares of the year's inflow. */
    public record InflowQuestion(
            @Field int waterYear, @Field Catchment catchment) {}

    /** Asks for the default month-end levels. */
    public record LevelQuestion(@Field int waterYear, @Field Region region) {}

    /** Each month's share of the year's inflow. */
    public record InflowProfile(
            InflowQuestion question,

            @Field(min = 0, max = 100) BigDecimal octPct,

            @Field(min = 0, max = 100) BigDecimal novPct,

            @Field(min = 0, max = 100) BigDecimal decPct,

            @Field(min = 0, max = 100) BigDecimal janPct,

            @Field(min = 0, max = 100) BigDecimal febPct,

            @Field(min = 0, max = 100) BigDecimal marPct,

            @Field(min = 0, max = 100) BigDecimal aprPct,

            @Field(min = 0, max = 100) BigDecimal mayPct,

            @Field(min = 0, max = 100) BigDecimal junPct,

            @Field(min = 0, max = 100) BigDecimal julPct,

            @Field(min = 0, max = 100) BigDecimal augPct,

            @Field(min = 0, max = 100) BigDecimal sepPct) {}

    /** The level at the end of each month. */
    public record LevelProfile(
            LevelQuestion question,

            @Field(min = 0, max = 100) BigDecimal octPct,

            @Field(min = 0, max = 100) BigDecimal novPct,

            @Field(min = 0, max = 100) BigDecimal decPct,

            @Field(min = 0, max = 100) BigDecimal janPct,

            @Field(min = 0, max = 100) BigDecimal febPct,

            @Field(min = 0, max = 100) BigDecimal marPct,

            @Field(min = 0, max = 100) BigDecimal aprPct,

            @Field(min = 0, max = 100) BigDecimal mayPct,

            @Field(min = 0, max = 100) BigDecimal junPct,

            @Field(min = 0, max = 100) BigDecimal julPct,

            @Field(min = 0, max = 100) BigDecimal augPct,

            @Field(min = 0, max = 100) BigDecimal sepPct) {}
}
