package org.regelwerk.rulebook;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.regelwerk.core.Bounds;
import org.regelwerk.core.Place;
import org.regelwerk.core.Problem;
import org.regelwerk.core.Status;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.core.table.Column;
import org.regelwerk.core.table.Table;
import org.regelwerk.core.table.TableRow;
import org.regelwerk.input.Cell;
import org.regelwerk.input.Dates;
import org.regelwerk.input.Numbers;
import org.regelwerk.input.RawRow;
import org.regelwerk.input.Typed;
import org.regelwerk.input.Unreadable;

/** Reads the rows of a sheet, each cell by the type of its column. */
final class SheetReader {
    /** What a text may hold if a rule uses it. None of these can end a string or start code. */
    private static final Pattern HARMLESS = Pattern.compile("[\\p{L}\\p{N} .:/%+_-]{1,100}");

    private static final Pattern RANGE = Pattern.compile("([A-Z]{1,3})(\\d{1,7}):[A-Z]{1,3}(\\d{1,7})");

    private final Table<?, ?> table;
    private final SheetCells sheet;
    private final int firstColumn;
    private final List<Problem> found;

    /** The rows that have a fault in a cell. They are left out of the table. */
    private final Set<Integer> faulty = new HashSet<>();

    private SheetReader(Table<?, ?> table, SheetCells sheet, List<Problem> found) {
        this.table = table;
        this.sheet = sheet;
        this.firstColumn = SheetCells.tableColumn(sheet.rows().get(sheet.start()));
        this.found = found;
    }

    /** The table with its sound rows. Every fault of the sheet is added to the list. */
    static TableSheet read(Table<?, ?> table, SheetCells sheet, List<Problem> found) {
        return new SheetReader(table, sheet, found).read();
    }

    private TableSheet read() {
        List<String> heading = sheet.rows().subList(0, sheet.start()).stream()
                .filter(row -> !TemplateCheck.isSetting(row))
                .flatMap(row -> row.cells().stream().map(Cell::text).filter(text -> !text.isEmpty()))
                .toList();
        String title = heading.isEmpty() ? table.sheet() : heading.get(0);
        String about = heading.stream().skip(1).collect(Collectors.joining(" "));
        List<Problem> ofTemplate = TemplateCheck.faults(table, sheet);
        found.addAll(ofTemplate);
        int header = sheet.start() + Template.ROWS_TO_HEADER;
        if (header >= sheet.rows().size()
                || ofTemplate.stream()
                        .anyMatch(fault ->
                                fault.place().line() == sheet.rows().get(header).number())) {
            return new TableSheet(table, title, about, List.of());
        }
        refuseMergedBelow(sheet.rows().get(header).number());
        List<TableRow> rows = new ArrayList<>();
        sheet.rows().subList(header + 1, sheet.rows().size()).forEach(raw -> row(raw).ifPresent(rows::add));
        if (rows.isEmpty() && faulty.isEmpty() && !table.is(Table.Trait.OPTIONAL)) {
            found.add(Problem.error(
                    table.place(),
                    Text.of(
                            "the table has no rows. Add at least one.",
                            "die Tabelle hat keine Zeilen. Ergänzen Sie mindestens eine.")));
        }
        found.addAll(RowChecks.faults(table, rows, faulty.isEmpty()));
        return new TableSheet(table, title, about, rows);
    }

    private void refuseMergedBelow(int header) {
        for (String range : sheet.merged()) {
            Matcher ends = RANGE.matcher(range);
            if (ends.matches() && Integer.parseInt(ends.group(3)) > header) {
                found.add(Problem.error(
                        new Place(
                                table.file(),
                                table.sheet(),
                                ends.group(1) + ends.group(2),
                                Integer.parseInt(ends.group(2)),
                                ""),
                        Text.of(
                                "the cells {0} are merged, so all but the first are blank. Unmerge them and fill in each.",
                                "die Zellen {0} sind verbunden, alle ausser der ersten also leer. Heben Sie den Verbund auf, und füllen Sie jede aus.",
                                range)));
            }
        }
    }

