package org.regelwerk.core;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Copies that keep their order and cannot be changed, for what results hold. */
public final class Frozen {
    private Frozen() {}

    public static <K, V> Map<K, V> map(Map<K, V> map) {
        return map instanceof CodeMap ? map : Collections.unmodifiableMap(new LinkedHashMap<>(map));
    }

    /** The values as a list, with each collection among them copied too. */
    static List<Object> values(Object... values) {
        for (Object value : values) {
            if (value instanceof Collection) {
                return Stream.of(values)
                        .map(each -> each instanceof Collection<?> all ? List.copyOf(all) : each)
                        .toList();
            }
        }
        return List.of(values);
    }
}
