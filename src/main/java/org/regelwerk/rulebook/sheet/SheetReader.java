package org.regelwerk.rulebook.sheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.regelwerk.core.Language;
import org.regelwerk.core.Place;
import org.regelwerk.core.Problem;
import org.regelwerk.core.Status;
import org.regelwerk.core.Text;
import org.regelwerk.core.Translations;
import org.regelwerk.core.Unit;
import org.regelwerk.core.table.Column;
import org.regelwerk.core.table.Column.Role;
import org.regelwerk.core.table.Layout;
import org.regelwerk.core.table.TableRow;
import org.regelwerk.facts.Input;
import org.regelwerk.input.Cell;
import org.regelwerk.input.RawRow;
import org.regelwerk.input.Typed;
import org.regelwerk.input.Unreadable;
import org.regelwerk.input.Vocabulary;

/** Reads the rows of one table from a sheet. */
public final class SheetReader {
    private static final Pattern RANGE = Pattern.compile("([A-Z]{1,3})(\\d{1,7}):[A-Z]{1,3}(\\d{1,7})");

    private final Shape shape;
    private final SheetCells sheet;
    private final Vocabulary vocabulary;
    private final Language language;
    private final List<Problem> found = new ArrayList<>();
    private boolean complete = true;

    public SheetReader(Shape shape, SheetCells sheet, Vocabulary vocabulary) {
        this.shape = shape;
        this.sheet = sheet;
        this.vocabulary = vocabulary;
        this.language = sheet.language();
    }

    /** All that is wrong with single rows and cells. */
    public List<Problem> problems() {
        return found;
    }

    /** Whether every row could be read. If not, a gap may be only the place of a faulty row. */
    public boolean isComplete() {
        return complete;
    }

    /**
     * The table with its sound rows.
     *
     * @param neighbours the names of all tables in the sheet
     */
    public TableSheet read(FieldNames fields, List<String> neighbours) {
        List<String> heading = sheet.heading().stream()
                .map(text -> Translations.PHRASES.english(language, text))
                .toList();
        String title = heading.isEmpty() || shape.shared() ? shape.table().name() : heading.get(0);
        String about = heading.stream().skip(1).collect(Collectors.joining(" "));
        Optional<Layout> layout = sheet.headerRow().flatMap(header -> HeaderRow.read(shape, header, fields, found));
        if (sheet.headerRow().isEmpty()) {
            found.add(Problem.error(shape.place(), Text.key("rulebook.sheetHasNoHeaderRow")));
        }
        if (layout.isEmpty()) {
            complete = false;
            return new TableSheet(
                    new Layout(shape.table(), shape.place(), shape.columns(), Map.of()),
                    title,
                    about,
                    List.of(),
                    List.of());
        }
        refuseMergedBelow(sheet.headerRow().orElseThrow().number());
        new Template(layout.get()).outOfDate(sheet).ifPresent(found::add);
        List<TableRow> rows = new ArrayList<>();
        List<TableRow> singles = new ArrayList<>();
        for (RawRow raw : sheet.body()) {
            if (isOwnRow(layout.get(), raw, neighbours)) {
                row(layout.get(), raw)
                        .filter(this::canApply)
                        .ifPresent(row -> attempt(row.place(), () -> {
                            singles.addAll(new Singles(vocabulary).of(row));
                            rows.add(row);
                        }));
            }
        }
        return new TableSheet(layout.get(), title, about, rows, singles);
    }

    private void refuseMergedBelow(int header) {
        for (String range : sheet.merged()) {
            Matcher ends = RANGE.matcher(range);
            if (ends.matches() && Integer.parseInt(ends.group(3)) > header) {
                found.add(Problem.error(
                        new Place(
                                shape.place().file(),
                                shape.place().sheet(),
                                ends.group(1) + ends.group(2),
                                Integer.parseInt(ends.group(2)),
                                ""),
                        Text.key("rulebook.cellsAreMerged", range)));
            }
        }
    }

    /** Whether the row holds more than notes, and belongs to this table and to no other of the sheet. */
    private boolean isOwnRow(Layout layout, RawRow raw, List<String> neighbours) {
        RawRow header = sheet.headerRow().orElseThrow();
        for (int column = 0; column < raw.cells().size(); column++) {
            if (header.cell(column).isBlank() && !raw.cell(column).isBlank()) {
                found.add(Problem.warning(place(raw, column), Text.key("rulebook.cellLiesOutsideTable")));
            }
        }
        if (counted(layout).allMatch(position -> raw.cell(position).isBlank())) {
            return false;
        } else if (!shape.shared()) {
            return true;
        }
        int position = layout.position(HeaderRow.PARAMETER);
        Header name = Header.of(
                Translations.PHRASES.english(language, raw.cell(position).text()));
        if (!name.is(neighbours.toArray(String[]::new))) {
            fault(
                    place(raw, position),
                    Text.key(
                            "rulebook.noParameter",
                            Typed.quote(name.text()),
                            Typed.suggestion(name.text(), neighbours)));
        }
        return name.is(shape.table().name());
    }

    /** The positions of the columns that are no notes. */
    private static IntStream counted(Layout layout) {
        return Stream.concat(
                        layout.columns(column -> column.role() != Role.NOTE).stream()
                                .map(Column::key),
                        Stream.of(HeaderRow.PARAMETER))
                .mapToInt(layout::position);
    }

