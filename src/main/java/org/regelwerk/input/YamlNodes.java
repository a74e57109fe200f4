package org.regelwerk.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Limit;
import org.regelwerk.core.Place;
import org.regelwerk.core.Problems;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;

/** Reads YAML into nodes. Values stay text, so that 6.60 keeps its digits and 010 is not taken for octal. */
final class YamlNodes {
    /** Text copied from a web page or a word processor has these for spaces. */
    private static final char NO_BREAK_SPACE = 0xA0;

    private static final Set<String> NULLS = Set.of("~", "null", "Null", "NULL");

    private final String file;
    private final Parser parser;
    private final Map<String, Anchor> anchors = new HashMap<>();
    private final Problems problems = new Problems();
    private int aliases;
    private int deepest;

    /** The size that the text would have with every alias written out. */
    private long expanded;

    private record Anchor(Node node, long size, int height) {}

    private YamlNodes(String file, String text) {
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(Integer.MAX_VALUE);
        this.file = file;
        this.parser = new ParserImpl(new YamlText(text.replace(NO_BREAK_SPACE, ' ')), options);
    }

    static Node read(String file, String text) {
        try {
            return new YamlNodes(file, text).document();
        } catch (MarkedYAMLException e) {
            Mark mark = e.getProblemMark() == null ? e.getContextMark() : e.getProblemMark();
            Text opened = e.getContextMark() == null || e.getContextMark().getLine() == mark.getLine()
                    ? Text.EMPTY
                    : Text.key("input.partStartsOnLine", e.getContextMark().getLine() + 1);
            throw broken(Place.line(file, mark.getLine() + 1), String.valueOf(e.getProblem()), opened)
                    .causedBy(e);
        } catch (YAMLException | IllegalArgumentException e) {
            throw broken(Place.file(file), String.valueOf(e.getMessage()), Text.EMPTY)
                    .causedBy(e);
        }
    }

    private static Refusal broken(Place place, String cause, Text more) {
        return Refusal.of(place, Text.key("input.notValidYamlCheck", cause.replaceAll("\\p{Cc}", " "), more));
    }

    private Node document() {
        parser.getEvent();
        Node root = Node.Value.of("", Place.file(file));
        while (parser.getEvent().is(Event.ID.DocumentStart)) {
            Node next = node(1, null);
            if (!root.isBlank() && !next.isBlank()) {
                problems.error(next.place(), Text.key("input.secondDocumentStartsHere"));
            }
            root = next.isBlank() ? root : next;
            parser.getEvent();
        }
        problems.refuseIfAny();
        return root;
    }

    private Node node(int depth, @Nullable Place ofKey) {
        NodeEvent event = (NodeEvent) parser.getEvent();
        Place place = ofKey == null ? place(event) : ofKey;
        if (event instanceof AliasEvent) {
            return alias(event.getAnchor(), depth, place);
        }
        long before = expanded++;
        int deepestBefore = deepest;
        deepest = depth - 1;
        Node node;
        if (event instanceof ScalarEvent scalar) {
            expanded += scalar.getValue().length();
            node = Node.Value.of(scalar.isPlain() && NULLS.contains(scalar.getValue()) ? "" : scalar.getValue(), place);
        } else {
            Limit.CASE_DEPTH.require(depth, place);
            deepest = depth;
            boolean flow = ((CollectionStartEvent) event).isFlow();
            node = event.is(Event.ID.MappingStart) ? fields(depth, place, flow) : items(depth, place, flow);
        }
        if (event.getAnchor() != null) {
            anchors.put(event.getAnchor(), new Anchor(node, expanded - before, deepest - depth));
        }
        deepest = Math.max(deepest, deepestBefore);
        return node;
    }

    private Node alias(String name, int depth, Place place) {
        Limit.CASE_ALIASES.require(++aliases, place);
        Anchor anchor = anchors.get(name);
        if (anchor == null) {
            throw Refusal.of(place, Text.key("input.aliasHasNoCompleteAnchorBefore", Typed.quote(name)));
        }
        expanded += anchor.size();
        deepest = Math.max(deepest, depth + anchor.height());
        Limit.CASE_DEPTH.require(deepest, place);
        Limit.CASE_BYTES.require(expanded, place);
        return anchor.node();
    }

    private Node fields(int depth, Place place, boolean flow) {
        Map<String, Node> fields = new LinkedHashMap<>();
        Map<String, Node> merged = new LinkedHashMap<>();
        while (!parser.checkEvent(Event.ID.MappingEnd)) {
            Node key = node(depth + 1, null);
            Node value = node(depth + 1, key.place());
            String name = key instanceof Node.Value text ? text.cell().text() : "?";
            if (name.equals("<<")) {
                for (Node base : value instanceof Node.Items list ? list.items() : List.of(value)) {
                    (base instanceof Node.Fields group ? group.fields() : Map.of(name, base))
                            .forEach(merged::putIfAbsent);
                }
            } else if (flow && value.isBlank() && name.matches("\\d+ ?%?")) {
                problems.error(key.place(), splitNumber());
            } else if (fields.put(name, value) != null) {
                problems.error(key.place(), givenTwice(name));
            }
        }
        parser.getEvent();
        merged.forEach(fields::putIfAbsent);
        return new Node.Fields(fields, place);
    }

    /** A list such as [1,5, 2,5] would silently have four entries, so commas with and without a space do not mix. */
    private Node items(int depth, Place place, boolean flow) {
        List<Node> items = new ArrayList<>();
        Set<Boolean> tight = new HashSet<>();
        int previousEnd = -1;
        while (!parser.checkEvent(Event.ID.SequenceEnd)) {
            if (flow
                    && parser.peekEvent() instanceof ScalarEvent next
                    && next.isPlain()
                    && Numbers.isNumber(next.getValue())) {
                boolean joined = next.getStartMark().getIndex() == previousEnd + 1;
                if (previousEnd >= 0 && (!joined || next.getValue().matches("\\d+(\\.\\d+)? ?%?"))) {
                    tight.add(joined);
                    tight.add(joined && !next.getValue().matches("0\\d.*"));
                }
                previousEnd = next.getEndMark().getIndex();
            }
            items.add(node(depth + 1, null));
        }
        parser.getEvent();
        if (tight.size() > 1) {
            problems.error(place, splitNumber());
        }
        return new Node.Items(items, place);
    }

    static Text givenTwice(String name) {
        return Text.key("input.givenTwice", Typed.quote(name));
    }

    private static Text splitNumber() {
        return Text.key("input.commaInsideBracketsSeparatesEntries");
    }

    private Place place(Event event) {
        return Place.line(file, event.getStartMark().getLine() + 1);
    }
}
