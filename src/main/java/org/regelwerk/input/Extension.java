package org.regelwerk.input;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.regelwerk.core.Bounds;
import org.regelwerk.core.Calculator;
import org.regelwerk.core.CaseField;
import org.regelwerk.core.Code;
import org.regelwerk.core.Field;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.core.ValueType;
import org.regelwerk.input.InputType.Group;
import org.regelwerk.input.InputType.Part;
import org.regelwerk.input.InputType.Single;

/** Puts what a vocabulary adds into the structure of a case: new fields, and new codes of open lists. */
public final class Extension {
    private static final Field PLAIN = Blank.class.getRecordComponents()[0].getAnnotation(Field.class);

    /** Lends its annotation to the fields that have none. */
    private record Blank(@Field String value) {}

    /** A group that has only added fields. */
    public record Added() {}

    private Extension() {}

    /** The structure of a calculator's input under a vocabulary. */
    public static Group of(Calculator<?, ?> calculator, Vocabulary vocabulary) {
        Group group = withCodes(new Group(calculator.inputType()), vocabulary);
        for (CaseField field : vocabulary.inputs().getOrDefault(calculator.kind(), List.of())) {
            group = with(group, List.of(field.path().split("\\.", -1)), field, vocabulary);
        }
        return group;
    }

    /**
     * The paths of the lists in which a new field would lie. A path that is taken, or that leads to no group, is
     * {@link Unreadable}. Only an input without fields of its own may get new groups.
     */
    public static List<String> listsAround(Class<?> inputType, String path) {
        Group group = new Group(inputType);
        List<String> lists = new ArrayList<>();
        List<String> steps = List.of(path.split("\\.", -1));
        for (int step = 0; step < steps.size() - 1 && !group.parts().isEmpty(); step++) {
            String name = steps.get(step);
            InputType type = group.part(name)
                    .filter(part -> part.name().equals(name))
                    .map(Part::type)
                    .orElse(null);
            if (type instanceof InputType.Many many) {
                lists.add(String.join(".", steps.subList(0, step + 1)));
                type = many.item();
            }
            if (!(type instanceof Group inner)) {
                throw new Unreadable(Text.key(
                        "input.casesOfThisKind",
                        name,
                        Typed.suggestion(
                                name,
                                group.parts().stream()
                                        .filter(part -> item(part.type()) instanceof Group)
                                        .map(Part::name)
                                        .toList())));
            }
            group = inner;
        }
        String last = steps.get(steps.size() - 1);
        if (group.part(last).isPresent() || group.takesDetail(last)) {
            throw new Unreadable(Text.key("input.casesOfThisKindAlready"));
        }
        return lists;
    }

    private static InputType item(InputType type) {
        return type instanceof InputType.Many many ? many.item() : type;
    }

    private static InputType inside(InputType type, UnaryOperator<Group> change) {
        if (type instanceof InputType.Many many) {
            return new InputType.Many(inside(many.item(), change));
        }
        return type instanceof Group group ? change.apply(group) : type;
    }

    /** A component that is an enum cannot hold an added code, so only one that may be null takes such codes. */
    private static Group withCodes(Group plain, Vocabulary vocabulary) {
        Group group = plain;
        for (Part part : plain.parts()) {
            InputType type = inside(part.type(), inner -> withCodes(inner, vocabulary));
            if (type instanceof Single single
                    && single.holds().isOpen()
                    && (single.type() == Code.class || !part.required())) {
                ValueType list = single.type() == Code.class
                        ? ValueType.ofList(part.field().list())
                        : single.holds();
                type = new Single(single.type(), list, vocabulary, Unit.NONE);
            }
            group = group.with(part.as(part.index(), type));
        }
        return group;
    }

    private static Group with(Group group, List<String> steps, CaseField field, Vocabulary vocabulary) {
        String name = steps.get(0);
        if (steps.size() > 1) {
            Part owner = group.part(name)
                    .orElseGet(() -> added(
                            group, name, new Group(Added.class), Text.plain(name), Text.EMPTY, Bounds.ANY, false));
            return group.with(owner.as(
                    owner.index(),
                    inside(owner.type(), inner -> with(inner, steps.subList(1, steps.size()), field, vocabulary))));
        }
        Object byDefault = field.byDefault();
        Text label = Text.inEach(field.labels());
        return group.with(added(
                group,
                name,
                new Single(
                        field.type().isChoice() ? Code.class : field.type().type(),
                        field.type(),
                        vocabulary,
                        field.unit()),
                field.unit().hasSymbol() || field.symbol().isEmpty()
                        ? label
                        : Text.key("input.bracketed", label, field.symbol()),
                byDefault == null ? Text.EMPTY : Text.key("input.default", byDefault),
                field.bounds(),
                field.required()));
    }

    private static Part added(
            Group owner, String name, InputType type, Text label, Text help, Bounds bounds, boolean required) {
        return new Part(owner.parts().size(), name, type, required, PLAIN, label, help, bounds, List.of());
    }
}
