package org.regelwerk.archive.upgrade;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.regelwerk.archive.upgrade.TableMerge.Line;
import org.regelwerk.core.table.Column;
import org.regelwerk.core.table.Layout;
import org.regelwerk.core.table.TableRow;
import org.regelwerk.rulebook.sheet.HeaderRow;
import org.regelwerk.rulebook.sheet.SheetCells;
import org.regelwerk.rulebook.sheet.TableSheet;
import org.regelwerk.rulebook.sheet.ValidityCell;

/**
 * Makes a sheet say what a merge decided, and touches only the cells that differ.
 *
 * @param standing the table as the sheet has it now
 */
record TableWriter(TableSheet standing, SheetCells cells, SheetEdit edit) {
    /** @param origin the row that a line is in the sheet, if it is there */
    void write(TableMerge merge, Function<Line, @Nullable TableRow> origin) {
        Map<Column, Integer> positions = positions(merge);
        Map<Integer, TableRow> left = new HashMap<>();
        standing.rows().forEach(row -> left.put(row.number(), row));
        int previous = standing.rows().isEmpty()
                ? cells.rows().get(cells.rows().size() - 1).number()
                : standing.rows().get(0).number() - 1;
        for (Line line : merge.lines()) {
            TableRow there = Optional.ofNullable(origin.apply(line))
                    .map(row -> left.remove(row.number()))
                    .orElse(null);
            Map<Integer, Object> values = new HashMap<>();
            positions.forEach((column, position) -> {
                if (there == null || differs(there, line.row(), column)) {
                    values.put(
                            position,
                            line.row()
                                    .find(column.key())
                                    .filter(Number.class::isInstance)
                                    .orElse(line.row().text(column)));
                }
            });
            if (there == null) {
                values.putAll(naming(merge.layout()));
                edit.insertAfter(previous, values);
            } else {
                values.forEach((position, value) -> edit.set(there.number(), position, value));
                previous = there.number();
            }
        }
        left.keySet().forEach(edit::delete);
    }

    /** A column that the sheet lacks is added if a row needs it. In a sheet of parameters, the others' rows then hold for any value. */
    private Map<Column, Integer> positions(TableMerge merge) {
        Layout layout = standing.layout();
        Map<Column, Integer> positions = new LinkedHashMap<>();
        for (Column column : merge.layout().columns()) {
            boolean isValueOfParameter = column.isAnswer() && layout.position(HeaderRow.PARAMETER) >= 0;
            int position = layout.position(
                    isValueOfParameter ? layout.columns(Column::isAnswer).get(0).key() : column.key());
            boolean needed = column.role() == Column.Role.CLASS_ABOVE
                    || merge.lines().stream()
                            .anyMatch(line -> line.row().values().containsKey(column.key()));
            if (position >= 0 || needed) {
                positions.put(column, position >= 0 ? position : add(column));
            }
        }
        return positions;
    }

    private int add(Column column) {
        boolean declared = column.role() == Column.Role.VALUE;
        String type = column.holds().isChoice()
                ? column.holds().list()
                : column.type() == boolean.class
                        ? "yes/no"
                        : column.type() == LocalDate.class ? "date" : column.type() == String.class ? "text" : "";
        String header = !declared
                ? column.header().toString()
                : "Answer: " + column.header() + (type.isEmpty() ? "" : " (" + type + ")");
        return edit.column(header, column.role() == Column.Role.MATCH ? TableRow.ANY : "");
    }

    /** An earlier release took any day for its month, so a month is written out unless its cell already reads as one. */
    private boolean differs(TableRow there, TableRow merged, Column column) {
        int position = there.layout().position(column.key());
        boolean ambiguous = column.isDating()
                && merged.find(column.key()).orElse(null) instanceof YearMonth month
                && cells.rows().stream()
                        .filter(row -> row.number() == there.number())
                        .noneMatch(row -> ValidityCell.readsAs(month, column, row.cell(position)));
        return ambiguous || !there.text(column).equals(merged.text(column));
    }

    /** The name and the unit of a parameter, by their columns. */
    private Map<Integer, Object> naming(Layout merged) {
        Layout layout = standing.layout();
        return layout.position(HeaderRow.PARAMETER) < 0
                ? Map.of()
                : Map.of(
                        layout.position(HeaderRow.PARAMETER), merged.table().name(),
                        layout.position(HeaderRow.UNIT),
                                merged.columns(Column::isAnswer)
                                        .get(0)
                                        .unit()
                                        .symbol()
                                        .toString());
    }
}
