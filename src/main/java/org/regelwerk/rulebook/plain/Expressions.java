package org.regelwerk.rulebook.plain;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.regelwerk.rulebook.plain.Token.Sort;

/**
 * Reads an expression, and gives its type.
 *
 * @param subject the fact whose fields may stand alone, within a pattern
 * @param inJava whether Java will read the expression, and not MVEL
 */
record Expressions(Tokens tokens, Names names, @Nullable ValueType subject, boolean inJava) {
    private static final String[] COMPARISONS = {"==", "!=", "<", "<=", ">", ">="};

    /** What Drools, which rewrites a condition as text, might take for code although it stands in quotes. */
    private static final Pattern UNSAFE_IN_CONDITION = Pattern.compile("[\"'#{};]|//|/\\*|\\*/|!\\.");

    private static final Pattern HUGE_NUMBER = Pattern.compile("[\\d.][eE][+-]?\\d{3}");

    /** Members whose cost grows with a whole number that they take. */
    private static final Set<String> BY_DIGITS =
            Set.of("setScale", "movePointLeft", "movePointRight", "divide", "round", "power");

    private static final BigDecimal MOST_DIGITS = BigDecimal.valueOf(100);

    ValueType expression() {
        return expression(true);
    }

    /** Within a call, MVEL gets the text as it is, and there "in" means something else. */
    private ValueType expression(boolean outsideCalls) {
        return tokens.nested(() -> {
            ValueType type = comparisons(sum(outsideCalls), outsideCalls);
            if (!tokens.take("?")) {
                return type;
            }
            ValueType one = expression(false);
            tokens.expect(":");
            return one.equals(expression(false)) ? one : ValueType.OBJECT;
        });
    }

    /** What follows a value up to the end of a condition, such as {@code > 3 && < 5}. */
    ValueType comparisons(ValueType first, boolean outsideCalls) {
        ValueType type = first;
        while (true) {
            if (tokens.take("&&", "||")) {
                if (!tokens.at(COMPARISONS)) {
                    sum(outsideCalls);
                }
            } else if (tokens.take(COMPARISONS)) {
                sum(outsideCalls);
            } else if (tokens.take("instanceof")) {
                names.type(tokens.dotted());
            } else if (subject == null || !outsideCalls || !wordOperator()) {
                return type;
            }
            type = ValueType.BOOLEAN;
        }
    }

    private boolean wordOperator() {
        boolean negated = tokens.take("not");
        if (tokens.take("in", "notin")) {
            arguments(tokens.peek());
        } else if (tokens.take("contains", "excludes", "memberOf")) {
            sum(false);
        } else if (tokens.take("str")) {
            tokens.expect("[");
            tokens.expect("startsWith", "endsWith", "length");
            tokens.expect("]");
            sum(false);
        } else if (negated) {
            throw new Tokens.Stop(tokens.peek());
        } else {
            return false;
        }
        return true;
    }

    ValueType sum(boolean outsideCalls) {
        ValueType type = operand(outsideCalls);
        while (tokens.take("+", "-", "*", "/", "%")) {
            List<ValueType> both = List.of(type, operand(outsideCalls));
            type = Stream.of(ValueType.FOUND, ValueType.STRING, ValueType.DECIMAL)
                    .filter(both::contains)
                    .findFirst()
                    .orElse(ValueType.of(
                            both.stream().allMatch(each -> each.is(Integer.class)) ? Integer.class : Number.class));
        }
        return type;
    }

    private ValueType operand(boolean outsideCalls) {
        if (tokens.take("!", "-", "+")) {
            return tokens.nested(() -> operand(outsideCalls));
        } else if (atCast()) {
            tokens.next();
            ValueType type = names.type(tokens.dotted());
            tokens.expect(")");
            tokens.nested(() -> operand(false));
            return type;
        }
        ValueType type = primary(outsideCalls);
        while (true) {
            if (tokens.take(".", "!.")) {
                type = member(type, tokens.next(Sort.WORD), false);
            } else if (!inJava && (type.is(List.class) || type.is(Map.class)) && tokens.take("[")) {
                expression(false);
                tokens.expect("]");
                type = ((ValueType.Java) type).element();
            } else {
                return type;
            }
        }
    }

