package org.regelwerk.rulebook.sheet;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.text.WordUtils;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.regelwerk.core.Style;
import org.regelwerk.core.Text;
import org.regelwerk.core.Translations;
import org.regelwerk.core.table.Column;
import org.regelwerk.core.table.Layout;
import org.regelwerk.core.table.TableRow;
import org.regelwerk.facts.Condition;
import org.regelwerk.input.RawRow;

/** Rewrites the words of a sheet in a language. Numbers, days, formulas and what the catalogue lacks stay as they are. */
public final class SheetTranslation {
    private static final int WIDEST = 44;
    private static final int CHARACTER = 256;
    private static final float LINE_POINTS = 15;
    private static final float HIGHEST_ROW = 400;

    private final Sheet sheet;
    private final SheetCells cells;
    private final CellWords words;
    private final Style style;
    private final int header;
    private boolean changed;

    /** @param cells the sheet as it was read, with a header */
    public SheetTranslation(Sheet sheet, SheetCells cells, CellWords words) {
        this.sheet = sheet;
        this.cells = cells;
        this.words = words;
        this.style = Style.of(words.language());
        this.header = cells.headerRow().orElseThrow().number();
    }

    /** The catalogue that translates the cells of a column, if they hold words of their own. */
    static Optional<Translations> catalogue(Column column) {
        return column.role() == Column.Role.SOURCE
                ? Optional.of(Translations.CITATIONS)
                : Optional.of(Translations.PHRASES)
                        .filter(phrases -> column.role() == Column.Role.NOTE
                                || (column.type() == Text.class && column.key().equals(Condition.FAILS_ON)));
    }

    /** Translates the title and the header of a vocabulary's sheet. */
    public void ofList() {
        for (RawRow row : cells.rows().subList(0, cells.header() + 1)) {
            IntStream.range(0, row.cells().size()).forEach(column -> reword(row.number(), column, words::phrase));
        }
    }

    /** Translates the sheet of these tables, which is one unless they are parameters, and tells whether that changed it. */
    public boolean ofTables(List<TableSheet> tables) {
        List<String> heading = cells.heading();
        for (RawRow row : cells.rows().subList(0, cells.header())) {
            IntStream.range(0, row.cells().size())
                    .filter(column -> heading.contains(row.cell(column).text()))
                    .forEach(column -> reword(row.number(), column, this::phrase));
        }
        if (cells.language() != words.language()) {
            headers(tables.get(0).layout());
        }
        tables.forEach(table -> table.rows().forEach(this::row));
        return changed;
    }

    private void headers(Layout layout) {
        boolean shared = layout.position(HeaderRow.PARAMETER) >= 0;
        reword(
                header,
                layout.position(HeaderRow.PARAMETER),
                old -> Text.key("rulebook.parameter").in(style));
        reword(
                header,
                layout.position(HeaderRow.UNIT),
                old -> Text.key("rulebook.unit").in(style));
        for (Column column : layout.columns()) {
            reword(header, layout.position(column.key()), old -> {
                if (column.role() == Column.Role.SOURCE) {
                    return Header.sources(words.language());
                } else if (Header.of(old).declaration().isPresent()) {
                    return Header.of(old).declaredIn(words.language());
                }
                return (shared && column.isAnswer() ? Text.key("rulebook.value") : column.header()).in(style);
            });
        }
    }

    private void row(TableRow row) {
        Layout layout = row.layout();
        reword(row.number(), layout.position(HeaderRow.PARAMETER), this::phrase);
        reword(
                row.number(),
                layout.position(HeaderRow.UNIT),
                old -> layout.columns(Column::isAnswer).get(0).unit().symbol().in(style));
        for (Column column : layout.columns()) {
            reword(row.number(), layout.position(column.key()), old -> cell(row, column, old));
        }
    }

    private String cell(TableRow row, Column column, String old) {
        Object value = row.values().get(column.key());
        if (value == null) {
            return words.open(column, old);
        } else if (column.holds().isChoice() || column.type() == boolean.class) {
            return words.of(column, value);
        }
        return catalogue(column)
                .map(catalogue -> Optional.of(catalogue.in(words.language(), value.toString()))
                        .filter(text ->
                                catalogue.english(words.language(), text).equals(value))
                        .orElse(value.toString()))
                .orElse(old);
    }

    private String phrase(String old) {
        return words.phrase(Translations.PHRASES.english(cells.language(), old));
    }

    private void reword(int number, int column, UnaryOperator<String> change) {
        Row row = sheet.getRow(number - 1);
        Cell cell = row == null || column < 0 ? null : row.getCell(column);
        if (cell == null
                || cell.getCellType() != CellType.STRING
                || cell.getStringCellValue().isBlank()) {
            return;
        }
        String old = cell.getStringCellValue().strip();
        String text = change.apply(old);
        if (!text.equals(old)) {
            cell.setCellValue(text);
            changed = true;
            if (number == header) {
                List.of(text.split(" ", -1)).forEach(word -> widen(column, word.length() + 1));
            } else if (number > header) {
                widen(column, Math.min(WIDEST, text.length()));
            }
            heighten(cell, text);
        }
    }

    private void widen(int column, int characters) {
        sheet.setColumnWidth(column, Math.max(sheet.getColumnWidth(column), CHARACTER * (characters + 2)));
    }

    /** Makes room for a text that wraps, since German and French are longer. */
    private void heighten(Cell cell, String text) {
        CellRangeAddress place = sheet.getMergedRegions().stream()
                .filter(region -> region.isInRange(cell))
                .findFirst()
                .orElse(new CellRangeAddress(0, 0, cell.getColumnIndex(), cell.getColumnIndex()));
        int room = IntStream.rangeClosed(place.getFirstColumn(), place.getLastColumn())
                        .map(sheet::getColumnWidth)
                        .sum()
                / CHARACTER;
        float needed =
                LINE_POINTS * WordUtils.wrap(text, room - 1, "\n", true).lines().count() + 2;
        if (cell.getCellStyle().getWrapText() && needed > cell.getRow().getHeightInPoints()) {
            cell.getRow().setHeightInPoints(Math.min(HIGHEST_ROW, needed));
        }
    }
}