    private Optional<TableRow> row(Layout layout, RawRow raw) {
        warnIfSeemsGone(layout, raw);
        boolean none = layout.columns(Column::isAnswer).stream()
                .anyMatch(column -> saysNone(column, raw.cell(layout.position(column.key()))));
        CellValues reader = new CellValues(shape, vocabulary, found);
        Map<String, Object> values = new HashMap<>(Map.of(Column.SOURCE, "", Column.STATUS, Status.ASSUMED));
        boolean sound = true;
        for (Column column : layout.columns()) {
            int position = layout.position(column.key());
            Cell cell = raw.cell(position);
            if (!isEmpty(column, cell, none)) {
                Place place = place(raw, position);
                sound &= attempt(
                                place,
                                () -> values.put(
                                        column.key(),
                                        inEnglish(column, reader.of(column, filled(column, cell), place))))
                        || column.isDescription();
            }
        }
        if (shape.shared()) {
            String stated = raw.cell(layout.position(HeaderRow.UNIT)).text();
            Unit unit = layout.columns(Column::isAnswer).get(0).unit();
            if (!Header.states(stated, unit) && !(none && stated.isEmpty())) {
                sound = fault(place(raw, layout.position(HeaderRow.UNIT)), Header.wrongUnit(stated, unit.symbol()));
            }
        }
        return sound ? Optional.of(new TableRow(layout, raw.number(), values, none)) : Optional.empty();
    }

    /** A translated sheet means what its original means, and so has the same fingerprint. */
    private Object inEnglish(Column column, Object value) {
        return SheetTranslation.catalogue(column)
                .<Object>map(catalogue -> catalogue.english(language, value.toString()))
                .orElse(value);
    }

    private boolean saysNone(Column column, Cell cell) {
        return CellValues.isNone(cell)
                && !(column.holds().isChoice()
                        && vocabulary.find(column.holds(), cell.text()).isPresent());
    }

    /** Whether the cell rightly gives no value. A row that says none may do so for a whole set. */
    private boolean isEmpty(Column column, Cell cell, boolean none) {
        return switch (column.role()) {
            case MATCH -> CellValues.isAny(cell);
            case AT_LEAST, ABOVE, AT_MOST, BELOW, CLASS_ABOVE -> cell.isBlank() || CellValues.isAny(cell);
            case UNTIL, NOTE -> cell.isBlank();
            case KEY -> none && (cell.isBlank() || CellValues.isAny(cell) || saysNone(column, cell));
            case VALUE -> none || (column.optional() && cell.isBlank());
            case FROM, SOURCE, STATUS -> false;
        };
    }

    private static Cell filled(Column column, Cell cell) {
        if (!cell.isBlank()) {
            return cell;
        }
        throw new Unreadable(
                switch (column.role()) {
                    case SOURCE -> Text.key("rulebook.sourceIsMissing");
                    case MATCH -> Text.key("rulebook.cellUnderIsBlankWhichHasNoMeaningHere", column.header());
                    default -> Text.key("rulebook.cellUnderIsBlank", column.header());
                });
    }

    private void warnIfSeemsGone(Layout layout, RawRow raw) {
        Place row = new Place(shape.place().file(), shape.place().sheet(), "", raw.number(), "");
        if (raw.hidden()) {
            found.add(Problem.warning(row, Text.key("rulebook.rowIsHidden")));
        }
        if (counted(layout).anyMatch(raw.struck()::contains)) {
            found.add(Problem.warning(row, Text.key("rulebook.rowIsStruckThrough")));
        }
    }

    private boolean canApply(TableRow row) {
        if (row.validity().first().isAfter(row.validity().last())) {
            return fault(
                    row.place(Column.UNTIL),
                    Text.key("rulebook.rowEndsBeforeItStarts", row.value(Column.UNTIL), row.value(Column.FROM)));
        }
        List<Column> filled = row.layout().columns(column -> row.values().containsKey(column.key()));
        for (Column lower : filled.stream()
                .filter(column -> column.role().isLower() || column.role() == Role.CLASS_ABOVE)
                .toList()) {
            for (Column upper : filled) {
                boolean paired = lower.role() == Role.CLASS_ABOVE
                        ? upper.role() == Role.KEY
                        : upper.role().isUpper()
                                && upper.property().equals(lower.property())
                                && (!upper.property().isEmpty() || Objects.equals(upper.field(), lower.field()));
                int order = paired ? Input.of("", row.value(lower.key())).comparedWith(row.value(upper.key())) : -1;
                if (order > 0
                        || (order == 0
                                && !(lower.role().admits(0) && upper.role().admits(0)))) {
                    return fault(
                            row.place(upper.key()),
                            Text.key("rulebook.bandEndsAtButStarts", row.value(upper.key()), row.value(lower.key())));
                }
            }
        }
        return true;
    }

    private boolean attempt(Place place, Runnable reading) {
        try {
            reading.run();
            return true;
        } catch (Unreadable e) {
            return fault(place, e.reason());
        }
    }

    private boolean fault(Place place, Text message) {
        found.add(Problem.error(place, message));
        complete = false;
        return false;
    }

    private Place place(RawRow raw, int column) {
        return Place.cell(shape.place().file(), shape.place().sheet(), column, raw.number());
    }
}
