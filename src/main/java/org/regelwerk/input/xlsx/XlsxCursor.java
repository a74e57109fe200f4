package org.regelwerk.input.xlsx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import javax.xml.stream.XMLStreamException;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.jspecify.annotations.Nullable;

/** Streams the cells of a sheet as they are stored. POI's own streaming handler gives only what is displayed. */
final class XlsxCursor implements AutoCloseable {
    private static final int MOST_COLUMNS = 16_384;

    private final Xlsx book;
    private final XlsxXml xml;
    private final List<String> merged = new ArrayList<>();
    private final BitSet hiddenColumns = new BitSet();
    private final Map<String, Formula> shared = new HashMap<>();
    private final Map<Integer, Formula> arrayByColumn = new HashMap<>();
    private boolean asksForCalculation;
    private int row = -1;

    /**
     * A formula, as it is written for the cell in this row and column. Other cells may share it.
     *
     * @param array the cells that it fills, if it is an array formula
     */
    record Formula(
            String text, int row, int column, @Nullable CellRangeAddress array) {}

    /** A cell, with its row and column counted from 0. */
    record Stored(
            int row,
            int column,
            XlsxValue value,
            int style,
            @Nullable Formula formula) {
        long position() {
            return (long) row * MOST_COLUMNS + column;
        }
    }

    /** A row's cells that hold something, from left to right. */
    record Line(int row, boolean hidden, List<Stored> cells) {}

    XlsxCursor(Xlsx book, XlsxXml xml) {
        this.book = book;
        this.xml = xml;
    }

    /** The next row, or null at the end. */
    @Nullable
    Line next() {
        try {
            while (xml.advance()) {
                if (xml.starts("row")) {
                    return line();
                } else if (xml.starts("mergeCell")) {
                    merged.add(xml.attribute("ref"));
                } else if (xml.starts("sheetCalcPr")) {
                    asksForCalculation = xml.isSet("fullCalcOnLoad");
                } else if (xml.starts("col") && xml.isHidden("width")) {
                    hiddenColumns.set(
                            Integer.parseInt(xml.attribute("min")) - 1,
                            Math.min(MOST_COLUMNS, Integer.parseInt(xml.attribute("max"))));
                }
            }
            return null;
        } catch (XMLStreamException | RuntimeException e) {
            throw Xlsx.damaged(book.name(), e);
        }
    }

    void forEach(Consumer<Stored> reader) {
        for (Line line = next(); line != null; line = next()) {
            line.cells().forEach(reader);
        }
    }

    /** Known once the last row has been read. */
    List<String> merged() {
        return List.copyOf(merged);
    }

    /** Whether this sheet asks to be calculated on loading. Known once the last row has been read. */
    boolean asksForCalculation() {
        return asksForCalculation;
    }

    /** Known once the first row has been read. */
    boolean isHidden(int column) {
        return column >= 0 && hiddenColumns.get(column);
    }

    @Override
    public void close() {
        try {
            xml.close();
        } catch (IOException | XMLStreamException e) {
            throw Xlsx.damaged(book.name(), e);
        }
    }

    private Line line() throws XMLStreamException {
        row = xml.attribute("r").isEmpty() ? row + 1 : Integer.parseInt(xml.attribute("r")) - 1;
        boolean hidden = xml.isHidden("ht");
        List<Stored> cells = new ArrayList<>();
        int column = -1;
        while (xml.advanceIn("row")) {
            if (xml.starts("c")) {
                String address = xml.attribute("r");
                column = address.isEmpty() ? column + 1 : new CellReference(address).getCol();
                Stored cell = cell(column);
                if (cell.formula() != null || cell.value().type() != XlsxValue.Type.NONE) {
                    Objects.checkIndex(column, MOST_COLUMNS);
                    cells.add(cell);
                }
            }
        }
        return new Line(row, hidden, cells);
    }

    private Stored cell(int column) throws XMLStreamException {
        String type = xml.attribute("t");
        int style = xml.attribute("s").isEmpty() ? -1 : Integer.parseInt(xml.attribute("s"));
        String content = "";
        Formula formula = arrayAt(column);
        while (xml.advanceIn("c")) {
            if (xml.starts("f")) {
                formula = formula(column);
            } else if (xml.starts("v")) {
                content = xml.content();
            } else if (xml.starts("is")) {
                content = xml.richText();
            }
        }
        return new Stored(row, column, value(type, content), style, formula);
    }

    private XlsxValue value(String type, String content) {
        if (content.isEmpty()) {
            return type.equals("str") ? XlsxValue.of("") : XlsxValue.NONE;
        }
        return switch (type) {
            case "s" -> XlsxValue.of(book.string(Integer.parseInt(content)));
            case "b" -> XlsxValue.of(content.equals("1") || content.equals("true"));
            case "e" -> XlsxValue.error(content);
            case "d" -> XlsxValue.date(content, book.countsFrom1904());
            case "n", "" -> XlsxValue.of(Double.parseDouble(content));
            default -> XlsxValue.of(content);
        };
    }

    private Formula formula(int column) throws XMLStreamException {
        String kind = xml.attribute("t");
        String group = xml.attribute("si");
        String range = xml.attribute("ref");
        CellRangeAddress array =
                kind.matches("array|dataTable") && !range.isEmpty() ? CellRangeAddress.valueOf(range) : null;
        Formula formula = new Formula(xml.content(), row, column, array);
        if (array != null) {
            for (int filled = column; filled <= array.getLastColumn(); filled++) {
                arrayByColumn.put(filled, formula);
            }
        } else if (kind.equals("shared") && formula.text().isEmpty()) {
            return shared.getOrDefault(group, formula);
        } else if (kind.equals("shared")) {
            shared.put(group, formula);
        }
        return formula;
    }

    /** Only the first cell of an array has its formula: the others look like typed values. */
    private @Nullable Formula arrayAt(int column) {
        Formula formula = arrayByColumn.isEmpty() ? null : arrayByColumn.get(column);
        return formula != null && formula.array() != null && formula.array().containsRow(row) ? formula : null;
    }
}
