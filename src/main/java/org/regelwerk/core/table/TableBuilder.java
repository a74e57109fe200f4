package org.regelwerk.core.table;

import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Bounds;
import org.regelwerk.core.Components;
import org.regelwerk.core.Field;
import org.regelwerk.core.Messages;
import org.regelwerk.core.Status;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.core.ValueType;
import org.regelwerk.core.table.Column.Role;

/**
 * Describes a {@link Table}. Its columns come in this order: from, until, the matches, the band, the answer's
 * components, source, status, note. Labels, units and bounds are taken from each component's {@link Field}.
 */
public final class TableBuilder<Q extends Record, A extends Record> {
    private static final Bounds YEARS = Bounds.between(1900, 2200);

    final String workbook;
    final String name;
    final Class<Q> question;
    final Class<A> answer;
    final Map<String, Enum<?>> only = new LinkedHashMap<>();
    final Set<Table.Trait> traits = EnumSet.noneOf(Table.Trait.class);
    final List<TableCheck> checks = new ArrayList<>();
    final List<TableCheck> checksAcross = new ArrayList<>();
    final Map<String, String> fields = new HashMap<>();
    String sheet;
    List<?> members = List.of();
    List<String> kinds = List.of();
    String list = "";

    @Nullable
    DayFields days;

    Table.@Nullable Saying<A> saying;

    private final List<Column> dating = new ArrayList<>();
    private final List<Column> matches = new ArrayList<>();
    private final List<Column> band = new ArrayList<>();
    private String key = "";
    private Unit unit = Unit.NONE;
    private @Nullable Bounds bounds;

    TableBuilder(String workbook, String name, Class<Q> question, Class<A> answer) {
        this.workbook = workbook;
        this.name = name;
        this.sheet = name;
        this.question = question;
        this.answer = answer;
    }

    /** Rows hold from and until a value of this component of the question: an {@code int} year or a YearMonth. */
    public TableBuilder<Q, A> dated(String property) {
        Column time = column(question, property, Role.FROM);
        Text from = Text.key("core.from", time.label());
        Text until = Text.key("core.until", time.label());
        dating.add(new Column(Column.FROM, Role.FROM, property, time.holds(), from, Unit.NONE, YEARS, null));
        dating.add(new Column(Column.UNTIL, Role.UNTIL, property, time.holds(), until, Unit.NONE, YEARS, null));
        return this;
    }

    /** Rows may start and end on any day, which the case gives in these fields. */
    public TableBuilder<Q, A> toTheDay(DayFields given) {
        this.days = given;
        return this;
    }

    /** The whole table concerns only questions with this choice. It takes no column. */
    public TableBuilder<Q, A> only(String property, Enum<?> choice) {
        only.put(column(question, property, Role.MATCH).property(), choice);
        return this;
    }

    /** A row applies where this component of the question equals its cell. */
    public TableBuilder<Q, A> match(String property) {
        matches.add(column(question, property, Role.MATCH));
        return this;
    }

    /** A row applies from its lower limit, included, to below its upper one. A blank limit is open. */
    public TableBuilder<Q, A> bandFromBelow(String property) {
        Column tested = column(question, property, Role.MATCH);
        limit(tested, Column.LOWER, Role.AT_LEAST, Text.key("core.from", tested.label()));
        return limit(tested, Column.UPPER, Role.BELOW, Text.key("core.below", tested.label()));
    }

    /** A row applies above its lower limit and up to its upper one, included. A blank limit is open. */
    public TableBuilder<Q, A> bandAboveUpTo(String property) {
        Column tested = column(question, property, Role.MATCH);
        limit(tested, Column.LOWER, Role.ABOVE, Text.key("core.above", tested.label()));
        return limit(tested, Column.UPPER, Role.AT_MOST, Text.key("core.upTo", tested.label()));
    }

    private TableBuilder<Q, A> limit(Column tested, String limitKey, Role role, Text label) {
        band.add(new Column(
                limitKey, role, tested.property(), tested.holds(), label, tested.unit(), tested.bounds(), null));
        return this;
    }

    /** The table gives a set: several rows apply to one question, and this component of the answer tells them apart. */
    public TableBuilder<Q, A> keyedBy(String property) {
        key = column(answer, property, Role.KEY).property();
        return this;
    }

    /** The same, for a set that has each of these members from the table's first day. */
    public TableBuilder<Q, A> keyedBy(String property, List<?> required) {
        members = List.copyOf(required);
        return keyedBy(property);
    }

