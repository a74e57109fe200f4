package org.regelwerk.core.report;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Style;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;

/** A table of a report. Up to about ten columns fit a printed page. */
public record Grid(Text title, List<Heading> headings, List<Row> rows) implements Block {
    public Grid {
        headings = List.copyOf(headings);
        rows = List.copyOf(rows);
    }

    /** A column: its label, and the unit and decimals of its numbers. */
    public record Heading(Text label, Unit unit, int digits) {
        public Text text() {
            return unit.heading(label);
        }
    }

    /** A row. An emphasised one is a total, or the row that matters most. */
    public record Row(List<Shown> cells, boolean emphasised) {}

    /** Starts a table. The title may be {@link Text#EMPTY} where the section's heading says it all. */
    public static Builder titled(Text title) {
        return new Builder(title);
    }

    /** A cell as text: with its unit only where the column's heading does not give it. */
    public String write(Row row, int column, Style style) {
        Shown cell = row.cells().get(column);
        return cell.unit() == headings.get(column).unit() ? cell.bare(style) : cell.in(style);
    }

    /** Whether a column holds numbers, and so stands flush right. */
    public boolean isNumeric(int column) {
        return rows.stream().anyMatch(row -> row.cells().get(column).number().isPresent());
    }

    /** Collects the columns, then the rows. */
    public static final class Builder {
        private final Text title;
        private final List<Heading> headings = new ArrayList<>();
        private final List<Row> rows = new ArrayList<>();

        private Builder(Text title) {
            this.title = title;
        }

        /** A column of text, or of {@link Shown} values that bring their own units. */
        public Builder column(Text label) {
            return column(label, Unit.NONE);
        }

        public Builder column(Text label, Unit unit) {
            return column(label, unit, unit.digits());
        }

        public Builder column(Text label, Unit unit, int digits) {
            headings.add(new Heading(label, unit, digits));
            return this;
        }

        /** A row of values that {@link Shown} takes. One that is a {@code Shown} keeps its own unit and decimals. */
        public Builder row(@Nullable Object... cells) {
            return add(false, cells);
        }

        /** An emphasised row. */
        public Builder total(@Nullable Object... cells) {
            return add(true, cells);
        }

        Builder add(boolean emphasised, @Nullable Object... cells) {
            if (cells.length != headings.size()) {
                throw new IllegalArgumentException(cells.length + " cells under " + headings.size() + " headings");
            }
            List<Shown> shown = new ArrayList<>();
            for (int i = 0; i < cells.length; i++) {
                Heading heading = headings.get(i);
                shown.add(cells[i] instanceof Shown own ? own : new Shown(cells[i], heading.unit(), heading.digits()));
            }
            rows.add(new Row(List.copyOf(shown), emphasised));
            return this;
        }

        public Grid build() {
            return new Grid(title, headings, rows);
        }
    }
}
