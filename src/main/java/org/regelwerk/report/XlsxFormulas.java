package org.regelwerk.report;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.CellReference;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Operation;
import org.regelwerk.core.Origin;
import org.regelwerk.core.Style;
import org.regelwerk.core.Text;

/**
 * Gives each figure one cell that holds its formula, and lets its other cells refer to that one. A figure that no
 * table of the report shows gets a row on the sheet of calculations.
 */
final class XlsxFormulas {
    private static final int MOST_LISTED_OPERANDS = 6;

    private final XlsxPage calculation;
    private final Style style;
    private final IdentityHashMap<Figure, Cell> homes = new IdentityHashMap<>();
    private final Map<String, Cell> inputs = new HashMap<>();
    private final Deque<Placed> unwritten = new ArrayDeque<>();

    private record Placed(Figure figure, Cell cell) {}

    XlsxFormulas(XlsxPage calculation, Style style) {
        this.calculation = calculation;
        this.style = style;
    }

    void input(String path, Cell cell) {
        inputs.put(path, cell);
    }

    /** Notes that a cell shows a figure. The first cell of a table that shows a calculated one gets its formula. */
    void show(Figure figure, Cell cell, boolean inTable) {
        if (inTable && Formula.isCalculated(figure)) {
            homes.putIfAbsent(figure, cell);
        }
        unwritten.add(new Placed(figure, cell));
    }

    /** Writes every formula, each with our value as its stored result. */
    void write() {
        while (!unwritten.isEmpty()) {
            Placed next = unwritten.remove();
            Figure figure = next.figure();
            Cell cell = next.cell();
            if (figure.operation() != Operation.CONSTANT) {
                Cell home = home(figure);
                if (!home.equals(cell)) {
                    cell.setCellFormula(address(home, cell));
                } else if (Formula.isCalculated(figure)) {
                    cell.setCellFormula(new Formula(new Spreadsheet(cell)).of(figure));
                }
            }
            cell.setCellValue(figure.doubleValue());
        }
    }

    private Cell home(Figure figure) {
        if (figure.origin().orElse(null) instanceof Origin.Input input) {
            Cell given = inputs.get(input.path());
            if (given != null && given.getNumericCellValue() == figure.doubleValue()) {
                return given;
            }
        }
        Cell known = homes.get(figure);
        return known == null ? addRow(figure) : known;
    }

    private Cell addRow(Figure figure) {
        Row row = calculation.row();
        calculation.text(
                row,
                0,
                figure.label().orElse(Text.key("report.intermediateValue")).in(style));
        Cell cell = calculation.number(row, 1, Math.max(figure.unit().digits() + 2, 4), false);
        calculation.text(row, 2, figure.unit().symbol().in(style));
        if (!Formula.isCalculated(figure)) {
            calculation.text(row, 3, Explanation.origin(figure).in(style));
        }
        homes.putIfAbsent(figure, cell);
        unwritten.add(new Placed(figure, cell));
        return cell;
    }

    private static String address(Cell target, Cell from) {
        String sheet = target.getSheet().equals(from.getSheet())
                ? null
                : target.getSheet().getSheetName();
        return new CellReference(sheet, target.getRowIndex(), target.getColumnIndex(), false, false).formatAsString();
    }

    /** The notation of the formula in one cell. */
    private final class Spreadsheet implements Formula.Notation {
        private final Cell cell;

        Spreadsheet(Cell cell) {
            this.cell = cell;
        }

        @Override
        public Optional<String> reference(Figure figure) {
            if (figure.operation() == Operation.CONSTANT) {
                return Optional.of(figure.toString());
            }
            boolean apart = Formula.standsAlone(figure) || homes.containsKey(figure) || Sizes.isTooLongToInline(figure);
            return apart ? Optional.of(address(home(figure), cell)) : Optional.empty();
        }

        @Override
        public String operator(Operation operation) {
            return switch (operation) {
                case ADD -> "+";
                case SUBTRACT -> "-";
                case MULTIPLY -> "*";
                case DIVIDE -> "/";
                case POWER -> "^";
                default -> "%";
            };
        }

        /** A spreadsheet's NPV starts at time 1. Its IRR gets our rate as its guess, so that it finds the same root. */
        @Override
        public String function(Figure figure, Formula formula) {
            List<Figure> operands = figure.operands();
            return switch (figure.operation()) {
                case NPV ->
                    "(" + formula.operand(operands.get(1))
                            + (operands.size() == 2
                                    ? ""
                                    : "+NPV((" + formula.operand(operands.get(0)) + ")%,"
                                            + list(operands.subList(2, operands.size()), formula) + ")")
                            + ")";
                case IRR ->
                    "(100*IRR(" + range(operands) + "," + figure.percent().round(4) + "))";
                case MEAN -> "AVERAGE(" + list(operands, formula) + ")";
                case FLOOR -> "INT(" + list(operands, formula) + ")";
                default -> figure.operation().name() + "(" + list(operands, formula) + ")";
            };
        }

        private String list(List<Figure> operands, Formula formula) {
            return operands.size() > MOST_LISTED_OPERANDS
                    ? range(operands)
                    : operands.stream().map(formula::operand).collect(Collectors.joining(","));
        }

        /** The column in which the figures stand already, or else a new one on the sheet of calculations. */
        private String range(List<Figure> operands) {
            List<Cell> cells =
                    operands.stream().map(homes::get).filter(Objects::nonNull).toList();
            if (cells.size() < operands.size() || !isColumn(cells)) {
                cells = operands.stream().map(XlsxFormulas.this::addRow).toList();
            }
            return address(cells.get(0), cell) + ":"
                    + cells.get(cells.size() - 1).getAddress().formatAsString();
        }

        private static boolean isColumn(List<Cell> cells) {
            Cell first = cells.get(0);
            return IntStream.range(0, cells.size())
                    .allMatch(i -> cells.get(i).getSheet().equals(first.getSheet())
                            && cells.get(i).getColumnIndex() == first.getColumnIndex()
                            && cells.get(i).getRowIndex() == first.getRowIndex() + i);
        }
    }
}
