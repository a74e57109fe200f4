package org.regelwerk.rulebook.sheet;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.regelwerk.core.CaseField;
import org.regelwerk.core.Choices;
import org.regelwerk.core.Place;
import org.regelwerk.core.Problem;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.core.table.Column;
import org.regelwerk.core.table.Column.Role;
import org.regelwerk.core.table.DayFields;
import org.regelwerk.core.table.Layout;
import org.regelwerk.facts.TableAnswer;
import org.regelwerk.input.Measure;
import org.regelwerk.input.RawRow;
import org.regelwerk.input.Typed;

/** Finds a table's columns by their headers, in any order. Every header that is left is a condition on a field of the case. */
public final class HeaderRow {
    /** The keys of the two columns that only a sheet of parameters has. */
    public static final String PARAMETER = "#parameter";

    public static final String UNIT = "#unit";

    private final Shape shape;
    private final FieldNames fields;
    private final int line;
    private final Map<Integer, Header> unclaimed = new TreeMap<>();
    private final Map<String, Integer> positions = new HashMap<>();
    private final List<Problem> faults = new ArrayList<>();

    private HeaderRow(Shape shape, RawRow row, FieldNames fields) {
        this.shape = shape;
        this.fields = fields;
        this.line = row.number();
        for (int column = 0; column < row.cells().size(); column++) {
            if (!row.cell(column).isBlank()) {
                unclaimed.put(column, Header.of(row.cell(column).text()));
            }
        }
    }

    /** Whether a row has at least three of the four headers that every table has. */
    static boolean isOne(RawRow row) {
        List<Header> headers = row.cells().stream()
                .filter(cell -> !cell.isBlank())
                .map(cell -> Header.of(cell.text()))
                .toList();
        return Stream.<Predicate<Header>>of(
                                header -> header.is("Source", "Quelle")
                                        || header.headsTranslatedSources().isPresent(),
                                header -> header.is("Status", "Statut"),
                                header -> header.role() == Role.AT_LEAST,
                                header -> header.role() == Role.AT_MOST)
                        .filter(kind -> headers.stream().anyMatch(kind))
                        .count()
                >= 3;
    }

    /** The sheet's layout, unless a header is at fault. */
    static Optional<Layout> read(Shape shape, RawRow row, FieldNames fields, List<Problem> found) {
        HeaderRow reader = new HeaderRow(shape, row, fields);
        Layout layout = reader.layout();
        found.addAll(reader.faults);
        return reader.faults.isEmpty() ? Optional.of(layout) : Optional.empty();
    }

    private Layout layout() {
        if (shape.shared()) {
            claim(PARAMETER, header -> header.is("Parameter", "Paramètre", "Name"));
            claim(UNIT, header -> header.is("Unit", "Einheit", "Unité"));
        }
        shape.columns().forEach(this::claim);
        unclaimed.values().removeIf(Header::isNote);
        claimValidity();
        List<Text> missing = Stream.concat(
                        shape.columns().stream()
                                .filter(column -> column.role() != Role.NOTE && !positions.containsKey(column.key()))
                                .map(this::header),
                        Stream.of(
                                        Map.entry(PARAMETER, Text.key("rulebook.parameter")),
                                        Map.entry(UNIT, Text.key("rulebook.unit")))
                                .filter(own -> shape.shared() && !positions.containsKey(own.getKey()))
                                .map(Map.Entry::getValue))
                .toList();
        SortedMap<String, Column> added = new TreeMap<>();
        unclaimed.forEach((position, header) -> condition(position, header, missing)
                .ifPresent(column -> {
                    note(column.key(), position);
                    added.put(column.key(), column);
                }));
        if (!missing.isEmpty() && faults.isEmpty()) {
            faults.add(Problem.error(
                    new Place(shape.place().file(), shape.place().sheet(), "", line, ""),
                    Text.key("rulebook.tableLacksColumn", Text.join("\", \"", missing))));
        }
        List<Column> columns = new ArrayList<>(shape.columns());
        columns.addAll(
                (int) columns.stream()
                        .filter(column -> column.isDating() || column.isCondition())
                        .count(),
                added.values());
        return new Layout(shape.table(), shape.place(), columns, positions);
    }

    private Text header(Column column) {
        return shape.shared() && column.isAnswer() ? Text.key("rulebook.value") : column.header();
    }

    private void claim(Column column) {
        if (column.role() == Role.NOTE) {
            unclaimed.entrySet().stream()
                    .filter(each -> each.getValue().isNote())
                    .findFirst()
                    .ifPresent(first -> positions.put(column.key(), first.getKey()));
        } else if (shape.table().answer() == TableAnswer.class
                && (column.isAnswer() || column.role() == Role.CLASS_ABOVE)) {
            claim(
                    column.key(),
                    header -> header.declaration()
                            .filter(declared -> declared.key().equals(column.key()))
                            .isPresent());
        } else if (column.role() == Role.SOURCE
                && unclaimed.values().stream()
                        .anyMatch(header -> header.headsTranslatedSources().isPresent())) {
            claim(
                    column.key(),
                    header -> header.names(column)
                            || header.headsTranslatedSources().isPresent());
        } else if (column.type() == Text.class) {
            claim(column.key(), header -> header.names(column));
        } else if (shape.shared() && column.isAnswer()) {
            claim(column.key(), header -> header.is("Value", "Wert", "Valeur"));
        } else {
            claim(column.key(), header -> header.names(column) || (column.role() == Role.STATUS && header.is("Statut")))
                    .filter(header -> !header.is(column.label().toString())
                            || Choices.fold(header.unit()).isEmpty())
                    .ifPresent(
                            header -> requireUnit(requireNonNull(positions.get(column.key())), header, column.unit()));
        }
    }

