package org.regelwerk.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.apache.commons.text.StringEscapeUtils;
import org.apache.poi.ss.usermodel.DateUtil;
import org.regelwerk.core.DataFile;
import org.regelwerk.core.Place;

/**
 * Writes a workbook with exactly the stored values that a test asks for. A cell is a text, a number, a boolean, a
 * {@link LocalDate}, a {@link LocalDateTime}, a {@link #formula} or a {@link #formatted} one; an empty text is blank.
 *
 * <pre>{@code
 * Workbooks.sheet("Draft", rows).hidden().and("Prices", rows).numberFormat("0.00 \"CHF\"").file("prices.xlsx")
 * }</pre>
 */
public final class Workbooks {
    private static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private static final String LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final String PACKAGE = "http://schemas.openxmlformats.org/package/2006/";

    private final List<Tab> tabs = new ArrayList<>();
    private final Map<String, Integer> strings = new LinkedHashMap<>();
    private final Map<String, Integer> formats = new LinkedHashMap<>();
    private String settings = "";
    private boolean strict;

    private record Formula(String attributes, String text, Object stored) {}

    private record Formatted(Object value, String format) {}

    private static final class Tab {
        final String name;
        final List<? extends List<?>> rows;
        final Set<Integer> hiddenRows = new HashSet<>();
        String columns = "";
        String state = "visible";
        String format = "General";

        Tab(String name, List<? extends List<?>> rows) {
            this.name = name;
            this.rows = rows;
        }
    }

    private Workbooks() {}

    public static Workbooks sheet(String name, List<? extends List<?>> rows) {
        return new Workbooks().and(name, rows);
    }

    /** A formula without its equals sign, and what is stored as its result: null for nothing. */
    public static Object formula(String text, Object stored) {
        return new Formula("", text, stored);
    }

    /** A formula whose element has these attributes, such as {@code t="shared" si="0"}. */
    public static Object formula(String attributes, String text, Object stored) {
        return new Formula(" " + attributes, text, stored);
    }

    public static Object formatted(Object value, String numberFormat) {
        return new Formatted(value, numberFormat);
    }

    /** Adds a sheet, to which the calls that follow apply. */
    public Workbooks and(String name, List<? extends List<?>> rows) {
        tabs.add(new Tab(name, rows));
        return this;
    }

    public Workbooks hidden() {
        last().state = "hidden";
        return this;
    }

    public Workbooks veryHidden() {
        last().state = "veryHidden";
        return this;
    }

    /** Hides rows by the numbers that Excel shows. */
    public Workbooks hiddenRows(Integer... numbers) {
        last().hiddenRows.addAll(List.of(numbers));
        return this;
    }

    /** Hides a column, counted from 0. */
    public Workbooks hiddenColumn(int column) {
        last().columns += "<col min=\"%d\" max=\"%<d\" hidden=\"1\"/>".formatted(column + 1);
        return this;
    }

    /** The format of the sheet's numbers. */
    public Workbooks numberFormat(String format) {
        last().format = format;
        return this;
    }

    /** Saves as Strict Open XML, with its dates in ISO form. */
    public Workbooks strict() {
        strict = true;
        return this;
    }

    public Workbooks recalculateOnLoad() {
        return with("<calcPr calcId=\"124519\" fullCalcOnLoad=\"1\"/>");
    }

    /** Adds elements to the workbook's own part. */
    public Workbooks with(String xml) {
        settings += xml;
        return this;
    }

    public DataFile file(String name) {
        return new DataFile(name, bytes());
    }

