package org.regelwerk.core.table;

import java.util.List;
import java.util.stream.Stream;

/**
 * The rules that are fired together: the tables, and every DRL file in {@code rules/<name>/}. The name is also that of
 * the KIE session on the class path.
 *
 * @param ruleFiles the DRL files that must be there. Without this, a deleted file of exclusions would exclude nothing
 * @param uses the topic without Java, if any, whose tables and rules are fired with these
 */
public record Topic(String name, List<Table<?, ?>> tables, List<String> ruleFiles, List<String> uses) {
    public Topic {
        uses = List.copyOf(uses);
        tables = List.copyOf(tables);
        ruleFiles = List.copyOf(ruleFiles);
    }

    public Topic(String name, List<Table<?, ?>> tables, List<String> ruleFiles) {
        this(name, tables, ruleFiles, List.of());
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

    /** This topic, whose facts may hold a request for a kind of that one. */
    public Topic using(String other) {
        return new Topic(name, tables, ruleFiles, List.of(other));
    }
}
