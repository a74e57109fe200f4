package org.regelwerk.wind;

import java.math.BigDecimal;
import org.regelwerk.core.Field;

/** A turbine by its dimensions. */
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
        BigDecimal rotorDiameterM) {}
