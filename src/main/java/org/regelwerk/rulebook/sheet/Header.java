package org.regelwerk.rulebook.sheet;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.regelwerk.core.Choices;
import org.regelwerk.core.Language;
import org.regelwerk.core.Memo;
import org.regelwerk.core.Messages;
import org.regelwerk.core.Style;
import org.regelwerk.core.Text;
import org.regelwerk.core.Translations;
import org.regelwerk.core.Unit;
import org.regelwerk.core.table.Column;
import org.regelwerk.core.table.Column.Role;
import org.regelwerk.facts.TableAnswer;
import org.regelwerk.input.Measure;
import org.regelwerk.input.Typed;

/**
 * The text of a header, taken apart.
 *
 * @param name all before the unit
 * @param unit what stands last in brackets, or empty
 */
public record Header(String text, String name, String unit) {
    public static final String CLASS_ABOVE = TableAnswer.CLASS_ABOVE;
    public static final String CLASS_UP_TO = "classUpTo";

    private static final Memo<String, Header> READ = new Memo<>(Header::read);
    private static final Pattern BLANKS = Pattern.compile("[\\s\\h]+");
    private static final Pattern DECLARING =
            Pattern.compile("(?iu)(?:(answer|antwort|réponse)|member|element|élément) ?: ?(.+)");
    private static final Pattern WITH_UNIT = Pattern.compile("(?s)(.*\\S)\\s*[(\\[]([^()\\[\\]]*)[)\\]]");
    private static final Pattern USUALLY = Pattern.compile("^usually (\\S+) to (\\S+)$");
    private static final Pattern NOTE = Pattern.compile("(note|bemerkung|notiz|remarque).*");
    private static final Map<Role, List<String>> ENDINGS = new EnumMap<>(Map.of(
            Role.AT_LEAST, List.of("from", "ab", "von", "dès", "à partir de"),
            Role.ABOVE, List.of("above", "über", "au-dessus de"),
            Role.AT_MOST, List.of("up to", "until", "bis", "jusqu'à", "jusqu’à"),
            Role.BELOW, List.of("below", "unter", "en dessous de")));

    /** What a header declares for a kind without Java. */
    public record Declaration(Role role, String key, String name) {}

    public static Header of(String written) {
        return READ.get(written);
    }

    private static Header read(String written) {
        String text = BLANKS.matcher(written).replaceAll(" ");
        Matcher parts = WITH_UNIT.matcher(text);
        return parts.matches() ? new Header(text, parts.group(1), parts.group(2).strip()) : new Header(text, text, "");
    }

    /** The part of the answer that it declares, if it does. In "Antwort: Ansatz = rate", the name is what follows the sign. */
    public Optional<Declaration> declaration() {
        Matcher declaring = DECLARING.matcher(name);
        if (declaring.matches()) {
            String named = declaring.group(2).replaceFirst("^.+ = ", "");
            return Optional.of(
                    new Declaration(declaring.group(1) == null ? Role.KEY : Role.VALUE, identifier(named), named));
        } else if (Header.of(name).is("Class above", "Klasse über", "Classe au-dessus de")) {
            return Optional.of(new Declaration(Role.CLASS_ABOVE, CLASS_ABOVE, "Class above"));
        }
        return Optional.of(new Declaration(Role.KEY, CLASS_UP_TO, "Class up to"))
                .filter(upTo -> Header.of(name).is("Class up to", "Klasse bis", "Classe jusqu'à"));
    }

    /** This declaring header in a language. It keeps the name by which rules know its column. */
    String declaredIn(Language language) {
        Declaration declared = declaration().orElseThrow();
        String label = Translations.PHRASES.in(language, declared.name());
        String head = DECLARING.matcher(name).matches()
                ? Translations.PHRASES.in(language, declared.role() == Role.KEY ? "Member" : "Answer") + ": " + label
                        + (label.equals(declared.name()) ? "" : " = " + declared.name())
                : label;
        String brackets = Stream.of(unit.split(", ", -1))
                .map(part -> USUALLY.matcher(Translations.PHRASES.in(language, part))
                        .replaceFirst(Text.key("rulebook.usually", "$1", "$2").in(Style.of(language))))
                .collect(Collectors.joining(", "));
        return unit.isEmpty() ? head : head + " (" + brackets + ")";
    }

    /** The language whose sheets have this header over their sources, unless that is English. */
    Optional<Language> headsTranslatedSources() {
        return Stream.of(Language.values())
                .filter(language -> language != Language.EN && is(sources(language)))
                .findFirst();
    }

    /** It differs from the plain word, so that a sheet which people headed "Quelle" themselves keeps its sources as they are. */
    static String sources(Language language) {
        return Text.key("rulebook.translatedSources").in(Style.of(language));
    }

    /** Whether it reads as a word of the catalogue, in any language. */
    public boolean translates(String english) {
        return is(english)
                || Stream.of(Language.values()).anyMatch(language -> is(Translations.PHRASES.in(language, english)));
    }

    /** Words as one name that a rule can use: "Basic amount" and basic.amount give basicAmount. */
    public static String identifier(String words) {
        StringBuilder name = new StringBuilder();
        for (String word : words.split("[^\\p{L}\\p{N}]+|(?<=[\\p{Ll}\\p{N}])(?=\\p{Lu})", -1)) {
            String plain = Choices.fold(word);
            name.append(
                    name.isEmpty() || plain.isEmpty()
                            ? plain
                            : Character.toUpperCase(plain.charAt(0)) + plain.substring(1));
        }
        return name.toString();
    }

    /** The comparison that its last word states. */
    Role role() {
        return ENDINGS.keySet().stream()
                .filter(role -> ending(role).isPresent())
                .findFirst()
                .orElse(Role.MATCH);
    }

    /** The name without that word. */
    String stem() {
        return ending(role())
                .map(word -> name.substring(0, name.length() - word.length()).strip())
                .orElse(name);
    }

    private Optional<String> ending(Role role) {
        String lower = " " + name.toLowerCase(Locale.ROOT);
        return ENDINGS.getOrDefault(role, List.of()).stream()
                .filter(word -> lower.endsWith(" " + word))
                .findFirst();
    }

    public boolean isNote() {
        return NOTE.matcher(Choices.fold(text)).matches();
    }

    /** Whether it reads as one of these, whatever its letter case and punctuation. */
    public boolean is(String... names) {
        return Stream.of(names).map(Choices::fold).anyMatch(Choices.fold(text)::equals);
    }

    /** Whether it has the column's label in some language, with any unit or none. */
    boolean names(Column column) {
        return Stream.of(Language.values())
                .map(Style::of)
                .anyMatch(style -> is(column.header().in(style), column.label().in(style))
                        || Stream.concat(Stream.of(column.label()), Messages.earlier(column.label()).stream())
                                .anyMatch(label -> Choices.fold(name).equals(Choices.fold(label.in(style)))));
    }

    /** Whether a text, such as a header's unit, states this unit. */
    public static boolean states(String text, Unit unit) {
        return Stream.of(Language.values())
                        .anyMatch(
                                language -> unit.symbol().in(Style.of(language)).equals(text))
                || Measure.parse(text)
                        .flatMap(stated -> Measure.of(unit).filter(stated::isSameAs))
                        .isPresent();
    }

    /** The words for a unit that is not the right one. */
    static Text wrongUnit(String stated, Text unit) {
        return !unit.toString().isEmpty()
                ? Text.key("rulebook.unitReadsButTheseValuesAreInWrite", Typed.quote(stated), unit)
                : Text.key("rulebook.unitReads", Typed.quote(stated));
    }
}
