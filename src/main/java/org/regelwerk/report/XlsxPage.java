package org.regelwerk.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.WorkbookUtil;
import org.jspecify.annotations.Nullable;

/** A sheet of a report, written from top to bottom. Text is always stored as text, and so never becomes a formula. */
public final class XlsxPage {
    private static final int NARROWEST = 15;
    private static final int LONGEST_NAME = 31;
    private static final int WIDEST = 70;
    private static final int PARAGRAPH_COLUMNS = 6;
    private static final int PARAGRAPH_CHARS = 85;
    private static final int LINE_POINTS = 15;

    private final Sheet sheet;
    private final Map<String, CellStyle> styles = new HashMap<>();
    private int rows;

    /** A new sheet, under the nearest name that a workbook allows and does not have yet. */
    public XlsxPage(Workbook book, String name) {
        String safe = sheetName(name, LONGEST_NAME);
        String free = safe;
        for (int copy = 2; book.getSheet(free) != null; copy++) {
            free = sheetName(name, Math.min(26, LONGEST_NAME - (" " + copy).length())) + " " + copy;
        }
        sheet = book.createSheet(free);
        sheet.setDefaultColumnWidth(NARROWEST);
        sheet.setFitToPage(true);
        sheet.getPrintSetup().setFitHeight((short) 0);
        sheet.getPrintSetup().setLandscape(true);
        sheet.getPrintSetup().setPaperSize(PrintSetup.A4_PAPERSIZE);
    }

    public Row row() {
        return sheet.createRow(rows++);
    }

    public boolean isFull() {
        return rows >= SpreadsheetVersion.EXCEL2007.getMaxRows();
    }

    String name() {
        return sheet.getSheetName();
    }

    void gap() {
        rows++;
    }

    void title(String title, int points) {
        put(row(), 0, title).setCellStyle(style("title" + points, (style, font) -> {
            font.setBold(true);
            font.setFontHeightInPoints((short) points);
        }));
    }

    void paragraph(String words) {
        Row row = row();
        put(row, 0, words).setCellStyle(style("paragraph", (style, font) -> {
            style.setWrapText(true);
            style.setVerticalAlignment(VerticalAlignment.TOP);
        }));
        sheet.addMergedRegionUnsafe(new CellRangeAddress(row.getRowNum(), row.getRowNum(), 0, PARAGRAPH_COLUMNS - 1));
        row.setHeightInPoints(Math.min(400, LINE_POINTS * (1 + words.length() / PARAGRAPH_CHARS)));
    }

    /** A row of headers. If it is the first row, it stays in view. */
    public void headers(List<String> headers, IntPredicate flushRight) {
        Row row = row();
        for (int column = 0; column < headers.size(); column++) {
            boolean right = flushRight.test(column);
            put(row, column, headers.get(column)).setCellStyle(style("header" + right, (style, font) -> {
                font.setBold(true);
                style.setWrapText(true);
                style.setAlignment(right ? HorizontalAlignment.RIGHT : HorizontalAlignment.LEFT);
                style.setFillForegroundColor(IndexedColors.GREY_25_PERCENT.getIndex());
                style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
            }));
            Stream.of(headers.get(column).split(" "))
                    .mapToInt(String::length)
                    .max()
                    .ifPresent(widener(column));
        }
        if (rows > 1 && headers.stream().anyMatch(header -> header.length() >= NARROWEST)) {
            row.setHeightInPoints(LINE_POINTS
                    * (1 + headers.stream().mapToInt(String::length).max().orElse(0) / (NARROWEST - 2)));
        } else if (rows == 1) {
            sheet.createFreezePane(0, 1);
        }
    }

    public void text(Row row, int column, String text) {
        if (!text.isEmpty()) {
            put(row, column, text);
            widener(column).accept(text.length());
        }
    }

    /** A cell that shows so many decimals and keeps all of them. */
    Cell number(Row row, int column, int digits, boolean bold) {
        Cell cell = row.createCell(column);
        cell.setCellStyle(style("number" + digits + bold, (style, font) -> {
            font.setBold(bold);
            style.setDataFormat(sheet.getWorkbook()
                    .createDataFormat()
                    .getFormat((digits == 0 ? "#,##0" : "#,##0." + "0".repeat(digits)) + "_)"));
        }));
        return cell;
    }

    /** Shows a unit after the number of a cell whose column has none. */
    void withUnit(Cell cell, String unit) {
        String format = cell.getCellStyle().getDataFormatString() + "\" " + unit + "\"";
        cell.setCellStyle(style(
                format,
                (style, font) -> style.setDataFormat(
                        sheet.getWorkbook().createDataFormat().getFormat(format))));
    }

    /** A number, a boolean or a text as such. */
    public Cell plain(Row row, int column, @Nullable Object value) {
        Cell cell = row.createCell(column);
        if (value instanceof Number number) {
            cell.setCellValue(number.doubleValue());
        } else if (value instanceof Boolean yes) {
            cell.setCellValue(yes);
        } else if (value != null) {
            text(row, column, value.toString());
        }
        return cell;
    }

    /** A name on one line, cut between whole signs. Excel keeps "History" for itself. */
    private static String sheetName(String name, int longest) {
        String line = name.replaceAll("[:'\"]", "")
                .replaceAll("[\\p{Cc}\\p{Cs}\\p{Cn}\\p{Zl}\\p{Zp}]+", " ")
                .strip();
        int end = Math.min(line.length(), longest);
        boolean splits = end < line.length() && Character.isLowSurrogate(line.charAt(end));
        String safe = WorkbookUtil.createSafeSheetName(line.substring(0, splits ? end - 1 : end));
        return safe.equalsIgnoreCase("History") ? safe + "_" : safe;
    }

    private IntConsumer widener(int column) {
        return chars -> {
            int width = 256 * Math.min(WIDEST, chars + 2);
            if (width > sheet.getColumnWidth(column)) {
                sheet.setColumnWidth(column, width);
            }
        };
    }

    /** Excel would read _x0041_ as an escaped letter, so its underscore is escaped. */
    private static Cell put(Row row, int column, String text) {
        String stored = text.contains("_x") ? text.replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_") : text;
        Cell cell = row.createCell(column);
        cell.setCellValue(
                stored.substring(0, Math.min(stored.length(), SpreadsheetVersion.EXCEL2007.getMaxTextLength())));
        return cell;
    }

    private CellStyle style(String key, BiConsumer<CellStyle, Font> look) {
        return styles.computeIfAbsent(key, unknown -> {
            CellStyle style = sheet.getWorkbook().createCellStyle();
            Font font = sheet.getWorkbook().createFont();
            look.accept(style, font);
            style.setFont(font);
            return style;
        });
    }
}
