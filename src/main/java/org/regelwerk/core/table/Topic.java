package org.regelwerk.core.table;

import java.util.List;
import java.util.stream.Stream;

/**
 * The rules that are fired together: the tables, and every DRL file in {@code rules/<name>/}. The name is also that of
 * the KIE session on the class path.
 *
 * @param ruleFiles the DRL files that must be there. Without this, a deleted file of exclusions would exclude nothing
 */
public record Topic(String name, List<Table<?, ?>> tables, List<String> ruleFiles) {
    public Topic {
        tables = List.copyOf(tables);
        ruleFiles = List.copyOf(ruleFiles);
    }

    /** A topic with the DRL files of these names, which are given without their folder and ending. */
    public Topic(String name, List<Table<?, ?>> tables, String... rules) {
        this(
                name,
                tables,
                Stream.of(rules)
                        .map(file -> "rules/" + name + "/" + file + ".drl")
                        .toList());
    }
}
