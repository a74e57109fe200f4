package org.regelwerk.rulebook.plain;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Follows a value to one of its members, as Drools would find it, and notes one that is not plain or not there. */
record Access(Names names) {

    boolean hasProperty(ValueType owner, Token name) {
        if (owner instanceof ValueType.Java java) {
            return !getters(java, name).isEmpty() || field(java, name).isPresent();
        }
        return !(owner instanceof ValueType.Declared type) || names.fields(type).containsKey(name.text());
    }

    /** A member without brackets: a constant, a field, or a method that takes nothing. */
    ValueType property(ValueType owner, Token name, boolean ofType) {
        if (owner instanceof ValueType.Declared type) {
            ValueType field = ofType ? null : names.fields(type).get(name.text());
            return field != null ? field : names.unknown(name);
        }
        if (!(owner instanceof ValueType.Java java)) {
            return owner;
        }
        Optional<Field> field = field(java, name);
        if (field.isPresent()) {
            return Members.allows(java.type(), field.get())
                    ? java.resolve(field.get().getGenericType())
                    : names.notPlain(name);
        }
        List<Method> getters = getters(java, name);
        List<Method> ofValue =
                getters.stream().filter(method -> !isStatic(method)).toList();
        return result(java, name, ofType || ofValue.isEmpty() ? getters : ofValue, ofType);
    }

    ValueType call(ValueType owner, Token name, int arguments, boolean ofType) {
        if (owner instanceof ValueType.Declared type) {
            for (Map.Entry<String, ValueType> field : names.fields(type).entrySet()) {
                String property = capitalised(field.getKey());
                if (name.is("set" + property)) {
                    return names.notPlain(name);
                } else if (!ofType && arguments == 0 && (name.is("get" + property) || name.is("is" + property))) {
                    return field.getValue();
                }
            }
            return methods(Object.class).anyMatch(method -> name.is(method.getName()))
                    ? call(ValueType.OBJECT, name, arguments, ofType)
                    : names.unknown(name);
        }
        if (!(owner instanceof ValueType.Java java)) {
            return owner;
        }
        List<Method> named =
                methods(java.type()).filter(method -> name.is(method.getName())).toList();
        List<Method> fitting = named.stream()
                .filter(method -> method.isVarArgs() || method.getParameterCount() == arguments)
                .toList();
        return result(java, name, fitting.isEmpty() ? named : fitting, ofType);
    }

    /** Whichever of the methods Drools takes must be plain. Of a type itself, MVEL would also find those of Class. */
    private ValueType result(ValueType.Java owner, Token name, List<Method> methods, boolean ofType) {
        if (methods.isEmpty()) {
            return mayHaveMore(owner, name) ? names.notPlain(name) : names.unknown(name);
        } else if (!methods.stream()
                .allMatch(method -> Members.allows(owner.type(), method) && (!ofType || isStatic(method)))) {
            boolean staticTwin = ofType
                    && methods.stream().anyMatch(Access::isStatic)
                    && !methods.stream().allMatch(Access::isStatic);
            return staticTwin
                    ? result(
                            owner,
                            name,
                            methods.stream().filter(Access::isStatic).toList(),
                            true)
                    : names.notPlain(name);
        }
        List<ValueType> results = methods.stream()
                .map(method -> owner.resolve(method.getGenericReturnType()))
                .distinct()
                .toList();
        if (results.size() == 1) {
            return results.get(0);
        }
        return results.stream().allMatch(type -> type.is(Number.class)) ? ValueType.of(Number.class) : ValueType.OBJECT;
    }

    /** Drools reads a map's keys as members, and narrows a value that it has tested with instanceof. */
    private boolean mayHaveMore(ValueType.Java owner, Token name) {
        Class<?> type = owner.type();
        if (type.isSealed()) {
            return Stream.of(type.getPermittedSubclasses()).anyMatch(each -> hasProperty(ValueType.of(each), name));
        }
        return Set.of(Object.class, Record.class, Number.class, Comparable.class, Map.class)
                .contains(type);
    }

    private static Optional<Field> field(ValueType.Java owner, Token name) {
        return Stream.of(owner.type().getFields())
                .filter(field -> name.is(field.getName()))
                .findFirst();
    }

    private static List<Method> getters(ValueType.Java owner, Token name) {
        List<String> spellings =
                List.of(name.text(), "get" + capitalised(name.text()), "is" + capitalised(name.text()));
        return methods(owner.type())
                .filter(method -> method.getParameterCount() == 0 && spellings.contains(method.getName()))
                .toList();
    }

    private static Stream<Method> methods(Class<?> type) {
        return Stream.concat(
                        Stream.of(type.getMethods()),
                        type.isInterface() ? Stream.of(Object.class.getMethods()) : Stream.empty())
                .filter(method -> !method.isBridge());
    }

    private static boolean isStatic(Method method) {
        return Modifier.isStatic(method.getModifiers());
    }

    private static String capitalised(String name) {
        return Character.toUpperCase(name.charAt(0)) + name.substring(1);
    }
}
