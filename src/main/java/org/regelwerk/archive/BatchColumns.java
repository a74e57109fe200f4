package org.regelwerk.archive;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.regelwerk.core.Place;
import org.regelwerk.core.Problems;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.core.Warning;
import org.regelwerk.input.Case;
import org.regelwerk.input.Cell;
import org.regelwerk.input.InputType;
import org.regelwerk.input.Node;
import org.regelwerk.input.Row;
import org.regelwerk.input.Tabular;
import org.regelwerk.input.Typed;

/** Which columns of a batch's rows override which inputs, and which rows are wanted. */
final class BatchColumns {
    private final List<String> headers;
    private final List<Overriding> overriding = new ArrayList<>();
    private final Map<Integer, Set<String>> filters = new HashMap<>();
    private final List<Text> doubts = new ArrayList<>();

    private record Overriding(int column, String path, boolean mapped) {}

    /** Finds the header, and passes over it. */
    BatchColumns(Tabular table, BatchPlan plan, InputType input) {
        Predicate<Row> names =
                row -> row.texts().stream().anyMatch(text -> input.resolve(text).isPresent())
                        || plan.mapping().stream().anyMatch(entry -> row.indexOf(List.of(entry.getKey())) >= 0);
        List<Row> start = table.preview();
        Row header = table.header(names)
                .orElseThrow(() -> Refusal.of(
                        table.place(),
                        Text.of(
                                "no column gives an input, so every row would be the base case. Head a column with an input path, or use --map COLUMN=PATH. The file starts with: {0}",
                                "keine Spalte liefert eine Eingabe; jede Zeile wäre der Basisfall. Überschreiben Sie eine Spalte mit einem Eingabepfad, oder verwenden Sie --map SPALTE=PFAD. Die Datei beginnt mit: {0}",
                                start.isEmpty()
                                        ? List.of()
                                        : start.get(0).texts().stream()
                                                .limit(40)
                                                .map(Typed::quote)
                                                .toList())));
        headers = header.texts();
        Problems problems = new Problems();
        for (Map.Entry<String, String> entry : plan.mapping()) {
            Optional<String> path = input.resolve(entry.getValue());
            if (path.isEmpty()) {
                problems.error(
                        Place.file("--map").withField(entry.getValue()),
                        Text.of(
                                "there is no such input. {0}",
                                "diese Eingabe gibt es nicht. {0}", Typed.suggestion(entry.getValue(), input.paths())));
            }
            problems.attempt(() -> column(header, entry.getKey()))
                    .ifPresent(column -> path.ifPresent(found -> overriding.add(new Overriding(column, found, true))));
        }
        plan.filters()
                .forEach((name, values) -> problems.attempt(() -> column(header, name))
                        .ifPresent(column -> filters.put(
                                column,
                                values.stream().map(BatchColumns::comparable).collect(Collectors.toSet()))));
        IntStream.range(0, headers.size())
                .filter(column -> overriding.stream().noneMatch(each -> each.column() == column))
                .forEach(column -> byHeader(column, input));
        overriding.stream().collect(Collectors.groupingBy(Overriding::path)).forEach((path, givers) -> {
            if (givers.size() > 1) {
                problems.error(
                        header.place(),
                        Text.of(
                                "the columns {0} all give {1}. Keep one.",
                                "die Spalten {0} liefern alle {1}. Behalten Sie eine.",
                                givers.stream()
                                        .map(each -> headers.get(each.column()))
                                        .toList(),
                                path));
            }
        });
        problems.refuseIfAny();
        // A whole goes before its parts, so that a file's name does not replace its sheet.
        List<String> paths = overriding.stream().map(Overriding::path).toList();
        overriding.sort(Comparator.comparing(each -> paths.stream()
                .filter(whole -> each.path().startsWith(whole + "."))
                .count()));
    }

    List<String> headers() {
        return headers;
    }

    /** Which columns are taken as inputs, and which look as if they were meant to be. */
    List<Text> notes() {
        List<String> taken = overriding.stream()
                .map(each -> each.mapped() ? headers.get(each.column()) + " -> " + each.path() : each.path())
                .toList();
        return Stream.concat(
                        Stream.of(Text.of("Inputs from columns: {0}.", "Eingaben aus Spalten: {0}.", taken)),
                        doubts.stream())
                .toList();
    }

    boolean wants(Row row) {
        return filters.entrySet().stream()
                .allMatch(filter -> filter.getValue().contains(comparable(row.text(filter.getKey()))));
    }

    /**
     * The base case with this row's values. A blank keeps the base's value and is noted, except in a mapped column: a
     * register's blank means "unknown".
     */
    Case apply(Case base, Row row, List<Warning> warnings) {
        row.requireNoSurplus();
        if (overriding.stream().allMatch(each -> row.isBlank(each.column()))) {
            throw Refusal.of(
                    row.place(),
                    Text.of(
                            "the row gives no input. Fill it in, or remove it.",
                            "die Zeile enthält keine Eingabe. Füllen Sie sie aus, oder entfernen Sie sie."));
        }
        Problems problems = new Problems();
        Case changed = base;
        for (Overriding each : overriding) {
            Cell cell = row.cell(each.column());
            if (!cell.isBlank()) {
                changed = changed.set(
                        each.path(), new Node.Value(cell, row.mark(each.column()), row.place(each.column())));
            } else if (each.mapped()) {
                problems.error(row.place(each.column()), Text.of("the value is missing.", "der Wert fehlt."));
            } else {
                warnings.add(new Warning(
                        "BLANK_CELL",
                        Text.of(
                                "{0} is blank, so it is as in the base case.",
                                "{0} ist leer und bleibt wie im Basisfall.", each.path())));
            }
        }
        problems.refuseIfAny();
        return changed;
    }

    private void byHeader(int column, InputType input) {
        String header = headers.get(column);
        input.resolve(header)
                .ifPresentOrElse(
                        path -> overriding.add(new Overriding(column, path, false)),
                        () -> Typed.nearest(header, input.paths())
                                .filter(path -> header.length() * 2 > path.length() - path.lastIndexOf('.'))
                                .ifPresent(path -> doubts.add(Text.of(
                                        "The column \"{0}\" is no input, and only passes through. Did you mean {1}?",
                                        "Die Spalte \"{0}\" ist keine Eingabe und wird nur durchgereicht. Meinten Sie {1}?",
                                        Typed.quote(header),
                                        path))));
    }

    private static int column(Row header, String name) {
        int column = header.texts().indexOf(name) == header.texts().lastIndexOf(name)
                        && header.texts().contains(name)
                ? header.texts().indexOf(name)
                : header.indexOf(List.of(name));
        if (column < 0) {
            throw Refusal.of(
                    header.place(),
                    Text.of(
                            "there is no column \"{0}\". {1}",
                            "eine Spalte \"{0}\" gibt es nicht. {1}", name, Typed.suggestion(name, header.texts())));
        }
        return column;
    }

    private static String comparable(String text) {
        return Typed.strip(text).toLowerCase(Locale.ROOT);
    }
}
