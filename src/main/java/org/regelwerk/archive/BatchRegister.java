package org.regelwerk.archive;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.core.Warning;
import org.regelwerk.input.Case;
import org.regelwerk.input.Numbers;
import org.regelwerk.input.Row;
import org.regelwerk.input.Tabular;

/** Streams the rows of a register that stand for plants, and names those that do not, or that are in doubt. */
final class BatchRegister {
    private static final int LISTED_ROWS = 20;

    private final Tabular table;
    private final BatchColumns columns;
    private final BatchDays days;
    private final BatchTotals totals;
    private final List<Row> complete;
    private final int width;
    private final Tally totalRows = new Tally(Text.key("archive.rowsOfTotalsWereLeftOut"));
    private final Tally hiddenRows = new Tally(Text.key("archive.hiddenRowsWereDeterminedLikeOthers"));
    private final Tally shortRows = new Tally(Text.key("archive.linesHaveFewerFieldsThanHeader"));
    private final Tally unitRows = new Tally(Text.key("archive.unitsWereRead"));
    private List<BatchInput> inputs;
    private boolean first = true;

    /** A row to determine, with the inputs in the units that hold for it. It is immutable. */
    final class Entry {
        private final Row row;
        private final List<BatchInput> given = inputs;
        private final boolean perhapsTotal;

        private Entry(Row row, boolean perhapsTotal) {
            this.row = row;
            this.perhapsTotal = perhapsTotal;
        }

        Row row() {
            return row;
        }

        /** The base case with this row's values. */
        Case applyTo(Case base, List<Warning> warnings) {
            row.requireNoSurplus();
            if (isShort(row) && given.stream().anyMatch(input -> !row.isBlank(input.column()))) {
                Text count = Text.key("archive.lineHasFields", row.size(), width);
                if (hasSlipped(row)) {
                    throw Refusal.of(row.place(), count);
                }
                warnings.add(warning("SHORT_ROW", count));
            }
            if (row.isHidden()) {
                warnings.add(warning("HIDDEN_ROW", Text.key("archive.rowIsHidden")));
            }
            if (perhapsTotal) {
                warnings.add(warning("POSSIBLE_TOTAL", Text.key("archive.mayBeRowOfTotals")));
            }
            return columns.apply(base, row, given, days, warnings);
        }

        private Warning warning(String code, Text message) {
            return new Warning(code, Text.key("archive.labelled", row.place().text(), message));
        }
    }

    /** Rows of one kind: the first by their numbers, the rest by their count. */
    private static final class Tally {
        private final Text note;
        private final List<Text> listed = new ArrayList<>();
        private long count;

        Tally(Text note) {
            this.note = note;
        }

        void add(Row row) {
            if (++count <= LISTED_ROWS) {
                listed.add(
                        row.place().sheet().isEmpty()
                                ? Text.key("archive.line", row.number())
                                : Text.key("archive.row", row.number()));
            }
        }

        Text note() {
            Text rows = Text.join(", ", listed);
            return note.with(count > LISTED_ROWS ? Text.key("archive.andMore", rows, count - LISTED_ROWS) : rows);
        }
    }

    /** Takes a table whose header has been passed. */
    BatchRegister(Tabular table, BatchColumns columns, BatchDays days) {
        this.days = days;
        this.table = table;
        this.columns = columns;
        this.inputs = columns.inputs();
        this.totals = new BatchTotals(inputs.stream()
                .filter(input -> input.unit() != null)
                .map(BatchInput::column)
                .toList());
        List<String> headers = table.headers();
        List<Row> start = table.preview();
        this.complete =
                start.stream().filter(row -> row.size() >= headers.size()).toList();
        int named = headers.size();
        while (named > 0 && headers.get(named - 1).isEmpty()) {
            named--;
        }
        // A separator at the end of the header asks for one in each line only if most lines have it.
        this.width = 2 * complete.size() > start.size() ? headers.size() : named;
    }

    /** The next row that is wanted, or null at the end. */
    @Nullable
    Entry next() {
        for (Row row = table.next(); row != null; row = table.next()) {
            boolean underHeader = first;
            first = false;
            if (repeatsHeader(row)) {
                first = true;
                continue;
            } else if (columns.isRowOfUnits(row, underHeader)) {
                inputs = columns.withUnitsOf(row);
                unitRows.add(row);
                continue;
            }
            BatchTotals.Verdict verdict = totals.judge(row);
            if (verdict == BatchTotals.Verdict.TOTAL) {
                totalRows.add(row);
            } else if (columns.wants(row)) {
                if (row.isHidden()) {
                    hiddenRows.add(row);
                } else if (isShort(row)) {
                    shortRows.add(row);
                }
                return new Entry(row, verdict == BatchTotals.Verdict.PERHAPS_TOTAL);
            }
        }
        return null;
    }

    /** What the user should know about the columns, and about the rows that have been read. */
    List<Text> notes() {
        List<Text> notes = new ArrayList<>(columns.notes(inputs));
        List.of(unitRows, totalRows, hiddenRows, shortRows).stream()
                .filter(tally -> tally.count > 0)
                .forEach(tally -> notes.add(tally.note()));
        return notes;
    }

    private boolean repeatsHeader(Row row) {
        return row.text(0).equals(table.headers().get(0)) && row.texts().equals(table.headers());
    }

    /** A workbook's cells have addresses, and cannot slip. */
    private boolean isShort(Row row) {
        return row.size() < width && table.place().sheet().isEmpty();
    }

    /** Whether a number stands where all complete lines have a text, or the other way round. */
    private boolean hasSlipped(Row row) {
        return IntStream.range(0, row.size())
                .filter(column -> !row.isBlank(column))
                .anyMatch(column -> {
                    List<Boolean> numbers = complete.stream()
                            .filter(other -> !other.isBlank(column))
                            .map(other -> Numbers.isNumber(other.text(column)))
                            .toList();
                    return !numbers.isEmpty() && !numbers.contains(Numbers.isNumber(row.text(column)));
                });
    }
}
