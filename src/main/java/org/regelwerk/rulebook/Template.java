package org.regelwerk.rulebook;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.regelwerk.core.Choices;
import org.regelwerk.core.table.Column;
import org.regelwerk.core.table.Table;

/**
 * The technical rows of a table's sheet, which tell Drools what each column means. They follow from the table's
 * description alone, so a sheet's own are only compared with these and never compiled.
 */
record Template(Table<?, ?> table) {
    /** Below RuleTable come the kinds of the columns, the pattern, the code and the header. */
    static final int ROWS_TO_HEADER = 4;

    /** The settings above the table. Its priority lets every row fire before the DRL rules, which can then test for absence. */
    Map<String, String> settings() {
        Map<String, String> settings = new LinkedHashMap<>();
        settings.put("RuleSet", packageName());
        settings.put(
                "Import",
                Stream.of(
                                Stream.of(table.question(), table.answer()),
                                table.only().values().stream().<Class<?>>map(Enum::getDeclaringClass),
                                table.columns().stream()
                                        .filter(column -> !column.isDescription())
                                        .<Class<?>>map(Column::type))
                        .<Class<?>>flatMap(types -> types)
                        .filter(type -> !type.isPrimitive() && type != String.class)
                        .map(Class::getCanonicalName)
                        .distinct()
                        .collect(Collectors.joining(", ")));
        settings.put("PRIORITY", "1");
        return settings;
    }

    String packageName() {
        String workbook = table.file().substring(RulebookFiles.TABLES.length()).replace(".drl.xlsx", "");
        return "org.regelwerk.tables." + workbook.replace("-", "").replace('/', '.') + ".t_"
                + Choices.fold(table.sheet());
    }

    String start() {
        return "RuleTable " + table.sheet();
    }

    /** The rows under RuleTable, down to the one above the header. The pattern's cell is merged over the conditions. */
    List<List<String>> rows() {
        List<Column> columns = table.columns();
        int first = firstCondition();
        return List.of(
                columns.stream().map(this::kind).toList(),
                IntStream.range(0, columns.size())
                        .mapToObj(i -> i == first ? "$q : " + table.question().getSimpleName() : "")
                        .toList(),
                columns.stream().map(this::code).toList());
    }

    int firstCondition() {
        return table.is(Table.Trait.UNDATED_QUESTION) ? 2 : 0;
    }

    boolean isCondition(Column column) {
        return kind(column).equals("CONDITION");
    }

    private String kind(Column column) {
        if (column.role() == Column.Role.NOTE) {
            return "DESCRIPTION";
        } else if (column.property().isEmpty()) {
            return "METADATA";
        }
        return column.isAnswer() ? "ACTION" : "CONDITION";
    }

    private String code(Column column) {
        return switch (kind(column)) {
            case "METADATA" -> column.key() + "(\"$param\")";
            case "CONDITION" -> (column.role() == Column.Role.FROM ? scope() : "") + condition(column);
            case "ACTION" -> action(column);
            default -> "";
        };
    }

    private String scope() {
        StringBuilder scope = new StringBuilder();
        table.only()
                .forEach((property, choice) -> scope.append(
                        property + " == " + choice.getDeclaringClass().getSimpleName() + "." + choice.name() + ", "));
        return scope.toString();
    }

    private static String condition(Column column) {
        String operator = switch (column.role()) {
            case FROM, AT_LEAST -> " >= ";
            case UNTIL, AT_MOST -> " <= ";
            case ABOVE -> " > ";
            case BELOW -> " < ";
            default -> " == ";
        };
        if (column.type() == BigDecimal.class && column.role() != Column.Role.MATCH) {
            return column.property() + operator + "$paramB";
        } else if (column.type() == BigDecimal.class || column.type() == YearMonth.class) {
            return column.property() + ".compareTo(" + literal(column) + ")" + operator + "0";
        } else if (column.type() == boolean.class) {
            return "(" + column.property() + " ? \"yes\" : \"no\") == \"$param\"";
        }
        return column.property() + operator + literal(column);
    }

    private String action(Column column) {
        List<Column> parts = table.columns().stream().filter(Column::isAnswer).toList();
        String declaration = column.type().getSimpleName() + " " + column.property() + " = " + literal(column) + ";";
        if (!column.equals(parts.get(parts.size() - 1))) {
            return declaration;
        }
        return declaration + " insert(new " + table.answer().getSimpleName() + "($q, "
                + parts.stream().map(Column::property).collect(Collectors.joining(", ")) + "));";
    }

    private static String literal(Column column) {
        Class<?> type = column.type();
        if (type.isEnum()) {
            return type.getSimpleName() + ".$param";
        } else if (type == BigDecimal.class) {
            return "new BigDecimal(\"$param\")";
        } else if (type == YearMonth.class) {
            return "YearMonth.parse(\"$param\")";
        } else if (type == boolean.class) {
            return "\"$param\".equals(\"yes\")";
        }
        return type == String.class ? "\"$param\"" : "$param";
    }
}
