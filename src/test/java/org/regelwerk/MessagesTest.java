package org.regelwerk;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.regelwerk.core.Field;
import org.regelwerk.core.Language;
import org.regelwerk.core.Messages;
import org.regelwerk.input.Extension;
import org.regelwerk.testing.Shipped;

/** Holds the message bundles against the code. */
class MessagesTest {
    private static final Pattern USE = Pattern.compile("Text\\s*\\.key\\(\\s*\"([^\"]+)\"");
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d)(?::\\d)?}");
    private static final Pattern NOT_CODE =
            Pattern.compile("\"(?:[^\"\\\\\\n]|\\\\.)*+\"|'(?:[^'\\\\]|\\\\.)'|<[\\w ,?.]*>");

    private static final Map<String, String> ENGLISH = bundles(Language.EN);
    private static final List<String> SOURCES =
            files(".*\\.(java|jte)").map(MessagesTest::read).toList();

    @ParameterizedTest
    @EnumSource(Language.class)
    void eachLanguageHasEveryKeyWithTheSamePlaceholders(Language language) {
        Map<String, String> phrases = bundles(language);
        assertThat(phrases).containsOnlyKeys(ENGLISH.keySet());
        phrases.forEach((key, phrase) -> {
            assertThat(placeholders(phrase)).as(key).isEqualTo(placeholders(ENGLISH.get(key)));
            assertThat(PLACEHOLDER.matcher(phrase).replaceAll("")).as(key).doesNotContainPattern("\\{\\d");
        });
    }

    /** A phrase that is given no arguments may get them later. */
    @Test
    void eachUseHasItsKeyAndAnArgumentForEachPlaceholder() {
        SOURCES.forEach(source -> USE.matcher(source).results().forEach(use -> {
            assertThat(ENGLISH.keySet().contains(use.group(1)))
                    .as("a bundle has " + use.group(1))
                    .isTrue();
            int arguments = arguments(source.substring(use.end()));
            if (arguments > 0) {
                assertThat(placeholders(ENGLISH.get(use.group(1))).stream()
                                .map(each -> each.charAt(1) - '0')
                                .distinct())
                        .as(use.group(1))
                        .containsExactlyElementsOf(
                                IntStream.range(0, arguments).boxed().toList());
            }
        }));
    }

    @Test
    void eachFieldHasALabelAndNoKeyIsUnused() {
        Set<String> unused = new TreeSet<>(ENGLISH.keySet());
        SOURCES.forEach(source -> USE.matcher(source).results().forEach(use -> unused.remove(use.group(1))));
        for (JavaClass imported : new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackages("org.regelwerk")) {
            Class<?> type = imported.isRecord() || imported.isEnum() ? imported.reflect() : Object.class;
            for (RecordComponent part : type.isRecord() ? type.getRecordComponents() : new RecordComponent[0]) {
                Field field = part.getAnnotation(Field.class);
                String key = Messages.key(type, part.getName());
                if (field != null && field.en().isEmpty()) {
                    assertThat(unused.remove(key) || field.inline() || type.getEnclosingClass() == Extension.class)
                            .as("a bundle has " + key)
                            .isTrue();
                    unused.removeAll(Set.of(key + ".help", key + ".also"));
                }
            }
            for (Object constant : type.isEnum() ? type.getEnumConstants() : new Object[0]) {
                String key = Messages.key(type, ((Enum<?>) constant).name());
                unused.removeAll(Set.of(key, key + ".also"));
            }
        }
        unused.removeAll(wordsOfPages());
        assertThat(unused).isEmpty();
    }

    @Test
    void eachWordOfTheWorkbenchHasItsKey() {
        assertThat(ENGLISH.keySet()).containsAll(wordsOfPages());
    }

    /** What the scripts and the page ask for by name, and the start page's sentence on each shipped kind. */
    private static Set<String> wordsOfPages() {
        Pattern use = Pattern.compile("(?:\\bword\\(|data-word=)\"(\\w+)\"");
        return Stream.concat(
                        files(".*web.\\w+\\.(js|html)")
                                .flatMap(file -> use.matcher(read(file)).results())
                                .map(found -> found.group(1)),
                        Shipped.regelwerk().calculators().stream().map(calculator -> "about-" + calculator.kind()))
                .map(word -> "web.page." + word)
                .collect(Collectors.toSet());
    }

    @Test
    void noSourceHoldsWordsOfItsOwn() {
        Pattern words = Pattern.compile("Text\\s*\\.of\\(\\s*\"(?!\\{0:)|\\b(en|helpEn) = \"|@Name\\(");
        assertThat(files(".*\\.(java|jte)")
                        .filter(file -> words.matcher(read(file)).find()))
                .isEmpty();
    }

    /** The commas before the bracket that closes a call. */
    private static int arguments(String rest) {
        int depth = 0;
        int commas = 0;
        for (char sign : NOT_CODE.matcher(rest).replaceAll("").toCharArray()) {
            depth += "({".indexOf(sign) >= 0 ? 1 : ")}".indexOf(sign) >= 0 ? -1 : 0;
            if (depth < 0) {
                break;
            }
            commas += sign == ',' && depth == 0 ? 1 : 0;
        }
        return commas;
    }

    private static Set<String> placeholders(String phrase) {
        return PLACEHOLDER
                .matcher(phrase)
                .results()
                .map(found -> found.group())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static Map<String, String> bundles(Language language) {
        Map<String, String> all = new TreeMap<>();
        files(".*messages_" + language.tag() + "\\.properties").forEach(file -> {
            Properties bundle = new Properties();
            try (Reader in = Files.newBufferedReader(file)) {
                bundle.load(in);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            bundle.stringPropertyNames().forEach(key -> all.put(key, bundle.getProperty(key)));
        });
        return all;
    }

    private static Stream<Path> files(String name) {
        try (Stream<Path> all = Files.walk(Shipped.ROOT.resolve("src/main"))) {
            return all.filter(file -> file.toString().matches(name)).toList().stream();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
