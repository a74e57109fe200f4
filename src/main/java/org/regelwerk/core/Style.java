package org.regelwerk.core;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** How text and numbers are written for a reader. It never depends on the locale of the JVM. */
public record Style(Language language, Country country) {
    public static final Style ENGLISH = new Style(Language.EN, Country.SWITZERLAND);

    private static final MathContext SIGNIFICANT = new MathContext(12, RoundingMode.HALF_UP);
    private static final char NO_BREAK_SPACE = '\u00A0';
    private static final DateTimeFormatter DAY_FIRST = DateTimeFormatter.ofPattern("dd.MM.uuuu", Locale.ROOT);
    private static final int UNGROUPED_DIGITS = 4;

    /** The style for text that belongs to no calculator. */
    public static Style of(Language language) {
        return new Style(language, Country.SWITZERLAND);
    }

    public String pick(String en, String de) {
        return language == Language.DE ? de : en;
    }

    /** Swiss kinds keep the point in every language, as amounts in francs do. */
    public char decimalMark() {
        return language != Language.EN && country == Country.GERMANY ? ',' : '.';
    }

    public char groupMark() {
        if (language == Language.EN) {
            return ',';
        }
        if (language == Language.FR) {
            return NO_BREAK_SPACE;
        }
        return country == Country.GERMANY ? '.' : '’';
    }

    /** The number rounded half up to these decimals, with its thousands marked. */
    public String number(BigDecimal value, int digits) {
        return write(value.setScale(digits, RoundingMode.HALF_UP), true);
    }

    /** The number with the decimals that it has, up to twelve significant digits. A year stays ungrouped. */
    public String number(BigDecimal value) {
        BigDecimal shown = value.round(SIGNIFICANT).stripTrailingZeros();
        return write(shown, shown.precision() - shown.scale() > UNGROUPED_DIGITS);
    }

    /** A day as 31.05.2024 in French, and else as 2024-05-31. */
    public String day(LocalDate day) {
        return language == Language.FR ? DAY_FIRST.format(day) : day.toString();
    }

    private String write(BigDecimal value, boolean grouped) {
        String plain = value.abs().toPlainString();
        int point = plain.indexOf('.');
        int whole = point < 0 ? plain.length() : point;
        StringBuilder out = new StringBuilder(value.signum() < 0 ? "-" : "");
        for (int i = 0; i < whole; i++) {
            if (grouped && i > 0 && (whole - i) % 3 == 0) {
                out.append(groupMark());
            }
            out.append(plain.charAt(i));
        }
        if (point >= 0) {
            out.append(decimalMark()).append(plain, point + 1, plain.length());
        }
        return out.toString();
    }
}
