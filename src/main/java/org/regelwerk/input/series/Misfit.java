package org.regelwerk.input.series;

import org.regelwerk.core.Place;
import org.regelwerk.core.Problem;
import org.regelwerk.core.Text;

/** A sheet does not hold what is looked for, so that another may. */
final class Misfit extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Problem problem;

    Misfit(Place place, Text reason) {
        super(null, null, false, false);
        this.problem = Problem.error(place, reason);
    }

    Problem problem() {
        return problem;
    }
}
