package org.regelwerk.support;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoField;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Field;
import org.regelwerk.core.FileRef;
import org.regelwerk.core.Per;
import org.regelwerk.core.table.DayFields;
import org.regelwerk.hydro.PlantType;
import org.regelwerk.hydro.Project;

/** A case of the kind {@code investment-contribution}. All amounts are nominal. */
public record ContributionInput(
        @Field(en = "Year of the decision", de = "Jahr des Entscheids", min = 1900, max = 2200, unless = "date")
        int year,

        @Field(en = "Project", de = "Vorhaben") Project project,
        @Field(en = "Plant", de = "Anlage") ProjectPlant plant,

        @Field(
                en = "Investment",
                de = "Investitionskosten",
                above = 0,
                usual = {50_000, 5e9},
                per = @Per(field = "plant.capacityMw", from = 30_000, to = 1e8))
        BigDecimal investmentChf,

        @Field(
                en = "Years to the end of the concession",
                de = "Jahre bis zum Konzessionsende",
                min = 1,
                usual = {10, 100})
        int years,

        @Field(
                en = "Depreciation period",
                de = "Abschreibungsdauer",
                min = 1,
                usual = {5, 100},
                helpEn = "Default: the years to the end of the concession.",
                helpDe = "Vorgabe: die Jahre bis zum Konzessionsende.")
        @Nullable
        Integer depreciationYears,

        @Field(
                en = "Residual value",
                de = "Restwert",
                min = 0,
                per = @Per(field = "plant.capacityMw", from = 2000, to = 1e8),
                helpEn = "Received in the last year. Default: none.",
                helpDe = "Fällt im letzten Jahr an. Vorgabe: keiner.",
                byDefault = "0")
        @Nullable
        BigDecimal residualValueChf,

        @Field(
                en = "Funds available",
                de = "Verfügbare Mittel",
                min = 0,
                usual = {100_000, 5e9},
                per = @Per(field = "plant.capacityMw", from = 5000, to = 1e10),
                helpEn = "Default: enough.",
                helpDe = "Vorgabe: ausreichend.")
        @Nullable
        BigDecimal fundsAvailableChf,

        @Field(
                en = "WACC",
                de = "WACC",
                min = 0,
                max = 100,
                usual = {2, 12},
                doubtZero = true,
                helpEn = "Default: the published hydro rate set in the year.",
                helpDe = "Vorgabe: der im Jahr festgelegte Satz für Wasserkraft.")
        @Nullable
        BigDecimal waccPct,

        @Field(
                en = "Cost of debt",
                de = "Fremdkapitalkostensatz",
                min = 0,
                max = 100,
                usual = {0.5, 10},
                doubtZero = true,
                helpEn = "Default: that of the published rate.",
                helpDe = "Vorgabe: jener des veröffentlichten Satzes.")
        @Nullable
        BigDecimal costOfDebtPct,

        @Field(en = "Yearly amounts", de = "Jährliche Beträge")
        Annual annual,

        @Field(en = "Replacements", de = "Ersatzinvestitionen") @Nullable
        List<Replacement> replacements,

        @Field(
                en = "Share for pump cycling",
                de = "Anteil für den Umwälzbetrieb",
                min = 0,
                max = 100,
                usual = {1, 100},
                when = "plant.type=PUMPED_STORAGE",
                helpEn = "The part of the investment that serves cycling, which is not supported. Default: none.",
                helpDe =
                        "Der Teil der Investition, der dem Umwälzbetrieb dient und nicht gefördert wird. Vorgabe: keiner.",
                byDefault = "0")
        @Nullable
        BigDecimal pumpCyclingSharePct,

        @Field(
                en = "Storage expansion",
                de = "Speicherausbau",
                when = "project=NEW|EXPANSION",
                helpEn = "Whether the project qualifies for the higher rate by adding storage. Default: no.",
                helpDe = "Ob das Vorhaben wegen eines Speicherausbaus den höheren Ansatz erhält. Vorgabe: nein.",
                byDefault = "no")
        @Nullable
        Boolean storageExpansion,

        @Field(
                en = "Added winter output",
                de = "Zusätzliche Winterproduktion",
                min = 0,
                usual = {0.01, 2000},
                when = "project=NEW|EXPANSION",
                per = @Per(field = "plant.capacityMw", from = 0.001, to = 15),
                byDefault = "0")
        @Nullable
        BigDecimal addedWinterGwh,

        @Field(
                en = "Added yearly output",
                de = "Zusätzliche Jahresproduktion",
                min = 0,
                usual = {0.01, 3000},
                when = "project=NEW|EXPANSION",
                per = @Per(field = "plant.capacityMw", from = 0.002, to = 15),
                byDefault = "0")
        @Nullable
        BigDecimal addedOutputGwh,

        @Field(
                en = "Day of the decision",
                de = "Datum des Entscheids",
                helpEn = "Beside the year or in its place. It is needed where the rules change within the year.",
                helpDe =
                        "Neben dem Jahr oder an seiner Stelle. Es ist nötig, wo die Regeln innerhalb des Jahres wechseln.")
        @Nullable
        LocalDate date) {

    /** The day gives the year where that is 0. */
    public ContributionInput {
        if (date != null) {
            year = DayFields.partOf("date", date, ChronoField.YEAR, "year", year == 0 ? null : year);
        }
    }

    /** A project that names its decision by the year alone. */
    public ContributionInput(
            int year,
            Project project,
            ProjectPlant plant,
            BigDecimal investmentChf,
            int years,
            @Nullable Integer depreciationYears,
            @Nullable BigDecimal residualValueChf,
            @Nullable BigDecimal fundsAvailableChf,
            @Nullable BigDecimal waccPct,
            @Nullable BigDecimal costOfDebtPct,
            Annual annual,
            @Nullable List<Replacement> replacements,
            @Nullable BigDecimal pumpCyclingSharePct,
            @Nullable Boolean storageExpansion,
            @Nullable BigDecimal addedWinterGwh,
            @Nullable BigDecimal addedOutputGwh) {
        this(
                year,
                project,
                plant,
                investmentChf,
                years,
                depreciationYears,
                residualValueChf,
                fundsAvailableChf,
                waccPct,
                costOfDebtPct,
                annual,
                replacements,
                pumpCyclingSharePct,
                storageExpansion,
                addedWinterGwh,
                addedOutputGwh,
                null);
    }

    /** The plant after the project. */
    public record ProjectPlant(
            @Field(en = "Plant type", de = "Kraftwerkstyp") PlantType type,

            @Field(
                    en = "Mean mechanical gross power",
                    de = "Mittlere mechanische Bruttoleistung",
                    above = 0,
                    usual = {0.01, 3000},
                    helpEn = "As EnV art. 13 defines it, not the installed power.",
                    helpDe = "Nach Art. 13 EnV, nicht die installierte Leistung.")
            BigDecimal capacityMw) {}

    /** What the project earns and costs each year. An amount that is left out is zero. */
    public record Annual(
            @Field(
                    en = "Market revenue",
                    de = "Markterlös",
                    per = @Per(field = "plant.capacityMw", from = 1000, to = 3e6))
            Revenue revenueChf,

            @Field(
                    en = "Guarantees of origin",
                    de = "Herkunftsnachweise",
                    per = @Per(field = "plant.capacityMw", from = 50, to = 3e5))
            @Nullable
            Yearly guaranteesChf,

            @Field(
                    en = "Operating cost",
                    de = "Betriebs- und Instandhaltungskosten",
                    per = @Per(field = "plant.capacityMw", from = 300, to = 1.5e6))
            @Nullable
            Yearly operatingCostChf,

            @Field(en = "Water levy", de = "Wasserzins", per = @Per(field = "plant.capacityMw", from = 150, to = 5e5))
            @Nullable
            Yearly waterLevyChf) {}

    /** An amount for each year: one that grows from the first year's, or a list. */
    public record Yearly(
            @Field(en = "First year", de = "Erstes Jahr", min = 0, shorthand = true) @Nullable
            BigDecimal first,

            @Field(
                    en = "Growth",
                    de = "Wachstum",
                    above = -100,
                    max = 100,
                    usual = {-5, 10},
                    doubtful = {-0.1, 0.1},
                    helpEn = "Default: none.",
                    helpDe = "Vorgabe: keines.",
                    byDefault = "0")
            @Nullable
            BigDecimal growthPct,

            @Field(
                    en = "Each year",
                    de = "Jedes Jahr",
                    min = 0,
                    shorthand = true,
                    helpEn = "One amount for each year, in place of the first.",
                    helpDe = "Ein Betrag für jedes Jahr, anstelle des ersten.")
            @Nullable
            List<BigDecimal> amounts) {}

    /** A yearly amount whose first year may also come from the optimal dispatch of a hydro case. */
    public record Revenue(
            @Field(
                    en = "Revenue of the first year",
                    de = "Erlös im ersten Jahr",
                    min = 0,
                    shorthand = true,
                    doubtZero = true)
            @Nullable
            BigDecimal first,

            @Field(
                    en = "Hydro case",
                    de = "Wasserkraft-Fall",
                    namesCase = true,
                    helpEn = "A hydro-revenue case, whose optimal day-ahead revenue is the first year's.",
                    helpDe =
                            "Ein Fall der Art hydro-revenue, dessen optimaler Day-Ahead-Erlös für das erste Jahr gilt.")
            @Nullable
            FileRef hydroCase,

            @Field(
                    en = "Growth of the revenue",
                    de = "Wachstum des Erlöses",
                    above = -100,
                    max = 100,
                    usual = {-5, 10},
                    doubtful = {-0.1, 0.1},
                    byDefault = "0")
            @Nullable
            BigDecimal growthPct,

            @Field(en = "Revenue of each year", de = "Erlös jedes Jahres", shorthand = true) @Nullable
            List<BigDecimal> amounts) {}

    /** An investment at the end of a later year. */
    public record Replacement(
            @Field(
                    en = "Project year",
                    de = "Projektjahr",
                    min = 1,
                    usual = {1, 100},
                    helpEn = "Counted from 1.",
                    helpDe = "Ab 1 gezählt.")
            int year,

            @Field(en = "Amount", de = "Betrag", min = 0, per = @Per(field = "plant.capacityMw", from = 1000, to = 5e7))
            BigDecimal amountChf,

            @Field(
                    en = "Useful life",
                    de = "Nutzungsdauer",
                    min = 1,
                    usual = {3, 100})
            int lifeYears) {}
}
