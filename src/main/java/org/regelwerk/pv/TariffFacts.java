package org.regelwerk.pv;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.regelwerk.core.Field;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Operation;
import org.regelwerk.core.Superseded;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.facts.Cells;

/** The size classes of a roof's tariff, for a KIE session and for the rulebooks of release 1. */
@Superseded("rules/pv-tariff")
public final class TariffFacts {
    private TariffFacts() {}

    /** The question for the size classes of a month of commissioning. */
    public record TariffMonth(@Field YearMonth start) {}

    /** A size class. It begins where the next smaller one ends. */
    public interface SizeClass {
        BigDecimal upToKwp();
    }

    /** A fixed tariff as it was published for the month. */
    public record PublishedTariff(
            TariffMonth question,

            @Field(
                    above = 0,
                    usual = {5, 2000})
            BigDecimal upToKwp,

            @Field(
                    above = 0,
                    max = 100,
                    usual = {3, 60})
            BigDecimal tariffCtKwh)
            implements SizeClass {}

    /** An applicable value as the act states it, before degression. */
    public record StatutoryValue(
            TariffMonth question,

            @Field(
                    above = 0,
                    usual = {5, 2000})
            BigDecimal upToKwp,

            @Field(
                    above = 0,
                    max = 100,
                    usual = {3, 20})
            BigDecimal roofCtKwh,

            @Field(
                    min = 0,
                    max = 100,
                    usual = {0.6, 10})
            BigDecimal fullFeedInCtKwh)
            implements SizeClass {}

    /** A size class that pays for the plant's capacity between the limit of the class before it and its own. */
    public record Tranche(SizeClass sizeClass) {
        public BigDecimal upToKwp() {
            return sizeClass.upToKwp();
        }

        /** The upper limit, as the start of a formula. */
        public Figure limit() {
            return Cells.figure((Record) sizeClass, "upToKwp");
        }
    }

    /** The plant gets what the act adds for full feed-in. */
    public record FullFeedInBonus(YearMonth start) {}

    /** The question for the degression of the values in the act. */
    public record DegressionMonth(@Field YearMonth start) {}

    /** When and by how much the values fall, and how the outcome is rounded. */
    public record Degression(
            DegressionMonth question,
            @Field YearMonth firstCut,

            @Field(
                    min = 1,
                    max = 120,
                    usual = {1, 24})
            int everyMonths,

            @Field(
                    min = 0,
                    below = 100,
                    usual = {0.2, 8})
            BigDecimal cutPct,

            @Field(
                    min = 0,
                    max = 6,
                    usual = {1, 4})
            int decimals) {

        /** The months from the first cut to the commissioning. */
        public long monthsSinceFirstCut() {
            return ChronoUnit.MONTHS.between(firstCut, question.start());
        }
    }

    /** How many cuts have been made by the month of commissioning. */
    public record Cuts(long count) {
        private static final Text NAME = Text.key("pv.cutsSoFar");

        /** What is left after all cuts, if each leaves this fraction. */
        public Figure compound(Figure left) {
            return Figure.function(
                    Operation.POWER,
                    left.value().pow(Math.toIntExact(count)),
                    List.of(left, Figure.of(count).named(NAME, Unit.COUNT)));
        }
    }

    /**
     * The question for the gap between a fixed tariff and the applicable value.
     *
     * @param added whether the way leads up from the tariff to the value, or else down
     */
    public record Conversion(@Field int year, @Field boolean added) {}

    /** By how much the fixed tariff lies under the applicable value. */
    public record Deduction(
            Conversion question,

            @Field(
                    min = 0,
                    max = 10,
                    usual = {0.1, 2})
            BigDecimal deductionCtKwh) {}
}