    private Optional<Header> claim(String key, Predicate<Header> fits) {
        List<Integer> fitting = unclaimed.entrySet().stream()
                .filter(each -> fits.test(each.getValue()))
                .map(Map.Entry::getKey)
                .toList();
        Optional<Header> first = fitting.stream().findFirst().map(unclaimed::get);
        for (int position : fitting) {
            unclaimed.remove(position);
            note(key, position);
        }
        return first;
    }

    private void note(String key, int position) {
        Integer other = positions.putIfAbsent(key, position);
        if (other != null) {
            fault(position, Text.key("rulebook.columnSaysSameAsOne", Place.address(other, line)));
        }
    }

    /** The validity may go by any name. A pair that names no field goes before one that does. */
    private void claimValidity() {
        for (boolean anyField : List.of(false, true)) {
            Set<String> stems = stems(Role.AT_LEAST, anyField);
            stems.retainAll(stems(Role.AT_MOST, anyField));
            stems.removeIf(stem -> anyField && !namesValidity(stem));
            if (stems.size() == 1 && !positions.containsKey(Column.FROM) && !positions.containsKey(Column.UNTIL)) {
                claim(Column.FROM, header -> header.role() == Role.AT_LEAST && stems.contains(header.stem()));
                claim(Column.UNTIL, header -> header.role() == Role.AT_MOST && stems.contains(header.stem()));
            }
        }
        Map.of(Column.FROM, Role.AT_LEAST, Column.UNTIL, Role.AT_MOST).forEach((key, role) -> {
            Set<String> stems = stems(role, false);
            if (stems.size() == 1 && !positions.containsKey(key)) {
                claim(key, header -> header.role() == role && stems.contains(header.stem()));
            }
        });
    }

    /** Whether the field of this name is the one that dates the table's question. */
    private boolean namesValidity(String stem) {
        DayFields days = shape.table().readers().days();
        Optional<CaseField> year = fields.behind(shape.columns().get(0).property());
        return unclaimed.values().stream().anyMatch(header -> header.name().equalsIgnoreCase(stem + " until"))
                || fields.named(stem).stream()
                        .anyMatch(field -> year.equals(Optional.of(field))
                                || (days != null && days.day().equals(field.path())));
    }

    private Set<String> stems(Role role, boolean anyField) {
        return unclaimed.values().stream()
                .filter(header -> header.role() == role
                        && (anyField || fields.named(header.stem()).isEmpty()))
                .map(Header::stem)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private Optional<Column> condition(int position, Header header, List<Text> missing) {
        boolean whole = header.unit().length() > 2
                && !fields.named(header.text()).isEmpty()
                && Measure.parse(header.unit()).isEmpty();
        Role role = whole || !fields.named(header.name()).isEmpty() ? Role.MATCH : header.role();
        String name = whole ? header.text() : role == Role.MATCH ? header.name() : header.stem();
        List<CaseField> named = fields.named(name);
        if (named.size() != 1) {
            fault(
                    position,
                    named.isEmpty()
                            ? unknown(header, missing)
                            : Text.key(
                                    "rulebook.headerCanMean",
                                    Typed.quote(header.text()),
                                    named.stream().map(CaseField::path).toList()));
            return Optional.empty();
        }
        CaseField field = named.get(0);
        if (role != Role.MATCH && !field.type().isOrdered()) {
            fault(position, Text.key("rulebook.noNumberAndNoDate", field.path()));
        } else if (field.unit().hasSymbol() || field.symbol().isEmpty()) {
            requireUnit(position, whole ? Header.of("") : header, field.unit());
        } else if (!header.unit().isEmpty() && !header.unit().equals(field.symbol())) {
            fault(position, Header.wrongUnit(header.unit(), Text.plain(field.symbol())));
        }
        return Optional.of(Column.added(field, role, fields.property(field), fields.label(field, role, header)));
    }

    private Text unknown(Header header, List<Text> missing) {
        List<String> lacking = missing.stream().map(Text::toString).toList();
        Text advice = Typed.nearest(header.text(), lacking)
                .or(() -> Typed.nearest(header.stem(), fields.all())
                        .filter(name -> lacking.isEmpty())
                        .map(name ->
                                name + header.name().substring(header.stem().length())))
                .map(name -> Text.key("rulebook.didYouMean", name))
                .orElseGet(() -> lacking.isEmpty()
                        ? Text.key(
                                "rulebook.fieldsAre",
                                fields.fields().stream().map(CaseField::path).toList())
                        : Text.key("rulebook.tableLacks", Text.join("\", \"", missing)));
        return Text.key("rulebook.headerNamesNoColumn", Typed.quote(header.text()), advice);
    }

    private void requireUnit(int position, Header header, Unit unit) {
        if (!header.unit().isEmpty() && !Header.states(header.unit(), unit)) {
            fault(position, Header.wrongUnit(header.unit(), unit.symbol()));
        }
    }

    private void fault(int position, Text message) {
        faults.add(Problem.error(Place.cell(shape.place().file(), shape.place().sheet(), position, line), message));
    }
}
