package org.regelwerk.hydro;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Field;
import org.regelwerk.core.Figure;

/** The questions and answers of the tables and rules of daily trading. */
public final class TradingFacts {
    private TradingFacts() {}

    /** Asks how a water year is traded. It is named by the year in which it starts. */
    public record TradedYear(@Field int waterYear) {}

    /** How a forward curve is made, and when it is doubted. */
    public record CurveTerms(
            TradedYear question,

            @Field(
                    min = 1,
                    max = 1500,
                    usual = {50, 750})
            int lagDays,

            @Field(
                    above = 0,
                    usual = {2, 50})
            BigDecimal floorEurMwh,

            @Field(
                    min = 0,
                    usual = {0.1, 4})
            BigDecimal toleranceEurMwh,

            @Field(
                    min = 0,
                    usual = {3, 62})
            int oldestDays) {}

    /** The local hours of a peak product. */
    public record PeakHours(
            TradedYear question,

            @Field(
                    min = 0,
                    max = 23,
                    usual = {5, 12})
            int fromHour,

            @Field(
                    min = 1,
                    max = 24,
                    usual = {16, 23})
            int untilHour,

            @Field(
                    min = 1,
                    max = 7,
                    usual = {4, 7})
            int weekdays) {}

    /** A product of control power that a case gives. */
    public record ControlOffer(PlantType type, AncillaryProduct product) {}

    /** The plant holds the product all year. */
    public record ControlHeld(AncillaryProduct product) {}

    /** A plant wants to hedge, by the case's share if that gives one. */
    public record HedgeWish(PlantType type, @Nullable Figure sharePct) {}

    /** The share of its plan that the plant will have sold. Without this fact it does not trade. */
    public record HedgeAim(Figure sharePct) {}

    /** A month of trading, counted from 1, and how many there are before the water year. */
    public record HedgeMonth(int month, Figure monthsAhead) {}

    /** The share of the plan that is sold in a month of trading. */
    public record MonthShare(int month, Figure sharePct) {}
}
