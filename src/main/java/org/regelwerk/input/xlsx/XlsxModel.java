package org.regelwerk.input.xlsx;

import java.util.function.IntFunction;
import org.apache.poi.ss.formula.EvaluationCell;
import org.apache.poi.ss.formula.EvaluationSheet;
import org.apache.poi.ss.formula.FormulaParser;
import org.apache.poi.ss.formula.FormulaType;
import org.apache.poi.ss.formula.ptg.AreaPtgBase;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.ptg.RefPtgBase;
import org.apache.poi.xssf.usermodel.BaseXSSFEvaluationWorkbook;
import org.apache.poi.xssf.usermodel.XSSFName;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** A workbook as POI's evaluator asks for it. An empty one of POI's own resolves the names of sheets and ranges. */
final class XlsxModel extends BaseXSSFEvaluationWorkbook {
    private final IntFunction<EvaluationSheet> pages;

    XlsxModel(Xlsx book, IntFunction<EvaluationSheet> pages) {
        super(outline(book));
        this.pages = pages;
    }

    private static XSSFWorkbook outline(Xlsx book) {
        XSSFWorkbook outline = new XSSFWorkbook();
        for (Xlsx.Sheet tab : book.tabs()) {
            try {
                outline.createSheet(tab.name());
            } catch (IllegalArgumentException e) {
                outline.createSheet();
            }
        }
        book.definedNames().forEach(name -> define(outline, name));
        return outline;
    }

    /** A name that POI cannot read, or whose range moves with the cell that uses it, leaves its formulas unknown. */
    private static void define(XSSFWorkbook outline, Xlsx.DefinedName defined) {
        if (defined.formula().matches("(?s).*[!:](?:[A-Z]{1,3}\\$?\\d|\\$[A-Z]{1,3}\\d).*")) {
            return;
        }
        XSSFName name = outline.createName();
        try {
            name.setSheetIndex(defined.sheet());
            name.setNameName(defined.name());
            name.setRefersToFormula(defined.formula());
        } catch (RuntimeException e) {
            outline.removeName(name);
        }
    }

    @Override
    public EvaluationSheet getSheet(int index) {
        return pages.apply(index);
    }

    @Override
    public int getSheetIndex(EvaluationSheet sheet) {
        return ((XlsxEvaluator.Page) sheet).index();
    }

    /** A shared formula is written for its first cell, and its relative references move with each of the others. */
    @Override
    public Ptg[] getFormulaTokens(EvaluationCell cell) {
        XlsxCursor.Formula formula = ((XlsxCell) cell).formula();
        Ptg[] tokens = FormulaParser.parse(
                formula.text(), this, FormulaType.CELL, getSheetIndex(cell.getSheet()), cell.getRowIndex());
        if (formula.array() == null) {
            for (Ptg token : tokens) {
                move(token, cell.getRowIndex() - formula.row(), cell.getColumnIndex() - formula.column());
            }
        }
        return tokens;
    }

    private static void move(Ptg token, int down, int right) {
        if (token instanceof RefPtgBase cell) {
            cell.setRow(cell.getRow() + (cell.isRowRelative() ? down : 0));
            cell.setColumn(cell.getColumn() + (cell.isColRelative() ? right : 0));
        } else if (token instanceof AreaPtgBase area) {
            area.setFirstRow(area.getFirstRow() + (area.isFirstRowRelative() ? down : 0));
            area.setLastRow(area.getLastRow() + (area.isLastRowRelative() ? down : 0));
            area.setFirstColumn(area.getFirstColumn() + (area.isFirstColRelative() ? right : 0));
            area.setLastColumn(area.getLastColumn() + (area.isLastColRelative() ? right : 0));
            area.sortTopLeftToBottomRight();
        }
    }
}
