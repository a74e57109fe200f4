package org.regelwerk.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.regelwerk.core.Limit;
import org.regelwerk.core.Memo;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;

/** Replaces one part of a tree of nodes, as {@code --set} and the columns of a batch do. */
record NodeEdit(String path, Node value) {
    /**
     * The name under which a single value waits where a path has made a group of it, as {@code prices.sheet} does of a
     * file's name. Only the input's type tells which field it is.
     */
    static final String WIDENED = "";

    private static final Memo<String, List<String>> STEPS = new Memo<>(NodeEdit::split);

    /** The names in a dotted path, which may start with "input." and have its indexes in brackets. */
    static List<String> steps(String path) {
        return STEPS.get(path);
    }

    private static List<String> split(String path) {
        List<String> steps =
                List.of(Typed.strip(path).replace('[', '.').replace("]", "").split("\\.", -1));
        return steps.size() > 1 && steps.get(0).equalsIgnoreCase("input") ? steps.subList(1, steps.size()) : steps;
    }

    Node applyTo(Node root) {
        List<String> steps = steps(path);
        Limit.CASE_DEPTH.require(steps.size(), value.place());
        if (steps.contains("")) {
            throw refusal(Text.key("input.notPathWriteOne"));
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
        boolean ofFile = InputType.fileForm().part(step).isPresent();
        if (ofFile && node instanceof Node.Value) {
            return replace(new Node.Fields(Map.of(WIDENED, node), node.place()), steps);
        } else if (ofFile && node instanceof Node.Items files && isForEach(step, files)) {
            return new Node.Items(
                    files.items().stream().map(file -> replace(file, steps)).toList(), node.place());
        } else if ((step.equals("0") || step.equals("1")) && standsForList(node)) {
            return replace(new Node.Items(List.of(node), node.place()), steps);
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
                throw refusal(Text.key("input.listHasNoEntry", step, items.size()));
            }
            return new Node.Items(items, node.place());
        }
        throw refusal(Text.key("input.caseHasWhereThisPathExpects", node.description(), step));
    }

    /** A detail holds for all files of a list, and a name only for a list of one. */
    private static boolean isForEach(String step, Node.Items files) {
        return files.items().size() == 1 || (!files.items().isEmpty() && FileForm.isDetail(step));
    }

    private static boolean standsForList(Node node) {
        return node instanceof Node.Value
                || (node instanceof Node.Fields group
                        && (group.fields().containsKey(WIDENED)
                                || group.spelling(FileForm.FILE).isPresent()));
    }

    private Refusal refusal(Text message) {
        return Refusal.of(value.place().withField(path), message);
    }
}
