package org.regelwerk.rulebook.sheet;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.regelwerk.core.Bounds;
import org.regelwerk.core.Place;
import org.regelwerk.core.Problem;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.core.table.Column;
import org.regelwerk.core.table.TableRow;
import org.regelwerk.input.Cell;
import org.regelwerk.input.Dates;
import org.regelwerk.input.Numbers;
import org.regelwerk.input.Typed;
import org.regelwerk.input.Unreadable;
import org.regelwerk.input.Vocabulary;

/** Reads a cell by what its column holds. What it cannot read is {@link Unreadable}, and what it doubts goes to the list. */
record CellValues(Shape shape, Vocabulary vocabulary, List<Problem> found) {
    /** What a text may hold if a rule uses it. None of these can end a string or start code. */
    private static final Pattern HARMLESS = Pattern.compile("[\\p{L}\\p{N} .:/%+_-]{1,100}");

    private static final Set<String> ANY = Set.of(TableRow.ANY, "alle", "beliebig", "tous");
    private static final Set<String> NONE = Set.of(TableRow.NONE, "keine", "kein", "keiner", "aucun", "aucune");

    static boolean isAny(Cell cell) {
        return ANY.contains(cell.text().toLowerCase(Locale.ROOT));
    }

    static boolean isNone(Cell cell) {
        return NONE.contains(cell.text().toLowerCase(Locale.ROOT));
    }

    Object of(Column column, Cell cell, Place place) {
        if (column.isDating()) {
            return ValidityCell.read(shape, column, cell);
        } else if (column.holds().isNumber()) {
            return number(column, cell, place);
        } else if (column.type() == LocalDate.class) {
            return Dates.single(cell.value());
        } else if (column.type() == YearMonth.class) {
            YearMonth month = Dates.month(cell.value());
            within(column.bounds(), BigDecimal.valueOf(month.getYear()));
            return month;
        }
        boolean mayList = column.role() == Column.Role.MATCH || column.role() == Column.Role.KEY;
        if (!mayList
                || (column.holds().isChoice()
                        && vocabulary.find(column.holds(), cell.value()).isPresent())) {
            return word(column, cell.value());
        }
        List<Object> words = Stream.of(cell.value().split(",", -1))
                .map(each -> word(column, Typed.strip(each)))
                .distinct()
                .toList();
        return words.size() == 1 ? words.get(0) : words;
    }

    private Object word(Column column, String text) {
        if (column.holds().isChoice()) {
            return vocabulary.choice(column.holds(), text);
        } else if (column.type() == boolean.class) {
            return Typed.yesOrNo(text);
        } else if (!column.isDescription()
                && column.type() != Text.class
                && !HARMLESS.matcher(text).matches()) {
            throw new Unreadable(Text.key("rulebook.cannotBeUsedAsName", Typed.quote(text)));
        }
        return text.replaceAll("[\\s\\p{Cc}]+", " ");
    }

    /** A band may start on a limit that no value can have, such as "above 0". */
    private Object number(Column column, Cell cell, Place place) {
        BigDecimal number = cell.decimal(Numbers.Mark.UNKNOWN, column.unit() == Unit.PERCENT)
                .stripTrailingZeros();
        Bounds bounds = column.bounds();
        boolean limit = column.isLimit() || column.role() == Column.Role.CLASS_ABOVE;
        within(limit ? Bounds.between(bounds.lower(), bounds.upper()) : bounds, number);
        if (cell.hidesDigits()) {
            found.add(Problem.warning(place, Text.key("rulebook.cellHolds", number)));
        }
        if (!limit || number.signum() != 0) {
            bounds.doubt(number, column.unit()).ifPresent(doubt -> found.add(Problem.warning(place, doubt)));
        }
        if (column.type() == int.class) {
            return Numbers.whole(number);
        }
        return number.scale() < 0 ? number.setScale(0, RoundingMode.UNNECESSARY) : number;
    }

    static void within(Bounds bounds, BigDecimal number) {
        bounds.violation(number).ifPresent(violation -> {
            throw new Unreadable(violation);
        });
    }
}
