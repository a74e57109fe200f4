package org.regelwerk.core.table;

import java.util.List;

/**
 * The rules that are fired together: the tables, and every DRL file in {@code rules/<name>/}. The name is also that of
 * the KIE session on the class path.
 */
public record Topic(String name, List<Table<?, ?>> tables) {
    public Topic {
        tables = List.copyOf(tables);
    }
}
