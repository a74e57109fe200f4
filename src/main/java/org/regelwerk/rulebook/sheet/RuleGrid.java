package org.regelwerk.rulebook.sheet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.drools.decisiontable.parser.DefaultRuleSheetListener;
import org.drools.template.model.DRLOutput;
import org.drools.template.parser.DataListener;
import org.regelwerk.core.Code;
import org.regelwerk.core.table.Column;
import org.regelwerk.core.table.Layout;
import org.regelwerk.core.table.Table;
import org.regelwerk.core.table.TableRow;
import org.regelwerk.core.table.Validity;
import org.regelwerk.facts.Condition;
import org.regelwerk.facts.Day;
import org.regelwerk.facts.None;
import org.regelwerk.facts.Request;
import org.regelwerk.facts.RowBand;
import org.regelwerk.facts.TableAnswer;
import org.regelwerk.rulebook.sheet.Template.Technical;

/**
 * A table as Drools reads one: its technical rows, and under them a line of clean values for each rule. No text of the
 * workbook reaches Drools unchecked. A row with several codes, or with a start inside a year, gives several rules.
 */
public final class RuleGrid {
    private static final Pattern UNSAFE = Pattern.compile("[^\\p{L}\\p{N} .,:/%§+-]");

    private final Template template;
    private final List<Slot> slots = new ArrayList<>();
    private final List<List<String>> cells = new ArrayList<>();
    private final Map<String, TableRow> rules = new LinkedHashMap<>();
    private final int patternRow;

    private record Line(String rule, TableRow row, Piece piece) {}

    /** A column of the grid. */
    private record Slot(String header, Technical technical, Function<Line, String> value) {}

    public RuleGrid(TableSheet sheet) {
        template = new Template(sheet.layout());
        List<Line> lines = lines(sheet);
        addSlots(sheet.layout(), lines);
        cells.addAll(template.settings());
        patternRow = cells.size() + 1;
        cells.add(slots.stream().map(slot -> slot.technical.kind()).toList());
        cells.add(slots.stream().map(slot -> slot.technical.pattern()).toList());
        cells.add(slots.stream().map(slot -> slot.technical.code()).toList());
        cells.add(slots.stream().map(Slot::header).toList());
        lines.forEach(line ->
                cells.add(slots.stream().map(slot -> slot.value.apply(line)).toList()));
    }

    /** The row behind each rule, by the rule's name. */
    public Map<String, TableRow> rules() {
        return rules;
    }

    public String packageName() {
        return template.packageName();
    }

    /** All that the DRL depends on. */
    public List<List<String>> cells() {
        return cells;
    }

    /** The index of the row with the patterns. */
    public int patternRow() {
        return patternRow;
    }

    /** How many columns, from the first, test the question. Their pattern is one merged cell. */
    public int onQuestion() {
        return (int) slots.stream()
                .filter(slot -> slot.technical.pattern().equals(template.question()))
                .count();
    }

    /** The rules, from Drools' own compiler of decision tables. */
    public String drl() {
        DefaultRuleSheetListener compiler = new DefaultRuleSheetListener(true, true);
        compiler.startSheet(packageName());
        for (int row = 0; row < cells.size(); row++) {
            compiler.newRow(row, cells.get(row).size());
            for (int column = 0; column < cells.get(row).size(); column++) {
                boolean merged = row == patternRow && column < onQuestion();
                compiler.newCell(row, column, cells.get(row).get(column), merged ? 0 : DataListener.NON_MERGED);
            }
        }
        compiler.finishSheet();
        DRLOutput out = new DRLOutput();
        compiler.getRuleSet().renderDRL(out);
        return out.getDRL();
    }

    /** No question of a released type can have a code that the vocabulary added, so a row for one has no rule. */
    private List<Line> lines(TableSheet sheet) {
        List<Line> lines = new ArrayList<>();
        Map<Integer, Integer> counts = new HashMap<>();
        for (TableRow row : sheet.singles()) {
            if (!hasAddedCode(
                    row, column -> column.isCondition() && !column.property().isEmpty())) {
                for (Piece piece : Piece.of(row)) {
                    int count = counts.merge(row.number(), 1, Integer::sum);
                    lines.add(new Line(count == 1 ? row.rule() : row.rule() + "_" + count, row, piece));
                }
            }
        }
        lines.forEach(line -> rules.put(line.rule, line.row));
        return lines;
    }

