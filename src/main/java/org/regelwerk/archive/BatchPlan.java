package org.regelwerk.archive;

import java.util.List;
import java.util.Map;
import org.regelwerk.Effort;
import org.regelwerk.input.Case;

/**
 * What a batch is to do with its rows.
 *
 * @param mapping input paths by the header of the column that gives them. A column headed by a path needs no entry
 * @param filters for each of these headers, the values of which a row must have one
 * @param columns the result paths to write; none stands for the calculator's headline
 */
public record BatchPlan(
        Case base,
        List<Map.Entry<String, String>> mapping,
        Map<String, List<String>> filters,
        List<String> columns,
        int threads) {
    /** Every row, with columns that are headed by their paths, on all cores. */
    public static BatchPlan of(Case base) {
        return new BatchPlan(base, List.of(), Map.of(), List.of(), Effort.FULL.threads());
    }
}
