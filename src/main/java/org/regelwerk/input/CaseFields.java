package org.regelwerk.input;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.regelwerk.core.CaseField;
import org.regelwerk.core.Code;
import org.regelwerk.core.Language;
import org.regelwerk.core.Style;
import org.regelwerk.core.Unit;
import org.regelwerk.core.ValueType;

/** The single values of an input record. */
final class CaseFields {
    private static final ClassValue<List<CaseField>> OF_TYPE = new ClassValue<>() {
        @Override
        protected List<CaseField> computeValue(Class<?> type) {
            List<CaseField> fields = new ArrayList<>();
            collect(new InputType.Group(type), "", List.of(), fields);
            return List.copyOf(fields);
        }
    };

    private CaseFields() {}

    static List<CaseField> of(Class<?> inputType) {
        return OF_TYPE.get(inputType);
    }

    private static void collect(InputType.Group group, String prefix, List<String> lists, List<CaseField> fields) {
        for (InputType.Part part : group.parts()) {
            String path = prefix + part.name();
            if (part.type() instanceof InputType.Group inner) {
                collect(inner, path + ".", lists, fields);
            } else if (part.type() instanceof InputType.Many many && many.item() instanceof InputType.Group item) {
                collect(
                        item,
                        path + ".",
                        Stream.concat(lists.stream(), Stream.of(path)).toList(),
                        fields);
            } else if (part.type() instanceof InputType.Single single && !single.isFile()) {
                String byDefault = part.field().byDefault();
                fields.add(new CaseField(
                        path,
                        lists,
                        Stream.of(Language.values())
                                .map(language -> part.label().in(Style.of(language)))
                                .toList(),
                        single.type() == Code.class
                                ? ValueType.ofList(part.field().list())
                                : single.holds(),
                        Unit.ofName(path),
                        "",
                        part.bounds(),
                        byDefault.isEmpty() ? null : typed(single, byDefault),
                        false));
            }
        }
    }

    private static Object typed(InputType.Single single, String text) {
        if (single.isNumber()) {
            return new BigDecimal(text);
        } else if (single.isBoolean()) {
            return Typed.yesOrNo(text);
        }
        return single.type().isEnum() ? Typed.choice(single.type(), text) : text;
    }
}
