package org.regelwerk.input.series;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.FileRead;
import org.regelwerk.core.FileRef;
import org.regelwerk.core.Place;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.core.Warning;
import org.regelwerk.input.Measure;
import org.regelwerk.input.Row;
import org.regelwerk.input.Tabular;

/**
 * A sheet, or a whole text file, while a reader finds its columns and reads its rows. It gathers what was read, and
 * what the reader of a result should know about it.
 */
public final class Page {
    private final Tabular table;
    private final FileRef named;
    private final String field;
    private final List<Warning> warnings = new ArrayList<>();
    private final List<ValueColumn> columns = new ArrayList<>();
    private final Set<Integer> taken = new HashSet<>();
    private final FileDetails details;
    private final List<Row> firstRows;
    private Heading heading;
    private Predicate<Row> wanted = row -> true;
    private @Nullable String zone;
    private boolean foreign;
    private @Nullable String from;
    private @Nullable String until;
    private @Nullable Integer count;

    Page(Tabular table, FileRef named, String field) {
        this.table = table;
        this.named = named;
        this.field = field;
        this.details = new FileDetails(named, field);
        this.firstRows = table.preview();
        this.heading = new Heading(List.of(), List.of(), firstRows);
    }

    /**
     * Finds the header by the name of a column, and gives that column.
     *
     * @return nothing if no header has it
     */
    public OptionalInt headerWith(Predicate<String> name) {
        List<Row> preview = firstRows;
        for (int at = 0; at < preview.size(); at++) {
            Row row = preview.get(at);
            int column = IntStream.range(0, row.size())
                    .filter(each -> !row.isBlank(each) && name.test(row.text(each)))
                    .findFirst()
                    .orElse(-1);
            if (column >= 0 && !isPreamble(preview, at, name)) {
                settle(Heading.around(preview, at, column));
                return OptionalInt.of(column);
            }
        }
        return OptionalInt.empty();
    }

    /** A title, or a line such as "Date: 1 November", may begin as the header does. Then the header follows it. */
    private static boolean isPreamble(List<Row> preview, int at, Predicate<String> name) {
        List<String> filled =
                preview.get(at).texts().stream().filter(text -> !text.isEmpty()).toList();
        return (filled.size() == 2 && Stamp.resembles(filled.get(1)))
                || (filled.size() == 1
                        && preview.stream()
                                .skip(at + 1L)
                                .flatMap(row -> row.texts().stream())
                                .anyMatch(text -> !text.isEmpty() && name.test(text)));
    }

    /** Takes all above the first row of values for the heading, and tells whether there is such a row. */
    public boolean valuesStart(BiPredicate<List<Row>, Integer> startsAt) {
        List<Row> preview = firstRows;
        OptionalInt first = IntStream.range(0, preview.size())
                .filter(at -> startsAt.test(preview, at))
                .findFirst();
        first.ifPresent(at -> settle(Heading.above(preview, at)));
        return first.isPresent();
    }

    private void settle(Heading found) {
        heading = found;
        if (!found.rows().isEmpty()) {
            Row widest = Collections.max(found.rows(), Comparator.comparingInt(Row::size));
            table.header(row -> row.number() == widest.number());
        }
    }

    /** The one column, other than those of values, whose header passes the test. */
    public OptionalInt column(Predicate<String> name) {
        List<Integer> found = IntStream.range(0, heading.width())
                .filter(column -> heading.names(column, name))
                .boxed()
                .toList();
        if (found.size() > 1 && heading.of(found.get(0)).equalsIgnoreCase(heading.of(found.get(1)))) {
            throw Refusal.of(place(), Text.key("input.twoColumnsAreCalled", heading.of(found.get(0))));
        }
        return found.stream().mapToInt(this::take).findFirst();
    }

    /** Keeps a column from being taken for one of values. */
    public int take(int column) {
        taken.add(column);
        return column;
    }

    /** Starts the search for a column of values. */
    public ColumnSearch find(Quantity quantity) {
        return new ColumnSearch(this, quantity);
    }

    /** The column that the case names. A reader that does not ask for it cannot be given one. */
    public @Nullable String namedColumn() {
        return details.column();
    }