    private boolean atCast() {
        int last = 1;
        while (tokens.peek(last).isWord() && tokens.peek(last + 1).is(".")) {
            last += 2;
        }
        Token after = tokens.peek(last + 2);
        return tokens.at("(")
                && (tokens.peek(last).isCapitalised()
                        || Set.of("int", "long", "double")
                                .contains(tokens.peek(last).text()))
                && tokens.peek(last + 1).is(")")
                && (after.isWord() || after.sort() == Sort.NUMBER || after.is("("));
    }

    private ValueType primary(boolean outsideCalls) {
        if (tokens.take("(")) {
            ValueType type = expression(outsideCalls);
            tokens.expect(")");
            return type;
        } else if (tokens.peek().sort() == Sort.NUMBER || tokens.peek().sort() == Sort.STRING) {
            return literal(tokens.next());
        } else if (tokens.take("true", "false")) {
            return ValueType.BOOLEAN;
        } else if (tokens.take("null")) {
            return ValueType.OBJECT;
        } else if (tokens.take("new")) {
            Token name = tokens.dotted();
            ValueType type = names.type(name);
            if (type instanceof ValueType.Java java && !Members.mayBeMade(java.type())) {
                type = names.notPlain(name);
            }
            arguments(name);
            return type;
        } else if (subject != null && tokens.take("this")) {
            return subject;
        }
        return named(tokens.next(Sort.WORD));
    }

    private ValueType literal(Token literal) {
        String text = literal.text();
        if (HUGE_NUMBER.matcher(text).find()) {
            return names.notPlain(literal);
        } else if (literal.sort() == Sort.NUMBER) {
            return text.endsWith("B")
                    ? ValueType.DECIMAL
                    : ValueType.of(text.matches("[\\d_]+") ? Integer.class : Number.class);
        }
        String content = text.substring(1, text.length() - 1);
        return content.contains("\\")
                        || (!inJava && UNSAFE_IN_CONDITION.matcher(content).find())
                ? names.notPlain(literal)
                : ValueType.STRING;
    }

    /** A variable, a member of the subject, or a constant or a function of a type. */
    private ValueType named(Token name) {
        if (tokens.at("(")) {
            if (subject != null && !Names.isReserved(name)) {
                return member(subject, name, false);
            }
            ValueType none = names.unknown(name);
            arguments(name);
            return none;
        }
        Access access = new Access(names);
        Optional<ValueType> variable = names.variable(name);
        if (subject != null && !name.isCapitalised() && access.hasProperty(subject, name)) {
            ValueType field = access.property(subject, name, false);
            return variable.isEmpty() || variable.get().equals(field) ? field : ValueType.OBJECT;
        } else if (variable.isPresent()) {
            return variable.get();
        }
        Token type = name;
        Token last = name;
        while (!name.text().startsWith("$")
                && !Names.isReserved(name)
                && tokens.at(".")
                && tokens.peek(1).isWord()
                && (!last.isCapitalised()
                        || names.isType(type.text() + "." + tokens.peek(1).text()))) {
            tokens.next();
            last = tokens.next();
            type = type.joined("." + last.text());
        }
        if (!last.isCapitalised()) {
            ValueType none = subject == null ? names.unknown(name) : access.property(subject, name, false);
            if (tokens.at("(")) {
                arguments(last);
            }
            return none;
        }
        ValueType owner = names.type(type);
        if (tokens.take(".")) {
            return member(owner, tokens.next(Sort.WORD), true);
        }
        return owner.equals(ValueType.FOUND) ? owner : names.notPlain(type);
    }

    private ValueType member(ValueType owner, Token name, boolean ofType) {
        Access access = new Access(names);
        return tokens.at("(")
                ? access.call(owner, name, arguments(name), ofType)
                : access.property(owner, name, ofType);
    }

    /** Reads a call's brackets, and gives the number of its arguments. */
    private int arguments(Token called) {
        tokens.expect("(");
        int count = 0;
        while (!tokens.take(")")) {
            if (count++ > 0) {
                tokens.expect(",");
            }
            int start = tokens.position();
            ValueType type = expression(false);
            if (BY_DIGITS.contains(called.text())
                    && (type.is(Integer.class) || type.equals(ValueType.of(Number.class)))
                    && tokens.since(start).stream().anyMatch(Expressions::makesLarge)) {
                names.notPlain(called);
            }
        }
        return count;
    }

    private static boolean makesLarge(Token token) {
        return token.is("*")
                || (token.sort() == Sort.NUMBER
                        && !(token.text().matches("\\d{1,3}")
                                && new BigDecimal(token.text()).compareTo(MOST_DIGITS) <= 0));
    }
}
