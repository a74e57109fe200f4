package org.regelwerk.rulebook;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.apache.poi.ooxml.POIXMLException;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTRst;
import org.regelwerk.core.Choices;
import org.regelwerk.core.DataFile;
import org.regelwerk.core.Place;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.core.table.Column;
import org.regelwerk.core.table.Layout;
import org.regelwerk.rulebook.sheet.SheetCells;
import org.regelwerk.rulebook.sheet.SheetDress;
import org.regelwerk.rulebook.sheet.TableSheet;

/** Brings the technical rows and the drop-downs of a rulebook's workbooks up to date. */
public record Dressing(Rulebook rulebook) {
    /** The workbook at a path, with every sheet dressed whose header can be read. It is the same file if all were up to date. */
    public DataFile of(String path) {
        DataFile file = rulebook.files().open(path);
        XSSFWorkbook book = opened(file);
        boolean changed = false;
        for (SheetCells cells : SheetCells.tables(file)) {
            List<Layout> tables = rulebook.tables().stream()
                    .map(TableSheet::layout)
                    .filter(layout -> layout.place().file().equals(path) && layout.position(Column.FROM) >= 0)
                    .filter(layout -> Choices.fold(layout.place().sheet()).equals(Choices.fold(cells.name())))
                    .toList();
            changed |= !tables.isEmpty()
                    && new SheetDress(book.getSheet(cells.name()), rulebook.vocabulary()).apply(cells, tables);
        }
        return changed ? saved(path, book) : file;
    }

    /** A workbook in memory, ready to be edited. */
    public static XSSFWorkbook opened(DataFile file) {
        try {
            XSSFWorkbook book = new XSSFWorkbook(file.open());
            book.forEach(sheet -> sheet.forEach(row -> row.forEach(cell -> shareText((XSSFCell) cell))));
            return book;
        } catch (IOException | POIXMLException e) {
            throw Refusal.of(Place.file(file.name()), Text.key("rulebook.workbookCanBeRead"))
                    .causedBy(e);
        }
    }

    /** The file of an edited workbook. */
    public static DataFile saved(String path, XSSFWorkbook book) {
        try {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            book.write(bytes);
            return new DataFile(path, bytes.toByteArray());
        } catch (IOException e) {
            throw Refusal.unwritable(path, e);
        }
    }

    /** Some programs store a text in its cell. POI cannot write over such a one, so it moves to the workbook's shared texts. */
    private static void shareText(XSSFCell cell) {
        if (cell.getCTCell().isSetIs() && !cell.getCTCell().isSetF()) {
            XSSFRichTextString text =
                    new XSSFRichTextString((CTRst) cell.getCTCell().getIs().copy());
            cell.setBlank();
            cell.setCellValue(text);
        }
    }
}
