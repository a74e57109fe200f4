package org.regelwerk.report.pdf;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.regelwerk.core.report.Chart;
import org.regelwerk.core.report.Chart.Series;
import org.regelwerk.core.report.Chart.Shape;
import org.regelwerk.report.pdf.Pen.Point;

/**
 * The area of a chart in which its series and marks are drawn.
 *
 * @param from the first category or x that it shows
 * @param to the one after the last
 */
record Plot(Chart chart, Scale xs, List<Scale> ys, int from, int to, Point low, Point high) {
    static final float DASH = 3;

    private static final List<Integer> COLOURS =
            List.of(0x1f5c99, 0xe08a1e, 0x2e9470, 0xb8434f, 0x7b62b3, 0x58aed1, 0x8a6d3b, 0x9aa5b1, 0xc76fa8, 0xa3b83a);
    private static final List<Integer> MARK_COLOURS = List.of(0xb8434f, 0x1c2530, 0x7b62b3, 0x2e9470);
    private static final float WIDEST_BAR = 34;
    private static final int FEW_POINTS = 14;

    static Color colour(Series series, int index) {
        Color full = new Color(COLOURS.get(index % COLOURS.size()));
        return series.shape() == Shape.BAND
                ? new Color(pale(full.getRed()), pale(full.getGreen()), pale(full.getBlue()))
                : full;
    }

    static Color markColour(int index) {
        return new Color(MARK_COLOURS.get(index % MARK_COLOURS.size()));
    }

    /** All that an axis must hold. Bars start at zero. */
    static DoubleStream extent(Chart chart, int axis) {
        DoubleStream.Builder all = DoubleStream.builder();
        for (int index = 0; index < chart.series().size(); index++) {
            Series series = chart.series().get(index);
            for (int at = 0; series.axis() == axis && at < series.values().size(); at++) {
                double base = base(chart, index, at);
                all.add(base + series.values().get(at)).add(isBar(series) ? base : Double.NaN);
                all.add(series.lows().isEmpty() ? Double.NaN : series.lows().get(at));
            }
        }
        chart.marks().stream().filter(mark -> axis == 0 && !mark.onX()).forEach(mark -> all.add(mark.at()));
        return all.build();
    }

    /** The place of two shares: along the categories or the x axis, and along the values. */
    Point at(float along, float value) {
        return new Point(
                low.x() + (chart.horizontal() ? value : along) * (high.x() - low.x()),
                low.y() + (chart.horizontal() ? 1 - along : value) * (high.y() - low.y()));
    }

    float along(int index) {
        return chart.xs().isEmpty()
                ? (index - from + 0.5f) / (to - from)
                : xs.share(chart.xs().get(index));
    }

    /** Bands lie at the back, and lines in front of bars. */
    void draw(Pen pen) {
        for (List<Shape> layer : List.of(
                List.of(Shape.BAND),
                List.of(Shape.BAR, Shape.STACKED_BAR),
                List.of(Shape.LINE, Shape.DASHED, Shape.STEP, Shape.POINTS))) {
            IntStream.range(0, chart.series().size())
                    .filter(index -> layer.contains(chart.series().get(index).shape()))
                    .forEach(index -> draw(pen, index));
        }
        for (int index = 0; index < chart.marks().size(); index++) {
            Chart.Mark mark = chart.marks().get(index);
            float share = (mark.onX() ? xs : ys.get(0)).share(mark.at());
            pen.line(
                    mark.onX() ? List.of(at(share, 0), at(share, 1)) : List.of(at(0, share), at(1, share)),
                    markColour(index),
                    0.9f,
                    DASH);
        }
    }

