package org.regelwerk.core;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A choice that a rulebook's vocabulary lists. Codes are equal by their names. */
public final class Code {
    private final String name;
    private final Text label;
    private final List<String> alsoWritten;

    public Code(String name, Text label) {
        this(name, label, List.of());
    }

    /** A code with other words that mean it. */
    public Code(String name, Text label, List<String> alsoWritten) {
        this.alsoWritten = List.copyOf(alsoWritten);
        this.name = name;
        this.label = label;
    }

    /** The code of this name, with the name for its label. */
    public static Code of(String name) {
        return new Code(name, Text.plain(name));
    }

    /** The code of a constant of a released list. */
    public static Code of(Enum<?> choice) {
        return new Code(choice.name(), Choices.label(choice));
    }

    public String name() {
        return name;
    }

    /** Its name, its labels and the other words for it. */
    public Stream<String> spellings() {
        return Stream.of(
                        Stream.of(name),
                        Stream.of(Language.values()).map(language -> label.in(Style.of(language))),
                        alsoWritten.stream())
                .flatMap(words -> words);
    }

    public Text label() {
        return label;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Code code && name.equals(code.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}
