package org.regelwerk.rulebook;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.regelwerk.core.Field;
import org.regelwerk.core.Results;
import org.regelwerk.core.Text;
import org.regelwerk.core.table.Column;
import org.regelwerk.core.table.Table;
import org.regelwerk.core.table.TableRow;
import org.regelwerk.core.table.Validity;

/** Words for a question that no row of a table answers. */
final class NoRow {
    private NoRow() {}

    static Text message(TableSheet sheet, Object question) {
        Table<?, ?> table = sheet.table();
        Map<String, Object> asked = Results.children(question);
        List<TableRow> alike = sheet.rows().stream()
                .filter(row -> table.columns().stream()
                        .allMatch(column -> column.role() != Column.Role.MATCH
                                || row.value(column.key()).equals(asked.get(column.property()))))
                .toList();
        List<Text> conditions = new ArrayList<>();
        for (RecordComponent part : table.question().getRecordComponents()) {
            Object value = asked.get(part.getName());
            if (value != null
                    && table.columns().stream()
                            .anyMatch(column ->
                                    !column.isAnswer() && column.property().equals(part.getName()))) {
                Field field = requireNonNull(part.getAnnotation(Field.class));
                conditions.add(Text.of(
                        "{0} {1}",
                        "{0} {1}",
                        Text.of(field.en(), field.de()),
                        value instanceof Enum<?> choice ? choice.name() : value));
            }
        }
        return Text.of(
                "the table \"{0}\" ({1}) has no row for: {2}. {3} Correct the case, or add a row to the table.",
                "die Tabelle \"{0}\" ({1}) hat keine Zeile für: {2}. {3} Korrigieren Sie den Fall, oder ergänzen Sie die Tabelle.",
                table.sheet(),
                table.file(),
                conditions,
                coverage(sheet, alike));
    }

    private static Text coverage(TableSheet sheet, List<TableRow> alike) {
        Table<?, ?> table = sheet.table();
        if (alike.isEmpty()) {
            List<String> known = sheet.rows().stream()
                    .map(row -> table.columns().stream()
                            .filter(column -> column.role() == Column.Role.MATCH)
                            .map(column -> TableSheet.text(row, column))
                            .collect(Collectors.joining("/")))
                    .distinct()
                    .toList();
            return Text.of("It has rows for {0}.", "Sie hat Zeilen für {0}.", known);
        }
        List<Text> periods = Validity.union(
                        alike.stream().map(TableRow::validity).toList())
                .stream()
                .map(Validity::text)
                .toList();
        if (alike.stream().allMatch(row -> row.lower().isPresent())
                || alike.stream().allMatch(row -> row.upper().isPresent())) {
            return Text.of(
                    "Its rows cover {0}, with bands from {1} to {2}.",
                    "Ihre Zeilen gelten für {0}, mit Bändern von {1} bis {2}.",
                    periods,
                    end(alike, TableRow::lower, BigDecimal::min, "−∞"),
                    end(alike, TableRow::upper, BigDecimal::max, "∞"));
        }
        return Text.of("Its rows cover {0}.", "Ihre Zeilen gelten für {0}.", periods);
    }

    private static Object end(
            List<TableRow> rows,
            Function<TableRow, Optional<BigDecimal>> limit,
            BinaryOperator<BigDecimal> outer,
            String open) {
        return rows.stream().map(limit).anyMatch(Optional::isEmpty)
                ? open
                : rows.stream()
                        .map(limit)
                        .flatMap(Optional::stream)
                        .reduce(outer)
                        .orElseThrow();
    }
}
