package org.regelwerk.rulebook;

import java.util.Comparator;
import java.util.List;
import org.regelwerk.core.Problem;
import org.regelwerk.core.Sha256;
import org.regelwerk.core.table.Column;
import org.regelwerk.core.table.TableRow;
import org.regelwerk.rulebook.sheet.TableSheet;

/** The tables of one workbook, and all that is wrong with it. */
public record TableWorkbook(List<TableSheet> sheets, List<Problem> problems) {
    /** A hash of the cell values, whatever program saved them, however they are formatted and whatever the order of columns. */
    String digest() {
        StringBuilder values = new StringBuilder();
        for (TableSheet sheet : sheets.stream()
                .sorted(Comparator.comparing(each -> each.table().name()))
                .toList()) {
            values.append(sheet.table().name());
            sheet.layout()
                    .columns(Column::isAdded)
                    .forEach(column -> values.append('\t').append(column.key()));
            values.append('\n');
            for (TableRow row : sheet.rows()) {
                sheet.layout()
                        .columns()
                        .forEach(column -> values.append(row.text(column)).append('\t'));
                values.append('\n');
            }
        }
        problems.stream().filter(Problem::isError).forEach(problem -> values.append(problem.text()));
        return Sha256.of(values.toString());
    }
}
