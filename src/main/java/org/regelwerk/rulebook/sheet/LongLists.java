package org.regelwerk.rulebook.sheet;

import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;

/** The hidden sheet that holds, one in each row, the drop-downs that are too long to stand in their own definition. */
record LongLists(Workbook book) {
    private static final String NAME = "DropDowns";

    /** The reference to a row with these choices, which is added if there is none. */
    String reference(List<String> choices) {
        Sheet sheet = book.getSheet(NAME);
        if (sheet == null) {
            sheet = book.createSheet(NAME);
            book.setSheetHidden(book.getSheetIndex(sheet), true);
        }
        for (Row row : sheet) {
            List<String> held = new ArrayList<>();
            row.forEach(cell -> held.add(cell.toString()));
            held.removeIf(String::isEmpty);
            if (held.equals(choices)) {
                return reference(row, choices);
            }
        }
        Row row = sheet.createRow(sheet.getLastRowNum() + 1);
        choices.forEach(choice -> row.createCell(row.getPhysicalNumberOfCells()).setCellValue(choice));
        return reference(row, choices);
    }

    private static String reference(Row row, List<String> choices) {
        return new CellRangeAddress(row.getRowNum(), row.getRowNum(), 0, choices.size() - 1).formatAsString(NAME, true);
    }
}
