package org.regelwerk.input.xlsx;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeParseException;
import org.apache.poi.ss.usermodel.DateUtil;
import org.regelwerk.input.Cell;

/** What a workbook stores for a cell, or what its formula gives. */
record XlsxValue(Type type, double number, String text) {
    static final XlsxValue NONE = new XlsxValue(Type.NONE, 0, "");

    /** Excel keeps fifteen digits. Those beyond are the noise of binary fractions: 0.1 + 0.55 is 0.65. */
    private static final MathContext EXCEL_DIGITS = new MathContext(15, RoundingMode.HALF_EVEN);

    private static final double SECONDS_A_DAY = 86_400;

    enum Type {
        NONE,
        NUMBER,
        /** A date in ISO form, as Strict Open XML has it. Its number is the day's serial, unless it has an offset. */
        DATE,
        TEXT,
        BOOLEAN,
        ERROR
    }

    static XlsxValue of(double number) {
        return new XlsxValue(Type.NUMBER, number, "");
    }

    static XlsxValue of(String text) {
        return new XlsxValue(Type.TEXT, 0, text);
    }

    static XlsxValue of(boolean yes) {
        return new XlsxValue(Type.BOOLEAN, yes ? 1 : 0, "");
    }

    static XlsxValue error(String code) {
        return new XlsxValue(Type.ERROR, 0, code);
    }

    static XlsxValue date(String iso, boolean from1904) {
        try {
            double serial = iso.indexOf(':') == 2
                    ? LocalTime.parse(withNanos(iso)).toNanoOfDay() / 1e9 / SECONDS_A_DAY
                    : serial(LocalDateTime.parse(iso.indexOf('T') < 0 ? iso + "T00:00" : withNanos(iso)), from1904);
            return new XlsxValue(Type.DATE, serial, iso);
        } catch (DateTimeParseException e) {
            return new XlsxValue(Type.DATE, Double.NaN, iso);
        }
    }

    /** Excel writes a second with more decimals than Java reads. */
    private static String withNanos(String iso) {
        return iso.indexOf('.') < 0 ? iso : iso.replaceFirst("(\\.\\d{9})\\d+", "$1");
    }

    /** A time of day alone is written on a day before the first that Excel counts. */
    private static double serial(LocalDateTime time, boolean from1904) {
        return time.getYear() == 1899
                ? time.toLocalTime().toNanoOfDay() / 1e9 / SECONDS_A_DAY
                : DateUtil.getExcelDate(time, from1904);
    }

    /** Whether this is what a library stores for a formula that it does not calculate: nothing, 0 or false. */
    boolean mayBePlaceholder() {
        return number == 0 && (type != Type.TEXT || text.isEmpty() || text.equals("0")) && type != Type.ERROR;
    }

    /** Whether both are the same but for the last binary digits. */
    boolean agreesWith(XlsxValue other) {
        boolean numbers = isNumeric() && other.isNumeric();
        return numbers ? Math.abs(number - other.number) <= 1e-11 * Math.max(1, Math.abs(number)) : equals(other);
    }

    boolean isNumeric() {
        return type == Type.NUMBER || type == Type.DATE;
    }

    Cell shown(XlsxFormats.Format format, boolean from1904) {
        if ((type == Type.DATE || (type == Type.NUMBER && format.showsDate())) && DateUtil.isValidExcelDate(number)) {
            LocalDateTime time = DateUtil.getLocalDateTime(number, from1904, true);
            boolean dayAlone = time.toLocalTime().equals(LocalTime.MIDNIGHT);
            return new Cell(
                    Cell.Kind.DATE,
                    dayAlone ? time.toLocalDate().toString() : time.toString(),
                    format.showsDate() ? format.code() : "");
        }
        return switch (type) {
            case NONE -> Cell.BLANK;
            case NUMBER ->
                new Cell(
                        Cell.Kind.NUMBER,
                        BigDecimal.valueOf(number)
                                .round(EXCEL_DIGITS)
                                .stripTrailingZeros()
                                .toPlainString(),
                        format.code());
            case DATE -> new Cell(Cell.Kind.DATE, text, "");
            case TEXT -> Cell.of(text);
            case BOOLEAN -> Cell.of(number == 0 ? "false" : "true");
            case ERROR -> new Cell(Cell.Kind.ERROR, text, "");
        };
    }
}
