package org.regelwerk.archive;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.regelwerk.core.Place;
import org.regelwerk.core.Problems;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.input.InputType;
import org.regelwerk.input.Row;
import org.regelwerk.input.Typed;

/** Decides which column gives which input: by {@code --map}, then by a path, then by a label. */
final class BatchHeader {
    private static final int LISTED_PATHS = 8;

    private final Row header;
    private final BatchLabels labels;
    private final Problems problems;
    private final List<Text> notes;
    private final List<BatchInput> inputs = new ArrayList<>();
    private final Set<Integer> settled = new HashSet<>();

    BatchHeader(Row header, BatchLabels labels, Problems problems, List<Text> notes) {
        this.header = header;
        this.labels = labels;
        this.problems = problems;
        this.notes = notes;
    }

    /** The columns that give inputs, still without the units that the file states. */
    List<BatchInput> inputs(BatchPlan plan, InputType input) {
        plan.mapping().forEach(entry -> byMapping(entry, input));
        open().forEach(column -> labels.path(header.text(column)).ifPresent(path -> take(column, path, false)));
        Set<String> named = inputs.stream().map(BatchInput::path).collect(Collectors.toSet());
        open().forEach(column -> byLabel(column, named));
        inputs.stream().collect(Collectors.groupingBy(BatchInput::path)).forEach((path, givers) -> {
            if (givers.size() > 1) {
                problems.error(
                        header.place(),
                        Text.key(
                                "archive.columnsAllGive",
                                givers.stream()
                                        .map(each -> header.text(each.column()))
                                        .toList(),
                                path));
            }
        });
        // A whole goes before its parts, so that a file's name does not replace its sheet.
        return inputs.stream()
                .sorted(Comparator.comparing(each -> inputs.stream()
                        .filter(whole -> each.path().startsWith(whole.path() + "."))
                        .count()))
                .toList();
    }

    /** The column of this name, in its exact spelling if that is unique. */
    int column(String name) {
        List<String> texts = header.texts();
        int column = texts.contains(name) && texts.indexOf(name) == texts.lastIndexOf(name)
                ? texts.indexOf(name)
                : header.indexOf(List.of(name));
        if (column < 0) {
            throw Refusal.of(header.place(), Text.key("archive.noColumn", name, Typed.suggestion(name, texts)));
        }
        return column;
    }

    private IntStream open() {
        return IntStream.range(0, header.size()).filter(column -> !settled.contains(column) && !header.isBlank(column));
    }

    private void take(int column, String path, boolean mapped) {
        settled.add(column);
        inputs.add(new BatchInput(
                column,
                path,
                mapped,
                labels.unit(path).map(unit -> BatchUnit.of(path, unit)).orElse(null)));
    }

    private void byMapping(Map.Entry<String, String> entry, InputType input) {
        Optional<String> path = input.resolve(entry.getValue());
        if (path.isEmpty() && !entry.getValue().isEmpty()) {
            problems.error(
                    Place.file("--map").withField(entry.getValue()),
                    Text.key("archive.noSuchInput", Typed.suggestion(entry.getValue(), input.paths())));
        }
        problems.attempt(() -> column(entry.getKey())).ifPresent(column -> {
            settled.add(column);
            path.ifPresent(found -> take(column, found, true));
        });
    }

    /**
     * Of several inputs with one label, only those count whose group the base case has. A choice or a text in a group
     * that it lacks is not taken even if it is the only one, since words such as "Region" head many a column.
     */
    private void byLabel(int column, Set<String> named) {
        String text = Typed.quote(header.text(column));
        List<BatchLabels.Input> all = labels.labelled(header.text(column));
        List<String> paths = all.stream()
                .filter(each -> each.atHand()
                        || (all.size() == 1 && labels.unit(each.path()).isPresent()))
                .map(BatchLabels.Input::path)
                .toList();
        List<String> shown = all.stream()
                .sorted(Comparator.comparing(each -> !each.atHand()))
                .limit(LISTED_PATHS)
                .map(BatchLabels.Input::path)
                .toList();
        if (all.isEmpty()) {
            labels.nearest(header.text(column))
                    .filter(path -> !path.endsWith("name"))
                    .ifPresent(path -> notes.add(Text.key("archive.columnIsNoInput", text, path)));
        } else if (named.containsAll(paths)) {
            notes.add(Text.key("archive.columnOnlyPassesThrough", text, shown));
        } else if (paths.size() > 1) {
            problems.error(header.place(column), Text.key("archive.severalInputsHaveThisLabel", shown, text));
        } else {
            take(column, paths.get(0), false);
            if (all.size() > 1) {
                notes.add(Text.key("archive.columnGives", text, paths.get(0), shown.subList(1, shown.size())));
            }
        }
    }
}
