package org.regelwerk.pv;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoField;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Buildable;
import org.regelwerk.core.Field;
import org.regelwerk.core.Per;
import org.regelwerk.core.table.DayFields;

/** The PV plant. */
@Buildable
public record Plant(
        @Field(min = 2000, max = 2100, unless = "startDate") int startYear,

        @Field(min = 1, max = 12, byDefault = "1") @Nullable Integer startMonth,

        @Field(
                min = 1,
                usual = {1, 50})
        BigDecimal years,

        @Field(
                min = 0.001,
                max = 1e7,
                usual = {0.3, 20_000})
        BigDecimal capacityKwp,

        @Field(
                min = 0,
                max = 8760,
                usual = {500, 1500},
                doubtZero = true)
        double yieldKwhKwp,

        @Field(
                min = 0,
                max = 50,
                usual = {0.05, 2},
                byDefault = "0")
        @Nullable
        Double degradationPct,

        @Field(
                min = 0,
                max = 1000,
                usual = {0.05, 1.3},
                byDefault = "0")
        @Nullable
        Double emissionFactorTMwh,

        @Field(min = 0, max = 1e9, per = @Per(field = "plant.capacityKwp", from = 0.01, to = 50), byDefault = "0")
        @Nullable
        Double storageKwh,

        @Field @Nullable LocalDate startDate,

        @Field(byDefault = "BUILDING") @Nullable Site site,

        @Field(
                min = 2000,
                max = 2200,
                usual = {2010, 2070})
        @Nullable
        Integer smartMeterYear,

        @Field @Nullable String location) {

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
                null,
                null,
                null,
                null);
    }

    /** The field to blame where a table has no row for the start. */
    String startField() {
        return startDate == null ? "plant.startYear" : "plant.startDate";
    }

    LocalDate day() {
        return startDate == null ? start().atDay(1) : startDate;
    }

    YearMonth start() {
        return YearMonth.of(startYear, requireNonNullElse(startMonth, 1));
    }

    /** It starts with a value that is refused, so that a forgotten field is not taken for zero. */
    public static PlantBuilder builder() {
        return PlantBuilder.builder().yieldKwhKwp(Double.NaN);
    }

    public PlantBuilder toBuilder() {
        return PlantBuilder.builder(this);
    }
}
