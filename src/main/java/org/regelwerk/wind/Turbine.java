package org.regelwerk.wind;

import java.math.BigDecimal;
import org.regelwerk.core.Buildable;
import org.regelwerk.core.Field;

/** A turbine by its dimensions. */
@Buildable
public record Turbine(
        @Field(
                above = 0,
                usual = {0.5, 20})
        BigDecimal ratedMw,

        @Field(
                above = 0,
                usual = {40, 250})
        BigDecimal hubHeightM,

        @Field(
                above = 0,
                usual = {40, 250})
        BigDecimal rotorDiameterM) {

    public static TurbineBuilder builder() {
        return TurbineBuilder.builder();
    }

    public TurbineBuilder toBuilder() {
        return TurbineBuilder.builder(this);
    }
}
