package org.regelwerk.input.series;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Place;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.input.Cell;
import org.regelwerk.input.Measure;
import org.regelwerk.input.Numbers;
import org.regelwerk.input.Row;
import org.regelwerk.input.Typed;
import org.regelwerk.input.series.Statement.Source;

/** A column of numbers, read in the unit that the file or the case states, and converted into the one that is needed. */
public final class ValueColumn {
    private static final String UNIT_DISPUTED = "UNIT_DISPUTED";
    private static final Set<String> MISSING = Set.of("", "-", "–", "n/e", "n/a", "na", "nan", "null");
    private static final Text NAME_THE_UNIT = Text.of(
            "If the file is mistaken, give the unit in the case, as in {file: NAME, unit: UNIT}.",
            "Irrt die Datei, geben Sie die Einheit im Fall an, etwa {file: NAME, unit: EINHEIT}.");

    private final Page page;
    private final int index;
    private final Quantity quantity;
    private final ColumnStatements statements;
    private final Map<String, Conversion> conversions = new HashMap<>();
    private final Set<String> unitsRead = new LinkedHashSet<>();
    private final Oddities oddities = new Oddities();
    private @Nullable Measure named;
    private @Nullable Conversion first;

    /** A number in one of its quantity's units, or in none. */
    public record Value(BigDecimal number, @Nullable Measure unit) {}

    private record Conversion(BigDecimal factor, @Nullable Measure to) {}

    ValueColumn(Page page, int index, Quantity quantity) {
        this.page = page;
        this.index = index;
        this.quantity = quantity;
        this.statements = new ColumnStatements(page, index, quantity);
    }

    static boolean holdsNumbers(Heading heading, int column) {
        return heading.sample().stream().anyMatch(row -> isNumber(row.text(column)));
    }

    static boolean isNumber(String text) {
        return Numbers.isNumber(text) || Measure.split(text).isPresent();
    }

    static boolean isMissing(Row row, int column) {
        return MISSING.contains(row.text(column).toLowerCase(Locale.ROOT));
    }

    public int index() {
        return index;
    }

    public String header() {
        return page.heading().of(index);
    }

    /** The header, and what a column such as "Parameter" says of every row. */
    public String words() {
        return statements.words();
    }

    /** Whether the cell is blank, or says that there is no value. */
    public boolean isMissing(Row row) {
        return isMissing(row, index);
    }

    /** The number in {@link #unit}. A row in a unit of another kind than the rows before it is refused. */
    public BigDecimal decimal(Row row) {
        Value value = value(row);
        Conversion earlier = requireNonNull(first);
        if (!quantity.units().isEmpty() && !Objects.equals(value.unit, earlier.to)) {
            throw Refusal.of(
                    row.place(index),
                    Text.of(
                            "this value is not in {0} like those before it, but in {1}. Convert the column into one unit.",
                            "dieser Wert ist nicht wie die vorigen in {0}, sondern in {1}. Rechnen Sie die Spalte in eine Einheit um.",
                            String.valueOf(earlier.to),
                            String.valueOf(value.unit)));
        }
        return value.number;
    }

    /** The number in whichever of the quantity's units fits its row. */
    public Value value(Row row) {
        Measure.Amount amount = amount(row);
        Measure inCell = amount == null ? null : amount.unit();
        BigDecimal number = row.read(
                index,
                cell -> amount == null
                        ? cell.decimal(row.mark(index), cell.kind() == Cell.Kind.NUMBER)
                        : Numbers.read(amount.number(), row.mark(index), false));
        Conversion conversion =
                conversions.computeIfAbsent(statements.key(row) + inCell, key -> conversion(row, inCell));
        first = first == null ? conversion : first;
        oddities.see(number, conversion.factor.doubleValue(), row.number());
        return new Value(
                conversion.factor.equals(BigDecimal.ONE) ? number : number.multiply(conversion.factor), conversion.to);
    }

    /** The unit of the numbers that were read, unless nothing states or implies one. */
    public @Nullable Measure unit() {
        return first == null ? quantity.unsaid() : first.to;
    }

    /** What cannot be right among the numbers that were read. */
    List<Text> oddities() {
        return oddities.found(name(), quantity.outlierFactor());
    }

    Quantity quantity() {
        return quantity;
    }

