package org.regelwerk.pv;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoField;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Field;
import org.regelwerk.core.Per;
import org.regelwerk.core.table.DayFields;

/** The PV plant. */
public record Plant(
        @Field(
                en = "Year of commissioning",
                de = "Betriebsstart",
                helpEn = "The first of the plant's whole calendar years.",
                helpDe = "Das erste der ganzen Kalenderjahre der Anlage.",
                min = 2000,
                max = 2100,
                unless = "startDate")
        int startYear,

        @Field(
                en = "Month of commissioning",
                de = "Monat der Inbetriebnahme",
                helpEn = "It only picks the tariff. The default is January.",
                helpDe = "Er bestimmt nur den Vergütungssatz. Vorgabe ist Januar.",
                min = 1,
                max = 12,
                byDefault = "1")
        @Nullable
        Integer startMonth,

        @Field(
                en = "Years of operation",
                de = "Betriebsjahre",
                helpEn = "Rounded down, and held to the longest life in the tables.",
                helpDe = "Abgerundet und auf die längste Nutzungsdauer der Tabellen begrenzt.",
                min = 1,
                usual = {1, 50})
        BigDecimal years,

        @Field(
                en = "Capacity",
                de = "Nennleistung",
                helpEn = "The peak power of the modules.",
                helpDe = "Die Spitzenleistung der Module.",
                min = 0.001,
                max = 1e7,
                usual = {0.3, 20_000})
        BigDecimal capacityKwp,

        @Field(
                en = "Net yield",
                de = "Jahresnettoertrag",
                helpEn = "In the first year, after all losses.",
                helpDe = "Im ersten Jahr, nach allen Verlusten.",
                min = 0,
                max = 8760,
                usual = {500, 1500},
                doubtZero = true)
        double yieldKwhKwp,

        @Field(
                en = "Degradation",
                de = "Degradation",
                helpEn = "The yearly loss of yield.",
                helpDe = "Der jährliche Rückgang des Ertrags.",
                min = 0,
                max = 50,
                usual = {0.05, 2},
                byDefault = "0")
        @Nullable
        Double degradationPct,

        @Field(
                en = "Emission factor",
                de = "Emissionsfaktor",
                helpEn = "The CO₂ that a MWh of PV power avoids.",
                helpDe = "Das CO₂, das eine MWh Solarstrom vermeidet.",
                min = 0,
                max = 1000,
                usual = {0.05, 1.3},
                byDefault = "0")
        @Nullable
        Double emissionFactorTMwh,

        @Field(
                en = "Usable storage",
                de = "Nutzbare Speicherkapazität",
                helpEn = "Only for the report: a battery acts through the direct-use share.",
                helpDe = "Nur für den Bericht: Ein Speicher wirkt über die Direktverbrauchsquote.",
                min = 0,
                max = 1e9,
                per = @Per(field = "plant.capacityKwp", from = 0.01, to = 50),
                byDefault = "0")
        @Nullable
        Double storageKwh,

        @Field(
                en = "Day of commissioning",
                de = "Tag der Inbetriebnahme",
                helpEn = "Beside or in place of year and month, which alone mean the first of the month.",
                helpDe = "Neben oder anstelle von Jahr und Monat, die allein den Monatsersten bedeuten.")
        @Nullable
        LocalDate startDate) {

    /** The day gives the year where that is 0, and the month where that is null. */
    public Plant {
        if (startDate != null) {
            startYear = DayFields.partOf(
                    "startDate", startDate, ChronoField.YEAR, "startYear", startYear == 0 ? null : startYear);
            startMonth = DayFields.partOf("startDate", startDate, ChronoField.MONTH_OF_YEAR, "startMonth", startMonth);
        }
    }

    /** A plant that starts on the first of a month. */
    public Plant(
            int startYear,
            @Nullable Integer startMonth,
            BigDecimal years,
            BigDecimal capacityKwp,
            double yieldKwhKwp,
            @Nullable Double degradationPct,
            @Nullable Double emissionFactorTMwh,
            @Nullable Double storageKwh) {
        this(
                startYear,
                startMonth,
                years,
                capacityKwp,
                yieldKwhKwp,
                degradationPct,
                emissionFactorTMwh,
                storageKwh,
                null);
    }

    /** The field to blame where a table has no row for the start. */
    String startField() {
        return startDate == null ? "plant.startYear" : "plant.startDate";
    }

    YearMonth start() {
        return YearMonth.of(startYear, requireNonNullElse(startMonth, 1));
    }
}