    public Path write(Path file) {
        try {
            return Files.write(file, bytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public byte[] bytes() {
        Map<String, String> inner = new LinkedHashMap<>();
        StringBuilder sheets = new StringBuilder();
        for (Tab tab : tabs) {
            inner.put("worksheet" + (inner.size() + 1), worksheet(tab));
            sheets.append("<sheet name=\"%s\" state=\"%s\" sheetId=\"%d\" r:id=\"worksheet%<d\"/>"
                    .formatted(escaped(tab.name), tab.state, inner.size()));
        }
        inner.put("styles", styles());
        StringBuilder texts = new StringBuilder();
        strings.keySet().forEach(text -> texts.append("<si><t xml:space=\"preserve\">" + escaped(text) + "</t></si>"));
        inner.put("sharedStrings", root("sst", texts));
        Map<String, String> parts = new LinkedHashMap<>();
        StringBuilder types = new StringBuilder(type("workbook", "sheet.main"));
        StringBuilder links = new StringBuilder();
        inner.forEach((name, xml) -> {
            parts.put("xl/" + name + ".xml", xml);
            types.append(type(name, name.replaceAll("\\d", "")));
            links.append(link(name, name.replaceAll("\\d", ""), name));
        });
        parts.put("xl/workbook.xml", root("workbook", "<sheets>" + sheets + "</sheets>" + settings));
        String relationships = "<Relationships xmlns=\"" + PACKAGE + "relationships\">%s</Relationships>";
        parts.put("xl/_rels/workbook.xml.rels", relationships.formatted(links));
        parts.put("_rels/.rels", relationships.formatted(link("book", "officeDocument", "xl/workbook")));
        parts.put(
                "[Content_Types].xml",
                "<Types xmlns=\"" + PACKAGE + "content-types\"><Default Extension=\"rels\" ContentType=\""
                        + "application/vnd.openxmlformats-package.relationships+xml\"/>" + types + "</Types>");
        return strict ? asStrict(zip(parts)) : zip(parts);
    }

    /** The same workbook in the namespaces of Strict Open XML. */
    public static byte[] asStrict(byte[] workbook) {
        return edited(
                workbook,
                xml -> xml.replace(MAIN, "http://purl.oclc.org/ooxml/spreadsheetml/main")
                        .replace(LINKS, "http://purl.oclc.org/ooxml/officeDocument/relationships"));
    }

    /** The same workbook with the text of each part changed. */
    public static byte[] edited(byte[] workbook, UnaryOperator<String> edit) {
        Map<String, String> parts = new LinkedHashMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(workbook))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                parts.put(entry.getName(), edit.apply(new String(zip.readAllBytes(), UTF_8)));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return zip(parts);
    }

    public static byte[] zip(Map<String, String> parts) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private String worksheet(Tab tab) {
        StringBuilder xml = new StringBuilder(tab.columns.isEmpty() ? "" : "<cols>" + tab.columns + "</cols>");
        xml.append("<sheetData>");
        for (int number = 1; number <= tab.rows.size(); number++) {
            xml.append("<row r=\"" + number + (tab.hiddenRows.contains(number) ? "\" hidden=\"1\">" : "\">"));
            List<?> row = tab.rows.get(number - 1);
            for (int column = 0; column < row.size(); column++) {
                xml.append("<c r=\"" + Place.address(column, number) + "\"" + cell(row.get(column), tab.format, ""));
            }
            xml.append("</row>");
        }
        return root("worksheet", xml.append("</sheetData>"));
    }

    /** What follows a cell's address. */
    private String cell(Object value, String format, String formula) {
        if (value instanceof Formatted formatted) {
            return cell(formatted.value(), formatted.format(), formula);
        } else if (value instanceof Formula f) {
            return cell(f.stored(), format, "<f" + f.attributes() + ">" + escaped(f.text()) + "</f>");
        } else if (value instanceof LocalDate day) {
            return time(day.atStartOfDay(), "dd\\.mm\\.yyyy", formula);
        } else if (value instanceof LocalDateTime time) {
            return time(time, "dd\\.mm\\.yyyy\\ hh:mm", formula);
        } else if (value instanceof Boolean yes) {
            return stored("b", "General", formula, yes ? 1 : 0);
        } else if (value instanceof String text) {
            return formula.isEmpty()
                    ? stored("s", "General", "", strings.computeIfAbsent(text, key -> strings.size()))
                    : stored("str", "General", formula, escaped(text));
        }
        return stored("n", format, formula, value == null ? "" : value);
    }

    private String time(LocalDateTime time, String format, String formula) {
        return strict
                ? stored("d", format, formula, DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time))
                : stored("n", format, formula, DateUtil.getExcelDate(time));
    }

    private String stored(String type, String format, String formula, Object value) {
        int style = formats.computeIfAbsent(format, key -> formats.size() + 1);
        return " t=\"" + type + "\" s=\"" + style + "\">" + formula + "<v>" + value + "</v></c>";
    }

    private String styles() {
        StringBuilder codes = new StringBuilder();
        StringBuilder styles = new StringBuilder("<xf numFmtId=\"0\"/>");
        formats.forEach((code, style) -> {
            codes.append("<numFmt numFmtId=\"%d\" formatCode=\"%s\"/>".formatted(163 + style, escaped(code)));
            styles.append("<xf numFmtId=\"%d\" applyNumberFormat=\"1\"/>".formatted(163 + style));
        });
        return root(
                "styleSheet",
                "<numFmts>" + codes + "</numFmts><fonts><font/></fonts><fills><fill/></fills>"
                        + "<borders><border/></borders><cellXfs>" + styles + "</cellXfs>");
    }

    private Tab last() {
        return tabs.get(tabs.size() - 1);
    }

    private static String root(String element, CharSequence content) {
        return "<%s xmlns=\"%s\" xmlns:r=\"%s\">%s</%1$s>".formatted(element, MAIN, LINKS, content);
    }

    private static String type(String part, String kind) {
        return "<Override PartName=\"/xl/" + part + ".xml\" ContentType=\""
                + "application/vnd.openxmlformats-officedocument.spreadsheetml." + kind + "+xml\"/>";
    }

    private static String link(String id, String kind, String part) {
        return "<Relationship Id=\"%s\" Type=\"%s/%s\" Target=\"%s.xml\"/>".formatted(id, LINKS, kind, part);
    }

    private static String escaped(String text) {
        return StringEscapeUtils.escapeXml10(text);
    }
}
