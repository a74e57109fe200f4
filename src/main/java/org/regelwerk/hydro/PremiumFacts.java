package org.regelwerk.hydro;

import java.math.BigDecimal;
import java.time.Month;
import org.regelwerk.core.Field;
import org.regelwerk.input.series.SwissYear;

/** The questions and answers of the tables and rules on the sliding market premium. */
public final class PremiumFacts {
    private PremiumFacts() {}

    /** A plant that asks for the premium of a water year. */
    public record PremiumClaim(
            @Field(en = "Water year", de = "Wasserjahr") int waterYear,
            Project project,
            PlantType type,
            BigDecimal capacityMw) {}

    /** For a water year before the premium began: the year whose rules are tried on it. */
    public record WhatIf(
            PremiumClaim question,

            @Field(
                    en = "Settled under the rules of",
                    de = "Abgerechnet nach den Regeln von",
                    min = 1900,
                    max = 2200,
                    usual = {2000, 2100})
            int rulesOf) {}

    /** Asks for the premium's rules of a year. */
    public record PremiumQuestion(
            @Field(en = "Water year", de = "Wasserjahr") int waterYear,
            @Field(en = "Project", de = "Vorhaben") Project project,
            @Field(en = "Plant type", de = "Kraftwerkstyp") PlantType type) {}

    /** The least power of a project and the highest rate that it gets. */
    public record PremiumLimits(
            PremiumQuestion question,

            @Field(
                    en = "Least power",
                    de = "Mindestleistung",
                    min = 0,
                    usual = {0.11, 2.9})
            BigDecimal leastMw,

            @Field(
                    en = "Highest rate",
                    de = "Höchster Vergütungssatz",
                    min = 0,
                    usual = {4, 60})
            BigDecimal capRpKwh) {}

    /** A type of plant that gets no premium. */
    public record PremiumBar(
            PremiumQuestion question,
            @Field(en = "Excluded", de = "Ausgeschlossen") boolean excluded) {}

    /** What an operator keeps of the surplus that falls on the winter months. */
    public record Retention(
            PremiumQuestion question,

            @Field(
                    en = "Share kept",
                    de = "Einbehaltener Anteil",
                    min = 0,
                    max = 100,
                    usual = {2, 60})
            BigDecimal keptPct,

            @Field(en = "First month", de = "Erster Monat", min = 1, max = 12)
            int firstMonth,

            @Field(en = "Last month", de = "Letzter Monat", min = 1, max = 12)
            int lastMonth) {

        boolean covers(Month month) {
            return Math.floorMod(month.getValue() - firstMonth, SwissYear.MONTHS)
                    <= Math.floorMod(lastMonth - firstMonth, SwissYear.MONTHS);
        }
    }
}
