package org.regelwerk.input.series;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.FileRef;
import org.regelwerk.core.Text;
import org.regelwerk.input.Cell;
import org.regelwerk.input.Dates;
import org.regelwerk.input.Numbers;
import org.regelwerk.input.Row;
import org.regelwerk.input.Typed;
import org.regelwerk.input.Unreadable;

/** Where a file of hours or quarter-hours has its times, and what it says about them. */
public final class TimeColumns {
    private static final Pattern CLOCK = Pattern.compile("(?:1899-12-3\\dT|(?=\\d{1,2}:))(.*)|1899-12-3\\d|1900-01-01");
    private static final Pattern NUMBERED =
            Pattern.compile("(?i)(?:h|he|q|hour|stunde|heure)? ?(\\d{1,3})(?: ?[-–] ?\\d\\d?)? ?[ab*]?h?");
    private static final Pattern OFFSET = Pattern.compile("(?:UTC|GMT)?([+-]0\\d:[03]0)");
    private static final Predicate<String> START =
            Wording.has("\\b(start\\w*|begin\\w*|from|von|ab|debut)\\b|(beginn|anfang)\\b");
    private static final Predicate<String> END =
            Wording.has("\\b(end|ending|ended|endtime|endzeit\\w*|until|to|bis|fin|he)\\b|ende\\b");

    /** A title has to be plainer than a header, since "from … to …" is its period. */
    private static final Predicate<String> END_IN_TITLE =
            Wording.has("(hour|period|interval)s? end(ing|ed)?\\b|end of (the |each )?(hour|quarter|period|interval)"
                    + "|(stunden|intervall|perioden)ende|ende (der|des|jeder|jedes) (viertel)?(stunde|intervall|periode|messperiode)"
                    + "|fin d[eu]? (l |la |chaque )?(heure|intervalle|periode|quart)"
                    + "|(stamps?|zeitstempel|horodatage) (\\w+ ){0,3}(end|ende|fin)\\b");

    private static final Predicate<String> DELIVERY = Wording.has("deliver|liefer|livraison");
    private static final Predicate<String> ZONE = Wording.is("time ?zone|tz|zeitzone|fuseau( horaire)?|(utc )?offset");
    private static final Predicate<String> COUNTS =
            Wording.has("hour|stunde|heure|period|interval|quart|\\b(std|he?)\\b");
    private static final int RUN = 5;

    private final Page page;
    private final Heading heading;
    private final int date;
    private final OptionalInt clock;
    private final OptionalInt number;
    private final OptionalInt zone;
    private final FileRef.@Nullable Stamps stamps;

    private TimeColumns(Page page) {
        this.page = page;
        this.heading = page.heading();
        Row first = heading.sample().get(0);
        List<Integer> dates = stampsIn(first);
        List<Integer> clocks = IntStream.range(0, first.size())
                .filter(column -> CLOCK.matcher(first.text(column)).matches())
                .boxed()
                .toList();
        dates = without(dates, clocks::contains);
        Stream.concat(dates.stream(), clocks.stream()).forEach(page::take);
        this.zone = page.column(ZONE);
        this.date = best(without(without(dates, this::hasOnlyDays), column -> !DELIVERY.test(heading.of(column))));
        boolean days = hasOnlyDays(date);
        this.clock = days && !clocks.isEmpty() ? OptionalInt.of(best(clocks)) : OptionalInt.empty();
        this.number = days && clocks.isEmpty() ? numberColumn() : OptionalInt.empty();
        this.stamps = stamps();
        if (days && clock.isEmpty() && number.isEmpty() && heading.texts(date).size() > 1) {
            throw page.misfit(
                    heading.width() > 24 ? Text.key("input.rowForEachDay") : Text.key("input.rowsHaveDaysWithoutTime"));
        }
    }

    /** Finds the first row of values, and the times in it. */
    public static TimeColumns of(Page page) {
        if (!page.valuesStart(TimeColumns::startsValues)) {
            throw page.misfit(Text.key("input.noRowsWithTimeStamp"));
        }
        return new TimeColumns(page);
    }

    /** A title or a preamble may hold dates too, but the header follows it. */
    static boolean startsValues(List<Row> rows, int at) {
        IntPredicate stamped =
                row -> row < rows.size() && !stampsIn(rows.get(row)).isEmpty();
        IntPredicate valued = row -> row < rows.size()
                && IntStream.range(0, rows.get(row).size())
                        .anyMatch(column -> !stampsIn(rows.get(row)).contains(column)
                                && ValueColumn.isNumber(rows.get(row).text(column)));
        if (!stamped.test(at)) {
            return false;
        } else if (valued.test(at)) {
            return at + 1 == rows.size() || stamped.test(at + 1) || valued.test(at + 1);
        }
        return stamped.test(at + 1)
                && (valued.test(at + 1)
                        || IntStream.range(at, Math.min(rows.size(), at + RUN)).allMatch(stamped));
    }

