package org.regelwerk.rulebook.plain;

import static org.regelwerk.rulebook.plain.Finding.Kind.BAD_SYNTAX;
import static org.regelwerk.rulebook.plain.Finding.Kind.NOT_PLAIN;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.regelwerk.rulebook.plain.Token.Sort;

/** Reads the statements of a file: its imports, declared types, queries and rules. */
final class FileParser {
    /** Drools evaluates what an annotation holds, and acts on some names. These are only words for people. */
    private static final Pattern ANNOTATION = Pattern.compile("source|status|note|author|[a-z]{2}");

    /** The one escape that a name or an annotation may have is that of a quote. */
    private static final Pattern WORDS = Pattern.compile("\"(?:[^\\\\]++|\\\\\")*+|'[^\\\\]*+");

    private final Tokens tokens;
    private final Names names;
    private final Conditions conditions;
    private final Map<String, Map<String, ValueType>> variablesOfRules = new HashMap<>();
    private final Set<String> declaredHere = new HashSet<>();
    private final Set<Class<?>> inserted = new HashSet<>();

    FileParser(String text, Map<String, Map<String, ValueType>> declared) {
        tokens = new Tokens(text);
        names = new Names(tokens, declared);
        conditions = new Conditions(tokens, names);
    }

    /** A type or a query may be used above its place. One reading learns their names, and a second their fields. */
    PlainCheck read() {
        for (int left = tokens.hasAny("declare", "query", "extends") ? 3 : 1; left > 0; left--) {
            tokens.restart();
            conditions.restart();
            declaredHere.clear();
            while (!tokens.atEnd()) {
                statementOrSkip();
            }
        }
        return new PlainCheck(tokens.code(), tokens.findings(), conditions.tested(), Set.copyOf(inserted));
    }

    private void statementOrSkip() {
        int start = tokens.position();
        try {
            statement();
            tokens.take(";");
        } catch (Tokens.Stop stop) {
            tokens.note(NOT_PLAIN, stop.at);
            skipStatement(start);
        }
    }

    private void skipStatement(int start) {
        if (tokens.position() == start) {
            tokens.next();
        }
        while (!tokens.atEnd()
                && !(tokens.atStartOfLine() && tokens.at("import", "declare", "query", "rule", "function", "global"))) {
            tokens.next();
        }
    }

    private void statement() {
        if (tokens.position() == 0 && tokens.take("package")) {
            names.enterPackage(tokens.dotted());
        } else if (tokens.take("import")) {
            imported();
        } else if (tokens.take("declare")) {
            declaration();
        } else if (tokens.take("query")) {
            query();
        } else if (tokens.take("rule")) {
            rule();
        } else {
            throw new Tokens.Stop(hyphenated());
        }
    }

    private void imported() {
        if (tokens.at("static", "function", "accumulate", "acc")) {
            throw new Tokens.Stop(tokens.peek());
        }
        Token name = tokens.dotted();
        if (tokens.take(".")) {
            tokens.expect("*");
            names.importAll(name);
        } else {
            names.importType(name);
        }
    }

    private void declaration() {
        if (tokens.at("enum", "trait", "window", "entry", "type")) {
            throw new Tokens.Stop(tokens.peek());
        }
        Token name = tokens.dotted();
        Map<String, ValueType> fields = names.declare(name);
        if (!declaredHere.add(name.text())) {
            names.notPlain(name);
        }
        if (tokens.take("extends")) {
            Token parent = tokens.dotted();
            if (!(names.type(parent) instanceof ValueType.Declared type) || parent.is(name.text())) {
                throw new Tokens.Stop(parent);
            }
            fields.putAll(names.fields(type));
        }
        Set<String> own = new HashSet<>();
        while (tokens.peek(1).is(":") || !tokens.take("end")) {
            if (tokens.take("@")) {
                annotation(true);
                continue;
            }
            Token field = tokens.next(Sort.WORD);
            names.requireOwn(field);
            tokens.expect(":");
            fields.put(field.text(), own.add(field.text()) ? valueType() : names.notPlain(field));
            if (tokens.at("=")) {
                throw new Tokens.Stop(field.joined(" = " + tokens.peek(1).text()));
            }
            tokens.take(";");
        }
    }

    private ValueType valueType() {
        Token name = tokens.dotted();
        ValueType type = names.type(name);
        List<ValueType> arguments = new ArrayList<>();
        if (tokens.take("<")) {
            do {
                arguments.add(tokens.nested(this::valueType));
            } while (tokens.take(","));
            tokens.expect(">");
        }
        if (type instanceof ValueType.Java java) {
            return Members.isValue(java.type()) ? new ValueType.Java(java.type(), arguments) : names.notPlain(name);
        }
        return type;
    }

