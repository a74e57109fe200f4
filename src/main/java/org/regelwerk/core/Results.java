package org.regelwerk.core;

import static java.util.Objects.requireNonNullElse;

import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A calculator's results seen as a tree, whose dotted paths are the public names of its figures. */
public final class Results {
    /** Stands for a result that is marked {@link ShownAsNull} and does not exist. */
    public static final Object NULL = Missing.NULL;

    private static final Pattern INDEX = Pattern.compile("\\d{1,9}");
    private static final Memo<String, List<String>> STEPS = new Memo<>(path -> List.of(path.split("\\.", -1)));
    private static final ClassValue<Map<String, Part>> PARTS = new ClassValue<>() {
        @Override
        protected Map<String, Part> computeValue(Class<?> type) {
            Map<String, Part> parts = new LinkedHashMap<>();
            for (RecordComponent component : Components.of(type)) {
                Method accessor = component.getAccessor();
                accessor.setAccessible(true);
                parts.put(component.getName(), new Part(accessor, component.isAnnotationPresent(ShownAsNull.class)));
            }
            return parts;
        }
    };

    private Results() {}

    /** Whether the value has parts: a record other than a text, a map or a list. */
    public static boolean isBranch(Object value) {
        return (value instanceof Record && !(value instanceof Text)) || value instanceof Map || value instanceof List;
    }

    /** The parts of a branch by name, in order. A list's are named by their index. */
    public static Map<String, Object> children(Object branch) {
        Map<String, Object> children = new LinkedHashMap<>();
        forEachChild(branch, children::put);
        return children;
    }

    /** Gives each part of a branch to the visitor, with its name, in order. */
    public static void forEachChild(Object branch, BiConsumer<String, Object> visitor) {
        if (branch instanceof Branch named) {
            named.parts().forEach(visitor);
        } else if (branch instanceof Map<?, ?> known) {
            Map<?, ?> map = known instanceof CodeMap<?, ?> open ? open.byCode() : known;
            map.forEach((key, value) -> visitor.accept(keyName(key), value == null ? NULL : value));
        } else if (branch instanceof List<?> list) {
            int index = 0;
            for (Object value : list) {
                visitor.accept(Integer.toString(index++), value == null ? NULL : value);
            }
        } else if (isBranch(branch)) {
            PARTS.get(branch.getClass())
                    .forEach((name, part) -> part.of(branch).ifPresent(value -> visitor.accept(name, value)));
        }
    }

    /** The value at a dotted path. A number in the path indexes a list, or is a key. */
    public static Optional<Object> at(Object root, String path) {
        if (path.indexOf('.') < 0) {
            return child(root, path);
        }
        Optional<Object> reached = Optional.of(root);
        for (String name : steps(path)) {
            if (reached.isEmpty()) {
                break;
            }
            reached = child(reached.get(), name);
        }
        return reached;
    }

    /** The names in a dotted path. */
    public static List<String> steps(String path) {
        return STEPS.get(path);
    }

    /** Why there is no value at a path: what the last branch that exists has instead. */
    public static Text whyNot(Object root, String path) {
        String reached = path;
        Optional<Object> branch = Optional.empty();
        while (branch.isEmpty()) {
            reached = reached.substring(0, Math.max(0, reached.lastIndexOf('.')));
            branch = reached.isEmpty() ? Optional.of(root) : at(root, reached).filter(Results::isBranch);
        }
        return Text.key(
                "core.noResult",
                path,
                reached.isEmpty() ? "results" : reached,
                List.copyOf(children(branch.get()).keySet()));
    }

    /** Whether results of this type can have a single value at the path, whatever the keys of their maps. */
    public static boolean canBeLeaf(java.lang.reflect.Type type, String path) {
        String name = path.substring(0, (path + ".").indexOf('.'));
        String rest = path.substring(Math.min(path.length(), name.length() + 1));
        if (type instanceof ParameterizedType generic) {
            java.lang.reflect.Type[] arguments = generic.getActualTypeArguments();
            return !name.isEmpty() && canBeLeaf(arguments[arguments.length - 1], rest);

        } else if (type instanceof Class<?> record && record.isRecord() && record != Text.class) {
            Part part = PARTS.get(record).get(name);
            return part != null && canBeLeaf(part.accessor().getGenericReturnType(), rest);
        }
        return path.isEmpty();
    }

    /** The value of a record's first component. */
    public static Object first(Object record) {
        return PARTS.get(record.getClass())
                .values()
                .iterator()
                .next()
                .of(record)
                .orElseThrow();
    }

    /** Every value that is no branch, by its path, in order. */
    public static Map<String, Object> leaves(Object root) {
        Map<String, Object> leaves = new LinkedHashMap<>();
        collect("", root, leaves);
        return leaves;
    }

    /** A leaf as JSON has it: a {@code BigDecimal} without trailing zeros, a boolean, a string, or null. */
    public static @Nullable Object plain(Object leaf, Style style) {
        if (leaf instanceof Missing) {
            return null;
        } else if (leaf instanceof Figure figure) {
            return figure.value().stripTrailingZeros();
        } else if (leaf instanceof Number number) {
            return new BigDecimal(number.toString()).stripTrailingZeros();
        } else if (leaf instanceof Text text) {
            return text.in(style);
        }
        return leaf instanceof Boolean ? leaf : keyName(leaf);
    }

    private static Optional<Object> child(Object branch, String name) {
        if (branch instanceof Record && !(branch instanceof Text)) {
            if (branch instanceof Branch named) {
                return Optional.ofNullable(named.parts().get(name));
            }
            Part part = PARTS.get(branch.getClass()).get(name);
            return part == null ? Optional.empty() : part.of(branch);
        }
        if (branch instanceof List<?> list && INDEX.matcher(name).matches()) {
            int index = Integer.parseInt(name);
            return index < list.size() ? Optional.of(requireNonNullElse(list.get(index), NULL)) : Optional.empty();
        }
        return Optional.ofNullable(children(branch).get(name));
    }

    private static void collect(String path, Object value, Map<String, Object> leaves) {
        if (isBranch(value)) {
            children(value).forEach((name, child) -> collect(path.isEmpty() ? name : path + "." + name, child, leaves));
        } else {
            leaves.put(path, value);
        }
    }

    private static String keyName(Object key) {
        return key instanceof Enum<?> choice ? choice.name() : key.toString();
    }

    private enum Missing {
        NULL
    }

    private record Part(Method accessor, boolean shownAsNull) {
        Optional<Object> of(Object owner) {
            try {
                Object value = accessor.invoke(owner);
                return Optional.ofNullable(value == null && shownAsNull ? NULL : value);
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
        }
    }
}
