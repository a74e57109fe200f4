package org.regelwerk.input;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Bounds;
import org.regelwerk.core.Code;
import org.regelwerk.core.Doubting;
import org.regelwerk.core.FileRef;
import org.regelwerk.core.Per;
import org.regelwerk.core.Problems;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.input.InputType.Group;
import org.regelwerk.input.InputType.Keyed;
import org.regelwerk.input.InputType.Many;
import org.regelwerk.input.InputType.Part;
import org.regelwerk.input.InputType.Single;

/** Turns nodes into an input record, and notes every fault and every implausible value on the way. */
final class Binder {
    private final Problems problems;
    private final Doubts doubts;
    private final Map<String, Object> added = new LinkedHashMap<>(0);

    private final Map<String, Integer> entries = new HashMap<>(4);

    Binder(Problems problems, Doubts doubts) {
        this.problems = problems;
        this.doubts = doubts;
    }

    /** The values that no record holds, by their paths. */
    Map<String, Object> added() {
        return Collections.unmodifiableMap(added);
    }

    /**
     * The record, or null if a fault was noted.
     *
     * @param ratios what the field that holds the record says about the size of its numbers
     */
    @Nullable
    Object record(Group group, List<Per> ratios, Node node, String path) {
        if (!(node instanceof Node.Fields written)) {
            return shorthand(group, ratios, node, path);
        }
        Node.Fields given = group.inPlace(written);
        int mark = doubts.mark();
        @Nullable Object[] values = new Object[group.parts().size()];
        Set<String> seen = new HashSet<>();
        Set<String> misspelt = new HashSet<>();
        boolean sound = true;
        for (Map.Entry<String, Node> entry : given.fields().entrySet()) {
            Node child = entry.getValue();
            Part part = group.part(entry.getKey()).orElse(null);
            if (part == null && entry.getKey().equals(NodeEdit.WIDENED)) {
                misplaced(child, path, Text.key("input.fields", names(group)));
                sound = false;
            } else if (part == null && group.takesDetail(entry.getKey())) {
                fault(child, join(path, entry.getKey()), YamlNodes.givenTwice(entry.getKey()));
                sound = false;
            } else if (part == null) {
                String name = Typed.quote(entry.getKey());
                Typed.nearest(name, names(group)).ifPresent(misspelt::add);
                fault(child, join(path, name), unknownField(name, names(group)));
                sound = false;
            } else if (!child.isBlank() && !seen.add(part.name())) {
                fault(child, join(path, part.name()), YamlNodes.givenTwice(part.name()));
                sound = false;
            } else if (!child.isBlank()) {
                Object value = bind(part.type(), part.under(ratios), child, join(path, part.name()));
                sound &= value != null;
                if (value != null
                        && part.type() instanceof Single single
                        && (group.isAdded(part)
                                || (value instanceof Code && single.type().isEnum()))) {
                    added.put(join(path, part.name()), value);
                } else {
                    values[part.index()] = value;
                }
            }
        }
        for (Part part : group.parts()) {
            String standIn = part.field().unless();
            if (seen.contains(standIn) && !seen.contains(part.name())) {
                values[part.index()] = 0;
            } else if ((part.required() || !standIn.isEmpty()) && !seen.contains(part.name())) {
                sound = false;
                if (!misspelt.contains(part.name())) {
                    fault(
                            node.child(part.name()).orElse(node),
                            join(path, part.name()),
                            Text.key("input.fieldIsMissing", part.label()));
                }
            }
        }
        Object record = sound ? create(group, values, node, path) : null;
        if (record != null) {
            doubts.settle(mark, record);
        }
        if (record instanceof Doubting doubting) {
            doubting.doubts()
                    .forEach((name, doubt) ->
                            doubts.note(given.child(name).orElse(node).place().withField(join(path, name)), doubt));
        }
        return record;
    }

    static Text unknownField(String name, Collection<String> known) {
        return Text.key("input.noSuchField", Typed.suggestion(name, known));
    }

    private @Nullable Object shorthand(Group group, List<Per> ratios, Node node, String path) {
        Optional<Part> fitting = group.shorthand(node);
        if (fitting.isEmpty()) {
            return misplaced(node, path, Text.key("input.fields", names(group)));
        }
        return record(group, ratios, new Node.Fields(Map.of(fitting.get().name(), node), node.place()), path);
    }

    private @Nullable Object create(Group group, @Nullable Object[] values, Node node, String path) {
        try {
            return group.create(values);
        } catch (ReflectiveOperationException e) {
            if (e.getCause() instanceof Refusal refusal) {
                refusal.problems()
                        .forEach(problem ->
                                fault(node, join(path, problem.place().field()), problem.message()));
                return null;
            }
            throw new IllegalStateException(e);
        }
    }

    private @Nullable Object bind(InputType type, Part part, Node node, String path) {
        if (node.isBlank()) {
            return fault(node, path, Text.key("input.valueIsMissing"));
        } else if (type instanceof Group group) {
            return record(group, part.ratios(), node, path);
        } else if (type.isFile() && node instanceof Node.Fields) {
            return record(InputType.fileForm(), List.of(), node, path) instanceof FileForm form ? form.toRef() : null;
        } else if (type instanceof Many many) {
            return list(many, part, node, path);
        } else if (type instanceof Keyed keyed) {
            return map(keyed, part, node, path);
        } else if (node instanceof Node.Value value) {
            return single((Single) type, part.bounds(), part.ratios(), value, path);
        }
        return misplaced(node, path, Text.key("input.singleValue"));
    }

