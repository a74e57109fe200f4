package org.regelwerk.archive.upgrade;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellPropertyType;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellUtil;
import org.regelwerk.rulebook.sheet.Header;

/** Changes to one sheet, whose rows go by the numbers that they had before. Whatever else the sheet holds stays as it is. */
final class SheetEdit {
    private final Sheet sheet;
    private final int header;
    private final Map<Integer, List<Map<Integer, Object>>> insertions = new HashMap<>();
    private final Set<Integer> deletions = new HashSet<>();

    private boolean changed;

    /** @param header the number of the header's row */
    SheetEdit(Sheet sheet, int header) {
        this.sheet = sheet;
        this.header = header;
    }

    /** The column with this header, which is added at the end of the sheet if it is not there, with one text in each row. */
    int column(String title, String text) {
        Row headers = sheet.getRow(header - 1);
        int next = 0;
        for (Cell cell : headers) {
            if (cell.toString().equals(title)) {
                return cell.getColumnIndex();
            }
            next = cell.toString().isEmpty() ? next : cell.getColumnIndex() + 1;
        }
        int end = Math.max(
                next,
                IntStream.rangeClosed(header, sheet.getLastRowNum())
                        .mapToObj(sheet::getRow)
                        .filter(Objects::nonNull)
                        .flatMap(row -> StreamSupport.stream(row.spliterator(), false))
                        .filter(cell -> !cell.toString().isEmpty())
                        .mapToInt(cell -> cell.getColumnIndex() + 1)
                        .max()
                        .orElse(0));
        for (Row row : sheet) {
            if (row.getRowNum() >= header - 1 && row.getCell(0) != null) {
                CellUtil.getCell(row, end).setCellStyle(row.getCell(0).getCellStyle());
                set(row.getRowNum() + 1, end, row.getCell(0).toString().isEmpty() ? "" : text);
            }
        }
        sheet.setColumnWidth(end, sheet.getColumnWidth(0));
        set(header, end, title);
        return end;
    }

    /** Types a number or a text into a cell. An empty text clears it. */
    void set(int row, int column, Object value) {
        changed = true;
        Cell cell = CellUtil.getCell(CellUtil.getRow(row - 1, sheet), column);
        cell.setBlank();
        if (value instanceof Number number) {
            cell.setCellValue(number.doubleValue());
            if (cell.getCellStyle().getDataFormat() != 0) {
                CellUtil.setCellStyleProperty(cell, CellPropertyType.DATA_FORMAT, (short) 0);
            }
        } else if (!value.equals("")) {
            cell.setCellValue(value.toString());
        }
    }

    /** Types another text in place of one that stands above the header. */
    void reword(String before, String after) {
        for (Row row : sheet) {
            for (Cell cell : row) {
                if (row.getRowNum() < header - 1
                        && !before.isEmpty()
                        && !before.equals(after)
                        && Header.of(cell.toString()).translates(before)) {
                    set(row.getRowNum() + 1, cell.getColumnIndex(), after);
                }
            }
        }
    }

    /** Adds a row with these values by column. Those after one row keep their order. */
    void insertAfter(int row, Map<Integer, Object> values) {
        insertions
                .computeIfAbsent(Math.max(row, header), key -> new ArrayList<>())
                .add(values);
    }

    void delete(int row) {
        deletions.add(row);
    }

    /** Moves the rows, from the bottom up, and tells whether anything has changed. */
    boolean finish() {
        List<Integer> rows = Stream.concat(insertions.keySet().stream(), deletions.stream())
                .distinct()
                .sorted(Comparator.reverseOrder())
                .toList();
        for (int row : rows) {
            List<Map<Integer, Object>> added = insertions.getOrDefault(row, List.of());
            Row model = sheet.getRow(row > header ? row - 1 : row);
            shift(row, added.size());
            for (int line = 0; line < added.size(); line++) {
                Row made = sheet.createRow(row + line);
                if (model != null) {
                    model.forEach(cell -> made.createCell(cell.getColumnIndex()).setCellStyle(unstruck(cell)));
                }
                added.get(line).forEach((column, value) -> set(made.getRowNum() + 1, column, value));
            }
            if (deletions.contains(row)) {
                sheet.removeRow(sheet.getRow(row - 1));
                shift(row, -1);
            }
        }
        return changed || !rows.isEmpty();
    }

    private CellStyle unstruck(Cell model) {
        Workbook book = sheet.getWorkbook();
        return book.getFontAt(model.getCellStyle().getFontIndex()).getStrikeout()
                ? book.getCellStyleAt(0)
                : model.getCellStyle();
    }

    /** Moves all rows from an index on. */
    private void shift(int first, int by) {
        if (by != 0 && first <= sheet.getLastRowNum()) {
            sheet.shiftRows(first, sheet.getLastRowNum(), by, true, true);
        }
    }
}
