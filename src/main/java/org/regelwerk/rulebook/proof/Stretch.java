package org.regelwerk.rulebook.proof;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.CaseField;
import org.regelwerk.core.Text;
import org.regelwerk.core.table.TableRow;
import org.regelwerk.core.table.Validity;

/**
 * Some neighbouring values of an axis, and the rows that apply to all of them.
 *
 * @param settings one of the values as {@code --set} takes it, where a case can give it
 * @param words or else in words
 * @param days the days, on the axis of time
 * @param member the member, on the axis of a set
 * @param cells those of a row that would apply to just these values, by the keys of their columns
 */
record Stretch(
        Axis axis,
        List<TableRow> rows,
        List<String> settings,
        List<Text> words,
        @Nullable Validity days,
        @Nullable Object member,
        Map<String, Object> cells) {

    /** The whole of an axis on which no row has a condition. */
    static Stretch whole(Axis axis, List<TableRow> rows) {
        return new Stretch(axis, rows, List.of(), List.of(), null, null, Map.of());
    }

    /** The stretch around a value, which a case gives in this field if there is one. */
    static Stretch at(
            Axis axis,
            List<TableRow> rows,
            Subject subject,
            Object value,
            boolean isMember,
            Map<String, Object> cells) {
        CaseField field = subject.field();
        String written = TableRow.spelling(value);
        return new Stretch(
                axis,
                rows,
                field == null ? List.of() : List.of(field.firstPath() + "=" + written),
                field == null ? List.of(Text.join(" ", List.of(subject.label(), written))) : List.of(),
                null,
                isMember ? value : null,
                cells);
    }
}
