package org.regelwerk.input;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Text;

/** Reads numbers as people type them: {@code 1,03}, {@code 1'250}, {@code 1.250,5}, {@code 5 %}, {@code −0.2}. */
public final class Numbers {
    private static final int LONGEST = 60;
    private static final int LARGEST_EXPONENT = 18;
    private static final int FINEST_SCALE = 60;

    private static final Pattern PLAIN = Pattern.compile("[+-]?(\\d+([.,]\\d*)?|[.,]\\d+)([eE][+-]?\\d{1,3})?");
    private static final Pattern EITHER = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern GROUPED =
            Pattern.compile("([+-]?[1-9]\\d{0,2}([.,' _])\\d{3}(?:\\2\\d{3})*)(?:(?!\\2)([.,])(\\d+))?");

    /** What is known about the decimal mark. It matters only for a number like 1.250, which can be read two ways. */
    public enum Mark {
        POINT,
        COMMA,
        /** A point is a decimal point, as in YAML, but a comma may be either. */
        POINT_BY_SYNTAX,
        UNKNOWN
    }

    private Numbers() {}

    /**
     * The number in this text.
     *
     * @param percent whether the value is in per cent, so that it may end in a per cent sign
     * @throws Unreadable if it is no number, or can be read two ways
     */
    public static BigDecimal read(String typed, Mark mark, boolean percent) {
        String text = clean(typed);
        if (text.endsWith("%")) {
            if (!percent) {
                throw new Unreadable(Text.key("input.percentageButThisValue", Typed.quote(typed)));
            }
            text = text.substring(0, text.length() - 1).strip();
        }
        BigDecimal number = text.length() > LONGEST ? null : parse(text, mark);
        if (number == null) {
            throw new Unreadable(Text.key("input.notNumberWriteOneSuch", Typed.quote(typed)));
        }
        return inRange(number);
    }

    /** The number, unless it is too large or too fine for any figure of this field. */
    static BigDecimal inRange(BigDecimal number) {
        if (number.precision() - number.scale() > LARGEST_EXPONENT || number.scale() > FINEST_SCALE) {
            throw new Unreadable(Text.key("input.tooLargeOrTooSmall", number.toString()));
        }
        return number;
    }

    /** The number as a whole one. */
    public static int whole(BigDecimal number) {
        long whole = wholeLong(number);
        if (whole != (int) whole) {
            throw new Unreadable(Text.key("input.tooLarge", number));
        }
        return (int) whole;
    }

    static long wholeLong(BigDecimal number) {
        try {
            return number.longValueExact();
        } catch (ArithmeticException e) {
            throw new Unreadable(Text.key("input.notWholeNumber", number));
        }
    }

    /** Whether the text is a number, whichever way it is read. */
    public static boolean isNumber(String typed) {
        String text = withoutPercent(typed);
        return text.length() <= LONGEST
                && (isSimple(text)
                        || PLAIN.matcher(text).matches()
                        || GROUPED.matcher(text).matches());
    }

    /** The decimal mark that this text proves its writer to use, or {@link Mark#UNKNOWN}. */
    static Mark evidence(String typed) {
        String text = withoutPercent(typed);
        if (!isNumber(text) || EITHER.matcher(text).matches()) {
            return Mark.UNKNOWN;
        }
        int last = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
        if (last < 0) {
            return Mark.UNKNOWN;
        }
        boolean marksThousands = text.indexOf(text.charAt(last)) != last;
        return (text.charAt(last) == '.') != marksThousands ? Mark.POINT : Mark.COMMA;
    }

    private static @Nullable BigDecimal parse(String text, Mark mark) {
        if (isSimple(text) && (mark == Mark.POINT || mark == Mark.POINT_BY_SYNTAX || text.indexOf('.') < 0)) {
            return new BigDecimal(text);
        }
        if (EITHER.matcher(text).matches()) {
            return either(text, mark);
        }
        if (PLAIN.matcher(text).matches()) {
            return new BigDecimal(text.replace(',', '.'));
        }
        Matcher grouped = GROUPED.matcher(text);
        if (!grouped.matches()) {
            return null;
        }
        String whole = grouped.group(1).replace(grouped.group(2), "");
        return new BigDecimal(grouped.group(4) == null ? whole : whole + "." + grouped.group(4));
    }

    private static BigDecimal either(String text, Mark mark) {
        BigDecimal small = new BigDecimal(text.replace(',', '.'));
        BigDecimal large = small.movePointRight(3);
        boolean point = text.indexOf('.') >= 0;
        if (mark == Mark.UNKNOWN || (mark == Mark.POINT_BY_SYNTAX && !point)) {
            throw new Unreadable(Text.key(
                    "input.canMeanOrWriteForWhole",
                    text,
                    small.stripTrailingZeros().toPlainString(),
                    large.toPlainString()));
        }
        return point == (mark != Mark.COMMA) ? small : large;
    }

    /** Digits with at most one point between them, and perhaps a minus: the form of nearly every number in a file. */
    private static boolean isSimple(String text) {
        int start = text.startsWith("-") ? 1 : 0;
        int point = text.indexOf('.');
        for (int i = start; i < text.length(); i++) {
            char c = text.charAt(i);
            if ((c < '0' || c > '9') && i != point) {
                return false;
            }
        }
        return text.length() > start && point != start && point != text.length() - 1;
    }

    private static String withoutPercent(String typed) {
        String text = clean(typed);
        return text.endsWith("%") ? text.substring(0, text.length() - 1).strip() : text;
    }

    private static String clean(String typed) {
        if (isSimple(typed)) {
            return typed;
        }
        StringBuilder text = new StringBuilder();
        for (char c : Typed.strip(typed).toCharArray()) {
            if ("−–‒‑‐".indexOf(c) >= 0) {
                text.append('-');
            } else if ("’‘ʼ´`".indexOf(c) >= 0) {
                text.append('\'');
            } else {
                text.append(Character.isSpaceChar(c) ? ' ' : c);
            }
        }
        return text.toString();
    }
}
