package org.regelwerk.core;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.lang.reflect.RecordComponent;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.PropertyResourceBundle;
import java.util.ResourceBundle;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The words that users read, from the bundles {@code messages_<language>.properties}. A key starts with the name of the
 * package that has its bundle, or with {@code regelwerk} for the top one.
 */
public final class Messages {
    private static final String ROOT = "org.regelwerk";
    private static final Map<Language, Map<String, Optional<ResourceBundle>>> BUNDLES = Stream.of(Language.values())
            .collect(Collectors.toMap(language -> language, language -> new ConcurrentHashMap<>()));

    private static final Map<Language, Memo<String, String>> PATTERNS = Stream.of(Language.values())
            .collect(Collectors.toMap(language -> language, language -> new Memo<>(key -> read(key, language))));

    private Messages() {}

    /** The label of a record's component. */
    public static Text label(RecordComponent component) {
        Field field = component.getAnnotation(Field.class);
        return field != null && !field.en().isEmpty()
                ? Text.of(field.en(), field.de())
                : find(key(component.getDeclaringRecord(), component.getName()))
                        .orElse(Text.plain(component.getName()));
    }

    /** Its sentence of help, or an empty text. */
    public static Text help(RecordComponent component) {
        Field field = component.getAnnotation(Field.class);
        return field != null && !field.helpEn().isEmpty()
                ? Text.of(field.helpEn(), field.helpDe())
                : find(key(component.getDeclaringRecord(), component.getName()) + ".help")
                        .orElse(Text.EMPTY);
    }

    /** The key of a component or a constant: its package below the top one, the types around it, and its name. */
    public static String key(Class<?> owner, String member) {
        String[] packages = (owner.getPackageName() + ".regelwerk").split("\\.", -1);
        return packages[Math.min(2, packages.length - 1)] + "."
                + owner.getName()
                        .substring(owner.getName().lastIndexOf('.') + 1)
                        .replace('$', '.') + "." + member;
    }

    /** The label that a column had in an earlier release, which its header may still have. */
    public static Optional<Text> earlier(Text label) {
        return label.key().isEmpty() ? Optional.empty() : find(label.key() + ".also");
    }

    static Optional<Text> find(String key) {
        return bundle(key, Language.EN)
                .filter(bundle -> bundle.containsKey(key))
                .map(bundle -> Text.key(key));
    }

    /** The phrase in a language, or else in English. */
    static String pattern(String key, Language language) {
        return requireNonNull(PATTERNS.get(language)).get(key);
    }

    private static String read(String key, Language language) {
        return bundle(key, language)
                .filter(bundle -> bundle.containsKey(key))
                .or(() -> bundle(key, Language.EN))
                .orElseThrow(() -> new IllegalStateException("no bundle has " + key))
                .getString(key);
    }

    /** It is opened by its full name, so that the JVM's own locale never takes its place. */
    private static Optional<ResourceBundle> bundle(String key, Language language) {
        return requireNonNull(BUNDLES.get(language)).computeIfAbsent(key.substring(0, key.indexOf('.')), name -> {
            String folder = (name.equals("regelwerk") ? ROOT : ROOT + "." + name).replace('.', '/');
            try (InputStream in =
                    Messages.class.getResourceAsStream("/" + folder + "/messages_" + language.tag() + ".properties")) {
                return in == null
                        ? Optional.empty()
                        : Optional.of(new PropertyResourceBundle(new InputStreamReader(in, StandardCharsets.UTF_8)));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }
}
