package org.regelwerk.core;

/**
 * A table row or a DRL rule that a determination used.
 *
 * @param sheet empty for a DRL rule
 * @param row the row number that Excel shows, or the line on which a DRL rule starts
 * @param validity when the row holds; empty for a DRL rule
 * @param says what it decided here
 */
public record TraceEntry(
        String rule, String file, String sheet, int row, String source, Status status, Text validity, Text says) {

    /** Hashing the phrases would cost more than it tells apart. */
    @Override
    public int hashCode() {
        return rule.hashCode();
    }

    public boolean isTableRow() {
        return !sheet.isEmpty();
    }

    public Place place() {
        return new Place(file, sheet, "", row, "");
    }
}
