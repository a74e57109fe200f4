package org.regelwerk.pv;

import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Field;
import org.regelwerk.core.Per;

/** What the plant costs to build. */
public record Investment(
        @Field(
                en = "System cost",
                de = "Systemkosten",
                helpEn = "The whole plant without storage.",
                helpDe = "Die ganze Anlage ohne Speicher.",
                min = 0,
                max = 1e6,
                usual = {300, 5000},
                doubtZero = true,
                byDefault = "0")
        @Nullable
        Double systemEurKwp,

        @Field(
                en = "Cost of storage",
                de = "Speicherkosten",
                helpEn = "Before any grant.",
                helpDe = "Vor Abzug der Förderung.",
                min = 0,
                max = 1e12,
                usual = {200, 1e8},
                per = @Per(field = "plant.capacityKwp", from = 2, to = 30_000),
                byDefault = "0")
        @Nullable
        Double storageEur,

        @Field(
                en = "Grant for storage",
                de = "Förderung des Speichers",
                helpEn = "It comes off the investment.",
                helpDe = "Sie mindert die Investition.",
                min = 0,
                max = 1e12,
                usual = {50, 1e8},
                per = @Per(field = "plant.capacityKwp", from = 0.5, to = 10_000),
                byDefault = "0")
        @Nullable
        Double storageGrantEur) {}
