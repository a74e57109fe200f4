package org.regelwerk.rulebook;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.regelwerk.core.DataFile;
import org.regelwerk.core.Limit;
import org.regelwerk.core.Place;
import org.regelwerk.input.Cell;
import org.regelwerk.input.RawRow;
import org.regelwerk.input.xlsx.Xlsx;
import org.regelwerk.input.xlsx.XlsxSheet;

/**
 * The stored cells of a sheet that has a decision table.
 *
 * @param rows those that are not blank
 * @param start the index, among these rows, of the one that says RuleTable
 */
record SheetCells(String name, List<RawRow> rows, int start, List<String> merged) {
    private static final int START_WITHIN_ROWS = 200;
    private static final int WIDEST = 64;

    /** The sheets of a workbook that have a table. A cached workbook is read without loading the workbook library. */
    static List<SheetCells> of(DataFile workbook, Cache cache) {
        byte[] stored = cache.get("cells", workbook.sha256(), () -> write(read(workbook)));
        try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(stored))) {
            List<SheetCells> sheets = new ArrayList<>();
            for (int left = in.readInt(); left > 0; left--) {
                sheets.add(readSheet(in));
            }
            return sheets;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The column in which a row says RuleTable, or -1. */
    static int tableColumn(RawRow row) {
        for (int column = 0; column < row.cells().size(); column++) {
            if (row.cell(column).text().toLowerCase(Locale.ROOT).startsWith("ruletable")) {
                return column;
            }
        }
        return -1;
    }

    private static List<SheetCells> read(DataFile workbook) {
        List<SheetCells> sheets = new ArrayList<>();
        Xlsx book = Xlsx.open(workbook);
        int ruleRows = 0;
        for (Xlsx.Sheet tab : book.sheets()) {
            try (XlsxSheet sheet = book.rows(tab).demandingStoredResults()) {
                List<RawRow> rows = new ArrayList<>();
                int start = -1;
                for (RawRow row = sheet.next();
                        row != null && (start >= 0 || rows.size() < START_WITHIN_ROWS);
                        row = sheet.next()) {
                    start = start < 0 && tableColumn(row) >= 0 ? rows.size() : start;
                    if (start >= 0 && rows.size() > start + Template.ROWS_TO_HEADER) {
                        Limit.WORKBOOK_ROWS.require(++ruleRows, Place.file(workbook.name()));
                    }
                    rows.add(new RawRow(
                            row.number(),
                            List.copyOf(row.cells()
                                    .subList(0, Math.min(WIDEST, row.cells().size()))),
                            row.hidden()));
                }
                if (start >= 0) {
                    sheets.add(new SheetCells(sheet.name(), rows, start, sheet.merged()));
                }
            }
        }
        return sheets;
    }

    private static byte[] write(List<SheetCells> sheets) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            out.writeInt(sheets.size());
            for (SheetCells sheet : sheets) {
                writeText(out, sheet.name);
                writeText(out, String.join(" ", sheet.merged));
                out.writeInt(sheet.start);
                out.writeInt(sheet.rows.size());
                for (RawRow row : sheet.rows) {
                    out.writeInt(row.number());
                    out.writeBoolean(row.hidden());
                    out.writeInt(row.cells().size());
                    for (Cell cell : row.cells()) {
                        writeText(out, cell.kind().name());
                        writeText(out, cell.text());
                        writeText(out, cell.format());
                    }
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static SheetCells readSheet(DataInputStream in) throws IOException {
        String name = readText(in);
        List<String> merged = Stream.of(readText(in).split(" "))
                .filter(range -> !range.isEmpty())
                .toList();
        int start = in.readInt();
        List<RawRow> rows = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            int number = in.readInt();
            boolean hidden = in.readBoolean();
            List<Cell> cells = new ArrayList<>();
            for (int count = in.readInt(); count > 0; count--) {
                cells.add(new Cell(Cell.Kind.valueOf(readText(in)), readText(in), readText(in)));
            }
            rows.add(new RawRow(number, cells, hidden));
        }
        return new SheetCells(name, rows, start, merged);
    }

    private static void writeText(DataOutputStream out, String text) throws IOException {
        byte[] bytes = text.getBytes(UTF_8);
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    private static String readText(DataInputStream in) throws IOException {
        return new String(in.readNBytes(in.readInt()), UTF_8);
    }
}
