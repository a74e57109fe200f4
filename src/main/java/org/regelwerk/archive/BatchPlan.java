package org.regelwerk.archive;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.regelwerk.Effort;
import org.regelwerk.input.Case;

/**
 * What a batch is to do with its rows.
 *
 * @param mapping input paths by the header of the column that gives them. A column headed by a path or a
 *     label needs no entry, and one with an empty path only passes through
 * @param filters for each of these headers, the values of which a row must have one
 * @param columns the result paths to write; none stands for the calculator's headline
 * @param sheet the workbook's sheet with the rows; empty for the first visible one that has inputs
 * @param days the order in days that have slashes; null where each column is to show its own
 */
public record BatchPlan(
        Case base,
        List<Map.Entry<String, String>> mapping,
        Map<String, List<String>> filters,
        List<String> columns,
        int threads,
        String sheet,
        BatchDays.@Nullable Order days) {

    public BatchPlan(
            Case base,
            List<Map.Entry<String, String>> mapping,
            Map<String, List<String>> filters,
            List<String> columns,
            int threads,
            String sheet) {
        this(base, mapping, filters, columns, threads, sheet, null);
    }

    public BatchPlan(
            Case base,
            List<Map.Entry<String, String>> mapping,
            Map<String, List<String>> filters,
            List<String> columns,
            int threads) {
        this(base, mapping, filters, columns, threads, "");
    }

    /** Every row, with columns that are headed by their paths, on all cores. */
    public static BatchPlan of(Case base) {
        return new BatchPlan(base, List.of(), Map.of(), List.of(), Effort.FULL.threads());
    }
}
