package org.regelwerk.wind.simulation;

import org.hipparchus.random.RandomGenerator;
import org.hipparchus.util.FastMath;

/** Draws a site quality in per cent. */
@FunctionalInterface
public interface SiteSampler {

    double next(RandomGenerator random);

    /** The mean and the deviation are those of the site quality, not of its logarithm. */
    static SiteSampler lognormal(double mean, double deviation) {
        double variance = FastMath.log1p(deviation / mean * (deviation / mean));
        double shape = FastMath.sqrt(variance);
        return random -> mean * FastMath.exp(shape * StandardNormal.next(random) - variance / 2);
    }

    /** Each observed site is as likely as any other. */
    static SiteSampler observed(double[] qualities) {
        return random -> qualities[random.nextInt(qualities.length)];
    }

    default SiteSampler clipped(double lowest, double highest) {
        return random -> Math.min(highest, Math.max(lowest, next(random)));
    }
}
