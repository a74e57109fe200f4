package org.regelwerk.archive;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Place;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.input.Cell;
import org.regelwerk.input.Measure;
import org.regelwerk.input.Node;
import org.regelwerk.input.Row;
import org.regelwerk.input.Typed;
import org.regelwerk.input.Unreadable;

/**
 * A column that gives an input.
 *
 * @param mapped whether {@code --map} names it
 * @param unit null if the input takes no number
 */
record BatchInput(
        int column, String path, boolean mapped, @Nullable BatchUnit unit) {

    BatchInput in(BatchUnit other) {
        return new BatchInput(column, path, mapped, other);
    }

    /**
     * This row's value, in the input's unit.
     *
     * @param unitColumns the columns that are headed "unit" or "currency"
     */
    Node.Value value(Row row, List<Integer> unitColumns) {
        Place place = row.place(column);
        BatchUnit known = unit;
        Cell cell = known == null
                ? row.cell(column)
                : at(place, () -> known.convert(row.cell(column), row.mark(column), beside(row, known, unitColumns)));
        return new Node.Value(cell, row.mark(column), place);
    }

    /** Refuses what is unreadable with its place. */
    static <T> T at(Place place, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (Unreadable e) {
            throw Refusal.of(place, e.reason());
        }
    }

    /** A unit belongs to the number on its left, and a currency to all money in its row. */
    private @Nullable Measure beside(Row row, BatchUnit known, List<Integer> unitColumns) {
        String next = row.text(column + 1);
        if (unitColumns.contains(column + 1) && !next.isEmpty() && !next.equals("-")) {
            Measure own = Measure.parse(next)
                    .orElseThrow(() -> new Unreadable(Text.key("archive.unitBeside", Typed.quote(next))));
            return own.isMoney() && !known.isMoney() ? null : own;
        }
        for (int other : unitColumns) {
            Optional<Measure> found = Measure.parse(row.text(other));
            if (found.isPresent() && found.get().isMoney() && known.isForeign(found.get())) {
                return found.get();
            } else if (found.isPresent() && known.isContradictedBy(found.get())) {
                throw new Unreadable(Text.key(
                        "archive.rowHasUnitInAnotherColumn", found.get().symbol()));
            }
        }
        return null;
    }
}
