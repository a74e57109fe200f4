package org.regelwerk.core;

import static java.util.Objects.requireNonNull;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The names of enum constants, for printing them and for finding them however they were typed. */
public final class Choices {
    private static final int LONGEST_REMEMBERED = 100;
    private static final Memo<String, String> FOLDED = new Memo<>(Choices::folded);
    private static final Pattern NOISE = Pattern.compile("[^a-z0-9]");

    private static final ClassValue<Names> NAMES = new ClassValue<>() {
        @Override
        protected Names computeValue(Class<?> type) {
            return Names.of(type);
        }
    };

    private Choices() {}

    public static Text label(Enum<?> choice) {
        return requireNonNull(NAMES.get(choice.getDeclaringClass()).labels().get(choice));
    }

    public static List<Enum<?>> all(Class<?> type) {
        return List.copyOf(NAMES.get(type).labels().keySet());
    }

    /** The constant of that name or label, in either language and any letter case. */
    public static Optional<Enum<?>> find(Class<?> type, String typed) {
        Map<String, Enum<?>> spellings = NAMES.get(type).spellings();
        Enum<?> exact = spellings.get(typed);
        return Optional.ofNullable(exact != null ? exact : spellings.get(fold(typed)));
    }

    /** A name without its letter case, accents, spaces and punctuation: the form in which names are compared. */
    public static String fold(String name) {
        return name.length() > LONGEST_REMEMBERED ? folded(name) : FOLDED.get(name);
    }

    private static String folded(String name) {
        String lower = Normalizer.normalize(name, Normalizer.Form.NFC)
                .toLowerCase(Locale.ROOT)
                .replace("ä", "ae")
                .replace("ö", "oe")
                .replace("ü", "ue")
                .replace("ß", "ss");
        return NOISE.matcher(Normalizer.normalize(lower, Normalizer.Form.NFKD)).replaceAll("");
    }

    private record Names(Map<Enum<?>, Text> labels, Map<String, Enum<?>> spellings) {
        static Names of(Class<?> type) {
            Names names = new Names(new LinkedHashMap<>(), new HashMap<>());
            for (Object constant : type.getEnumConstants()) {
                names.add((Enum<?>) constant);
            }
            return names;
        }

        private void add(Enum<?> choice) {
            spellings.put(choice.name(), choice);
            spellings.put(fold(choice.name()), choice);
            Name name = annotation(choice);
            String key = Messages.key(choice.getDeclaringClass(), choice.name());
            Text label =
                    name == null ? Messages.find(key).orElse(Text.plain(choice.name())) : Text.of(name.en(), name.de());
            labels.put(choice, label);
            Text also =
                    name == null ? Messages.find(key + ".also").orElse(label) : Text.join(";", List.of(name.also()));
            Stream.of(Language.values())
                    .map(Style::of)
                    .flatMap(style -> Stream.concat(
                            Stream.of(label.in(style)), Stream.of(also.in(style).split(";", -1))))
                    .filter(spelling -> !spelling.isEmpty())
                    .forEach(spelling -> spellings.putIfAbsent(fold(spelling), choice));
        }

        private static @Nullable Name annotation(Enum<?> choice) {
            try {
                return choice.getDeclaringClass().getField(choice.name()).getAnnotation(Name.class);
            } catch (NoSuchFieldException e) {
                throw new IllegalStateException(e);
            }
        }
    }
}
