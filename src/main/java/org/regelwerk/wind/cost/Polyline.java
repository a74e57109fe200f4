package org.regelwerk.wind.cost;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.regelwerk.core.Figure;

/** A curve that is linear between its points and flat outside them. */
public final class Polyline {
    /** So few points are looked through faster one by one than by halves. */
    private static final int SCANNED = 8;

    private final double[] xs;
    private final double[] ys;

    /** A point of the curve. */
    public record Point(Figure x, Figure y) {}

    /** The curve through one or more points, each a y by its x, for a simulation's many look-ups. */
    public Polyline(Map<Double, Double> points) {
        SortedMap<Double, Double> sorted = new TreeMap<>(points);
        xs = sorted.keySet().stream().mapToDouble(x -> x).toArray();
        ys = sorted.values().stream().mapToDouble(y -> y).toArray();
    }

    /** One value of the curve through two points, with its formula. */
    public static Figure between(Point lower, Point upper, Figure x) {
        if (!x.isAbove(lower.x())) {
            return lower.y();
        } else if (!x.isBelow(upper.x())) {
            return upper.y();
        }
        Figure rise = upper.y().minus(lower.y()).times(x.minus(lower.x()));
        return lower.y().plus(rise.dividedBy(upper.x().minus(lower.x())));
    }

    public double at(double x) {
        if (x <= xs[0]) {
            return ys[0];
        }
        int from = 0;
        for (int stride = xs.length / 2; stride > SCANNED; stride /= 2) {
            from += xs[from + stride] <= x ? stride : 0;
        }
        for (int i = from + 1; i < xs.length; i++) {
            if (x < xs[i]) {
                return ys[i - 1] + (ys[i] - ys[i - 1]) * (x - xs[i - 1]) / (xs[i] - xs[i - 1]);
            }
        }
        return ys[ys.length - 1];
    }
}
