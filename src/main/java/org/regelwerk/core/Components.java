package org.regelwerk.core;

import java.lang.reflect.RecordComponent;
import java.util.List;

/** The components of each record, looked up once. Reflection makes new ones each time, and parses their annotations anew. */
public final class Components {
    private static final ClassValue<List<RecordComponent>> OF_TYPE = new ClassValue<>() {
        @Override
        protected List<RecordComponent> computeValue(Class<?> type) {
            return type.isRecord() ? List.of(type.getRecordComponents()) : List.of();
        }
    };

    private Components() {}

    /** None for a class that is no record. */
    public static List<RecordComponent> of(Class<?> type) {
        return OF_TYPE.get(type);
    }
}
