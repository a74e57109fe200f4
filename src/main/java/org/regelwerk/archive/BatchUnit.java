package org.regelwerk.archive;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.input.Cell;
import org.regelwerk.input.Measure;
import org.regelwerk.input.Numbers;
import org.regelwerk.input.Unreadable;

/** Brings the numbers of a column into the unit of its input. What does not fit is {@link Unreadable}. */
final class BatchUnit {
    private static final Measure PER_CENT = Measure.of("%");
    private static final Measure YEARS = Measure.of("years");
    private static final List<Measure> CALENDAR = List.of(YEARS, Measure.of("month"));
    private static final Pattern PER =
            Pattern.compile("(?i)(?:\\b(?:per|pro|je|par) |/ ?)([kMG]?W[hp]?|Monat|month|m²|m2)(?!\\w)");
    private static final Pattern IN_TITLE = Pattern.compile("(?i)(?:^|\\b(?:in|en)\\b|[(\\[:,])(?=([^(\\[)\\],;:]+))");

    private final String path;
    private final @Nullable Measure wanted;
    private final @Nullable Measure stated;
    private final boolean unchanged;
    private final Map<String, Optional<Measure>> byFormat = new ConcurrentHashMap<>();

    private BatchUnit(String path, @Nullable Measure wanted, @Nullable Measure stated) {
        this.path = path;
        this.wanted = wanted;
        this.stated = stated;
        this.unchanged = stated == null || factor(stated).compareTo(BigDecimal.ONE) == 0;
    }

    /** A column that says nothing of its unit. */
    static BatchUnit of(String path, Unit unit) {
        return new BatchUnit(path, Measure.of(unit).orElse(null), null);
    }

    /** With the unit that a header states. "Year" there tells the period of an amount, unless years are wanted. */
    BatchUnit underHeader(String header) {
        Matcher per = PER.matcher(header);
        Optional<Measure> divisor = per.find() ? Measure.parse(per.group(1)) : Optional.empty();
        List<Measure> units = Measure.inHeader(header).stream()
                .filter(unit -> !unit.measuresLike(YEARS) || (wanted != null && wanted.measuresLike(YEARS)))
                .filter(unit -> !unit.symbol().startsWith("1/"))
                .toList();
        BatchUnit all = this;
        for (Measure unit : units) {
            all = all.stating(divisor.isPresent() && unit.denominator().isEmpty() ? unit.per(divisor.get()) : unit);
        }
        if (units.isEmpty()
                && divisor.isPresent()
                && wanted != null
                && wanted.denominator().filter(divisor.get()::isSameAs).isEmpty()) {
            throw new Unreadable(Text.key("archive.amountPer", divisor.get().symbol(), path, wanted.symbol()));
        }
        return all;
    }

    /**
     * With what a title says of such columns, as in "All amounts in 1000 CHF", unless this one has its own unit.
     *
     * @param byPath whether the column is headed by its path, whose unit a general title must not contradict
     */
    BatchUnit underTitle(String title, boolean byPath) {
        BatchUnit all = this;
        for (Matcher phrase = IN_TITLE.matcher(title); stated == null && wanted != null && phrase.find(); ) {
            Measure unit =
                    Measure.parse(phrase.group(1).replaceFirst("\\.\\s*$", "")).orElse(null);
            if (unit != null && (unit.measuresLike(wanted) || isForeign(unit))) {
                all = byPath ? all.stating(unit).stating(wanted) : all.stating(unit);
            }
        }
        return all;
    }

    /** With a unit that the file states for the whole column. */
    BatchUnit stating(Measure unit) {
        if (stated != null && !stated.isSameAs(unit)) {
            throw twoUnits(stated, unit);
        }
        return new BatchUnit(path, wanted, unit);
    }

    /** The unit that the column's numbers are converted from. */
    Optional<Measure> converted() {
        return unchanged ? Optional.empty() : Optional.ofNullable(stated);
    }

