package org.regelwerk.rulebook;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.drools.decisiontable.parser.DefaultRuleSheetListener;
import org.drools.template.model.DRLOutput;
import org.drools.template.parser.DataListener;
import org.regelwerk.core.table.Column;
import org.regelwerk.core.table.TableRow;

/** Hands a table's clean values to Drools' own decision-table compiler. No text of the workbook reaches it unchecked. */
final class TableDrl {
    private static final Pattern UNSAFE = Pattern.compile("[^\\p{L}\\p{N} .,:/%§+-]");

    private final Template template;
    private final List<List<String>> cells = new ArrayList<>();
    private final int patternRow;

    TableDrl(TableSheet sheet) {
        template = new Template(sheet.table());
        template.settings().forEach((key, value) -> cells.add(List.of(key, value)));
        cells.add(List.of(template.start()));
        patternRow = cells.size() + 1;
        List<Column> columns = sheet.table().columns();
        List<List<String>> technical = template.rows();
        cells.add(withName(technical.get(0), "NAME"));
        cells.addAll(technical.subList(1, technical.size()));
        cells.add(columns.stream().map(Column::key).toList());
        for (TableRow row : sheet.rows()) {
            cells.add(
                    withName(columns.stream().map(column -> clean(row, column)).toList(), row.rule()));
        }
    }

    /** The column of notes is given over to the rule's name, which keeps the row's number when blank rows are dropped. */
    private static List<String> withName(List<String> row, String name) {
        List<String> named = new ArrayList<>(row);
        named.set(row.size() - 1, name);
        return named;
    }

    private static String clean(TableRow row, Column column) {
        String text = TableSheet.text(row, column);
        return column.isDescription()
                ? UNSAFE.matcher(text)
                        .replaceAll(" ")
                        .replaceAll("(?i)^ruletable", "")
                        .strip()
                : text;
    }

    /** All that the DRL depends on. */
    String content() {
        return cells.toString();
    }

    String drl() {
        DefaultRuleSheetListener compiler = new DefaultRuleSheetListener(true, true);
        List<Column> columns = template.table().columns();
        int first = template.firstCondition();
        compiler.startSheet(template.table().sheet());
        for (int row = 0; row < cells.size(); row++) {
            compiler.newRow(row, cells.get(row).size());
            for (int column = 0; column < cells.get(row).size(); column++) {
                boolean merged = row == patternRow && template.isCondition(columns.get(column));
                compiler.newCell(
                        row,
                        column,
                        cells.get(row).get(merged ? first : column),
                        merged ? first : DataListener.NON_MERGED);
            }
        }
        compiler.finishSheet();
        DRLOutput out = new DRLOutput();
        compiler.getRuleSet().renderDRL(out);
        return out.getDRL();
    }
}
