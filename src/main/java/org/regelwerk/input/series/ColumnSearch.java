package org.regelwerk.input.series;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Choices;
import org.regelwerk.core.Place;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.input.Cell;
import org.regelwerk.input.Measure;
import org.regelwerk.input.Typed;

/** Looks for the one column of a page that holds a quantity. */
public final class ColumnSearch {
    private static final int MOST_NAMED = 3;
    private static final Pattern MISSPELT = Pattern.compile("[^\\d]{0,5}\\d+([.,]\\d+)?[^\\d]{0,10}");
    private static final Predicate<String> VALUE = Wording.is("(mess)?wert|value|valeur");

    private final Page page;
    private final Heading heading;
    private final Quantity quantity;
    private final List<Predicate<String>> preferred = new ArrayList<>();
    private Predicate<String> required = header -> true;
    private @Nullable String name;
    private Text advice = Text.key("input.nameOneWithColumn");

    ColumnSearch(Page page, Quantity quantity) {
        this.page = page;
        this.heading = page.heading();
        this.quantity = quantity;
    }

    /** Takes the column of this header or letter, if one is given. */
    public ColumnSearch named(@Nullable String header) {
        name = name == null ? header : name;
        return this;
    }

    /** Where several are left, keeps those whose header passes the test, if any does. */
    public ColumnSearch preferring(Predicate<String> header) {
        preferred.add(header);
        return this;
    }

    /** Takes only a column whose header names the quantity. */
    public ColumnSearch byName() {
        required = quantity.words();
        return this;
    }

    /** What to do where several columns are left. */
    public ColumnSearch orElseAdvise(Text wayOut) {
        advice = wayOut;
        return this;
    }

    /** The column, if the page has any whose header names the quantity. */
    public Optional<ValueColumn> ifAny() {
        byName();
        return candidates().isEmpty() ? Optional.empty() : Optional.of(one());
    }

    public ValueColumn one() {
        ValueColumn column = name == null ? best() : column(indexOf(name));
        Text objection = column.objection();
        if (objection != null && page.namedUnit(quantity).isEmpty()) {
            throw page.misfit(objection);
        }
        column.settle();
        return page.read(column);
    }

    private ValueColumn column(int index) {
        return new ValueColumn(page, index, quantity);
    }

    private List<Integer> candidates() {
        return numeric().stream()
                .filter(column -> required.test(heading.of(column)))
                .toList();
    }

    /** A column of numbers that are missing or misspelt counts too, so that no other is silently read in its place. */
    private List<Integer> numeric() {
        return IntStream.range(0, heading.width())
                .filter(page::isFree)
                .filter(column -> ValueColumn.holdsNumbers(heading, column) || awaitsNumbers(column))
                .boxed()
                .toList();
    }

    private boolean awaitsNumbers(int column) {
        return !heading.of(column).isEmpty()
                && heading.sample().stream()
                        .allMatch(row -> ValueColumn.isMissing(row, column)
                                || (row.cell(column).kind() != Cell.Kind.TEXT
                                        && row.cell(column).kind() != Cell.Kind.DATE)
                                || (MISSPELT.matcher(row.text(column)).matches()
                                        && Measure.parse(row.text(column)).isEmpty()));
    }

    private ValueColumn best() {
        List<Integer> found = candidates();
        if (found.isEmpty()) {
            found = IntStream.range(0, heading.width())
                    .filter(column -> page.isFree(column) && quantity.words().test(heading.of(column)))
                    .boxed()
                    .toList();
        }
        List<ValueColumn> all = found.stream().map(this::column).toList();
        if (all.isEmpty()) {
            throw page.misfit(Text.key("input.noColumn", quantity.name()));
        }
        List<ValueColumn> left =
                all.stream().filter(column -> column.objection() == null).toList();
        if (all.size() > 1 && left.size() < all.size() && left.stream().noneMatch(ValueColumn::saysWhatItIs)) {
            throw page.misfit(Text.join(
                    " ",
                    all.stream()
                            .sorted(Comparator.comparing(column -> !VALUE.test(column.header())))
                            .map(ValueColumn::objection)
                            .filter(Objects::nonNull)
                            .limit(left.isEmpty() ? 1 : MOST_NAMED)
                            .toList()));
        }
        left = left.isEmpty() ? all : left;
        for (Predicate<String> test : preferred) {
            left = narrowed(left, column -> test.test(column.header()));
        }
        left = narrowed(left, ValueColumn::saysWhatItIs);
        left = narrowed(left, column -> VALUE.test(column.header()) || column.saysWhatItIs());
        left = narrowed(left, column -> !page.isHidden(column.index()));
        if (left.size() > 1) {
            throw Refusal.of(
                    page.place(),
                    Text.key(
                            "input.severalColumnsCouldBeMeant",
                            names(left.stream().map(ValueColumn::index).toList()),
                            advice));
        }
        return left.get(0);
    }

    private static List<ValueColumn> narrowed(List<ValueColumn> columns, Predicate<ValueColumn> test) {
        List<ValueColumn> passing = columns.stream().filter(test).toList();
        return passing.isEmpty() ? columns : passing;
    }

    /** The column with this header, else the one of this letter, else the one whose header contains the name. */
    private int indexOf(String header) {
        String wanted = Choices.fold(header);
        List<IntPredicate> ways = List.of(
                column -> heading.of(column).equals(header),
                column -> Choices.fold(heading.of(column)).equals(wanted),
                column -> heading.names(column, cell -> Choices.fold(cell).equals(wanted)),
                column -> header.length() == 1 && Place.address(column, 1).equals(header + 1),
                column -> Choices.fold(heading.of(column)).contains(wanted));
        List<Integer> found = ways.stream()
                .map(way -> numeric().stream().filter(way::test).toList())
                .filter(each -> !each.isEmpty())
                .findFirst()
                .orElse(List.of());
        Text reason = Text.key("input.doesNotNameExactlyOneColumn", Typed.quote(header), names(numeric()));
        if (found.size() != 1) {
            throw found.isEmpty() ? new Misfit(page.place(), reason) : Refusal.of(page.place(), reason);
        }
        return found.get(0);
    }

    private List<String> names(List<Integer> columns) {
        return columns.stream().map(column -> column(column).name()).toList();
    }
}
