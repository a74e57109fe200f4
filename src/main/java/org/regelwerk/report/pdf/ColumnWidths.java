package org.regelwerk.report.pdf;

import java.util.ArrayList;
import java.util.List;

/** Fits a table to the page without breaking a number: by wrapping text, then by smaller type, and last in several parts. */
final class ColumnWidths {
    private static final float SMALLEST_SCALE = 0.72f;
    /** A longer word, such as a path, is broken. */
    private static final float LONGEST_WORD = 150;
    /** A shorter cell is kept on one line. */
    private static final float SHORT_CELL = 72;

    private final TextTable table;
    private final PdfFonts fonts;
    private final float page;
    private final float[] least;
    private final float[] most;

    /** Some columns that fit side by side, with the width of each and the scale of their type. */
    record Part(List<Integer> columns, List<Float> widths, float scale) {}

    ColumnWidths(TextTable table, PdfFonts fonts, float page) {
        this.table = table;
        this.fonts = fonts;
        this.page = page;
        least = new float[table.flushRight().size()];
        most = new float[least.length];
        for (int column = 0; column < table.headers().size(); column++) {
            measure(column, table.headers().get(column), Look.COLUMN, 0);
        }
        for (TextTable.Row row : table.rows()) {
            for (int column = 0; column < least.length && !row.isHeading(); column++) {
                measure(
                        column,
                        row.cells().get(column),
                        row.look(),
                        table.flushRight().get(column) ? LONGEST_WORD : SHORT_CELL);
            }
        }
    }

    /** Each part starts with the first column. */
    List<Part> parts() {
        List<Part> parts = new ArrayList<>();
        List<Integer> columns = new ArrayList<>();
        for (int column = 0; column < least.length; column++) {
            if (columns.size() > 1 && (sum(least, columns) + least[column]) * SMALLEST_SCALE > page) {
                parts.add(part(columns));
                columns = new ArrayList<>(List.of(0));
            }
            columns.add(column);
        }
        parts.add(part(columns));
        return parts;
    }

    private Part part(List<Integer> columns) {
        float scale = Math.min(1, page / sum(least, columns));
        float spare = page / scale - sum(least, columns);
        float wanted = sum(most, columns) - sum(least, columns);
        return new Part(
                columns,
                columns.stream()
                        .map(column -> wanted > spare
                                ? least[column] + spare * (most[column] - least[column]) / Math.max(1, wanted)
                                : most[column] + (spare - wanted) / columns.size())
                        .toList(),
                scale);
    }

    /** A header may wrap, so that the room goes to the cells. */
    private void measure(int column, String text, Look look, float unbroken) {
        float whole = fonts.width(text, look);
        float needed = whole <= unbroken ? whole : Math.min(LONGEST_WORD, longestWord(text, look));
        float margin = table.indent(column) + TextTable.PADDING + 2;
        least[column] = Math.max(least[column], needed + margin);
        most[column] = Math.max(most[column], (look == Look.COLUMN ? needed : Math.min(page, whole)) + margin);
    }

    private float longestWord(String text, Look look) {
        float longest = 0;
        for (String word : text.split(" ", -1)) {
            longest = Math.max(longest, fonts.width(word, look));
        }
        return longest;
    }

    private static float sum(float[] widths, List<Integer> columns) {
        return (float) columns.stream().mapToDouble(column -> widths[column]).sum();
    }
}
