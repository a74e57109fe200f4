package org.regelwerk.facts;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Figures;

/**
 * A single value of the case, for the condition columns that staff add and for rules such as
 * {@code Input(path == "plant.fishPass", text == "yes")}.
 *
 * @param path without the positions in lists
 * @param number null unless the value is a number
 * @param text a code, {@code yes} or {@code no}, a date in ISO form, a text, or the number's digits
 */
public record Input(String path, @Nullable BigDecimal number, String text) {
    /** The fact for a number, a boolean, a choice, a date or a text. */
    public static Input of(String path, Object value) {
        if (value instanceof Number given) {
            BigDecimal bare =
                    (given instanceof BigDecimal exact ? exact : new BigDecimal(given.toString())).stripTrailingZeros();
            return new Input(path, bare.setScale(Math.max(0, bare.scale())), bare.toPlainString());
        }
        return new Input(path, null, value instanceof Boolean yes ? (yes ? "yes" : "no") : value.toString());
    }

    /** The number, as the start of a formula. */
    public Figure figure() {
        if (number == null) {
            throw new IllegalStateException(path + " is not a number");
        }
        return Figure.input(path, number);
    }

    /** The sum of the numbers that a rule has collected, which is zero if the case gives none. */
    public static Figure total(List<Input> given) {
        return Figures.sum(given.stream()
                .sorted(Comparator.comparing(Input::path))
                .map(Input::figure)
                .toList());
    }

    /** Below zero if this is less than a cell's value, and zero if they are equal. */
    public int comparedWith(Object cell) {
        Input other = of(path, cell);
        return number != null && other.number != null ? number.compareTo(other.number) : text.compareTo(other.text);
    }

    public LocalDate date() {
        return LocalDate.parse(text);
    }
}
