package org.regelwerk.rulebook.vocabulary;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.regelwerk.core.Place;
import org.regelwerk.core.Problem;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.input.Cell;
import org.regelwerk.input.Numbers;
import org.regelwerk.input.RawRow;
import org.regelwerk.input.Typed;
import org.regelwerk.input.Unreadable;
import org.regelwerk.rulebook.sheet.Header;
import org.regelwerk.rulebook.sheet.SheetCells;

/** A sheet of a vocabulary, with its rows by the English names of its columns. */
public record ListSheet(Place place, List<String> columns, Map<String, Integer> positions, List<Entry> entries) {
    static final List<String> LABELS = List.of("Label (en)", "Label (de)", "Label (fr)");

    private static final Pattern BLANKS = Pattern.compile("[\\s\\p{Cc}]+");

    /** The column of the choices that a sheet may lack. */
    static final String ALSO_WRITTEN = "Also written";

    /** A row that is not blank. */
    public record Entry(Place sheet, RawRow row, Map<String, Integer> positions) {
        /** What the cell shows, which may be an error's code. */
        public String text(String column) {
            return cell(column).text();
        }

        /** The cell's number or text, to be written into another. */
        public Object stored(String column) {
            return cell(column).kind() == Cell.Kind.NUMBER
                    ? cell(column).decimal(Numbers.Mark.UNKNOWN, true)
                    : text(column);
        }

        public Place place() {
            return new Place(sheet.file(), sheet.sheet(), "", row.number(), "");
        }

        Cell cell(String column) {
            return row.cell(positions.getOrDefault(column, -1));
        }

        Refusal fault(String column, Text message) {
            return Refusal.of(
                    Place.cell(sheet.file(), sheet.sheet(), positions.getOrDefault(column, 0), row.number()), message);
        }

        /** What the reader makes of a cell. What it finds unreadable is refused with the cell's place. */
        <T> T read(String column, Function<Cell, T> reader) {
            try {
                return reader.apply(cell(column));
            } catch (Unreadable e) {
                throw fault(column, e.reason()).causedBy(e);
            }
        }

        /** The text of a cell that must have a certain form. */
        String name(String column, String form, String example) {
            String name = read(column, Cell::value);
            if (!name.matches(form)) {
                throw fault(column, Text.key("rulebook.notPossibleUnder", Typed.quote(name), column, example));
            }
            return name;
        }

        /** The English, German and French labels. The first that is given stands for each that is not. */
        List<String> labels() {
            List<String> given = LABELS.stream()
                    .map(column -> BLANKS.matcher(read(column, Cell::value)).replaceAll(" "))
                    .toList();
            String first = given.stream()
                    .filter(label -> !label.isEmpty())
                    .findFirst()
                    .orElseThrow(() -> fault(LABELS.get(0), Text.key("rulebook.rowHasNoLabel")));
            return given.stream().map(label -> label.isEmpty() ? first : label).toList();
        }

        Text label() {
            return Text.inEach(labels());
        }
    }

    /** The sheet of this name, which must have these columns and those of the labels. */
    static ListSheet of(String file, List<SheetCells> sheets, String name, List<String> own, Consumer<Problem> report) {
        Place place = Place.sheet(file, name);
        List<String> columns = Stream.concat(own.stream(), LABELS.stream()).toList();
        SheetCells sheet = sheets.stream()
                .filter(each -> Header.of(each.name()).is(name))
                .findFirst()
                .orElse(null);
        RawRow header = sheet == null
                ? new RawRow(0, List.of(), false)
                : sheet.headerRow().orElse(new RawRow(0, List.of(), false));
        Map<String, Integer> positions = new HashMap<>();
        for (int position = 0; position < header.cells().size(); position++) {
            Header written = Header.of(header.cell(position).text());
            if (written.text().isEmpty() || written.isNote()) {
                continue;
            }
            Optional<String> column = columns.stream()
                    .filter(written::is)
                    .findFirst()
                    .or(() -> columns.stream().filter(written::translates).findFirst());
            if (column.isEmpty() || positions.put(column.get(), position) != null) {
                report.accept(Problem.error(
                        Place.cell(file, name, position, header.number()),
                        Text.key(
                                "rulebook.headerIsUnknownHere",
                                Typed.quote(written.text()),
                                Typed.suggestion(written.text(), columns))));
            }
        }
        if (sheet == null
                || columns.stream()
                        .anyMatch(column -> !positions.containsKey(column) && !column.equals(ALSO_WRITTEN))) {
            report.accept(Problem.error(place, Text.key("rulebook.workbookNeedsThisSheet", columns)));
            return new ListSheet(place, columns, positions, List.of());
        }
        List<Entry> entries = sheet.body().stream()
                .filter(row -> positions.values().stream()
                        .anyMatch(position -> !row.cell(position).isBlank()))
                .map(row -> new Entry(place, row, positions))
                .toList();
        entries.stream()
                .filter(entry ->
                        entry.row.hidden() || positions.values().stream().anyMatch(entry.row.struck()::contains))
                .forEach(entry ->
                        report.accept(Problem.warning(entry.place(), Text.key("rulebook.rowIsHiddenOrStruck"))));
        return new ListSheet(place, columns, positions, entries);
    }

    /** The cells of a row, in the order of the columns. */
    public List<String> texts(Entry entry) {
        return columns.stream().map(entry::text).toList();
    }

    /** The cells that tell a row from the others of its sheet. */
    public List<String> key(Entry entry) {
        return Stream.of("List", "Code", "Kind", "Field", "Path")
                .map(entry::text)
                .toList();
    }
}
