package org.regelwerk.wind;

import java.math.BigDecimal;
import org.regelwerk.core.Field;

/** A turbine by its dimensions. */
public record Turbine(
        @Field(
                en = "Rated power",
                de = "Nennleistung",
                helpEn = "Of one turbine.",
                helpDe = "Einer Anlage.",
                above = 0,
                usual = {0.5, 20})
        BigDecimal ratedMw,

        @Field(
                en = "Hub height",
                de = "Nabenhöhe",
                helpEn = "Above the ground.",
                helpDe = "Über Grund.",
                above = 0,
                usual = {40, 250})
        BigDecimal hubHeightM,

        @Field(
                en = "Rotor diameter",
                de = "Rotordurchmesser",
                helpEn = "From tip to tip.",
                helpDe = "Von Blattspitze zu Blattspitze.",
                above = 0,
                usual = {40, 250})
        BigDecimal rotorDiameterM) {}
