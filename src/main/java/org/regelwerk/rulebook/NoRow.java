package org.regelwerk.rulebook;

import java.lang.reflect.RecordComponent;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.regelwerk.core.CaseField;
import org.regelwerk.core.Field;
import org.regelwerk.core.Results;
import org.regelwerk.core.Text;
import org.regelwerk.core.table.Column;
import org.regelwerk.core.table.DayFields;
import org.regelwerk.core.table.TableRow;
import org.regelwerk.core.table.Validity;
import org.regelwerk.rulebook.sheet.TableSheet;

/** Words for a question that a table does not answer. */
final class NoRow {
    private NoRow() {}

    static Text message(TableSheet sheet, Object question, Situation situation) {
        List<Column> matches = sheet.layout().columns(column -> column.role() == Column.Role.MATCH);
        List<TableRow> alike = sheet.singles().stream()
                .filter(row -> matches.stream().allMatch(column -> situation.meets(row, column, question)))
                .toList();
        return Text.of(
                "the table \"{0}\" ({1}) has no row for: {2}. {3} Correct the case, or add a row to the table.",
                "die Tabelle \"{0}\" ({1}) hat keine Zeile für: {2}. {3} Korrigieren Sie den Fall, oder ergänzen Sie die Tabelle.",
                sheet.table().name(),
                sheet.layout().place().file(),
                asked(sheet, question, situation),
                coverage(sheet, matches, alike));
    }

    /** For a value that the calculation cannot do without. */
    static Text none(List<TableRow> rows) {
        return Text.of(
                "the rulebook gives no value for this case, and the calculation needs one: {0}.",
                "das Regelwerk gibt für diesen Fall keinen Wert, die Rechnung braucht aber einen: {0}.",
                Text.join(
                        "; ",
                        rows.stream()
                                .map(row -> Text.of(
                                        "{0} says \"none\" ({1}; {2})",
                                        "{0} sagt \"none\" ({1}; {2})",
                                        row.place().text(),
                                        row.validity().text(),
                                        row.source()))
                                .toList()));
    }

    static Text lacking(TableSheet sheet, CaseField field) {
        return Text.of(
                "this field is missing, and the rows for this case differ in it ({0}). Give {1}.",
                "dieses Feld fehlt, und die Zeilen für diesen Fall unterscheiden sich darin ({0}). Geben Sie {1} an.",
                sheet.layout().place().text(),
                field.path());
    }

    static Text changing(TableSheet sheet, LocalDate day, String field) {
        return Text.of(
                "the answer of the table \"{0}\" ({1}) changes on {2}, so the year alone does not decide. Give the day as {3}.",
                "die Antwort der Tabelle \"{0}\" ({1}) ändert sich am {2}; das Jahr allein entscheidet also nicht. Geben Sie den Tag als {3} an.",
                sheet.table().name(),
                sheet.layout().place().file(),
                day,
                field);
    }

    private static List<Text> asked(TableSheet sheet, Object question, Situation situation) {
        List<Column> tested = sheet.layout().columns(column -> column.isDating() || column.isCondition());
        List<Text> asked = new ArrayList<>();
        for (RecordComponent part : sheet.table().question().getRecordComponents()) {
            Field field = part.getAnnotation(Field.class);
            if (field != null
                    && tested.stream().anyMatch(column -> column.property().equals(part.getName()))) {
                Results.at(question, part.getName())
                        .ifPresent(value -> asked.add(Text.join(
                                " ",
                                List.of(
                                        Text.of(field.en(), field.de()),
                                        value instanceof Enum<?> choice ? choice.name() : value))));
            }
        }
        tested.stream()
                .filter(column -> column.property().isEmpty())
                .flatMap(column -> situation.tested(column, question).stream())
                .distinct()
                .forEach(input -> asked.add(Text.join(" ", List.of(input.path(), input.text()))));
        DayFields days = sheet.table().readers().days();
        if (days != null && situation.day() != null) {
            asked.add(Text.join(" ", List.of(days.day(), situation.day())));
        }
        return asked;
    }

    private static Text coverage(TableSheet sheet, List<Column> matches, List<TableRow> alike) {
        if (alike.isEmpty()) {
            List<String> known = sheet.singles().stream()
                    .map(row -> matches.stream().map(row::text).collect(Collectors.joining("/")))
                    .distinct()
                    .toList();
            return Text.of("It has rows for {0}.", "Sie hat Zeilen für {0}.", known);
        }
        return Text.of(
                "Its rows cover {0}.",
                "Ihre Zeilen gelten für {0}.",
                Validity.union(alike.stream().map(TableRow::validity).toList()).stream()
                        .map(Validity::text)
                        .toList());
    }
}
