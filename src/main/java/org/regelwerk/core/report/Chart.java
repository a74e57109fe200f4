package org.regelwerk.core.report;

import java.util.ArrayList;
import java.util.List;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;

/**
 * A chart. Text reports leave charts out, so a figure that matters must also stand in a table or a line.
 *
 * @param categories the labels along the x axis; empty where that axis has the numbers {@code xs}
 * @param horizontal whether the categories run down the side, as in a tornado
 */
public record Chart(
        Text title,
        Axis x,
        List<Text> categories,
        List<Double> xs,
        List<Axis> ys,
        List<Series> series,
        List<Mark> marks,
        boolean horizontal)
        implements Block {

    /** An axis. */
    public record Axis(Text label, Unit unit) {}

    /** How a series is drawn. */
    public enum Shape {
        LINE,
        DASHED,
        STEP,
        POINTS,
        BAR,
        /** Bars on top of each other; negative ones go below the axis. */
        STACKED_BAR,
        /** A shaded range between {@link Series#lows} and {@link Series#values}. */
        BAND
    }

    /**
     * One value for each category or x. NaN leaves a gap.
     *
     * @param axis 0 for the left axis, 1 for the right
     */
    public record Series(Text name, Shape shape, int axis, List<Double> values, List<Double> lows) {}

    /** A labelled line across the chart: at a value of the first y axis, or of a numeric x axis. */
    public record Mark(Text label, boolean onX, double at) {}

    /** A chart over categories: years, months, names or choices. */
    public static Builder overCategories(Text title, Text xLabel, List<?> categories) {
        return new Builder(
                title,
                new Axis(xLabel, Unit.NONE),
                categories.stream().map(Text::plain).toList(),
                List.of());
    }

    /** A chart over numbers or figures. */
    public static Builder overNumbers(Text title, Text xLabel, Unit xUnit, List<?> xs) {
        return new Builder(title, new Axis(xLabel, xUnit), List.of(), doubles(xs));
    }

    private static List<Double> doubles(List<?> values) {
        List<Double> doubles = new ArrayList<>();
        for (Object value : values) {
            if (value instanceof Figure figure) {
                doubles.add(figure.doubleValue());
            } else {
                doubles.add(value instanceof Number number ? number.doubleValue() : Double.NaN);
            }
        }
        return List.copyOf(doubles);
    }

    /** Collects an axis and its series, then perhaps a second axis and its series. */
    public static final class Builder {
        private final Text title;
        private final Axis x;
        private final List<Text> categories;
        private final List<Double> xs;
        private final List<Axis> ys = new ArrayList<>();
        private final List<Series> series = new ArrayList<>();
        private final List<Mark> marks = new ArrayList<>();
        private boolean horizontal;

        private Builder(Text title, Axis x, List<Text> categories, List<Double> xs) {
            this.title = title;
            this.x = x;
            this.categories = categories;
            this.xs = xs;
        }

        /** Starts a y axis, which the series that follow belong to. */
        public Builder axis(Text label, Unit unit) {
            ys.add(new Axis(label, unit));
            return this;
        }

        /** Adds figures or numbers. A null leaves a gap. */
        public Builder series(Text name, Shape shape, List<?> values) {
            return add(new Series(name, shape, ys.size() - 1, doubles(values), List.of()));
        }

        public Builder band(Text name, List<?> lows, List<?> highs) {
            return add(new Series(name, Shape.BAND, ys.size() - 1, doubles(highs), doubles(lows)));
        }

        private Builder add(Series next) {
            if (ys.isEmpty() || next.values().size() != categories.size() + xs.size()) {
                throw new IllegalArgumentException(next.name() + " needs an axis and one value for each x");
            }
            series.add(next);
            return this;
        }

        public Builder markY(Text label, double at) {
            marks.add(new Mark(label, false, at));
            return this;
        }

        public Builder markX(Text label, double at) {
            marks.add(new Mark(label, true, at));
            return this;
        }

        public Builder horizontal() {
            horizontal = true;
            return this;
        }

        public Chart build() {
            return new Chart(
                    title, x, categories, xs, List.copyOf(ys), List.copyOf(series), List.copyOf(marks), horizontal);
        }
    }
}
