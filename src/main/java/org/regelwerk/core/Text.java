package org.regelwerk.core;

import com.fasterxml.jackson.annotation.JsonValue;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A phrase, written out only when someone reads it: from the message bundles, or given in each language.
 *
 * <p>{@code {0}} stands for the first argument, and {@code {0:2}} for it rounded half up to two decimals. An argument
 * may be a text, a number, a {@link Figure}, a choice (which gives its label), a boolean or a list of these.
 *
 * @param key its key in the bundles, or empty if it is given
 * @param fr the French phrase, or empty to leave it to the {@link Translations}
 */
public record Text(String en, String de, List<Object> arguments, String key, String fr) {
    public static final Text EMPTY = of("", "");

    public Text(String en, String de, List<Object> arguments, String key) {
        this(en, de, arguments, key, "");
    }

    /** A phrase that is given in English and German. */
    public Text(String en, String de, List<Object> arguments) {
        this(en, de, arguments, "");
    }

    /** The phrase that has this key in the {@link Messages}. */
    public static Text key(String key, Object... arguments) {
        return new Text("", "", Frozen.values(arguments), key);
    }

    /** The English phrase, with its placeholders. */
    @Override
    public String en() {
        return key.isEmpty() ? en : Messages.pattern(key, Language.EN);
    }

    /** The German phrase, with its placeholders. */
    @Override
    public String de() {
        return key.isEmpty() ? de : Messages.pattern(key, Language.DE);
    }

    /** The French phrase, with its placeholders. */
    @Override
    public String fr() {
        return key.isEmpty() ? fr : Messages.pattern(key, Language.FR);
    }

    /** A phrase that is given in each {@link Language}, in their order. */
    public static Text inEach(List<String> phrases) {
        return new Text(phrases.get(0), phrases.get(1), List.of(), "", phrases.get(2));
    }

    public static Text of(String en, String de, Object... arguments) {
        return new Text(en, de, Frozen.values(arguments));
    }

    /** A value that needs no translation, such as a name, a number or a choice. */
    public static Text plain(Object value) {
        return of("{0}", "{0}", value);
    }

    /** A source, with the names that its act and its parts have in the reader's language. */
    public static Text cited(String source) {
        return Translations.CITATIONS.text(source);
    }

    /** A title or a sentence of a rulebook or a case, which is translated if it is as shipped. */
    public static Text shipped(String english) {
        return Translations.PHRASES.text(english);
    }

    /** The parts one after another, with the separator between them. */
    public static Text join(String separator, List<?> parts) {
        return plain(new Joined(separator, List.copyOf(parts)));
    }

    /** This phrase with other arguments: a constant label such as "Tax in {0}" for one year. */
    public Text with(Object... values) {
        return new Text(en, de, Frozen.values(values), key, fr);
    }

    public String in(Style style) {
        String pattern = key.isEmpty() ? given(style) : Messages.pattern(key, style.language());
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

    private String given(Style style) {
        if (style.language() != Language.FR) {
            return style.pick(en, de);
        }
        return fr.isEmpty() || fr.equals(en) ? Translations.PHRASES.in(Language.FR, en) : fr;
    }

    @JsonValue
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
            return (yes ? Text.key("core.yes") : Text.key("core.no")).in(style);
        } else if (value instanceof Translations.Entry entry) {
            return entry.catalogue().in(style.language(), entry.english());
        } else if (value instanceof LocalDate day) {
            return style.day(day);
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
