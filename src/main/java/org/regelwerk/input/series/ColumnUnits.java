package org.regelwerk.input.series;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Place;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.input.Measure;
import org.regelwerk.input.Row;
import org.regelwerk.input.Typed;
import org.regelwerk.input.series.Statement.Source;

/** Weighs what the file and the case say about a column's unit, and finds the conversion into the one that is needed. */
final class ColumnUnits {
    private static final String UNIT_DISPUTED = "UNIT_DISPUTED";
    static final Text NAME_THE_UNIT = Text.key("input.ifFileIsMistaken");

    private final Page page;
    private final int index;
    private final Quantity quantity;
    private final ColumnStatements statements;
    private final Map<String, Conversion> conversions = new HashMap<>();
    private final Set<String> read = new LinkedHashSet<>();
    private @Nullable Measure named;

    /** Both units are null where nothing states or implies one. */
    record Conversion(
            BigDecimal factor,
            @Nullable Measure from,
            @Nullable Measure to) {}

    ColumnUnits(Page page, int index, Quantity quantity, ColumnStatements statements) {
        this.page = page;
        this.index = index;
        this.quantity = quantity;
        this.statements = statements;
    }

    /** Takes the unit that the case names, if any, now that this is the column that is read. */
    void settle(List<Statement> ofSample) {
        named = page.namedUnit(quantity).orElse(null);
        if (named == null && ofSample.isEmpty()) {
            warnOfTitle();
        }
    }

    /** Refuses the whole column where this row's value cannot be converted. */
    void require(Row row, @Nullable Measure inCell) {
        convert(statements(row, inCell), page.place());
    }

    Conversion of(Row row, @Nullable Measure inCell) {
        return conversions.computeIfAbsent(statements.key(row) + inCell, key -> {
            Conversion conversion = convert(statements(row, inCell), row.place(index));
            if (conversion.from != null) {
                read.add(conversion.from.symbol());
            }
            return conversion;
        });
    }

    /** The symbols of the units that values were in. */
    Set<String> read() {
        return read;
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
                        Text.key("input.columnWasReadAsButStands", name(), quantity.name(), Typed.quote(title))));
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

    private Conversion convert(List<Statement> close, Place place) {
        Measure from = named == null ? agreed(close, place) : asNamed(named, close);
        if (from == null) {
            return new Conversion(BigDecimal.ONE, null, null);
        }
        Measure to = quantity.target(from)
                .orElseThrow(() -> Refusal.of(
                        place,
                        Text.key(
                                "input.columnIsInForWhichThere",
                                name(),
                                from.symbol(),
                                quantity.units(),
                                NAME_THE_UNIT)));
        return new Conversion(from.factorTo(to).orElseThrow(), from, to);
    }

    private Measure asNamed(Measure unit, List<Statement> close) {
        List<Statement> all = close.isEmpty()
                ? statements.ofTitles().stream().filter(statements::isAdmitted).toList()
                : close;
        all.stream()
                .filter(each -> !statements.isAdmitted(each) || quantity.clash(unit, each.unit()))
                .findFirst()
                .ifPresent(other ->
                        page.warn(UNIT_DISPUTED, Text.key("input.columnWasRead", name(), unit.symbol(), other.says())));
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
                page.warn(UNIT_DISPUTED, dispute(rival, next, Text.key("input.firstWasFollowed")));
            } else if (rival.source() != Source.CELL || !rival.unit().measuresLike(next.unit())) {
                throw Refusal.of(place, dispute(rival, next, NAME_THE_UNIT));
            }
        }
        return quantity.combined(agreed.stream().map(Statement::unit).toList());
    }

    private Text dispute(Statement one, Statement other, Text outcome) {
        return Text.key("input.ofColumn", name(), one.says(), other.says(), outcome);
    }

    Text alienUnit(Statement alien) {
        return Text.key(
                "input.columnIsInAsSays",
                statements.words().equals(page.heading().of(index))
                        ? name()
                        : name() + " (" + Typed.quote(statements.words()) + ")",
                alien.unit().symbol(),
                alien.source(),
                quantity.name(),
                NAME_THE_UNIT);
    }

    private String name() {
        return page.heading().name(index);
    }
}
