package org.regelwerk.pv;

import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Field;
import org.regelwerk.core.Per;

/** The consumer on the site, and the prices that hold for it. */
public record Consumption(
        @Field(
                en = "Demand",
                de = "Jahresverbrauch",
                helpEn = "In the first year.",
                helpDe = "Im ersten Jahr.",
                min = 0,
                max = 1e12,
                usual = {500, 1e9},
                per = @Per(field = "plant.capacityKwp", from = 6, to = 2e5),
                byDefault = "0")
        @Nullable
        Double demandKwh,

        @Field(
                en = "Growth of demand",
                de = "Veränderung des Verbrauchs",
                helpEn = "A year.",
                helpDe = "Pro Jahr.",
                min = -50,
                max = 100,
                usual = {-10, 10},
                doubtful = {-0.1, 0.1},
                byDefault = "0")
        @Nullable
        Double demandGrowthPct,

        @Field(
                en = "Direct-use share",
                de = "Direktverbrauchsquote",
                helpEn = "The share of the first year's production that is used on the site.",
                helpDe = "Der Anteil der Erzeugung des ersten Jahres, der vor Ort verbraucht wird.",
                min = 0,
                max = 100,
                usual = {2, 100},
                byDefault = "0")
        @Nullable
        Double directUsePct,

        @Field(
                en = "Grid tariff",
                de = "Tarif für Netzbezug",
                helpEn = "The price of power from the grid in the first year.",
                helpDe = "Der Preis für Strom aus dem Netz im ersten Jahr.",
                min = 0,
                max = 1000,
                usual = {5, 80},
                doubtZero = true,
                byDefault = "0")
        @Nullable
        Double gridCtKwh,

        @Field(
                en = "Growth of the grid tariff",
                de = "Steigerung des Netzbezugstarifs",
                helpEn = "A year.",
                helpDe = "Pro Jahr.",
                min = -50,
                max = 100,
                usual = {-10, 10},
                doubtful = {-0.1, 0.1},
                byDefault = "0")
        @Nullable
        Double gridGrowthPct,

        @Field(
                en = "Direct tariff",
                de = "Tarif für Direktlieferung",
                helpEn = "What the consumer pays the operator in the first year.",
                helpDe = "Was der Kunde dem Betreiber im ersten Jahr zahlt.",
                min = 0,
                max = 1000,
                usual = {3, 80},
                when = SOLD,
                byDefault = "0")
        @Nullable
        Double directCtKwh,

        @Field(
                en = "Growth of the direct tariff",
                de = "Steigerung des Direktliefertarifs",
                helpEn = "A year.",
                helpDe = "Pro Jahr.",
                min = -50,
                max = 100,
                usual = {-10, 10},
                when = SOLD,
                doubtful = {-0.1, 0.1},
                byDefault = "0")
        @Nullable
        Double directGrowthPct,

        @Field(
                en = "Reference tariff",
                de = "Referenztarif",
                helpEn = "What another supplier would charge in the first year.",
                helpDe = "Was ein anderer Lieferant im ersten Jahr verlangen würde.",
                min = 0,
                max = 1000,
                usual = {5, 80},
                when = "use=DIRECT_SUPPLY",
                doubtZero = true,
                byDefault = "0")
        @Nullable
        Double referenceCtKwh,

        @Field(
                en = "Growth of the reference tariff",
                de = "Steigerung des Referenztarifs",
                helpEn = "A year.",
                helpDe = "Pro Jahr.",
                min = -50,
                max = 100,
                usual = {-10, 10},
                when = "use=DIRECT_SUPPLY",
                doubtful = {-0.1, 0.1},
                byDefault = "0")
        @Nullable
        Double referenceGrowthPct,

        @Field(
                en = "Forecast of the EEG levy",
                de = "Prognose der EEG-Umlage",
                helpEn = "In the first year. The default is the levy as it was set for each year.",
                helpDe = "Im ersten Jahr. Vorgabe ist die für jedes Jahr festgesetzte Umlage.",
                min = 0,
                max = 1000,
                usual = {0.5, 15})
        @Nullable
        Double levyCtKwh,

        @Field(
                en = "Growth of the levy",
                de = "Steigerung der EEG-Umlage",
                helpEn = "A year; only with a forecast.",
                helpDe = "Pro Jahr; nur mit einer Prognose.",
                min = -50,
                max = 100,
                usual = {-20, 20},
                doubtful = {-0.1, 0.1},
                byDefault = "0")
        @Nullable
        Double levyGrowthPct,

        @Field(
                en = "Base fee",
                de = "Grundgebühr",
                helpEn = "The consumer pays it with or without the plant.",
                helpDe = "Der Kunde zahlt sie mit und ohne Anlage.",
                min = 0,
                max = 1e12,
                usual = {10, 1e6},
                per = @Per(field = "plant.capacityKwp", from = 0.005, to = 2000),
                byDefault = "0")
        @Nullable
        Double baseFeeEur,

        @Field(
                en = "Growth of the base fee",
                de = "Steigerung der Grundgebühr",
                helpEn = "A year.",
                helpDe = "Pro Jahr.",
                min = -50,
                max = 100,
                usual = {-10, 10},
                doubtful = {-0.1, 0.1},
                byDefault = "0")
        @Nullable
        Double baseFeeGrowthPct) {
    static final String NEEDED = "use=SELF_SUPPLY|DIRECT_SUPPLY_PV|DIRECT_SUPPLY";
    static final Consumption NONE =
            new Consumption(null, null, null, null, null, null, null, null, null, null, null, null, null);

    static final String SOLD = "use=DIRECT_SUPPLY_PV|DIRECT_SUPPLY";
}
