package org.regelwerk.rulebook.plain;

import static org.regelwerk.rulebook.plain.Finding.Kind.NOT_PLAIN;
import static org.regelwerk.rulebook.plain.Finding.Kind.UNKNOWN_NAME;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.regelwerk.core.Figure;

/** What the names of one file stand for: its imports, its declared types, and the variables of the rule being read. */
final class Names {
    /** Words that mean something of their own to Drools, MVEL or Java, and that no plain rule has as a name. */
    private static final Set<String> RESERVED = Set.of(
            ("drools kcontext class declaringClass classLoader this super new eval entry window import import_static"
                            + " package function def proto stacklang isdef with foreach for while do if else switch try"
                            + " throw return assert synchronized var nil modify update delete retract insert"
                            + " insertLogical insertAsync bolster don shed when then")
                    .split(" "));

    private static final Map<String, Class<?>> PRIMITIVES =
            Map.of("int", int.class, "long", long.class, "double", double.class, "boolean", boolean.class);
    private static final Set<String> HARMLESS_PACKAGES =
            Set.of("java.math", "java.time", "java.util", Figure.class.getPackageName());

    private final Tokens tokens;
    private final Map<String, Map<String, ValueType>> declared;
    private final Map<String, ValueType> imported = new HashMap<>();
    private final Set<String> wildcards = new LinkedHashSet<>(List.of("java.lang"));
    private final Map<String, Optional<Class<?>>> classes = new HashMap<>();
    private final boolean open;
    private String packageName = "";
    private Map<String, ValueType> variables = new HashMap<>();

    /** @param declared the fields of each declared type, to which this file adds its own */
    Names(Tokens tokens, Map<String, Map<String, ValueType>> declared) {
        this.tokens = tokens;
        this.declared = declared;
        this.open = tokens.hasAny("function", "global", "static", "dialect");
    }

    static boolean isReserved(Token word) {
        return RESERVED.contains(word.text());
    }

    void enterPackage(Token name) {
        packageName = name.text();
    }

    void importType(Token name) {
        imported.put(name.text().substring(name.text().lastIndexOf('.') + 1), type(name));
    }

    void importAll(Token name) {
        String from = name.text();
        wildcards.add(from);
        if (!HARMLESS_PACKAGES.contains(from)
                && !Members.holdsFacts(from)
                && declared.keySet().stream().noneMatch(type -> type.startsWith(from + "."))) {
            tokens.note(NOT_PLAIN, name);
        }
    }

    /** Makes a type known, and gives the map for its fields. One that would hide a class is not plain. */
    Map<String, ValueType> declare(Token name) {
        String full = packageName + "." + name.text();
        if (!name.isCapitalised()
                || name.text().contains(".")
                || load(full).isPresent()
                || !candidates(name.text()).stream().allMatch(new ValueType.Declared(full)::equals)) {
            tokens.note(NOT_PLAIN, name);
        }
        return declared.computeIfAbsent(full, key -> new HashMap<>());
    }

    Map<String, ValueType> fields(ValueType.Declared type) {
        return declared.getOrDefault(type.name(), Map.of());
    }

    boolean isType(String name) {
        return !candidates(name).isEmpty();
    }

    /** The type of this name, if a plain rule may name it. */
    ValueType type(Token name) {
        List<ValueType> found = candidates(name.text());
        if (found.isEmpty()) {
            return Set.of("float", "short", "byte", "char").contains(name.text()) ? notPlain(name) : unknown(name);
        }
        return found.size() > 1 || (found.get(0) instanceof ValueType.Java java && !Members.mayBeNamed(java.type()))
                ? notPlain(name)
                : found.get(0);
    }

    private List<ValueType> candidates(String name) {
        if (PRIMITIVES.containsKey(name)) {
            return List.of(ValueType.of(PRIMITIVES.get(name)));
        }
        int dot = name.indexOf('.');
        ValueType outer = imported.get(dot < 0 ? name : name.substring(0, dot));
        if (outer instanceof ValueType.Java java && dot > 0) {
            return byFullName(java.type().getName() + name.substring(dot)).stream()
                    .toList();
        } else if (outer != null) {
            return List.of(outer);
        } else if (!Character.isUpperCase(name.charAt(0))) {
            return byFullName(name).stream().toList();
        }
        return Stream.concat(
                        Stream.of(packageName + "." + name).filter(declared::containsKey),
                        wildcards.stream().map(from -> from + "." + name))
                .flatMap(full -> byFullName(full).stream())
                .distinct()
                .toList();
    }

    private Optional<ValueType> byFullName(String name) {
        return declared.containsKey(name)
                ? Optional.of(new ValueType.Declared(name))
                : load(name).map(ValueType::of);
    }

    /** Loads a class without running its initialiser. A dot after a capitalised word leads to a nested one. */
    private Optional<Class<?>> load(String name) {
        return classes.computeIfAbsent(name, key -> {
            StringBuilder binary = new StringBuilder();
            boolean nested = false;
            for (String part : name.split("\\.", -1)) {
                binary.append(binary.isEmpty() ? "" : nested ? "$" : ".").append(part);
                nested |= !part.isEmpty() && Character.isUpperCase(part.charAt(0));
            }
            try {
                return Optional.of(Class.forName(binary.toString(), false, Names.class.getClassLoader()));
            } catch (ClassNotFoundException | LinkageError e) {
                return Optional.empty();
            }
        });
    }

    /** Starts a rule with these variables, and gives the map that will hold its own too. */
    Map<String, ValueType> startRule(Map<String, ValueType> inherited) {
        variables = new HashMap<>(inherited);
        return variables;
    }

    Optional<ValueType> variable(Token name) {
        return Optional.ofNullable(variables.get(name.text()));
    }

    /** A variable that is bound to values of two types has only the members of every object. */
    void bind(Token name, ValueType type) {
        requireOwn(name);
        variables.merge(name.text(), type, (one, other) -> one.equals(other) ? one : ValueType.OBJECT);
    }

    /** Notes a name that a rule's author may not give to a variable or a field. */
    void requireOwn(Token name) {
        if (name.isCapitalised() || isReserved(name)) {
            tokens.note(NOT_PLAIN, name);
        }
    }

    ValueType notPlain(Token word) {
        tokens.note(NOT_PLAIN, word);
        return ValueType.FOUND;
    }

    /** A file with functions, globals, static imports or another dialect has names that cannot be followed. */
    ValueType unknown(Token word) {
        tokens.note(open || isReserved(word) ? NOT_PLAIN : UNKNOWN_NAME, word);
        return ValueType.FOUND;
    }
}