    private Optional<TableRow> row(RawRow raw) {
        List<Column> columns = table.columns();
        for (int column = 0; column < raw.cells().size(); column++) {
            if ((column < firstColumn || column >= firstColumn + columns.size())
                    && !raw.cell(column).isBlank()) {
                found.add(Problem.warning(
                        place(raw, column),
                        Text.of(
                                "this cell lies outside the table and has no effect.",
                                "diese Zelle liegt ausserhalb der Tabelle und bleibt wirkungslos.")));
            }
        }
        if (IntStream.range(0, columns.size() - 1)
                .allMatch(i -> raw.cell(firstColumn + i).isBlank())) {
            return Optional.empty();
        }
        if (raw.hidden()) {
            found.add(
                    Problem.warning(
                            new Place(table.file(), table.sheet(), "", raw.number(), ""),
                            Text.of(
                                    "this row is hidden, but it still applies. Show it, or delete it.",
                                    "diese Zeile ist ausgeblendet, gilt aber weiterhin. Blenden Sie sie ein, oder löschen Sie sie.")));
        }
        Map<String, Object> values = new HashMap<>();
        boolean sound = true;
        for (int i = 0; i < columns.size(); i++) {
            Column column = columns.get(i);
            Cell cell = raw.cell(firstColumn + i);
            try {
                if (!cell.isBlank()) {
                    values.put(column.key(), value(column, cell, place(raw, firstColumn + i)));
                } else if (!column.mayBeBlank()) {
                    throw new Unreadable(missing(column));
                }
            } catch (Unreadable e) {
                found.add(Problem.error(place(raw, firstColumn + i), e.reason()));
                sound &= column.isDescription();
            }
        }
        if (!sound) {
            faulty.add(raw.number());
            return Optional.empty();
        }
        values.putIfAbsent(Column.SOURCE, "");
        values.putIfAbsent(Column.STATUS, Status.ASSUMED);
        return Optional.of(new TableRow(table, raw.number(), firstColumn, values));
    }

    private static Text missing(Column column) {
        return column.role() == Column.Role.SOURCE
                ? Text.of(
                        "the source is missing. Name the act and article, or the study and section.",
                        "die Quelle fehlt. Nennen Sie Erlass und Artikel oder Studie und Abschnitt.")
                : Text.of(
                        "the cell under \"{0}\" is blank, which has no meaning here. Fill it in.",
                        "die Zelle unter \"{0}\" ist leer, was hier keine Bedeutung hat. Füllen Sie sie aus.",
                        column.header().toString());
    }

    private Object value(Column column, Cell cell, Place place) {
        Class<?> type = column.type();
        if (type.isEnum()) {
            return Typed.choice(type, cell.value());
        } else if (type == boolean.class) {
            return Typed.yesOrNo(cell.value());
        } else if (type == YearMonth.class) {
            YearMonth month = Dates.month(cell.value());
            within(column, BigDecimal.valueOf(month.getYear()));
            return month;
        } else if (type == String.class) {
            return text(column, cell.value());
        }
        BigDecimal number = cell.decimal(Numbers.Mark.UNKNOWN, column.unit() == Unit.PERCENT)
                .stripTrailingZeros();
        within(column, number);
        if (cell.hidesDigits()) {
            found.add(Problem.warning(
                    place,
                    Text.of(
                            "the cell holds {0}, but its format shows fewer digits. The stored value applies: show all its digits, or type the rounded one.",
                            "die Zelle enthält {0}, ihr Format zeigt aber weniger Stellen. Es gilt der gespeicherte Wert: Zeigen Sie alle Stellen, oder geben Sie den gerundeten ein.",
                            number)));
        }
        if (column.isAnswer()) {
            column.bounds().doubt(number, column.unit()).ifPresent(doubt -> found.add(Problem.warning(place, doubt)));
        }
        if (type == int.class) {
            return Numbers.whole(number);
        }
        return number.scale() < 0 ? number.setScale(0, RoundingMode.UNNECESSARY) : number;
    }

    /** A band may start on a limit that no value can have, such as "above 0". */
    private static void within(Column column, BigDecimal number) {
        Bounds bounds = column.isBandLimit()
                ? Bounds.between(column.bounds().lower(), column.bounds().upper())
                : column.bounds();
        bounds.violation(number).ifPresent(violation -> {
            throw new Unreadable(violation);
        });
    }

    private static String text(Column column, String text) {
        if (!column.isDescription() && !HARMLESS.matcher(text).matches()) {
            throw new Unreadable(Text.of(
                    "\"{0}\" cannot be used as a name. Use up to 100 letters, digits, spaces and . : / % + _ -",
                    "\"{0}\" ist als Name nicht möglich. Verwenden Sie bis zu 100 Buchstaben, Ziffern, Leerzeichen und . : / % + _ -",
                    Typed.quote(text)));
        }
        return text.replaceAll("[\\s\\p{Cc}]+", " ");
    }

    private Place place(RawRow raw, int column) {
        return Place.cell(table.file(), table.sheet(), column, raw.number());
    }
}