    /** Whether the case says that stamps are starts or ends. */
    public FileRef.@Nullable Stamps namedStamps() {
        return details.stamps();
    }

    Optional<Measure> namedUnit(Quantity quantity) {
        return details.unit(quantity);
    }

    /** Passes over the rows that fail the test. */
    public void only(Predicate<Row> test) {
        wanted = wanted.and(test);
    }

    /** Gives each row of values to the reader, and then refuses with the faults of all of them at once. */
    public void forEach(Consumer<Row> reader) {
        if (heading.sample().isEmpty()) {
            throw Refusal.of(place(), Text.key("input.noRowsUnderHeader"));
        }
        Row first = heading.sample().get(0);
        table.forEach(row -> {
            if (row.number() >= first.number() && wanted.test(row)) {
                requireNoMoreFields(row, first.size());
                reader.accept(row);
            }
        });
    }

    /** The same where every row moves the result, so that one which a filter hides is named. */
    public void forEachCounted(Consumer<Row> reader) {
        List<Integer> hidden = new ArrayList<>();
        forEach(row -> {
            if (row.isHidden()) {
                hidden.add(row.number());
            }
            reader.accept(row);
        });
        if (!hidden.isEmpty()) {
            warn("HIDDEN_ROWS", Text.key("input.hiddenRowsCountLikeOthers", hidden.size(), hidden.get(0)));
        }
    }

    /** In a file without a header, a row with more values than the first has one that a decimal comma has split. */
    private void requireNoMoreFields(Row row, int width) {
        if (heading.rows().isEmpty() && IntStream.range(width, row.size()).anyMatch(column -> !row.isBlank(column))) {
            throw Refusal.of(row.place(), Text.key("input.lineHasMoreFieldsThanFirst"));
        }
    }

    /** Says that this sheet does not hold what is looked for. Another may. */
    public RuntimeException misfit(Text reason) {
        return new Misfit(place(), Text.join(" ", List.of(reason, Exports.resemblance(firstRows))));
    }

    /** Warns of something in this file, whose name comes before the message. */
    public void warn(String code, Text message) {
        warnings.add(new Warning(code, message));
    }

    /** Notes the period, in ISO form, and the number of values. */
    public void covers(@Nullable Object first, @Nullable Object last, int values) {
        from = first == null ? null : first.toString();
        until = last == null ? null : last.toString();
        count = values;
    }

    /** Notes the bidding zone, and whether it is another than the one that is needed. */
    void isOfZone(String code, boolean another) {
        zone = code;
        foreign = another;
    }

    public Place place() {
        return table.place();
    }

    /** The rows above the header, each as one text, and the name of the sheet. */
    public List<String> titles() {
        return Stream.concat(heading.titles().stream(), Stream.of(place().sheet()))
                .filter(title -> !title.isEmpty())
                .toList();
    }

    Heading heading() {
        return heading;
    }

    boolean isFree(int column) {
        return !taken.contains(column);
    }

    boolean isHidden(int column) {
        return table.isHidden(column);
    }

    boolean isForeign() {
        return foreign;
    }

    ValueColumn read(ValueColumn column) {
        take(column.index());
        columns.add(column);
        return column;
    }

    void requireDetailsUsed() {
        details.requireUsed(columns.stream().map(ValueColumn::quantity).toList());
    }

    /** Those that were raised, and those about the numbers that were read. */
    List<Warning> warnings() {
        return Stream.concat(
                        warnings.stream().distinct(),
                        columns.stream()
                                .flatMap(column -> column.oddities().stream())
                                .map(oddity -> new Warning(SeriesFile.IMPLAUSIBLE, oddity)))
                .toList();
    }

    FileRead description() {
        return new FileRead(
                field,
                named.path(),
                joined(Stream.of(place().sheet())),
                joined(columns.stream().map(ValueColumn::header)),
                joined(columns.stream().flatMap(column -> column.unitsRead().stream())),
                zone,
                from,
                until,
                count);
    }

    private static @Nullable String joined(Stream<String> texts) {
        String all = texts.filter(text -> !text.isEmpty()).distinct().collect(Collectors.joining(", "));
        return all.isEmpty() ? null : all;
    }
}