    private @Nullable Object list(Many many, Part part, Node node, String path) {
        List<Node> items = node instanceof Node.Items list ? list.items() : List.of(node);
        int before = many.item() instanceof Group
                ? entries.merge(part.name(), items.size(), Integer::sum) - items.size()
                : 0;
        if (before + items.size() > part.field().most()) {
            return before > part.field().most() ? null : tooLong(part, node, path);
        }
        List<Object> values = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            Object value = bind(many.item(), part, items.get(i), node instanceof Node.Items ? path + "." + i : path);
            if (value != null) {
                values.add(value);
            }
        }
        if (!added.isEmpty() && !(node instanceof Node.Items)) {
            List.copyOf(added.keySet()).stream()
                    .filter(key -> key.startsWith(path + "."))
                    .forEach(key -> added.put(path + ".0" + key.substring(path.length()), added.remove(key)));
        }
        int size = part.field().size();
        if (size >= 0 && items.size() != size && many.equals(part.type())) {
            return fault(node, path, Text.key("input.listHasEntries", items.size(), size));
        }
        return values.size() == items.size() ? List.copyOf(values) : null;
    }

    private @Nullable Object map(Keyed keyed, Part part, Node node, String path) {
        if (!(node instanceof Node.Fields given)) {
            return misplaced(node, path, Text.key("input.entriesOfFormName"));
        }
        if (given.fields().size() > part.field().most()) {
            return tooLong(part, node, path);
        }
        Map<Object, Object> values = new LinkedHashMap<>();
        boolean sound = true;
        for (Map.Entry<String, Node> entry : given.fields().entrySet()) {
            Node child = entry.getValue();
            String at = join(path, Typed.quote(entry.getKey()));
            Object key = single(keyed.key(), Bounds.ANY, List.of(), Node.Value.of(entry.getKey(), child.place()), path);
            Object value = child.isBlank() ? null : bind(keyed.value(), part, child, at);
            sound &= key != null && (value != null || child.isBlank());
            if (key != null && value != null && values.put(key, value) != null) {
                fault(child, at, YamlNodes.givenTwice(entry.getKey()));
            }
        }
        return sound ? Collections.unmodifiableMap(values) : null;
    }

    private @Nullable Object single(Single single, Bounds bounds, List<Per> ratios, Node.Value value, String path) {
        try {
            if (!single.isNumber()) {
                return word(single, value.cell().value());
            }
            Unit unit = single.unit(path);
            BigDecimal number = value.cell().decimal(value.mark(), unit == Unit.PERCENT);
            Optional<Text> violation = bounds.violation(number);
            if (violation.isPresent()) {
                return fault(value, path, violation.get());
            }
            doubts.note(new Doubts.Given(number, unit, bounds, ratios, value.place(), path));
            if (single.isWhole() && number.scale() == 3 && number.signum() != 0) {
                doubts.note(
                        value.place().withField(path),
                        Text.key("input.readAsDidYouMean", value.cell().text(), number, number.movePointRight(3)));
            }
            return number(single, number);
        } catch (Unreadable e) {
            return fault(value, path, e.reason());
        }
    }

    private static Object number(Single single, BigDecimal number) {
        if (single.type() == BigDecimal.class) {
            return number.scale() < 0 ? number.setScale(0, RoundingMode.UNNECESSARY) : number;
        } else if (!single.isWhole()) {
            return number.doubleValue();
        } else if (single.type() == long.class || single.type() == Long.class) {
            return Numbers.wholeLong(number);
        }
        return Numbers.whole(number);
    }

    private static Object word(Single single, String text) {
        Class<?> type = single.type();
        if (single.holds().isChoice()) {
            return single.choice(text);
        } else if (type == Code.class) {
            return Code.of(text);
        } else if (single.isBoolean()) {
            return Typed.yesOrNo(text);
        } else if (type == LocalDate.class) {
            return Dates.single(text);
        } else if (type == YearMonth.class) {
            return Dates.monthAlone(text)
                    .orElseGet(() -> text.contains("/") ? YearMonth.from(Dates.single(text)) : Dates.month(text));
        } else if (type == FileRef.class) {
            return new FileRef(text);
        }
        return type.cast(text);
    }

    private @Nullable Object tooLong(Part part, Node node, String path) {
        return fault(
                node,
                path,
                Text.key("input.listPastLimit", part.name(), part.field().most()));
    }

    private @Nullable Object misplaced(Node node, String path, Text expected) {
        return fault(node, path, Text.key("input.foundExpected", node.description(), expected));
    }

    private @Nullable Object fault(Node node, String path, Text message) {
        problems.error(node.place().withField(path), message);
        return null;
    }

    private static List<String> names(Group group) {
        return Stream.concat(
                        group.parts().stream().map(Part::name),
                        InputType.fileForm().parts().stream().map(Part::name).filter(group::takesDetail))
                .toList();
    }

    private static String join(String path, String name) {
        return path.isEmpty() || name.isEmpty() ? path + name : path + "." + name;
    }
}
