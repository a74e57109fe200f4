package org.regelwerk.input.series;

import java.text.Normalizer;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Headers and titles in the form in which their words are looked for. */
public final class Wording {
    private static final Pattern HUMP = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Pattern ACCENT = Pattern.compile("\\p{M}");
    private static final Pattern GAP = Pattern.compile("[^a-z0-9]+");

    private Wording() {}

    /** Lower-case words without accents, one space apart: "Débit_moyenJour" gives "debit moyen jour". */
    public static String of(String text) {
        String parted = Normalizer.normalize(HUMP.matcher(text).replaceAll(" "), Normalizer.Form.NFKD);
        String lower = ACCENT.matcher(parted).replaceAll("").toLowerCase(Locale.ROOT);
        return GAP.matcher(lower.replace("ß", "ss")).replaceAll(" ").strip();
    }

    /** Tests whether the words of a text have the pattern somewhere. */
    public static Predicate<String> has(String pattern) {
        Pattern words = Pattern.compile(pattern);
        return text -> words.matcher(of(text)).find();
    }

    /** Tests whether the words of a text, without any in brackets, are the pattern and nothing else. */
    public static Predicate<String> is(String pattern) {
        Pattern words = Pattern.compile(pattern);
        return text -> words.matcher(of(text.replaceAll("[(\\[].*", ""))).matches();
    }
}
