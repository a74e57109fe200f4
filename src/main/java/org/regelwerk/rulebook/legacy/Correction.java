package org.regelwerk.rulebook.legacy;

import java.util.stream.Stream;
import org.regelwerk.core.table.Topic;
import org.regelwerk.rulebook.Release;

/**
 * What a release corrected in the results of the one before. Its sentence is its label in the bundles. An earlier
 * rulebook lacks those that are in rows and rules, and keeps its figures. Those in a kernel hold under every rulebook.
 */
public enum Correction {
    RESERVE_IN_FULL(Seat.KERNEL, "hydro", "reserve\\.revenueEur|(extension\\.\\w+\\.)?reserveEur"),
    LEAST_OUTPUT(Seat.KERNEL, "hydro", "ancillary\\.(PRL|\\w+_DOWN)\\.opportunityCostEur"),
    PV_VALUE(Seat.RULEBOOK, "pv", "feedInValueCtKwh|yearly\\.prices\\.feedInCtKwh\\.0|comparison\\..*"),
    PV_TERM(Seat.RULEBOOK, "pv", "yearly\\.prices\\.feedInCtKwh\\.2\\d"),
    PV_PAID_SHARE(Seat.RULEBOOK, "pv", "yearly\\.prices\\.feedInCtKwh\\.0"),
    PV_LEVY(Seat.RULEBOOK, "pv", "yearly\\.prices\\.levySharePct\\..*"),
    WIND_SOUTH(Seat.RULEBOOK, "wind", "meanBidCtKwh|sites\\.\\d+\\.correctionFactor"),
    NONE_ROWS(Seat.RULEBOOK, ".*", ""),

    DECIDING_RULES(Seat.RULEBOOK, ".*", ""),

    SWISS_CONDITIONS(Seat.RULEBOOK, "support|hydro", "(premium\\.)?notTested.*"),

    STATUTORY_VALUE(Seat.RULEBOOK, "support", "nonAmortisableChf"),

    CONTRIBUTION_RATES(Seat.RULEBOOK, "support", "eligible|eligibleCostChf|ratePct"),

    PREMIUM_BY_ORDINANCE(Seat.RULEBOOK, "hydro", "premium\\..*"),

    BETA_FLOOR(Seat.RULEBOOK, "wacc", ".*unleveredBeta"),

    FLAT_OVERHEAD(Seat.RULEBOOK, "support", ".*productionCostChf");

    /** The release that made all of these. */
    private static final int RELEASE = 2;

    private final Seat seat;
    private final String topics;
    private final String paths;

    /** Where a correction was made. */
    public enum Seat {
        RULEBOOK,
        KERNEL
    }

    /**
     * @param topics a pattern for the topics whose results it bears on
     * @param paths a pattern for the results that it moves first
     */
    Correction(Seat seat, String topics, String paths) {
        this.seat = seat;
        this.topics = topics;
        this.paths = paths;
    }

    /** Those that were made after a release. */
    public static Stream<Correction> since(Release release) {
        return Stream.of(values()).filter(any -> release.number() < RELEASE);
    }

    public Seat seat() {
        return seat;
    }

    public boolean bearsOn(Topic topic) {
        return topic.name().matches(topics);
    }

    /** Whether it can be why a result of that topic moved. */
    public boolean moves(Topic topic, String path) {
        return bearsOn(topic) && path.matches(paths);
    }
}
