package org.regelwerk.rulebook.sheet;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.regelwerk.core.CaseField;
import org.regelwerk.core.Choices;
import org.regelwerk.core.Code;
import org.regelwerk.core.Problem;
import org.regelwerk.core.Text;
import org.regelwerk.core.table.Column;
import org.regelwerk.core.table.Layout;
import org.regelwerk.core.table.Table;
import org.regelwerk.facts.Condition;
import org.regelwerk.facts.Input;
import org.regelwerk.facts.Request;
import org.regelwerk.facts.TableAnswer;
import org.regelwerk.input.Cell;

/**
 * The technical rows of a table's sheet, which tell Drools what each column means. They follow from the header, so a
 * sheet's own are only compared with these and never compiled.
 */
public record Template(Layout layout) {
    static final String MARK = "RuleTable";
    static final List<String> SETTINGS = List.of("RuleSet", "Import", "PRIORITY");

    /** What the three rows under RuleTable say of one column. */
    public record Technical(String kind, String pattern, String code) {
        static Technical condition(String pattern, String code) {
            return new Technical("CONDITION", pattern, code);
        }

        static Technical action(String code) {
            return new Technical("ACTION", "", code);
        }
    }

    /** The settings above the table. Its priority lets every row fire before the DRL rules, which can then test for absence. */
    public List<List<String>> settings() {
        Table<?, ?> table = layout.table();
        String imports = Stream.of(
                        Stream.of(table.question(), table.answer()),
                        table.only().values().stream().<Class<?>>map(Enum::getDeclaringClass),
                        layout
                                .columns(column -> !column.isDescription()
                                        && !column.property().isEmpty())
                                .stream()
                                .<Class<?>>map(Column::type))
                .<Class<?>>flatMap(types -> types)
                .filter(type -> !type.isPrimitive() && type != String.class && type != Text.class)
                .map(Class::getCanonicalName)
                .distinct()
                .collect(Collectors.joining(", "));
        return List.of(
                List.of(SETTINGS.get(0), packageName()),
                List.of(SETTINGS.get(1), imports),
                List.of(SETTINGS.get(2), "1"),
                List.of(MARK + " " + table.name()));
    }

    public String packageName() {
        String workbook = layout.place().file().replaceAll("^[^/]*/|\\.drl\\.xlsx$|[^\\w/]", "");
        return "org.regelwerk.tables."
                + (layout.table().question() == Request.class
                        ? workbook.replaceFirst("/.*", "")
                        : workbook.replace('/', '.'))
                + ".t_" + Choices.fold(layout.table().name());
    }

    /** The three rows under RuleTable, by the sheet's columns. A pattern stands only over the first of its conditions. */
    public List<List<String>> rows() {
        Technical[] cells = new Technical
                [1
                        + layout.columns().stream()
                                .mapToInt(column -> layout.position(column.key()))
                                .max()
                                .orElse(0)];
        Arrays.fill(cells, new Technical("", "", ""));
        layout.columns(column -> layout.position(column.key()) >= 0)
                .forEach(column -> cells[layout.position(column.key())] = of(column));
        return List.of(
                Stream.of(cells).map(Technical::kind).toList(),
                IntStream.range(0, cells.length)
                        .mapToObj(i ->
                                i > 0 && cells[i].pattern.equals(question()) && cells[i - 1].pattern.equals(question())
                                        ? ""
                                        : cells[i].pattern)
                        .toList(),
                Stream.of(cells).map(Technical::code).toList());
    }

    /** A note, if the sheet has technical rows and they are not these. */
    Optional<Problem> outOfDate(SheetCells sheet) {
        if (!sheet.isMarked()) {
            return Optional.empty();
        }
        List<List<String>> written =
                sheet.rows().subList(Math.max(0, sheet.mark() - SETTINGS.size()), sheet.header()).stream()
                        .map(row -> row.cells().stream().map(Cell::text).toList())
                        .toList();
        List<List<String>> expected =
                Stream.concat(settings().stream(), rows().stream()).toList();
        return filled(written).equals(filled(expected))
                ? Optional.empty()
                : Optional.of(new Problem(
                        Problem.Severity.NOTE, layout.place(), Text.key("rulebook.foldedTechnicalRowsAreOut")));
    }

