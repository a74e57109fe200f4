package org.regelwerk.input.xlsx;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.regelwerk.input.Cell;
import org.regelwerk.input.RawRow;
import org.regelwerk.input.RowSource;

/** Streams the rows of one sheet, giving each cell's value with all its digits. */
public final class XlsxSheet implements RowSource {
    private final Xlsx book;
    private final Xlsx.Sheet sheet;
    private final XlsxCursor cursor;
    private boolean calculatesMissing = true;

    XlsxSheet(Xlsx book, Xlsx.Sheet sheet) {
        this.book = book;
        this.sheet = sheet;
        this.cursor = book.stored(sheet);
    }

    /** Leaves a formula that stores no result at all {@link Cell.Kind#UNCALCULATED}. */
    public XlsxSheet demandingStoredResults() {
        calculatesMissing = false;
        return this;
    }

    public String name() {
        return sheet.name();
    }

    /** The merged ranges, such as {@code A7:D7}. They are known once the last row has been read. */
    public List<String> merged() {
        return cursor.merged();
    }

    @Override
    public boolean isHidden(int column) {
        return cursor.isHidden(column);
    }

    @Override
    public @Nullable RawRow next() {
        try {
            for (XlsxCursor.Line line = cursor.next(); line != null; line = cursor.next()) {
                List<Cell> cells = new ArrayList<>();
                Set<Integer> struck = new HashSet<>(0);
                for (XlsxCursor.Stored stored : line.cells()) {
                    Cell cell = cell(stored);
                    if (!cell.isBlank()) {
                        cells.addAll(Collections.nCopies(stored.column() - cells.size(), Cell.BLANK));
                        cells.add(cell);
                        if (book.formats().isStruck(stored.style())) {
                            struck.add(stored.column());
                        }
                    }
                }
                if (!cells.isEmpty()) {
                    return new RawRow(line.row() + 1, cells, line.hidden(), struck.isEmpty() ? Set.of() : struck);
                }
            }
            return null;
        } catch (RuntimeException e) {
            throw Xlsx.damaged(book.name(), e);
        }
    }

    @Override
    public void close() {
        cursor.close();
    }

    private Cell cell(XlsxCursor.Stored stored) {
        XlsxCursor.Formula formula = stored.formula();
        XlsxValue value = stored.value();
        if (formula != null && (calculatesMissing || value.type() != XlsxValue.Type.NONE)) {
            value = book.calculated(sheet).result(stored);
        }
        Cell cell = formula != null && value.type() == XlsxValue.Type.NONE
                ? new Cell(Cell.Kind.UNCALCULATED, "=", "")
                : value.shown(book.formats().of(stored.style()), book.countsFrom1904());
        boolean writtenHere = formula != null && formula.row() == stored.row() && formula.column() == stored.column();
        return formula != null && writtenHere
                ? new Cell(cell.kind(), cell.text(), cell.format(), formula.text())
                : cell;
    }
}
