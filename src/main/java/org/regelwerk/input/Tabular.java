package org.regelwerk.input;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Place;
import org.regelwerk.core.Problems;
import org.regelwerk.core.Refusal;

/**
 * A table in a CSV file or on a sheet of a workbook, however it was saved. Every reader of series
 * and rows goes through this class, so that all of them understand the same encodings, separators and numbers.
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

    /** Rows that were taken from another format, whose numbers have a decimal point. */
    public static Tabular of(String file, RowSource rows) {
        return over(file, "", rows, Numbers.Mark.POINT);
    }

    /** Rows whose numbers have this decimal mark, unless they show another. */
    public static Tabular over(String file, String sheet, RowSource rows, Numbers.Mark fallback) {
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
