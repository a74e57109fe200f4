package org.regelwerk.finance;

import java.util.List;
import java.util.Optional;
import org.regelwerk.core.Figure;

/** The levelised cost of energy: the steady price at which the output pays for all costs. */
public final class LevelisedCost {
    private LevelisedCost() {}

    /**
     * The present value of the costs over that of the output, in money per unit of output. Empty without output.
     *
     * @param outlay the cost at time 0
     * @param costs the costs at the end of each year
     * @param output the output of each year
     */
    public static Optional<Figure> of(Figure ratePct, Figure outlay, List<Figure> costs, List<Figure> output) {
        Figure presentOutput = Discounting.npv(ratePct, Discounting.startingWith(Figure.ZERO, output));
        if (presentOutput.signum() <= 0) {
            return Optional.empty();
        }
        return Optional.of(Discounting.npv(ratePct, Discounting.startingWith(outlay, costs))
                .dividedBy(presentOutput));
    }
}
