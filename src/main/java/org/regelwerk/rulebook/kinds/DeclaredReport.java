package org.regelwerk.rulebook.kinds;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Branch;
import org.regelwerk.core.Results;
import org.regelwerk.core.Text;
import org.regelwerk.core.report.Block;
import org.regelwerk.core.report.Grid;
import org.regelwerk.core.report.Line;
import org.regelwerk.core.report.Report;
import org.regelwerk.core.report.Section;
import org.regelwerk.core.report.Shown;
import org.regelwerk.rulebook.vocabulary.DeclaredKind;

/** The report of a kind without Java: its headlines, its single results, and a table for each list of items. */
record DeclaredReport(DeclaredKind kind, Branch results) {

    Report report() {
        List<Line> headline = kind.results().stream()
                .filter(result -> result.headline() && result.list().isEmpty())
                .filter(result -> !result.several() || shown(result.path()) != null)
                .map(this::line)
                .toList();
        List<Text> answer = headline.stream()
                .map(line -> Text.join(": ", List.of(line.label(), line.value().text())))
                .toList();
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Lines(kind.results().stream()
                .filter(result -> result.list().isEmpty())
                .map(this::line)
                .toList()));
        kind.lists().forEach((list, columns) -> grid(list, columns).ifPresent(blocks::add));
        return new Report(
                Text.key("rulebook.sentence", Text.join("; ", answer)),
                headline,
                List.of(new Section(Text.key("rulebook.results"), blocks)));
    }

    private Optional<Grid> grid(String list, List<DeclaredKind.Outcome> columns) {
        Set<String> items =
                Results.children(Results.at(results, list).orElseThrow()).keySet();
        Grid.Builder grid = Grid.titled(Text.EMPTY);
        columns.forEach(column -> grid.column(column.label(), column.unit()));
        items.forEach(item -> grid.row(columns.stream()
                .map(column -> Shown.of(shown(column.path().replace("*", item))))
                .toArray()));
        return items.isEmpty() ? Optional.empty() : Optional.of(grid.build());
    }

    private Line line(DeclaredKind.Outcome result) {
        return Line.of(result.label(), shown(result.path()));
    }

    private @Nullable Object shown(String path) {
        return Results.at(results, path)
                .filter(value -> !value.equals(Results.NULL) && !value.equals(List.of()))
                .map(DeclaredReport::inWords)
                .orElse(null);
    }

    private static Object inWords(Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(DeclaredReport::inWords).toList();
        }
        return value instanceof Reason reason ? reason.text() : value;
    }
}
