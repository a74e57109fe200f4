package org.regelwerk.rulebook;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.regelwerk.core.Choices;
import org.regelwerk.core.Language;
import org.regelwerk.core.Place;
import org.regelwerk.core.Problem;
import org.regelwerk.core.Style;
import org.regelwerk.core.Text;
import org.regelwerk.core.table.Column;
import org.regelwerk.core.table.Table;
import org.regelwerk.input.RawRow;
import org.regelwerk.input.Typed;

/** Compares a sheet's technical rows and its header with what they must be. */
final class TemplateCheck {
    /** Words with which stock Drools would take code or attributes from the cells above a table. */
    private static final Set<String> KEYWORDS = Set.of(
            "ruleset",
            "import",
            "priority",
            "functions",
            "queries",
            "declare",
            "variables",
            "sequential",
            "unit",
            "dialect",
            "escapequotes",
            "ignorenumericformat",
            "noloop",
            "lockonactive",
            "autofocus",
            "agendagroup",
            "activationgroup",
            "ruleflowgroup",
            "duration",
            "timer",
            "calendars",
            "dateeffective",
            "dateexpires");

    private final Table<?, ?> table;
    private final Template template;
    private final SheetCells sheet;
    private final int firstColumn;
    private final List<Problem> found = new ArrayList<>();

    private TemplateCheck(Table<?, ?> table, SheetCells sheet) {
        this.table = table;
        this.template = new Template(table);
        this.sheet = sheet;
        this.firstColumn = SheetCells.tableColumn(sheet.rows().get(sheet.start()));
    }

    static List<Problem> faults(Table<?, ?> table, SheetCells sheet) {
        TemplateCheck check = new TemplateCheck(table, sheet);
        check.settings();
        check.technicalRows();
        return check.found;
    }

    static boolean isSetting(RawRow row) {
        return row.cells().stream().anyMatch(cell -> KEYWORDS.contains(Choices.fold(cell.text())));
    }

    private void settings() {
        Map<String, String> missing = template.settings();
        for (RawRow row : sheet.rows().subList(0, sheet.start())) {
            if (isSetting(row)) {
                String key = missing.keySet().stream()
                        .filter(row.cell(firstColumn).text()::equalsIgnoreCase)
                        .findFirst()
                        .orElse("");
                compare(row, key.isEmpty() ? List.of() : List.of(key, requireNonNull(missing.remove(key))));
            }
        }
        missing.forEach((key, value) -> found.add(Problem.error(
                table.place(),
                Text.of(
                        "the technical row \"{0}\" is missing above the table. Restore it, with {1} in its second cell.",
                        "über der Tabelle fehlt die technische Zeile \"{0}\". Stellen Sie sie wieder her, mit {1} in der zweiten Zelle.",
                        key,
                        value))));
    }

    private void technicalRows() {
        List<RawRow> rows = sheet.rows().subList(sheet.start(), sheet.rows().size());
        if (rows.size() <= Template.ROWS_TO_HEADER) {
            found.add(
                    Problem.error(
                            table.place(),
                            Text.of(
                                    "the technical rows or the header are missing. Restore the sheet from an earlier copy.",
                                    "die technischen Zeilen oder die Kopfzeile fehlen. Stellen Sie das Blatt aus einer früheren Kopie wieder her.")));
            return;
        }
        if (header(rows.get(Template.ROWS_TO_HEADER))) {
            compare(rows.get(0), List.of(template.start()));
            for (int i = 0; i < template.rows().size(); i++) {
                compare(rows.get(i + 1), template.rows().get(i));
            }
        }
    }

    /** Reports only the first wrong header: a moved column would otherwise give a fault for every cell after it. */
    private boolean header(RawRow row) {
        List<Column> columns = table.columns();
        for (int i = 0; i < Math.max(columns.size(), row.cells().size() - firstColumn); i++) {
            String text = row.cell(firstColumn + i).text();
            if (i >= columns.size() && !text.isEmpty()) {
                return fault(
                        row,
                        firstColumn + i,
                        Text.of(
                                "the table has no column \"{0}\", so it would have no effect. Remove it, or use the column Note.",
                                "die Tabelle hat keine Spalte \"{0}\"; sie bliebe wirkungslos. Entfernen Sie sie, oder nutzen Sie die Spalte Note.",
                                Typed.quote(text)));
            } else if (i < columns.size() && !names(columns.get(i), text)) {
                return fault(
                        row,
                        firstColumn + i,
                        Text.of(
                                "the header reads \"{0}\", but this column is \"{1}\". Rows above the header and columns cannot be added, moved or renamed: restore them.",
                                "die Überschrift lautet \"{0}\", diese Spalte ist aber \"{1}\". Spalten und Zeilen über der Kopfzeile lassen sich nicht einfügen, verschieben oder umbenennen: Stellen Sie sie wieder her.",
                                Typed.quote(text),
                                columns.get(i).header().toString()));
            }
        }
        return true;
    }

    private static boolean names(Column column, String header) {
        return Stream.of(Language.values())
                .anyMatch(language ->
                        Choices.fold(column.header().in(Style.of(language))).equals(Choices.fold(header)));
    }

    private void compare(RawRow row, List<String> expected) {
        for (int column = 0; column < Math.max(row.cells().size(), firstColumn + expected.size()); column++) {
            int offset = column - firstColumn;
            String wanted = offset >= 0 && offset < expected.size() ? expected.get(offset) : "";
            String text = row.cell(column).text();
            if (!text.equals(wanted)) {
                fault(
                        row,
                        column,
                        Text.of(
                                "a technical row was changed: the cell reads \"{0}\". {1}",
                                "eine technische Zeile wurde geändert: In der Zelle steht \"{0}\". {1}",
                                Typed.quote(text),
                                wanted.isEmpty()
                                        ? Text.of("Clear it.", "Leeren Sie sie.")
                                        : Text.of("Restore it to: {0}", "Stellen Sie dies wieder her: {0}", wanted)));
            }
        }
    }

    private boolean fault(RawRow row, int column, Text message) {
        found.add(Problem.error(Place.cell(table.file(), table.sheet(), column, row.number()), message));
        return false;
    }
}
