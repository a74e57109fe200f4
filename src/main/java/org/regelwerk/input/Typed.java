package org.regelwerk.input;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.regelwerk.core.Choices;
import org.regelwerk.core.Text;

/** Reads words as people type them: in any letter case, in English or German, with stray spaces. */
public final class Typed {
    private static final int QUOTED_LENGTH = 60;
    private static final Set<String> YES = Set.of("true", "yes", "y", "ja", "j", "wahr", "oui", "vrai", "1");
    private static final Set<String> NO = Set.of("false", "no", "n", "nein", "falsch", "non", "faux", "0");

    private Typed() {}

    /** The text without spaces of any kind, visible or not, at its ends. */
    public static String strip(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isBlank(text.charAt(start))) {
            start++;
        }
        while (end > start && isBlank(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    private static boolean isBlank(char c) {
        return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
    }

    /** The text as a message may quote it: short, and on one line. */
    public static String quote(String text) {
        String shown = text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "…" : text;
        return withoutControls(shown);
    }

    private static String withoutControls(String text) {
        char[] letters = text.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            letters[i] = Character.isISOControl(letters[i]) ? ' ' : letters[i];
        }
        return new String(letters);
    }

    public static boolean yesOrNo(String typed) {
        String word = strip(typed).toLowerCase(Locale.ROOT);
        if (YES.contains(word) || NO.contains(word)) {
            return YES.contains(word);
        }
        throw new Unreadable(Text.key("input.neitherYesNor", quote(typed)));
    }

    /** The constant of the enum that the text names. */
    public static Enum<?> choice(Class<?> type, String typed) {
        return Choices.find(type, typed).orElseThrow(() -> {
            List<String> names = Choices.all(type).stream().map(Enum::name).toList();
            return new Unreadable(Text.key("input.notOneOfChoices", quote(typed), suggestion(typed, names)));
        });
    }

    /** A sentence that names the known name nearest to the typed one, or all of them if none is near. */
    public static Text suggestion(String typed, Collection<String> known) {
        return nearest(typed, known)
                .map(name -> Text.key("input.didYouMean", name))
                .orElseGet(() -> Text.key("input.useOne", List.copyOf(known)));
    }

    /** The known name that the typed one is most likely a slip for. */
    public static Optional<String> nearest(String typed, Collection<String> known) {
        String slip = Choices.fold(quote(typed));
        Function<String, Integer> distance =
                name -> LevenshteinDistance.getDefaultInstance().apply(slip, Choices.fold(name));
        return known.stream()
                .filter(name -> distance.apply(name) <= Math.max(1, (slip.length() + 1) / 3)
                        || (slip.length() > 3 && Choices.fold(name).contains(slip)))
                .min(Comparator.comparing(distance));
    }
}
