package org.regelwerk.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.regelwerk.core.Determination;
import org.regelwerk.core.Language;
import org.regelwerk.core.Style;
import org.regelwerk.core.Text;
import org.regelwerk.core.report.Block;
import org.regelwerk.core.report.Chart;
import org.regelwerk.core.report.Grid;
import org.regelwerk.core.report.Line;
import org.regelwerk.core.report.Section;
import org.regelwerk.report.pdf.Look;
import org.regelwerk.report.pdf.PdfPages;
import org.regelwerk.report.pdf.TextTable;
import org.regelwerk.report.pdf.TextTable.Row;

/** A determination as a PDF document to file. */
final class PdfReport {
    private final Selection shown;
    private final Determination<?> determination;
    private final Style style;
    private final PdfPages pages;

    private PdfReport(Selection shown, Language language) {
        this.shown = shown;
        this.determination = shown.determination();
        this.style = determination.style(language);
        this.pages = new PdfPages(Words.title(determination).in(style), Words.PAGE, style);
    }

    static byte[] of(Selection shown, Language language, Filing filing) {
        return new PdfReport(shown, language).write(filing);
    }

    private byte[] write(Filing filing) {
        head(filing);
        notices(Words.WARNINGS, determination.warnings().stream().map(warning -> warning.message()));
        notices(Words.NOT_TESTED, determination.notTested().stream().map(entry -> entry.text()));
        for (Section section : shown.filed(style)) {
            pages.heading(section.title().in(style));
            section.blocks().forEach(this::block);
        }
        if (shown.showsSources()) {
            trace();
        }
        pages.closing(words(filing.proof(determination).stream()));
        return pages.finish();
    }

    private void head(Filing filing) {
        pages.paragraph(determination.calculator().title().in(style), Look.KIND);
        pages.paragraph(Words.title(determination).in(style), Look.TITLE);
        pages.paragraph(filing.day().in(style), Look.ASIDE);
        if (!shown.location().isEmpty()) {
            pages.paragraph(Words.LOCATION.in(style) + ": " + shown.location(), Look.ASIDE);
        }
        if (!determination.source().isEmpty()) {
            pages.paragraph(
                    Words.SOURCE.in(style) + ": " + Words.origin(determination).in(style), Look.ASIDE);
        }
        shown.answer().ifPresent(answer -> pages.paragraph(answer.in(style), Look.ANSWER));
        lines(shown.keyFigures(), true);
    }

    private void notices(Text heading, Stream<Text> notices) {
        List<String> all = words(notices);
        if (!all.isEmpty()) {
            pages.heading(heading.in(style));
            all.forEach(notice -> pages.paragraph(notice, Look.NOTICE));
        }
    }

    private void block(Block block) {
        if (block instanceof Block.Paragraph paragraph) {
            pages.paragraph(paragraph.text().in(style), Look.BODY);
        } else if (block instanceof Block.Lines lines) {
            lines(lines.lines(), false);
        } else if (block instanceof Chart chart) {
            pages.chart(chart);
        } else if (block instanceof Grid grid) {
            List<Integer> columns =
                    IntStream.range(0, grid.headings().size()).boxed().toList();
            pages.table(new TextTable(
                    grid.title().in(style),
                    words(grid.headings().stream().map(Grid.Heading::text)),
                    columns.stream().map(grid::isNumeric).toList(),
                    grid.rows().stream()
                            .map(row -> new Row(
                                    columns.stream()
                                            .map(column -> grid.write(row, column, style))
                                            .toList(),
                                    row.emphasised()))
                            .toList()));
        }
    }

    private void lines(List<Line> lines, boolean emphasised) {
        pages.table(new TextTable(
                "",
                List.of(),
                List.of(false, true),
                lines.stream()
                        .map(line -> new Row(
                                List.of(line.label().in(style), line.value().in(style)), emphasised))
                        .toList()));
    }

    private void trace() {
        List<Row> rows = new ArrayList<>();
        Words.bySheet(determination.trace()).forEach((sheet, entries) -> {
            rows.add(new Row(List.of(sheet.text().in(style)), true));
            entries.forEach(entry -> rows.add(new Row(
                    words(Stream.of(
                                    entry.row(),
                                    entry.says(),
                                    Text.cited(entry.source()),
                                    entry.validity(),
                                    entry.status())
                            .map(Text::plain)),
                    false)));
        });
        pages.heading(Words.TRACE.in(style));
        pages.table(new TextTable(
                "",
                words(Stream.of(Words.ROW, Words.SAYS, Words.SOURCE, Words.VALID, Words.STATUS)),
                List.of(false, false, false, false, false),
                rows));
    }

    private List<String> words(Stream<Text> texts) {
        return texts.map(text -> text.in(style)).toList();
    }
}
