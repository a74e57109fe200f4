package org.regelwerk.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Determination;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Language;
import org.regelwerk.core.Results;
import org.regelwerk.core.Style;
import org.regelwerk.core.Text;
import org.regelwerk.core.TraceEntry;
import org.regelwerk.core.Unit;
import org.regelwerk.core.report.Block;
import org.regelwerk.core.report.Chart;
import org.regelwerk.core.report.Grid;
import org.regelwerk.core.report.Line;
import org.regelwerk.core.report.Section;
import org.regelwerk.core.report.Shown;
import org.regelwerk.input.Inputs;

/** A determination as a workbook whose calculated figures are live formulas. Chosen sections are bare values,
 * since a formula would bring along the figures that it rests on. */
public final class XlsxReport {
    private static final Text VALUE = Text.key("report.value");
    private static final Text UNIT = Text.key("report.unit");
    /** A list whose entries each have an hourly series would not fit the heap as a workbook. */
    private static final Pattern IN_SERIES_OF_ENTRY = Pattern.compile("\\w+\\.\\d+\\.\\w+\\.\\d+");

    private static final int MOST_SERIES_VALUES = 90_000;
    private static final int TITLE_POINTS = 15;
    private static final int SUBTITLE_POINTS = 11;

    private final XSSFWorkbook book;
    private final Determination<?> determination;
    private final Style style;
    private final Selection selection;
    private @Nullable XlsxFormulas formulas;

    private XlsxReport(XSSFWorkbook book, Selection selection, Style style) {
        this.book = book;
        this.selection = selection;
        this.determination = selection.determination();
        this.style = style;
    }

    public static byte[] of(Determination<?> determination, Language language) {
        return of(Selection.whole(determination), language);
    }

