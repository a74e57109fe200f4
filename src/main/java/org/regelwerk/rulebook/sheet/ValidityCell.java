package org.regelwerk.rulebook.sheet;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.regelwerk.core.Text;
import org.regelwerk.core.table.Column;
import org.regelwerk.core.table.Validity;
import org.regelwerk.input.Cell;
import org.regelwerk.input.Dates;
import org.regelwerk.input.Typed;
import org.regelwerk.input.Unreadable;

/** Reads a cell under "from" or "until": a year, a month or a day, as text or as a date. */
public final class ValidityCell {
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\\\.|\\[[^]]*]");

    /** The days from which a workbook can count its dates. */
    private static final List<LocalDate> EPOCHS = List.of(LocalDate.of(1899, 12, 30), LocalDate.of(1904, 1, 1));

    private ValidityCell() {}

    /** An {@code Integer}, a {@code YearMonth} or a {@code LocalDate}. */
    static Object read(Shape shape, Column column, Cell cell) {
        boolean monthly = column.type() == YearMonth.class;
        Object period = shape.monthsOnly() && monthly && !cell.value().matches("\\d{4}")
                ? Dates.month(cell.value())
                : period(column, cell);
        CellValues.within(
                column.bounds(),
                BigDecimal.valueOf(
                        period instanceof Integer year
                                ? year
                                : Validity.of(period).first().getYear()));
        if (shape.table().readers().days() == null && !(period instanceof Integer)) {
            throw new Unreadable(Text.key("rulebook.rowsOfThisTableHold", period));
        }
        return period;
    }

    /** Whether a cell gives this period in a rulebook of this release. */
    public static boolean readsAs(Object period, Column column, Cell cell) {
        try {
            return period(column, cell).equals(period);
        } catch (Unreadable e) {
            return false;
        }
    }

    private static Object period(Column column, Cell cell) {
        String text = cell.value();
        if (cell.kind() == Cell.Kind.DATE) {
            LocalDate day = Dates.date(text);
            for (LocalDate epoch : EPOCHS) {
                long serial = ChronoUnit.DAYS.between(epoch, day);
                if (column.bounds().violation(BigDecimal.valueOf(serial)).isEmpty()) {
                    return (int) serial;
                }
            }
            return showsNoDay(cell.format()) ? YearMonth.from(day) : day;
        } else if (text.matches("-?\\d{1,4}|\\d['’, ]\\d{3}|\\d{4}[.,]0+")) {
            return Integer.parseInt(text.replaceAll("(?<=\\d{4})[.,]0+$|['’, ]", ""));
        } else if (cell.kind() == Cell.Kind.NUMBER && text.contains(".")) {
            throw unreadable(text);
        }
        Optional<YearMonth> month = Dates.monthAlone(text);
        if (month.isPresent()) {
            return month.get();
        }
        try {
            Dates.date(text);
        } catch (Unreadable e) {
            throw unreadable(text);
        }
        return Dates.single(text);
    }

    /** Without a format of its own, a date is shown whole. */
    private static boolean showsNoDay(String format) {
        String shown = LITERALS.matcher(format).replaceAll("").toLowerCase(Locale.ROOT);
        return shown.matches(".*[my].*") && !shown.contains("d");
    }

    private static Unreadable unreadable(String text) {
        return new Unreadable(Text.key("rulebook.noYearMonthOrDay", Typed.quote(text)));
    }
}