    /** The table gives size classes, each of which ends at this component of the answer and starts above a column of this label. */
    public TableBuilder<Q, A> sizeClasses(String upTo, Text above) {
        return limit(column(answer, upTo, Role.KEY), Column.LOWER, Role.CLASS_ABOVE, above)
                .keyedBy(upTo);
    }

    /** The unit and the bounds of the decimal columns whose names have no unit, where tables of different things share records. */
    public TableBuilder<Q, A> in(Unit unitOfDecimals, Bounds boundsOfDecimals) {
        this.unit = unitOfDecimals;
        this.bounds = boundsOfDecimals;
        return this;
    }

    /** The table's one value stands, under the table's name, in this sheet of parameters. */
    public TableBuilder<Q, A> parameterIn(String sharedSheet) {
        sheet = sharedSheet;
        return with(Table.Trait.PARAMETER);
    }

    /** Only these kinds read the table, so that a condition column can test only their fields. */
    public TableBuilder<Q, A> readBy(String... readers) {
        kinds = List.of(readers);
        return this;
    }

    /** The table is asked for each item of this list of the case, with a {@code ListItem} among the facts. */
    public TableBuilder<Q, A> forEachOf(String listPath) {
        list = listPath;
        return this;
    }

    /** A component of the question is this field of the case. A message can then show a case that has no row. */
    public TableBuilder<Q, A> given(String property, String path) {
        fields.put(column(question, property, Role.MATCH).property(), path);
        return this;
    }

    public TableBuilder<Q, A> with(Table.Trait trait) {
        traits.add(trait);
        return this;
    }

    /** Adds a check beyond the types, bounds, gaps and overlaps that every table gets. */
    public TableBuilder<Q, A> check(TableCheck check) {
        checks.add(check);
        return this;
    }

    /** Adds a check on all the rows that hold at one time, whatever their matches. */
    public TableBuilder<Q, A> checkAcross(TableCheck check) {
        checksAcross.add(check);
        return this;
    }

    /** How the trace words a row's answer. Without this it lists the row's cells. */
    public TableBuilder<Q, A> says(Table.Saying<A> words) {
        this.saying = words;
        return this;
    }

    public Table<Q, A> build() {
        RecordComponent[] parts = answer.getRecordComponents();
        if (parts.length < 2 || parts[0].getType() != question) {
            throw new IllegalStateException(name + " needs an answer of the question and at least one value");
        }
        return build(Stream.of(parts)
                .skip(1)
                .map(part -> column(answer, part.getName(), part.getName().equals(key) ? Role.KEY : Role.VALUE))
                .toList());
    }

    /** The table with these columns for its answer, which no record describes. */
    public Table<Q, A> build(List<Column> answers) {
        if (dating.size() != 2 || band.size() > 2) {
            throw new IllegalStateException(name + " needs one dating, and at most one band");
        }
        List<Column> columns = new ArrayList<>(dating);
        columns.addAll(matches);
        columns.addAll(band);
        columns.addAll(answers);
        columns.replaceAll(this::withUnit);
        columns.add(description(Column.SOURCE, Role.SOURCE, String.class, Text.key("core.source")));
        columns.add(description(Column.STATUS, Role.STATUS, Status.class, Text.key("core.status")));
        columns.add(description(Column.NOTE, Role.NOTE, String.class, Text.key("core.note")));
        if (columns.stream().map(Column::key).distinct().count() < columns.size()) {
            throw new IllegalStateException(name + " has two columns of one name");
        }
        return new Table<>(this, columns);
    }

    private Column withUnit(Column column) {
        return bounds != null && column.type() == BigDecimal.class && column.unit() == Unit.NONE
                ? new Column(
                        column.key(),
                        column.role(),
                        column.property(),
                        column.holds(),
                        column.label(),
                        unit,
                        bounds,
                        null)
                : column;
    }

    private static Column description(String key, Role role, Class<?> type, Text label) {
        return new Column(key, role, "", ValueType.of(type), label, Unit.NONE, Bounds.ANY, null);
    }

    private static Column column(Class<?> owner, String property, Role role) {
        for (RecordComponent part : Components.of(owner)) {
            Field field = part.getName().equals(property) ? part.getAnnotation(Field.class) : null;
            if (field != null) {
                Text label = Messages.label(part);
                ValueType holds =
                        field.list().isEmpty() ? ValueType.of(part.getType()) : ValueType.ofList(field.list());
                return new Column(
                        property, role, property, holds, label, Unit.ofName(property), Bounds.of(field), null);
            }
        }
        throw new IllegalArgumentException(owner.getSimpleName() + " has no component " + property + " with @Field");
    }
}
