package org.regelwerk.core.table;

import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.regelwerk.core.Bounds;
import org.regelwerk.core.Field;
import org.regelwerk.core.Status;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.core.table.Column.Role;

/**
 * Describes a {@link Table}. Its columns come in this order: from, until, the matches, the band, the answer's
 * components, source, status, note. Labels, units and bounds are taken from each component's {@link Field}.
 */
public final class TableBuilder<Q extends Record, A extends Record> {
    private static final Bounds YEARS = Bounds.between(1900, 2200);

    final String workbook;
    final String sheet;
    final Class<Q> question;
    final Class<A> answer;
    final Map<String, Enum<?>> only = new LinkedHashMap<>();
    final Set<Table.Trait> traits = EnumSet.noneOf(Table.Trait.class);
    final List<TableCheck> checks = new ArrayList<>();
    Table.Saying<A> saying = (given, row) -> row.summary();

    private final List<Column> dating = new ArrayList<>();
    private final List<Column> matches = new ArrayList<>();
    private final List<Column> band = new ArrayList<>();
    private final Set<String> keys = new HashSet<>();
    private Unit unit = Unit.NONE;

    TableBuilder(String workbook, String sheet, Class<Q> question, Class<A> answer) {
        this.workbook = workbook;
        this.sheet = sheet;
        this.question = question;
        this.answer = answer;
    }

    /** Rows hold from and until a value of this component of the question: an {@code int} year or a YearMonth. */
    public TableBuilder<Q, A> dated(String property) {
        Column time = column(question, property, Role.FROM);
        return dating(property, time.type(), time.label());
    }

    /** Rows state their years under this label, but are picked by their matches alone. */
    public TableBuilder<Q, A> undated(Text yearLabel) {
        return with(Table.Trait.UNDATED_QUESTION).dating("", int.class, yearLabel);
    }

    private TableBuilder<Q, A> dating(String property, Class<?> type, Text label) {
        Text from = Text.of("{0} from", "{0} ab", label);
        Text until = Text.of("{0} until", "{0} bis", label);
        dating.add(new Column(Column.FROM, Role.FROM, property, type, from, Unit.NONE, YEARS));
        dating.add(new Column(Column.UNTIL, Role.UNTIL, property, type, until, Unit.NONE, YEARS));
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
        limit(property, Column.LOWER, Role.AT_LEAST, Text.of("{0} from", "{0} ab"));
        return limit(property, Column.UPPER, Role.BELOW, Text.of("{0} below", "{0} unter"));
    }

    /** A row applies above its lower limit and up to its upper one, included. A blank limit is open. */
    public TableBuilder<Q, A> bandAboveUpTo(String property) {
        limit(property, Column.LOWER, Role.ABOVE, Text.of("{0} above", "{0} über"));
        return limit(property, Column.UPPER, Role.AT_MOST, Text.of("{0} up to", "{0} bis"));
    }

    private TableBuilder<Q, A> limit(String property, String key, Role role, Text label) {
        Column tested = column(question, property, role);
        band.add(new Column(
                key, role, property, tested.type(), label.with(tested.label()), tested.unit(), tested.bounds()));
        return this;
    }

    /** Several rows apply to one question, and these components of the answer tell them apart. */
    public TableBuilder<Q, A> keyedBy(String... properties) {
        for (String property : properties) {
            keys.add(column(answer, property, Role.KEY).property());
        }
        return this;
    }

    /** The unit of the decimal columns whose names have none, where tables with different units share records. */
    public TableBuilder<Q, A> in(Unit unitOfDecimals) {
        this.unit = unitOfDecimals;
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

    /** How the trace words a row's answer. Without this it lists the row's cells. */
    public TableBuilder<Q, A> says(Table.Saying<A> words) {
        this.saying = words;
        return this;
    }

    public Table<Q, A> build() {
        RecordComponent[] parts = answer.getRecordComponents();
        if (dating.size() != 2 || band.size() > 2 || parts.length < 2 || parts[0].getType() != question) {
            throw new IllegalStateException(sheet
                    + " needs one dating, at most one band, and an answer of the question and at least one value");
        }
        if (traits.contains(Table.Trait.UNDATED_QUESTION) && (matches.isEmpty() || !only.isEmpty())) {
            throw new IllegalStateException(sheet + " is undated, so it needs a match and cannot use only()");
        }
        List<Column> columns = new ArrayList<>(dating);
        columns.addAll(matches);
        columns.addAll(band);
        for (RecordComponent part : Arrays.asList(parts).subList(1, parts.length)) {
            columns.add(column(answer, part.getName(), keys.contains(part.getName()) ? Role.KEY : Role.VALUE));
        }
        columns.replaceAll(this::withUnit);
        columns.add(description(Column.SOURCE, Role.SOURCE, String.class, Text.of("Source", "Quelle")));
        columns.add(description(Column.STATUS, Role.STATUS, Status.class, Text.of("Status", "Status")));
        columns.add(description(Column.NOTE, Role.NOTE, String.class, Text.of("Note", "Bemerkung")));
        if (columns.stream().map(Column::key).distinct().count() < columns.size()) {
            throw new IllegalStateException(sheet + " has two columns of one name");
        }
        return new Table<>(this, columns);
    }

    private Column withUnit(Column column) {
        return column.type() == BigDecimal.class && column.unit() == Unit.NONE
                ? new Column(
                        column.key(),
                        column.role(),
                        column.property(),
                        column.type(),
                        column.label(),
                        unit,
                        column.bounds())
                : column;
    }

    private static Column description(String key, Role role, Class<?> type, Text label) {
        return new Column(key, role, "", type, label, Unit.NONE, Bounds.ANY);
    }

    private static Column column(Class<?> owner, String property, Role role) {
        for (RecordComponent part : owner.getRecordComponents()) {
            Field field = part.getAnnotation(Field.class);
            if (part.getName().equals(property) && field != null) {
                Text label = Text.of(field.en(), field.de());
                return new Column(
                        property, role, property, part.getType(), label, Unit.ofName(property), Bounds.of(field));
            }
        }
        throw new IllegalArgumentException(owner.getSimpleName() + " has no component " + property + " with @Field");
    }
}
