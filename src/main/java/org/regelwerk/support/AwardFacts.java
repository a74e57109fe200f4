package org.regelwerk.support;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Figures;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.facts.Cells;
import org.regelwerk.support.ContributionFacts.Application;
import org.regelwerk.support.ContributionResult.Bound;

/**
 * From an application to the contribution that is paid. Insert an {@link Application}, its {@link Outlay} and its {@link Appraisal}, with
 * {@link PumpCycling}, {@link Funds} and a {@link ContributionFacts.WinterBenefit} where they apply, and read {@link
 * Contribution}.
 */
public final class AwardFacts {
    private AwardFacts() {}

    /**
     * What a project costs.
     *
     * @param valued whether it has, or will have, an appraisal
     */
    public record Outlay(Application application, Figure investmentChf, boolean valued) {}

    /** What a project costs, and its statutory present value without a contribution. */
    public record Appraisal(Application application, Figure investmentChf, Figure npvChf) {}

    /** The part of the investment that serves pump cycling. */
    public record PumpCycling(Application application, Figure sharePct) {}

    /** The money that is left for the project. Without this fact there is enough. */
    public record Funds(Application application, Figure availableChf) {}

    /** No rule excludes the project. */
    public record Eligible(Application application) {}

    /** The building cost and the planning that counts. */
    public record Counted(Application application, Figure amountChf) {}

    /** It is for the office to say whether the uncovered cost limits. */
    public record Discretion(Application application) {}

    /** The uncovered cost limits. */
    public record CostTested(Application application) {}

    /** The least of the limits other than the funds. */
    public record Granted(Application application, Bound bound, Figure amountChf) {}

    /** The part of that which falls to Switzerland. */
    public record SwissPart(Application application, Figure amountChf) {}

    /** What is left after earlier payments. */
    public record Due(Application application, Figure amountChf) {}

    /** The part of the investment that the cap and the rate apply to. */
    public record EligibleCost(Application application, Figure amountChf) {
        public EligibleCost {
            amountChf = Cells.decided(amountChf, Text.key("support.eligibleCost"), Unit.CHF);
        }
    }

    /** What the project does not earn back. */
    public record NonAmortisable(Application application, Figure amountChf) {
        public NonAmortisable {
            amountChf = Cells.decided(amountChf, Text.key("support.nonAmortisableCost"), Unit.CHF);
        }
    }

    /** The ordinance's rate for the project. */
    public record GrantedRate(Application application, Figure ratePct) {
        public GrantedRate {
            ratePct = Cells.decided(ratePct, Text.key("support.rateOrdinance"), Unit.PERCENT);
        }
    }

    /** An amount that the contribution may not exceed. */
    public record Limit(Application application, Bound bound, Figure amountChf) {
        public Limit {
            amountChf = Cells.decided(amountChf, Text.key("support.limit", bound), Unit.CHF);
        }

        /** Whether this is less than the other, or as much and of an earlier kind. */
        public boolean bindsBefore(Limit other) {
            return amountChf.isBelow(other.amountChf)
                    || (!amountChf.isAbove(other.amountChf) && bound.compareTo(other.bound) < 0);
        }

        /** This amount, with a formula that shows the limits that it undercuts. */
        public Figure among(List<?> limits) {
            return Figures.min(limits.stream()
                    .map(Limit.class::cast)
                    .filter(limit -> !limit.bindsBefore(this))
                    .sorted(Comparator.comparing(Limit::bound))
                    .map(Limit::amountChf)
                    .toList());
        }
    }

    /** The most that the act allows, whatever the ordinance's rate and the funds. */
    public record Maximum(Application application, Figure amountChf) {
        public Maximum {
            amountChf = Cells.decided(amountChf, Text.key("support.mostActAllows"), Unit.CHF);
        }
    }

    /**
     * What is paid.
     *
     * @param binding null for a project that is not eligible
     */
    public record Contribution(
            Application application, @Nullable Bound binding, Figure amountChf) {
        public Contribution {
            amountChf = Cells.decided(amountChf, Text.key("support.investmentContribution"), Unit.CHF);
        }
    }
}
