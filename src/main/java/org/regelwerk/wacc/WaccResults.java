package org.regelwerk.wacc;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Figure;

/**
 * The results of a {@code wacc} case. Parameters are keyed by their names in the case, such as {@code unleveredBeta}.
 *
 * @param years by data year
 */
public record WaccResults(Map<Integer, DataYear> years, Outlook outlook) {
    /** The last data year, whose rates answer the question. */
    public DataYear last() {
        return requireNonNull(years.get(outlook.dataYear()));
    }

    /**
     * One data year.
     *
     * @param serves the year for which the rates are used, by purpose
     * @param inForce the applied values of the year before
     * @param bands under the banded method, the limits of the band in which each observation lies
     * @param peers where beta was derived from them
     */
    public record DataYear(
            WaccMethod method,
            Map<WaccRows.Purpose, Integer> serves,
            Map<String, Figure> observed,
            Map<String, Figure> inForce,
            Map<String, Figure> applied,
            Map<String, WaccFacts.Reason> reasons,
            Map<String, Limits> bands,
            @Nullable List<PeerBeta> peers,
            Figure equitySharePct,
            Map<Technology, Rate> rates) {}

    /** The limits of a band. An open end has none. */
    public record Limits(@Nullable Figure from, @Nullable Figure below) {}

    /**
     * A technology's rate.
     *
     * @param equityPartPct the cost of equity times the equity share
     * @param changePct in percentage points against the year before, where that is known
     */
    public record Rate(
            Figure leveredBeta,
            Figure costOfEquityPct,
            Figure costOfDebtPct,
            Figure equityPartPct,
            Figure debtPartPct,
            Figure waccPct,
            @Nullable Figure changePct) {}

    /** A peer's beta. The statistics are there if it was regressed. */
    public record PeerBeta(
            String name,
            String group,
            Figure unleveredBeta,
            boolean significant,
            @Nullable Figure leveredBeta,
            @Nullable Figure tValue,
            @Nullable Integer returnCount) {}

    /**
     * What would happen if the last year's observations came again, under the last year's rows.
     *
     * @param nextMethod the method of the following data year, if the tables have one
     * @param rates with every parameter repeated
     */
    public record Outlook(
            int dataYear,
            @Nullable WaccMethod nextMethod,
            boolean methodChanges,
            Map<String, Prospect> parameters,
            Map<Technology, Rate> rates) {}

    /**
     * The outlook for one parameter. The limits are those on either side of its observation.
     *
     * @param crossingPending whether the observation lies outside the band of the applied value
     * @param waccPct by technology, with this parameter alone repeated
     */
    public record Prospect(
            @Nullable Figure limitBelow,
            @Nullable Figure limitAbove,
            @Nullable Figure distanceBelow,
            @Nullable Figure distanceAbove,
            boolean crossingPending,
            Figure appliedIfRepeated,
            Map<Technology, Figure> waccPct) {}
}
