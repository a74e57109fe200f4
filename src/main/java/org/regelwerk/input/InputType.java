package org.regelwerk.input;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Bounds;
import org.regelwerk.core.Choices;
import org.regelwerk.core.Field;
import org.regelwerk.core.FileRef;
import org.regelwerk.core.Per;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.core.ValueType;

/** The structure of an input record, from which cases are read and schemas and forms are made. */
public sealed interface InputType {
    /** What may stand in place of a file's name. */
    static Group fileForm() {
        return new Group(FileForm.class);
    }

    /** A number, a text, a date, a choice, a yes or no, or a file. */
    record Single(Class<?> type, ValueType holds, Vocabulary vocabulary, Unit ownUnit) implements InputType {
        /** One that a record's component describes. */
        public Single(Class<?> type) {
            this(type, ValueType.of(type), Vocabulary.EMPTY, Unit.NONE);
        }

        /** Its codes, if it is a choice. */
        public List<Object> choices() {
            return vocabulary.all(holds);
        }

        /** The choice that a text names. */
        public Object choice(String typed) {
            return vocabulary.choice(holds, typed);
        }

        /** The unit that the vocabulary gives it, or else the one that its path ends in. */
        public Unit unit(String path) {
            return ownUnit == Unit.NONE ? Unit.ofName(path) : ownUnit;
        }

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
    record Group(Class<?> type, Layout layout) implements InputType {
        private static final ClassValue<Layout> LAYOUTS = new ClassValue<>() {
            @Override
            protected Layout computeValue(Class<?> type) {
                return Layout.of(type);
            }
        };

        /** One with the components of its record, and no other parts. */
        public Group(Class<?> type) {
            this(type, LAYOUTS.get(type));
        }

        /** This group with a part in place of that of the same position, or after the last. */
        Group with(Part part) {
            return new Group(type, layout.with(part));
        }

        /** Whether its record has no component for a part. */
        boolean isAdded(Part part) {
            return part.index() >= layout.own();
        }

        public List<Part> parts() {
            return layout.parts();
        }

        /** The part of this name, in any letter case. */
        public Optional<Part> part(String name) {
            Map<String, Part> names = names();
            Part exact = names.get(name);
            return Optional.ofNullable(exact != null ? exact : names.get(Choices.fold(name)));
        }

        /** The part that a single value or a list stands for, where it is given in place of the whole record. */
        public Optional<Part> shorthand(Node node) {
            return parts().stream()
                    .filter(part ->
                            part.field().shorthand() && (node instanceof Node.Value || part.type() instanceof Many))
                    .min(Comparator.comparing(part -> !fits(part.type(), node)));
        }

        private static boolean fits(InputType type, Node node) {
            return node instanceof Node.Value value
                    ? type instanceof Single single
                            && single.isNumber()
                                    == Numbers.isNumber(value.cell().text())
                    : type instanceof Many;
        }

        /** Whether the name is a detail of this record's part {@code file}, which may be written beside that part. */
        boolean takesDetail(String name) {
            return part(name).isEmpty()
                    && FileForm.isDetail(name)
                    && part(FileForm.FILE).filter(part -> part.type().isFile()).isPresent();
        }

        /** The list that may be written under the name of this single value. */
        Optional<Part> listFor(Part single) {
            return layout.lists().stream()
                    .filter(part -> part.field().listFor().equals(single.name()))
                    .findFirst();
        }

        /** The fields with each under its own part: a list, a value that an edit has widened, and the details of a file. */
        public Node.Fields inPlace(Node.Fields written) {
            Node.Fields given = listsInPlace(written);
            if (names().keySet().containsAll(given.fields().keySet())) {
                return given;
            }
            Map<String, Node> fields = new LinkedHashMap<>(given.fields());
            Optional.ofNullable(fields.get(NodeEdit.WIDENED))
                    .flatMap(this::shorthand)
                    .ifPresent(part -> fields.putIfAbsent(
                            given.spelling(part.name()).orElse(part.name()), fields.remove(NodeEdit.WIDENED)));
            Node.Fields placed = new Node.Fields(fields, given.place());
            String file = placed.spelling(FileForm.FILE).orElse(FileForm.FILE);
            given.fields().forEach((name, detail) -> {
                Node named = fields.getOrDefault(file, Node.Value.of("", given.place()));
                if (takesDetail(name) && named.child(name).isEmpty()) {
                    fields.remove(name);
                    if (!detail.isBlank()) {
                        fields.put(file, new NodeEdit(name, detail).applyTo(named));
                    }
                }
            });
            return placed;
        }

        private Node.Fields listsInPlace(Node.Fields given) {
            for (Part list : layout.lists()) {
                String single = given.spelling(list.field().listFor()).orElse("");
                if (given.fields().get(single) instanceof Node.Items
                        && given.child(list.name()).isEmpty()) {
                    Map<String, Node> fields = new LinkedHashMap<>(given.fields());
                    fields.put(list.name(), fields.remove(single));
                    return listsInPlace(new Node.Fields(fields, given.place()));
                }
            }
            return given;
        }

        private Map<String, Part> names() {
            return layout.names();
        }

        Object create(@Nullable Object[] values) throws ReflectiveOperationException {
            return layout.create(values);
        }
    }

    /**
     * A component of a record.
     *
     * @param index its position among the parts of its group
     */
    record Part(
            int index,
            String name,
            InputType type,
            boolean required,
            Field field,
            Text label,
            Text help,
            Bounds bounds,
            List<Per> ratios) {
        Part as(int position, InputType other) {
            return new Part(position, name, other, required, field, label, help, bounds, ratios);
        }

        /** This part in a record whose owner states these ratios. They hold for it if it has no unit of its own. */
        Part under(List<Per> ofOwner) {
            return ofOwner.isEmpty() || Unit.ofName(name) != Unit.NONE
                    ? this
                    : new Part(index, name, type, required, field, label, help, bounds, ofOwner);
        }
    }

    default boolean isFile() {
        return this instanceof Single single && single.type() == FileRef.class;
    }

    /** The proper spelling of a dotted path, if it leads to something that one value can give. */
    default Optional<String> resolve(String path) {
        InputType reached = this;
        List<String> names = new ArrayList<>();
        for (String step : NodeEdit.steps(path)) {
            boolean ofFile = (reached instanceof Many files ? files.item() : reached).isFile()
                    || (reached instanceof Group owner && owner.takesDetail(step));
            Optional<Part> part = ofFile
                    ? fileForm().part(step)
                    : reached instanceof Group group ? group.part(step) : Optional.empty();
            if (part.isPresent()) {
                reached = part.get().type();
            } else if (reached instanceof Many many && step.matches("\\d+")) {
                reached = many.item();
            } else if (reached instanceof Keyed keyed) {
                reached = keyed.value();
            } else {
                return Optional.empty();
            }
            names.add(part.map(Part::name).orElse(step));
        }
        InputType value = reached instanceof Many many ? many.item() : reached;
        boolean single = value instanceof Single
                || (value instanceof Group group
                        && group.parts().stream().anyMatch(part -> part.field().shorthand()));
        return single ? Optional.of(String.join(".", names)) : Optional.empty();
    }

    /** The paths of all single values, with the first entry standing for a list of records. */
    default List<String> paths() {
        if (this instanceof Many many && many.item() instanceof Group group) {
            return group.paths().stream().map(path -> "0." + path).toList();
        }
        return this instanceof Group group
                ? group.parts().stream()
                        .flatMap(part -> part.type().paths().stream()
                                .map(path -> path.isEmpty() ? part.name() : part.name() + "." + path))
                        .toList()
                : List.of("");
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