    Set<String> unitsRead() {
        return unitsRead;
    }

    /** The header in quotes, or else the column's letter. */
    String name() {
        return header().isEmpty() ? Place.address(index, 1).replace("1", "") : '"' + Typed.quote(header()) + '"';
    }

    /** Whether its header names the quantity or one of its units. */
    boolean saysWhatItIs() {
        return quantity.words().test(header()) || statements.headerHasOwnUnit();
    }

    /** Why the column does not hold the quantity, if the file says that it holds another. */
    @Nullable
    Text objection() {
        List<Statement> all = ofSample();
        List<Statement> weighed = all.isEmpty() && !statements.isNamed() ? statements.ofTitles() : all;
        Optional<Statement> alien = weighed.stream()
                .filter(each -> !statements.isAdmitted(each))
                .filter(each -> each.source() != Source.FORMAT || !statements.headerHasOwnUnit())
                .findFirst();
        if (alien.isPresent()) {
            return alienUnit(alien.get());
        }
        boolean measured = weighed.stream().anyMatch(each -> quantity.isWhole(each.unit()));
        return Stream.of(Subject.values())
                .filter(subject -> subject.isIn(words()))
                .filter(subject -> quantity.lookalikes().contains(subject)
                        ? subject == Subject.EXTREME || !statements.isNamed()
                        : !measured && !statements.isNamed())
                .findFirst()
                .map(subject -> Text.of(
                        "the column {0} holds {1} ({2}), but {3} are needed. {4}",
                        "die Spalte {0} enthält {1} ({2}), benötigt werden aber {3}. {4}",
                        name(),
                        subject,
                        Typed.quote(words()),
                        quantity.name(),
                        NAME_THE_UNIT))
                .orElse(null);
    }

    /** Makes this the column that is read, and refuses it at once where its first value cannot be converted. */
    void settle() {
        named = page.namedUnit(quantity).orElse(null);
        List<Statement> all = ofSample();
        if (named == null && all.isEmpty()) {
            warnOfTitle();
        }
        sampled().ifPresent(row -> convert(statements(row, unitInCell(row)), page.place()));
        unitsRead.clear();
    }

    /** Where only its name speaks for a column, or nothing does, a title that speaks of something else is named. */
    private void warnOfTitle() {
        if (page.titles().stream().anyMatch(quantity.words())
                || statements.ofTitles().stream().anyMatch(statements::isAdmitted)) {
            return;
        }
        Stream.concat(
                        statements.ofTitles().stream().map(Statement::text),
                        page.titles().stream()
                                .filter(title -> !statements.isNamed()
                                        && Stream.of(Subject.values()).anyMatch(subject -> subject.isIn(title))))
                .findFirst()
                .ifPresent(title -> page.warn(
                        UNIT_DISPUTED,
                        Text.of(
                                "the column {0} was read as {1}, but stands under \"{2}\". If that is right, give the unit in the case.",
                                "die Spalte {0} wurde als {1} gelesen, steht aber unter \"{2}\". Stimmt das, geben Sie die Einheit im Fall an.",
                                name(),
                                quantity.name(),
                                Typed.quote(title))));
    }

    private Optional<Row> sampled() {
        List<Row> sample = page.heading().sample();
        return sample.stream()
                .filter(row -> !isMissing(row))
                .findFirst()
                .or(() -> sample.stream().findFirst());
    }

    private List<Statement> ofSample() {
        try {
            return sampled().map(row -> statements.of(row, unitInCell(row))).orElse(List.of());
        } catch (Refusal unknownUnit) {
            // It is refused when the column is read, unless the case gives the unit.
            return List.of();
        }
    }

    private List<Statement> statements(Row row, @Nullable Measure inCell) {
        try {
            return statements.of(row, inCell);
        } catch (Refusal unknownUnit) {
            if (named == null) {
                throw unknownUnit;
            }
            return List.of();
        }
    }

    private Measure.@Nullable Amount amount(Row row) {
        Cell cell = row.cell(index);
        String text = cell.text();
        boolean bare = cell.kind() != Cell.Kind.TEXT || text.chars().allMatch(c -> c <= '9' && c >= '+');
        return bare ? null : Measure.split(text).orElse(null);
    }

