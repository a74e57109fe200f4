package org.regelwerk.rulebook.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.regelwerk.input.Cell;
import org.regelwerk.input.RawRow;

/** The cells of a workbook as bytes, so that a cached one is read without loading the workbook library. */
public final class StoredCells {
    private StoredCells() {}

    public static byte[] write(List<SheetCells> sheets) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            out.writeInt(sheets.size());
            for (SheetCells sheet : sheets) {
                writeText(out, sheet.name());
                writeText(out, String.join(" ", sheet.merged()));
                out.writeInt(sheet.header());
                out.writeInt(sheet.rows().size());
                for (RawRow row : sheet.rows()) {
                    out.writeInt(row.number());
                    out.writeBoolean(row.hidden());
                    out.writeInt(row.cells().size());
                    for (int column = 0; column < row.cells().size(); column++) {
                        writeText(out, row.cell(column).kind().name());
                        writeText(out, row.cell(column).text());
                        writeText(out, row.cell(column).format());
                        out.writeBoolean(row.struck().contains(column));
                    }
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    public static List<SheetCells> read(byte[] stored) {
        try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(stored))) {
            List<SheetCells> sheets = new ArrayList<>();
            for (int left = in.readInt(); left > 0; left--) {
                String name = readText(in);
                List<String> merged = Stream.of(readText(in).split(" "))
                        .filter(range -> !range.isEmpty())
                        .toList();
                int header = in.readInt();
                List<RawRow> rows = new ArrayList<>();
                for (int count = in.readInt(); count > 0; count--) {
                    rows.add(readRow(in));
                }
                sheets.add(new SheetCells(name, rows, header, merged));
            }
            return sheets;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static RawRow readRow(DataInputStream in) throws IOException {
        int number = in.readInt();
        boolean hidden = in.readBoolean();
        List<Cell> cells = new ArrayList<>();
        Set<Integer> struck = new HashSet<>();
        for (int count = in.readInt(); count > 0; count--) {
            cells.add(new Cell(Cell.Kind.valueOf(readText(in)), readText(in), readText(in)));
            if (in.readBoolean()) {
                struck.add(cells.size() - 1);
            }
        }
        return new RawRow(number, cells, hidden, struck);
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
