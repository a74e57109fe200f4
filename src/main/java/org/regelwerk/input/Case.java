package org.regelwerk.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.regelwerk.core.Calculator;
import org.regelwerk.core.Choices;
import org.regelwerk.core.DataFile;
import org.regelwerk.core.Determination;
import org.regelwerk.core.Limit;
import org.regelwerk.core.Place;
import org.regelwerk.core.Problem;
import org.regelwerk.core.Problems;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Results;
import org.regelwerk.core.Text;

/** A case as it was written: its kind, title, source, input and expected results. It is immutable. */
public final class Case {
    private static final List<String> FIELDS = List.of("kind", "title", "source", "input", "expect");
    private final Frame frame;
    private final Node input;
    private final CaseFiles files;

    /** Everything but the input. Its faults are reported together with the input's. */
    private record Frame(
            String name,
            Node root,
            Node.Value kind,
            Determination.Caption caption,
            List<Expectation> expect,
            List<Problem> faults) {}

    /** A typed input, and what looked implausible in it. */
    public record Bound<I>(I input, List<Problem> doubts, Map<String, Object> added) {
        /** One without values that only a vocabulary knows. */
        public Bound(I input, List<Problem> doubts) {
            this(input, doubts, Map.of());
        }
    }

    private Case(Frame frame, Node input, CaseFiles files) {
        this.frame = frame;
        this.input = input;
        this.files = files;
    }

    /** Whether a file's name ends as that of a case does. */
    public static boolean isFileName(String name) {
        return name.matches("(?i).*\\.(ya?ml|json)");
    }

    /** Reads a YAML or JSON file. The paths in it are relative to its folder. */
    public static Case read(Path file) {
        Path folder = requireNonNullElse(file.getParent(), Path.of(""));
        return read(DataFile.read(file, file.toString(), Limit.CASE_BYTES), CaseFiles.in(folder));
    }

    /** Reads YAML or JSON text. The paths in it are relative to the working folder. */
    public static Case parse(String text) {
        return read(new DataFile("case", text.getBytes(UTF_8)), CaseFiles.in(Path.of("")));
    }

    public static Case read(DataFile file, CaseFiles files) {
        Limit.CASE_BYTES.require(file.size(), Place.file(file.name()));
        return of(file.name(), nodes(file.name(), Encodings.text(file)), files);
    }

    /** The case of a typed input. The paths in it are relative to the working folder. */
    public static <I extends Record> Case of(Calculator<I, ?> calculator, I input) {
        return of(calculator.kind(), Results.children(Inputs.plain(input)));
    }

    /** A case of any kind, from its fields by name: numbers, texts, codes, days, lists, and maps or records for groups. */
    public static Case of(String kind, Map<String, ?> input) {
        return of("", Inputs.nodes(Map.of("kind", kind, "input", Inputs.plain(input))), CaseFiles.in(Path.of("")));
    }

    private static Case of(String name, Node root, CaseFiles files) {
        if (!(root instanceof Node.Fields given)
                || !(root.child("kind").orElse(root) instanceof Node.Value kind)
                || kind.isBlank()) {
            throw Refusal.of(Place.file(name), Text.key("input.notCase", FIELDS));
        }
        Problems faults = new Problems();
        Set<String> seen = new HashSet<>();
        given.fields().forEach((field, node) -> {
            if (!FIELDS.contains(Choices.fold(field)) && !field.equals("$schema")) {
                faults.error(node.place().withField(Typed.quote(field)), Binder.unknownField(field, FIELDS));
            } else if (!seen.add(Choices.fold(field))) {
                faults.error(node.place(), YamlNodes.givenTwice(field));
            }
        });
        var caption = new Determination.Caption(text(root, "title", faults), text(root, "source", faults));
        List<Expectation> expect =
                root.child("expect").map(node -> Expectation.all(node, faults)).orElse(List.of());
        Node input =
                root.child("input").filter(node -> !node.isBlank()).orElse(new Node.Fields(Map.of(), root.place()));
        return new Case(new Frame(name, root, kind, caption, expect, faults.all()), input, files);
    }

    private static String text(Node root, String field, Problems faults) {
        Node node = root.child(field).orElse(Node.Value.of("", root.place()));
        if (node instanceof Node.Value value) {
            return value.cell().text();
        }
        faults.error(node.place().withField(field), Text.key("input.foundWriteText", node.description()));
        return "";
    }

    private static Node nodes(String name, String text) {
        if (Stream.of("{", "//", "/*").noneMatch(text.stripLeading()::startsWith)) {
            return YamlNodes.read(name, text);
        }
        return JsonNodes.read(name, text, notJson -> {
            if (name.toLowerCase(Locale.ROOT).endsWith(".json")) {
                throw notJson;
            }
            return YamlNodes.read(name, text);
        });
    }

    /**
     * This case with one input replaced.
     *
     * @param path a dotted path below {@code input}, such as {@code observations.0.unleveredBeta}
     * @param value a value as people type it, a list or group in YAML's brackets, or nothing to leave the field out
     */
    public Case set(String path, String value) {
        String text = Typed.strip(value);
        return set(
                path,
                text.startsWith("[") || text.startsWith("{") || text.equals("null")
                        ? YamlNodes.read("--set " + path, text)
                        : Node.Value.of(text, Place.file("--set")));
    }

    public Case set(String path, Node value) {
        return new Case(frame, new NodeEdit(path, value).applyTo(input), files);
    }

    /** This case with its files taken from elsewhere. */
    public Case with(CaseFiles otherFiles) {
        return new Case(frame, input, otherFiles);
    }

    /** The file's name, as messages give it. */
    public String name() {
        return frame.name();
    }

    public String kind() {
        return frame.kind().cell().text();
    }

    public Place kindPlace() {
        return frame.kind().place().withField("kind");
    }

    public Determination.Caption caption() {
        return frame.caption();
    }

    public List<Expectation> expectations() {
        return frame.expect();
    }

    /** The expectations as they were written. */
    public Optional<Node> expect() {
        return frame.root().child("expect");
    }

    /** Refuses what is wrong outside the input, without looking at the input. */
    public void requireSoundFrame() {
        if (!frame.faults().isEmpty()) {
            throw new Refusal(frame.faults());
        }
    }

    /** The input as it was written. */
    public Node input() {
        return input;
    }

    public CaseFiles files() {
        return files;
    }

    /** The input as a record. Every fault of the case is refused at once. */
    public <I extends Record> Bound<I> bind(Class<I> type) {
        return bind(type, new InputType.Group(type));
    }

    /** The same, with the fields and codes that a vocabulary adds to that record. */
    public <I extends Record> Bound<I> bind(Class<I> type, InputType.Group structure) {
        Problems problems = new Problems();
        frame.faults().forEach(problems::add);
        Doubts doubts = new Doubts();
        Binder binder = new Binder(problems, doubts);
        Object bound = binder.record(structure, List.of(), input, "");
        problems.refuseIfAny();
        return new Bound<>(type.cast(requireNonNull(bound)), doubts.all(), binder.added());
    }

    /** The problem with the file and line of its field filled in, if it has no file yet. */
    public Problem locate(Problem problem) {
        if (!problem.place().file().isEmpty()) {
            return problem;
        }
        String field = problem.place().field();
        Node reached = input;
        for (String step : field.split("\\.", -1)) {
            Optional<Node> next = reached.child(step);
            if (next.isEmpty()) {
                break;
            }
            reached = next.get();
        }
        Place place = field.isEmpty() ? Place.file(name()) : reached.place().withField(field);
        return new Problem(problem.severity(), place, problem.message());
    }
}
