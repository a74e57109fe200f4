package org.regelwerk.archive;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.Objects.requireNonNullElseGet;

import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvGenerator;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Country;
import org.regelwerk.core.Language;
import org.regelwerk.core.Results;
import org.regelwerk.core.Style;
import org.regelwerk.core.Warning;
import org.regelwerk.input.Cell;
import org.regelwerk.input.Numbers;
import org.regelwerk.report.Json;
import org.regelwerk.report.JsonReport;
import org.regelwerk.report.XlsxPage;

/** The forms in which a batch is written: its own columns, then the results, the warnings and the error. */
public enum BatchFormat {
    CSV,
    XLSX,
    JSONL;

    public BatchRow.Sink writingTo(OutputStream out, Style style) throws IOException {
        return switch (this) {
            case CSV -> csv(out, style, ',', Country.SWITZERLAND);
            case XLSX -> new Workbook(out, style);
            case JSONL -> new JsonLines(out, style);
        };
    }

    /**
     * CSV with this separator. Any but the comma is for the Excel of a country: the file has that country's decimal
     * mark, and a byte-order mark, without which Excel garbles umlauts.
     */
    public static BatchRow.Sink csv(OutputStream out, Style style, char separator, Country country) throws IOException {
        CsvGenerator csv = new CsvFactory()
                .enable(CsvGenerator.Feature.STRICT_CHECK_FOR_QUOTING)
                .createGenerator(new OutputStreamWriter(out, UTF_8));
        csv.setSchema(CsvSchema.emptySchema().withColumnSeparator(separator));
        boolean forExcel = separator != ',';
        return new Csv(
                csv, style, forExcel ? "\uFEFF" : "", forExcel ? new Style(Language.DE, country).decimalMark() : '.');
    }

    /** A sink whose rows are lists of cells. */
    private abstract static class Tabulated implements BatchRow.Sink {
        private final Style style;
        private int resultCount;

        Tabulated(Style style) {
            this.style = style;
        }

        abstract void header(List<String> headers) throws IOException;

        abstract void line(List<@Nullable Object> cells) throws IOException;

        @Override
        public void start(List<String> headers, List<String> resultPaths) throws IOException {
            resultCount = resultPaths.size();
            List<String> all = new ArrayList<>(headers);
            for (String added : Stream.concat(resultPaths.stream(), Stream.of("warnings", "error"))
                    .toList()) {
                all.add(all.contains(added) ? "results." + added : added);
            }
            header(all);
        }

        /** An assumption is the same for many rows, so a row has only its code, and the summary its words. */
        @Override
        public void accept(BatchRow row) throws IOException {
            List<@Nullable Object> cells = new ArrayList<>();
            row.cells().forEach(cell -> cells.add(value(cell)));
            cells.addAll(row.refusal() == null ? row.results() : Collections.nCopies(resultCount, null));
            cells.add(row.warnings().stream()
                    .map(warning -> warning.code().equals(Warning.ASSUMED)
                            ? warning.code()
                            : warning.code() + ": " + warning.message().in(style))
                    .distinct()
                    .collect(Collectors.joining(" | ")));
            cells.add(row.refusal() == null ? "" : row.refusal().message(style).replace("\n", " | "));
            line(cells);
        }
    }

    private static Object value(Cell cell) {
        return cell.kind() == Cell.Kind.NUMBER ? new BigDecimal(cell.text()) : cell.text();
    }

    private static final class Csv extends Tabulated {
        /** Where a cell would start like a formula, whichever separator splits the line. Quotes do not hide it. */
        private static final Pattern BEFORE_FORMULA = Pattern.compile("(?:^|(?<=[;,\\t\\r\\n]))(?=[ \"]*+[-=+@])");

        private final CsvGenerator csv;
        private final String start;
        private final char decimalMark;

        Csv(CsvGenerator csv, Style style, String start, char decimalMark) {
            super(style);
            this.csv = csv;
            this.start = start;
            this.decimalMark = decimalMark;
        }

        @Override
        void header(List<String> headers) throws IOException {
            csv.writeRaw(start);
            line(new ArrayList<>(headers));
        }

        @Override
        void line(List<@Nullable Object> cells) throws IOException {
            csv.writeStartArray();
            for (Object cell : cells) {
                csv.writeString(
                        cell instanceof BigDecimal number
                                ? number.toPlainString().replace('.', decimalMark)
                                : inert(cell == null ? "" : cell.toString()));
            }
            csv.writeEndArray();
        }

        /** A spreadsheet would run a text that starts like a formula. An apostrophe keeps it text. */
        private static String inert(String text) {
            boolean harmless = StringUtils.containsNone(text, "=+-@")
                    || (Character.isLetterOrDigit(text.charAt(0)) && StringUtils.containsNone(text, ";,\t\r\n"))
                    || text.equals("-")
                    || Numbers.isNumber(text);
            return harmless ? text : BEFORE_FORMULA.matcher(text).replaceAll("'");
        }

        @Override
        public void finish() throws IOException {
            csv.flush();
        }
    }

    /** Rows past the last that a sheet can hold go on on a new one. */
    private static final class Workbook extends Tabulated {
        private final OutputStream out;
        private @Nullable SpooledWorkbook book;
        private @Nullable XlsxPage page;
        private List<String> headers = List.of();

        Workbook(OutputStream out, Style style) {
            super(style);
            this.out = out;
        }

        @Override
        void header(List<String> all) {
            headers = all;
            book = requireNonNullElseGet(book, SpooledWorkbook::new);
            page = new XlsxPage(book, "Results");
            page.headers(all, column -> false);
        }

        @Override
        void line(List<@Nullable Object> cells) {
            if (requireNonNull(page).isFull()) {
                header(headers);
            }
            XlsxPage open = requireNonNull(page);
            var row = open.row();
            IntStream.range(0, cells.size()).forEach(column -> open.plain(row, column, cells.get(column)));
        }

        @Override
        public void finish() throws IOException {
            requireNonNull(book).writeAvoidingTempFiles(CloseShieldOutputStream.wrap(out));
        }

        @Override
        public void close() throws IOException {
            if (book != null) {
                book.close();
            }
        }
    }

    private static final class JsonLines implements BatchRow.Sink {
        private final OutputStream out;
        private final Style style;
        private final List<String> names = new ArrayList<>();
        private List<String> paths = List.of();

        JsonLines(OutputStream out, Style style) {
            this.out = out;
            this.style = style;
        }

        @Override
        public void start(List<String> headers, List<String> resultPaths) {
            headers.forEach(header -> names.add(names.contains(header) ? header + " " + (names.size() + 1) : header));
            paths = resultPaths;
        }

        @Override
        public void accept(BatchRow row) throws IOException {
            Map<String, Object> given = new LinkedHashMap<>();
            IntStream.range(0, names.size())
                    .forEach(i -> given.put(names.get(i), value(row.cells().get(i))));
            Map<String, Object> results = new LinkedHashMap<>();
            IntStream.range(0, row.results().size())
                    .forEach(i -> results.put(
                            paths.get(i), requireNonNullElse(row.results().get(i), Results.NULL)));
            Map<String, Object> line = row.refusal() == null
                    ? Json.object(
                            "line",
                            row.number(),
                            "row",
                            given,
                            "results",
                            results,
                            "warnings",
                            row.warnings(),
                            "files",
                            row.files())
                    : Json.object("line", row.number(), "row", given, "error", JsonReport.error(row.refusal(), style));
            out.write((Json.line(line, style) + "\n").getBytes(UTF_8));
        }

        @Override
        public void finish() throws IOException {
            out.flush();
        }
    }
}
