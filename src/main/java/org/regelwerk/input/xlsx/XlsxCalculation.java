package org.regelwerk.input.xlsx;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Decides which stored results of a sheet's formulas are to be believed. A library that writes a workbook stores 0 or
 * nothing for a formula, or leaves an old result, and counts on Excel to calculate when it opens the file.
 */
final class XlsxCalculation {
    private static final Pattern BY_LANGUAGE = Pattern.compile("(?i)(?:TEXT|VALUE|FIXED|DOLLAR)\\(");
    private static final XlsxValue WRONG_TYPE = XlsxValue.error("#VALUE!");

    private final Xlsx book;
    private final BitSet withResults = new BitSet();
    private final BitSet withPlaceholders = new BitSet();
    private final Map<Long, XlsxValue> results = new HashMap<>();
    private boolean tooLarge;
    private boolean asked;
    private boolean anyMissing;

    /** Surveys the sheet's formulas, column by column. */
    XlsxCalculation(Xlsx book, Xlsx.Sheet sheet) {
        this.book = book;
        try (XlsxCursor cursor = book.stored(sheet)) {
            cursor.forEach(cell -> {
                if (cell.formula() != null) {
                    (cell.value().mayBePlaceholder() ? withPlaceholders : withResults).set(cell.column());
                    anyMissing |= cell.value().type() == XlsxValue.Type.NONE;
                }
            });
            asked = book.asksForCalculation() || cursor.asksForCalculation();
        }
    }

    /** Calculates the sheet's doubted formulas, and keeps only those results that differ from the stored ones. */
    static XlsxCalculation of(Xlsx book, Xlsx.Sheet sheet) {
        XlsxCalculation all = new XlsxCalculation(book, sheet);
        if (all.asked || all.anyMissing || all.withPlaceholders.stream().anyMatch(all::doubtsZeroIn)) {
            XlsxEvaluator evaluator = new XlsxEvaluator(book, sheet, all);
            all.tooLarge = !evaluator.forEachResult((cell, result) -> {
                if (!result.equals(cell.value())) {
                    all.results.put(cell.position(), result);
                }
            });
        }
        return all;
    }

    /** A formula's true result, or {@link XlsxValue#NONE} if that is unknown. */
    XlsxValue result(XlsxCursor.Stored cell) {
        return tooLarge && doubts(cell)
                ? settle(cell, Optional.empty(), false)
                : results.getOrDefault(cell.position(), cell.value());
    }

    /** Whether this is a formula whose stored result may not be its true one. */
    boolean doubts(XlsxCursor.Stored cell) {
        XlsxValue stored = cell.value();
        return cell.formula() != null
                && (asked
                        || stored.type() == XlsxValue.Type.NONE
                        || (stored.mayBePlaceholder() && doubtsZeroIn(cell.column())));
    }

    /**
     * The value of a doubted cell. Excel knows more functions than POI, and reads texts by its language, so a stored
     * result that is no placeholder stands where the calculation fails.
     *
     * @param outdated whether a result that the formula rests on has proved to differ from the stored one
     */
    XlsxValue settle(XlsxCursor.Stored cell, Optional<XlsxValue> calculated, boolean outdated) {
        XlsxValue stored = cell.value();
        boolean credible = !outdated
                && stored.type() != XlsxValue.Type.NONE
                && (!stored.mayBePlaceholder()
                        || withResults.get(cell.column())
                        || (!asked && book.wasSavedByCalculator()));
        if (calculated.isEmpty() || (credible && mayDifferInExcel(cell, calculated.get()))) {
            return credible ? stored : XlsxValue.NONE;
        }
        return calculated.get().agreesWith(stored) ? stored : calculated.get();
    }

    private boolean mayDifferInExcel(XlsxCursor.Stored cell, XlsxValue calculated) {
        XlsxCursor.Formula formula = cell.formula();
        return book.roundsAsShown()
                || calculated.equals(WRONG_TYPE)
                || (formula != null && BY_LANGUAGE.matcher(formula.text()).find());
    }

    private boolean doubtsZeroIn(int column) {
        return !(book.wasSavedByCalculator() && withResults.get(column));
    }
}
