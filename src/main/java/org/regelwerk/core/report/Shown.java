package org.regelwerk.core.report;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Style;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;

/**
 * A value with the way to show it. Pass the very {@link Figure} that the results hold: a reader can then click on it,
 * and a workbook gets its formula.
 *
 * @param value a figure, a {@code BigDecimal} or a {@code Double}, which is rounded half up; a text, a choice, a
 *     boolean or an {@code Integer}, which is written as it is; or null, which is shown as a dash
 */
public record Shown(@Nullable Object value, Unit unit, int digits) {

    /** The value with its own unit, if it is a figure, and that unit's usual decimals. */
    public static Shown of(@Nullable Object value) {
        if (value instanceof Shown shown) {
            return shown;
        }
        Unit unit = value instanceof Figure figure ? figure.unit() : Unit.NONE;
        return new Shown(value, unit, unit.digits());
    }

    /** The unrounded number, if this is one. */
    public Optional<BigDecimal> number() {
        if (value instanceof Figure figure) {
            return Optional.of(figure.value());
        } else if (value instanceof Double real) {
            return Optional.of(BigDecimal.valueOf(real));
        }
        return value instanceof BigDecimal decimal ? Optional.of(decimal) : Optional.empty();
    }

    /** The value with its unit, as a part of a sentence. */
    public Text text() {
        Text bare = number().map(number -> Text.of("{0:" + digits + "}", "{0:" + digits + "}", number))
                .orElse(Text.plain(value == null ? "–" : value));
        return number().isPresent() && unit.hasSymbol() ? Text.join(" ", List.of(bare, unit.symbol())) : bare;
    }

    /** The value without its unit. */
    public String bare(Style style) {
        if (value == null) {
            return "–";
        }
        Optional<BigDecimal> number = number();
        return number.isPresent()
                ? style.number(number.get(), digits)
                : Text.plain(value).in(style);
    }

    /** The value, with its unit if it is a number. */
    public String in(Style style) {
        return value instanceof Figure || value instanceof Number ? unit.after(bare(style), style) : bare(style);
    }
}