    private void query() {
        Token name = name();
        names.startRule(Map.of());
        List<ValueType> parameters = new ArrayList<>();
        if (tokens.at("(") && (tokens.peek(1).is(")") || atParameter())) {
            tokens.next();
            while (!tokens.take(")")) {
                ValueType type = valueType();
                parameters.add(type);
                names.bind(tokens.next(Sort.WORD), type);
                tokens.take(",");
            }
        }
        while (tokens.take("@")) {
            annotation(false);
        }
        conditions.ofQuery(name, parameters);
    }

    private boolean atParameter() {
        int last = 1;
        while (tokens.peek(last + 1).is(".")) {
            last += 2;
        }
        return tokens.peek(last + 1).is("<")
                || (tokens.peek(last + 1).isWord()
                        && Set.of(",", ")").contains(tokens.peek(last + 2).text()));
    }

    private void rule() {
        Token name = name();
        variablesOfRules.put(
                name.text(),
                names.startRule(
                        tokens.take("extends") ? variablesOfRules.getOrDefault(name().text(), Map.of()) : Map.of()));
        while (!tokens.at("when", "then")) {
            attribute();
        }
        if (tokens.take("when")) {
            tokens.take(":");
        }
        conditions.ofRule();
        consequence();
    }

    private void attribute() {
        if (tokens.take("@")) {
            annotation(false);
        } else if (tokens.at("salience")) {
            Token salience = tokens.next();
            boolean bracket = tokens.take("(");
            tokens.take("-", "+");
            if (!tokens.next().text().matches("\\d{1,9}") || (bracket && !tokens.take(")"))) {
                throw new Tokens.Stop(salience);
            }
            tokens.take(",");
        } else if (tokens.peek().isWord() && !tokens.at("end", "rule")) {
            names.notPlain(hyphenated());
            while (!tokens.atEnd() && !tokens.atStartOfLine() && !tokens.at("when", "then", "@")) {
                tokens.next();
            }
        } else {
            throw new Tokens.Stop(tokens.peek());
        }
    }

    private Token hyphenated() {
        Token word = tokens.next();
        while (word.isWord() && tokens.at("-") && tokens.peek(1).isWord()) {
            word = word.joined(tokens.next().text() + tokens.next().text());
        }
        return word;
    }

    private void annotation(boolean inDeclaration) {
        Token name = tokens.dotted();
        if (inDeclaration && name.is("key") && !tokens.at("(")) {
            return;
        }
        if (!ANNOTATION.matcher(name.text()).matches()
                || !tokens.take("(")
                || tokens.peek().sort() != Sort.STRING
                || !WORDS.matcher(tokens.next().text()).matches()
                || !tokens.take(")")) {
            throw new Tokens.Stop(new Token(Sort.WORD, "@" + name.text(), name.line()));
        }
    }

    private Token name() {
        Token name = tokens.next();
        if (!name.isWord()
                && !(name.sort() == Sort.STRING && WORDS.matcher(name.text()).matches())) {
            throw new Tokens.Stop(name);
        }
        return name;
    }

    private void consequence() {
        while (!tokens.take("end")) {
            Token first = tokens.peek();
            if (first.is("insert") && tokens.peek(1).is("(")) {
                if (!insertion()) {
                    return;
                }
            } else if (first.isWord() && tokens.peek(1).is("(")) {
                names.unknown(first);
                skipStatement(-1);
                return;
            } else if (!tokens.take(";")) {
                throw new Tokens.Stop(first);
            }
        }
    }

    /** Drools' parser does not look into a consequence, so what Java could not read either is told apart here. */
    private boolean insertion() {
        try {
            tokens.next();
            tokens.next();
            if (new Expressions(tokens, names, null, true).expression() instanceof ValueType.Java java) {
                inserted.add(java.type());
            }
            tokens.expect(")");
            return true;
        } catch (Tokens.Stop stop) {
            boolean mayBeJava =
                    stop.at.sort() == Sort.SIGN && !Set.of(")", ";", "\"").contains(stop.at.text());
            tokens.note(mayBeJava || tokens.hasAny("dialect", "instanceof", "->") ? NOT_PLAIN : BAD_SYNTAX, stop.at);
            skipStatement(-1);
            return false;
        }
    }
}
