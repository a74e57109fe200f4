package org.regelwerk.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.regelwerk.core.Determination;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Language;
import org.regelwerk.core.Place;
import org.regelwerk.core.Results;
import org.regelwerk.core.Style;
import org.regelwerk.core.Text;
import org.regelwerk.core.TraceEntry;
import org.regelwerk.core.report.Block;
import org.regelwerk.core.report.Chart;
import org.regelwerk.core.report.Grid;
import org.regelwerk.core.report.Line;
import org.regelwerk.core.report.Report;
import org.regelwerk.core.report.Section;
import org.regelwerk.core.report.Shown;

/** A determination as HTML. Its other methods are what the templates ask of it. */
public final class HtmlReport {
    /** Where the chart library lies on the class path. */
    public static final String ECHARTS = "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";

    private static final TemplateEngine TEMPLATES = TemplateEngine.createPrecompiled(
            null, ContentType.Html, HtmlReport.class.getClassLoader(), "org.regelwerk.templates");

    private final Determination<?> determination;
    private final Selection selection;
    private final Style style;
    private final boolean interactive;
    private final Filing filing;
    private final IdentityHashMap<Figure, Integer> positions = new IdentityHashMap<>();

    private HtmlReport(Selection selection, Language language, boolean interactive, Filing filing) {
        this.filing = filing;
        this.determination = selection.determination();
        this.selection = selection;
        this.style = determination.style(language);
        this.interactive = interactive;
        List<Figure> figures = figures(selection.report());
        IntStream.range(0, figures.size()).forEach(position -> positions.putIfAbsent(figures.get(position), position));
    }

    /** One file that needs no other, and prints to A4. */
    public static String page(Determination<?> determination, Language language) {
        return page(Selection.whole(determination), language, Filing.today());
    }

    static String page(Selection shown, Language language, Filing filing) {
        return render("page.jte", new HtmlReport(shown, language, false, filing));
    }

    /** The report alone, with a button for each figure that carries its position among {@link #figures}. */
    public static String fragment(Selection shown, Language language) {
        return render("report.jte", new HtmlReport(shown, language, true, Filing.today()));
    }

    /** The figures that a report shows, in order. */
    public static List<Figure> figures(Report report) {
        Stream<Shown> inSections = report.sections().stream()
                .flatMap(section -> section.blocks().stream())
                .flatMap(block -> {
                    if (block instanceof Grid grid) {
                        return grid.rows().stream().flatMap(row -> row.cells().stream());
                    }
                    return block instanceof Block.Lines lines
                            ? lines.lines().stream().map(Line::value)
                            : Stream.empty();
                });
        return Stream.concat(report.keyFigures().stream().map(Line::value), inSections)
                .flatMap(shown -> shown.value() instanceof Figure figure ? Stream.of(figure) : Stream.empty())
                .toList();
    }

    /** Fills a precompiled template, which escapes every text that it is given. */
    public static String render(String template, Object model) {
        StringOutput html = new StringOutput();
        TEMPLATES.render(template, model, html);
        return html.toString();
    }

    /** A style sheet or a script of the product's own. */
    public static String resource(String name) {
        try (InputStream in = requireNonNull(HtmlReport.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Determination<?> determination() {
        return determination;
    }

    public Selection shown() {
        return selection;
    }

    public boolean listsFiles(Section section) {
        return section.title().equals(FileList.TITLE);
    }

    public boolean listsInputs(Section section) {
        return section.title().equals(InputList.TITLE);
    }

    public Style style() {
        return style;
    }

    public boolean interactive() {
        return interactive;
    }

    public String say(Text text) {
        return text.in(style);
    }

    public String imprint() {
        return say(Words.imprint(determination));
    }

    /** Beside a form, the inputs are not listed again. */
    public List<Section> sections() {
        return interactive ? selection.sections() : selection.filed(style);
    }

    public String printed() {
        return say(filing.day());
    }

    public List<String> proof() {
        return filing.proof(determination).stream().map(this::say).toList();
    }

    /** The page number at the foot of a printed page, as the value of the CSS property {@code content}. */
    public String pageNumber() {
        return '"' + say(Words.PAGE.with("\" counter(page) \"", "\" counter(pages) \"")) + '"';
    }

    public Map<Place, List<TraceEntry>> trace() {
        return Words.bySheet(determination.trace());
    }

    /** The position of a figure that can be explained, or -1. */
    public int position(Shown shown) {
        return interactive && shown.value() instanceof Figure figure ? positions.getOrDefault(figure, -1) : -1;
    }

    /** A section's blocks, with each run of charts in one group so that they can stand side by side. */
    public List<List<Block>> groups(Section section) {
        List<List<Block>> groups = new ArrayList<>();
        boolean afterChart = false;
        for (Block block : section.blocks()) {
            if (!afterChart || !(block instanceof Chart)) {
                groups.add(new ArrayList<>());
            }
            groups.get(groups.size() - 1).add(block);
            afterChart = block instanceof Chart;
        }
        return groups;
    }

    /** The chart as the script that draws it takes it. */
    public String data(Chart chart) {
        return Json.line(
                Json.object(
                        "x", axis(chart.x()),
                        "categories", chart.categories(),
                        "xs", points(chart.xs()),
                        "ys", chart.ys().stream().map(this::axis).toList(),
                        "series",
                                chart.series().stream()
                                        .map(series -> Json.object(
                                                "name",
                                                series.name(),
                                                "shape",
                                                series.shape(),
                                                "axis",
                                                series.axis(),
                                                "values",
                                                points(series.values()),
                                                "lows",
                                                points(series.lows())))
                                        .toList(),
                        "marks", chart.marks(),
                        "horizontal", chart.horizontal(),
                        "decimalMark", String.valueOf(style.decimalMark()),
                        "groupMark", String.valueOf(style.groupMark())),
                style);
    }

    private Map<String, Object> axis(Chart.Axis axis) {
        return Json.object(
                "label",
                axis.unit().heading(axis.label()),
                "unit",
                axis.unit().symbol(),
                "million",
                Text.key("report.m").in(style));
    }

    private static List<Object> points(List<Double> values) {
        return values.stream()
                .map(value -> Double.isFinite(value) ? new BigDecimal(value, MathContext.DECIMAL32) : Results.NULL)
                .toList();
    }
}
