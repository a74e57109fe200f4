package org.regelwerk.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Assumptions;
import org.regelwerk.Regelwerk;
import org.regelwerk.core.Problem;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.WholeFile;
import org.regelwerk.core.table.TableRow;
import org.regelwerk.input.Case;
import org.regelwerk.rulebook.Release;
import org.regelwerk.rulebook.sheet.TableSheet;

/** A copy of the shipped rulebook, to be edited as policy staff would. Sheets are found by their name alone. */
public record EditedRulebook(Path folder) {
    /** The mutation run skips such a test: it could fail only because the mutant is not the text that it edits. */
    public static EditedRulebook copyTo(Path folder) {
        Assumptions.assumeFalse(Shipped.isReplaced());
        Shipped.regelwerk()
                .rulebook()
                .files()
                .content()
                .forEach((path, file) -> WholeFile.write(folder.resolve(path), file.bytes()));
        return new EditedRulebook(folder);
    }

    /** A copy of the rulebook of release 1. Its rule files can be edited, and its cells by their addresses. */
    public static EditedRulebook releaseOne(Path folder) {
        Release.FIRST
                .shipped()
                .orElseThrow()
                .content()
                .forEach((path, file) -> WholeFile.write(folder.resolve(path), file.bytes()));
        return new EditedRulebook(folder);
    }

    /** Types a number or a text into a cell such as C18. Null clears it. */
    public EditedRulebook set(String sheet, String address, @Nullable Object value) {
        return edit(sheet, found -> put(cell(found, address), value));
    }

    /** Types a value into a column, named by its key, of each row that passes the filter. There must be one. */
    public EditedRulebook set(String sheet, Predicate<TableRow> rows, String column, @Nullable Object value) {
        List<TableRow> matching = table(sheet).rows().stream().filter(rows).toList();
        assertThat(matching).as("rows to edit in " + sheet).isNotEmpty();
        return edit(
                matching.get(0).place().sheet(),
                found -> matching.forEach(
                        row -> put(cell(found, row.place(column).cell()), value)));
    }

    /** Empties each row that passes the filter. There must be one. */
    public EditedRulebook delete(String sheet, Predicate<TableRow> rows) {
        int[] numbers = table(sheet).rows().stream()
                .filter(rows)
                .mapToInt(TableRow::number)
                .toArray();
        assertThat(numbers).as("rows to delete in " + sheet).isNotEmpty();
        return delete(sheet, numbers);
    }

    /** The errors and warnings of a check, without its notes. */
    public static List<Problem> checked(Regelwerk edited) {
        return edited.rulebook().check().stream()
                .filter(problem -> problem.severity() != Problem.Severity.NOTE)
                .toList();
    }

    /** Asserts that the check names the sheet and its file, and that the case is refused or warned with the sheet. */
    public void assertFound(String sheet, Case needingIt) {
        Regelwerk edited = open();
        assertThat(checked(edited))
                .anySatisfy(problem -> assertThat(problem.text().toString()).contains(".drl.xlsx", sheet));
        String said;
        try {
            said = edited.determine(needingIt).warnings().stream()
                    .filter(warning -> warning.code().equals("RULEBOOK"))
                    .map(warning -> warning.message().toString())
                    .toList()
                    .toString();
        } catch (Refusal refusal) {
            said = String.valueOf(refusal.getMessage());
        }
        assertThat(said).contains(sheet);
    }

    /** Types a row under the last one. */
    public EditedRulebook append(String sheet, @Nullable Object... values) {
        List<TableRow> rows = table(sheet).rows();
        return edit(rows.get(0).place().sheet(), found -> {
            Row row = CellUtil.getRow(rows.get(rows.size() - 1).number(), found);
            for (int column = 0; column < values.length; column++) {
                put(CellUtil.getCell(row, column), values[column]);
            }
        });
    }