    /** A bare number counts as a day or a moment only in the first column. */
    static List<Integer> stampsIn(Row row) {
        return IntStream.range(0, row.size())
                .filter(column -> column == 0 || !Numbers.isNumber(row.text(column)))
                .filter(column -> Stamp.resembles(row.text(column)))
                .boxed()
                .toList();
    }

    /** The columns that fail the test, or all of them if none does. */
    private static List<Integer> without(List<Integer> columns, Predicate<Integer> test) {
        List<Integer> rest = columns.stream().filter(test.negate()).toList();
        return rest.isEmpty() ? columns : rest;
    }

    private boolean hasOnlyDays(int column) {
        return heading.texts(column).stream().allMatch(Stamp::isDay);
    }

    /** Of a start and an end, the start: by their headers, or else by which comes first in time. */
    private int best(List<Integer> columns) {
        List<Integer> left = without(columns, column -> isEnd(heading.of(column)));
        left = without(left, column -> !START.test(heading.of(column)));
        if (left.size() == 2
                && Stream.of(0, 1)
                        .map(left::get)
                        .allMatch(column -> StatedZone.in(heading.of(column)).isEmpty())) {
            Row first = heading.sample().get(0);
            return left.get(Stamp.isOneStepAfter(first.text(left.get(0)), first.text(left.get(1))) ? 1 : 0);
        }
        return left.get(0);
    }

    private static boolean isEnd(String header) {
        return END.test(header) && !START.test(header);
    }

    /** The column that counts the hours or quarter-hours of each day. */
    private OptionalInt numberColumn() {
        List<Row> sample = heading.sample();
        return IntStream.range(0, heading.width())
                .filter(column -> page.isFree(column) && (column > date || COUNTS.test(heading.of(column))))
                .filter(column -> sample.size() > 1
                        && sample.stream()
                                .limit(2)
                                .allMatch(row ->
                                        NUMBERED.matcher(row.text(column)).matches())
                        && sample.get(0).text(date).equals(sample.get(1).text(date))
                        && Math.abs(number(sample.get(0), column) - number(sample.get(1), column)) == 1)
                .limit(1)
                .map(page::take)
                .findFirst();
    }

    private static int number(Row row, int column) {
        return row.read(column, cell -> {
            Matcher found = NUMBERED.matcher(cell.value());
            if (!found.matches()) {
                throw new Unreadable(Text.key("input.notNumberOfHour", Typed.quote(cell.text())));
            }
            return Integer.parseInt(found.group(1));
        });
    }

    /** The case holds against the file, with a warning. */
    private FileRef.@Nullable Stamps stamps() {
        String header = heading.of(clock.orElse(date));
        FileRef.Stamps stated =
                isEnd(header) || (!START.test(header) && page.titles().stream().anyMatch(END_IN_TITLE))
                        ? FileRef.Stamps.END
                        : START.test(header) ? FileRef.Stamps.START : null;
        FileRef.Stamps named = page.namedStamps();
        if (named != null && stated != null && named != stated) {
            page.warn(
                    StampedRows.STAMPS_UNCLEAR,
                    Text.key("input.caseSaysStamps", named.name(), stated.name(), Typed.quote(header)));
        }
        return named == null ? stated : named;
    }

    /** Reads the rows, and gives one series for each column. */
    public List<TimeSeries> read(ValueColumn... columns) {
        StampedRows rows = new StampedRows(page, stamps, statedZone());
        page.forEach(row -> rows.add(
                stamp(row),
                number.isPresent() ? number(row, number.getAsInt()) : StampedRows.UNNUMBERED,
                row.number(),
                Stream.of(columns)
                        .mapToDouble(column -> column.isMissing(row)
                                ? Double.NaN
                                : column.decimal(row).doubleValue())
                        .toArray()));
        return rows.series(columns);
    }

    private StatedZone statedZone() {
        List<String> texts = new ArrayList<>(List.of(heading.of(clock.orElse(number.orElse(date))), heading.of(date)));
        zone.ifPresent(column -> texts.add(String.join(" ", heading.texts(column))));
        texts.addAll(page.titles());
        return StatedZone.in(texts);
    }

    private Stamp stamp(Row row) {
        Matcher offset = OFFSET.matcher(zone.isPresent() ? row.text(zone.getAsInt()) : "");
        String time = clock.isEmpty() ? "" : row.read(clock.getAsInt(), TimeColumns::clockTime);
        return row.read(date, cell -> Stamp.read(time.isEmpty() ? cell.value() : Dates.date(cell.value()) + " " + time))
                .at(offset.matches() ? ZoneOffset.of(offset.group(1)) : null);
    }

    /** A workbook stores a time of day as one of its day 0, and 24:00 as its day 1. */
    private static String clockTime(Cell cell) {
        Matcher found = CLOCK.matcher(cell.value());
        if (!found.matches()) {
            return cell.text();
        }
        return found.group(1) != null
                ? found.group(1).replaceFirst("^(\\d+:\\d\\d) ?[-–] ?(?=\\d+:\\d\\d$)", "$1 - ")
                : cell.text().startsWith("1900") ? "24:00" : "00:00";
    }
}
