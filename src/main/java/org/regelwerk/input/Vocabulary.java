package org.regelwerk.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.regelwerk.core.Calculator;
import org.regelwerk.core.CaseField;
import org.regelwerk.core.Choices;
import org.regelwerk.core.Code;
import org.regelwerk.core.Text;
import org.regelwerk.core.ValueType;

/**
 * What a rulebook adds to the lists and to the inputs that the calculators have.
 *
 * @param choices by the name of their list
 * @param inputs by the kind whose cases may give them
 */
public record Vocabulary(Map<String, List<Code>> choices, Map<String, List<CaseField>> inputs) {
    public static final Vocabulary EMPTY = new Vocabulary(Map.of(), Map.of());

    /** Every choice of a list: the constants of its enum, then the codes that were added. */
    public List<Object> all(ValueType list) {
        if (!list.type().isEnum()) {
            return Collections.unmodifiableList(choices.getOrDefault(list.list(), List.of()));
        }
        List<Object> all = new ArrayList<>(Choices.all(list.type()));
        Set<String> released = all.stream().map(Object::toString).collect(Collectors.toSet());
        choices.getOrDefault(list.list(), List.of()).stream()
                .filter(code -> !released.contains(code.name()))
                .forEach(all::add);
        return all;
    }

    /** The choice of that name, label or other spelling: a constant of the list's enum, or else a {@link Code}. */
    public Optional<Object> find(ValueType list, String typed) {
        if (list.type().isEnum() && !choices.containsKey(list.list())) {
            return Choices.find(list.type(), typed).map(Object.class::cast);
        }
        List<Object> all = all(list);
        String folded = Choices.fold(typed);
        return all.stream()
                .filter(choice -> Choices.fold(choice.toString()).equals(folded))
                .findFirst()
                .or(() -> list.type().isEnum() ? Choices.find(list.type(), typed) : Optional.empty())
                .or(() -> choices.getOrDefault(list.list(), List.of()).stream()
                        .filter(code -> code.spellings().map(Choices::fold).anyMatch(folded::equals))
                        .flatMap(code ->
                                all.stream().filter(choice -> choice.toString().equals(code.name())))
                        .findFirst());
    }

    /** The same, but what is no choice is {@link Unreadable}. */
    public Object choice(ValueType list, String typed) {
        return find(list, typed)
                .orElseThrow(() -> new Unreadable(Text.key(
                        "input.notOneOfChoices",
                        Typed.quote(typed),
                        Typed.suggestion(
                                typed, all(list).stream().map(Object::toString).toList()))));
    }

    /** Every single value that a case of this calculator may give. */
    public List<CaseField> fields(Calculator<?, ?> calculator) {
        return Stream.concat(
                        CaseFields.of(calculator.inputType()).stream(),
                        inputs.getOrDefault(calculator.kind(), List.of()).stream())
                .toList();
    }
}
