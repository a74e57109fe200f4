package org.regelwerk.core;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A single value of a case, which tables and rules can test.
 *
 * @param path without the positions in lists, such as {@code applicants.plants.productionGwh}
 * @param lists the paths of the lists that it lies in, the outermost first
 * @param labels what it is called, in each language that has a word for it
 * @param symbol the unit as the vocabulary writes it, which may be one that the product lacks; or empty
 * @param byDefault the value of a case that leaves it out, if there is one
 * @param required whether the vocabulary says that every case must give it
 */
public record CaseField(
        String path,
        List<String> lists,
        List<String> labels,
        ValueType type,
        Unit unit,
        String symbol,
        Bounds bounds,
        @Nullable Object byDefault,
        boolean required) {

    /** The path as {@code --set} takes it, for the first item of each list. */
    public String firstPath() {
        StringBuilder indexed = new StringBuilder(path);
        for (int list = lists.size() - 1; list >= 0; list--) {
            indexed.insert(lists.get(list).length(), ".0");
        }
        return indexed.toString();
    }
}
