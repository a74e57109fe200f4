package org.regelwerk.input;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.regelwerk.core.Choices;
import org.regelwerk.core.Place;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;

/** Where a file of hours or quarter-hours has its time stamps and its values, and what its headers call them. */
final class SeriesLayout {
    private static final Set<String> MISSING = Set.of("", "-", "–", "n/e", "n/a", "na", "nan", "null");
    private static final Pattern CLOCK = Pattern.compile("(?:1899-12-3\\dT|(?=\\d{1,2}:))(.*)|1899-12-3\\d");
    private static final Pattern WITH_UNIT = Pattern.compile("[^\\d]{0,5}\\d+([.,]\\d+)?[^\\d]{0,10}");
    private static final Pattern UTC = Pattern.compile("(?i)(?<![a-z])(UTC|GMT)(?![a-z]| ?[+-] ?\\d)");

    private final Place file;
    private final int time;
    private final boolean clockBesideDate;
    private final List<Row> heads;
    private final List<Row> sample;
    private final List<Integer> valueColumns;

    /** Reads the table up to its first row of values. */
    SeriesLayout(Tabular table) {
        file = table.place();
        List<Row> preview = table.preview();
        int first = IntStream.range(0, preview.size())
                .filter(at -> startsValues(preview, at))
                .findFirst()
                .orElseThrow(
                        () -> Refusal.of(
                                file,
                                Text.of(
                                        "no rows with a time stamp and a value were found. Give one hour or quarter-hour a row, such as 2024-05-31 13:00;71.5.",
                                        "es gibt keine Zeilen mit Zeitstempel und Wert. Geben Sie je Zeile eine Stunde oder Viertelstunde an, etwa 2024-05-31 13:00;71.5.")));
        heads = headerRows(preview.subList(0, first));
        sample = preview.subList(first, preview.size());
        time = timeColumn(sample.get(0));
        clockBesideDate = CLOCK.matcher(sample.get(0).text(time + 1)).matches();
        int width = preview.stream().mapToInt(Row::size).max().orElse(0);
        valueColumns =
                IntStream.range(0, width).filter(this::holdsValues).boxed().toList();
        if (first > 0) {
            table.header(row -> row.number() == preview.get(first - 1).number());
        }
    }

    /** A title may hold a date too, but is then followed by a row that has none. */
    private static boolean startsValues(List<Row> rows, int at) {
        Row row = rows.get(at);
        boolean hasValue = row.texts().stream().anyMatch(Numbers::isNumber);
        return timeColumn(row) >= 0 && (hasValue || (at + 1 < rows.size() && timeColumn(rows.get(at + 1)) >= 0));
    }

    /** The last row above the values, and the one before it where the last only continues it with units. */
    private static List<Row> headerRows(List<Row> above) {
        int count = above.size() > 1 && above.get(above.size() - 1).isBlank(0) ? 2 : 1;
        return above.subList(Math.max(0, above.size() - count), above.size());
    }

    private static int timeColumn(Row row) {
        return IntStream.range(0, row.size())
                .filter(column -> column == 0 || !Numbers.isNumber(row.text(column)))
                .filter(column -> Stamp.resembles(row.text(column)))
                .findFirst()
                .orElse(-1);
    }

    /** A column of numbers that are missing or misspelt counts too, so that no other is silently read in its place. */
    private boolean holdsValues(int column) {
        boolean numbers = sample.stream().anyMatch(row -> Numbers.isNumber(row.text(column)));
        boolean awaited = sample.stream()
                .allMatch(row -> isMissing(row, column)
                        || WITH_UNIT.matcher(row.text(column)).matches());
        return column != time && (numbers || (awaited && !header(column).isEmpty()));
    }

    static boolean isMissing(Row row, int column) {
        return MISSING.contains(row.text(column).toLowerCase(Locale.ROOT));
    }

    String header(int column) {
        return heads.stream()
                .map(row -> row.text(column))
                .collect(Collectors.joining(" "))
                .strip();
    }

    /** The texts of the header and of the first row of values. */
    List<String> firstTexts() {
        return Stream.concat(heads.stream(), sample.stream().limit(1))
                .flatMap(row -> row.texts().stream())
                .toList();
    }

    boolean isInUtc() {
        return UTC.matcher(header(time)).find();
    }

    Stamp stamp(Row row) {
        Matcher clock = CLOCK.matcher(row.text(time + 1));
        String beside = clockBesideDate && clock.matches() && clock.group(1) != null ? " " + clock.group(1) : "";
        return row.read(time, cell -> Stamp.read(cell.value() + beside));
    }

    /** The columns of values whose header has this pattern. */
    List<Integer> columns(Pattern name) {
        return valueColumns.stream()
                .filter(column -> name.matcher(header(column)).find())
                .toList();
    }

    /** The one column of values that is left after narrowing by each pattern that some header has. */
    int best(Text advice, Pattern... preferred) {
        List<Integer> left = valueColumns;
        for (Pattern pattern : preferred) {
            List<Integer> narrowed =
                    columns(pattern).stream().filter(left::contains).toList();
            left = narrowed.isEmpty() ? left : narrowed;
        }
        if (left.isEmpty()) {
            throw Refusal.of(file, Text.of("no column has numbers.", "keine Spalte enthält Zahlen."));
        } else if (left.size() > 1) {
            throw Refusal.of(
                    file,
                    Text.of(
                            "several columns could be meant: {0}. {1}",
                            "mehrere Spalten kommen in Frage: {0}. {1}", names(left), advice));
        }
        return left.get(0);
    }

    /** The column with this header, or else the one whose header contains the name. */
    int named(String name) {
        String wanted = Choices.fold(name);
        List<Integer> exact = where(header -> header.equals(wanted));
        List<Integer> found = exact.isEmpty() ? where(header -> header.contains(wanted)) : exact;
        if (found.size() != 1) {
            throw Refusal.of(
                    file,
                    Text.of(
                            "\"{0}\" does not name exactly one column. The columns of numbers are: {1}.",
                            "\"{0}\" bezeichnet nicht genau eine Spalte. Die Spalten mit Zahlen sind: {1}.",
                            Typed.quote(name),
                            names(valueColumns)));
        }
        return found.get(0);
    }

    private List<Integer> where(Predicate<String> foldedHeader) {
        return valueColumns.stream()
                .filter(column -> foldedHeader.test(Choices.fold(header(column))))
                .toList();
    }

    private List<String> names(List<Integer> columns) {
        return columns.stream()
                .map(column -> '"' + Typed.quote(header(column)) + '"')
                .toList();
    }

    /** Refuses a row with more values than the first: in a file without a header, a decimal comma has split one. */
    void requireSameWidth(Row row) {
        int width = sample.get(0).size();
        if (heads.isEmpty() && IntStream.range(width, row.size()).anyMatch(column -> !row.isBlank(column))) {
            throw Refusal.of(
                    row.place(),
                    Text.of(
                            "the line has more fields than the first. Separate the fields by semicolons if numbers have commas.",
                            "die Zeile hat mehr Felder als die erste. Trennen Sie die Felder mit Semikolon, wenn Zahlen Kommas enthalten."));
        }
    }
}
