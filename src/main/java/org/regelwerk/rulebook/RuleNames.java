package org.regelwerk.rulebook;

import java.util.HashMap;
import java.util.Map;
import org.regelwerk.core.TraceEntry;
import org.regelwerk.core.table.TableRow;

/** The rows and the rules of a topic, by the names that Drools knows them by. */
record RuleNames(Map<String, TableRow> rows, Map<String, TraceEntry> rules) {
    static RuleNames of(TopicSources sources) {
        RuleNames names = new RuleNames(new HashMap<>(), new HashMap<>());
        sources.grids().forEach(grid -> names.rows.putAll(grid.rules()));
        sources.files().forEach(file -> file.rules().forEach((name, rule) -> names.rules.put(name, rule.entry())));
        return names;
    }
}
