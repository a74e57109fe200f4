package org.regelwerk.hydro;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Figure;
import org.regelwerk.core.NotTested;
import org.regelwerk.core.ShownAsNull;

/**
 * The results of the kind {@code sliding-premium}. The costs are null where the case gives its rate, and what is reckoned
 * for each kWh where there is no additional production.
 *
 * @param paymentChf negative where the operator pays back
 * @param periods the year, or each month from January; empty where nothing is settled
 */
public record SlidingResult(
        boolean eligible,
        List<Exclusion.Reason> reasons,
        List<NotTested> notTested,
        OrdinanceFacts.Interval settlement,
        Figure additionalProductionGwh,
        @ShownAsNull @Nullable Figure referencePriceRpKwh,
        @ShownAsNull @Nullable Figure waccPct,
        @ShownAsNull @Nullable Figure capitalCostChf,
        @ShownAsNull @Nullable Figure runningCostChf,
        @ShownAsNull @Nullable Figure managementCostChf,
        @ShownAsNull @Nullable Figure annualCostChf,
        @ShownAsNull @Nullable Figure rateRpKwh,
        Figure keptChf,
        Figure paymentChf,
        List<Period> periods) {

    /** What the project adds in a period, and by how much that revenue falls short of the rate. */
    public record Period(Figure additionalProductionGwh, Figure revenueChf, Figure gapChf) {}
}
