package org.regelwerk.input.xlsx;

import static java.util.Objects.requireNonNull;

import org.apache.poi.ss.formula.EvaluationCell;
import org.apache.poi.ss.formula.EvaluationSheet;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/** A cell as POI's evaluator asks for it: a formula until its value is settled, and then that value. */
final class XlsxCell implements EvaluationCell {
    private final EvaluationSheet sheet;
    private final XlsxCursor.Stored stored;
    private @Nullable XlsxValue settled;

    XlsxCell(EvaluationSheet sheet, XlsxCursor.Stored stored, boolean doubted) {
        this.sheet = sheet;
        this.stored = stored;
        this.settled = doubted ? null : stored.value();
    }

    XlsxCursor.Stored stored() {
        return stored;
    }

    XlsxCursor.Formula formula() {
        return requireNonNull(stored.formula());
    }

    XlsxCell asFormula() {
        return new XlsxCell(sheet, stored, true);
    }

    @Nullable
    XlsxValue settled() {
        return settled;
    }

    void settle(XlsxValue value) {
        settled = value;
    }

    @Override
    public Object getIdentityKey() {
        return this;
    }

    @Override
    public EvaluationSheet getSheet() {
        return sheet;
    }

    @Override
    public int getRowIndex() {
        return stored.row();
    }

    @Override
    public int getColumnIndex() {
        return stored.column();
    }

    @Override
    public CellType getCellType() {
        return settled == null ? CellType.FORMULA : getCachedFormulaResultType();
    }

    @Override
    public CellType getCachedFormulaResultType() {
        return switch (value().type()) {
            case NONE -> CellType.BLANK;
            case NUMBER, DATE -> CellType.NUMERIC;
            case TEXT -> CellType.STRING;
            case BOOLEAN -> CellType.BOOLEAN;
            case ERROR -> CellType.ERROR;
        };
    }

    @Override
    public double getNumericCellValue() {
        return value().number();
    }

    @Override
    public String getStringCellValue() {
        return value().text();
    }

    @Override
    public boolean getBooleanCellValue() {
        return value().number() != 0;
    }

    @Override
    public int getErrorCellValue() {
        return FormulaError.forString(value().text()).getCode();
    }

    @Override
    public CellRangeAddress getArrayFormulaRange() {
        return requireNonNull(formula().array());
    }

    @Override
    public boolean isPartOfArrayFormulaGroup() {
        return settled == null && formula().array() != null;
    }

    private XlsxValue value() {
        return requireNonNull(settled);
    }
}