    private @Nullable Measure unitInCell(Row row) {
        Measure.Amount amount = amount(row);
        return amount == null ? null : amount.unit();
    }

    private Conversion conversion(Row row, @Nullable Measure inCell) {
        return convert(statements(row, inCell), row.place(index));
    }

    private Conversion convert(List<Statement> close, Place place) {
        Measure from = named == null ? agreed(close, place) : asNamed(named, close);
        if (from == null) {
            return new Conversion(BigDecimal.ONE, null);
        }
        Measure to = quantity.target(from)
                .orElseThrow(() -> Refusal.of(
                        place,
                        Text.of(
                                "the column {0} is in {1}, for which there is no exchange rate. Convert it into one of: {2}. {3}",
                                "die Spalte {0} lautet auf {1}, wofür es keinen Wechselkurs gibt. Rechnen Sie sie um in eines von: {2}. {3}",
                                name(),
                                from.symbol(),
                                quantity.units(),
                                NAME_THE_UNIT)));
        unitsRead.add(from.symbol());
        return new Conversion(from.factorTo(to).orElseThrow(), to);
    }

    private Measure asNamed(Measure unit, List<Statement> close) {
        List<Statement> all = close.isEmpty()
                ? statements.ofTitles().stream().filter(statements::isAdmitted).toList()
                : close;
        all.stream()
                .filter(each -> !statements.isAdmitted(each) || quantity.clash(unit, each.unit()))
                .findFirst()
                .ifPresent(other -> page.warn(
                        UNIT_DISPUTED,
                        Text.of(
                                "the column {0} was read in {1}, as the case says, but {2}.",
                                "die Spalte {0} wurde wie im Fall angegeben in {1} gelesen, aber {2}.",
                                name(),
                                unit.symbol(),
                                other.says())));
        return requireNonNull(quantity.combined(Stream.concat(
                        Stream.of(unit),
                        all.stream().filter(statements::isAdmitted).map(Statement::unit))
                .toList()));
    }

    /** The closest statement holds. A format or a title that differs is named, and any other difference is refused. */
    private @Nullable Measure agreed(List<Statement> close, Place place) {
        boolean whole = close.stream().anyMatch(each -> quantity.isWhole(each.unit()));
        List<Statement> titles =
                statements.ofTitles().stream().filter(statements::isAdmitted).toList();
        List<Statement> agreed = new ArrayList<>();
        boolean titleAgrees = whole
                && titles.stream()
                        .anyMatch(title ->
                                !quantity.clash(title.unit(), close.get(0).unit()));
        for (Statement next : Stream.concat(close.stream(), titleAgrees ? Stream.empty() : titles.stream())
                .toList()) {
            Statement rival = agreed.stream()
                    .filter(each -> !statements.isAdmitted(next) || quantity.clash(each.unit(), next.unit()))
                    .findFirst()
                    .orElse(null);
            if (rival == null && !statements.isAdmitted(next)) {
                throw Refusal.of(place, alienUnit(next));
            } else if (rival == null) {
                agreed.add(next);
            } else if (next.source().compareTo(Source.FORMAT) >= 0 && rival.source() != next.source()) {
                page.warn(
                        UNIT_DISPUTED, dispute(rival, next, Text.of("The first was followed.", "Es gilt das Erste.")));
            } else if (rival.source() != Source.CELL || !rival.unit().measuresLike(next.unit())) {
                throw Refusal.of(place, dispute(rival, next, NAME_THE_UNIT));
            }
        }
        return quantity.combined(agreed.stream().map(Statement::unit).toList());
    }

    private Text dispute(Statement one, Statement other, Text outcome) {
        return Text.of(
                "of the column {0}, {1}, but {2}. {3}",
                "zur Spalte {0}: {1}, aber {2}. {3}", name(), one.says(), other.says(), outcome);
    }

    private Text alienUnit(Statement alien) {
        return Text.of(
                "the column {0} is in {1}, as {2} says, which is no unit of {3}. {4}",
                "die Spalte {0} ist in {1} (so {2}); das ist keine Einheit für {3}. {4}",
                words().equals(header()) ? name() : name() + " (" + Typed.quote(words()) + ")",
                alien.unit().symbol(),
                alien.source(),
                quantity.name(),
                NAME_THE_UNIT);
    }
}
