package org.regelwerk.finance;

import java.util.Optional;
import org.regelwerk.core.Figure;

/** The debt service cover ratio (DSCR). */
public final class DebtCover {
    private DebtCover() {}

    /** How many times a year's cash covers its debt service. Empty in a year without service. */
    public static Optional<Figure> ratio(Figure cashAvailable, Figure debtService) {
        return debtService.signum() > 0 ? Optional.of(cashAvailable.dividedBy(debtService)) : Optional.empty();
    }
}
