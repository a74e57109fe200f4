package org.regelwerk.core;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A catalogue of German and French for what the shipped rulebook and cases say in English. A text that it does not know
 * in full stays as it was written, so nothing is ever half translated.
 */
public final class Translations {
    /** Titles, instructions, notes and names, each whole or sentence by sentence. */
    public static final Translations PHRASES = new Translations("phrases.tsv");
    /** Sources, term by term, so that an article that no shipped row cites is translated too. */
    public static final Translations CITATIONS = new Translations("citations.tsv");

    private static final Pattern BETWEEN_SENTENCES = Pattern.compile("(?<=\\D[.?]|\\d{3}\\.) (?=[\\p{Lu}\"«])");
    /** A word that is no number of an article, such as 30b-bis, and no letter of one, such as c or c-bis. */
    private static final Pattern WORD = Pattern.compile("(?<![\\p{L}\\d-])\\p{L}{2}");

    private final Map<Language, Lazy<Lexicon>> into = new EnumMap<>(Language.class);
    private final Map<Language, Lazy<Lexicon>> back = new EnumMap<>(Language.class);

    /** An English text that is translated when it is read. */
    record Entry(Translations catalogue, String english) {}

    private record Lexicon(Map<String, String> words, Lazy<Pattern> terms) {}

    private Translations(String file) {
        Lazy<List<List<String>>> lines = new Lazy<>(() -> read(file));
        for (Language language : Language.values()) {
            into.put(language, new Lazy<>(() -> lexicon(lines.get(), Language.EN, language)));
            back.put(language, new Lazy<>(() -> lexicon(lines.get(), language, Language.EN)));
        }
    }

    /** The English text, for a reader of any language. */
    public Text text(String english) {
        return Text.plain(new Entry(this, english));
    }

    public String in(Language language, String english) {
        return language == Language.EN ? english : translate(into, language, english);
    }

    /** The English of a text that {@link #in} gave. Any other text stays. */
    public String english(Language language, String translated) {
        return language == Language.EN ? translated : translate(back, language, translated);
    }

    private String translate(Map<Language, Lazy<Lexicon>> direction, Language language, String text) {
        Lexicon lexicon = requireNonNull(direction.get(language)).get();
        Map<String, String> words = lexicon.words();
        if (words.containsKey(text)) {
            return words.get(text);
        } else if (this == PHRASES) {
            List<String> sentences = BETWEEN_SENTENCES.splitAsStream(text).toList();
            return words.keySet().containsAll(sentences)
                    ? sentences.stream().map(words::get).collect(Collectors.joining(" "))
                    : text;
        }
        Matcher terms = lexicon.terms().get().matcher(text);
        return WORD.matcher(terms.replaceAll(" ")).find()
                ? text
                : terms.replaceAll(term -> Matcher.quoteReplacement(words.get(term.group())));
    }

    private static Lexicon lexicon(List<List<String>> lines, Language from, Language to) {
        Map<String, String> words = new HashMap<>();
        for (List<String> line : lines) {
            String word = cell(line, from);
            if (!word.isEmpty() && !cell(line, to).isEmpty() && words.put(word, cell(line, to)) != null) {
                throw new IllegalStateException("the catalogue has this twice: " + word);
            }
        }
        return new Lexicon(
                words,
                new Lazy<>(() -> Pattern.compile(words.keySet().stream()
                        .sorted(Comparator.comparing(String::length).reversed())
                        .map(Pattern::quote)
                        .collect(Collectors.joining("|", "(?<![\\p{L}\\d-])(?:", ")(?![\\p{L}\\d-])")))));
    }

    private static String cell(List<String> line, Language language) {
        return line.get(List.of(Language.values()).indexOf(language));
    }

    private static List<List<String>> read(String file) {
        try (InputStream in = requireNonNull(Translations.class.getResourceAsStream(file), file)) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                    .map(line -> List.of(line.split("\t", -1)))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
