package org.regelwerk.wind.simulation;

/** Simulated projects, but for their sites, with an array for each property. */
final class Draws {
    final double[] referenceHours;
    final double[] mainEurKw;
    final double[] ancillaryEurKw;

    /** The operating costs of each decade, as multiples of their means. */
    final double[] firstDecade;

    final double[] secondDecade;
    final double[] debtInterestPct;

    Draws(int count) {
        referenceHours = new double[count];
        mainEurKw = new double[count];
        ancillaryEurKw = new double[count];
        firstDecade = new double[count];
        secondDecade = new double[count];
        debtInterestPct = new double[count];
    }
}
