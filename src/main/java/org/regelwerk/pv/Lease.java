package org.regelwerk.pv;

import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Field;
import org.regelwerk.core.Per;

/** The lease of the plant, and the lessor's own costs. */
public record Lease(
        @Field(
                en = "Rent for the plant",
                de = "Anlagenpacht",
                helpEn = "What the lessee pays the lessor in the first year.",
                helpDe = "Was der Pächter dem Verpächter im ersten Jahr zahlt.",
                min = 0,
                max = 1e12,
                usual = {50, 1e8},
                per = @Per(field = "plant.capacityKwp", from = 5, to = 2000),
                byDefault = "0")
        @Nullable
        Double rentEur,

        @Field(
                en = "Growth of the rent",
                de = "Steigerung der Pacht",
                helpEn = "A year.",
                helpDe = "Pro Jahr.",
                min = -50,
                max = 100,
                usual = {-10, 10},
                doubtful = {-0.1, 0.1},
                byDefault = "0")
        @Nullable
        Double rentGrowthPct,

        @Field(
                en = "Residual value",
                de = "Restwert",
                helpEn = "The lessor gets it, taxed, in the last year.",
                helpDe = "Der Verpächter erhält und versteuert ihn im letzten Jahr.",
                min = -1e6,
                max = 1e6,
                usual = {-500, 1500},
                doubtful = {-1, 1},
                byDefault = "0")
        @Nullable
        Double residualEurKwp,

        @Field(
                en = "The lessor's costs",
                de = "Kosten des Verpächters",
                helpEn = "In the first year.",
                helpDe = "Im ersten Jahr.",
                min = 0,
                max = 1e6,
                usual = {0.5, 100},
                byDefault = "0")
        @Nullable
        Double otherEurKwp,

        @Field(
                en = "Growth of the lessor's costs",
                de = "Steigerung der Kosten des Verpächters",
                helpEn = "A year.",
                helpDe = "Pro Jahr.",
                min = -50,
                max = 100,
                usual = {-10, 10},
                doubtful = {-0.1, 0.1},
                byDefault = "0")
        @Nullable
        Double otherGrowthPct) {
    static final Lease NONE = new Lease(null, null, null, null, null);
}
