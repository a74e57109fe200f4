package org.regelwerk.support;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Frozen;
import org.regelwerk.core.NotTested;
import org.regelwerk.core.ShownAsNull;
import org.regelwerk.hydro.Exclusion;

/**
 * The results of the kind {@code investment-contribution}.
 *
 * @param eligibleCostChf the part of the investment that the cap and the rate apply to
 * @param maximumChf null where the act sets no limit, as capPct is where it sets no cap
 * @param limitsChf each amount that the contribution may not exceed
 * @param bindingLimit the least of them; absent where the project is not eligible
 * @param ratePct null for an amount by power
 * @param npvChf null, with the other figures of the valuation, for a case without yearly amounts
 * @param dispatchedYears how many years have the revenue of a dispatch of their own, where a hydro case gives it
 * @param uncoveredCostTest only where that choice changes the amount
 */
public record ContributionResult(
        boolean eligible,
        List<Exclusion.Reason> reasons,
        Figure contributionChf,
        @ShownAsNull @Nullable Figure maximumChf,
        @Nullable Bound bindingLimit,
        Map<Bound, Figure> limitsChf,
        Figure eligibleCostChf,
        @ShownAsNull @Nullable Figure capPct,
        @ShownAsNull @Nullable Figure ratePct,
        @ShownAsNull @Nullable Figure waccPct,
        @ShownAsNull @Nullable Figure costOfDebtPct,
        @ShownAsNull @Nullable Figure npvChf,
        @ShownAsNull @Nullable Figure nonAmortisableChf,
        @ShownAsNull @Nullable Figure irrPct,
        @ShownAsNull @Nullable Figure irrWithContributionPct,
        Figure investmentChf,
        List<CashFlow> cashFlows,
        @ShownAsNull @Nullable Figure statutoryNpvChf,
        @Nullable BothAmounts uncoveredCostTest,
        List<NotTested> notTested,
        @Nullable Integer dispatchedYears) {

    public ContributionResult {
        limitsChf = Frozen.map(limitsChf);
    }

    /** The results of release 1. */
    public ContributionResult(
            boolean eligible,
            List<Exclusion.Reason> reasons,
            Figure contributionChf,
            @Nullable Figure maximumChf,
            @Nullable Bound bindingLimit,
            Map<Bound, Figure> limitsChf,
            Figure eligibleCostChf,
            @Nullable Figure capPct,
            Figure ratePct,
            Figure waccPct,
            Figure costOfDebtPct,
            Figure npvChf,
            Figure nonAmortisableChf,
            @Nullable Figure irrPct,
            @Nullable Figure irrWithContributionPct,
            Figure investmentChf,
            List<CashFlow> cashFlows) {
        this(
                eligible,
                reasons,
                contributionChf,
                maximumChf,
                bindingLimit,
                limitsChf,
                eligibleCostChf,
                capPct,
                ratePct,
                waccPct,
                costOfDebtPct,
                npvChf,
                nonAmortisableChf,
                irrPct,
                irrWithContributionPct,
                investmentChf,
                cashFlows,
                null,
                null,
                List.of(),
                null);
    }

    /** The contribution where the office tests the uncovered cost, and where it does not. */
    public record BothAmounts(Figure withChf, Figure withoutChf) {}

    /** What limits a contribution. Of two equal limits, the earlier one is said to bind. */
    public enum Bound {
        NON_AMORTISABLE_COST,
        CAP,
        RATE,
        FUNDS,
        CEILING
    }

    /** A year of the project, counted from 1, whose flows fall at its end. */
    public record CashFlow(
            int year,
            Figure revenueChf,
            Figure guaranteesChf,
            Figure operatingCostChf,
            Figure waterLevyChf,
            Figure ebitdaChf,
            Figure depreciationChf,
            Figure interestChf,
            Figure taxChf,
            Figure replacementsChf,
            Figure residualValueChf,
            Figure flowChf) {}
}
