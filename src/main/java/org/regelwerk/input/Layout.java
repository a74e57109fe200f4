package org.regelwerk.input;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Bounds;
import org.regelwerk.core.Choices;
import org.regelwerk.core.Field;

/** What reflection tells about an input record, looked up once. */
record Layout(List<InputType.Part> parts, Map<String, InputType.Part> names, Constructor<?> constructor) {
    static Layout of(Class<?> type) {
        List<InputType.Part> parts = new ArrayList<>();
        Map<String, InputType.Part> names = new HashMap<>();
        RecordComponent[] components = type.getRecordComponents();
        for (RecordComponent component : components) {
            Field field = requireNonNull(component.getAnnotation(Field.class), () -> component + " lacks @Field");
            boolean required = !component.getAnnotatedType().isAnnotationPresent(Nullable.class);
            InputType.Part part = new InputType.Part(
                    parts.size(),
                    component.getName(),
                    InputType.of(component.getGenericType()),
                    required,
                    field,
                    Bounds.of(field));
            parts.add(part);
            names.put(part.name(), part);
            names.put(Choices.fold(part.name()), part);
        }
        try {
            Constructor<?> canonical = type.getDeclaredConstructor(
                    Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
            canonical.setAccessible(true);
            return new Layout(List.copyOf(parts), Map.copyOf(names), canonical);
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException(e);
        }
    }
}
