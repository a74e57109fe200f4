package org.regelwerk.archive;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.regelwerk.Regelwerk;
import org.regelwerk.core.Place;
import org.regelwerk.core.Problems;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.input.Case;
import org.regelwerk.input.Cell;
import org.regelwerk.input.InputType;
import org.regelwerk.input.Node;
import org.regelwerk.input.Row;
import org.regelwerk.input.Tabular;
import org.regelwerk.input.tables.TableFile;

/**
 * A register's columns beside the inputs that they could give, for a person to confirm.
 *
 * @param sheets the visible ones of a workbook
 * @param inputs the paths that a column can give
 */
public record BatchMatching(String sheet, List<String> sheets, List<Column> columns, List<String> inputs) {

    private static final int SAMPLES = 3;

    /**
     * A column with a header.
     *
     * @param taken the input that a batch takes it for without being told, or empty
     * @param suggested else the one that it may be meant for, or empty
     */
    public record Column(String header, List<String> samples, String taken, String suggested) {}

    /** Reads the start of a register, on the plan's sheet or the one that a batch would take. */
    public static BatchMatching of(Regelwerk regelwerk, BatchPlan plan, Path register) {
        InputType.Group input = regelwerk.rulebook().input(regelwerk.calculator(plan.base()));
        BatchLabels labels = new BatchLabels(input, plan.base().input());
        BatchSheet finder = new BatchSheet(plan, labels);
        TableFile file = TableFile.at(register);
        try (Tabular table = new Problems()
                .attempt(() -> finder.open(file, new ArrayList<>()))
                .orElseGet(() -> file.open(plan.sheet()))) {
            Row header = new Problems().attempt(() -> finder.header(table)).orElseGet(() -> fullest(table));
            Map<Integer, String> taken = new BatchHeader(header, labels, new Problems(), new ArrayList<>())
                    .inputs(plan, input).stream().collect(Collectors.toMap(BatchInput::column, BatchInput::path));
            List<Column> columns = IntStream.range(0, header.size())
                    .filter(column -> !header.isBlank(column))
                    .mapToObj(column -> {
                        List<Cell> samples = table.preview().stream()
                                .filter(row -> row.number() > header.number() && !row.isBlank(column))
                                .limit(SAMPLES)
                                .map(row -> row.cell(column))
                                .toList();
                        Optional<String> suggested = labels.suggestion(header.text(column))
                                .filter(path -> !taken.containsKey(column) && !taken.containsValue(path))
                                .filter(path -> samples.stream()
                                        .anyMatch(cell -> labels.unit(path).isPresent()
                                                ? BatchSheet.isAmount(cell)
                                                : fits(plan.base(), input, path, cell)));
                        return new Column(
                                header.text(column),
                                samples.stream().map(Cell::text).toList(),
                                taken.getOrDefault(column, ""),
                                suggested.orElse(""));
                    })
                    .toList();
            List<String> inputs = Stream.of(
                            input.paths().stream(),
                            labels.paths(),
                            columns.stream().flatMap(column -> Stream.of(column.taken(), column.suggested())))
                    .flatMap(paths -> paths)
                    .filter(path -> !path.isEmpty() && input.resolve(path).isPresent())
                    .distinct()
                    .toList();
            return new BatchMatching(table.place().sheet(), file.sheets(), columns, inputs);
        }
    }

    /** The plan's mapping for these inputs, one for each column, of which an empty one passes its column through. */
    public List<Map.Entry<String, String>> mapping(List<String> chosen) {
        if (chosen.size() != columns.size()) {
            throw Refusal.of(Place.NOWHERE, Text.key("archive.registerHasOtherColumns"));
        }
        List<Map.Entry<String, String>> mapping = new ArrayList<>();
        for (int i = 0; i < columns.size(); i++) {
            Column column = columns.get(i);
            boolean alone = columns.stream()
                            .filter(other -> other.header().equals(column.header()))
                            .count()
                    == 1;
            if (!chosen.get(i).equals(column.taken()) || (chosen.get(i).isEmpty() && alone)) {
                mapping.add(Map.entry(column.header(), chosen.get(i)));
            }
        }
        return mapping;
    }

    /** The lines of a register that are not blank, which a batch's rows never outnumber. */
    public long count(Path register) {
        long lines = 0;
        try (Tabular table = TableFile.at(register).open(sheet)) {
            while (table.next() != null) {
                lines++;
            }
        }
        return lines;
    }

    /** Whether an input could have this value, whatever else is wrong with the case. */
    private static boolean fits(Case base, InputType.Group input, String path, Cell cell) {
        Problems problems = new Problems();
        problems.attempt(() -> base.set(path, Node.Value.of(cell.text(), Place.NOWHERE))
                .bind(input.type().asSubclass(Record.class), input));
        return problems.all().stream()
                .noneMatch(problem -> problem.place().field().equals(path));
    }

    /** Where no header is known, the first of the rows with the most filled cells is taken for it. */
    private static Row fullest(Tabular table) {
        return table.preview().stream()
                .min(Comparator.comparing(row ->
                        -row.texts().stream().filter(text -> !text.isEmpty()).count()))
                .orElseThrow(() -> Refusal.of(table.place(), Text.key("archive.noRowsUnderHeader")));
    }
}
