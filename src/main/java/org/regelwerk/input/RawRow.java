package org.regelwerk.input;

import java.util.List;

/**
 * A row of a sheet or a line of a delimited file.
 *
 * @param number the number that a spreadsheet or an editor shows, from 1
 */
public record RawRow(int number, List<Cell> cells, boolean hidden) {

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
