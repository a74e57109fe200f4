package org.regelwerk.wind;

import org.regelwerk.core.Figure;

/** Everything that the cost of a kW of wind power depends on, but for the site. */
record CostBasis(Machine machine, Figure ancillaryEurKw, Operating operating, Funding funding) {

    /** What a turbine class decides. */
    record Machine(Figure mainEurKw, Figure referenceHours) {}

    CostBasis with(Machine other) {
        return new CostBasis(other, ancillaryEurKw, operating, funding);
    }

    CostBasis with(Operating other) {
        return new CostBasis(machine, ancillaryEurKw, other, funding);
    }

    CostBasis with(Funding other) {
        return new CostBasis(machine, ancillaryEurKw, operating, other);
    }
}
