package org.regelwerk.archive.upgrade;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.StreamSupport;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellCopyContext;
import org.apache.poi.ss.usermodel.CellCopyPolicy;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.regelwerk.core.DataFile;
import org.regelwerk.core.Place;
import org.regelwerk.rulebook.Dressing;
import org.regelwerk.rulebook.sheet.Header;
import org.regelwerk.rulebook.sheet.SheetCells;

/**
 * The workbooks of a rulebook while they are edited. One that the user has not saved since it was shipped starts as the
 * release's. Any other starts as the user's, and so keeps its notes, formulas and formats.
 */
final class BookEdits {
    private final Map<String, Sides<DataFile>> files;
    private final Map<String, XSSFWorkbook> open = new TreeMap<>();
    private final Map<Place, SheetEdit> edits = new LinkedHashMap<>();
    private final Set<Place> copied = new HashSet<>();
    private final Set<String> changed = new HashSet<>();

    BookEdits(Map<String, Sides<DataFile>> files) {
        this.files = files;
    }

    /** Whether a workbook is in the merged rulebook at all. */
    boolean has(String path) {
        return start(path).isPresent();
    }

    /** Whether a sheet starts as the user's, or else as the release's. */
    boolean isUsers(Place sheet) {
        Sides<DataFile> file = requireNonNull(files.get(sheet.file()));
        return !file.isUntouched(DataFile::sha256)
                && !copied.contains(sheet)
                && find(book(sheet.file()), sheet).isPresent();
    }

    /** The stored cells of a sheet as it starts. */
    SheetCells cells(Place sheet, Function<DataFile, List<SheetCells>> reader) {
        Sides<DataFile> file = requireNonNull(files.get(sheet.file()));
        return reader.apply(requireNonNull(isUsers(sheet) ? file.user() : file.release())).stream()
                .filter(each -> Header.of(each.name()).is(sheet.sheet()))
                .findFirst()
                .orElseThrow();
    }

    /** The edits of a sheet, which is copied from the release if the workbook lacks it. */
    SheetEdit edit(Place sheet, SheetCells cells) {
        return edits.computeIfAbsent(
                sheet,
                key -> new SheetEdit(
                        find(book(sheet.file()), sheet).orElseGet(() -> copy(sheet)),
                        cells.headerRow().orElseThrow().number()));
    }

    void remove(Place sheet) {
        if (has(sheet.file())) {
            XSSFWorkbook book = book(sheet.file());
            find(book, sheet).ifPresent(found -> {
                book.removeSheetAt(book.getSheetIndex(found));
                changed.add(sheet.file());
            });
        }
    }

    /** Every workbook that still has a sheet. One with formulas asks to be calculated, since they may rest on a changed cell. */
    Map<String, DataFile> finish() {
        edits.forEach((sheet, edit) -> {
            if (edit.finish()) {
                changed.add(sheet.file());
            }
        });
        Map<String, DataFile> all = new TreeMap<>();
        files.keySet().forEach(path -> start(path).ifPresent(file -> all.put(path, file)));
        for (String path : changed) {
            XSSFWorkbook book = book(path);
            book.forEach(sheet -> sheet.forEach(row -> row.forEach(cell -> {
                if (cell.getCellType() == CellType.FORMULA) {
                    book.setForceFormulaRecalculation(true);
                }
            })));
            all.compute(path, (key, before) -> book.getNumberOfSheets() == 0 ? null : Dressing.saved(path, book));
        }
        return all;
    }

    private Optional<DataFile> start(String path) {
        return Optional.ofNullable(files.get(path)).flatMap(file -> file.merged(DataFile::sha256));
    }

    private XSSFWorkbook book(String path) {
        return open.computeIfAbsent(path, key -> Dressing.opened(start(path).orElseThrow()));
    }

    private static Optional<Sheet> find(XSSFWorkbook book, Place place) {
        return StreamSupport.stream(book.spliterator(), false)
                .filter(sheet -> Header.of(sheet.getSheetName()).is(place.sheet()))
                .findFirst();
    }

    private Sheet copy(Place place) {
        Sheet from = find(
                        Dressing.opened(requireNonNull(
                                requireNonNull(files.get(place.file())).release())),
                        place)
                .orElseThrow();
        Sheet to = book(place.file()).createSheet(from.getSheetName());
        CellCopyContext styles = new CellCopyContext();
        for (Row row : from) {
            Row made = to.createRow(row.getRowNum());
            made.setHeight(row.getHeight());
            made.setZeroHeight(row.getZeroHeight());
            for (Cell cell : row) {
                CellUtil.copyCell(cell, made.createCell(cell.getColumnIndex()), new CellCopyPolicy(), styles);
                to.setColumnWidth(cell.getColumnIndex(), from.getColumnWidth(cell.getColumnIndex()));
            }
        }
        from.getMergedRegions().forEach(to::addMergedRegion);
        copied.add(place);
        changed.add(place.file());
        return to;
    }
}
