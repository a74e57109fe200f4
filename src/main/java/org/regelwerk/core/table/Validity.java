package org.regelwerk.core.table;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Text;

/**
 * The years or months in which a row holds, both ends included. Months are counted from the year 0.
 *
 * @param last {@link #OPEN} where the row holds until further notice
 */
public record Validity(int first, int last, boolean monthly) {
    public static final int OPEN = Integer.MAX_VALUE;

    /** From two years, or from two {@link YearMonth}s. */
    public static Validity of(Object from, @Nullable Object until) {
        return new Validity(index(from), until == null ? OPEN : index(until), from instanceof YearMonth);
    }

    private static int index(Object time) {
        return time instanceof YearMonth month ? month.getYear() * 12 + month.getMonthValue() - 1 : (Integer) time;
    }

    /** The periods that these cover together, in order. */
    public static List<Validity> union(Collection<Validity> periods) {
        List<Validity> union = new ArrayList<>();
        for (Validity next : periods.stream()
                .sorted(Comparator.comparingInt(Validity::first))
                .toList()) {
            int end = union.size() - 1;
            if (end >= 0 && next.first - 1 <= union.get(end).last) {
                Validity before = union.get(end);
                union.set(end, new Validity(before.first, Math.max(before.last, next.last), next.monthly));
            } else {
                union.add(next);
            }
        }
        return union;
    }

    public boolean contains(int time) {
        return first <= time && time <= last;
    }

    /** Whether it holds in some part of the year. */
    public boolean touches(int year) {
        return overlaps(monthly ? of(YearMonth.of(year, 1), YearMonth.of(year, 12)) : of(year, year));
    }

    public boolean overlaps(Validity other) {
        return first <= other.last && other.first <= last;
    }

    /** Whether it ends before the given year does. */
    public boolean endsBeforeEndOf(int year) {
        return last < (monthly ? index(YearMonth.of(year, 12)) : year);
    }

    /** A year or month of this period's kind, as people write it. */
    public String name(int time) {
        return monthly ? YearMonth.of(time / 12, time % 12 + 1).toString() : Integer.toString(time);
    }

    public Text text() {
        if (last == OPEN) {
            return Text.of("from {0}", "ab {0}", name(first));
        }
        return first == last ? Text.plain(name(first)) : Text.of("{0} to {1}", "{0} bis {1}", name(first), name(last));
    }
}
