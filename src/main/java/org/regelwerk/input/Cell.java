package org.regelwerk.input;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.regelwerk.core.Text;

/**
 * A cell of a workbook or a field of a delimited file, as it is stored.
 *
 * @param text the stripped text; a number's plain digits; a date in ISO form; an error's code
 * @param format the number format of a number or a date, else empty
 * @param formula the formula that is written in this cell, without its equals sign, else empty
 */
public record Cell(Kind kind, String text, String format, String formula) {
    public static final Cell BLANK = new Cell(Kind.TEXT, "", "");

    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\\\.|_.|\\[[^]]*]");

    /** What a cell stores. */
    public enum Kind {
        TEXT,
        NUMBER,
        DATE,
        /** An error such as #DIV/0!. */
        ERROR,
        /** A formula that no spreadsheet program has calculated, and that cannot be calculated here. */
        UNCALCULATED
    }

    public Cell(Kind kind, String text, String format) {
        this(kind, text, format, "");
    }

    public static Cell of(String text) {
        return new Cell(Kind.TEXT, Typed.strip(text), "");
    }

    public boolean isBlank() {
        return kind == Kind.TEXT && text.isEmpty();
    }

    /** Whether the sheet shows the stored 0.4 as 40%. */
    public boolean isShownAsPercent() {
        return format.indexOf('%') >= 0
                && LITERALS.matcher(format).replaceAll("").indexOf('%') >= 0;
    }

    /** The text of a cell that holds a value. */
    public String value() {
        return switch (kind) {
            case ERROR -> throw new Unreadable(Text.key("input.cellHoldsError", text));
            case UNCALCULATED -> throw new Unreadable(Text.key("input.cellHasFormulaButNoStored"));
            case TEXT, NUMBER, DATE -> text;
        };
    }

    /**
     * The stored number, whatever the cell displays.
     *
     * @param percent whether the column is in per cent, in which case a cell shown as 40% is 40
     */
    public BigDecimal decimal(Numbers.Mark mark, boolean percent) {
        if (kind == Kind.DATE) {
            throw new Unreadable(Text.key("input.cellHoldsDate", text));
        } else if (kind == Kind.NUMBER) {
            BigDecimal stored = Numbers.inRange(new BigDecimal(text));
            return percent && isShownAsPercent() ? stored.movePointRight(2) : stored;
        }
        return Numbers.read(value(), mark, percent);
    }

    /** Whether a numeric cell's format has fewer decimals than its value. */
    public boolean hidesDigits() {
        String pattern = LITERALS.matcher(format).replaceAll("").split(";", -1)[0];
        if (kind != Kind.NUMBER || !pattern.matches("[^Ee/@]*[0#?][^Ee/@]*")) {
            return false;
        }
        int point = pattern.indexOf('.');
        long shown = point < 0
                ? 0
                : pattern.substring(point)
                        .chars()
                        .filter(c -> "0#?".indexOf(c) >= 0)
                        .count();
        return new BigDecimal(text).stripTrailingZeros().scale() > shown + (isShownAsPercent() ? 2 : 0);
    }
}
