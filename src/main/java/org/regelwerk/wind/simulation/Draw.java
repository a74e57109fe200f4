package org.regelwerk.wind.simulation;

/** One simulated project, but for its site. It is mutable, so that a simulation allocates nothing for a draw. */
final class Draw {
    double referenceHours;
    double mainEurKw;
    double ancillaryEurKw;

    /** The operating costs of each decade, as multiples of their means. */
    double firstDecade;

    double secondDecade;
    double debtInterestPct;
}
