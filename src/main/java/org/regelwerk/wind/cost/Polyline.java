package org.regelwerk.wind.cost;

import java.util.Comparator;
import java.util.List;
import org.regelwerk.core.Figure;

/** A curve that is linear between its points and flat outside them. */
public final class Polyline {
    private final double[] xs;
    private final double[] ys;

    /** A point of the curve. */
    public record Point(Figure x, Figure y) {}

    /** The curve through one or more points, for a simulation's many look-ups. */
    public Polyline(List<Point> points) {
        List<Point> sorted = points.stream()
                .sorted(Comparator.comparing(point -> point.x().value()))
                .toList();
        xs = sorted.stream().mapToDouble(point -> point.x().doubleValue()).toArray();
        ys = sorted.stream().mapToDouble(point -> point.y().doubleValue()).toArray();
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
        for (int i = 1; i < xs.length; i++) {
            if (x < xs[i]) {
                return ys[i - 1] + (ys[i] - ys[i - 1]) * (x - xs[i - 1]) / (xs[i] - xs[i - 1]);
            }
        }
        return ys[ys.length - 1];
    }
}
