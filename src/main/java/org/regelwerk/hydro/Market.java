package org.regelwerk.hydro;

import java.util.List;
import java.util.stream.Stream;

/** The markets that need input of their own. */
public enum Market {
    HEDGE,
    ANCILLARY,
    RESERVE,
    GUARANTEES;

    /** Those that a case has no input for. */
    static List<Market> notGiven(boolean hedged, HydroInput input) {
        return Stream.of(values())
                .filter(market -> switch (market) {
                    case HEDGE -> !hedged;
                    case ANCILLARY ->
                        input.ancillary() == null || input.ancillary().isEmpty();
                    case RESERVE -> input.reserve() == null;
                    case GUARANTEES -> input.guarantees() == null;
                })
                .toList();
    }
}
