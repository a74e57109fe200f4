package org.regelwerk.core;

import java.util.AbstractMap;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/**
 * Results by the codes of an {@link Open} list. As a map it has the codes that the list's enum knows, while {@link
 * Results} and {@link #byCode} see those that a vocabulary added too. It cannot be changed.
 */
public final class CodeMap<E extends Enum<E>, V> extends AbstractMap<E, V> {
    private final Map<Code, V> all;
    private final Map<E, V> known;

    /** The enum's codes come first, in its order, and the others keep theirs. */
    public CodeMap(Class<E> list, Map<Code, V> values) {
        Map<Code, V> ordered = new LinkedHashMap<>();
        Map<E, V> released = new EnumMap<>(list);
        for (E choice : list.getEnumConstants()) {
            V value = values.get(Code.of(choice));
            if (value != null) {
                ordered.put(Code.of(choice), value);
                released.put(choice, value);
            }
        }
        ordered.putAll(values);
        all = Collections.unmodifiableMap(ordered);
        known = Collections.unmodifiableMap(released);
    }

    /** Every entry of a result's map, with those of added codes if it has any. */
    public static <E extends Enum<E>, V> Map<Code, V> byCode(Map<E, V> results) {
        if (results instanceof CodeMap<E, V> open) {
            return open.all;
        }
        Map<Code, V> all = new LinkedHashMap<>();
        results.forEach((choice, value) -> all.put(Code.of(choice), value));
        return all;
    }

    Map<Code, V> byCode() {
        return all;
    }

    @Override
    public Set<Entry<E, V>> entrySet() {
        return known.entrySet();
    }
}
