package org.regelwerk.rulebook;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.regelwerk.core.Choices;
import org.regelwerk.core.DataFile;
import org.regelwerk.core.Place;
import org.regelwerk.core.Problem;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.core.table.TableRow;
import org.regelwerk.input.Vocabulary;
import org.regelwerk.rulebook.proof.Gap;
import org.regelwerk.rulebook.proof.Proof;
import org.regelwerk.rulebook.sheet.FieldNames;
import org.regelwerk.rulebook.sheet.Shape;
import org.regelwerk.rulebook.sheet.SheetCells;
import org.regelwerk.rulebook.sheet.SheetReader;
import org.regelwerk.rulebook.sheet.StoredCells;
import org.regelwerk.rulebook.sheet.TableSheet;

/** Reads the tables of a workbook, and proves each. */
record WorkbookReader(Catalogue catalogue, Vocabulary vocabulary, Cache cache) {
    static List<SheetCells> cells(DataFile workbook, Cache cache) {
        return StoredCells.read(
                cache.get("cells", workbook.sha256(), () -> StoredCells.write(SheetCells.tables(workbook))));
    }

    /** @param shipped the workbook as it was shipped, to tell which rows are gone */
    TableWorkbook read(String path, Supplier<DataFile> file, Optional<DataFile> shipped) {
        List<SheetCells> cells;
        List<SheetCells> original;
        try {
            DataFile workbook = file.get();
            cells = cells(workbook, cache);
            original = shipped.filter(was -> !was.sha256().equals(workbook.sha256()))
                    .map(was -> cells(was, cache))
                    .orElse(List.of());
        } catch (Refusal refusal) {
            return new TableWorkbook(List.of(), refusal.problems());
        }
        List<Shape> shapes = catalogue.shapesIn(path);
        List<SheetCells> unclaimed = new ArrayList<>(cells);
        List<TableSheet> sheets = new ArrayList<>();
        Set<Problem> problems = new LinkedHashSet<>();
        for (Shape shape : shapes) {
            Optional<SheetCells> own = find(cells, shape);
            if (own.isEmpty()) {
                problems.add(Problem.error(shape.place(), Text.key("rulebook.workbookHasNoSheet")));
                continue;
            }
            unclaimed.remove(own.get());
            FieldNames fields = catalogue.fields(shape.table(), vocabulary);
            List<String> neighbours = shapes.stream()
                    .filter(other -> other.place().equals(shape.place()))
                    .map(other -> other.table().name())
                    .toList();
            SheetReader reader = new SheetReader(shape, own.get(), vocabulary);
            TableSheet sheet = reader.read(fields, neighbours);
            sheets.add(sheet);
            problems.addAll(reader.problems());
            List<TableRow> before = find(original, shape)
                    .map(was -> new SheetReader(shape, was, vocabulary)
                            .read(fields, neighbours)
                            .singles())
                    .orElse(List.of());
            problems.addAll(prove(shape, sheet, reader.isComplete(), before, fields));
        }
        for (SheetCells sheet : unclaimed) {
            problems.add(new Problem(
                    sheet.isMarked() ? Problem.Severity.ERROR : Problem.Severity.WARNING,
                    Place.sheet(path, sheet.name()),
                    Text.key(
                            "rulebook.noCalculatorReadsTable",
                            shapes.stream()
                                    .map(shape -> shape.place().sheet())
                                    .distinct()
                                    .toList())));
        }
        return new TableWorkbook(List.copyOf(sheets), List.copyOf(problems));
    }

    private static Optional<SheetCells> find(List<SheetCells> sheets, Shape shape) {
        return sheets.stream()
                .filter(sheet -> Choices.fold(sheet.name())
                        .equals(Choices.fold(shape.place().sheet())))
                .findFirst();
    }

    private List<Problem> prove(
            Shape shape, TableSheet sheet, boolean complete, List<TableRow> shipped, FieldNames fields) {
        if (sheet.rows().isEmpty()) {
            return !complete
                    ? List.of()
                    : List.of(new Problem(
                            shape.silent() ? Problem.Severity.WARNING : Problem.Severity.ERROR,
                            shape.place(),
                            Text.key("rulebook.tableHasNoRows", shape.table().name())));
        }
        Proof proof = new Proof(sheet.singles(), shipped, vocabulary, fields::behind);
        List<Problem> found = new ArrayList<>(proof.overlaps());
        if (complete) {
            for (Gap gap : proof.gaps()) {
                Text message =
                        shape.shared() ? Text.join(": ", List.of(shape.table().name(), gap.message())) : gap.message();
                catalogue
                        .edition()
                        .severity(shape.table(), gap)
                        .ifPresent(severity -> found.add(new Problem(severity, gap.place(), message)));
            }
            found.addAll(proof.ofChecks());
        }
        return found;
    }
}
