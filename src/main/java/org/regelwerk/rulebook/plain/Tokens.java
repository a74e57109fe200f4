package org.regelwerk.rulebook.plain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.regelwerk.rulebook.plain.Token.Sort;

/** The tokens of a file, a position among them, and what was found up to there. */
final class Tokens {
    private static final Pattern TOKEN =
            Pattern.compile("(?<blank>[ \\t\\n\\f]++)|(?<comment>//[^\\n]*+|/\\*(?s:.*?)(?:\\*/|\\z))"
                    + "|(?<WORD>[\\p{L}_$][\\p{L}0-9_$]*+)"
                    + "|(?<NUMBER>\\d[\\d_]*+(?:\\.\\d++)?+(?:[eE][+-]?\\d++)?+[BILlDdFf]?+)"
                    + "|(?<STRING>\"(?:[^\"\\\\\\n]++|\\\\[^\\n])*+\"|'(?:[^'\\\\\\n]++|\\\\[^\\n])*+')"
                    + "|(?<SIGN>[=!<>:+*/%-]=|&&|\\|\\||!\\.|::|->|\\+\\+|--|\\*\\*|(?s:.))");

    /** Java reads these before it looks for comments and quotes. */
    private static final Pattern UNICODE_ESCAPE = Pattern.compile("\\\\u++\\p{XDigit}{4}");

    private static final int DEEPEST = 60;

    private final List<Token> all = new ArrayList<>();
    private final List<Finding> escapes = new ArrayList<>();
    private final StringBuilder code = new StringBuilder();
    private final List<Finding> findings = new ArrayList<>();
    private int position;
    private int depth;

    /** Ends the reading of a rule at a token that has no place in a plain one. */
    static final class Stop extends RuntimeException {
        private static final long serialVersionUID = 1;

        final transient Token at;

        Stop(Token at) {
            super(at.text(), null, false, false);
            this.at = at;
        }
    }

    Tokens(String text) {
        int line = 1;
        for (Matcher found = TOKEN.matcher(text); found.find(); ) {
            String part = found.group();
            Matcher escape = UNICODE_ESCAPE.matcher(part);
            if (escape.find()) {
                escapes.add(new Finding(
                        Finding.Kind.NOT_PLAIN, line + lines(part.substring(0, escape.start())), escape.group()));
            }
            boolean comment = found.start("comment") >= 0;
            if (comment && part.startsWith("/*") && !part.endsWith("*/")) {
                all.add(new Token(Sort.SIGN, "/*", line));
            }
            for (Sort sort : List.of(Sort.WORD, Sort.NUMBER, Sort.STRING, Sort.SIGN)) {
                if (found.start(sort.name()) >= 0) {
                    all.add(new Token(sort, part, line));
                }
            }
            code.append(comment ? part.replaceAll("[^\\n]", " ") : part);
            line += lines(part);
        }
        all.add(new Token(Sort.END, "<EOF>", line));
    }

    private static int lines(String text) {
        return text.indexOf('\n') < 0
                ? 0
                : (int) text.chars().filter(c -> c == '\n').count();
    }

    /** The text with spaces in place of its comments. */
    String code() {
        return code.toString();
    }

    void restart() {
        position = 0;
        findings.clear();
        findings.addAll(escapes);
    }

    List<Finding> findings() {
        return findings.stream()
                .distinct()
                .sorted(Comparator.comparingInt(Finding::line))
                .toList();
    }

    void note(Finding.Kind kind, Token at) {
        findings.add(at.as(kind));
    }

    boolean hasAny(String... words) {
        Set<String> wanted = Set.of(words);
        return all.stream().anyMatch(token -> wanted.contains(token.text()));
    }

    int position() {
        return position;
    }

    List<Token> since(int start) {
        return all.subList(start, position);
    }

    Token peek() {
        return peek(0);
    }

    Token peek(int ahead) {
        return all.get(Math.min(position + ahead, all.size() - 1));
    }

    boolean atEnd() {
        return peek().sort() == Sort.END;
    }

    boolean atStartOfLine() {
        return position == 0 || all.get(position - 1).line() < peek().line();
    }

    boolean at(String... any) {
        return List.of(any).contains(peek().text());
    }

    Token next() {
        Token token = peek();
        position = Math.min(position + 1, all.size() - 1);
        return token;
    }

    /** Passes the next token if it is one of these. */
    boolean take(String... any) {
        boolean there = at(any);
        if (there) {
            next();
        }
        return there;
    }

    void expect(String... any) {
        if (!take(any)) {
            throw new Stop(peek());
        }
    }

    Token next(Sort sort) {
        if (peek().sort() != sort) {
            throw new Stop(peek());
        }
        return next();
    }

    /** Words with dots between them, as one token. */
    Token dotted() {
        Token name = next(Sort.WORD);
        for (int words = 1; at(".") && peek(1).isWord() && words < DEEPEST; words++) {
            name = name.joined(next().text() + next().text());
        }
        return name;
    }

    /** Reads what may hold more of its own kind, as deep as a person would write it. */
    <T> T nested(Supplier<T> part) {
        try {
            if (++depth > DEEPEST) {
                throw new Stop(peek());
            }
            return part.get();
        } finally {
            depth--;
        }
    }
}