    /** Types a header after the last one, and a value into each row under it. */
    public EditedRulebook addColumn(String table, String header, @Nullable Object value) {
        TableSheet before = table(table);
        return edit(before.layout().place().sheet(), sheet -> {
            Row headers = sheet.getRow(headerIndex(sheet));
            int column = headers.getLastCellNum();
            put(CellUtil.getCell(headers, column), header);
            for (int row = headers.getRowNum() + 1; row <= sheet.getLastRowNum(); row++) {
                if (sheet.getRow(row) != null
                        && !CellUtil.getCell(sheet.getRow(row), 0).toString().isEmpty()) {
                    put(CellUtil.getCell(sheet.getRow(row), column), value);
                }
            }
        });
    }

    /** Empties some rows, by the numbers that Excel shows. */
    public EditedRulebook delete(String sheet, int... rows) {
        return edit(sheet, found -> IntStream.of(rows).forEach(row -> found.removeRow(found.getRow(row - 1))));
    }

    /** Types a row under the last one of a sheet of a topic's vocabulary. */
    public EditedRulebook declare(String topic, String sheet, @Nullable Object... values) {
        return edit(folder.resolve("decision-tables/" + topic + "/vocabulary.drl.xlsx"), sheet, found -> {
            Row row = found.createRow(found.getLastRowNum() + 1);
            for (int column = 0; column < values.length; column++) {
                put(row.createCell(column), values[column]);
            }
        });
    }

    /** The errors and warnings that reading the files shows. */
    public List<String> findings() {
        return open().rulebook().readingProblems().stream()
                .map(problem -> problem.severity() + " " + problem.text())
                .toList();
    }

    private static int headerIndex(Sheet sheet) {
        for (Row row : sheet) {
            for (Cell cell : row) {
                if (cell.toString().equals("Source")) {
                    return row.getRowNum();
                }
            }
        }
        throw new AssertionError(sheet.getSheetName() + " has no header");
    }

    public EditedRulebook edit(String sheet, Consumer<Sheet> change) {
        return edit(file(sheet), sheet, change);
    }

    public EditedRulebook edit(Path file, String sheet, Consumer<Sheet> change) {
        try {
            Files.write(file, edited(Files.readAllBytes(file), sheet, change));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return this;
    }

    /** Replaces text in a DRL file. It must be there. */
    public EditedRulebook replace(String path, String text, String replacement) throws IOException {
        String before = Files.readString(folder.resolve(path));
        assertThat(before).contains(text);
        Files.writeString(folder.resolve(path), before.replace(text, replacement));
        return this;
    }

    public Path file(String sheet) {
        return folder.resolve(Stream.<Supplier<Regelwerk>>of(Shipped::regelwerk, this::open)
                .flatMap(source -> source.get().rulebook().tables().stream())
                .filter(each -> each.table().name().equals(sheet)
                        || each.layout().place().sheet().equals(sheet))
                .findFirst()
                .orElseThrow()
                .layout()
                .place()
                .file());
    }

    public Regelwerk open() {
        return Regelwerk.open(folder);
    }

    public static byte[] edited(byte[] workbook, String sheet, Consumer<Sheet> change) throws IOException {
        try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(workbook))) {
            change.accept(book.getSheet(sheet));
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            book.write(bytes);
            return bytes.toByteArray();
        }
    }

    public static Cell cell(Sheet sheet, String address) {
        CellReference reference = new CellReference(address);
        return CellUtil.getCell(CellUtil.getRow(reference.getRow(), sheet), reference.getCol());
    }

    public static void put(Cell cell, @Nullable Object value) {
        if (value == null || cell.getCellType() == CellType.FORMULA) {
            cell.setBlank();
        }
        if (value instanceof Number number) {
            cell.setCellValue(number.doubleValue());
        } else if (value != null) {
            cell.setCellValue(value.toString());
        }
    }

    private TableSheet table(String sheet) {
        return open().rulebook().tables().stream()
                .filter(each -> each.table().name().equals(sheet))
                .findFirst()
                .orElseThrow();
    }
}
