package org.regelwerk.archive;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.input.Node;
import org.regelwerk.input.Row;
import org.regelwerk.input.Tabular;
import org.regelwerk.input.Typed;

/** The order of day and month in each column of days that is written with slashes. The whole column decides it. */
public final class BatchDays {
    private static final Pattern SLASHES = Pattern.compile("(\\d{1,2})/(\\d{1,2})/(.+)");
    private static final int MONTHS = 12;

    private final Map<Integer, Order> orders = new HashMap<>();

    /** What 3/4/2016 starts with. */
    public enum Order {
        DAY_FIRST,
        MONTH_FIRST
    }

    /**
     * Reads these columns to their end, unless the order is stated. One that leaves it open or shows both is refused.
     *
     * @param again opens the register anew
     */
    BatchDays(List<Integer> columns, @Nullable Order stated, Row header, Supplier<Tabular> again) {
        if (stated != null || columns.isEmpty()) {
            columns.forEach(column -> orders.put(column, requireNonNull(stated)));
            return;
        }
        Map<Integer, Map<Optional<Order>, Row>> shown = new TreeMap<>();
        try (Tabular table = again.get()) {
            table.header(row -> row.number() == header.number());
            for (Row row = table.next(); row != null; row = table.next()) {
                for (int column : columns) {
                    Matcher day = SLASHES.matcher(row.text(column));
                    if (day.matches() && Integer.parseInt(day.group(1)) != Integer.parseInt(day.group(2))) {
                        shown.computeIfAbsent(column, key -> new HashMap<>()).putIfAbsent(shownBy(day), row);
                    }
                }
            }
        }
        shown.forEach((column, first) -> orders.put(column, only(first, column, header)));
    }

    private static Optional<Order> shownBy(Matcher day) {
        boolean dayFirst = Integer.parseInt(day.group(1)) > MONTHS;
        return dayFirst == (Integer.parseInt(day.group(2)) > MONTHS)
                ? Optional.empty()
                : Optional.of(dayFirst ? Order.DAY_FIRST : Order.MONTH_FIRST);
    }

    private static Order only(Map<Optional<Order>, Row> first, int column, Row header) {
        Row day = first.get(Optional.of(Order.DAY_FIRST));
        Row month = first.get(Optional.of(Order.MONTH_FIRST));
        String name = Typed.quote(header.text(column));
        if (day != null && month != null) {
            throw Refusal.of(
                    month.place(column),
                    Text.key("archive.daysInBothOrders", name, month.text(column), day.text(column), day.number()));
        } else if (day == null && month == null) {
            Row open = requireNonNull(first.get(Optional.<Order>empty()));
            throw Refusal.of(open.place(column), Text.key("archive.orderOfDaysIsOpen", name, open.text(column)));
        }
        return day == null ? Order.MONTH_FIRST : Order.DAY_FIRST;
    }

    /** The value of a column, with a day that has slashes in a form that has one meaning. */
    Node.Value settled(int column, Node.Value value) {
        Order order = orders.get(column);
        Matcher day = order == null ? null : SLASHES.matcher(value.cell().text());
        if (day == null || !day.matches()) {
            return value;
        }
        int dayAt = order == Order.DAY_FIRST ? 1 : 2;
        return Node.Value.of(day.group(dayAt) + "." + day.group(3 - dayAt) + "." + day.group(3), value.place());
    }
}
