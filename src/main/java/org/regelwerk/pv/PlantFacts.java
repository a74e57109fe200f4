package org.regelwerk.pv;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.regelwerk.core.Field;
import org.regelwerk.core.Figure;
import org.regelwerk.facts.Input;
import org.regelwerk.facts.Request;

/** The facts about a plant's term, its size and what the law allows it. */
public final class PlantFacts {
    private PlantFacts() {}

    /** The question for what depends on the year of commissioning alone. */
    public record Start(@Field int year) {}

    /** How long a plant is supported, and how long it may be calculated for. */
    public record Term(
            Start question,

            @Field(
                    min = 1,
                    max = 200,
                    usual = {10, 30})
            int supportYears,

            @Field(
                    min = 1,
                    max = 200,
                    usual = {15, 50})
            int mostYears) {}

    /** How far the sensitivities move their inputs. */
    public record Sweep(
            Start question,

            @Field(
                    above = 0,
                    max = 100,
                    usual = {2, 50})
            BigDecimal systemCostPct,

            @Field(
                    above = 0,
                    max = 100,
                    usual = {2, 50})
            BigDecimal yieldPct,

            @Field(
                    above = 0,
                    max = 40,
                    usual = {1, 15})
            BigDecimal priceGrowthPct,

            @Field(
                    min = 1,
                    max = 100,
                    usual = {2, 50})
            int steps) {}

    /**
     * A plant under one use and remuneration.
     *
     *
     * @param valueGiven whether the case states its tariff or applicable value
     */
    public record Installation(
            @Field int year,

            @Field YearMonth start,

            @Field(
                    min = 0,
                    usual = {5, 90})
            BigDecimal capacityKwp,

            @Field Use use,
            @Field Remuneration remuneration,

            @Field boolean valueGiven) {
        /** The question to the tables of the tariffs for a plant of this capacity on a building. */
        public Request roof(String kind, LocalDate day, Use as) {
            return request(kind, day, Site.BUILDING.name(), as, false);
        }

        Request request(String kind, LocalDate day, String site, Use as, boolean tenants) {
            return new Request(
                    kind,
                    day,
                    List.of(
                            Input.of("date", day),
                            Input.of("capacityKwp", capacityKwp),
                            Input.of("site", site),
                            Input.of("feedIn", as == Use.FULL_FEED_IN ? "FULL" : "SURPLUS"),
                            Input.of("tenantSupply", tenants)));
        }

        /** The capacity, as the start of a formula. */
        public Figure capacity() {
            return Figure.input("plant.capacityKwp", capacityKwp);
        }
    }

    /** The largest plant that may take the fixed tariff. */
    public record FixedTariffLimit(
            Installation question,

            @Field(
                    above = 0,
                    usual = {20, 900})
            BigDecimal upToKwp) {}

    /** What the fallback tariff pays, and whether it is only for a few months a year. */
    public record Fallback(
            Installation question,

            @Field(
                    min = 0,
                    max = 100,
                    usual = {30, 100})
            BigDecimal sharePct,

            @Field boolean temporary) {}

    /** Why the law does not give the plant its remuneration for the whole term. */
    public sealed interface Objection {}

    /** The plant is too large for the fixed tariff. */
    public record TooLarge(BigDecimal limitKwp) implements Objection {}

    /** The fallback tariff is no basis for whole years. */
    public record OnlyTemporary(int startYear) implements Objection {}

    /** The act does not give the plant this remuneration at all. */
    public record NotOpen(Remuneration remuneration) implements Objection {}

    /** The plant starts after the rows of the tariffs end, and the request is for their last day. */
    public record AfterRows() {}

    /** The case gives no day, and a row that fits the plant starts inside its month. */
    public record MonthOfChange() {}
}
