package org.regelwerk.rulebook;

import java.lang.reflect.RecordComponent;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.regelwerk.core.CaseField;
import org.regelwerk.core.Components;
import org.regelwerk.core.Field;
import org.regelwerk.core.Messages;
import org.regelwerk.core.Results;
import org.regelwerk.core.Text;
import org.regelwerk.core.table.Column;
import org.regelwerk.core.table.DayFields;
import org.regelwerk.core.table.TableRow;
import org.regelwerk.core.table.Validity;
import org.regelwerk.facts.Request;
import org.regelwerk.rulebook.sheet.TableSheet;

/** Words for a question that a table does not answer. */
final class NoRow {
    private NoRow() {}

    static Text message(TableSheet sheet, Object question, Situation situation) {
        List<Column> matches = sheet.layout().columns(column -> column.role() == Column.Role.MATCH);
        List<TableRow> alike = sheet.singles().stream()
                .filter(row -> matches.stream().allMatch(column -> situation.meets(row, column, question)))
                .toList();
        return Text.key(
                "rulebook.tableHasNoRow",
                sheet.table().name(),
                sheet.layout().place().file(),
                asked(sheet, question, situation),
                coverage(sheet, matches, alike));
    }

    static Text outside(Request request, Validity span) {
        return span.isOpen()
                ? Text.key("rulebook.tablesNoRow", request.kind(), request.date(), span.first())
                : Text.key("rulebook.tablesNoRowTheir", request.kind(), request.date(), span.first(), span.last());
    }

    /** For a value that the calculation cannot do without. */
    static Text none(List<TableRow> rows) {
        return Text.key(
                "rulebook.rulebookGivesNoValue",
                Text.join(
                        "; ",
                        rows.stream()
                                .map(row -> Text.key(
                                        "rulebook.saysNone",
                                        row.place().text(),
                                        row.validity().text(),
                                        Text.cited(row.source())))
                                .toList()));
    }

    static Text lacking(TableSheet sheet, CaseField field) {
        return Text.key("rulebook.fieldIsMissingAndRows", sheet.layout().place().text(), field.path());
    }

    static Text changing(TableSheet sheet, LocalDate day, String field) {
        return Text.key(
                "rulebook.answerOfTableChanges",
                sheet.table().name(),
                sheet.layout().place().file(),
                day,
                field);
    }

    private static List<Text> asked(TableSheet sheet, Object question, Situation situation) {
        List<Column> tested = sheet.layout().columns(column -> column.isDating() || column.isCondition());
        List<Text> asked = new ArrayList<>();
        for (RecordComponent part : Components.of(sheet.table().question())) {
            Field field = part.getAnnotation(Field.class);
            if (field != null
                    && tested.stream().anyMatch(column -> column.property().equals(part.getName()))) {
                Results.at(question, part.getName())
                        .ifPresent(value -> asked.add(Text.join(
                                " ",
                                List.of(
                                        Messages.label(part),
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
            return Text.key("rulebook.hasRows", known);
        }
        return Text.key(
                "rulebook.itsRowsCover",
                Validity.union(alike.stream().map(TableRow::validity).toList()).stream()
                        .map(Validity::text)
                        .toList());
    }
}
