package org.regelwerk.pv;

import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Field;
import org.regelwerk.core.Per;

/** What the operator pays to run the plant, other than a lease. */
public record Upkeep(
        @Field(
                en = "Maintenance",
                de = "Wartung",
                helpEn = "In the first year.",
                helpDe = "Im ersten Jahr.",
                min = 0,
                max = 1e6,
                usual = {1, 100},
                byDefault = "0")
        @Nullable
        Double maintenanceEurKwp,

        @Field(
                en = "Growth of maintenance",
                de = "Steigerung der Wartungskosten",
                helpEn = "A year.",
                helpDe = "Pro Jahr.",
                min = -50,
                max = 100,
                usual = {-10, 10},
                doubtful = {-0.1, 0.1},
                byDefault = "0")
        @Nullable
        Double maintenanceGrowthPct,

        @Field(
                en = "Insurance",
                de = "Versicherung",
                helpEn = "In each year.",
                helpDe = "In jedem Jahr.",
                min = 0,
                max = 1e6,
                usual = {0.5, 50},
                byDefault = "0")
        @Nullable
        Double insuranceEurKwp,

        @Field(
                en = "Reserve for repairs",
                de = "Reparaturrücklage",
                helpEn = "In each year.",
                helpDe = "In jedem Jahr.",
                min = 0,
                max = 1e6,
                usual = {0.5, 50},
                byDefault = "0")
        @Nullable
        Double repairReserveEurKwp,

        @Field(
                en = "Rent for the site",
                de = "Miete",
                helpEn = "For the roof or the land in the first year, not for the plant.",
                helpDe = "Für Dach oder Fläche im ersten Jahr, nicht für die Anlage.",
                min = 0,
                max = 1e12,
                usual = {10, 1e7},
                per = @Per(field = "plant.capacityKwp", from = 0.1, to = 500),
                byDefault = "0")
        @Nullable
        Double rentEur,

        @Field(
                en = "Growth of the rent",
                de = "Steigerung der Miete",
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
                en = "Other costs",
                de = "Sonstige Kosten",
                helpEn = "In each year, such as metering.",
                helpDe = "In jedem Jahr, etwa für die Messung.",
                min = 0,
                max = 1e12,
                usual = {10, 1e7},
                per = @Per(field = "plant.capacityKwp", from = 0.02, to = 1000),
                byDefault = "0")
        @Nullable
        Double otherEur,

        @Field(
                en = "Dismantling",
                de = "Rückbaukosten",
                helpEn = "In the last year. A negative amount is a residual value.",
                helpDe = "Im letzten Jahr. Ein negativer Betrag ist ein Restwert.",
                min = -1e6,
                max = 1e6,
                usual = {-1000, 1000},
                doubtful = {-1, 1},
                byDefault = "0")
        @Nullable
        Double dismantlingEurKwp) {
    static final Upkeep NONE = new Upkeep(null, null, null, null, null, null, null, null);
}
