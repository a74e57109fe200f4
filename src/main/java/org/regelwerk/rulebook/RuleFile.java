package org.regelwerk.rulebook;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.regelwerk.core.Lazy;
import org.regelwerk.core.Place;
import org.regelwerk.core.Problem;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Sha256;
import org.regelwerk.core.Status;
import org.regelwerk.core.Text;
import org.regelwerk.core.TraceEntry;
import org.regelwerk.input.Encodings;
import org.regelwerk.input.Typed;
import org.regelwerk.input.Unreadable;
import org.regelwerk.rulebook.plain.PlainCheck;

/**
 * A DRL file, and what its rules say about themselves.
 *
 * @param rules by name, in the order of the file
 * @param check made when it is first needed
 */
public record RuleFile(
        String path, String text, Map<String, Rule> rules, List<Problem> problems, Lazy<PlainCheck> check) {
    private static final String STRING = "\"(?:[^\"\\\\\\n]++|\\\\.)*+\"";
    private static final Pattern NOT_CODE =
            Pattern.compile(STRING + "|'(?:[^'\\\\\\n]++|\\\\.)*+'|//[^\\n]*|/\\*(?s:.*?)\\*/");
    private static final Pattern RULE = Pattern.compile(
            "(?ms)^[ \\t]*rule\\s+(\"[^\"\\n]*\"|\\w+)(.*?)\\b(?:when|then)\\b.*?(?<![\\w.$])end\\b(?!\\s*[(.,;)=])");
    private static final Pattern PART = Pattern.compile(
            "(?ms)^[ \\t]*(rule|declare|query)\\s+(\"[^\"\\n]*\"|\\w+).*?(?<![\\w.$])end\\b(?!\\s*[(.,;:)=])");
    private static final Pattern PACKAGE = Pattern.compile("\\bpackage[ \\t]+[\\w.]+;?");
    private static final Pattern ANNOTATION = Pattern.compile("@(\\w+)\\s*\\(\\s*(" + STRING + ")\\s*\\)");
    private static final Pattern BARE_DECIMAL = Pattern.compile(
            "(?<![\\w.$])(?:\\d*\\.\\d++(?:[eE][+-]?\\d++)?+|\\d++[eE][+-]?\\d++|\\d++(?=[dDfF]\\b))(?!B)");

    /**
     * One rule.
     *
     * @param code its text without comments and with single spaces, for comparing it with another version
     */
    public record Rule(TraceEntry entry, String code) {}

    static RuleFile read(RulebookFiles files, String path) {
        return read(files, path, List.of());
    }

    static RuleFile read(RulebookFiles files, String path, List<String> declarations) {
        try {
            return of(path, Encodings.text(files.open(path)), declarations);
        } catch (Refusal refusal) {
            return empty(path, refusal.problems());
        }
    }

    /** A file that is not there, or cannot be read. */
    public static RuleFile empty(String path, List<Problem> problems) {
        return new RuleFile(path, "", Map.of(), problems, new Lazy<>(() -> PlainCheck.of("")));
    }

    /** @param declarations plain DRL whose declared types this file may use */
    static RuleFile of(String path, String text, List<String> declarations) {
        String code = blank(text, true);
        String uncommented = blank(text, false);
        List<Problem> problems = new ArrayList<>();
        BARE_DECIMAL
                .matcher(code)
                .results()
                .forEach(literal -> problems.add(Problem.error(
                        place(path, text, literal.start()),
                        Text.key("rulebook.decimalIsComparedInexactly", literal.group()))));
        Map<String, Rule> rules = new LinkedHashMap<>();
        RULE.matcher(code).results().forEach(found -> {
            String name = text.substring(found.start(1), found.end(1))
                    .replaceAll("^[\"']|[\"']$", "")
                    .replace("\\\"", "\"");
            TraceEntry entry = entry(
                    name,
                    uncommented.substring(found.start(2), found.end(2)),
                    place(path, text, found.start(1)),
                    problems);
            rules.put(
                    name,
                    new Rule(
                            entry,
                            uncommented
                                    .substring(found.start(), found.end())
                                    .strip()
                                    .replaceAll("\\s+", " ")));
        });
        return new RuleFile(
                path,
                text,
                Collections.unmodifiableMap(rules),
                List.copyOf(problems),
                new Lazy<>(() -> PlainCheck.of(text, declarations)));
    }

    /**
     * A rule, a declaration or a query, and where it stands in the text.
     *
     * @param name with its keyword
     * @param code without comments and with single spaces
     */
    public record Part(String name, int start, int end, String code) {}

    /** Its rules, declarations and queries, in their order. */
    public List<Part> parts() {
        String uncommented = blank(text, false);
        return PART.matcher(blank(text, true))
                .results()
                .map(found -> new Part(
                        found.group(1) + " "
                                + text.substring(found.start(2), found.end(2)).replace("\"", ""),
                        found.start(1),
                        found.end(),
                        uncommented.substring(found.start(1), found.end()).replaceAll("\\s+", " ")))
                .toList();
    }

    public PlainCheck plainness() {
        return check.get();
    }

    /**
     * The text in a package named after its file. Drools loses imports when it merges two packages of one name. Of a
     * plain file it gets only what was judged, so that nothing can hide in a comment.
     */
    String inOwnPackage() {
        return inPackage(
                plainness().isPlain() ? plainness().code() : text,
                "org.regelwerk.rules.f_" + Sha256.of(path).substring(0, 8));
    }

    static String inPackage(String drl, String name) {
        String statement = "package " + name + ";";
        Matcher own = PACKAGE.matcher(blank(drl, true));
        return own.find()
                ? drl.substring(0, own.start()) + statement + drl.substring(own.end())
                : statement + " " + drl;
    }

    private static TraceEntry entry(String name, String head, Place place, List<Problem> problems) {
        Map<String, String> notes = new HashMap<>();
        ANNOTATION
                .matcher(head)
                .results()
                .forEach(note -> notes.put(
                        note.group(1),
                        note.group(2).substring(1, note.group(2).length() - 1).replace("\\\"", "\"")));
        String source = notes.getOrDefault("source", "");
        if (source.isBlank()) {
            problems.add(Problem.error(place, Text.key("rulebook.ruleHasNoSource", name)));
        }
        Status status = Status.ASSUMED;
        try {
            status = (Status) Typed.choice(Status.class, notes.getOrDefault("status", status.name()));
        } catch (Unreadable e) {
            problems.add(Problem.error(place.withField("@status"), e.reason()));
        }
        return new TraceEntry(
                name,
                place.file(),
                "",
                place.line(),
                source,
                status,
                Text.EMPTY,
                Text.inEach(List.of(name, notes.getOrDefault("de", name), notes.getOrDefault("fr", name))));
    }

    /** The text with spaces in place of its comments, and perhaps of what stands in quotes. Positions are kept. */
    static String blank(String text, boolean stringsToo) {
        return NOT_CODE.matcher(text).replaceAll(found -> {
            String part = found.group();
            if (part.startsWith("/")) {
                return part.replaceAll("[^\\n]", " ");
            }
            return stringsToo ? '"' + " ".repeat(part.length() - 2) + '"' : Matcher.quoteReplacement(part);
        });
    }

    static Place place(String path, String text, int position) {
        return Place.line(
                path,
                1 + (int) text.chars().limit(position).filter(c -> c == '\n').count());
    }
}