    private static List<String> filled(List<List<String>> rows) {
        return rows.stream()
                .flatMap(List::stream)
                .filter(text -> !text.isEmpty())
                .toList();
    }

    /** Whether the table is of a kind without Java, so that no record holds its answer. */
    boolean isDeclared() {
        return layout.table().answer() == TableAnswer.class;
    }

    boolean listsConditions() {
        return layout.table().answer() == Condition.class;
    }

    String question() {
        return "$q : " + layout.table().question().getSimpleName();
    }

    Technical of(Column column) {
        if (column.role() == Column.Role.NOTE) {
            return new Technical("DESCRIPTION", "", "");
        } else if (column.isDescription()
                || column.role() == Column.Role.CLASS_ABOVE
                || (column.isAnswer() && (isDeclared() || listsConditions()))) {
            return new Technical("METADATA", "", column.key() + "(\"$param\")");
        } else if (column.isAnswer()) {
            return Technical.action(action(column));
        }
        CaseField field = column.field();
        if (field != null && layout.table().question() == Request.class) {
            return Technical.condition(question(), onRequest(column, "(\"" + field.path() + "\")"));
        }
        return field != null && column.property().isEmpty()
                ? Technical.condition(Input.class.getName(), "path == \"" + field.path() + "\", " + onInput(column))
                : Technical.condition(
                        question(), (column.role() == Column.Role.FROM ? scope() : "") + onQuestion(column));
    }

    private String scope() {
        StringBuilder scope = new StringBuilder();
        layout.table()
                .only()
                .forEach((property, choice) -> scope.append(
                        property + " == " + choice.getDeclaringClass().getSimpleName() + "." + choice.name() + ", "));
        return scope.toString();
    }

    private static String operator(Column column) {
        return switch (column.role()) {
            case FROM, AT_LEAST -> " >= ";
            case UNTIL, AT_MOST -> " <= ";
            case ABOVE -> " > ";
            case BELOW -> " < ";
            default -> " == ";
        };
    }

    private static String onRequest(Column column, String path) {
        if (column.isLimit() && column.holds().isNumber()) {
            return "number" + path + operator(column) + "$paramB";
        }
        return column.isLimit()
                ? "text" + path + " != null, text" + path + ".compareTo(\"$param\")" + operator(column) + "0"
                : "text" + path + " == \"$param\"";
    }

    private static String onInput(Column column) {
        if (!column.isLimit()) {
            return "text == \"$param\"";
        }
        return column.holds().isNumber()
                ? "number" + operator(column) + "$paramB"
                : "text.compareTo(\"$param\")" + operator(column) + "0";
    }

    private static String onQuestion(Column column) {
        Class<?> type = column.type();
        if (type == BigDecimal.class && column.role() != Column.Role.MATCH) {
            return column.property() + operator(column) + "$paramB";
        } else if (type == BigDecimal.class || type == YearMonth.class || type == LocalDate.class) {
            return column.property() + ".compareTo(" + literal(column) + ")" + operator(column) + "0";
        } else if (type == boolean.class) {
            return column.property() + " == \"$param\".equals(\"yes\")";
        }
        return type == Code.class
                ? column.property() + ".name() == \"$param\""
                : column.property() + operator(column) + literal(column);
    }

    private String action(Column column) {
        List<Column> parts = layout.columns(Column::isAnswer);
        String declaration = column.type().getSimpleName() + " " + column.property() + " = " + literal(column) + ";";
        if (!column.equals(parts.get(parts.size() - 1))) {
            return declaration;
        }
        return declaration + " insert(new " + layout.table().answer().getSimpleName() + "($q, "
                + parts.stream().map(Column::property).collect(Collectors.joining(", ")) + "));";
    }

    private static String literal(Column column) {
        Class<?> type = column.type();
        if (type.isEnum()) {
            return type.getSimpleName() + ".$param";
        } else if (type == BigDecimal.class) {
            return "new BigDecimal(\"$param\")";
        } else if (type == YearMonth.class || type == LocalDate.class) {
            return type.getSimpleName() + ".parse(\"$param\")";
        } else if (type == boolean.class) {
            return "\"$param\".equals(\"yes\")";
        } else if (type == Code.class) {
            return "Code.of(\"$param\")";
        }
        return type == String.class ? "\"$param\"" : "$param";
    }
}
