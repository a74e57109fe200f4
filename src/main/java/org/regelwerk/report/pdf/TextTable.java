package org.regelwerk.report.pdf;

import java.util.List;

/**
 * A table whose cells are written out.
 *
 * @param caption empty if it has none
 * @param headers none, or one for each column
 * @param flushRight for each column, whether it holds numbers
 */
public record TextTable(String caption, List<String> headers, List<Boolean> flushRight, List<Row> rows) {
    static final float PADDING = 3;

    /** Text keeps its distance from a number before it. */
    float indent(int column) {
        return column > 0 && flushRight.get(column - 1) && !flushRight.get(column) ? 3 * PADDING : PADDING;
    }

    /** A row. One with a single cell runs across the table. */
    public record Row(List<String> cells, boolean emphasised) {
        Look look() {
            return emphasised ? Look.TOTAL : Look.CELL;
        }

        /** Whether it only names the rows that follow. */
        boolean isHeading() {
            return emphasised && cells.stream().skip(1).allMatch(String::isEmpty);
        }
    }
}
