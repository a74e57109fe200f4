package org.regelwerk.pv;

import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Figure;
import org.regelwerk.core.ShownAsNull;

/**
 * The plant under one business model, in the ranking of all that its input allows.
 *
 * @param rank from 1: those that the law permits come first, each group by {@code combinedNpvEur}
 * @param chosen whether this is the model of the case
 * @param combinedNpvEur the net present value of the equity, plus the lessee's if the plant is leased
 */
public record Alternative(
        int rank,
        Use use,
        Remuneration remuneration,
        Financing financing,
        boolean chosen,
        boolean permitted,
        Figure combinedNpvEur,
        Figure equityNpvEur,
        @ShownAsNull @Nullable Figure equityIrrPct,
        @ShownAsNull @Nullable Figure minimumDscr,
        @Nullable Figure lesseeProfitEur,
        @Nullable Figure consumerSavingEur) {

    BusinessModel model() {
        return new BusinessModel(use, remuneration, financing);
    }
}
