package org.regelwerk.core.report;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;

/** Makes a grid with a row for each item. A column has its heading and its value together, so that they cannot part. */
public final class Listing<T> {
    private final Grid.Builder grid;
    private final List<T> items;
    private final List<Value<T>> values = new ArrayList<>();
    private Predicate<? super T> emphasised = any -> false;

    /** A cell's value, which may be missing. */
    @FunctionalInterface
    public interface Value<T> {
        @Nullable
        Object of(T item);
    }

    private Listing(Text title, List<T> items) {
        this.grid = Grid.titled(title);
        this.items = items;
    }

    public static <T> Listing<T> of(Text title, Collection<T> items) {
        return new Listing<>(title, List.copyOf(items));
    }

    /** One whose items are the positions in some lists of this size. */
    public static Listing<Integer> ofPositions(Text title, int size) {
        return new Listing<>(title, IntStream.range(0, size).boxed().toList());
    }

    public Listing<T> column(Text label, Value<T> value) {
        return column(label, Unit.NONE, value);
    }

    public Listing<T> column(Text label, Unit unit, Value<T> value) {
        return column(label, unit, unit.digits(), value);
    }

    public Listing<T> column(Text label, Unit unit, int digits, Value<T> value) {
        grid.column(label, unit, digits);
        values.add(value);
        return this;
    }

    /** A column that is left out where no item has a value. */
    public Listing<T> columnIfAny(Text label, Unit unit, Value<T> value) {
        return items.stream().anyMatch(item -> value.of(item) != null) ? column(label, unit, value) : this;
    }

    public Listing<T> emphasising(Predicate<? super T> which) {
        emphasised = which;
        return this;
    }

    /** The grid so far, for a row of totals under it. */
    public Grid.Builder rows() {
        for (T item : items) {
            @Nullable Object[] cells = new Object[values.size()];
            for (int column = 0; column < cells.length; column++) {
                cells[column] = values.get(column).of(item);
            }
            grid.add(emphasised.test(item), cells);
        }
        return grid;
    }

    public Grid build() {
        return rows().build();
    }
}
