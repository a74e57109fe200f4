package org.regelwerk.input.series;

import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.regelwerk.input.Cell;
import org.regelwerk.input.RawRow;
import org.regelwerk.input.RowSource;

/** The rows that an export in XML or JSON is turned into, made one at a time. */
record ListedRows(Iterator<RawRow> rows) implements RowSource {

    /** The header has no line of the file, and so the number 0. */
    static ListedRows of(List<String> header, Stream<RawRow> rows) {
        return new ListedRows(Stream.concat(Stream.of(row(0, header)), rows).iterator());
    }

    static RawRow row(int line, List<String> texts) {
        return new RawRow(line, texts.stream().map(Cell::of).toList(), false);
    }

    @Override
    public @Nullable RawRow next() {
        return rows.hasNext() ? rows.next() : null;
    }

    @Override
    public void close() {
        // All of the file was read before the first row was made.
    }
}
