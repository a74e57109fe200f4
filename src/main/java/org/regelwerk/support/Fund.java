package org.regelwerk.support;

import java.util.List;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Figures;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;

/** Shares a fund out among claims: in full where it suffices, else with one cut for all. */
record Fund(Figure availableChf, Figure totalClaimChf, Figure cutPct) {
    /** Quotients are carried to 34 digits. Rounding to this many decimals first keeps 0.99… of a centime from being lost. */
    private static final int FINEST_DECIMALS = 12;

    static Fund of(Figure availableChf, List<Figure> claims) {
        Figure total = Figures.sum(claims).named(Text.of("All claims", "Alle Ansprüche"), Unit.CHF);
        Figure cut = total.isAbove(availableChf)
                ? Figure.ONE.minus(availableChf.dividedBy(total)).times(Figure.HUNDRED)
                : Figure.ZERO;
        return new Fund(availableChf, total, cut.named(Text.of("Cut", "Kürzung"), Unit.PERCENT));
    }

    /** The payment on a claim, rounded down to the centime so that all payments together stay within the fund. */
    Figure payment(Figure claim) {
        Figure centimes = claim.times(Figure.ONE.minus(cutPct.percent())).times(Figure.HUNDRED);
        return centimes.round(FINEST_DECIMALS).floor().dividedBy(Figure.HUNDRED);
    }
}
