package org.regelwerk.rulebook.plain;

import java.lang.invoke.MethodType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;

/** The type of a value in a rule. */
sealed interface ValueType {
    ValueType OBJECT = of(Object.class);
    ValueType BOOLEAN = of(Boolean.class);
    ValueType STRING = of(String.class);
    ValueType DECIMAL = of(BigDecimal.class);

    /** The type of what has a finding already, so that it gets no second one. */
    ValueType FOUND = new Found();

    record Found() implements ValueType {
        @Override
        public boolean is(Class<?> wanted) {
            return false;
        }
    }

    /** A type that a {@code declare} makes, by its full name. */
    record Declared(String name) implements ValueType {
        @Override
        public boolean is(Class<?> wanted) {
            return false;
        }
    }

    /** A class, with its type arguments as far as they are known. */
    record Java(Class<?> type, List<ValueType> arguments) implements ValueType {

        @Override
        public boolean is(Class<?> wanted) {
            return wanted.isAssignableFrom(type);
        }

        /** What a list, a set, an optional or a map holds. */
        ValueType element() {
            return arguments.isEmpty() ? OBJECT : arguments.get(arguments.size() - 1);
        }

        /** A type as it stands in a member of this one. */
        ValueType resolve(Type written) {
            if (written instanceof Class<?> plain) {
                return of(plain);
            } else if (written instanceof ParameterizedType generic) {
                return new Java(
                        (Class<?>) generic.getRawType(),
                        Stream.of(generic.getActualTypeArguments())
                                .map(this::resolve)
                                .toList());
            } else if (written instanceof WildcardType wildcard) {
                return resolve(wildcard.getUpperBounds()[0]);
            }
            int index = written instanceof TypeVariable<?> variable
                    ? List.of(type.getTypeParameters()).indexOf(variable)
                    : -1;
            return index >= 0 && index < arguments.size() ? arguments.get(index) : OBJECT;
        }
    }

    static ValueType of(Class<?> type, ValueType... arguments) {
        return new Java(MethodType.methodType(type).wrap().returnType(), List.of(arguments));
    }

    boolean is(Class<?> wanted);
}
