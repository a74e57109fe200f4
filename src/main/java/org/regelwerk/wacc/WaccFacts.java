package org.regelwerk.wacc;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.regelwerk.core.Field;

/**
 * What goes into a session of the topic {@code wacc}, and what its DRL rules insert. One session decides one data
 * year: insert a {@link Scope}, each {@link Observed} value and each value {@link InForce}, and read {@link Applied}.
 */
public final class WaccFacts {
    private WaccFacts() {}

    /** The scheme and the data year whose rules apply. */
    public record Scope(@Field Scheme scheme, @Field int dataYear) {}

    /** A market value of the data year, where {@code yearsAgo} is 0, or of a year before it. */
    public record Observed(Parameter parameter, int yearsAgo, BigDecimal value) {}

    /** The applied value of the year before. */
    public record InForce(Parameter parameter, BigDecimal value) {
        public InForce {
            value = Steps.plain(value);
        }
    }

    /** The observed debt rate, which picks the period of the spread. */
    public record DebtRate(
            @Field Scheme scheme,
            @Field int dataYear,

            @Field(
                    usual = {-2, 4},
                    doubtful = {-0.1, 0.1})
            BigDecimal ratePct) {}

    /** Whether a member of a peer group has a significant beta. */
    public record PeerFinding(String group, boolean significant) {}

    /** The two-sided t-test of a peer's regressed beta. */
    public record Regressed(String peer, BigDecimal pValuePct) {}

    /** The peer's beta counts. */
    public record Significant(Regressed beta) {}

    /** A data year under the banded method. */
    public record BandedYear(@Field int dataYear) {}

    /** A data year under the revised method. */
    public record RevisedYear(@Field int dataYear) {}

    /** Asks for the band of an observation, under the rows of the data year. */
    public record Placing(
            @Field Scheme scheme,
            @Field int dataYear,
            @Field Parameter parameter,
            int yearsAgo,
            @Field BigDecimal value) {}

    /**
     * The values of the bands in which a parameter was observed, the data year's first.
     *
     * @param complete whether there is one for every year of the persistence period
     */
    public record BandHistory(Parameter parameter, List<BigDecimal> values, boolean complete) {
        public static BandHistory of(WaccRows.Persistence period, List<?> bands) {
            List<BigDecimal> values = bands.stream()
                    .map(WaccRows.Band.class::cast)
                    .sorted(Comparator.comparingInt(band -> band.question().yearsAgo()))
                    .map(band -> Steps.plain(band.applied()))
                    .toList();
            return new BandHistory(period.parameter(), values, values.size() == period.years());
        }

        public BigDecimal latest() {
            return values.get(0);
        }

        public BigDecimal lowest() {
            return Collections.min(values);
        }

        public BigDecimal highest() {
            return Collections.max(values);
        }
    }

    /** An observation on its step, before any ceiling. */
    public record Rounded(Parameter parameter, BigDecimal value) {}

    /** The value that enters the rate, and why. */
    public record Applied(Parameter parameter, BigDecimal value, Reason reason) {}

    /** The betas are to be regressed again, in this way. */
    public record SecondRegression(WaccRows.Fallback way) {}

    /** Why a value is applied. */
    public enum Reason {
        FIRST_YEAR,
        SAME_BAND,
        CROSSING_PENDING,
        CROSSED_BOTH_WAYS,
        MOVED,
        MOVED_TO_NEARER_BAND,
        ROUNDED,
        CAPPED
    }
}
