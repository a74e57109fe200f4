package org.regelwerk.pv;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Field;
import org.regelwerk.facts.Asking;

/** The facts about the EEG levy on power that is used on the site. */
public final class LevyFacts {
    private LevyFacts() {}

    /** The sizes that the exemptions tell apart. */
    public enum Size {
        SMALL,
        MEDIUM,
        LARGE
    }

    /** The size of a plant that supplies its own operator. */
    public record Sized(
            PlantFacts.Installation question, @Field Size size) {}

    /**
     * A plant whose power is used on the site.
     *
     * @param size null unless the operator is the consumer
     * @param forecast whether the case forecasts a levy of its own
     */
    public record LeviedPlant(Law law, Use use, @Nullable Size size, int startYear, int years, boolean forecast)
            implements Asking {
        @Override
        public List<LevyYear> questions() {
            return eachYear();
        }

        public List<LevyYear> eachYear() {
            return IntStream.range(startYear, startYear + years)
                    .mapToObj(year -> new LevyYear(year, law, use, size))
                    .toList();
        }
    }

    /** The question for one calendar year of such a plant. */
    public record LevyYear(
            @Field int year,
            @Field Law law,
            @Field Use use,
            @Field @Nullable Size size) {}

    /** The levy in some months of a year. */
    public record Rate(
            LevyYear question,

            @Field(min = 1, max = 12) int firstMonth,

            @Field(min = 1, max = 12) int months,

            @Field(
                    min = 0,
                    max = 100,
                    usual = {1, 15})
            BigDecimal levyCtKwh) {}

    /** The share of the levy that a use pays. */
    public record Share(
            LevyYear question,

            @Field(
                    min = 0,
                    max = 100,
                    usual = {12, 100})
            BigDecimal sharePct) {}

    /** The share that a self-supplier of some size pays instead, on any amount of energy. */
    public record Exemption(
            LevyYear question,

            @Field(
                    min = 0,
                    max = 100,
                    usual = {5, 100})
            BigDecimal sharePct) {}

    /** The energy that a self-supplier of some size has free. */
    public record Allowance(
            LevyYear question,

            @Field(
                    min = 0,
                    usual = {2, 50})
            BigDecimal freeMwh,

            @Field(
                    min = 0,
                    max = 200,
                    usual = {5, 30})
            int furtherYears) {}

    /** The row, a {@link Share} or an {@link Exemption}, that sets a year's share. */
    public record Duty(int year, Record row) {}

    /** The allowance holds in this year. */
    public record FreeEnergy(int year, Allowance allowance) {}

    /** A forecast levy runs on into a year in which the levy no longer exists. */
    public record Outlived(int year) {}

    /** The question for when a plant began to supply its own operator. */
    public record SelfSupplyStart(@Field int year) {}

    /** The share that such a plant pays in every year, since it began before the levy on self-supply. */
    public record ExistingPlant(
            SelfSupplyStart question,

            @Field(
                    min = 0,
                    max = 100,
                    usual = {5, 100})
            BigDecimal sharePct) {}
}
