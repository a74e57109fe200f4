package org.regelwerk.pv;

import java.util.List;
import org.regelwerk.Calculators;
import org.regelwerk.Effort;
import org.regelwerk.core.Determination;
import org.regelwerk.input.Case;
import org.regelwerk.testing.Outcomes;
import org.regelwerk.testing.Shipped;

/** The manual's supermarket, changed as a test needs. */
final class Plants {
    private static final Case SUPERMARKET = Shipped.load("published/pv-supermarket-lease.yaml");

    private Plants() {}

    /** The supermarket, bought instead of leased. */
    static Case bought(String... settings) {
        return Outcomes.with(SUPERMARKET.set("financing", "PURCHASE"), settings);
    }

    /** Its results without sensitivities and comparison. */
    static Determination<?> quick(String... settings) {
        return Shipped.regelwerk().determine(bought(settings), Effort.FULL.only(List.of("yearly")));
    }

    static Determination<PvResult> full(String... settings) {
        return Shipped.regelwerk().determine(Calculators.PV, bought(settings));
    }
}