    static byte[] of(Selection shown, Language language) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (XSSFWorkbook book = new XSSFWorkbook()) {
            book.setCellFormulaValidation(false);
            book.getProperties().getCoreProperties().setCreator("Regelwerk");
            new XlsxReport(book, shown, shown.determination().style(language)).write();
            book.write(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private void write() {
        if (selection.isWhole()) {
            XlsxPage calculation = page(
                    Text.key("report.calculation"),
                    Text.key("report.figure"),
                    VALUE,
                    UNIT,
                    Text.key("report.comesFrom"));
            XlsxFormulas live = new XlsxFormulas(calculation, style);
            formulas = live;
            summary();
            inputs(live);
            sections();
            results(live);
            book.setSheetOrder(calculation.name(), book.getNumberOfSheets() - 1);
            live.write();
        } else {
            summary();
            sections();
        }
        if (selection.showsSources()) {
            trace();
        }
        book.setActiveSheet(0);
        book.setSelectedTab(0);
    }

    private void sections() {
        selection.sections().stream()
                .filter(section -> !section.blocks().stream().allMatch(Chart.class::isInstance))
                .forEach(this::section);
    }

    private void summary() {
        XlsxPage page = new XlsxPage(book, Text.key("report.summary").in(style));
        page.title(Words.title(determination).in(style), TITLE_POINTS);
        if (!selection.location().isEmpty()) {
            page.paragraph(Words.LOCATION.in(style) + ": " + selection.location());
        }
        if (!determination.source().isEmpty()) {
            page.paragraph(
                    Words.SOURCE.in(style) + ": " + Words.origin(determination).in(style));
        }
        selection.answer().ifPresent(answer -> page.paragraph(answer.in(style)));
        page.gap();
        lines(page, selection.keyFigures(), false);
        if (!determination.notTested().isEmpty()) {
            page.title(Words.NOT_TESTED.in(style), SUBTITLE_POINTS);
            determination
                    .notTested()
                    .forEach(entry -> page.paragraph(entry.text().in(style)));
            page.gap();
        }
        if (!determination.warnings().isEmpty()) {
            page.title(Words.WARNINGS.in(style), SUBTITLE_POINTS);
            determination
                    .warnings()
                    .forEach(warning -> page.paragraph(warning.message().in(style)));
            page.gap();
        }
        if (selection.isWhole()) {
            page.paragraph(Text.key("report.calculatedFiguresAreFormulas").in(style));
        }
        page.paragraph(Words.imprint(determination).in(style));
    }

    private void inputs(XlsxFormulas live) {
        XlsxPage page = page(Text.key("report.inputs"), Text.key("report.field"), VALUE, UNIT);
        Results.leaves(Inputs.of(determination)).forEach((path, value) -> {
            Row row = page.row();
            page.text(row, 0, path);
            Cell cell = page.plain(row, 1, value);
            if (value instanceof Number) {
                page.text(row, 2, Unit.ofName(path).symbol().in(style));
                live.input(path, cell);
            }
        });
    }

    private void section(Section section) {
        XlsxPage page = new XlsxPage(book, section.title().in(style));
        page.title(section.title().in(style), TITLE_POINTS);
        page.gap();
        for (Block block : section.blocks()) {
            if (block instanceof Block.Paragraph paragraph) {
                page.paragraph(paragraph.text().in(style));
                page.gap();
            } else if (block instanceof Block.Lines lines) {
                lines(page, lines.lines(), true);
            } else if (block instanceof Grid grid) {
                grid(page, grid);
            }
        }
    }

    private void lines(XlsxPage page, List<Line> lines, boolean inTable) {
        for (Line line : lines) {
            Row row = page.row();
            page.text(row, 0, line.label().in(style));
            value(page, row, 1, line.value(), false, inTable);
            page.text(
                    row,
                    2,
                    line.value().number().isPresent()
                            ? line.value().unit().symbol().in(style)
                            : "");
        }
        page.gap();
    }

    private void grid(XlsxPage page, Grid grid) {
        if (!grid.title().equals(Text.EMPTY)) {
            page.title(grid.title().in(style), SUBTITLE_POINTS);
        }
        page.headers(
                grid.headings().stream()
                        .map(heading -> heading.text().in(style))
                        .toList(),
                grid::isNumeric);
        for (Grid.Row shown : grid.rows()) {
            Row row = page.row();
            for (int column = 0; column < shown.cells().size(); column++) {
                Shown cell = shown.cells().get(column);
                value(page, row, column, cell, shown.emphasised(), true);
                if (cell.number().isPresent()
                        && cell.unit() != grid.headings().get(column).unit()) {
                    page.withUnit(row.getCell(column), cell.unit().symbol().in(style));
                }
            }
        }
        page.gap();
    }

    private void value(XlsxPage page, Row row, int column, Shown shown, boolean bold, boolean inTable) {
        if (formulas != null && shown.value() instanceof Figure figure) {
            formulas.show(figure, page.number(row, column, shown.digits(), bold), inTable);
        } else if (shown.number().isPresent()) {
            page.number(row, column, shown.digits(), bold)
                    .setCellValue(shown.number().get().doubleValue());
        } else {
            page.plain(row, column, shown.value() instanceof Number whole ? whole : shown.bare(style));
        }
    }

    private void results(XlsxFormulas live) {
        XlsxPage page = page(Text.key("report.results"), Text.key("report.path"), VALUE, UNIT);
        Map<String, Object> leaves = Results.leaves(determination.results());
        List<String> beyond = leaves.keySet().stream()
                .filter(path -> leaves.get(path) instanceof Double
                        && IN_SERIES_OF_ENTRY.matcher(path).matches())
                .skip(MOST_SERIES_VALUES)
                .toList();
        if (!beyond.isEmpty()) {
            beyond.forEach(leaves::remove);
            page.text(
                    page.row(),
                    0,
                    Text.key("report.seriesAreCut", beyond.get(0)).in(style));
        }
        leaves.forEach((path, value) -> {
            Row row = page.row();
            page.text(row, 0, path);
            if (value instanceof Figure figure) {
                live.show(figure, page.number(row, 1, figure.unit().digits() + 2, false), false);
                page.text(row, 2, figure.unit().symbol().in(style));
            } else {
                page.plain(row, 1, Results.plain(value, style));
            }
        });
    }

    private void trace() {
        XlsxPage page = page(
                Text.key("report.trace"),
                Text.key("report.file"),
                Text.key("report.sheet"),
                Words.ROW,
                Words.SAYS,
                Words.SOURCE,
                Words.STATUS,
                Words.VALID);
        for (TraceEntry entry : determination.trace().entries()) {
            Row row = page.row();
            List<Object> cells = List.of(
                    entry.file(),
                    entry.sheet(),
                    entry.row(),
                    entry.says().in(style),
                    Text.cited(entry.source()).in(style),
                    entry.status().name(),
                    entry.validity().in(style));
            IntStream.range(0, cells.size()).forEach(column -> page.plain(row, column, cells.get(column)));
        }
    }

    private XlsxPage page(Text name, Text... headers) {
        XlsxPage page = new XlsxPage(book, name.in(style));
        page.headers(
                Stream.of(headers).map(header -> header.in(style)).toList(), column -> headers[column].equals(VALUE));
        return page;
    }
}
