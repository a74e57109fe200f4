package org.regelwerk.input.xlsx;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.apache.poi.ss.formula.EvaluationCell;
import org.apache.poi.ss.formula.EvaluationSheet;
import org.apache.poi.ss.formula.IStabilityClassifier;
import org.apache.poi.ss.formula.WorkbookEvaluator;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.usermodel.FormulaError;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Limit;

/**
 * Calculates formulas with POI, on cells that take far less memory than its own. POI sees one formula at a time:
 * each cell that it asks for is settled first, and given to it as a value.
 */
final class XlsxEvaluator {
    private static final int DEEPEST = 100;

    /** What depends on the clock, on chance or on the machine would give another figure at each run. */
    private static final Pattern UNSTEADY = Pattern.compile("(?i)\\b(?:NOW|TODAY|RAND|RANDBETWEEN|INFO|CELL)\\(");

    /** POI counts days from 1900, whatever the workbook does. */
    private static final Pattern CALENDAR =
            Pattern.compile("(?i)(?:DATE|DAY|DAYS|DAYS360|MONTH|YEAR|YEARFRAC|WEEKNUM|VALUE|TEXT|INTL)\\(");

    private final Xlsx book;
    private final Xlsx.Sheet sheet;
    private final XlsxCalculation survey;
    private final Map<Integer, Page> pages = new HashMap<>();
    private final XlsxModel model;
    private final Deque<XlsxCell> open = new ArrayDeque<>();
    private long cells;
    private long steps;
    private boolean outdated;

    XlsxEvaluator(Xlsx book, Xlsx.Sheet sheet, XlsxCalculation survey) {
        this.book = book;
        this.sheet = sheet;
        this.survey = survey;
        this.model = new XlsxModel(book, this::page);
    }

    /** Gives each doubted cell of the sheet with its value, from the top, unless the sheet is past the limit. */
    boolean forEachResult(BiConsumer<XlsxCursor.Stored, XlsxValue> taker) {
        Page page = page(book.tabs().indexOf(sheet));
        for (Page.Line line : page.lines.values()) {
            for (XlsxCell cell : line.cells()) {
                if (cell != null && survey.doubts(cell.stored())) {
                    taker.accept(cell.stored(), settled(cell));
                }
            }
        }
        return page.whole;
    }

    private Page page(int index) {
        return pages.computeIfAbsent(index, Page::new);
    }

    private XlsxValue settled(XlsxCell cell) {
        XlsxValue known = cell.settled();
        if (known != null) {
            return known;
        }
        cell.settle(XlsxValue.NONE);
        Optional<XlsxValue> calculated = calculate(cell);
        XlsxValue value = ((Page) cell.getSheet()).doubt.settle(cell.stored(), calculated, outdated);
        outdated |= calculated.isPresent() && !value.equals(cell.stored().value());
        cell.settle(value);
        return value;
    }

    private Optional<XlsxValue> calculate(XlsxCell cell) {
        String formula = cell.formula().text();
        if (open.size() == DEEPEST
                || steps > Limit.FORMULA_STEPS.most()
                || UNSTEADY.matcher(formula).find()
                || (book.countsFrom1904() && CALENDAR.matcher(formula).find())) {
            return Optional.empty();
        }
        XlsxCell unsettled = cell.asFormula();
        open.push(unsettled);
        try {
            return value(
                    new WorkbookEvaluator(model, IStabilityClassifier.TOTALLY_IMMUTABLE, null).evaluate(unsettled));
        } catch (RuntimeException | StackOverflowError e) {
            // A function, name or link that POI does not know, or a cell without a value.
            return Optional.empty();
        } finally {
            open.pop();
        }
    }

    private static Optional<XlsxValue> value(ValueEval result) {
        if (result instanceof NumberEval number && Double.isFinite(number.getNumberValue())) {
            return Optional.of(XlsxValue.of(number.getNumberValue()));
        } else if (result instanceof StringEval text) {
            return Optional.of(XlsxValue.of(text.getStringValue()));
        } else if (result instanceof BoolEval yes) {
            return Optional.of(XlsxValue.of(yes.getBooleanValue()));
        } else if (result instanceof ErrorEval error
                && error.getErrorCode() >= 0
                && error.getErrorCode() != FormulaError.NAME.getCode()) {
            return Optional.of(XlsxValue.error(error.getErrorString()));
        }
        return Optional.empty();
    }

    /** The cells of one sheet, or none if they are past the limit. */
    final class Page implements EvaluationSheet {
        private final int index;
        private final XlsxCalculation doubt;
        private final Map<Integer, Line> lines = new LinkedHashMap<>();
        private final boolean whole;
        private int lastRow = -1;

        private record Line(boolean hidden, List<@Nullable XlsxCell> cells) {}

        Page(int index) {
            this.index = index;
            Xlsx.Sheet tab = book.tabs().get(index);
            doubt = tab.equals(sheet) ? survey : new XlsxCalculation(book, tab);
            long room = Limit.CALCULATED_CELLS.most() - cells;
            long taken = 0;
            try (XlsxCursor cursor = book.stored(tab)) {
                for (XlsxCursor.Line line = cursor.next(); line != null && taken <= room; line = cursor.next()) {
                    taken += add(line);
                }
            }
            whole = taken <= room;
            cells += whole ? taken : 0;
            if (!whole) {
                lines.clear();
            }
        }

        int index() {
            return index;
        }

        private int add(XlsxCursor.Line line) {
            int width = line.cells().stream()
                            .mapToInt(XlsxCursor.Stored::column)
                            .max()
                            .orElse(-1)
                    + 1;
            XlsxCell[] row = new XlsxCell[width];
            line.cells().forEach(cell -> row[cell.column()] = new XlsxCell(this, cell, doubt.doubts(cell)));
            if (width > 0) {
                lines.put(line.row(), new Line(line.hidden(), Arrays.asList(row)));
                lastRow = Math.max(lastRow, line.row());
            }
            return width;
        }

        @Nullable
        XlsxCell at(int row, int column) {
            Line line = row > lastRow ? null : lines.get(row);
            return line == null || column >= line.cells().size()
                    ? null
                    : line.cells().get(column);
        }

        @Override
        public @Nullable EvaluationCell getCell(int row, int column) {
            XlsxCell cell = at(row, column);
            if (cell != null
                    && cell.stored().equals(open.element().stored())
                    && equals(open.element().getSheet())) {
                return open.element();
            } else if (!whole
                    || ++steps > Limit.FORMULA_STEPS.most()
                    || (cell != null && settled(cell).type() == XlsxValue.Type.NONE)) {
                throw new IllegalStateException("the cell has no known value");
            }
            return cell;
        }

        @Override
        public int getLastRowNum() {
            return lastRow;
        }

        @Override
        public boolean isRowHidden(int row) {
            Line line = lines.get(row);
            return line != null && line.hidden();
        }

        @Override
        public void clearAllCachedResultValues() {
            // A settled cell never changes.
        }
    }
}
