package org.regelwerk.hydro;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Field;
import org.regelwerk.core.Per;

/** A hydro plant, or one stage of a cascade. Its energies are those that its own turbines make of the water. */
public record Plant(
        @Field(en = "Name", de = "Name") @Nullable String name,
        @Field(en = "Plant type", de = "Kraftwerkstyp") PlantType type,

        @Field(
                en = "Turbine power",
                de = "Turbinenleistung",
                above = 0,
                max = 1e6,
                usual = {0.01, 3000})
        BigDecimal turbineMw,

        @Field(
                en = "Pump power",
                de = "Pumpenleistung",
                min = 0,
                max = 1e6,
                usual = {0.1, 2000},
                per = @Per(field = "turbineMw", from = 0.005, to = 20),
                helpEn = "Only for pumped-storage and recirculating plants.",
                helpDe = "Nur für Pumpspeicher- und Umwälzkraftwerke.",
                when = ".type=PUMPED_STORAGE|RECIRCULATING",
                byDefault = "0")
        @Nullable
        BigDecimal pumpMw,

        @Field(
                en = "Inflow",
                de = "Zuflussenergie",
                min = 0,
                max = 1e7,
                usual = {0.01, 5000},
                per = @Per(field = "turbineMw", from = 0.007, to = 50),
                helpEn =
                        "The natural inflow of the water year, as energy. For a stage, only what does not come from the stage above.",
                helpDe =
                        "Der natürliche Zufluss des Wasserjahres als Energie. Bei einer Stufe nur, was nicht von der oberen Stufe kommt.")
        @Nullable
        BigDecimal inflowGwh,

        @Field(
                en = "Inflow volume",
                de = "Zuflussmenge",
                min = 0,
                max = 1e7,
                usual = {0.1, 40_000},
                per = @Per(field = "turbineFlowM3s", from = 0.02, to = 200),
                helpEn = "In place of the energy; it needs the turbine flow.",
                helpDe = "Anstelle der Energie; benötigt den Turbinendurchfluss.")
        @Nullable
        BigDecimal inflowMioM3,

        @Field(
                en = "Average inflow",
                de = "Mittlere Zuflussenergie",
                min = 0,
                max = 1e7,
                usual = {0.01, 5000},
                per = @Per(field = "turbineMw", from = 0.007, to = 50),
                helpEn = "The mean of ten years, which is hedged. Default: this year's inflow.",
                helpDe = "Das Mittel von zehn Jahren, das abgesichert wird. Vorgabe: der Zufluss dieses Jahres.")
        @Nullable
        BigDecimal averageInflowGwh,

        @Field(
                en = "Storage capacity",
                de = "Speicherkapazität",
                min = 0,
                max = 1e7,
                usual = {0.001, 3000},
                when = ".type=STORAGE|PUMPED_STORAGE|RECIRCULATING",
                per = @Per(field = "turbineMw", from = 0.0002, to = 8))
        @Nullable
        BigDecimal storageGwh,

        @Field(
                en = "Storage volume",
                de = "Speichervolumen",
                min = 0,
                max = 1e7,
                usual = {0.005, 1000},
                per = @Per(field = "turbineFlowM3s", from = 0.0005, to = 50),
                helpEn = "In place of the capacity; it needs the turbine flow.",
                helpDe = "Anstelle der Kapazität; benötigt den Turbinendurchfluss.",
                when = ".type=STORAGE|PUMPED_STORAGE|RECIRCULATING")
        @Nullable
        BigDecimal storageMioM3,

        @Field(
                en = "Turbine flow",
                de = "Turbinendurchfluss",
                above = 0,
                max = 1e6,
                usual = {0.005, 2000},
                per = @Per(field = "turbineMw", from = 0.04, to = 100),
                helpEn = "At full power. It turns volumes into energy.",
                helpDe = "Bei Volllast. Damit werden Volumen in Energie umgerechnet.")
        @Nullable
        BigDecimal turbineFlowM3s,

        @Field(
                en = "Pump flow",
                de = "Pumpendurchfluss",
                above = 0,
                max = 1e6,
                usual = {0.05, 500},
                per = @Per(field = "pumpMw", from = 0.02, to = 30),
                helpEn = "With the turbine flow it gives the cycle efficiency.",
                helpDe = "Ergibt mit dem Turbinendurchfluss den Wirkungsgrad.",
                when = ".type=PUMPED_STORAGE|RECIRCULATING")
        @Nullable
        BigDecimal pumpFlowM3s,

        @Field(
                en = "Cycle efficiency",
                de = "Umwälzwirkungsgrad",
                above = 0,
                max = 100,
                usual = {50, 90},
                helpEn = "Output for each unit pumped. Default: from the flows, else the rulebook's.",
                helpDe = "Erzeugung je Einheit Pumpenergie. Vorgabe: aus den Durchflüssen, sonst aus dem Regelwerk.",
                when = ".type=PUMPED_STORAGE|RECIRCULATING")
        @Nullable
        BigDecimal cycleEfficiencyPct,

        @Field(
                en = "Mean mechanical gross power",
                de = "Mittlere mechanische Bruttoleistung",
                above = 0,
                max = 1e6,
                usual = {0.01, 3000},
                per = @Per(field = "turbineMw", from = 0.01, to = 10),
                helpEn = "It decides only eligibility for the premium. Default: the turbine power.",
                helpDe = "Entscheidet nur über den Anspruch auf die Prämie. Vorgabe: die Turbinenleistung.")
        @Nullable
        BigDecimal capacityMw) {}
