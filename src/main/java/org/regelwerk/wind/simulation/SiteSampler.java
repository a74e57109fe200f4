package org.regelwerk.wind.simulation;

import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.hipparchus.random.RandomGenerator;
import org.hipparchus.util.FastMath;

/**
 * Draws a site quality in per cent, in two steps.
 *
 * @param quality of the site that a chance stands for
 */
public record SiteSampler(ToDoubleFunction<RandomGenerator> chance, DoubleUnaryOperator quality) {
    /** The mean and the deviation are those of the site quality, not of its logarithm. */
    public static SiteSampler lognormal(double mean, double deviation) {
        double variance = FastMath.log1p(deviation / mean * (deviation / mean));
        double shape = FastMath.sqrt(variance);
        return new SiteSampler(
                StandardNormal::chance,
                chance -> mean * FastMath.exp(shape * StandardNormal.quantile(chance) - variance / 2));
    }

    /** Each observed site is as likely as any other. */
    public static SiteSampler observed(double[] qualities) {
        return new SiteSampler(random -> qualities[random.nextInt(qualities.length)], drawn -> drawn);
    }

    public SiteSampler clipped(double lowest, double highest) {
        return new SiteSampler(chance, drawn -> Math.min(highest, Math.max(lowest, quality.applyAsDouble(drawn))));
    }
}
