package org.regelwerk.input;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Bounds;
import org.regelwerk.core.Choices;
import org.regelwerk.core.Field;
import org.regelwerk.core.FileRef;
import org.regelwerk.core.Text;

/** The structure of an input record, from which cases are read and schemas and forms are made. */
public sealed interface InputType {
    /** A number, a text, a date, a choice, a yes or no, or a file. */
    record Single(Class<?> type) implements InputType {
        public boolean isWhole() {
            return type == int.class || type == Integer.class || type == long.class || type == Long.class;
        }

        public boolean isNumber() {
            return isWhole() || type == BigDecimal.class || type == double.class || type == Double.class;
        }

        public boolean isBoolean() {
            return type == boolean.class || type == Boolean.class;
        }
    }

    /** A list. */
    record Many(InputType item) implements InputType {}

    /** A map from choices, whole numbers or texts. */
    record Keyed(Single key, InputType value) implements InputType {}

    /** A record. */
    record Group(Class<?> type) implements InputType {
        private static final ClassValue<Layout> LAYOUTS = new ClassValue<>() {
            @Override
            protected Layout computeValue(Class<?> type) {
                return Layout.of(type);
            }
        };

        public List<Part> parts() {
            return LAYOUTS.get(type).parts();
        }

        /** The part of this name, in any letter case. */
        public Optional<Part> part(String name) {
            Map<String, Part> names = LAYOUTS.get(type).names();
            Part exact = names.get(name);
            return Optional.ofNullable(exact != null ? exact : names.get(Choices.fold(name)));
        }

        Object create(@Nullable Object[] values) throws ReflectiveOperationException {
            return LAYOUTS.get(type).create(values);
        }
    }

    /**
     * A component of a record.
     *
     * @param index its position among the parts of its group
     */
    record Part(int index, String name, InputType type, boolean required, Field field, Bounds bounds) {
        public Text label() {
            return Text.of(field.en(), field.de());
        }
    }

    static InputType of(Type type) {
        if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            return arguments.length == 1
                    ? new Many(of(arguments[0]))
                    : new Keyed(new Single((Class<?>) arguments[0]), of(arguments[1]));
        }
        Class<?> plain = (Class<?>) type;
        return plain.isRecord() && plain != FileRef.class ? new Group(plain) : new Single(plain);
    }
}
