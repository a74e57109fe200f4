package org.regelwerk.wind.simulation;

import org.hipparchus.random.RandomGenerator;

/** One simulated project, but for its site. It is mutable, so that a simulation allocates nothing for a draw. */
final class Draw {
    double referenceHours;
    double mainEurKw;
    double ancillaryEurKw;

    /** The operating costs of each decade, as multiples of their means. */
    double firstDecade;

    double secondDecade;
    double debtInterestPct;

    /** The chances that the figures above follow from. */
    double ofClass;

    double ofMain;
    double ofFirstDecade;
    double ofSecondDecade;
    double ofAncillary;
    double ofInterest;

    void take(RandomGenerator random) {
        ofClass = random.nextDouble();
        ofMain = StandardNormal.chance(random);
        ofFirstDecade = StandardNormal.chance(random);
        ofSecondDecade = StandardNormal.chance(random);
        ofAncillary = StandardNormal.chance(random);
        ofInterest = random.nextDouble();
    }
}
