package org.regelwerk.wind.cost;

import org.regelwerk.core.Figure;

/** Everything that the cost of a kW of wind power depends on, but for the site. */
public record CostBasis(Machine machine, Figure ancillaryEurKw, OperatingCosts operating, Funding funding) {

    /** What a turbine class decides. */
    public record Machine(Figure mainEurKw, Figure referenceHours) {}

    public CostBasis with(Machine other) {
        return new CostBasis(other, ancillaryEurKw, operating, funding);
    }

    public CostBasis with(OperatingCosts other) {
        return new CostBasis(machine, ancillaryEurKw, other, funding);
    }

    public CostBasis with(Funding other) {
        return new CostBasis(machine, ancillaryEurKw, operating, other);
    }
}
