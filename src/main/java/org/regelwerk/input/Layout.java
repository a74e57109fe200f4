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

/**
 * What reflection tells about an input record, looked up once.
 *
 * @param inlined by the position of each component whose parts stand among this record's own
 */
record Layout(
        List<InputType.Part> parts,
        Map<String, InputType.Part> names,
        Constructor<?> constructor,
        Map<Integer, Layout> inlined) {
    static Layout of(Class<?> type) {
        List<InputType.Part> parts = new ArrayList<>();
        Map<String, InputType.Part> names = new HashMap<>();
        Map<Integer, Layout> inlined = new HashMap<>();
        RecordComponent[] components = type.getRecordComponents();
        for (int position = 0; position < components.length; position++) {
            RecordComponent component = components[position];
            Field field = requireNonNull(component.getAnnotation(Field.class), () -> component + " lacks @Field");
            if (field.inline()) {
                Layout inner = of(component.getType());
                inlined.put(position, inner);
                inner.parts()
                        .forEach(part -> parts.add(new InputType.Part(
                                parts.size(),
                                part.name(),
                                part.type(),
                                part.required(),
                                part.field(),
                                part.bounds(),
                                part.ratios())));
            } else {
                boolean required = !component.getAnnotatedType().isAnnotationPresent(Nullable.class);
                parts.add(new InputType.Part(
                        parts.size(),
                        component.getName(),
                        InputType.of(component.getGenericType()),
                        required,
                        field,
                        Bounds.of(field),
                        List.of(field.per())));
            }
        }
        for (InputType.Part part : parts) {
            names.put(part.name(), part);
            names.put(Choices.fold(part.name()), part);
        }
        try {
            Constructor<?> canonical = type.getDeclaredConstructor(
                    Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
            canonical.setAccessible(true);
            return new Layout(List.copyOf(parts), Map.copyOf(names), canonical, Map.copyOf(inlined));
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The record from one value for each part. */
    Object create(@Nullable Object[] values) throws ReflectiveOperationException {
        if (inlined.isEmpty()) {
            return constructor.newInstance(values);
        }
        @Nullable Object[] arguments = new Object[constructor.getParameterCount()];
        int next = 0;
        for (int position = 0; position < arguments.length; position++) {
            Layout inner = inlined.get(position);
            int end = next + (inner == null ? 1 : inner.parts().size());
            arguments[position] = inner == null ? values[next] : inner.create(Arrays.copyOfRange(values, next, end));
            next = end;
        }
        return constructor.newInstance(arguments);
    }
}
