package org.regelwerk.wind.cost;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.regelwerk.core.Figure;

/** A curve that is linear between its points and flat outside them. */
public final class Polyline {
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
        if (x <= xs[0] || x >= xs[xs.length - 1]) {
            return ys[x <= xs[0] ? 0 : ys.length - 1];
        }
        int i = 0;
        for (int left = xs.length; left > 1; left -= left / 2) {
            i += xs[i + left / 2] <= x ? left / 2 : 0;
        }
        return ys[i] + (ys[i + 1] - ys[i]) * (x - xs[i]) / (xs[i + 1] - xs[i]);
    }
}
