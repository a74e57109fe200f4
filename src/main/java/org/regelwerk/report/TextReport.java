package org.regelwerk.report;

import java.util.List;
import java.util.stream.IntStream;
import org.regelwerk.core.Determination;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Language;
import org.regelwerk.core.Style;
import org.regelwerk.core.Text;
import org.regelwerk.core.report.Block;
import org.regelwerk.core.report.Chart;
import org.regelwerk.core.report.Grid;
import org.regelwerk.core.report.Line;
import org.regelwerk.core.report.Section;
import org.regelwerk.core.report.Shown;

/** A determination as plain text. Charts are left out. */
public final class TextReport {
    private final TextPage page = new TextPage();
    private final Style style;

    private TextReport(Style style) {
        this.style = style;
    }

    public static String of(Determination<?> determination, Language language) {
        return of(Selection.whole(determination), language);
    }

    static String of(Selection shown, Language language) {
        return new TextReport(shown.determination().style(language)).write(shown);
    }

    private String write(Selection shown) {
        Determination<?> determination = shown.determination();
        page.heading(Words.title(determination).in(style), '=');
        if (!shown.location().isEmpty()) {
            page.hanging(Words.LOCATION.in(style) + ": ", shown.location());
        }
        if (!determination.source().isEmpty()) {
            page.hanging(
                    Words.SOURCE.in(style) + ": ", Words.origin(determination).in(style));
        }
        shown.answer().ifPresent(answer -> page.paragraph(answer.in(style)));
        if (!shown.keyFigures().isEmpty()) {
            lines(shown.keyFigures());
        }
        if (!determination.notTested().isEmpty()) {
            page.heading(Words.NOT_TESTED.in(style), '-');
            determination
                    .notTested()
                    .forEach(entry -> page.hanging("  ? ", entry.text().in(style)));
        }
        if (!determination.warnings().isEmpty()) {
            page.heading(Words.WARNINGS.in(style), '-');
            determination
                    .warnings()
                    .forEach(warning -> page.hanging("  ! ", warning.message().in(style)));
        }
        for (Section section : shown.sections()) {
            if (!section.blocks().stream().allMatch(Chart.class::isInstance)) {
                page.heading(section.title().in(style), '-');
                section.blocks().forEach(this::block);
            }
        }
        if (shown.showsSources()) {
            trace(determination);
        }
        return page.paragraph(Words.imprint(determination).in(style)).toString();
    }

    private void trace(Determination<?> determination) {
        page.heading(Words.TRACE.in(style), '-');
        Words.bySheet(determination.trace()).forEach((sheet, entries) -> {
            page.line(sheet.text().in(style));
            entries.forEach(entry -> page.hanging(
                    "  "
                            + (entry.isTableRow()
                                            ? Text.key("report.rowOf", entry.row())
                                            : Text.key("report.line", entry.row()))
                                    .in(style)
                            + ": ",
                    entry.says().in(style) + " [" + Words.ground(entry).in(style) + "]"));
        });
    }

    private void block(Block block) {
        if (block instanceof Block.Paragraph paragraph) {
            page.paragraph(paragraph.text().in(style));
        } else if (block instanceof Block.Lines lines) {
            lines(lines.lines());
        } else if (block instanceof Grid grid) {
            page.gap();
            if (!grid.title().equals(Text.EMPTY)) {
                page.line(grid.title().in(style));
            }
            page.table(
                    grid.headings().stream()
                            .map(heading -> heading.text().in(style))
                            .toList(),
                    grid.rows().stream()
                            .map(row -> IntStream.range(0, row.cells().size())
                                    .mapToObj(column -> grid.write(row, column, style))
                                    .toList())
                            .toList(),
                    grid::isNumeric);
        }
    }

    private void lines(List<Line> lines) {
        page.gap()
                .table(
                        List.of(),
                        lines.stream()
                                .map(line -> {
                                    Shown value = line.value();
                                    boolean number = value.value() instanceof Figure || value.value() instanceof Number;
                                    return List.of(
                                            line.label().in(style),
                                            number ? value.bare(style) : "",
                                            number ? value.unit().symbol().in(style) : value.bare(style));
                                })
                                .toList(),
                        column -> column == 1);
    }
}
