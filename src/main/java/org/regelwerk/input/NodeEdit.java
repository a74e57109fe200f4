package org.regelwerk.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.regelwerk.core.Limit;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;

/** Replaces one part of a tree of nodes, as {@code --set} and the columns of a batch do. */
record NodeEdit(String path, Node value) {
    /** The names in a dotted path, which may start with "input." and have its indexes in brackets. */
    static List<String> steps(String path) {
        List<String> steps =
                List.of(Typed.strip(path).replace('[', '.').replace("]", "").split("\\.", -1));
        return steps.size() > 1 && steps.get(0).equalsIgnoreCase("input") ? steps.subList(1, steps.size()) : steps;
    }

    Node applyTo(Node root) {
        List<String> steps = steps(path);
        Limit.CASE_DEPTH.require(steps.size(), value.place());
        if (steps.contains("")) {
            throw refusal(Text.of(
                    "this is not a path. Write one such as plant.capacityMw.",
                    "das ist kein Pfad. Schreiben Sie einen wie plant.capacityMw."));
        }
        return replace(root, steps);
    }

    private Node replace(Node node, List<String> steps) {
        if (steps.isEmpty()) {
            return value;
        }
        String step = steps.get(0);

        if (node.isBlank()) {
            return replace(
                    step.equals("0")
                            ? new Node.Items(List.of(), value.place())
                            : new Node.Fields(Map.of(), value.place()),
                    steps);
        }
        Node changed = replace(
                node.child(step).orElseGet(() -> Node.Value.of("", value.place())), steps.subList(1, steps.size()));
        if (node instanceof Node.Fields group) {
            Map<String, Node> fields = new LinkedHashMap<>(group.fields());
            fields.put(group.spelling(step).orElse(step), changed);
            return new Node.Fields(fields, node.place());
        } else if (node instanceof Node.Items list) {
            List<Node> items = new ArrayList<>(list.items());
            if (step.equals(Integer.toString(items.size()))) {
                items.add(changed);
            } else if (list.child(step).isPresent()) {
                items.set(Integer.parseInt(step), changed);
            } else {
                throw refusal(Text.of(
                        "the list has no entry \"{0}\". It has {1}, counted from 0.",
                        "die Liste hat keinen Eintrag \"{0}\". Sie hat {1}, gezählt ab 0.", step, items.size()));
            }
            return new Node.Items(items, node.place());
        }
        throw refusal(Text.of(
                "the case has {0} where this path expects the part \"{1}\". Replace that value as a whole.",
                "im Fall steht {0}, wo dieser Pfad den Teil \"{1}\" erwartet. Ersetzen Sie diesen Wert als Ganzes.",
                node.description(),
                step));
    }

    private Refusal refusal(Text message) {
        return Refusal.of(value.place().withField(path), message);
    }
}