    /** The input's own unit, if the file states none for the column. */
    Optional<Measure> assumed() {
        return stated == null ? Optional.ofNullable(wanted) : Optional.empty();
    }

    /** Whether the column would have other numbers if it were in this unit. */
    boolean isContradictedBy(Measure unit) {
        return wanted != null && stated == null && unit.measuresLike(wanted) && !unit.isSameAs(wanted);
    }

    boolean isMoney() {
        return wanted != null && wanted.currency().isPresent();
    }

    /** Whether the input is money, and this unit in another currency. */
    boolean isForeign(Measure unit) {
        return wanted != null
                && isMoney()
                && unit.currency().isPresent()
                && !unit.currency().equals(wanted.currency());
    }

    /**
     * The cell with its number in the input's unit. What is no number stays as it is: it may name a file.
     *
     * @param beside the unit that a neighbouring cell gives
     */
    Cell convert(Cell cell, Numbers.Mark mark, @Nullable Measure beside) {
        if (cell.kind() == Cell.Kind.NUMBER) {
            return stored(cell, beside == null ? stated : whole(beside));
        } else if (cell.kind() != Cell.Kind.TEXT) {
            return cell;
        }
        String text = cell.text();
        boolean bare = Character.isDigit(text.charAt(0)) && Character.isDigit(text.charAt(text.length() - 1));
        if (bare && unchanged && beside == null && text.indexOf(' ') < 0) {
            return cell;
        }
        Optional<Measure.Amount> amount = Measure.split(text);
        if (amount.isPresent()) {
            Measure unit =
                    stated == null ? amount.get().unit() : whole(amount.get().unit());
            return scaled(Numbers.read(amount.get().number(), mark, false), unit);
        }
        Measure unit = beside == null ? stated : whole(beside);
        return unit != null && Numbers.isNumber(text) ? scaled(Numbers.read(text, mark, false), unit) : cell;
    }

    private Cell stored(Cell cell, @Nullable Measure ofColumn) {
        BigDecimal number = new BigDecimal(cell.text());
        if (cell.isShownAsPercent()) {
            if (ofColumn != null && !ofColumn.isSameAs(PER_CENT)) {
                throw twoUnits(ofColumn, PER_CENT);
            }
            return wanted == null ? cell : scaled(number.movePointRight(2), PER_CENT);
        }
        Measure shown = byFormat.computeIfAbsent(cell.format(), Measure::ofFormat)
                .map(this::whole)
                .orElse(ofColumn);
        if (shown != null && ofColumn != null && !ofColumn.isSameAs(shown)) {
            throw twoUnits(ofColumn, shown);
        }
        return shown == null ? cell : scaled(number, shown);
    }

    /** A price is often shown with its currency alone, which leaves the rest of its unit as it is. */
    private Measure whole(Measure unit) {
        Measure known = stated == null ? wanted : stated;
        return known != null && unit.isMoney() && known.currency().isPresent()
                ? known.denominator().map(unit::per).orElse(unit)
                : unit;
    }

    private Cell scaled(BigDecimal number, Measure unit) {
        BigDecimal factor = factor(unit);
        BigDecimal value = factor.compareTo(BigDecimal.ONE) == 0
                ? number
                : number.multiply(factor, MathContext.DECIMAL64).stripTrailingZeros();
        return new Cell(Cell.Kind.NUMBER, value.toPlainString(), "");
    }

    private BigDecimal factor(Measure unit) {
        if (wanted != null) {
            Measure needed = wanted;
            return unit.factorTo(needed)
                    .orElseThrow(
                            () -> new Unreadable(Text.key("archive.thisIs", unit.symbol(), needed.symbol(), path)));
        } else if (CALENDAR.stream().anyMatch(unit::isSameAs)) {
            return BigDecimal.ONE;
        }
        throw new Unreadable(Text.key("archive.inButIsPlain", unit.symbol(), path));
    }

    private static Unreadable twoUnits(Measure one, Measure other) {
        return new Unreadable(Text.key("archive.fileGivesTwoUnits", one.symbol(), other.symbol()));
    }
}
