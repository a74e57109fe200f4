package org.regelwerk.report.pdf;

import com.lowagie.text.pdf.PdfContentByte;
import java.awt.Color;
import java.util.List;

/** Draws labels, lines and areas. */
record Pen(PdfContentByte canvas, PdfFonts fonts) {
    /** A place on the drawing, in points from its lower left corner. */
    record Point(float x, float y) {}

    void text(String text, float x, float y, int alignment) {
        canvas.beginText();
        canvas.setFontAndSize(fonts.of(Look.LABEL), Look.LABEL.size);
        canvas.setColorFill(Look.LABEL.colour());
        canvas.showTextAligned(alignment, fonts.printable(text), x, y, 0);
        canvas.endText();
    }

    /** Lines of text, downwards from the first. */
    void text(List<String> lines, float x, float y, int alignment) {
        for (int line = 0; line < lines.size(); line++) {
            text(lines.get(line), x, y - line * Look.LABEL.leading(), alignment);
        }
    }

    /** @param dash the length of its dashes, or 0 for a solid line */
    void line(List<Point> points, Color colour, float width, float dash) {
        if (points.size() > 1) {
            canvas.setColorStroke(colour);
            canvas.setLineWidth(width);
            canvas.setLineJoin(PdfContentByte.LINE_JOIN_ROUND);
            canvas.setLineDash(dash > 0 ? new float[] {dash, 2} : new float[0], 0);
            path(points);
            canvas.stroke();
        }
    }

    void area(List<Point> corners, Color colour) {
        if (corners.size() > 2) {
            canvas.setColorFill(colour);
            path(corners);
            canvas.fill();
        }
    }

    void box(Point one, Point opposite, Color colour) {
        area(List.of(one, new Point(one.x(), opposite.y()), opposite, new Point(opposite.x(), one.y())), colour);
    }

    void dot(Point centre, float radius, Color colour) {
        canvas.setColorFill(colour);
        canvas.circle(centre.x(), centre.y(), radius);
        canvas.fill();
    }

    private void path(List<Point> points) {
        canvas.moveTo(points.get(0).x(), points.get(0).y());
        points.stream().skip(1).forEach(point -> canvas.lineTo(point.x(), point.y()));
    }
}
