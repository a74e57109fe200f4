package org.regelwerk.input;

import java.util.List;
import java.util.Set;

/**
 * A row of a sheet or a line of a delimited file.
 *
 * @param number the number that a spreadsheet or an editor shows, from 1
 * @param struck the columns whose cells are struck through
 */
public record RawRow(int number, List<Cell> cells, boolean hidden, Set<Integer> struck) {
    /** A row with no cell that is struck through. */
    public RawRow(int number, List<Cell> cells, boolean hidden) {
        this(number, cells, hidden, Set.of());
    }

    public Cell cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : Cell.BLANK;
    }

    public boolean isBlank() {
        for (Cell cell : cells) {
            if (!cell.isBlank()) {
                return false;
            }
        }
        return true;
    }
}
