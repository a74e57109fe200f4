package org.regelwerk.input;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.model.SharedStrings;
import org.apache.poi.xssf.model.StylesTable;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.jspecify.annotations.Nullable;

/** Streams one sheet, giving each cell's stored value. POI's own streaming handler gives only what is displayed. */
public final class XlsxSheet implements RowSource {
    /** Excel keeps fifteen digits. Those beyond are the noise of binary fractions: 0.1 + 0.55 is 0.65. */
    private static final MathContext EXCEL_DIGITS = new MathContext(15, RoundingMode.HALF_EVEN);

    private static final int MOST_COLUMNS = 16_384;

    private final String file;
    private final String name;
    private final XMLStreamReader xml;
    private final Shared shared;
    private final List<String> merged = new ArrayList<>();
    private final Map<Integer, String> formats = new HashMap<>();
    private int rowNumber;

    record Shared(SharedStrings strings, @Nullable StylesTable styles, boolean from1904) {}

    XlsxSheet(String file, String name, XMLStreamReader xml, Shared shared) {
        this.file = file;
        this.name = name;
        this.xml = xml;
        this.shared = shared;
    }

    public String name() {
        return name;
    }

    /** The merged ranges, such as {@code A7:D7}. They are known once the last row has been read. */
    public List<String> merged() {
        return List.copyOf(merged);
    }

    @Override
    public @Nullable RawRow next() {
        try {
            while (xml.hasNext()) {
                xml.next();
                if (starts("mergeCell")) {
                    merged.add(requireNonNull(xml.getAttributeValue(null, "ref")));
                } else if (starts("row")) {
                    RawRow row = row();
                    if (!row.isBlank()) {
                        return row;
                    }
                }
            }
            return null;
        } catch (XMLStreamException | RuntimeException e) {
            throw Xlsx.damaged(file, e);
        }
    }

    @Override
    public void close() {
        try {
            xml.close();
        } catch (XMLStreamException e) {
            throw Xlsx.damaged(file, e);
        }
    }

    private RawRow row() throws XMLStreamException {
        String number = xml.getAttributeValue(null, "r");
        rowNumber = number == null ? rowNumber + 1 : Integer.parseInt(number);
        boolean hidden = isSet(xml, "hidden");
        List<Cell> cells = new ArrayList<>();
        int column = -1;
        for (xml.next(); !ends("row"); xml.next()) {
            if (starts("c")) {
                String address = xml.getAttributeValue(null, "r");
                column = address == null ? column + 1 : new CellReference(address).getCol();
                Cell cell = cell();
                if (!cell.isBlank()) {
                    Objects.checkIndex(column, MOST_COLUMNS);
                    cells.addAll(Collections.nCopies(column - cells.size(), Cell.BLANK));
                    cells.add(cell);
                }
            }
        }
        return new RawRow(rowNumber, cells, hidden);
    }

    private Cell cell() throws XMLStreamException {
        String type = requireNonNullElse(xml.getAttributeValue(null, "t"), "n");
        String style = xml.getAttributeValue(null, "s");
        StringBuilder content = new StringBuilder();
        boolean formula = false;
        for (xml.next(); !ends("c"); xml.next()) {
            formula |= starts("f");
            if (starts("v") || starts("t")) {
                content.append(xml.getElementText());
            }
        }
        String stored = content.toString();
        if (stored.isEmpty()) {
            return formula && !type.equals("str") ? new Cell(Cell.Kind.UNCALCULATED, "=", "") : Cell.BLANK;
        }
        return switch (type) {
            case "s" ->
                Cell.of(shared.strings().getItemAt(Integer.parseInt(stored)).getString());
            case "b" -> Cell.of(stored.equals("1") ? "true" : "false");
            case "e" -> new Cell(Cell.Kind.ERROR, stored, "");
            case "d" -> new Cell(Cell.Kind.DATE, stored, "");
            case "n" -> number(Double.parseDouble(stored), style == null ? "" : format(Integer.parseInt(style)));
            default -> Cell.of(stored);
        };
    }

    private Cell number(double stored, String format) {
        if (DateUtil.isADateFormat(-1, format) && DateUtil.isValidExcelDate(stored)) {
            LocalDateTime time = DateUtil.getLocalDateTime(stored, shared.from1904(), true);
            boolean dayAlone = time.toLocalTime().equals(LocalTime.MIDNIGHT);
            return new Cell(Cell.Kind.DATE, dayAlone ? time.toLocalDate().toString() : time.toString(), "");
        }
        BigDecimal value = BigDecimal.valueOf(stored).round(EXCEL_DIGITS).stripTrailingZeros();
        return new Cell(Cell.Kind.NUMBER, value.toPlainString(), format);
    }

    private String format(int style) {
        return formats.computeIfAbsent(style, index -> {
            XSSFCellStyle found =
                    shared.styles() == null ? null : shared.styles().getStyleAt(index);
            return found == null ? "" : requireNonNullElse(found.getDataFormatString(), "");
        });
    }

    static boolean isSet(XMLStreamReader element, String attribute) {
        String value = element.getAttributeValue(null, attribute);
        return "1".equals(value) || "true".equals(value);
    }

    private boolean starts(String element) {
        return xml.isStartElement() && xml.getLocalName().equals(element);
    }

    private boolean ends(String element) {
        return xml.isEndElement() && xml.getLocalName().equals(element);
    }
}
