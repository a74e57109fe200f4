package org.regelwerk.report.pdf;

import com.lowagie.text.Element;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import org.regelwerk.core.Style;
import org.regelwerk.core.report.Chart;
import org.regelwerk.report.pdf.Pen.Point;

/** The names of a chart's series and marks, in rows below it. Marks are named here so that no label lies over the data. */
final class Legend {
    private static final float SAMPLE = 16;
    private static final float ROW = 11;

    private final List<Entry> entries = new ArrayList<>();
    private final PdfFonts fonts;
    private final float width;
    private float x;
    private int row;

    private record Entry(String name, Chart.Shape shape, Color colour, float x, int row) {}

    Legend(Chart chart, Style style, PdfFonts fonts, float width) {
        this.fonts = fonts;
        this.width = width;
        for (int index = 0; index < chart.series().size(); index++) {
            Chart.Series series = chart.series().get(index);
            if (chart.series().size() + chart.marks().size() > 1) {
                add(series.name().in(style), series.shape(), Plot.colour(series, index));
            }
        }
        for (int index = 0; index < chart.marks().size(); index++) {
            add(chart.marks().get(index).label().in(style), Chart.Shape.DASHED, Plot.markColour(index));
        }
    }

    float height() {
        return entries.isEmpty() ? 0 : (row + 1) * ROW + 2;
    }

    void draw(Pen pen) {
        for (Entry entry : entries) {
            float y = (row - entry.row()) * ROW + 5;
            switch (entry.shape()) {
                case BAR, STACKED_BAR, BAND ->
                    pen.box(new Point(entry.x(), y - 3), new Point(entry.x() + SAMPLE - 4, y + 3), entry.colour());
                case POINTS -> pen.dot(new Point(entry.x() + SAMPLE / 2, y), 2.5f, entry.colour());
                default ->
                    pen.line(
                            List.of(new Point(entry.x(), y), new Point(entry.x() + SAMPLE - 3, y)),
                            entry.colour(),
                            1.3f,
                            entry.shape() == Chart.Shape.DASHED ? Plot.DASH : 0);
            }
            pen.text(entry.name(), entry.x() + SAMPLE, y - 2.5f, Element.ALIGN_LEFT);
        }
    }

    private void add(String name, Chart.Shape shape, Color colour) {
        String fitted = String.join("", fonts.wrapped(name, Look.LABEL, width - 2 * SAMPLE, 1));
        float needed = SAMPLE + fonts.width(fitted, Look.LABEL) + 10;
        if (x + needed > width) {
            x = 0;
            row++;
        }
        entries.add(new Entry(fitted, shape, colour, x, row));
        x += needed;
    }
}
