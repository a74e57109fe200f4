package org.regelwerk.input.tables;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Place;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.input.Cell;
import org.regelwerk.input.Encodings;
import org.regelwerk.input.Numbers;
import org.regelwerk.input.RawRow;
import org.regelwerk.input.RowSource;

/** Streams a text file whose fields are separated by tabs, semicolons, bars or commas. */
final class DelimitedRows implements RowSource {
    private static final int SAMPLE_CHARS = 1 << 16;
    private static final int LONGEST_LINE = 1 << 20;
    private static final int MOST_FIELDS = 16_384;
    private static final Pattern DECLARED = Pattern.compile("\"?sep=(.)\"?");
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");

    private final String name;
    private final char separator;
    private final CsvParser parser;
    private int line = 1;

    DelimitedRows(String name, Encodings.Source source) {
        this.name = name;
        try {
            Charset charset = Encodings.charset(source);
            separator = separator(sample(source, charset));
            parser = new CsvFactory().createParser(new ShortLines(Encodings.reader(source, charset)));
            parser.setSchema(CsvSchema.emptySchema().withColumnSeparator(separator));
        } catch (IOException e) {
            throw Refusal.unreadable(name, e);
        }
    }

    char separator() {
        return separator;
    }

    @Override
    public @Nullable RawRow next() {
        try {
            while (parser.nextToken() == JsonToken.START_ARRAY) {
                List<Cell> cells = new ArrayList<>();
                int first = line++;
                while (parser.nextToken() == JsonToken.VALUE_STRING) {
                    String text = parser.getText();
                    line += lineEnds(text);
                    cells.add(Cell.of(text));
                    if (cells.size() > MOST_FIELDS) {
                        throw Refusal.of(Place.line(name, first), Text.key("input.lineHasMoreThanFields", MOST_FIELDS));
                    }
                }
                RawRow row = new RawRow(first, cells, false);
                if (!row.isBlank() && !(first == 1 && row.cell(0).text().startsWith("sep="))) {
                    return row;
                }
            }
            return null;
        } catch (JsonProcessingException e) {
            throw Refusal.of(Place.line(name, line - 1), Text.key("input.quotedFieldIsNotClosed"))
                    .causedBy(e);
        } catch (IOException e) {
            throw Refusal.unreadable(name, e);
        }
    }

    @Override
    public void close() {
        try {
            parser.close();
        } catch (IOException e) {
            throw Refusal.unreadable(name, e);
        }
    }

    private static int lineEnds(String text) {
        return text.indexOf('\n') < 0 && text.indexOf('\r') < 0
                ? 0
                : (int) (text + ".").lines().count() - 1;
    }

    private List<String> sample(Encodings.Source source, Charset charset) throws IOException {
        char[] start = new char[SAMPLE_CHARS];
        try (Reader reader = Encodings.reader(source, charset)) {
            String text = new String(start, 0, Math.max(0, reader.read(start)));
            if (text.indexOf('\0') >= 0) {
                throw Refusal.of(Place.file(name), Text.key("input.neitherTextNorXlsx"));
            }
            return text.lines().filter(each -> !each.isBlank()).toList();
        }
    }

    /** The separator that most lines have. A comma comes last, since it also marks decimals. */
    private static char separator(List<String> lines) {
        Matcher declared = DECLARED.matcher(lines.isEmpty() ? "" : lines.get(0).stripTrailing());
        if (declared.matches()) {
            return declared.group(1).charAt(0);
        }
        List<String> bare =
                lines.stream().map(each -> QUOTED.matcher(each).replaceAll("")).toList();
        for (char candidate : "\t;|".toCharArray()) {
            if (2 * bare.stream().filter(each -> isSeparatedBy(each, candidate)).count() > bare.size()) {
                return candidate;
            }
        }
        boolean oneColumn = bare.stream().allMatch(each -> each.indexOf(',') < 0 || Numbers.isNumber(each));
        return oneColumn ? ';' : ',';
    }

    /** A bar among more commas is part of a value, as in ENTSO-E's {@code BZN|CH}. */
    private static boolean isSeparatedBy(String line, char candidate) {
        long count = line.chars().filter(c -> c == candidate).count();
        return count > 0
                && (candidate != '|'
                        || count >= line.chars().filter(c -> c == ',').count() - 1);
    }

    /** Stops at a line so long that it cannot be a row of a table, before it fills the memory. */
    private final class ShortLines extends java.io.FilterReader {
        private int sinceLineEnd;

        ShortLines(Reader text) {
            super(text);
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            int count = super.read(buffer, offset, length);
            for (int i = offset; i < offset + count; i++) {
                sinceLineEnd = buffer[i] == '\n' || buffer[i] == '\r' ? 0 : sinceLineEnd + 1;
            }
            if (sinceLineEnd > LONGEST_LINE) {
                throw Refusal.of(Place.line(name, line - 1), Text.key("input.lineIsLongerThanMillionCharacters"));
            }
            return count;
        }
    }
}
