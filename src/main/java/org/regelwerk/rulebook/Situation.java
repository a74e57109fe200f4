package org.regelwerk.rulebook;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.CaseField;
import org.regelwerk.core.Results;
import org.regelwerk.core.table.Column;
import org.regelwerk.core.table.TableRow;
import org.regelwerk.core.table.Validity;
import org.regelwerk.facts.Day;
import org.regelwerk.facts.Given;
import org.regelwerk.facts.Input;
import org.regelwerk.facts.Request;

/**
 * What a topic's tables and rules see of a case, beside the facts that its calculator gives. Equal situations get equal answers.
 *
 * @param item the path of the list item that is being decided on, or empty
 * @param inputs by their paths
 */
record Situation(
        String kind,
        String item,
        Map<String, Input> inputs,
        List<Given> given,
        @Nullable LocalDate day) {
    static final Situation NONE = new Situation("", "", Map.of(), List.of(), null);

    Situation on(LocalDate other) {
        return new Situation(kind, item, inputs, given, other);
    }

    /** The calculator's facts, and those for this situation. */
    List<Object> with(List<?> facts) {
        List<Object> all = new ArrayList<>(facts);
        all.addAll(inputs.values());
        all.addAll(given);
        if (day != null) {
            all.add(new Day(day));
        }
        return all;
    }

    /** Whether a row applies to a question as far as this situation tells. A condition on what it lacks is taken as met. */
    boolean mayApply(TableRow row, Object question) {
        Validity asked = row.table().period(question);
        return row.validity().overlaps(day != null && asked.contains(day) ? Validity.of(day) : asked)
                && meetsConditions(row, question);
    }

    boolean meetsConditions(TableRow row, Object question) {
        return row.layout().columns(Column::isCondition).stream().allMatch(column -> meets(row, column, question));
    }

    boolean meets(TableRow row, Column column, Object question) {
        return row.find(column.key())
                .flatMap(cell ->
                        tested(column, question).map(value -> column.role().admits(value.comparedWith(cell))))
                .orElse(true);
    }

    /** The value that a condition column tests. */
    Optional<Input> tested(Column column, Object question) {
        CaseField field = column.field();
        if (field != null && question instanceof Request request) {
            return request.at(field.path());
        }
        return field != null && column.property().isEmpty()
                ? Optional.ofNullable(inputs.get(field.path()))
                : Results.at(question, column.property()).map(value -> Input.of(column.property(), value));
    }
}
