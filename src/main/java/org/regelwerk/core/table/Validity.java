package org.regelwerk.core.table;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Text;

/**
 * The days on which a row holds, both ends included.
 *
 * @param last {@link #OPEN} where the row holds until further notice
 * @param monthly whether whole years are named by their months
 */
public record Validity(LocalDate first, LocalDate last, boolean monthly) {
    public static final LocalDate OPEN = LocalDate.of(9998, 12, 31);

    /** From the start of one period to the end of another. Each is a year as an {@code Integer}, a month or a day. */
    public static Validity of(Object from, @Nullable Object until) {
        return new Validity(start(from), until == null ? OPEN : end(until), from instanceof YearMonth);
    }

    /** One year, month or day. */
    public static Validity of(Object period) {
        return of(period, period);
    }

    private static LocalDate start(Object period) {
        if (period instanceof Integer year) {
            return LocalDate.ofYearDay(year, 1);
        }
        return period instanceof YearMonth month ? month.atDay(1) : (LocalDate) period;
    }

    private static LocalDate end(Object period) {
        if (period instanceof Integer year) {
            return LocalDate.ofYearDay(year + 1, 1).minusDays(1);
        }
        return period instanceof YearMonth month ? month.atEndOfMonth() : (LocalDate) period;
    }

    /** The periods that these cover together, in order. */
    public static List<Validity> union(Collection<Validity> periods) {
        List<Validity> union = new ArrayList<>();
        for (Validity next :
                periods.stream().sorted(Comparator.comparing(Validity::first)).toList()) {
            int end = union.size() - 1;
            if (end < 0 || next.first.isAfter(union.get(end).last.plusDays(1))) {
                union.add(next);
            } else if (next.last.isAfter(union.get(end).last)) {
                union.set(end, new Validity(union.get(end).first, next.last, next.monthly));
            }
        }
        return union;
    }

    public boolean isOpen() {
        return !last.isBefore(OPEN);
    }

    public boolean contains(LocalDate day) {
        return !day.isBefore(first) && !day.isAfter(last);
    }

    /** Whether it holds in some part of the year. */
    public boolean touches(int year) {
        return first.getYear() <= year && year <= last.getYear();
    }

    public boolean overlaps(Validity other) {
        return !first.isAfter(other.last) && !other.first.isAfter(last);
    }

    /** Whether it is made of whole calendar years. */
    public boolean isWholeYears() {
        return first.getDayOfYear() == 1 && last.plusDays(1).getDayOfYear() == 1;
    }

    /** The year, month or day of a date, whichever of them this period is made of. */
    public String name(LocalDate day) {
        if (first.getDayOfMonth() > 1 || last.plusDays(1).getDayOfMonth() > 1) {
            return day.toString();
        }
        return isWholeYears() && !monthly
                ? Integer.toString(day.getYear())
                : YearMonth.from(day).toString();
    }

    public Text text() {
        if (isOpen()) {
            return Text.key("core.fromOf", name(first));
        }
        return name(first).equals(name(last)) ? Text.plain(name(first)) : Text.key("core.to", name(first), name(last));
    }
}
