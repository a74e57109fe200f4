package org.regelwerk.rulebook.plain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.regelwerk.rulebook.plain.Token.Sort;

/** Reads the conditions of rules and queries. */
final class Conditions {
    private final Tokens tokens;
    private final Names names;
    private final Map<String, List<ValueType>> queries = new HashMap<>();
    private final Set<String> finished = new HashSet<>();
    private final List<PlainCheck.Tested> tested = new ArrayList<>();
    private boolean inQuery;

    Conditions(Tokens tokens, Names names) {
        this.tokens = tokens;
        this.names = names;
    }

    void restart() {
        finished.clear();
        tested.clear();
    }

    List<PlainCheck.Tested> tested() {
        return List.copyOf(tested);
    }

    void ofRule() {
        inQuery = false;
        upTo("then");
    }

    /** A query may call only those above it, so that none calls itself without end. */
    void ofQuery(Token name, List<ValueType> parameters) {
        String key = name.text().replaceAll("[\"']", "");
        if (finished.contains(key)) {
            names.notPlain(name);
        }
        queries.put(key, parameters);
        inQuery = true;
        upTo("end");
        finished.add(key);
    }

    private void upTo(String end) {
        while (!tokens.take(end)) {
            element();
            tokens.take("and", "or", "&&", "||", ";");
        }
    }

    private ValueType element() {
        return tokens.nested(() -> {
            Token label = label();
            ValueType type = unlabelled();
            if (label != null) {
                names.bind(label, type);
            }
            return type;
        });
    }

    private @Nullable Token label() {
        if (!tokens.peek().isWord()
                || !(tokens.peek(1).is(":") || tokens.peek(1).is(":="))) {
            return null;
        }
        Token label = tokens.next();
        tokens.next();
        return label;
    }

    private ValueType unlabelled() {
        if (tokens.take("not", "exists", "forall")) {
            element();
        } else if (tokens.take("accumulate", "acc")) {
            accumulate();
        } else if (tokens.take("(")) {
            tokens.take("and", "or");
            Set<ValueType> types = new HashSet<>();
            do {
                types.add(element());
                tokens.take("and", "or", "&&", "||", ",");
            } while (!tokens.take(")"));
            return types.size() == 1 ? types.iterator().next() : ValueType.OBJECT;
        } else {
            return pattern();
        }
        return ValueType.OBJECT;
    }

    private ValueType pattern() {
        tokens.take("?");
        if (Names.isReserved(tokens.peek()) || tokens.at("end", "rule")) {
            throw new Tokens.Stop(tokens.peek());
        }
        Token name = tokens.dotted();
        if (!tokens.at("(")) {
            throw new Tokens.Stop(name);
        }
        tokens.next();
        List<ValueType> parameters = queries.get(name.text());
        if (parameters != null && !names.isType(name.text())) {
            if (inQuery && !finished.contains(name.text())) {
                names.notPlain(name);
            }
            call(parameters);
            return ValueType.OBJECT;
        }
        ValueType type = names.type(name);
        if (type instanceof ValueType.Java java && !Members.isValue(java.type())) {
            type = names.notPlain(name);
        }
        constraints(type);
        if (!tokens.take("from")) {
            if (type instanceof ValueType.Java java) {
                tested.add(new PlainCheck.Tested(java.type(), name.line()));
            }
            return type;
        }
        ValueType source = source();
        return type instanceof ValueType.Java java && java.type() == List.class && source.is(List.class)
                ? source
                : type;
    }

    /** Reads what follows "from". Only what is gathered has a type that says more than the pattern's. */
    private ValueType source() {
        if (tokens.take("accumulate", "acc")) {
            return accumulate();
        } else if (tokens.take("collect")) {
            tokens.expect("(");
            ValueType element = element();
            tokens.expect(")");
            return ValueType.of(List.class, element);
        } else if (tokens.at("entry", "window")) {
            throw new Tokens.Stop(tokens.peek());
        }
        new Expressions(tokens, names, null, false).expression();
        return ValueType.OBJECT;
    }

    /** Reads up to the closing bracket. */
    private void constraints(ValueType subject) {
        Expressions expressions = new Expressions(tokens, names, subject, false);
        for (boolean first = true; !tokens.take(")"); first = false) {
            if (!first) {
                tokens.expect(",");
            }
            Token label = label();
            if (label == null) {
                expressions.expression();
            } else {
                ValueType type = expressions.sum(true);
                names.bind(label, type);
                expressions.comparisons(type, true);
            }
        }
    }

    private void call(List<ValueType> parameters) {

        for (int index = 0; !tokens.take(")"); index++) {
            Token argument = tokens.peek();
            if (argument.isWord()
                    && index < parameters.size()
                    && names.variable(argument).isEmpty()
                    && Set.of(",", ";").contains(tokens.peek(1).text())
                    && !tokens.at("true", "false", "null")) {
                names.bind(tokens.next(), parameters.get(index));
            } else {
                new Expressions(tokens, names, null, false).expression();
            }
            if (!tokens.at(")")) {
                tokens.expect(",", ";");
            }
        }
    }

    /** Reads the brackets of an accumulate, and gives the type of its last function. */
    private ValueType accumulate() {
        tokens.expect("(");
        do {
            element();
            tokens.take("and", "or", "&&", "||");
        } while (!tokens.take(",", ";"));
        ValueType type;
        do {
            Token label = label();
            type = function();
            if (label != null) {
                names.bind(label, type);
            }
        } while (tokens.take(","));
        if (tokens.take(";")) {
            constraints(ValueType.OBJECT);
        } else {
            tokens.expect(")");
        }
        return type;
    }

    private ValueType function() {
        Token name = tokens.next(Sort.WORD);
        if (!Set.of("sum", "min", "max", "average", "count", "collectList", "collectSet")
                .contains(name.text())) {
            throw new Tokens.Stop(name);
        }
        tokens.expect("(");
        ValueType of = tokens.at(")") ? ValueType.OBJECT : new Expressions(tokens, names, null, false).expression();
        tokens.expect(")");
        return switch (name.text()) {
            case "count" -> ValueType.of(Long.class);
            case "collectList" -> ValueType.of(List.class, of);
            case "collectSet" -> ValueType.of(Set.class, of);
            case "min", "max" -> of;
            default -> of.equals(ValueType.DECIMAL) ? of : ValueType.of(Number.class);
        };
    }
}
