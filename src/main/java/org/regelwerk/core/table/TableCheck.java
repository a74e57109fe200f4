package org.regelwerk.core.table;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.regelwerk.core.Bounds;
import org.regelwerk.core.Problem;
import org.regelwerk.core.Text;

/** A check on the rows of one table that hold at the same time and have the same matches. */
@FunctionalInterface
public interface TableCheck {

    /** Reports what is wrong with these rows, which are never none. */
    void check(List<TableRow> together, Consumer<Problem> report);

    /** The column must add up to the total, give or take the tolerance for rounded figures. */
    static TableCheck addsUpTo(String column, String total, String tolerance) {
        return (rows, report) -> {
            BigDecimal sum = rows.stream().map(row -> row.decimal(column)).reduce(BigDecimal.ZERO, BigDecimal::add);
            if (sum.subtract(new BigDecimal(total)).abs().compareTo(new BigDecimal(tolerance)) > 0) {
                report.accept(Problem.error(
                        rows.get(0).place(column),
                        Text.key(
                                "core.sharesInAddUp",
                                rows.stream()
                                        .map(row -> row.place(column).cell())
                                        .toList(),
                                sum,
                                total)));
            }
        };
    }

    /** Warns of an unusual value in a column whose usual range differs from row to row. */
    static TableCheck usual(String column, Function<TableRow, Bounds> range) {
        return (rows, report) -> rows.forEach(row -> range.apply(row)
                .doubt(row.decimal(column), row.layout().column(column).unit())
                .ifPresent(doubt -> report.accept(Problem.warning(row.place(column), doubt))));
    }

    /** The column's value must lie in its row's band, or on one of its limits. */
    static TableCheck insideItsBand(String column) {
        return (rows, report) -> {
            for (TableRow row : rows) {
                BigDecimal value = row.decimal(column);
                if (row.lower().filter(limit -> value.compareTo(limit) < 0).isPresent()
                        || row.upper()
                                .filter(limit -> value.compareTo(limit) > 0)
                                .isPresent()) {
                    report.accept(Problem.error(
                            row.place(column),
                            Text.key(
                                    "core.liesOutsideBandOfItsOwn",
                                    value,
                                    row.place(Column.LOWER).cell(),
                                    row.place(Column.UPPER).cell())));
                }
            }
        };
    }

    /** In each row, the first column must not be greater than the second. */
    static TableCheck notAbove(String lesser, String greater) {
        return (rows, report) -> {
            for (TableRow row : rows) {
                if (row.decimal(lesser).compareTo(row.decimal(greater)) > 0) {
                    report.accept(Problem.error(
                            row.place(lesser),
                            Text.key(
                                    "core.isMore",
                                    row.decimal(lesser),
                                    row.decimal(greater),
                                    row.place(greater).cell())));
                }
            }
        };
    }
}
