package org.regelwerk.input;

import java.time.YearMonth;
import java.util.List;
import java.util.function.Function;
import org.regelwerk.core.Choices;
import org.regelwerk.core.Place;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;

/** A row of a {@link Tabular}. A value that cannot be read is refused with its file, its line or cell, and its column. */
public final class Row {
    private final Tabular table;
    private final RawRow raw;

    Row(Tabular table, RawRow raw) {
        this.table = table;
        this.raw = raw;
    }

    public int number() {
        return raw.number();
    }

    /** Whether the sheet hides this row, as a filter does. */
    public boolean isHidden() {
        return raw.hidden();
    }

    public int size() {
        return raw.cells().size();
    }

    public Cell cell(int column) {
        return raw.cell(column);
    }

    /** The stripped text; a date cell's is ISO, such as {@code 2022-01-01} or {@code 2022-01-01T13:00}. */
    public String text(int column) {
        return cell(column).text();
    }

    public List<String> texts() {
        return raw.cells().stream().map(Cell::text).toList();
    }

    public boolean isBlank(int column) {
        return cell(column).isBlank();
    }

    /** The column that has one of these names, or -1. Letter case, spaces and punctuation do not matter. */
    public int indexOf(List<String> names) {
        List<String> folded = texts().stream().map(Choices::fold).toList();
        for (String name : names) {
            int column = folded.indexOf(Choices.fold(name));
            if (column >= 0 && column != folded.lastIndexOf(folded.get(column))) {
                throw Refusal.of(place(), Text.key("input.twoColumnsAreCalled", text(column)));
            } else if (column >= 0) {
                return column;
            }
        }
        return -1;
    }

    /** The decimal mark that the file uses in this column, as far as its numbers show it. */
    public Numbers.Mark mark(int column) {
        return table.mark(column);
    }

    public int whole(int column) {
        return read(column, cell -> Numbers.whole(cell.decimal(mark(column), false)));
    }

    public YearMonth month(int column) {
        return read(column, cell -> Dates.month(cell.value()));
    }

    /** A value that must be there, read by a function that may throw {@link Unreadable}. */
    public <T> T read(int column, Function<Cell, T> reader) {
        if (isBlank(column)) {
            throw Refusal.of(place(column), Text.key("input.valueIsMissing"));
        }
        try {
            return reader.apply(cell(column));
        } catch (Unreadable e) {
            throw Refusal.of(place(column), e.reason());
        }
    }

    /** Refuses a line with values beyond the header's last column: an unquoted separator has shifted them. */
    public void requireNoSurplus() {
        int width = table.headers().size();
        for (int column = width; width > 0 && column < size(); column++) {
            if (!isBlank(column) && table.place().sheet().isEmpty()) {
                throw Refusal.of(place(), Text.key("input.lineHasFields", size(), width));
            }
        }
    }

    public Place place() {
        return new Place(table.place().file(), table.place().sheet(), "", number(), "");
    }

    public Place place(int column) {
        Place file = table.place();
        Place place = file.sheet().isEmpty() ? place() : Place.cell(file.file(), file.sheet(), column, number());
        return column < table.headers().size()
                ? place.withField(Typed.quote(table.headers().get(column)))
                : place;
    }
}
