package org.regelwerk.rulebook;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.regelwerk.core.Choices;
import org.regelwerk.core.Place;
import org.regelwerk.core.Problem;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Sha256;
import org.regelwerk.core.Text;
import org.regelwerk.core.table.Table;
import org.regelwerk.core.table.TableRow;

/** The tables of one workbook, and all that is wrong with it. */
public record TableWorkbook(List<TableSheet> sheets, List<Problem> problems) {
    static TableWorkbook read(RulebookFiles files, String path, List<Table<?, ?>> tables, Cache cache) {
        List<SheetCells> unclaimed;
        try {
            unclaimed = new ArrayList<>(SheetCells.of(files.open(path), cache));
        } catch (Refusal refusal) {
            return new TableWorkbook(List.of(), refusal.problems());
        }
        List<TableSheet> sheets = new ArrayList<>();
        List<Problem> problems = new ArrayList<>();
        for (Table<?, ?> table : tables) {
            Optional<SheetCells> cells = unclaimed.stream()
                    .filter(sheet -> Choices.fold(sheet.name()).equals(Choices.fold(table.sheet())))
                    .findFirst();
            if (cells.isPresent()) {
                unclaimed.remove(cells.get());
                sheets.add(SheetReader.read(table, cells.get(), problems));
            } else {
                problems.add(
                        Problem.error(
                                table.place(),
                                Text.of(
                                        "the workbook has no sheet of this name with a decision table. Restore its name and its technical rows.",
                                        "die Arbeitsmappe hat kein Blatt dieses Namens mit einer Entscheidungstabelle. Stellen Sie den Namen und die technischen Zeilen wieder her.")));
            }
        }
        for (SheetCells sheet : unclaimed) {
            problems.add(Problem.error(
                    Place.sheet(path, sheet.name()),
                    Text.of(
                            "no calculator reads a table of this name, so its rows would have no effect. Move them to one of the sheets {0}, and delete this one.",
                            "kein Rechner liest eine Tabelle dieses Namens; ihre Zeilen blieben wirkungslos. Verschieben Sie sie in eines der Blätter {0}, und löschen Sie dieses.",
                            tables.stream().map(Table::sheet).toList())));
        }
        return new TableWorkbook(List.copyOf(sheets), List.copyOf(problems));
    }

    /** A hash of the cell values, whatever program saved them and however they are formatted. */
    String digest() {
        StringBuilder values = new StringBuilder();
        for (TableSheet sheet : sheets.stream()
                .sorted(Comparator.comparing(each -> each.table().sheet()))
                .toList()) {
            values.append(sheet.table().sheet()).append('\n');
            for (TableRow row : sheet.rows()) {
                sheet.table()
                        .columns()
                        .forEach(column ->
                                values.append(TableSheet.text(row, column)).append('\t'));
                values.append('\n');
            }
        }
        problems.stream().filter(Problem::isError).forEach(problem -> values.append(problem.text()));
        return Sha256.of(values.toString());
    }
}
