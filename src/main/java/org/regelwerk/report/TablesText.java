package org.regelwerk.report;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.regelwerk.core.Style;
import org.regelwerk.core.Text;
import org.regelwerk.core.table.Column;
import org.regelwerk.rulebook.sheet.TableSheet;
import org.regelwerk.rulebook.vocabulary.ListSheet;

/** Decision tables as text, one line for each row, so that a line-by-line comparison shows what was edited. */
public final class TablesText {
    private TablesText() {}

    public static String of(List<TableSheet> sheets, Style style) {
        TextPage page = new TextPage();
        for (TableSheet sheet : sheets) {
            List<Column> columns = sheet.layout().columns();
            page.heading(sheet.layout().place().text().in(style), '=')
                    .hanging(
                            "",
                            Text.shipped(sheet.title()).in(style) + ". "
                                    + Text.shipped(sheet.about()).in(style))
                    .gap();
            page.table(
                    Stream.concat(Stream.of(Words.ROW), columns.stream().map(Column::header))
                            .map(header -> header.in(style))
                            .toList(),
                    sheet.rows().stream()
                            .map(row -> Stream.concat(
                                            Stream.of(Integer.toString(row.number())),
                                            columns.stream()
                                                    .map(column ->
                                                            row.worded(column).in(style)))
                                    .toList())
                            .toList(),
                    column -> column == 0
                            || columns.get(column - 1).type() == BigDecimal.class
                            || columns.get(column - 1).type() == int.class);
        }
        return page.toString();
    }

    /** The sheets of vocabularies, in the same form. */
    public static String ofLists(List<ListSheet> sheets, Style style) {
        TextPage page = new TextPage();
        for (ListSheet sheet : sheets) {
            page.heading(sheet.place().text().in(style), '=')
                    .table(
                            Stream.concat(Stream.of(Words.ROW.in(style)), sheet.columns().stream())
                                    .toList(),
                            sheet.entries().stream()
                                    .map(entry -> Stream.concat(
                                                    Stream.of(Integer.toString(
                                                            entry.row().number())),
                                                    sheet.texts(entry).stream())
                                            .toList())
                                    .toList(),
                            column -> column == 0);
        }
        return page.toString();
    }
}
