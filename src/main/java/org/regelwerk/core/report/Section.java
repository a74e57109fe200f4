package org.regelwerk.core.report;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.regelwerk.core.Style;
import org.regelwerk.core.Text;

/**
 * A part of a report under its own heading.
 *
 * @param name what a user chooses it by
 */
public record Section(String name, Text title, List<Block> blocks) {
    private static final Pattern NO_LETTERS = Pattern.compile("\\P{L}+");

    public Section {
        blocks = List.copyOf(blocks);
    }

    /** One that is named by the words of its English heading, in small letters and with hyphens. */
    public Section(Text title, List<Block> blocks) {
        this(
                NO_LETTERS
                        .splitAsStream(
                                title.in(Style.ENGLISH).replace("'s ", " ").toLowerCase(Locale.ROOT))
                        .filter(word -> !word.isEmpty())
                        .collect(Collectors.joining("-")),
                title,
                blocks);
    }

    public static Section of(Text title, Block... blocks) {
        return new Section(title, List.of(blocks));
    }

    public Section named(String other) {
        return new Section(other, title, blocks);
    }
}
