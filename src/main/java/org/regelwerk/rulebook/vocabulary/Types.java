package org.regelwerk.rulebook.vocabulary;

import java.lang.reflect.ParameterizedType;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.regelwerk.core.Calculator;
import org.regelwerk.core.Choices;
import org.regelwerk.core.Components;
import org.regelwerk.core.FileRef;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.core.ValueType;
import org.regelwerk.core.table.Column;
import org.regelwerk.input.Measure;
import org.regelwerk.input.Typed;
import org.regelwerk.input.Unreadable;
import org.regelwerk.rulebook.sheet.Header;

/** The types and units that a vocabulary or a header can name. */
public final class Types {
    private static final Map<String, Class<?>> PLAIN = plain();

    private final Map<String, ValueType> lists = new TreeMap<>();

    /** Knows the released lists: those that the calculators' cases and tables have. */
    Types(List<Calculator<?, ?>> calculators) {
        for (Calculator<?, ?> calculator : calculators) {
            Stream.concat(
                            calculator.topic().tables().stream()
                                    .flatMap(table -> table.columns().stream())
                                    .filter(column -> !column.isDescription())
                                    .map(Column::holds),
                            singleValues(calculator.inputType()).map(ValueType::of))
                    .filter(type -> type.type().isEnum())
                    .forEach(type -> lists.putIfAbsent(Choices.fold(type.list()), type));
        }
    }

    /** The types of an input's single values. Its whole structure would take a run longer to work out than its own case. */
    private static Stream<Class<?>> singleValues(Class<?> type) {
        return !type.isRecord() || type == FileRef.class
                ? Stream.of(type)
                : Components.of(type).stream()
                        .flatMap(part -> singleValues(
                                part.getType() == List.class
                                                && part.getGenericType() instanceof ParameterizedType list
                                                && list.getActualTypeArguments()[0] instanceof Class<?> item
                                                && item.isRecord()
                                        ? item
                                        : part.getType()));
    }

    private static Map<String, Class<?>> plain() {
        Map<String, Class<?>> types = new HashMap<>();
        Map.<String, Class<?>>of(
                        "number zahl nombre", BigDecimal.class,
                        "wholenumber ganzezahl nombreentier", int.class,
                        "yesno janein ouinon", boolean.class,
                        "date datum", LocalDate.class,
                        "text texte", String.class)
                .forEach((names, type) -> Stream.of(names.split(" ")).forEach(name -> types.put(name, type)));
        return types;
    }

    /** The list of this name, which is made if it is new. */
    ValueType list(String name) {
        if (PLAIN.containsKey(Choices.fold(name))) {
            throw new Unreadable(Text.key("rulebook.nameOfType", name));
        }
        return lists.computeIfAbsent(Choices.fold(name), key -> ValueType.ofList(name));
    }

    Collection<ValueType> lists() {
        return lists.values();
    }

    public Optional<ValueType> find(String name) {
        return Optional.ofNullable(PLAIN.get(Choices.fold(name)))
                .map(ValueType::of)
                .or(() -> Optional.ofNullable(lists.get(Choices.fold(name))));
    }

    ValueType named(String name) {
        return find(name)
                .orElseThrow(() -> new Unreadable(Text.key(
                        "rulebook.noTypeOrList",
                        Typed.quote(name),
                        Typed.suggestion(
                                name,
                                Stream.concat(
                                                Stream.of("number", "whole number", "yes/no", "date", "text"),
                                                lists.values().stream().map(ValueType::list))
                                        .toList()))));
    }

    /** The unit that a symbol states, or else the one that a name ends in. A symbol that the product lacks gives none. */
    public static Unit unit(String symbol, String name) {
        Unit byName = Unit.ofName(name.substring(name.lastIndexOf('.') + 1));
        if (symbol.isEmpty() || (byName.hasSymbol() && Header.states(symbol, byName))) {
            return byName;
        } else if (byName.hasSymbol()
                && !Measure.parse(symbol).flatMap(Measure::denominator).isPresent()) {
            throw new Unreadable(Text.key("rulebook.nameEndsInUnit", name, byName.symbol(), Typed.quote(symbol)));
        }
        return Stream.of(Unit.values())
                .filter(unit -> unit.symbol().toString().equals(symbol))
                .findFirst()
                .or(() -> Stream.of(Unit.values())
                        .filter(unit -> Header.states(symbol, unit))
                        .findFirst())
                .orElse(Unit.NONE);
    }
}
