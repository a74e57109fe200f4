package org.regelwerk.rulebook.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.regelwerk.core.DataFile;
import org.regelwerk.core.Language;
import org.regelwerk.core.Limit;
import org.regelwerk.core.Place;
import org.regelwerk.input.Cell;
import org.regelwerk.input.RawRow;
import org.regelwerk.input.xlsx.Xlsx;
import org.regelwerk.input.xlsx.XlsxSheet;

/**
 * The stored cells of a sheet.
 *
 * @param rows those that are not blank
 * @param header the index of the header among them, or -1
 */
public record SheetCells(String name, List<RawRow> rows, int header, List<String> merged) {
    private static final int HEADER_WITHIN_ROWS = 200;
    private static final int WIDEST = 256;

    /** The sheets of a workbook that have a decision table's header or its technical rows. */
    public static List<SheetCells> tables(DataFile workbook) {
        return read(workbook, HeaderRow::isOne).stream()
                .filter(sheet -> sheet.header >= 0 || sheet.isMarked())
                .toList();
    }

    /** All sheets of a workbook, each with its first row of more than one cell for a header. */
    public static List<SheetCells> lists(DataFile workbook) {
        return read(
                workbook,
                row -> row.cells().stream().filter(cell -> !cell.isBlank()).count() > 1);
    }

    public Optional<RawRow> headerRow() {
        return header < 0 ? Optional.empty() : Optional.of(rows.get(header));
    }

    /** The language into which the sheet was translated, which the header of its sources tells. */
    public Language language() {
        return headerRow().stream()
                .flatMap(row -> row.cells().stream())
                .flatMap(cell -> Header.of(cell.text()).headsTranslatedSources().stream())
                .findFirst()
                .orElse(Language.EN);
    }

    /** The rows below the header. */
    public List<RawRow> body() {
        return header < 0 ? List.of() : rows.subList(header + 1, rows.size());
    }

    /** Whether it says RuleTable, as a sheet does that was made as a decision table. */
    public boolean isMarked() {
        return mark() >= 0;
    }

    /** The index of the row above the header that says RuleTable, or -1. */
    public int mark() {
        return IntStream.range(0, header < 0 ? rows.size() : header)
                .filter(row -> rows.get(row).cells().stream()
                        .anyMatch(cell -> cell.text().regionMatches(true, 0, Template.MARK, 0, Template.MARK.length())))
                .findFirst()
                .orElse(-1);
    }

    /** The texts above the table that are meant for people. */
    List<String> heading() {
        return rows.subList(0, Math.max(0, isMarked() ? mark() : header)).stream()
                .map(row -> row.cells().stream()
                        .map(Cell::text)
                        .filter(text -> !text.isEmpty())
                        .toList())
                .filter(texts -> texts.stream().noneMatch(Template.SETTINGS::contains))
                .flatMap(List::stream)
                .toList();
    }

    private static List<SheetCells> read(DataFile workbook, Predicate<RawRow> isHeader) {
        List<SheetCells> sheets = new ArrayList<>();
        Xlsx book = Xlsx.open(workbook);
        int ruleRows = 0;
        for (Xlsx.Sheet tab : book.sheets()) {
            try (XlsxSheet sheet = book.rows(tab).demandingStoredResults()) {
                List<RawRow> rows = new ArrayList<>();
                int header = -1;
                for (RawRow row = sheet.next();
                        row != null && (header >= 0 || rows.size() < HEADER_WITHIN_ROWS);
                        row = sheet.next()) {
                    if (header >= 0) {
                        Limit.WORKBOOK_ROWS.require(++ruleRows, Place.file(workbook.name()));
                    } else if (isHeader.test(row)) {
                        header = rows.size();
                    }
                    boolean whole = header == rows.size() || row.cells().size() <= WIDEST;
                    rows.add(
                            whole
                                    ? row
                                    : new RawRow(
                                            row.number(),
                                            List.copyOf(row.cells().subList(0, WIDEST)),
                                            row.hidden(),
                                            row.struck()));
                }
                sheets.add(new SheetCells(sheet.name(), rows, header, sheet.merged()));
            }
        }
        return sheets;
    }
}
