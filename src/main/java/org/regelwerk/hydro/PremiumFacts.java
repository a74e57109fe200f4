package org.regelwerk.hydro;

import java.math.BigDecimal;
import java.time.Month;
import org.regelwerk.core.Field;
import org.regelwerk.input.series.SwissYear;

/** The questions and answers of the tables and rules on the sliding market premium. */
public final class PremiumFacts {
    private PremiumFacts() {}

    /** A plant that asks for the premium of a water year. */
    public record PremiumClaim(@Field int waterYear, Project project, PlantType type, BigDecimal capacityMw) {}

    /** For a water year before the premium began: the year whose rules are tried on it. */
    public record WhatIf(
            PremiumClaim question,

            @Field(
                    min = 1900,
                    max = 2200,
                    usual = {2000, 2100})
            int rulesOf) {}

    /** Asks for the premium's rules of a year. */
    public record PremiumQuestion(
            @Field int waterYear,
            @Field Project project,
            @Field PlantType type) {}

    /** The least power of a project and the highest rate that it gets. */
    public record PremiumLimits(
            PremiumQuestion question,

            @Field(
                    min = 0,
                    usual = {0.11, 2.9})
            BigDecimal leastMw,

            @Field(
                    min = 0,
                    usual = {4, 60})
            BigDecimal capRpKwh) {}

    /** A type of plant that gets no premium. */
    public record PremiumBar(
            PremiumQuestion question, @Field boolean excluded) {}

    /** What an operator keeps of the surplus that falls on the winter months. */
    public record Retention(
            PremiumQuestion question,

            @Field(
                    min = 0,
                    max = 100,
                    usual = {2, 60})
            BigDecimal keptPct,

            @Field(min = 1, max = 12) int firstMonth,

            @Field(min = 1, max = 12) int lastMonth) {

        /** Whether it holds for a month, from 1 for January. */
        public boolean hasMonth(int month) {
            return month > 0 && covers(Month.of(month));
        }

        boolean covers(Month month) {
            return Math.floorMod(month.getValue() - firstMonth, SwissYear.MONTHS)
                    <= Math.floorMod(lastMonth - firstMonth, SwissYear.MONTHS);
        }
    }
}
