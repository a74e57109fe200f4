package org.regelwerk.input.series;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.regelwerk.core.Place;
import org.regelwerk.input.Measure;
import org.regelwerk.input.Row;
import org.regelwerk.input.Typed;

/**
 * What stands above the values of a table.
 *
 * @param titles the text of each row above the header
 * @param rows the header: one row, or more where units or tickers continue it, or none
 * @param sample the first rows of values
 */
record Heading(List<String> titles, List<Row> rows, List<Row> sample) {
    private static final Predicate<String> CONTINUES =
            Wording.is("|ticker|symbol|units?|einheit(en)?|unites?|([dtj]{2}|[yja]{4}) mm .*");

    /** The heading of the values that start at this position among the first rows. */
    static Heading above(List<Row> preview, int first) {
        int top = first;
        if (first > 0
                && (filled(preview.get(first - 1)) > 1
                        || filled(preview.get(first)) == 1
                        || startsHeader(preview, first - 1))) {
            top--;
            while (top > 0 && continues(preview.get(top)) && isAbove(preview.get(top - 1), preview.get(top))) {
                top--;
            }
        }
        return new Heading(
                preview.subList(0, top).stream()
                        .map(row -> String.join(
                                " ; ",
                                row.texts().stream()
                                        .filter(text -> !text.isEmpty())
                                        .toList()))
                        .toList(),
                preview.subList(top, first),
                preview.subList(first, preview.size()));
    }

    /** The heading around the row at this position, which has the name of the column of days or other keys. */
    static Heading around(List<Row> preview, int named, int key) {
        int first = named + 1;
        while (first < preview.size() && isUnitRow(preview.get(first), key)) {
            first++;
        }
        Heading upper = above(preview, named + 1 < preview.size() ? named + 1 : named);
        int top = Math.min(named, upper.titles.size());
        return new Heading(
                upper.titles.subList(0, top), preview.subList(top, first), preview.subList(first, preview.size()));
    }

    /** A row with one cell is a title, unless it stands over a later column or ends a header of several rows. */
    private static boolean startsHeader(List<Row> preview, int at) {
        return preview.get(at).isBlank(0)
                || (at > 0 && CONTINUES.test(preview.get(at - 1).text(0)) && filled(preview.get(at - 1)) > 1);
    }

    private static boolean continues(Row row) {
        return CONTINUES.test(row.text(0)) || filled(row) == 1;
    }

    private static boolean isAbove(Row upper, Row lower) {
        boolean paired = filled(upper) > 1 || (upper.isBlank(0) && upper.number() + 1 == lower.number());
        return paired && (filled(lower) > 1 || lower.isBlank(0) || CONTINUES.test(upper.text(0)));
    }

    private static boolean isUnitRow(Row row, int key) {
        return IntStream.range(0, row.size())
                        .allMatch(column -> CONTINUES.test(row.text(column))
                                || Measure.parse(row.text(column)).isPresent())
                && (CONTINUES.test(row.text(key))
                        || Measure.parse(row.text(key)).isPresent());
    }

    private static long filled(Row row) {
        return row.texts().stream().filter(text -> !text.isEmpty()).count();
    }

    /** A column's header as it is written. */
    String of(int column) {
        return rows.stream()
                .map(row -> row.text(column))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(" "));
    }

    /** Whether one of the header's rows has a cell over this column that passes the test. */
    boolean names(int column, Predicate<String> test) {
        return rows.stream().anyMatch(row -> test.test(row.text(column)));
    }

    int width() {
        return Stream.concat(rows.stream(), sample.stream())
                .mapToInt(Row::size)
                .max()
                .orElse(0);
    }

    /** The texts that the first rows have in a column, each once. */
    List<String> texts(int column) {
        return sample.stream()
                .map(row -> row.text(column))
                .filter(text -> !text.isEmpty())
                .distinct()
                .toList();
    }

    /** The header in quotes, or else the column's letter. */
    String name(int column) {
        return of(column).isEmpty() ? Place.address(column, 1).replace("1", "") : '"' + Typed.quote(of(column)) + '"';
    }
}