    private void draw(Pen pen, int index) {
        Series series = chart.series().get(index);
        Color colour = colour(series, index);
        if (isBar(series)) {
            bars(pen, index, colour);
            return;
        }
        for (List<Integer> run : runs(series)) {
            List<Point> points = points(series, series.values(), run);
            if (series.shape() == Shape.BAND) {
                List<Point> back = points(series, series.lows(), run);
                Collections.reverse(back);
                points.addAll(back);
                pen.area(points, colour);
            } else if (series.shape() == Shape.POINTS) {
                points.forEach(point -> pen.dot(point, to - from > 4 * FEW_POINTS ? 1.2f : 3, colour));
            } else {
                pen.line(
                        series.shape() == Shape.STEP ? stepped(points) : points,
                        colour,
                        to - from > 100 ? 0.7f : 1.3f,
                        series.shape() == Shape.DASHED ? DASH : 0);
                if (to - from <= FEW_POINTS || points.size() == 1) {
                    points.forEach(point -> pen.dot(point, 1.8f, colour));
                }
            }
        }
    }

    /** Plain bars stand side by side, and the stacked ones of an axis share one place. */
    private void bars(Pen pen, int index, Color colour) {
        List<Integer> places = IntStream.range(0, chart.series().size())
                .filter(other -> isBar(chart.series().get(other)))
                .mapToObj(this::place)
                .distinct()
                .toList();
        float length = chart.horizontal() ? high.y() - low.y() : high.x() - low.x();
        float room = chart.xs().isEmpty() || to - from < 2 ? 1f / (to - from) : along(from + 1) - along(from);
        float width = Math.min(WIDEST_BAR / length, 0.75f * room / places.size());
        Series series = chart.series().get(index);
        Scale scale = ys.get(series.axis());
        runs(series).stream().flatMap(List::stream).forEach(each -> {
            float start = along(each) + (places.indexOf(place(index)) - places.size() / 2f) * width;
            double base = base(chart, index, each);
            pen.box(
                    at(start, scale.share(base)),
                    at(start + width, scale.share(base + series.values().get(each))),
                    colour);
        });
    }

    private int place(int index) {
        Series series = chart.series().get(index);
        return series.shape() == Shape.BAR ? index : -1 - series.axis();
    }

    /** The stretches between the gaps. */
    private List<List<Integer>> runs(Series series) {
        List<List<Integer>> runs = new ArrayList<>(List.of(new ArrayList<>()));
        for (int each = from; each < to; each++) {
            if (Double.isFinite(series.values().get(each))
                    && (series.lows().isEmpty() || Double.isFinite(series.lows().get(each)))) {
                runs.get(runs.size() - 1).add(each);
            } else {
                runs.add(new ArrayList<>());
            }
        }
        return runs;
    }

    private List<Point> points(Series series, List<Double> values, List<Integer> run) {
        List<Point> points = new ArrayList<>();
        run.forEach(each -> points.add(at(along(each), ys.get(series.axis()).share(values.get(each)))));
        return points;
    }

    private static List<Point> stepped(List<Point> points) {
        List<Point> corners = new ArrayList<>();
        for (Point point : points) {
            if (!corners.isEmpty()) {
                Point before = corners.get(corners.size() - 1);
                float middle = (before.x() + point.x()) / 2;
                corners.addAll(List.of(new Point(middle, before.y()), new Point(middle, point.y())));
            }
            corners.add(point);
        }
        return corners;
    }

    /** Where a bar starts: for a stacked one, at the end of those before it on its side of zero. */
    private static double base(Chart chart, int index, int each) {
        Series series = chart.series().get(index);
        return series.shape() != Shape.STACKED_BAR
                ? 0
                : chart.series().subList(0, index).stream()
                        .filter(below -> below.shape() == Shape.STACKED_BAR && below.axis() == series.axis())
                        .mapToDouble(below -> below.values().get(each))
                        .filter(value -> value * series.values().get(each) > 0)
                        .sum();
    }

    private static boolean isBar(Series series) {
        return series.shape() == Shape.BAR || series.shape() == Shape.STACKED_BAR;
    }

    private static int pale(int channel) {
        return 255 - (255 - channel) / 4;
    }
}
