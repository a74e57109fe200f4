package org.regelwerk.core.table;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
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
                        Text.of(
                                "the shares in {0} add up to {1}, not to {2}. Correct them, or add the missing row.",
                                "die Anteile in {0} ergeben {1} statt {2}. Korrigieren Sie sie, oder ergänzen Sie die fehlende Zeile.",
                                rows.stream()
                                        .map(row -> row.place(column).cell())
                                        .toList(),
                                sum,
                                total)));
            }
        };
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
                            Text.of(
                                    "{0} lies outside the band of its own row ({1} and {2}). Correct the value or the limits.",
                                    "{0} liegt ausserhalb des Bandes der eigenen Zeile ({1} und {2}). Korrigieren Sie den Wert oder die Grenzen.",
                                    value,
                                    row.place(Column.LOWER).cell(),
                                    row.place(Column.UPPER).cell())));
                }
            }
        };
    }

    /** The lowest band must be open below, and the highest open above. */
    static TableCheck coversEveryValue() {
        return (rows, report) -> {
            for (String limit : List.of(Column.LOWER, Column.UPPER)) {
                if (rows.stream().allMatch(row -> row.find(limit).isPresent())) {
                    Comparator<TableRow> order = Comparator.comparing(row -> row.decimal(limit));
                    TableRow outer = Collections.min(rows, limit.equals(Column.LOWER) ? order : order.reversed());
                    report.accept(Problem.error(
                            outer.place(limit),
                            Text.of(
                                    "the bands that hold together with this one stop at {0}, so a value beyond it would have no row. Leave the outermost limit blank, or add a band for the same years.",
                                    "die Bänder, die zusammen mit diesem gelten, enden bei {0}; für einen Wert jenseits davon gäbe es keine Zeile. Lassen Sie die äusserste Grenze leer, oder ergänzen Sie ein Band für dieselben Jahre.",
                                    outer.decimal(limit))));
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
                            Text.of(
                                    "{0} is more than the {1} in {2}, which it must not exceed.",
                                    "{0} ist grösser als der Wert {1} in {2}, der nicht überschritten werden darf.",
                                    row.decimal(lesser),
                                    row.decimal(greater),
                                    row.place(greater).cell())));
                }
            }
        };
    }

    /** Every one of these values must have a row in the key column. */
    static TableCheck hasEvery(String key, List<?> values) {
        return (rows, report) -> {
            List<?> missing = values.stream()
                    .filter(value ->
                            rows.stream().noneMatch(row -> row.value(key).equals(value)))
                    .map(value -> value instanceof Enum<?> choice ? choice.name() : value)
                    .toList();
            if (!missing.isEmpty()) {
                report.accept(Problem.error(
                        rows.get(0).place(key),
                        Text.of(
                                "the rows that hold together with this one lack {0}. Add a row for each, or correct the years.",
                                "den Zeilen, die zusammen mit dieser gelten, fehlt {0}. Ergänzen Sie je eine Zeile, oder korrigieren Sie die Jahre.",
                                missing)));
            }
        };
    }
}
