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
import org.regelwerk.core.Components;
import org.regelwerk.core.Field;
import org.regelwerk.core.Messages;

/**
 * What reflection tells about an input record, looked up once.
 *
 * @param inlined by the position of each component whose parts stand among this record's own
 * @param own how many of the parts the record holds. Those after them are a vocabulary's
 * @param lists the parts that may be written under the name of a single value
 */
record Layout(
        List<InputType.Part> parts,
        Map<String, InputType.Part> names,
        Constructor<?> constructor,
        Map<Integer, Layout> inlined,
        int own,
        List<InputType.Part> lists) {
    Layout(
            List<InputType.Part> parts,
            Map<String, InputType.Part> names,
            Constructor<?> constructor,
            Map<Integer, Layout> inlined,
            int own) {
        this(
                parts,
                names,
                constructor,
                inlined,
                own,
                parts.stream().filter(part -> !part.field().listFor().isEmpty()).toList());
    }

    static Layout of(Class<?> type) {
        List<InputType.Part> parts = new ArrayList<>();

        Map<Integer, Layout> inlined = new HashMap<>();
        List<RecordComponent> components = Components.of(type);
        for (int position = 0; position < components.size(); position++) {
            RecordComponent component = components.get(position);
            Field field = requireNonNull(component.getAnnotation(Field.class), () -> component + " lacks @Field");
            if (field.inline()) {
                Layout inner = of(component.getType());
                inlined.put(position, inner);
                inner.parts().forEach(part -> parts.add(part.as(parts.size(), part.type())));
            } else {
                boolean required = field.unless().isEmpty()
                        && !component.getAnnotatedType().isAnnotationPresent(Nullable.class);
                parts.add(new InputType.Part(
                        parts.size(),
                        component.getName(),
                        InputType.of(component.getGenericType()),
                        required,
                        field,
                        Messages.label(component),
                        Messages.help(component),
                        Bounds.of(field),
                        List.of(field.per())));
            }
        }

        try {
            Constructor<?> canonical = type.getDeclaredConstructor(
                    components.stream().map(RecordComponent::getType).toArray(Class<?>[]::new));
            canonical.setAccessible(true);
            return new Layout(List.copyOf(parts), byName(parts), canonical, Map.copyOf(inlined), parts.size());
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Map<String, InputType.Part> byName(List<InputType.Part> parts) {
        Map<String, InputType.Part> names = new HashMap<>();
        for (InputType.Part part : parts) {
            names.put(part.name(), part);
            names.put(Choices.fold(part.name()), part);
        }
        return Map.copyOf(names);
    }

    Layout with(InputType.Part part) {
        List<InputType.Part> changed = new ArrayList<>(parts);
        changed.removeIf(other -> other.index() == part.index());
        changed.add(part.index(), part);
        return new Layout(List.copyOf(changed), byName(changed), constructor, inlined, own);
    }

    /** The record from one value for each part. */
    Object create(@Nullable Object[] values) throws ReflectiveOperationException {
        if (inlined.isEmpty()) {
            return constructor.newInstance(values.length == own ? values : Arrays.copyOf(values, own));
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
