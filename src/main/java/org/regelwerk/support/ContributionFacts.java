package org.regelwerk.support;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Code;
import org.regelwerk.core.Field;
import org.regelwerk.facts.Asking;
import org.regelwerk.hydro.PlantType;
import org.regelwerk.hydro.Project;

/** The questions and answers of the tables and rules on the investment contribution. */
public final class ContributionFacts {
    private ContributionFacts() {}

    /** A project that asks for a contribution. Only one for hydro has a type, and is inserted itself. */
    public record Application(
            @Field int year,
            @Field Project project,
            @Field @Nullable PlantType type,

            @Field(
                    min = 0,
                    usual = {0.15, 90})
            BigDecimal capacityMw)
            implements Asking {

        @Override
        public List<Proposal> questions() {
            return List.of(Proposal.of(Code.of(Proposal.HYDRO), this));
        }
    }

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

            @Field boolean limited,

            @Field boolean cyclingDeducted) {}

    /** The power that a project must reach, or exceed. */
    public record LeastPower(
            Application question,

            @Field(
                    min = 0,
                    usual = {0.05, 50})
            BigDecimal limitMw,

            @Field boolean included) {}

    /** A type of plant that gets no contribution. */
    public record TypeBar(Application question, @Field boolean excluded) {}

    /** The most that the act allows, as a share of the cost. */
    public record Cap(
            Application question,

            @Field(
                    min = 0,
                    max = 100,
                    usual = {7, 100})
            BigDecimal capPct) {}

    /** The ordinance's rate at the two ends of a band of power, between which it is linear. */
    public record Rate(
            Application question,

            @Field(
                    min = 0,
                    max = 100,
                    usual = {7, 100})
            BigDecimal lowerRatePct,

            @Field(
                    min = 0,
                    max = 100,
                    usual = {7, 100})
            BigDecimal upperRatePct) {}

    /** The higher rate for a project that adds storage or winter output. */
    public record WinterRate(
            Application question,

            @Field(
                    min = 0,
                    max = 100,
                    usual = {7, 100})
            BigDecimal ratePct,

            @Field(
                    min = 0,
                    usual = {0.6, 40})
            BigDecimal leastWinterGwh,

            @Field(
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
                    min = 0,
                    max = 100,
                    usual = {5, 50})
            BigDecimal taxPct) {}

    /** The part of the book value on which interest is imputed. */
    public record Debt(
            Application question,

            @Field(
                    min = 0,
                    max = 100,
                    usual = {10, 100})
            BigDecimal debtPct) {}
}
