package org.regelwerk.input;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Choices;
import org.regelwerk.core.DataFile;
import org.regelwerk.core.Place;
import org.regelwerk.core.Problems;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;

/**
 * A table in a CSV file or on a sheet of a workbook, however it was saved. Every reader of series
 * and rows goes through this class, so that all of them understand the same encodings, separators and numbers.
 *
 * <pre>{@code
 * try (Tabular table = Tabular.open(file, sheet)) {
 *     int[] at = table.columns(List.of("date", "datum"), List.of("price", "preis"));
 *     table.forEach(row -> prices.put(row.date(at[0]), row.decimal(at[1])));
 * }
 * }</pre>
 */
public final class Tabular implements AutoCloseable {
    private static final int SAMPLE_ROWS = 2000;
    private static final int HEADER_WITHIN_ROWS = 50;

    private final String file;
    private final String sheet;
    private final RowSource source;
    private final Deque<RawRow> ahead = new ArrayDeque<>();
    private final DecimalMarks marks;
    private List<String> headers = List.of();

    private Tabular(String file, String sheet, RowSource source, @Nullable RawRow first, Numbers.Mark fallback) {
        this.file = file;
        this.sheet = sheet;
        this.source = source;
        for (RawRow row = first; row != null; row = ahead.size() < SAMPLE_ROWS ? source.next() : null) {
            ahead.add(row);
        }
        this.marks = new DecimalMarks(ahead, fallback);
    }

    /** The names of the visible sheets in their order; for delimited text, one empty name. */
    public static List<String> sheets(DataFile file) {
        return TableFile.of(file).sheets();
    }

    /** The table on this sheet, as {@link TableFile#open} finds it. An empty sheet has no rows. */
    public static Tabular open(DataFile file, String sheet) {
        return TableFile.of(file).open(sheet);
    }

    /** Delimited text, or the first visible sheet with more than one row that is not named as notes. */
    public static Tabular open(DataFile file) {
        TableFile tables = TableFile.of(file);
        for (String sheet : tables.sheets()) {
            if (!Choices.fold(sheet).matches("notes?|notizen|readme|info|hinweise|cover")) {
                Tabular table = tables.open(sheet);
                if (sheet.isEmpty() || table.ahead.size() > 1) {
                    return table;
                }
                table.close();
            }
        }
        throw Refusal.of(Place.file(file.name()), Text.of("no sheet has a table.", "kein Blatt enthält eine Tabelle."));
    }

    /** Rows that were taken from another format, whose numbers have a decimal point. */
    public static Tabular of(String file, RowSource rows) {
        return over(file, "", rows, Numbers.Mark.POINT);
    }

    static Tabular over(String file, String sheet, RowSource rows, Numbers.Mark fallback) {
        try {
            return new Tabular(file, sheet, rows, rows.next(), fallback);
        } catch (Refusal refusal) {
            rows.close();
            throw refusal;
        }
    }

    /** The first rows, up to fifty, without reading past them: for telling one layout from another. */
    public List<Row> preview() {
        return ahead.stream()
                .limit(HEADER_WITHIN_ROWS)
                .map(raw -> new Row(this, raw))
                .toList();
    }

    /** Finds the header among the first rows, and passes over it and any title above it. */
    public Optional<Row> header(Predicate<Row> isHeader) {
        Optional<Row> header = preview().stream().filter(isHeader).findFirst();
        header.ifPresent(row -> {
            ahead.removeIf(raw -> raw.number() <= row.number());
            headers = row.texts();
        });
        return header;
    }

    /**
     * Finds the header that has all these columns, each under one of its names, and gives their positions. Letter
     * case, spaces and punctuation do not matter.
     */
    @SafeVarargs
    public final int[] columns(List<String>... names) {
        List<List<String>> wanted = new ArrayList<>();
        for (List<String> spellings : names) {
            wanted.add(spellings);
        }
        Row header = header(row -> wanted.stream().allMatch(spellings -> row.indexOf(spellings) >= 0))
                .orElseThrow(() -> Refusal.of(
                        place(),
                        Text.of(
                                "no header with the columns {0} was found in the first {1} rows.",
                                "in den ersten {1} Zeilen steht keine Kopfzeile mit den Spalten {0}.",
                                wanted.stream()
                                        .map(spellings -> spellings.get(0))
                                        .toList(),
                                HEADER_WITHIN_ROWS)));
        return wanted.stream().mapToInt(header::indexOf).toArray();
    }

    /** The next row that is not blank, or null at the end. */
    public @Nullable Row next() {
        RawRow raw = ahead.isEmpty() ? source.next() : ahead.remove();
        return raw == null ? null : new Row(this, raw);
    }

    /** Gives every remaining row to the reader, and then refuses with the faults of all of them at once. */
    public void forEach(Consumer<Row> reader) {
        Problems problems = new Problems();
        for (Row row = next(); row != null; row = next()) {
            try {
                row.requireNoSurplus();
                reader.accept(row);
            } catch (Refusal refusal) {
                refusal.problems().forEach(problems::add);
            }
        }
        problems.refuseIfAny();
    }

    /** The file, and the sheet if it is a workbook. */
    public Place place() {
        return Place.sheet(file, sheet);
    }

    /** The header's texts, once it has been found. */
    public List<String> headers() {
        return headers;
    }

    /** Whether the sheet hides this column. */
    public boolean isHidden(int column) {
        return source.isHidden(column);
    }

    Numbers.Mark mark(int column) {
        return marks.of(column);
    }

    @Override
    public void close() {
        source.close();
    }
}
