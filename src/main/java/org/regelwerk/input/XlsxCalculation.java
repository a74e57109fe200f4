package org.regelwerk.input;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Decides which stored results of a sheet's formulas are to be believed. A library that writes a workbook stores 0 or
 * nothing for a formula, or leaves an old result, and counts on Excel to calculate when it opens the file.
 */
final class XlsxCalculation {
    private final Xlsx book;
    private final BitSet withResults = new BitSet();
    private final BitSet withPlaceholders = new BitSet();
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

    /** The results that take the place of stored ones, by position. {@link XlsxValue#NONE} stands for an unknown one. */
    static Map<Long, XlsxValue> of(Xlsx book, Xlsx.Sheet sheet) {
        XlsxCalculation survey = new XlsxCalculation(book, sheet);
        if (!survey.asked && !survey.anyMissing && survey.withPlaceholders.stream().noneMatch(survey::doubtsZeroIn)) {
            return Map.of();
        }
        Map<Long, XlsxValue> results = new HashMap<>();
        XlsxEvaluator evaluator = new XlsxEvaluator(book, sheet, survey);
        try (XlsxCursor cursor = book.stored(sheet)) {
            cursor.forEach(cell -> {
                if (survey.doubts(cell)) {
                    XlsxValue result = evaluator.result(cell);
                    if (!result.equals(cell.value())) {
                        results.put(cell.position(), result);
                    }
                }
            });
        }
        return results;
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
        if (calculated.isEmpty()
                || (credible && (calculated.get().type() == XlsxValue.Type.ERROR || book.roundsAsShown()))) {
            return credible ? stored : XlsxValue.NONE;
        }
        return calculated.get().agreesWith(stored) ? stored : calculated.get();
    }

    private boolean doubtsZeroIn(int column) {
        return !(book.wasSavedByCalculator() && withResults.get(column));
    }
}
