package org.regelwerk.input.series;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.input.Cell;
import org.regelwerk.input.Measure;
import org.regelwerk.input.Numbers;
import org.regelwerk.input.Row;
import org.regelwerk.input.Typed;
import org.regelwerk.input.series.ColumnUnits.Conversion;
import org.regelwerk.input.series.Statement.Source;

/** A column of numbers, read in the unit that the file or the case states, and converted into the one that is needed. */
public final class ValueColumn {
    private static final Set<String> MISSING = Set.of("", "-", "–", "n/e", "n/a", "na", "nan", "null");

    private final Page page;
    private final int index;
    private final Quantity quantity;
    private final ColumnStatements statements;
    private final ColumnUnits units;
    private final Oddities oddities = new Oddities();
    private @Nullable Conversion first;

    /** A number in one of its quantity's units, or in none. */
    public record Value(BigDecimal number, @Nullable Measure unit) {}

    ValueColumn(Page page, int index, Quantity quantity) {
        this.page = page;
        this.index = index;
        this.quantity = quantity;
        this.statements = new ColumnStatements(page, index, quantity);
        this.units = new ColumnUnits(page, index, quantity, statements);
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
        if (!quantity.units().isEmpty() && !Objects.equals(value.unit, earlier.to())) {
            throw Refusal.of(
                    row.place(index),
                    Text.key("input.valueIsNotInLike", String.valueOf(earlier.to()), String.valueOf(value.unit)));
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
        Conversion conversion = units.of(row, inCell);
        first = first == null ? conversion : first;
        oddities.see(number, conversion.factor().doubleValue(), row.number());
        return new Value(
                conversion.factor().compareTo(BigDecimal.ONE) == 0 ? number : number.multiply(conversion.factor()),
                conversion.to());
    }

    /** The unit of the numbers that were read, unless nothing states or implies one. */
    public @Nullable Measure unit() {
        return first == null ? quantity.unsaid() : first.to();
    }

    /** What cannot be right among the numbers that were read. */
    List<Text> oddities() {
        return oddities.found(name(), quantity.outlierFactor());
    }

    Quantity quantity() {
        return quantity;
    }

    Set<String> unitsRead() {
        return units.read();
    }

    String name() {
        return page.heading().name(index);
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
            return units.alienUnit(alien.get());
        }
        boolean measured = weighed.stream().anyMatch(each -> quantity.isWhole(each.unit()));
        return Stream.of(Subject.values())
                .filter(subject -> subject.isIn(words()))
                .filter(subject -> quantity.lookalikes().contains(subject)
                        ? subject == Subject.EXTREME || !statements.isNamed()
                        : !measured && !statements.isNamed())
                .findFirst()
                .map(subject -> Text.key(
                        "input.columnHolds",
                        name(),
                        subject,
                        Typed.quote(words()),
                        quantity.name(),
                        ColumnUnits.NAME_THE_UNIT))
                .orElse(null);
    }

    /** Makes this the column that is read, and refuses it at once where its first value cannot be converted. */
    void settle() {
        units.settle(ofSample());
        sampled().ifPresent(row -> units.require(row, unitInCell(row)));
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
}
