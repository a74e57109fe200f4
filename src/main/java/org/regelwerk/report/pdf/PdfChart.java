package org.regelwerk.report.pdf;

import com.lowagie.text.Element;
import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfTemplate;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.regelwerk.core.Style;
import org.regelwerk.core.report.Chart;
import org.regelwerk.report.pdf.Pen.Point;

/**
 * Lays out a chart: its axes, their labels and its legend. It draws straight into the PDF, since chart libraries need the
 * fonts of a desktop, which a server lacks.
 */
final class PdfChart {
    private static final float HEIGHT = 150;
    private static final float LINE = Look.LABEL.leading();
    private static final float GAP = 4;
    /** More categories down the side go on in a further drawing, with the same scale. */
    private static final int MOST_DOWN_THE_SIDE = 25;

    private static final int FEW_CATEGORIES = 8;

    private final Chart chart;
    private final Style style;
    private final PdfFonts fonts;
    private final float width;
    private final Legend legend;
    private final List<String> names;
    private final float widestName;
    private final Scale xs;
    private final List<Scale> ys;

    PdfChart(Chart chart, Style style, PdfFonts fonts, float width) {
        this.chart = chart;
        this.style = style;
        this.fonts = fonts;
        this.width = width;
        legend = new Legend(chart, style, fonts, width);
        names = chart.categories().stream().map(name -> name.in(style)).toList();
        widestName = widest(names);
        xs = Scale.over(DoubleStream.concat(
                chart.xs().stream().mapToDouble(Double::doubleValue),
                chart.marks().stream().filter(Chart.Mark::onX).mapToDouble(Chart.Mark::at)));
        ys = IntStream.range(0, chart.ys().size())
                .mapToObj(axis -> Scale.over(Plot.extent(chart, axis)))
                .toList();
    }

    List<PdfTemplate> draw(PdfContentByte page) {
        int count = names.size() + chart.xs().size();
        int atOnce = chart.horizontal() ? MOST_DOWN_THE_SIDE : count;
        List<PdfTemplate> drawings = new ArrayList<>();
        for (int from = 0; from < count; from += atOnce) {
            int to = Math.min(count, from + atOnce);
            Plot plot = chart.horizontal() ? sideways(from, to) : upright(to);
            PdfTemplate drawing = page.createTemplate(width, plot.high().y() + (chart.horizontal() ? GAP : 2 * LINE));
            Pen pen = new Pen(drawing, fonts);
            IntStream.range(0, ys.size()).forEach(axis -> valueAxis(pen, plot, axis));
            otherAxis(pen, plot);
            plot.draw(pen);
            legend.draw(pen);
            drawings.add(drawing);
        }
        return drawings;
    }

    private Plot sideways(int from, int to) {
        float bottom = legend.height() + 3 * LINE;
        float room = Math.min(width * 0.42f, widestName + 1);
        float row = widestName > room ? 2 * LINE + GAP : LINE + 2 * GAP;
        return new Plot(
                chart,
                xs,
                ys,
                from,
                to,
                new Point(room + 2 * GAP, bottom),
                new Point(width - widest(labels(ys.get(0))) / 2 - GAP, bottom + (to - from) * row));
    }

    private Plot upright(int count) {
        float overhang =
                names.size() > FEW_CATEGORIES ? Math.min(widestName, width / FEW_CATEGORIES) / 2 + GAP : 5 * GAP;
        float left = Math.max(overhang, widest(labels(ys.get(0))) + 2 * GAP);
        float right = width - Math.max(overhang, ys.size() > 1 ? widest(labels(ys.get(1))) + 2 * GAP : 0);
        int lines = IntStream.range(0, names.size())
                .map(index -> below(index, right - left).size())
                .max()
                .orElse(1);
        float bottom = legend.height() + (lines + (heading(chart.x()).isEmpty() ? 1 : 2)) * LINE;
        return new Plot(chart, xs, ys, 0, count, new Point(left, bottom), new Point(right, bottom + HEIGHT));
    }

    private void valueAxis(Pen pen, Plot plot, int axis) {
        Scale scale = ys.get(axis);
        for (BigDecimal tick : scale.ticks()) {
            float share = scale.share(tick.doubleValue());
            Point start = plot.at(0, share);
            Point end = plot.at(1, share);
            if (axis == 0) {
                pen.line(List.of(start, end), tick.signum() == 0 ? Look.LABEL.colour() : Look.LINE, 0.4f, 0);
            }
            String label = Scale.label(tick, style);
            if (chart.horizontal()) {
                pen.text(label, end.x(), end.y() - LINE, Element.ALIGN_CENTER);
            } else if (axis == 0) {
                pen.text(label, start.x() - GAP, start.y() - LINE / 4, Element.ALIGN_RIGHT);
            } else {
                pen.text(label, end.x() + GAP, end.y() - LINE / 4, Element.ALIGN_LEFT);
            }
        }
        String heading = heading(chart.ys().get(axis));
        if (chart.horizontal()) {
            title(pen, plot, heading);
        } else {
            pen.text(
                    heading,
                    axis * width,
                    plot.high().y() + LINE,
                    axis == 0 ? Element.ALIGN_LEFT : Element.ALIGN_RIGHT);
        }
    }

    private void otherAxis(Pen pen, Plot plot) {
        float under = plot.low().y() - LINE;
        for (int index = plot.from(); index < plot.to() && !names.isEmpty(); index++) {
            Point foot = plot.at(plot.along(index), 0);
            if (chart.horizontal()) {
                List<String> lines = fonts.wrapped(names.get(index), Look.LABEL, foot.x() - 2 * GAP, 2);
                pen.text(lines, foot.x() - GAP, foot.y() + (lines.size() - 1.5f) * LINE / 2, Element.ALIGN_RIGHT);
            } else {
                pen.text(below(index, plot.high().x() - plot.low().x()), foot.x(), under, Element.ALIGN_CENTER);
            }
        }
        for (BigDecimal tick : names.isEmpty() ? xs.ticks() : List.<BigDecimal>of()) {
            pen.text(
                    Scale.label(tick, style),
                    plot.at(xs.share(tick.doubleValue()), 0).x(),
                    under,
                    Element.ALIGN_CENTER);
        }
        if (!chart.horizontal()) {
            title(pen, plot, heading(chart.x()));
        }
    }

    /** The lines under a category. A few categories wrap, and of many only some have a label. */
    private List<String> below(int index, float length) {
        float room = length / names.size();
        if (names.size() <= FEW_CATEGORIES) {
            return fonts.wrapped(names.get(index), Look.LABEL, room - GAP, 4);
        }
        int every = (int) Math.ceil((Math.min(widestName, length / FEW_CATEGORIES) + 2 * GAP) / room);
        return index % every == 0 ? fonts.wrapped(names.get(index), Look.LABEL, every * room - GAP / 2, 3) : List.of();
    }

    private void title(Pen pen, Plot plot, String title) {
        pen.text(title, (plot.low().x() + plot.high().x()) / 2, legend.height() + LINE / 2, Element.ALIGN_CENTER);
    }

    private String heading(Chart.Axis axis) {
        return axis.unit().heading(axis.label()).in(style);
    }

    private List<String> labels(Scale scale) {
        return scale.ticks().stream().map(tick -> Scale.label(tick, style)).toList();
    }

    private float widest(List<String> labels) {
        return (float) labels.stream()
                .mapToDouble(label -> fonts.width(label, Look.LABEL))
                .max()
                .orElse(0);
    }
}
