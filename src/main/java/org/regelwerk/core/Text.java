package org.regelwerk.core;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A phrase in English and German, written out only when someone reads it.
 *
 * <p>{@code {0}} stands for the first argument, and {@code {0:2}} for it rounded half up to two decimals. An argument
 * may be a text, a number, a {@link Figure}, a choice (which gives its {@link Name}), a boolean or a list of these.
 */
public record Text(String en, String de, List<Object> arguments) {
    public static final Text EMPTY = of("", "");

    public static Text of(String en, String de, Object... arguments) {
        return new Text(en, de, List.of(arguments));
    }

    /** A value that needs no translation, such as a name, a number or a choice. */
    public static Text plain(Object value) {
        return of("{0}", "{0}", value);
    }

    /** The parts one after another, with the separator between them. */
    public static Text join(String separator, List<?> parts) {
        return plain(new Joined(separator, List.copyOf(parts)));
    }

    /** This phrase with other arguments: a constant label such as "Tax in {0}" for one year. */
    public Text with(Object... values) {
        return new Text(en, de, List.of(values));
    }

    public String in(Style style) {
        String pattern = style.pick(en, de);
        if (arguments.isEmpty()) {
            return pattern;
        }
        StringBuilder text = new StringBuilder();
        int done = 0;
        for (int open = pattern.indexOf('{'); open >= 0; open = pattern.indexOf('{', open + 1)) {
            int close = pattern.indexOf('}', open);
            if (close > open && Character.isDigit(pattern.charAt(open + 1))) {
                Object argument = arguments.get(pattern.charAt(open + 1) - '0');
                text.append(pattern, done, open)
                        .append(
                                close == open + 2
                                        ? write(argument, style)
                                        : style.number(decimal(argument), pattern.charAt(close - 1) - '0'));
                done = close + 1;
            }
        }
        return text.append(pattern, done, pattern.length()).toString();
    }

    @Override
    public String toString() {
        return in(Style.ENGLISH);
    }

    private static String write(Object value, Style style) {
        if (value instanceof Text text) {
            return text.in(style);
        } else if (value instanceof Figure || value instanceof BigDecimal || value instanceof Double) {
            return style.number(decimal(value));
        } else if (value instanceof Enum<?> choice) {
            return Choices.label(choice).in(style);
        } else if (value instanceof Code code) {
            return code.label().in(style);
        } else if (value instanceof Boolean yes) {
            return yes ? style.pick("yes", "ja") : style.pick("no", "nein");
        } else if (value instanceof Collection<?> parts) {
            return write(new Joined(", ", List.copyOf(parts)), style);
        } else if (value instanceof Joined joined) {
            return joined.parts().stream()
                    .map(part -> write(part, style))
                    .collect(Collectors.joining(joined.separator()));
        }
        return value.toString();
    }

    private static BigDecimal decimal(Object number) {
        return number instanceof Figure figure ? figure.value() : new BigDecimal(number.toString());
    }

    private record Joined(String separator, List<?> parts) {}
}
