package org.regelwerk.pv;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Field;
import org.regelwerk.core.Name;
import org.regelwerk.facts.Asking;

/** The facts about the EEG levy on power that is used on the site. */
public final class LevyFacts {
    private LevyFacts() {}

    /** The sizes that the exemptions tell apart. */
    public enum Size {
        @Name(en = "small", de = "klein")
        SMALL,
        @Name(en = "medium", de = "mittel")
        MEDIUM,
        @Name(en = "large", de = "groß")
        LARGE
    }

    /** The size of a plant that supplies its own operator. */
    public record Sized(
            PlantFacts.Installation question,
            @Field(en = "Size", de = "Größe") Size size) {}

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
            @Field(en = "Year", de = "Jahr") int year,
            @Field(en = "Law", de = "Rechtsstand") Law law,
            @Field(en = "Use", de = "Nutzung") Use use,
            @Field(en = "Size", de = "Größe") @Nullable Size size) {}

    /** The levy in some months of a year. */
    public record Rate(
            LevyYear question,

            @Field(en = "From month", de = "Ab Monat", min = 1, max = 12)
            int firstMonth,

            @Field(en = "Number of months", de = "Anzahl Monate", min = 1, max = 12)
            int months,

            @Field(
                    en = "EEG levy",
                    de = "EEG-Umlage",
                    min = 0,
                    max = 100,
                    usual = {1, 15})
            BigDecimal levyCtKwh) {}

    /** The share of the levy that a use pays. */
    public record Share(
            LevyYear question,

            @Field(
                    en = "Share of the levy",
                    de = "Anteil der Umlage",
                    min = 0,
                    max = 100,
                    usual = {12, 100})
            BigDecimal sharePct) {}

    /** The share that a self-supplier of some size pays instead, on any amount of energy. */
    public record Exemption(
            LevyYear question,

            @Field(
                    en = "Share of the levy",
                    de = "Anteil der Umlage",
                    min = 0,
                    max = 100,
                    usual = {5, 100})
            BigDecimal sharePct) {}

    /** The energy that a self-supplier of some size has free. */
    public record Allowance(
            LevyYear question,

            @Field(
                    en = "Free each year",
                    de = "Jährlich befreit",
                    min = 0,
                    usual = {2, 50})
            BigDecimal freeMwh,

            @Field(
                    en = "Years after the start year",
                    de = "Jahre nach dem Inbetriebnahmejahr",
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
}
