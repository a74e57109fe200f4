package org.regelwerk.rulebook.proof;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.regelwerk.core.table.Column;
import org.regelwerk.core.table.TableRow;

/** Numbers, days or months within the bounds of their field. Each limit of a row is a place of its own, as is what lies between two. */
record OrderedAxis(Subject subject) implements Axis {
    private static final int MONTHS = 12;

    @Override
    public List<Stretch> split(List<TableRow> rows) {
        if (rows.stream().noneMatch(row -> Axis.isLimited(row, subject.columns()))) {
            return List.of(Stretch.whole(this, rows));
        }
        NavigableSet<BigDecimal> limits = new TreeSet<>();
        rows.forEach(row -> subject.columns()
                .forEach(column ->
                        row.find(column.key()).map(OrderedAxis::number).ifPresent(limits::add)));
        DoubleStream.of(subject.bounds().lower(), subject.bounds().upper())
                .filter(Double::isFinite)
                .forEach(bound -> limits.add(BigDecimal.valueOf(bound).stripTrailingZeros()));
        List<BigDecimal> cuts = List.copyOf(limits);
        List<List<TableRow>> applying = Stream.<List<TableRow>>generate(ArrayList::new)
                .limit(2L * cuts.size() + 1)
                .toList();
        rows.forEach(
                row -> places(row, cuts).forEach(place -> applying.get(place).add(row)));
        NavigableMap<Integer, BigDecimal> starts = new TreeMap<>();
        for (int place = 0; place < applying.size(); place++) {
            Optional<BigDecimal> value = sample(place, cuts)
                    .filter(each -> subject.bounds().violation(each).isEmpty());
            if (value.isPresent()
                    && (starts.isEmpty() || !applying.get(starts.lastKey()).equals(applying.get(place)))) {
                starts.put(place, value.get());
            }
        }
        List<Stretch> stretches = new ArrayList<>();
        starts.forEach((place, value) -> {
            Map<String, Object> cells = new HashMap<>();
            Optional.ofNullable(starts.lowerKey(place)).ifPresent(before -> limit(place, cuts, 1, cells));
            Optional.ofNullable(starts.higherKey(place)).ifPresent(next -> limit(next, cuts, -1, cells));
            stretches.add(Stretch.at(this, applying.get(place), subject, typed(value), false, cells));
        });
        return stretches;
    }

    /** Notes the cell that lets a row apply on one side of the start of a place, if a column can say that. */
    private void limit(int place, List<BigDecimal> cuts, int side, Map<String, Object> cells) {
        BigDecimal cut = cuts.get((place - 1) / 2);
        boolean included = (place % 2 == 1) == (side > 0);
        boolean whole = subject.holds().type() != BigDecimal.class;
        subject.columns().stream()
                .filter(column ->
                        role(column).admits(side) && (whole || role(column).admits(0) == included))
                .findFirst()
                .ifPresent(column -> cells.put(
                        column.key(),
                        typed(
                                role(column).admits(0) == included
                                        ? cut
                                        : cut.add(BigDecimal.valueOf(included ? -side : side)))));
    }

    /** The key of a size class is its upper limit. */
    private static Column.Role role(Column column) {
        return column.role() == Column.Role.KEY ? Column.Role.AT_MOST : column.role();
    }

    /** The places at which a row applies. Cut n is place 2n + 1. */
    private IntStream places(TableRow row, List<BigDecimal> cuts) {
        int first = 0;
        int last = 2 * cuts.size();
        for (Column column : subject.columns()) {
            Object limit = row.values().get(column.key());
            if (limit != null) {
                int at = 2 * Collections.binarySearch(cuts, number(limit)) + 1;
                Column.Role role = role(column);
                first = role.admits(-1) ? first : Math.max(first, role.admits(0) ? at : at + 1);
                last = role.admits(1) ? last : Math.min(last, role.admits(0) ? at : at - 1);
            }
        }
        return IntStream.rangeClosed(first, last);
    }

    /** A value at a place, as round as it can be. Between two whole numbers there may be none. */
    private Optional<BigDecimal> sample(int place, List<BigDecimal> cuts) {
        boolean whole = subject.holds().type() != BigDecimal.class;
        if (place % 2 == 1) {
            return Optional.of(cuts.get(place / 2))
                    .filter(cut -> !whole || cut.stripTrailingZeros().scale() <= 0);
        } else if (place == 0) {
            return Optional.of(cuts.get(0).setScale(0, RoundingMode.CEILING).subtract(BigDecimal.ONE));
        }
        BigDecimal below = cuts.get(place / 2 - 1);
        BigDecimal next = below.setScale(0, RoundingMode.FLOOR).add(BigDecimal.ONE);
        if (place / 2 == cuts.size() || next.compareTo(cuts.get(place / 2)) < 0) {
            return Optional.of(next);
        }
        return whole
                ? Optional.empty()
                : Optional.of(below.add(cuts.get(place / 2)).divide(BigDecimal.valueOf(2)));
    }

    private Object typed(BigDecimal value) {
        if (subject.holds().type() == LocalDate.class) {
            return LocalDate.ofEpochDay(value.longValue());
        }
        return subject.holds().type() == YearMonth.class ? YearMonth.of(0, 1).plusMonths(value.longValue()) : value;
    }

    private static BigDecimal number(Object value) {
        if (value instanceof LocalDate day) {
            return BigDecimal.valueOf(day.toEpochDay());
        } else if (value instanceof YearMonth month) {
            return BigDecimal.valueOf((long) month.getYear() * MONTHS + month.getMonthValue() - 1);
        }
        return value instanceof Integer whole ? BigDecimal.valueOf(whole) : (BigDecimal) value;
    }
}
