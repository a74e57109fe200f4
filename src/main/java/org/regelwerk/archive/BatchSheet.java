package org.regelwerk.archive;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.regelwerk.core.Choices;
import org.regelwerk.core.Place;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.input.Cell;
import org.regelwerk.input.Measure;
import org.regelwerk.input.Numbers;
import org.regelwerk.input.Row;
import org.regelwerk.input.Tabular;
import org.regelwerk.input.Typed;
import org.regelwerk.input.tables.TableFile;

/** Finds a register: its sheet in a workbook, and its header under any titles. */
final class BatchSheet {
    private static final int QUOTED_COLUMNS = 40;

    private final BatchPlan plan;
    private final BatchLabels labels;

    BatchSheet(BatchPlan plan, BatchLabels labels) {
        this.plan = plan;
        this.labels = labels;
    }

    /** The sheet that the plan names, or else the first visible one with a register. Any other is noted. */
    Tabular open(TableFile file, List<Text> notes) {
        if (!plan.sheet().isEmpty()
                || file.sheets().size() + file.hiddenSheets().size() == 1) {
            return file.open(plan.sheet());
        }
        List<String> visible = file.sheets().stream()
                .sorted(Comparator.comparing(
                        name -> Choices.fold(name).matches("notes?|notizen|readme|info|hinweise|cover|deckblatt")))
                .toList();
        List<String> fitting =
                visible.stream().filter(name -> fits(file, name, true)).toList();
        List<String> hidden = file.hiddenSheets().stream()
                .filter(name -> fits(file, name, true))
                .toList();
        String chosen = fitting.stream()
                .findFirst()
                .or(() ->
                        visible.stream().filter(name -> fits(file, name, false)).findFirst())
                .orElseThrow(() -> noSheet(file, hidden));
        if (fitting.size() > 1) {
            notes.add(Text.key("archive.sheetsEachHoldRegister", file.name(), fitting, chosen));
        } else {
            notes.add(Text.key("archive.rowsFromSheet", chosen));
        }
        if (!hidden.isEmpty()) {
            notes.add(Text.key("archive.hiddenSheetsWerePassedOver", hidden));
        }
        return file.open(chosen);
    }

    /** The header among the table's first rows. */
    Row header(Tabular table) {
        List<Row> start = table.preview();
        return find(start)
                .orElseThrow(() -> Refusal.of(
                        table.place(),
                        Text.key(
                                "archive.noColumnGivesInputSoEvery",
                                start.stream()
                                        .limit(1)
                                        .flatMap(row -> row.texts().stream())
                                        .limit(QUOTED_COLUMNS)
                                        .map(Typed::quote)
                                        .toList())));
    }

    /** Whether a cell holds a number, with or without a unit, or a formula for one. */
    static boolean isAmount(Cell cell) {
        return cell.kind() != Cell.Kind.TEXT
                || Numbers.isNumber(cell.text())
                || Measure.split(cell.text()).isPresent();
    }

    /** The first row with a path or a mapped column, or else the one with the most labels: a title may be one, too. */
    private Optional<Row> find(List<Row> start) {
        return start.stream()
                .filter(row -> columns(row).anyMatch(column -> isNamed(row.text(column))))
                .findFirst()
                .or(() -> start.stream()
                        .filter(row -> inputs(row).findAny().isPresent())
                        .min(Comparator.comparing((Row row) -> -inputs(row).count())
                                .thenComparing(row -> columns(row).count() == 1)));
    }

    private boolean isNamed(String text) {
        return labels.path(text).isPresent()
                || plan.mapping().stream()
                        .anyMatch(entry -> Choices.fold(entry.getKey()).equals(Choices.fold(text)));
    }

    /** A label with a number on its right is a line of a form, such as a cover sheet has. */
    private IntStream inputs(Row row) {
        return columns(row)
                .filter(column -> isNamed(row.text(column))
                        || (!labels.labelled(row.text(column)).isEmpty() && !isAmount(row.cell(column + 1))));
    }

    private static IntStream columns(Row row) {
        return IntStream.range(0, row.size()).filter(column -> !row.isBlank(column));
    }

    /** Whether the sheet has a header, and if asked, values under it. A legend has further names there. */
    private boolean fits(TableFile file, String sheet, boolean withValues) {
        try (Tabular table = file.open(sheet)) {
            List<Row> start = table.preview();
            Optional<Row> header = find(start);
            if (header.isEmpty() || !withValues) {
                return header.isPresent();
            }
            List<Row> below = new ArrayList<>(start);
            below.removeIf(row -> row.number() <= header.get().number());
            return inputs(header.get())
                    .anyMatch(column ->
                            below.stream().anyMatch(row -> isValue(header.get().text(column), row.cell(column))));
        }
    }

    private boolean isValue(String header, Cell cell) {
        boolean numeric = labels.path(header)
                .or(() -> labels.labelled(header).stream().findFirst().map(BatchLabels.Input::path))
                .flatMap(labels::unit)
                .isPresent();
        return isAmount(cell)
                || (!numeric
                        && !cell.isBlank()
                        && !isNamed(cell.text())
                        && labels.labelled(cell.text()).isEmpty());
    }

    private static Refusal noSheet(TableFile file, List<String> hidden) {
        return Refusal.of(
                Place.file(file.name()),
                hidden.isEmpty()
                        ? Text.key("archive.noColumnGivesInputOnAny", file.sheets())
                        : Text.key("archive.onlyHiddenSheetsHoldRegister", hidden));
    }
}
