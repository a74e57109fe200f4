package org.regelwerk.core;

import java.util.Comparator;
import java.util.List;

/** The table rows and DRL rules that a determination used, and no others, ordered by file, sheet and row. */
public record Trace(List<TraceEntry> entries) {
    public Trace {
        entries = entries.stream()
                .distinct()
                .sorted(Comparator.comparing(TraceEntry::place, Place.IN_ORDER)
                        .thenComparing(entry -> entry.says().toString()))
                .toList();
    }
}
