package org.regelwerk.support;

import java.math.BigDecimal;
import org.regelwerk.core.Field;
import org.regelwerk.hydro.PlantType;
import org.regelwerk.hydro.Project;

/** The questions and answers of the tables and rules on the investment contribution. */
public final class ContributionFacts {
    private ContributionFacts() {}

    /** A project that asks for a contribution. */
    public record Application(
            @Field(en = "Year", de = "Jahr") int year,
            @Field(en = "Project", de = "Vorhaben") Project project,
            @Field(en = "Plant type", de = "Kraftwerkstyp") PlantType type,

            @Field(
                    en = "Power",
                    de = "Leistung",
                    min = 0,
                    usual = {0.15, 90})
            BigDecimal capacityMw) {}

    /** What a project adds to the winter's supply. */
    public record WinterBenefit(boolean storageExpansion, BigDecimal addedWinterGwh, BigDecimal addedOutputGwh) {

        /** Whether the winter has at least this share of the added output. */
        public boolean hasWinterShare(BigDecimal sharePct) {
            return addedWinterGwh.movePointRight(2).compareTo(sharePct.multiply(addedOutputGwh)) >= 0;
        }
    }

    /** How the contributions of some years are measured. */
    public record Regime(
            Application question,

            @Field(en = "Limited to the non-amortisable cost", de = "Auf die nicht amortisierbaren Mehrkosten begrenzt")
            boolean limited,

            @Field(en = "Pump cycling comes off the cost", de = "Umwälzbetrieb wird von den Kosten abgezogen")
            boolean cyclingDeducted) {}

    /** The power that a project must reach, or exceed. */
    public record LeastPower(
            Application question,

            @Field(
                    en = "Power limit",
                    de = "Leistungsgrenze",
                    min = 0,
                    usual = {0.05, 50})
            BigDecimal limitMw,

            @Field(en = "Exactly the limit is enough", de = "Genau die Grenze genügt")
            boolean included) {}

    /** A type of plant that gets no contribution. */
    public record TypeBar(
            Application question,
            @Field(en = "Excluded", de = "Ausgeschlossen") boolean excluded) {}

    /** The most that the act allows, as a share of the cost. */
    public record Cap(
            Application question,

            @Field(
                    en = "Cap",
                    de = "Höchstsatz",
                    min = 0,
                    max = 100,
                    usual = {7, 100})
            BigDecimal capPct) {}

    /** The ordinance's rate at the two ends of a band of power, between which it is linear. */
    public record Rate(
            Application question,

            @Field(
                    en = "Rate at the lower limit",
                    de = "Ansatz an der unteren Grenze",
                    min = 0,
                    max = 100,
                    usual = {7, 100})
            BigDecimal lowerRatePct,

            @Field(
                    en = "Rate at the upper limit",
                    de = "Ansatz an der oberen Grenze",
                    min = 0,
                    max = 100,
                    usual = {7, 100})
            BigDecimal upperRatePct) {}

    /** The higher rate for a project that adds storage or winter output. */
    public record WinterRate(
            Application question,

            @Field(
                    en = "Rate",
                    de = "Ansatz",
                    min = 0,
                    max = 100,
                    usual = {7, 100})
            BigDecimal ratePct,

            @Field(
                    en = "Least added winter output",
                    de = "Mindestens zusätzliche Winterproduktion",
                    min = 0,
                    usual = {0.6, 40})
            BigDecimal leastWinterGwh,

            @Field(
                    en = "Least winter share",
                    de = "Mindestanteil des Winters",
                    min = 0,
                    max = 100,
                    usual = {10, 100})
            BigDecimal leastWinterPct) {}

    /** The project has earned the higher rate. */
    public record WinterRateEarned(WinterRate rate) {}

    /** The tax on the imputed profit. */
    public record Tax(
            Application question,

            @Field(
                    en = "Tax rate",
                    de = "Steuersatz",
                    min = 0,
                    max = 100,
                    usual = {5, 50})
            BigDecimal taxPct) {}

    /** The part of the book value on which interest is imputed. */
    public record Debt(
            Application question,

            @Field(
                    en = "Debt share",
                    de = "Fremdkapitalanteil",
                    min = 0,
                    max = 100,
                    usual = {10, 100})
            BigDecimal debtPct) {}
}
