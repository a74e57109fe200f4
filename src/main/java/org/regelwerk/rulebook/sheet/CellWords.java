package org.regelwerk.rulebook.sheet;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.regelwerk.core.Language;
import org.regelwerk.core.Style;
import org.regelwerk.core.Text;
import org.regelwerk.core.Translations;
import org.regelwerk.core.table.Column;
import org.regelwerk.core.table.TableRow;
import org.regelwerk.input.Cell;
import org.regelwerk.input.Vocabulary;

/** How the cells and drop-downs of a sheet in one language spell a choice. English sheets have the codes. */
public record CellWords(Vocabulary vocabulary, Language language) {
    /** A choice by its label, if that reads as the same choice. A comma would separate two, so a dash stands for it. */
    String of(Column column, Object value) {
        if (language == Language.EN) {
            return TableRow.spelling(value);
        } else if (value instanceof List<?> several) {
            return several.stream().map(each -> of(column, each)).collect(Collectors.joining(", "));
        }
        String label = Text.plain(value)
                .in(Style.of(language))
                .replaceAll(" ?, ?", " – ")
                .replace("\"", "");
        boolean safe = value instanceof Boolean
                || (vocabulary.find(column.holds(), label).equals(Optional.of(value))
                        && !CellValues.isAny(Cell.of(label))
                        && !CellValues.isNone(Cell.of(label)));
        return safe ? label : TableRow.spelling(value);
    }

    /** The word for a cell that says "any" or "none" in some language, unless a choice of the column has that label. */
    String open(Column column, String written) {
        boolean any = CellValues.isAny(Cell.of(written));
        if (!any && !CellValues.isNone(Cell.of(written))) {
            return written;
        }
        String english = any ? TableRow.ANY : TableRow.NONE;
        String word = phrase(english);
        return column.holds().isChoice()
                        && vocabulary.find(column.holds(), word).isPresent()
                ? written
                : word;
    }

    String phrase(String english) {
        return Translations.PHRASES.in(language, english);
    }
}
