package org.regelwerk.rulebook.proof;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.regelwerk.core.CaseField;
import org.regelwerk.core.Text;
import org.regelwerk.core.ValueType;
import org.regelwerk.core.table.Column;
import org.regelwerk.core.table.Layout;
import org.regelwerk.core.table.Validity;
import org.regelwerk.input.Vocabulary;

/** The axes of one sheet. Columns that test the same field of the case share one. */
final class Axes {
    private final Layout layout;
    private final Vocabulary vocabulary;
    private final Function<String, Optional<CaseField>> fieldOf;
    private final List<Axis> matches = new ArrayList<>();
    private final List<Axis> members = new ArrayList<>();
    private final List<Axis> bands = new ArrayList<>();
    private final List<Axis> added = new ArrayList<>();
    private final TimeAxis time;

    /** @param fieldOf the field of the case behind a component of the question */
    Axes(Layout layout, Validity span, Vocabulary vocabulary, Function<String, Optional<CaseField>> fieldOf) {
        this.layout = layout;
        this.vocabulary = vocabulary;
        this.fieldOf = fieldOf;
        this.time = new TimeAxis(
                layout.table(),
                span,
                fieldOf.apply(layout.column(Column.FROM).property()).orElse(null));
        layout.columns(Column::isCondition).stream()
                .collect(Collectors.groupingBy(
                        column -> field(column).map(CaseField::path).orElse(" " + column.property()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .forEach(this::addCondition);
        List<Column> keys =
                layout.columns(column -> column.role() == Column.Role.KEY || column.role() == Column.Role.CLASS_ABOVE);
        if (keys.stream().anyMatch(column -> column.role() == Column.Role.CLASS_ABOVE)) {
            Column upTo = keys.stream()
                    .filter(column -> column.role() == Column.Role.KEY)
                    .findFirst()
                    .orElseThrow();
            List<Column> limits =
                    Stream.concat(Stream.of(upTo), keys.stream()).distinct().toList();
            bands.add(new OrderedAxis(new Subject(Text.key("rulebook.size"), null, limits)));
        } else {
            keys.forEach(key -> members.add(new ChoiceAxis(
                    new Subject(key.header(), null, List.of(key)),
                    layout.table().members(),
                    true)));
        }
    }

    private Optional<CaseField> field(Column column) {
        return column.isAdded() ? Optional.ofNullable(column.field()) : fieldOf.apply(column.property());
    }

    private void addCondition(List<Column> columns) {
        Column first = columns.get(0);
        Subject subject = new Subject(
                first.isLimit() ? Text.key("rulebook.valueInline") : first.header(),
                field(first).orElse(null),
                columns);
        ValueType holds = first.holds();
        if (holds.isOrdered()) {
            (first.isAdded() ? added : bands).add(new OrderedAxis(subject));
        } else if (holds.isOpen() && !first.isAdded()) {
            matches.add(new ChoiceAxis(subject, List.of(), true));
        } else {
            List<?> values = holds.isChoice()
                    ? vocabulary.all(holds)
                    : holds.type() == boolean.class ? List.of(true, false) : List.of();
            (first.isAdded() ? added : matches).add(new ChoiceAxis(subject, values, false));
        }
    }

    /** All axes, so that exactly one row must be left at their end. */
    List<Axis> all() {
        return join(List.of(matches, members, List.of(time), bands, added));
    }

    /** Those that leave the rows which one question can get together, with all members and bands. */
    List<Axis> toTogether() {
        return join(List.of(matches, List.of(time), added));
    }

    /** Those that leave the rows of one time, whatever their matches. */
    List<Axis> toAcross() {
        return join(List.of(List.of(time), added));
    }

    boolean isBand(Axis axis) {
        return bands.contains(axis);
    }

    /** What every case must have that the table concerns. */
    List<String> scope() {
        return layout.table().only().entrySet().stream()
                .flatMap(only ->
                        fieldOf.apply(only.getKey()).map(field -> field.firstPath() + "=" + only.getValue()).stream())
                .toList();
    }

    private static List<Axis> join(List<List<? extends Axis>> parts) {
        return parts.stream().<Axis>flatMap(List::stream).toList();
    }
}
