package org.regelwerk.input.series;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Text;
import org.regelwerk.input.Cell;
import org.regelwerk.input.Measure;
import org.regelwerk.input.Row;
import org.regelwerk.input.Typed;
import org.regelwerk.input.Unreadable;
import org.regelwerk.input.series.Statement.Source;

/** All that a page says about one column: in its header, its titles, its number formats and the columns beside it. */
final class ColumnStatements {
    private static final Predicate<String> UNITS = Wording.is(
            "(parameter|mass|mess|preis|price |measure )?(units?|einheit|unites?)( \\w+)?|uom|currency|w(a|ae)hrung|devise|monnaie");
    private static final Predicate<String> DESCRIBES = Wording.is(
            "param(eter|etre)( ?name)?|variable|(mess)?gr(o|oe)sse|grandeur|zeitreihe|serie temporelle|time series");

    private final Heading heading;
    private final Quantity quantity;
    private final int column;
    private final String words;
    private final List<Statement> ofHeader;
    private final List<Statement> ofTitles;
    private final List<Integer> unitColumns;

    ColumnStatements(Page page, int column, Quantity quantity) {
        this.heading = page.heading();
        this.quantity = quantity;
        this.column = column;
        this.words = Stream.concat(
                        Stream.of(heading.of(column)),
                        IntStream.range(0, heading.width())
                                .filter(each -> heading.names(each, DESCRIBES))
                                .boxed()
                                .flatMap(each -> heading.texts(each).stream()))
                .collect(Collectors.joining(", "));
        this.ofHeader = admittedIfAny(heading.rows().stream()
                .map(row -> row.text(column))
                .flatMap(text -> Measure.parse(text)
                        .filter(unit -> text.length() > 1 || !Character.isLetter(text.charAt(0)))
                        .filter(unit -> !unit.symbol().matches("years|month|d|h"))
                        .map(List::of)
                        .orElseGet(() -> Measure.inHeader(text))
                        .stream()
                        .map(unit ->
                                new Statement(isNamed() ? quantity.besideOwnName(unit) : unit, Source.HEADER, text))));
        this.ofTitles = admittedIfAny(page.titles().stream()
                .flatMap(title -> Stream.of(title.split(" ; ", -1)))
                .flatMap(title -> Measure.inTitle(title).stream()
                        .map(unit -> new Statement(
                                quantity.words().test(title) ? quantity.besideOwnName(unit) : unit,
                                Source.TITLE,
                                title))));
        this.unitColumns = unitColumns().stream().filter(page::isFree).toList();
    }

    /** A text may have the units of other columns too, as in "EUR/MWh, EUR/tCO2". */
    private List<Statement> admittedIfAny(Stream<Statement> found) {
        List<Statement> all = found.toList();
        List<Statement> admitted = all.stream().filter(this::isAdmitted).toList();
        return admitted.isEmpty() ? all : admitted;
    }

    boolean isAdmitted(Statement statement) {
        return quantity.admits(statement.unit());
    }

    /** The header, and what a column such as "Parameter" says of every row. */
    String words() {
        return words;
    }

    boolean isNamed() {
        return quantity.words().test(words);
    }

    boolean headerHasOwnUnit() {
        return ofHeader.stream().anyMatch(this::isAdmitted);
    }

    List<Statement> ofTitles() {
        return ofTitles;
    }

    /** What decides a row's unit, apart from its cell. Equal keys have equal statements. */
    String key(Row row) {
        StringBuilder key = new StringBuilder(row.cell(column).format());
        unitColumns.forEach(each -> key.append('\n').append(row.text(each)));
        return key.toString();
    }

    /** The statements that hold for a row's value, titles aside, from the closest. */
    List<Statement> of(Row row, @Nullable Measure inCell) {
        List<Statement> all = new ArrayList<>();
        Cell cell = row.cell(column);
        if (inCell != null) {
            all.add(new Statement(inCell, Source.CELL, cell.text()));
        }
        for (int each : unitColumns) {
            if (!row.isBlank(each)) {
                all.add(new Statement(
                        quantity.besideOwnName(row.read(each, ColumnStatements::unit)), Source.COLUMN, row.text(each)));
            }
        }
        all.addAll(ofHeader);
        // A cell shown as 5% stores 0.05, so that format is a part of the value.
        Measure.ofFormat(cell.format())
                .ifPresent(unit -> all.add(
                        cell.isShownAsPercent() ? 0 : all.size(),
                        new Statement(unit, cell.isShownAsPercent() ? Source.CELL : Source.FORMAT, cell.format())));
        return all;
    }

    private static Measure unit(Cell cell) {
        return Measure.parse(cell.value())
                .orElseThrow(() -> new Unreadable(Text.key("input.noKnownUnit", Typed.quote(cell.text()))));
    }

    /**
     * A column of units belongs to the column of numbers that it follows, and one that follows none to all of them. A
     * column whose own header leaves its unit open also takes another's, if that fits.
     */
    private List<Integer> unitColumns() {
        List<Integer> own = new ArrayList<>();
        List<Integer> borrowed = new ArrayList<>();
        boolean open = ofHeader.stream().noneMatch(each -> isAdmitted(each) && quantity.isWhole(each.unit()));
        boolean followed = false;
        int owner = -1;
        for (int each = 0; each < heading.width(); each++) {
            List<Measure> units = heading.texts(each).stream()
                    .flatMap(text -> Measure.parse(text).stream())
                    .toList();
            if (!holdsUnits(each, units)) {
                boolean ofValues = ValueColumn.holdsNumbers(heading, each)
                        && !heading.texts(each).stream().allMatch(Stamp::resembles);
                owner = ofValues || each == column ? each : -1;
            } else if (owner == column || (owner < 0 && (open || units.stream().anyMatch(quantity::admits)))) {
                own.add(each);
                followed |= owner == column;
            } else if (open && !units.isEmpty() && units.stream().allMatch(quantity::admits)) {
                borrowed.add(each);
            }
        }
        if (!followed && !borrowed.isEmpty()) {
            own.add(borrowed.get(0));
        }
        return own;
    }

    /** A column "Unit" may also name a plant's machines. */
    private boolean holdsUnits(int each, List<Measure> units) {
        List<String> texts = heading.texts(each);
        if (heading.names(each, UNITS)) {
            return !units.isEmpty() || texts.stream().anyMatch(text -> text.contains("/") || text.matches("[A-Z]{3}"));
        }
        return !texts.isEmpty()
                && texts.stream().allMatch(text -> Measure.find(text).isPresent())
                && units.size() == texts.size();
    }
}