    private static boolean hasAddedCode(TableRow row, Predicate<Column> columns) {
        return row.layout().columns(columns).stream()
                .anyMatch(column -> column.type().isEnum() && row.values().get(column.key()) instanceof Code);
    }

    private void addSlots(Layout layout, List<Line> lines) {
        if (layout.table().question() == Request.class) {
            addDays();
        } else {
            add(layout.column(Column.FROM), line -> line.piece.from().toString());
            add(layout.column(Column.UNTIL), line -> Objects.toString(line.piece.until(), ""));
        }
        layout.columns(Column::isCondition).stream()
                .sorted(Comparator.comparing(column -> column.property().isEmpty()))
                .forEach(column -> add(column, line -> cell(line, column)));
        addIfFilled(lines, "Days", Technical.condition(Day.class.getName(), "$param"), line -> {
            Validity days = line.piece.days();
            return days == null
                    ? ""
                    : "number >= " + new Day(days.first()).number() + " && number <= " + new Day(days.last()).number();
        });
        Predicate<TableRow> open = row -> !row.none() && (template.isDeclared() || hasAddedCode(row, Column::isAnswer));
        layout.columns(column -> column.isAnswer() && !template.isDeclared() && !template.listsConditions())
                .forEach(column ->
                        add(column, line -> line.row.none() || open.test(line.row) ? "" : cell(line, column)));
        String asked = "($q, \"" + layout.table().name() + "\", ";
        addIfFilled(
                lines,
                "None",
                Technical.action("insert(new " + None.class.getName() + asked + "$param));"),
                line -> line.row.none() ? Integer.toString(line.row.number()) : "");
        addIfFilled(
                lines,
                "Answer",
                Technical.action("insert(" + TableAnswer.class.getName() + ".of" + asked + "\"$param\"));"),
                line -> open.test(line.row)
                        ? layout
                                .columns(column -> column.isAnswer() || column.role() == Column.Role.CLASS_ABOVE)
                                .stream()
                                .filter(column -> !cell(line, column).isEmpty())
                                .map(column -> column.key() + "=" + cell(line, column))
                                .collect(Collectors.joining("|"))
                        : "");
        addIfFilled(
                lines,
                "Condition",
                Technical.action("insert(" + Condition.class.getName() + ".of($q, \"$param\"));"),
                line -> template.listsConditions() && !line.row.none() ? Condition.encoded(line.row) : "");
        addIfFilled(
                lines,
                "Band",
                Technical.action("insert(" + RowBand.class.getName() + ".of" + asked + "\"$param\"));"),
                line -> layout.table().is(Table.Trait.SHOWS_BANDS) && !line.row.none()
                        ? line.row
                                .lower()
                                .flatMap(lower -> line.row.upper().map(upper -> lower + " to " + upper))
                                .orElse("")
                        : "");
        layout.columns(column -> column.role() == Column.Role.SOURCE || column.role() == Column.Role.STATUS)
                .forEach(column -> add(
                        column,
                        line -> UNSAFE.matcher(cell(line, column))
                                .replaceAll(" ")
                                .replaceAll("(?i)^\\s*ruletable", "")
                                .strip()));
        slots.add(new Slot("Rule", new Technical("NAME", "", ""), Line::rule));
    }

    /** Whole numbers are compared fastest, and a row within one year is found by that. */
    private void addDays() {
        BiConsumer<String, Function<Validity, Object>> test = (code, value) -> slots.add(new Slot(
                code,
                Technical.condition(template.question(), code + " $param"),
                line -> value.apply(line.row.validity()).toString()));
        test.accept(
                "year ==",
                days -> days.first().getYear() == days.last().getYear()
                        ? days.first().getYear()
                        : "");
        test.accept("dayNumber >=", days -> new Day(days.first()).number());
        test.accept("dayNumber <=", days -> days.isOpen() ? "" : new Day(days.last()).number());
    }

    private void add(Column column, Function<Line, String> value) {
        slots.add(new Slot(column.key(), template.of(column), value));
    }

    private void addIfFilled(List<Line> lines, String header, Technical technical, Function<Line, String> value) {
        if (lines.stream().anyMatch(line -> !value.apply(line).isEmpty())) {
            slots.add(new Slot(header, technical, value));
        }
    }

    private static String cell(Line line, Column column) {
        return line.row.find(column.key()).map(TableRow::spelling).orElse("");
    }
}
